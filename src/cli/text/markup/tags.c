#include "cli/text/markup/tags.h"

#include "cli/options/color.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

void *markup_keep(markup_styler *styler, const void *bytes, size_t size)
{
    void *block = malloc(size + 1);
    if (block && array_push(&styler->document->blocks, block))
        return memcpy(block, bytes, size);
    free(block);
    cli_out_of_memory(styler->error);
    return NULL;
}

bool markup_read_length(const markup_styler *styler, const char *text, double bare_unit,
                        double *pixels)
{
    if (!cli_scan_number(&text, pixels))
        return false;
    if (cli_scan_word(&text, "pt"))
        *pixels *= styler->base->pixels_per_point;
    else if (!cli_scan_word(&text, "px"))
        *pixels *= bare_unit / 1024;
    return !*text && fabs(*pixels) <= BURIN_MAX_BITMAP_SIDE;
}

/* Pango also has three and four digits for each channel. */
static bool read_color(markup_styler *styler, const char *value, burin_color *color)
{
    size_t digits = *value == '#' ? strspn(value + 1, "0123456789abcdefABCDEF") : 0;
    size_t step = digits == 9 ? 3 : 4;
    char shortened[16] = "#";
    bool is_long = (digits == 9 || digits == 12 || digits == 16) && !value[digits + 1];
    for (size_t at = 0; is_long && at < digits; at += step)
        memcpy(shortened + 1 + at / step * 2, value + 1 + at, 2);
    return cli_parse_color(NULL, is_long ? shortened : value, color, styler->error);
}

static bool read_alpha(markup_styler *styler, const char *value, unsigned char *alpha)
{
    double number;
    bool is_number = cli_scan_number(&value, &number);
    double whole = cli_scan_word(&value, "%") ? 100 : 65535;
    if (!is_number || *value || number < 0 || number > whole + 1)
        return cli_fail(styler->error, "expected a percentage, or a number up to 65535");
    *alpha = (unsigned char)lround(fmin(number / whole, 1) * 255);
    return true;
}

static bool set_foreground(markup_styler *styler, const char *value)
{
    styler->style.run.has_color = true;
    return read_color(styler, value, &styler->style.run.color);
}

static bool set_alpha(markup_styler *styler, const char *value)
{
    styler->style.run.has_color = true;
    return read_alpha(styler, value, &styler->style.run.color.alpha);
}

static bool set_background(markup_styler *styler, const char *value)
{
    return read_color(styler, value, &styler->style.run.background);
}

static bool set_background_alpha(markup_styler *styler, const char *value)
{
    if (styler->style.run.background.alpha == 0)
        return cli_fail(styler->error, "there is no background");
    return read_alpha(styler, value, &styler->style.run.background.alpha);
}

/* Pango's other kinds are drawn as the plain one. */
static bool set_underline(markup_styler *styler, const char *value)
{
    static const char *const kinds[] = {"none",        "single", "double",      "false", "true",
                                        "double-line", "low",    "single-line", "error", NULL};
    enum {
        PLAIN_KINDS = 6
    };
    int kind;
    if (!cli_parse_choice(&(cli_option){.choices = kinds}, value, &kind, styler->error))
        return false;
    styler->style.run.underline =
        kind < PLAIN_KINDS ? (burin_underline)(kind % 3) : BURIN_UNDERLINE_SINGLE;
    if (strcmp(kinds[kind], "error") == 0 && !styler->ignored)
        styler->ignored = "the wave of underline=\"error\"";
    return true;
}

static bool set_underline_color(markup_styler *styler, const char *value)
{
    return read_color(styler, value, &styler->style.run.underline_color);
}

static bool set_strikethrough(markup_styler *styler, const char *value)
{
    static const char *const answers[] = {"false", "true", "no", "yes", NULL};
    int answer;
    if (!cli_parse_choice(&(cli_option){.choices = answers}, value, &answer, styler->error))
        return false;
    styler->style.run.has_strikethrough = answer % 2;
    return true;
}

static bool set_strikethrough_color(markup_styler *styler, const char *value)
{
    return read_color(styler, value, &styler->style.run.strikethrough_color);
}

/* Whatever its manual says, Pango counts these in 1024ths of a pixel. */
static bool read_distance(markup_styler *styler, const char *value, double *pixels)
{
    return markup_read_length(styler, value, 1, pixels) ||
           cli_fail(styler->error, "expected a length, such as 2px, 1.5pt or 2048");
}

static bool set_rise(markup_styler *styler, const char *value)
{
    return read_distance(styler, value, &styler->style.run.baseline_shift);
}

static bool set_letter_spacing(markup_styler *styler, const char *value)
{
    if (!read_distance(styler, value, &styler->style.run.letter_spacing))
        return false;
    styler->style.run.letter_spacing -= styler->base->letter_spacing;
    return true;
}

/* Leaves `script` alone if the name is neither's. */
static bool find_script(const markup_styler *styler, const char *name, markup_script *script)
{
    bool is_low = strcmp(name, "subscript") == 0;
    if (!is_low && strcmp(name, "superscript") != 0)
        return false;
    *script = is_low ? styler->base->subscript : styler->base->superscript;
    return true;
}

static bool set_baseline_shift(markup_styler *styler, const char *value)
{
    markup_script script;
    double shift;
    if (find_script(styler, value, &script))
        shift = script.shift * styler->style.run.font_size;
    else if (!read_distance(styler, value, &shift))
        return false;
    styler->style.run.baseline_shift += shift;
    return true;
}

static bool set_font_scale(markup_styler *styler, const char *value)
{
    markup_script script = {.size = 1};
    if (!find_script(styler, value, &script) && strcmp(value, "none") != 0)
        return cli_fail(styler->error, "expected subscript or superscript");
    styler->style.run.font_size *= script.size;
    return true;
}

static bool set_language(markup_styler *styler, const char *value)
{
    return (styler->style.run.language = markup_keep(styler, value, strlen(value) + 1)) != NULL;
}

/* They are applied in this order, since later ones refine earlier ones. */
static const struct {
    const char *names[3];
    markup_attribute *set; /* NULL for those of Pango's that Burin ignores */
} known_attributes[] = {
    {{"font", "font_desc"}, markup_set_font},
    {{"face", "font_family"}, markup_set_family},
    {{"size", "font_size"}, markup_set_size},
    {{"style", "font_style"}, markup_set_style},
    {{"weight", "font_weight"}, markup_set_weight},
    {{"stretch", "font_stretch"}, markup_set_stretch},
    {{"variant", "font_variant"}, markup_set_variant},
    {{"font_features"}, markup_set_features},
    {{"font_variations"}, markup_set_variations},
    {{"foreground", "fgcolor", "color"}, set_foreground},
    {{"alpha", "fgalpha"}, set_alpha},
    {{"background", "bgcolor"}, set_background},
    {{"background_alpha", "bgalpha"}, set_background_alpha},
    {{"underline"}, set_underline},
    {{"underline_color"}, set_underline_color},
    {{"strikethrough"}, set_strikethrough},
    {{"strikethrough_color"}, set_strikethrough_color},
    {{"rise"}, set_rise},
    {{"baseline_shift"}, set_baseline_shift},
    {{"font_scale"}, set_font_scale},
    {{"letter_spacing"}, set_letter_spacing},
    {{"lang"}, set_language},
    {{"overline", "overline_color", "fallback"}, NULL},
    {{"gravity", "gravity_hint", "show"}, NULL},
    {{"insert_hyphens", "allow_breaks", "line_height"}, NULL},
    {{"text_transform", "segment"}, NULL},
};

enum {
    KNOWN_ATTRIBUTES = sizeof known_attributes / sizeof *known_attributes
};

/* Its row in the table, or -1. A hyphen is as good as an underscore. */
static int find_attribute(const char *name, const char **spelling)
{
    char wanted[32];
    snprintf(wanted, sizeof wanted, "%s", name);
    for (char *hyphen = wanted; (hyphen = strchr(hyphen, '-'));)
        *hyphen = '_';
    for (int row = 0; row < KNOWN_ATTRIBUTES; row++) {
        for (int i = 0; i < 3 && (*spelling = known_attributes[row].names[i]); i++) {
            if (strcmp(*spelling, wanted) == 0)
                return row;
        }
    }
    return -1;
}

static bool apply_span(markup_styler *styler, const char **attributes)
{
    cli_error *error = styler->error;
    const char **given[KNOWN_ATTRIBUTES] = {0};
    for (const char **pair = attributes; *pair; pair += 2) {
        const char *spelling;
        int row = find_attribute(pair[0], &spelling);
        if (row < 0)
            return cli_fail(error, "<span> has no attribute %.60s", pair[0]);
        if (strlen(pair[1]) > MARKUP_MAX_VALUE)
            return cli_fail(error, "%s: longer than the limit of %d bytes", pair[0],
                            MARKUP_MAX_VALUE);
        if (given[row])
            return cli_fail(error, "%s and %s are one attribute", given[row][0], pair[0]);
        if (known_attributes[row].set)
            given[row] = pair;
        else if (!styler->ignored)
            styler->ignored = spelling;
    }
    for (int row = 0; row < KNOWN_ATTRIBUTES; row++) {
        if (!given[row] || known_attributes[row].set(styler, given[row][1]))
            continue;
        cli_error cause = *error;
        return cli_fail(error, "%s=\"%.60s\": %s", given[row][0], given[row][1], cause.message);
    }
    return true;
}

bool markup_apply_tag(markup_styler *styler, const char *name, const char **attributes)
{
    /* Each tag's name, and then the attributes of the span that it stands for. */
    static const char *shorthands[][6] = {
        {"b", "weight", "bold"},
        {"i", "style", "italic"},
        {"u", "underline", "single"},
        {"s", "strikethrough", "true"},
        {"sub", "baseline_shift", "subscript", "font_scale", "subscript"},
        {"sup", "baseline_shift", "superscript", "font_scale", "superscript"},
        {"tt", "face", "monospace"},
        {"big", "size", "larger"},
        {"small", "size", "smaller"},
        {"markup"},
    };
    const size_t count = sizeof shorthands / sizeof *shorthands;
    size_t row = 0;
    while (row < count && strcmp(name, shorthands[row][0]) != 0)
        row++;
    if (row == count && strcmp(name, "span") != 0)
        return cli_fail(styler->error,
                        "no tag <%.60s>; there are b, i, u, s, sub, sup, tt, big, small and span",
                        name);
    if (row < count && *attributes)
        return cli_fail(styler->error, "<%s> takes no attributes; <span> does", name);
    if (!apply_span(styler, row < count ? shorthands[row] + 1 : attributes))
        return false;
    double size = styler->style.run.font_size;
    return (size > 0 && size <= BURIN_MAX_FONT_SIZE) ||
           cli_fail(styler->error, "a size of %g pixels; it must be above 0 and at most %d", size,
                    BURIN_MAX_FONT_SIZE);
}
