/* burin compare: its options, and the files that it reads and writes. */
#include "cli/compare/check.h"
#include "cli/compare/choice.h"
#include "cli/compare/peer.h"
#include "cli/compare/sheet.h"
#include "cli/font/font.h"
#include "cli/messages/progress.h"
#include "cli/options/groups.h"
#include "cli/picture/picture.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct compare_settings {
    cli_font font;
    cli_flatten flatten;
    size_list sizes;
    const char *text, *diff, *save, *against;
    struct bound {
        int levels;
        bool is_given;
    } max_error;
    int worst;
    bool json;
} compare_settings;

static const size_list default_sizes = {{12, 16, 48}, 3};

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

static bool parse_bound(const cli_option *option, const char *text, void *field, cli_error *error)
{
    struct bound *bound = field;
    bound->is_given = true;
    return cli_parse_integer(option, text, &bound->levels, error);
}

static bool parse_path(const cli_option *option, const char *text, void *field, cli_error *error)
{
    return *text ? cli_parse_string(option, text, field, error)
                 : cli_misuse(error, "expected a name");
}

static const cli_option compare_options[] = {
    {"sizes", "LIST", "pixels to the em (default 12,16,48, or those of the baseline)", parse_sizes,
     offsetof(compare_settings, sizes), .max = PEER_MAX_SIZE},
    {"text", "TEXT", "compare only the glyphs that this text is set in", cli_parse_string,
     .offset = offsetof(compare_settings, text)},
    {"max-error", "LEVELS",
     "the greatest error of Burin's that passes, of 255 (default 6, or 4 against a baseline)",
     parse_bound, offsetof(compare_settings, max_error), .max = 255},
    {"worst", "N", "how many glyphs to list and draw", cli_parse_integer,
     offsetof(compare_settings, worst), .initial = "10", .min = 1, .max = MAX_WORST},
    {"diff", "FILE", "draw the worst glyphs from both sides and their difference", parse_path,
     .offset = offsetof(compare_settings, diff)},
    {"json", NULL, "print the report as JSON", cli_parse_flag,
     .offset = offsetof(compare_settings, json)},
    {"save", "DIR", "store Burin's glyphs there as a baseline", parse_path,
     .offset = offsetof(compare_settings, save)},
    {"against", "DIR", "compare with the baseline there instead of FreeType", parse_path,
     .offset = offsetof(compare_settings, against)},
    {0},
};

static bool locate_baseline(const char *folder, char path[PATH_MAX], cli_error *error)
{
    return snprintf(path, PATH_MAX, "%s/" BASELINE_FILE, folder) < PATH_MAX ||
           cli_fail(error, "%.200s: %s", folder, strerror(ENAMETOOLONG));
}

static bool check_stored(checker *c, const compare_settings *s, cli_error *error)
{
    char path[PATH_MAX];
    if (!locate_baseline(s->against, path, error) || !cli_check_not_input(s->diff, path, error))
        return false;
    baseline_reader reader = {.file = fopen(path, "rb"), .path = path};
    if (!reader.file)
        return cli_fail(error, "%s: %s; --save makes a baseline", path, strerror(errno));
    bool done = check_against_baseline(c, &reader, error);
    fclose(reader.file);
    return done;
}

static bool check_and_save(checker *c, const char *folder, cli_error *error)
{
    bool made_folder = mkdir(folder, 0777) == 0;
    if (!made_folder && errno != EEXIST)
        return cli_fail(error, "%s: %s", folder, strerror(errno));
    char path[PATH_MAX];
    cli_output baseline = {0};
    bool done = locate_baseline(folder, path, error) && cli_output_open(&baseline, path, error) &&
                check_against_freetype(c, &baseline, error) &&
                cli_output_commit(&baseline, 1, error);
    cli_output_discard(&baseline);
    if (!done && made_folder)
        rmdir(folder);
    return done;
}

static bool check(checker *c, const compare_settings *s, cli_error *error)
{
    bool done = s->against ? check_stored(c, s, error)
                : s->save  ? check_and_save(c, s->save, error)
                           : check_against_freetype(c, NULL, error);
    cli_progress_clear();
    return done;
}

static bool print_report(const report *r, const compare_settings *s, cli_error *error)
{
    FILE *file = s->diff && cli_names_stdout(s->diff) ? stderr : stdout;
    if (!s->json)
        report_print(r, file);
    return (!s->json || report_print_json(r, file, error)) && cli_flush_stdout(error);
}

static bool compare_font(const compare_settings *s, const burin_font *font, cli_error *error)
{
    checker c = {
        .font_name = cli_font_name(&s->font),
        .sizes = s->sizes.count > 0 || s->against ? s->sizes : default_sizes,
        .options = cli_render_options(&s->flatten, NULL),
        .rasterizer = burin_rasterizer_create(),
        .outline = burin_outline_create(),
        .report = {.font = font,
                   .baseline = s->against,
                   .max_error = s->max_error.is_given ? s->max_error.levels : -1,
                   .worst_wanted = s->worst},
    };
    bool passed = ((c.rasterizer && c.outline) || cli_out_of_memory(error)) &&
                  glyph_list_make(&c.glyphs, font, error) &&
                  (!s->text || choose_glyphs(&c.glyphs, s->text, error)) && check(&c, s, error) &&
                  print_report(&c.report, s, error) &&
                  (!s->diff || save_sheet(&c.report, s->diff, error)) &&
                  report_failures(&c.report) == 0;
    report_release(&c.report);
    free(c.glyphs.entries);
    burin_outline_destroy(c.outline);
    burin_rasterizer_destroy(c.rasterizer);
    return passed;
}

static bool run(const void *settings, char **operands, cli_error *error)
{
    compare_settings request = *(const compare_settings *)settings;
    if (!cli_take_font_operand(&request.font, operands[0], error))
        return false;
    const compare_settings *s = &request;
    if (s->save && s->against)
        return cli_misuse(error, "--save and --against: only one at a time; check, then save");
    /* A name that no picture can have is better refused before the work than after. */
    cli_file_format format;
    if (s->diff &&
        !cli_choose_pixel_format(&(cli_destination){s->diff, CLI_FILE_AUTO}, &format, error))
        return false;
    burin_font *font;
    if (!cli_check_not_input(s->diff, s->font.names.items[0], error) ||
        !cli_open_font(&s->font, &font, error))
        return false;
    bool passed = compare_font(s, font, error);
    burin_font_close(font);
    return passed;
}

static const cli_group groups[] = {
    {"Comparison", compare_options, 0},
    {"Font", cli_font_options, offsetof(compare_settings, font)},
    {NULL, cli_face_options, offsetof(compare_settings, font)},
    {"Rendering", cli_flatten_options, offsetof(compare_settings, flatten)},
    {0},
};

const cli_command compare_command = {
    .name = "compare",
    .summary = "check Burin's glyphs against FreeType's, or against a stored baseline",
    .operands = "[FONT]",
    .description =
        "Draws every glyph with Burin and with FreeType, and lists those that differ most. "
        "FreeType drawn 64 times larger and averaged down decides whose error a difference is. "
        "The exit status is 1 if Burin's error passes the bound, or if a glyph is missing or "
        "cannot be drawn.",
    .examples = "burin compare -f Inter.ttf --variations wght=700 --diff worst.png\n"
                "burin compare -f Inter.ttf --text \"Quartz\" --sizes 13,20 --json\n"
                "burin compare -f old/Inter.ttf --save baseline\n"
                "burin compare -f new/Inter.ttf --against baseline\n",
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(compare_settings),
    .run = run,
};
