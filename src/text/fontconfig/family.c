/* Opens the installed face that a name asks for, and reports where it falls short. */
#include "base/options.h"
#include "font/spelling.h"
#include "text/fontconfig/likeness.h"
#include "text/fontconfig/wishes.h"

#include <burin/text.h>

#include <math.h>
#include <stdio.h>

/* Half the step from one named weight, or width, to the next. */
#define WEIGHT_SLACK 50
#define WIDTH_SLACK 6

typedef struct generic_family {
    const char *name, *configured_as;
    bool is_special; /* the default sans-serif font is not one of its kind */
} generic_family;

static const generic_family *find_generic(const char *name)
{
    static const generic_family generics[] = {
        {"serif", "serif", false},
        {"ui-serif", "serif", false},
        {"sans-serif", "sans-serif", false},
        {"sans", "sans-serif", false},
        {"ui-sans-serif", "sans-serif", false},
        {"monospace", "monospace", false},
        {"mono", "monospace", false},
        {"ui-monospace", "monospace", false},
        {"system-ui", "system-ui", false},
        {"cursive", "cursive", true},
        {"fantasy", "fantasy", true},
        {"emoji", "emoji", true},
        {"math", "math", true},
    };
    for (size_t i = 0; i < sizeof generics / sizeof *generics; i++) {
        if (spelling_is_same(name, generics[i].name))
            return &generics[i];
    }
    return NULL;
}

/* Adds a part to one of a report's lists. Several wishes in a row may come from one part. */
static void list_part(char list[BURIN_FAMILY_REPORT_CAPACITY], const char *part)
{
    const char *colon = strrchr(list, ':');
    size_t length = strlen(list);
    if (strcmp(colon ? colon + 1 : list, part) != 0)
        snprintf(list + length, BURIN_FAMILY_REPORT_CAPACITY - length, "%s%s", length ? ":" : "",
                 part);
}

/* The value that the font has for an axis, or would have if it were variable; else NaN. */
static double measure(const burin_font *font, const FcPattern *face, uint32_t tag)
{
    const burin_font_axis *axis = burin_font_find_axis(font, tag),
                          *slant = burin_font_find_axis(font, SLANT_AXIS);
    double value = NAN;
    if (axis)
        return axis->value;
    if (tag == WEIGHT_AXIS && FcPatternGetDouble(face, FC_WEIGHT, 0, &value) == FcResultMatch)
        return FcWeightToOpenTypeDouble(value);
    if (tag == ITALIC_AXIS && FcPatternGetDouble(face, FC_SLANT, 0, &value) == FcResultMatch)
        return value != FC_SLANT_ROMAN || (slant && slant->value < 0);
    if (tag == WIDTH_AXIS)
        FcPatternGetDouble(face, FC_WIDTH, 0, &value);
    return value;
}

static bool has_property(FcPattern *face, const font_wish *wish)
{
    FcPattern *wanted = burin_wish_pattern(wish);
    FcObjectSet *none = FcObjectSetCreate();
    FcFontSet *set = &(FcFontSet){1, 1, &face};
    FcFontSet *matching = wanted && none ? FcFontSetList(NULL, &set, 1, wanted, none) : NULL;
    bool has_it = matching && matching->nfont > 0;
    if (matching)
        FcFontSetDestroy(matching);
    if (none)
        FcObjectSetDestroy(none);
    if (wanted)
        FcPatternDestroy(wanted);
    return has_it;
}

static bool is_met(const font_wish *wish, const burin_font *font, FcPattern *face)
{
    if (wish->kind == WISH_PROPERTY)
        return has_property(face, wish);
    bool has_style = burin_catalog_spelling(face, FC_STYLE, wish->value) != NULL;
    if (wish->kind == WISH_STYLE || (wish->kind == WISH_WORD && has_style))
        return has_style;
    uint32_t tag = wish->axis.tag;
    double slack = 1e-3;
    if (wish->kind == WISH_WORD || !burin_font_find_axis(font, tag))
        slack = tag == WEIGHT_AXIS ? WEIGHT_SLACK : tag == WIDTH_AXIS ? WIDTH_SLACK : 0.5;
    return fabs(measure(font, face, tag) - wish->axis.value) < slack;
}

/* As with fontconfig, the first of two wishes for one axis wins. */
static bool is_overruled(const font_wishes *wishes, const font_wish *wish)
{
    const font_wish *first = wishes->items;
    while (first->axis.tag != wish->axis.tag)
        first++;
    return first != wish;
}

/* Replaces `*font` with one whose axes meet the wishes that its named instance does not. */
static burin_status move_axes(const font_wishes *wishes, FcPattern *face, burin_font **font)
{
    burin_variation moves[MOST_WISHES];
    size_t count = 0;
    const burin_font_axis *slant = burin_font_find_axis(*font, SLANT_AXIS);
    for (const font_wish *wish = wishes->items; wish < wishes->items + wishes->count; wish++) {
        if (!wish->axis.tag || is_overruled(wishes, wish) || is_met(wish, *font, face))
            continue;
        if (burin_font_find_axis(*font, wish->axis.tag))
            moves[count++] = wish->axis;
        else if (wish->axis.tag == ITALIC_AXIS && slant)
            moves[count++] = (burin_variation){SLANT_AXIS, wish->axis.value * slant->minimum};
    }
    if (count == 0)
        return BURIN_OK;
    burin_font *unmoved = *font;
    burin_status status = burin_font_vary(unmoved, moves, count, font);
    burin_font_close(unmoved);
    return status;
}

static void report_unmet(const font_wishes *wishes, const burin_font *font, FcPattern *face,
                         burin_family_report *report)
{
    for (const font_wish *wish = wishes->items; wish < wishes->items + wishes->count; wish++) {
        if (wish->kind == WISH_UNKNOWN || is_met(wish, font, face))
            continue;
        list_part(report->unmet, wish->part);
        uint32_t tag = wish->axis.tag;
        bool falls_short = measure(font, face, tag) < wish->axis.value;
        report->is_too_light |= tag == WEIGHT_AXIS && falls_short;
        report->is_too_upright |=
            (tag == ITALIC_AXIS && falls_short) || (tag == SLANT_AXIS && wish->axis.value < 0);
    }
}

static burin_status open_face(FcPattern *face, const font_wishes *wishes,
                              const burin_font_options *options, burin_font **font,
                              burin_family_report *report)
{
    installed_font found;
    if (!burin_catalog_locate(face, &found))
        return BURIN_ERROR_NOT_A_FONT;
    burin_status status = burin_installed_open(&found, options, font);
    if (status == BURIN_OK)
        status = move_axes(wishes, face, font);
    if (status == BURIN_OK)
        report_unmet(wishes, *font, face, report);
    return status;
}

/* Left to itself, fontconfig would take another family for the sake of some other property. */
static burin_status open_nearest(const font_wishes *wishes, const burin_font_options *options,
                                 burin_font **font, burin_family_report *report)
{
    const char *family = wishes->family ? wishes->family : report->generic_family;
    if (!FcPatternAddString(wishes->pattern, FC_FAMILY, STRING(family)) ||
        !burin_pattern_complete(wishes->pattern, report->generic_family))
        return BURIN_ERROR_NO_MEMORY;
    FcResult result = FcResultNoMatch;
    FcFontSet *ranked = FcFontSort(NULL, wishes->pattern, FcFalse, NULL, &result);
    if (!ranked)
        return result == FcResultOutOfMemory ? BURIN_ERROR_NO_MEMORY : BURIN_ERROR_NO_FAMILY;
    int best = 0;
    while (best < ranked->nfont && wishes->family &&
           !burin_catalog_spelling(ranked->fonts[best], FC_FAMILY, family))
        best++;
    burin_status status = best < ranked->nfont
                              ? open_face(ranked->fonts[best], wishes, options, font, report)
                              : BURIN_ERROR_NO_FAMILY;
    FcFontSetDestroy(ranked);
    return status;
}

/* In "DejaVu Sans Bold:italic", the face that is named gives what the parts leave open. */
static bool inherit_style(FcPattern *pattern, const FcPattern *face)
{
    static const char *const properties[] = {FC_WEIGHT, FC_WIDTH, FC_SLANT};
    for (size_t i = 0; i < sizeof properties / sizeof *properties; i++) {
        FcValue value;
        if (FcPatternGet(pattern, properties[i], 0, &value) != FcResultMatch &&
            FcPatternGet(face, properties[i], 0, &value) == FcResultMatch &&
            !FcPatternAdd(pattern, properties[i], value, FcTrue))
            return false;
    }
    return true;
}

static burin_status open_named(const char *name, char *parts, font_wishes *wishes,
                               const burin_font_options *options, burin_font **font,
                               burin_family_report *report)
{
    const generic_family *generic = find_generic(name);
    FcPattern *face = NULL;
    if (generic) {
        report->generic_family = generic->configured_as;
    } else if (!(wishes->family = burin_catalog_find(NULL, FC_FAMILY, name))) {
        FcChar8 *family;
        face = burin_catalog_face(name);
        if (!face || FcPatternGetString(face, FC_FAMILY, 0, &family) != FcResultMatch) {
            const char *substitute = burin_catalog_substitute(name);
            list_part(report->substitute, substitute ? substitute : "");
            return BURIN_ERROR_NO_FAMILY;
        }
        wishes->family = (const char *)family;
    }
    burin_status status = burin_wishes_read(wishes, parts);
    for (int i = 0; i < wishes->count; i++) {
        if (wishes->items[i].kind == WISH_UNKNOWN)
            list_part(report->unknown, wishes->items[i].part);
    }
    if (status != BURIN_OK)
        return status;
    if (face && wishes->count == 0)
        return open_face(face, wishes, options, font, report);
    if (face && !inherit_style(wishes->pattern, face))
        return BURIN_ERROR_NO_MEMORY;
    status = open_nearest(wishes, options, font, report);
    if (status == BURIN_OK && generic && generic->is_special &&
        burin_catalog_is_default(burin_font_describe(*font)->family))
        list_part(report->unmet, name);
    return status;
}

burin_status burin_font_match_family(const char *name, const burin_font_options *options,
                                     burin_font **font, burin_family_report *report)
{
    *font = NULL;
    burin_font_options settings = BURIN_FONT_OPTIONS_INIT;
    burin_status status = options_read(&settings, sizeof settings,
                                       SIZE_THROUGH(burin_font_options, allocator), options);
    if (status != BURIN_OK || report->size != sizeof *report)
        return BURIN_ERROR_OPTIONS_SIZE;
    *report = (burin_family_report)BURIN_FAMILY_REPORT_INIT;
    char family[LONGEST_FONT_NAME + 1];
    if (snprintf(family, sizeof family, "%s", name) > LONGEST_FONT_NAME)
        return BURIN_ERROR_NO_FAMILY;
    char *parts = family + strcspn(family, ":");
    if (*parts)
        *parts++ = 0;
    if (!*spelling_skip_gaps(family))
        return BURIN_ERROR_NO_FAMILY;
    font_wishes wishes = {.pattern = FcPatternCreate()};
    if (!wishes.pattern)
        return BURIN_ERROR_NO_MEMORY;
    status = open_named(family, parts, &wishes, &settings, font, report);
    FcPatternDestroy(wishes.pattern);
    return status;
}

burin_status burin_font_open_family(const char *name, const burin_font_options *options,
                                    burin_font **font)
{
    burin_family_report report = BURIN_FAMILY_REPORT_INIT;
    return burin_font_match_family(name, options, font, &report);
}
