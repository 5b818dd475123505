/* Opens the fonts that -f names: files, installed fonts, and lists of them as in CSS. */
#include "cli/font/axes.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define LONGEST_LISTED_NAME 4096 /* bytes */
#define WEIGHT_AXIS BURIN_TAG('w', 'g', 'h', 't')

/* In default_font.c. */
extern const unsigned char cli_default_font[];
extern const uint32_t cli_default_font_size;

typedef struct opening {
    const cli_font *options;
    cli_fonts *opened;
    bool wants_one; /* the subcommand has no use for fallbacks */
} opening;

/* What came of looking for one name. */
typedef struct lookup {
    const char *name;
    burin_font *font;
    burin_status status, as_file;
    bool is_family; /* there is no such file, so it was looked for among the installed fonts */
    burin_family_report report;
} lookup;

static bool looks_like_file(const char *name)
{
    static const char *const extensions[] = {".ttf",  ".otf",   ".ttc", ".otc",
                                             ".woff", ".woff2", ".pfb", ".pfa"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < sizeof extensions / sizeof *extensions; i++) {
        if (strcasecmp(dot, extensions[i]) == 0)
            return true;
    }
    return strchr(name, '/') != NULL;
}

static burin_status match_family(const char *name, const burin_font_options *options,
                                 burin_font **font, burin_family_report *report)
{
#ifdef BURIN_HAS_TEXT
    return burin_font_match_family(name, options, font, report);
#else
    (void)name;
    (void)options;
    (void)font;
    (void)report;
    return BURIN_ERROR_NOT_BUILT;
#endif
}

static burin_font_options options_for_next(const opening *o)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = o->options->loader;
    options.face_index = o->opened->count == 0 ? o->options->face_index : 0;
    return options;
}

static bool is_no_file(burin_status status)
{
    return status == BURIN_ERROR_FILE_NOT_FOUND || status == BURIN_ERROR_FILE_IS_FOLDER;
}

static lookup look_up(const opening *o, const char *name)
{
    burin_font_options options = options_for_next(o);
    lookup found = {name, .report = BURIN_FAMILY_REPORT_INIT};
    found.status = found.as_file = burin_font_open(name, &options, &found.font);
    found.is_family = is_no_file(found.as_file) && !looks_like_file(name);
    if (found.is_family)
        found.status = match_family(name, &options, &found.font, &found.report);
    return found;
}

static bool is_not_installed(const lookup *found)
{
    return found->status == BURIN_ERROR_NO_FAMILY && !found->report.unknown[0];
}

static bool refuse(const opening *o, const lookup *found, cli_error *error)
{
    const char *name = found->name, *as_file = burin_status_message(found->as_file);
    if (is_not_installed(found) && found->report.substitute[0])
        return cli_fail(error, "%s: not installed; \"%s\" is, and has the same metrics", name,
                        found->report.substitute);
    if (is_not_installed(found))
        return cli_fail(error, "%s: %s, and no installed font has that name; fc-list names them",
                        name, as_file);
    if (found->status == BURIN_ERROR_NO_FAMILY)
        return cli_fail(error, "%s: \"%s\" is no style of that family, nor a word such as bold",
                        name, found->report.unknown);
    if (found->is_family && found->status == BURIN_ERROR_NOT_BUILT &&
        o->options->loader == BURIN_LOADER_DEFAULT)
        return cli_fail(error, "%s: %s, and this build cannot look for families", name, as_file);
    if (!found->is_family && found->status == BURIN_ERROR_FILE_NOT_FOUND && strchr(name, ':'))
        return cli_fail(error, "%s: %s; a file takes its style from --instance or --variations",
                        name, as_file);
    return cli_check(found->status, name, error);
}

static bool warn_of_report(const char *name, const burin_family_report *report, cli_error *error)
{
    if (report->unknown[0] &&
        !cli_warn(error, "%s: \"%s\" has no effect; a name takes a style, such as bold or wght=650",
                  name, report->unknown))
        return false;
    return !report->unmet[0] ||
           cli_warn(error, "%s: no face answers to \"%s\", so the nearest is used%s%s", name,
                    report->unmet, report->is_too_light ? "; --embolden thickens it" : "",
                    report->is_too_upright ? "; --slant leans it" : "");
}

/* A static family has no axis for --instance or --variations to move, but it has other faces. */
static void match_weight_of_first(const opening *o, lookup *found)
{
    const burin_font_axis *weight = burin_font_find_axis(o->opened->items[0], WEIGHT_AXIS);
    const burin_font_info *info = burin_font_describe(found->font);
    bool is_bare_family = !strchr(found->name, ':') && (found->report.generic_family ||
                                                        strcasecmp(found->name, info->family) == 0);
    if (!found->is_family || !is_bare_family || burin_font_find_axis(found->font, WEIGHT_AXIS) ||
        !weight || (!o->options->instance && !o->options->variations))
        return;
    char name[LONGEST_LISTED_NAME];
    snprintf(name, sizeof name, "%s:wght=%.0f", found->name, weight->value);
    lookup weighted = look_up(o, name);
    if (weighted.status == BURIN_OK) {
        burin_font_close(found->font);
        found->font = weighted.font;
    }
}

/* Takes over the font that was found, if one was. */
static bool add_font(const opening *o, lookup *found, cli_error *error)
{
    cli_fonts *opened = o->opened;
    if (found->status != BURIN_OK)
        return refuse(o, found, error);
    if (opened->count == CLI_MAX_FONTS) {
        burin_font_close(found->font);
        return cli_misuse(error, "%s: one font too many; the limit is %d", found->name,
                          CLI_MAX_FONTS);
    }
    bool is_first = opened->count == 0;
    if (!is_first)
        match_weight_of_first(o, found);
    burin_font **font = &opened->items[opened->count++];
    *font = found->font;
    if (is_first && found->is_family && o->options->face_index != 0)
        return cli_misuse(error, "--face-index: needs a file, and \"%.60s\" is a family",
                          found->name);
    if (!opened->generic_family)
        opened->generic_family = found->report.generic_family;
    return warn_of_report(found->name, &found->report, error) &&
           (is_first
                ? cli_vary_first_font(o->options, found->name, font, error)
                : cli_vary_fallback_font(o->options, opened->items[0], found->name, font, error));
}

/* Copies the next name of a list, without its quotes and with the list's `style`, and moves `*at`
 * past its comma. */
static void take_listed_name(const char **at, const char *style, char name[LONGEST_LISTED_NAME])
{
    const char *start = *at + strspn(*at, " ");
    const char *quote_end = *start == '"' || *start == '\'' ? strchr(start + 1, *start) : NULL;
    bool is_quoted = quote_end && quote_end < style;
    const char *end = is_quoted ? quote_end : start;
    end += strcspn(end, ",:");
    *at = end + (*end == ',');
    while (end > start && end[-1] == ' ')
        end--;
    int quotes = is_quoted && end == quote_end + 1;
    int length = (int)(end - start) - 2 * quotes;
    snprintf(name, LONGEST_LISTED_NAME, "%.*s%s", length, start + quotes, length > 0 ? style : "");
}

/* As in CSS, the families that are not installed are passed over. As in fontconfig, what follows
 * the first colon goes with each name. */
static bool add_list(const opening *o, const char *list, cli_error *error)
{
    const char *style = list + strcspn(list, ":");
    int count_before = o->opened->count;
    cli_error absent = {0};
    for (const char *at = list; at < style;) {
        char name[LONGEST_LISTED_NAME];
        take_listed_name(&at, style, name);
        if (!*name)
            continue;
        if (o->wants_one && o->opened->count > 0) {
            if (!cli_warn(error, "%s: has no effect, since this command takes one font", name))
                return false;
            continue;
        }
        lookup found = look_up(o, name);
        if (!is_not_installed(&found)) {
            if (!add_font(o, &found, error))
                return false;
            continue;
        }
        cli_error_append(&absent, "%s\"%.*s\"", absent.message[0] ? ", " : "",
                         (int)strcspn(name, ":"), name);
        if (found.report.substitute[0])
            cli_error_append(&absent, " (\"%s\" has the same metrics)", found.report.substitute);
    }
    if (o->opened->count == count_before)
        return cli_fail(error, "%s: names no installed font; fc-list names them",
                        absent.message[0] ? absent.message : list);
    return !absent.message[0] ||
           cli_warn(error, "%s: not installed, so passed over", absent.message);
}

/* A file or a family may have a comma in its name, so the whole is tried first. */
static bool add_argument(const opening *o, const char *argument, cli_error *error)
{
    lookup found = look_up(o, argument);
    bool is_absent = is_no_file(found.status) || is_not_installed(&found) ||
                     found.status == BURIN_ERROR_NOT_BUILT;
    bool is_list = strcspn(argument, ",") < strcspn(argument, ":") || strchr("\"'", *argument);
    return is_absent && is_list ? add_list(o, argument, error) : add_font(o, &found, error);
}

static bool add_default_font(const opening *o, cli_error *error)
{
    burin_font_options options = options_for_next(o);
    lookup found = {cli_font_name(o->options), .report = BURIN_FAMILY_REPORT_INIT};
    found.status =
        burin_font_open_memory(cli_default_font, cli_default_font_size, &options, &found.font);
    return add_font(o, &found, error);
}

static bool open_all(const opening *o, cli_error *error)
{
    const struct cli_font_names *names = &o->options->names;
    *o->opened = (cli_fonts){0};
    bool done = names->count > 0 || add_default_font(o, error);
    for (int i = 0; done && i < names->count && !(o->wants_one && i > 0); i++)
        done = add_argument(o, names->items[i], error);
    if (!done)
        cli_close_fonts(o->opened);
    return done;
}

bool cli_open_font(const cli_font *font, burin_font **opened, cli_error *error)
{
    cli_fonts fonts;
    bool done = open_all(&(opening){font, &fonts, .wants_one = true}, error);
    *opened = fonts.items[0];
    return done;
}

bool cli_open_fonts(const cli_font *font, cli_fonts *opened, cli_error *error)
{
    return open_all(&(opening){font, opened, .wants_one = false}, error);
}

void cli_close_fonts(cli_fonts *fonts)
{
    for (int i = 0; i < fonts->count; i++)
        burin_font_close(fonts->items[i]);
    *fonts = (cli_fonts){0};
}

#ifdef BURIN_HAS_TEXT
bool cli_make_typesetter(const cli_fonts *fonts, burin_typesetter_options options,
                         burin_typesetter **typesetter, cli_error *error)
{
    options.generic_family = fonts->generic_family;
    burin_status status = burin_typesetter_create(fonts->items[0], &options, typesetter);
    for (int i = 1; status == BURIN_OK && i < fonts->count; i++)
        status = burin_typesetter_add_font(*typesetter, fonts->items[i]);
    return cli_check(status, burin_font_describe(fonts->items[0])->family, error);
}
#endif
