/* burin inspect: finds the glyph that the user means, and has it drawn. */
#include "cli/font/font.h"
#include "cli/inspect/diagram.h"
#include "cli/options/groups.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <unicode/utf8.h>

typedef struct settings {
    cli_font font;
    cli_size size;
    burin_hinting hinting;
    cli_flatten flatten;
    burin_point offset;
    int zoom;
    cli_destination destination;
} settings;

/* The number after `prefix`, if that is all there is; else -1. */
static long number_after(const char *text, const char *prefix, const char *digits, int base)
{
    size_t start = strlen(prefix);
    if (strncasecmp(text, prefix, start) != 0)
        return -1;
    size_t length = strspn(text + start, digits);
    return length > 0 && length < 8 && !text[start + length] ? strtol(text + start, NULL, base)
                                                             : -1;
}

/* The one character that `text` is, or spells as U+0041; else negative. */
static long character_named(const char *text)
{
    int32_t length = (int32_t)strnlen(text, U8_MAX_LENGTH + 1);
    if (length == 0)
        return -1;
    int32_t used = 0;
    UChar32 character;
    U8_NEXT((const uint8_t *)text, used, length, character);
    return used == length ? character : number_after(text, "U+", "0123456789abcdefABCDEF", 16);
}

static bool find_glyph(const burin_font *font, const char *font_name, const char *text,
                       uint32_t *glyph, cli_error *error)
{
    long character = character_named(text);
    if (character >= 0) {
        *glyph = burin_font_find_glyph(font, (uint32_t)character);
        return *glyph != 0 || cli_fail(error, "%s: has no glyph for U+%04lX; name another with -f",
                                       font_name, character);
    }
    long id = number_after(text, "gid", "0123456789", 10);
    uint32_t count = burin_font_describe(font)->glyph_count;
    if (id >= 0) {
        *glyph = (uint32_t)id;
        return *glyph < count ||
               cli_fail(error, "%s: has no glyph %ld; the last is gid%u", font_name, id, count - 1);
    }
    *glyph = burin_font_find_named_glyph(font, text);
    if (*glyph == 0 && cli_is_file_name(text))
        return cli_misuse(error, "%s: is a file, not a glyph; name a font with -f", text);
    return *glyph != 0 || strcmp(text, ".notdef") == 0 ||
           cli_fail(error,
                    "%s: has no glyph named \"%.60s\"; give one character, a name, U+0067 or gid74",
                    font_name, text);
}

static bool inspect(const settings *s, const burin_font *font, uint32_t glyph, double size,
                    burin_outline *outline, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(font);
    burin_status status = s->hinting == BURIN_HINTING_NONE && info->strike_count == 0
                              ? burin_font_load_outline(font, glyph, outline)
                              : burin_font_load_hinted(font, glyph, size, s->hinting, outline);
    char name[64];
    if (status == BURIN_OK)
        status = burin_font_glyph_name(font, glyph, name, sizeof name);
    if (!cli_check(status, cli_font_name(&s->font), error))
        return false;

    char title[256];
    snprintf(title, sizeof title, "%.60s, %s%sgid%u, %g px, %s", info->family, name,
             *name ? ", " : "", glyph, size, cli_flatten_options[0].choices[s->flatten.flattener]);
    diagram_subject subject = {outline, cli_render_options(&s->flatten, NULL), s->zoom, title};
    double scale = size / info->units_per_em;
    subject.options.transform = (burin_transform){scale, 0, 0, -scale, s->offset.x, s->offset.y};
    return diagram_save(&subject, &s->destination, error);
}

static bool run(const void *given, char **operands, cli_error *error)
{
    const settings *s = given;
    burin_outline *outline = burin_outline_create();
    burin_font *font = NULL;
    double size;
    uint32_t glyph;
    bool done = (outline || cli_out_of_memory(error)) &&
                cli_check_not_input(s->destination.path, s->font.names.items[0], error) &&
                cli_open_font(&s->font, &font, error) &&
                cli_size_pixels(&s->size, burin_font_describe(font)->units_per_em, &size, error) &&
                cli_check_strike(font, size, error) &&
                find_glyph(font, cli_font_name(&s->font), operands[0], &glyph, error) &&
                inspect(s, font, glyph, size, outline, error);
    burin_font_close(font);
    burin_outline_destroy(outline);
    return done;
}

static const char *why_idle(const void *given, const char *option)
{
    bool is_in_pixels = ((const settings *)given)->size.em.per_inch == 0;
    return is_in_pixels && strcmp(option, "dpi") == 0 ? "on a size in pixels" : NULL;
}

static const cli_option offset_options[] = {
    {"offset-x", "PIXELS", "move the glyph right on the grid", cli_parse_number,
     offsetof(burin_point, x), .min = -1, .max = 1},
    {"offset-y", "PIXELS", "move it down", cli_parse_number, offsetof(burin_point, y), .min = -1,
     .max = 1},
    {0},
};

static const cli_option zoom_options[] = {
    {"zoom", "N", "how many times to enlarge each pixel; else the grid is about 900 across",
     cli_parse_integer, .min = 1, .max = 1024},
    {0},
};

static const cli_group groups[] = {
    {"Font", cli_font_options, offsetof(settings, font)},
    {NULL, cli_face_options, offsetof(settings, font)},
    {NULL, cli_size_options, offsetof(settings, size)},
    {"Rendering", cli_flatten_options, offsetof(settings, flatten)},
    {NULL, cli_hinting_options, offsetof(settings, hinting)},
    {NULL, offset_options, offsetof(settings, offset)},
    {"Picture", cli_output_options, offsetof(settings, destination)},
    {NULL, zoom_options, offsetof(settings, zoom)},
    {0},
};

const cli_command inspect_command = {
    .name = "inspect",
    .summary = "draw one glyph's curves, flattening and coverage, large",
    .operands = "GLYPH",
    .description = "GLYPH is a character, a code point such as U+0067, a glyph name such as "
                   "ampersand, or an id such as gid74. Each square of the grid is one pixel at "
                   "--size, shaded by its coverage and, when there is room, marked with its level.",
    .examples = "burin inspect g -s 24 -o g.png\n"
                "burin inspect -f serif ampersand --flatten horner --tolerance 0.25 -o a.png\n",
    .min_operands = 1,
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(settings),
    .run = run,
    .why_idle = why_idle,
};
