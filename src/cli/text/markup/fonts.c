/* The attributes that choose a face and its size. */
#include "cli/options/options.h"
#include "cli/text/markup/tags.h"

#include <burin/opentype.h>

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define SIZE_STEP 1.2 /* from one named size to the next */

/* A table of these ends with {0}. */
typedef struct named_value {
    const char *name;
    double value;
} named_value;

static const named_value weights[] = {
    {"thin", 100},
    {"ultralight", 200},
    {"extralight", 200},
    {"light", 300},
    {"semilight", 350},
    {"demilight", 350},
    {"book", 380},
    {"normal", 400},
    {"regular", 400},
    {"medium", 500},
    {"semibold", 600},
    {"demibold", 600},
    {"bold", 700},
    {"ultrabold", 800},
    {"extrabold", 800},
    {"heavy", 900},
    {"black", 900},
    {"ultraheavy", 1000},
    {0},
};
static const named_value stretches[] = {
    {"ultracondensed", 50}, {"extracondensed", 62.5},
    {"condensed", 75},      {"semicondensed", 87.5},
    {"normal", 100},        {"semiexpanded", 112.5},
    {"expanded", 125},      {"extraexpanded", 150},
    {"ultraexpanded", 200}, {0},
};
static const named_value slopes[] = {
    {"normal", MARKUP_UPRIGHT}, {"italic", MARKUP_ITALIC}, {"oblique", MARKUP_ITALIC}, {0}};
static const named_value size_steps[] = {
    {"xxsmall", -3}, {"xsmall", -2}, {"small", -1},  {"medium", 0},
    {"large", 1},    {"xlarge", 2},  {"xxlarge", 3}, {0},
};
static const named_value variants[] = {{"normal", 0}, {"smallcaps", 1}, {"allsmallcaps", 2}, {0}};

/* Case and hyphens do not count. */
static bool look_up(const named_value *table, const char *word, double *value)
{
    for (; table->name; table++) {
        const char *name = table->name, *at = word;
        for (; *at == '-' || (*at && tolower((unsigned char)*at) == *name); at++)
            name += *at != '-';
        if (!*at && !*name) {
            *value = table->value;
            return true;
        }
    }
    return false;
}

bool markup_set_family(markup_styler *styler, const char *value)
{
    if (!*value)
        return cli_fail(styler->error, "expected a family or a file");
    return (styler->style.face.family = markup_keep(styler, value, strlen(value) + 1)) != NULL;
}

bool markup_set_size(markup_styler *styler, const char *value)
{
    double *size = &styler->style.run.font_size, number;
    const char *rest = value;
    if (strcmp(value, "larger") == 0)
        *size *= SIZE_STEP;
    else if (strcmp(value, "smaller") == 0)
        *size /= SIZE_STEP;
    else if (look_up(size_steps, value, &number))
        *size = styler->base->font_size * pow(SIZE_STEP, number);
    else if (cli_scan_number(&rest, &number) && strcmp(rest, "%") == 0)
        *size *= number / 100;
    else if (!markup_read_length(styler, value, styler->base->pixels_per_point, size))
        return cli_fail(styler->error, "expected a size, such as 12pt, 16px, 150%% or larger");
    else if (!*rest && number < 1024)
        return cli_fail(styler->error, "a bare number is in 1024ths of a point; add pt or px");
    return true;
}

bool markup_set_style(markup_styler *styler, const char *value)
{
    double slope;
    if (!look_up(slopes, value, &slope))
        return cli_fail(styler->error, "expected normal, italic or oblique");
    styler->style.face.slope = (markup_slope)slope;
    return true;
}

bool markup_set_weight(markup_styler *styler, const char *value)
{
    double *weight = &styler->style.face.weight;
    return look_up(weights, value, weight) ||
           (cli_scan_number(&value, weight) && !*value && *weight >= 1 && *weight <= 1000) ||
           cli_fail(styler->error, "expected a name such as light or bold, or 1 to 1000");
}

bool markup_set_stretch(markup_styler *styler, const char *value)
{
    return look_up(stretches, value, &styler->style.face.width) ||
           cli_fail(styler->error, "expected a name such as condensed or expanded");
}

/* They follow those of the enclosing tags. */
bool markup_set_features(markup_styler *styler, const char *value)
{
    burin_feature features[MARKUP_MAX_VALUE];
    size_t count;
    bool is_valid = burin_parse_features(value, features, MARKUP_MAX_VALUE, &count) == BURIN_OK;
    for (size_t i = 0; is_valid && i < count; i++)
        is_valid = features[i].start == 0 && features[i].end == UINT32_MAX;
    if (!is_valid)
        return cli_fail(styler->error, "expected a list such as smcp,-liga,aalt=2, with no ranges");
    if (count == 0)
        return true;
    const char *outer = styler->style.run.features;
    char all[MARKUP_MAX_VALUE + 1];
    int length = snprintf(all, sizeof all, "%s%s%s", outer ? outer : "", outer ? " " : "", value);
    if (length > MARKUP_MAX_VALUE)
        return cli_fail(styler->error, "with those around it, longer than the limit of %d bytes",
                        MARKUP_MAX_VALUE);
    if (burin_parse_features(all, NULL, 0, &count) != BURIN_OK)
        return cli_fail(styler->error, "does not make a list with those around it");
    return (styler->style.run.features = markup_keep(styler, all, (size_t)length + 1)) != NULL;
}

bool markup_set_variant(markup_styler *styler, const char *value)
{
    static const char *const features[] = {"-smcp,-c2sc", "smcp", "smcp,c2sc"};
    double variant;
    return look_up(variants, value, &variant)
               ? markup_set_features(styler, features[(int)variant])
               : cli_fail(styler->error, "expected normal, small-caps or all-small-caps");
}

bool markup_set_variations(markup_styler *styler, const char *value)
{
    burin_text_run *run = &styler->style.run;
    burin_variation all[MARKUP_MAX_VARIATIONS];
    size_t outer = run->variation_count, room = MARKUP_MAX_VARIATIONS - outer, count;
    for (size_t i = 0; i < outer; i++)
        all[i] = run->variations[i];
    if (burin_parse_variations(value, all + outer, room, &count) != BURIN_OK || count > room)
        return cli_fail(styler->error,
                        "expected up to %d axes and values, such as wght=500,slnt=-7",
                        MARKUP_MAX_VARIATIONS);
    run->variation_count += count;
    return (run->variations = markup_keep(styler, all, run->variation_count * sizeof *all)) != NULL;
}

static bool take_style_word(markup_face *face, const char *word)
{
    double slope;
    if (look_up(weights, word, &face->weight) || look_up(stretches, word, &face->width))
        return true;
    if (!look_up(slopes, word, &slope))
        return false;
    face->slope = (markup_slope)slope;
    return true;
}

/* Pango's description of a font, such as "Sans Bold Italic 12 @wght=650", is read from its end. It
 * is whole, so a weight or slope that it does not name is the normal one. */
bool markup_set_font(markup_styler *styler, const char *value)
{
    char text[MARKUP_MAX_VALUE + 1];
    size_t end = (size_t)snprintf(text, sizeof text, "%s", value);
    markup_face *face = &styler->style.face;
    face->weight = 400;
    face->slope = MARKUP_UPRIGHT;
    for (bool may_be_size = true;;) {
        while (end > 0 && text[end - 1] == ' ')
            end--;
        text[end] = 0;
        size_t start = end;
        while (start > 0 && text[start - 1] != ' ' && (text[start - 1] != ',' || strchr(text, '@')))
            start--;
        const char *word = text + start;
        double number;
        bool is_taken = true;
        if (*word == '@')
            is_taken = markup_set_variations(styler, word + 1);
        else if (may_be_size &&
                 markup_read_length(styler, word, 1024 * styler->base->pixels_per_point, &number))
            styler->style.run.font_size = number;
        else if (look_up(variants, word, &number) && number > 0)
            is_taken = markup_set_variant(styler, word);
        else if (!take_style_word(face, word))
            break;
        if (!is_taken)
            return false;
        may_be_size = *word == '@';
        end = start;
    }
    if (end > 0 && text[end - 1] == ',')
        text[--end] = 0;
    return end == 0 || markup_set_family(styler, text);
}
