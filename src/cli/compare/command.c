/* burin compare: its options, and the files that it writes. */
#include "cli/compare/baseline/json.h"
#include "cli/compare/drawing/peer.h"
#include "cli/compare/drawing/workers.h"
#include "cli/compare/settings.h"
#include "cli/picture/picture.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool parse_sizes(const cli_option *option, const char *text, void *field, cli_error *error)
{
    size_list *sizes = field;
    sizes->count = 0;
    do {
        double size;
        if (!cli_scan_number(&text, &size) || size < 1 || size > option->max ||
            (*text && *text != ',') || sizes->count == MAX_SIZES)
            return cli_misuse(error, "expected up to %d sizes from 1 to %g, such as 12,16,48",
                              MAX_SIZES, option->max);
        /* FreeType takes sizes in 64ths. */
        size = round(size * 64) / 64;
        if (!size_list_holds(sizes, size))
            sizes->items[sizes->count++] = size;
    } while (*text++);
    return true;
}

static bool parse_optional(const cli_option *option, const char *text, void *field,
                           cli_error *error)
{
    optional_int *number = field;
    number->is_given = true;
    return (option->choices ? cli_parse_choice : cli_parse_integer)(option, text, &number->value,
                                                                    error);
}

static bool parse_path(const cli_option *option, const char *text, void *field, cli_error *error)
{
    return *text ? cli_parse_string(option, text, field, error)
                 : cli_misuse(error, "expected a name");
}

#define FIELD(name) .offset = offsetof(compare_settings, name)

static const char *const instance_choices[] = {"all", NULL};

static const cli_option compare_options[] = {
    {"against", "OLD", "compare with an older font, or a baseline's folder, instead of FreeType",
     parse_path, FIELD(against)},
    {"save", "DIR", "store the font's glyphs and layout there as a baseline", parse_path,
     FIELD(save)},
    {"sizes", "LIST", "pixels to the em (default 12,16,48, or those of the baseline)", parse_sizes,
     FIELD(sizes), .max = PEER_MAX_SIZE},
    {"instances", "WHICH", "check each named instance, and the ends of each axis", parse_optional,
     FIELD(instances), .choices = instance_choices},
    {"text", "TEXT",
     "shape this text too; unless OLD is a font, draw only the glyphs that it is set in",
     cli_parse_string, FIELD(text)},
    {"text-file", "FILE", "shape the lines of this file too", parse_path, FIELD(text_file)},
    {"encoding", "NAME", "the encoding of that file, if it is not Unicode", cli_parse_string,
     FIELD(encoding)},
    {"shapes-only", NULL, "leave out metrics, the character map and shaping", cli_parse_flag,
     FIELD(is_shapes_only)},
    {"max-error", "LEVELS",
     "the greatest error of Burin's that passes, of 255 (default 6, or 4 with --against)",
     parse_optional, FIELD(max_error), .max = 255},
    {"jobs", "N", "threads (default one a processor)", cli_parse_integer, FIELD(jobs), .min = 1,
     .max = MAX_WORKERS},
    {0},
};

static const cli_option report_options[] = {
    {"worst", "N", "how many glyphs, and changes of each kind, to list", cli_parse_integer,
     FIELD(worst), .initial = "10", .min = 1, .max = MAX_WORST},
    {"json", NULL, "print the report as JSON", cli_parse_flag, FIELD(json)},
    {"html", "FILE", "write a page that shows each change before and after", parse_path,
     FIELD(html)},
    {"junit", "FILE", "write the report as JUnit XML, for CI systems", parse_path, FIELD(junit)},
    {"diff", "FILE", "draw the worst glyphs from both sides and their difference", parse_path,
     FIELD(diff)},
    {0},
};

static const cli_option rendering_options[] = {
    {"hinting", "KIND", "fit outlines to the pixel grid (default none, or as the baseline)",
     parse_optional, FIELD(hinting), .choices = hinting_words},
    {"mode", "MODE", "the kind of pixels (default gray, or as the baseline)", parse_optional,
     FIELD(mode), .choices = mode_words},
    {0},
};

static const char *why_idle(const void *settings, const char *option)
{
    const compare_settings *s = settings;
    const cli_idle_rule rules[] = {
        {!s->against, "shapes-only", "without --against"},
        {!s->against && !s->save, "text-file", "without --against or --save"},
        {s->against && s->is_shapes_only, "text-file", "with --shapes-only"},
        {!s->text_file, "encoding", "without --text-file"},
        {0},
    };
    return cli_first_rule(rules, option);
}

static bool ends_with(const char *name, const char *end)
{
    size_t length = strlen(name), end_length = strlen(end);
    return length >= end_length && strcmp(name + length - end_length, end) == 0;
}

/* Any other file is a font. So is a missing one with an extension, for the sake of the message. */
static bool names_baseline(const char *name)
{
    struct stat status;
    if (ends_with(name, ".jsonl"))
        return true;
    if (stat(name, &status) == 0)
        return S_ISDIR(status.st_mode) || looks_like_json(name);
    const char *dot = strrchr(name, '.');
    return !dot || strchr(dot, '/');
}

/* The user names a baseline's folder, or the file itself. Saving replaces no file of another name.
 */
static bool locate_baseline(const char *name, bool is_for_saving, char path[PATH_MAX],
                            cli_error *error)
{
    struct stat status;
    bool is_file = stat(name, &status) == 0 ? !S_ISDIR(status.st_mode)
                                            : !is_for_saving && ends_with(name, ".jsonl");
    bool is_itself = is_file && (!is_for_saving || ends_with(name, BASELINE_FILE));
    return snprintf(path, PATH_MAX, "%s%s", name, is_itself ? "" : "/" BASELINE_FILE) < PATH_MAX ||
           cli_fail(error, "%.200s: %s", name, strerror(ENAMETOOLONG));
}

/* A report must replace no input, and two must not go to one place. */
static bool check_destinations(const compare_settings *s, const char *baseline, cli_error *error)
{
    const char *const outputs[] = {s->diff, s->html, s->junit};
    const char *const inputs[] = {s->font.names.items[0], s->against, s->text_file, baseline};
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        for (size_t k = 0; outputs[i] && k < sizeof inputs / sizeof *inputs; k++) {
            if (!cli_check_not_input(outputs[i], inputs[k], error))
                return false;
        }
        for (size_t k = 0; outputs[i] && k < i; k++) {
            if (outputs[k] && (strcmp(outputs[i], outputs[k]) == 0 ||
                               (cli_names_stdout(outputs[i]) && cli_names_stdout(outputs[k]))))
                return cli_misuse(error, "%s: named for two reports", outputs[i]);
        }
    }
    /* A name that no picture can have is better refused before the work than after. */
    cli_file_format format;
    return !s->diff ||
           cli_choose_pixel_format(&(cli_destination){s->diff, CLI_FILE_AUTO}, &format, error);
}

static bool check_and_save(checker *c, const char *folder, const char *path, cli_error *error)
{
    bool made_folder = mkdir(folder, 0777) == 0;
    if (!made_folder && errno != EEXIST)
        return cli_fail(error, "%s: %s", folder, strerror(errno));
    cli_output baseline = {0};
    c->saving = &baseline;
    bool done = cli_output_open(&baseline, path, error) && check_all(c, error) &&
                cli_output_commit(&baseline, 1, error);
    c->saving = NULL;
    cli_output_discard(&baseline);
    if (!done && made_folder)
        rmdir(folder);
    return done;
}

static bool save_report(const report *r, const char *path,
                        bool (*print)(const report *r, FILE *file, cli_error *error),
                        cli_error *error)
{
    cli_output output = {0};
    bool done = !path || (cli_output_open(&output, path, error) && print(r, output.file, error) &&
                          cli_output_commit(&output, 1, error));
    cli_output_discard(&output);
    return done;
}

static bool takes_stdout(const char *path)
{
    return path && cli_names_stdout(path);
}

static bool give_reports(const report *r, const compare_settings *s, cli_error *error)
{
    bool is_taken = takes_stdout(s->diff) || takes_stdout(s->html) || takes_stdout(s->junit);
    FILE *file = is_taken ? stderr : stdout;
    if (!s->json)
        report_print(r, file);
    return (!s->json || report_print_json(r, file, error)) && cli_flush_stdout(error) &&
           (!s->diff || report_save_sheet(r, s->diff, error)) &&
           save_report(r, s->html, report_print_html, error) &&
           save_report(r, s->junit, report_print_junit, error);
}

static bool run(const void *settings, char **operands, cli_error *error)
{
    compare_settings request = *(const compare_settings *)settings;
    if (!cli_take_font_operand(&request.font, operands[0], error))
        return false;
    const compare_settings *s = &request;
    if (s->save && s->against)
        return cli_misuse(error, "--save and --against: only one at a time; check, then save");
    if (s->instances.is_given && (s->font.variations || s->font.instance))
        return cli_misuse(error, "--instances: chooses the variations itself; leave out "
                                 "--variations and --instance");
    const char *stored = s->against && names_baseline(s->against) ? s->against : s->save;
    char path[PATH_MAX];
    if ((stored && !locate_baseline(stored, !s->against, path, error)) ||
        !check_destinations(s, stored ? path : NULL, error))
        return false;
    checker *c = calloc(1, sizeof *c);
    if (!c)
        return cli_out_of_memory(error);
    bool passed = set_up_checker(c, s, stored && s->against ? path : NULL, error) &&
                  (s->save ? check_and_save(c, s->save, path, error) : check_all(c, error)) &&
                  give_reports(&c->report, s, error) && report_passes(&c->report);
    check_release(c);
    free(c);
    return passed;
}

static const cli_group groups[] = {
    {"Comparison", compare_options, 0},
    {"Report", report_options, 0},
    {"Font", cli_font_options, offsetof(compare_settings, font)},
    {NULL, cli_face_options, offsetof(compare_settings, font)},
    {"Rendering", rendering_options, 0},
    {NULL, cli_flatten_options, offsetof(compare_settings, flatten)},
    {0},
};

const cli_command compare_command = {
    .name = "compare",
    .summary = "find what has changed in a font, or check Burin's glyphs against FreeType's",
    .operands = "[FONT]",
    .description =
        "With --against, compares the font with an older one or with a saved baseline: every "
        "glyph's pixels, advances, line metrics, the character map, kerning, ligatures, marks and "
        "features. Without it, draws every glyph with Burin and with FreeType, and lets FreeType "
        "drawn 64 times larger decide whose error a difference is. The exit status is 1 if "
        "anything has changed, if Burin's error passes the bound, or if a glyph cannot be drawn.",
    .examples = "burin compare new/Inter.ttf --against old/Inter.ttf --html changes.html\n"
                "burin compare old/Inter.ttf --instances all --save baseline\n"
                "burin compare new/Inter.ttf --against baseline --junit report.xml\n"
                "burin compare Inter.ttf --variations wght=700 --diff worst.png\n"
                "burin compare Inter.ttf --text \"Quartz\" --sizes 13,20 --hinting light --json\n",
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(compare_settings),
    .run = run,
    .why_idle = why_idle,
};
