#include "text/fontconfig/wishes.h"

#include "font/spelling.h"
#include "text/fontconfig/likeness.h"

#include <burin/opentype.h>

#include <stdio.h>

static burin_status push(font_wishes *wishes, font_wish wish, wish_kind kind)
{
    if (wishes->count == MOST_WISHES)
        return BURIN_ERROR_NO_FAMILY;
    wish.kind = kind;
    wishes->items[wishes->count++] = wish;
    return BURIN_OK;
}

static burin_status status_of(FcBool is_added)
{
    return is_added ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

static burin_status wish_for_axis(font_wishes *wishes, font_wish wish, wish_kind kind)
{
    FcPattern *pattern = wishes->pattern;
    double value = wish.axis.value;
    FcBool is_added = FcTrue;
    if (wish.axis.tag == WEIGHT_AXIS)
        is_added = FcPatternAddDouble(pattern, FC_WEIGHT, FcWeightFromOpenTypeDouble(value));
    else if (wish.axis.tag == WIDTH_AXIS)
        is_added = FcPatternAddDouble(pattern, FC_WIDTH, value);
    else if (wish.axis.tag == ITALIC_AXIS && kind == WISH_NUMBER)
        is_added = FcPatternAddInteger(pattern, FC_SLANT, value > 0 ? FC_SLANT_ITALIC : 0);
    return is_added ? push(wishes, wish, kind) : BURIN_ERROR_NO_MEMORY;
}

static bool is_measure(const char *property)
{
    return strcmp(property, FC_WEIGHT) == 0 || strcmp(property, FC_WIDTH) == 0 ||
           strcmp(property, FC_SLANT) == 0;
}

/* fontconfig's weights end at 215, so a greater one is on the scale of CSS and OpenType. */
static burin_status wish_for_measure(font_wishes *wishes, font_wish wish, wish_kind kind,
                                     const char *property, double value)
{
    if (strcmp(property, FC_WEIGHT) == 0) {
        bool is_css = value > FC_WEIGHT_EXTRABLACK;
        wish.axis =
            (burin_variation){WEIGHT_AXIS, is_css ? value : FcWeightToOpenTypeDouble(value)};
    } else if (strcmp(property, FC_WIDTH) == 0) {
        wish.axis = (burin_variation){WIDTH_AXIS, value};
    } else {
        wish.axis = (burin_variation){ITALIC_AXIS, value > 0};
        kind = WISH_WORD;
        if (!FcPatternAddDouble(wishes->pattern, FC_SLANT, value))
            return BURIN_ERROR_NO_MEMORY;
    }
    return wish_for_axis(wishes, wish, kind);
}

/* Reads words such as "Semi Bold" and "BoldItalic". Returns how many constants they make, or 0. */
static int read_constants(const char *words, const FcConstant *constants[2])
{
    char joined[32];
    size_t length = 0;
    for (; *(words = spelling_skip_gaps(words)); words++) {
        if (length == sizeof joined - 1)
            return 0;
        joined[length++] = spelling_fold(*words);
    }
    joined[length] = 0;
    for (size_t cut = length; cut > 0; cut--) {
        constants[1] = FcNameGetConstant(STRING(joined + cut));
        char kept = joined[cut];
        joined[cut] = 0;
        constants[0] = FcNameGetConstant(STRING(joined));
        joined[cut] = kept;
        if (constants[0] && is_measure(constants[0]->object) &&
            (!kept || (constants[1] && is_measure(constants[1]->object))))
            return kept ? 2 : 1;
    }
    return 0;
}

static burin_status wish_for_style(font_wishes *wishes, font_wish wish)
{
    const char *spelling = burin_catalog_find(wishes->family, FC_STYLE, wish.value);
    const FcConstant *constants[2];
    int count = read_constants(wish.value, constants);
    bool is_lone_word = wish.value == wish.part;
    if (count > 0 && (is_lone_word || !spelling)) {
        burin_status status = BURIN_OK;
        for (int i = 0; i < count && status == BURIN_OK; i++)
            status = wish_for_measure(wishes, wish, WISH_WORD, constants[i]->object,
                                      constants[i]->value);
        return status;
    }
    if (spelling && !FcPatternAddString(wishes->pattern, FC_STYLE, STRING(spelling)))
        return BURIN_ERROR_NO_MEMORY;
    if (spelling || !is_lone_word)
        return push(wishes, wish, WISH_STYLE);
    push(wishes, wish, WISH_UNKNOWN);
    return BURIN_ERROR_NO_FAMILY;
}

static bool tells_faces_apart(const char *property)
{
    static const char *const properties[] = {
        FC_CAPABILITY, FC_CHARSET,     FC_COLOR,           FC_DECORATIVE, FC_FILE,
        FC_FONTFORMAT, FC_FONTVERSION, FC_FOUNDRY,         FC_FULLNAME,   FC_INDEX,
        FC_LANG,       FC_OUTLINE,     FC_POSTSCRIPT_NAME, FC_SCALABLE,   FC_SPACING,
        FC_SYMBOL,     FC_VARIABLE,    FC_WEIGHT,          FC_WIDTH,
    };
    for (size_t i = 0; i < sizeof properties / sizeof *properties; i++) {
        if (strcmp(property, properties[i]) == 0)
            return true;
    }
    return false;
}

FcPattern *burin_wish_pattern(const font_wish *wish)
{
    if (strncmp(wish->part, FC_LANG "=", sizeof FC_LANG) == 0) {
        FcPattern *pattern = FcPatternCreate();
        if (!pattern || burin_pattern_add_language(pattern, wish->value))
            return pattern;
        FcPatternDestroy(pattern);
        return NULL;
    }
    char name[LONGEST_FONT_NAME + 2];
    snprintf(name, sizeof name, ":%s", wish->part);
    return FcNameParse(STRING(name));
}

static burin_status wish_for_property(font_wishes *wishes, font_wish wish, const char *property)
{
    /* fontconfig would print a complaint about "spacing=bold". */
    const FcConstant *constant = FcNameGetConstant(STRING(wish.value));
    if (constant && is_measure(constant->object))
        return push(wishes, wish, WISH_UNKNOWN);
    FcPattern *parsed = tells_faces_apart(property) ? burin_wish_pattern(&wish) : NULL;
    burin_status status = BURIN_OK;
    int count = 0;
    for (FcValue value; parsed && status == BURIN_OK &&
                        FcPatternGet(parsed, property, count, &value) == FcResultMatch;
         count++)
        status = status_of(FcPatternAdd(wishes->pattern, property, value, FcTrue));
    if (parsed)
        FcPatternDestroy(parsed);
    return status == BURIN_OK ? push(wishes, wish, count > 0 ? WISH_PROPERTY : WISH_UNKNOWN)
                              : status;
}

/* Each of "wght=700,wdth=80" is a wish of its own. */
static burin_status wish_for_variations(font_wishes *wishes, char *list)
{
    burin_status status = BURIN_OK;
    while (*list && status == BURIN_OK) {
        font_wish wish = {.part = list, .value = list};
        list += strcspn(list, ",");
        if (*list)
            *list++ = 0;
        size_t count;
        status = burin_parse_variations(wish.part, &wish.axis, 1, &count) == BURIN_OK && count == 1
                     ? wish_for_axis(wishes, wish, WISH_NUMBER)
                     : push(wishes, wish, WISH_UNKNOWN);
    }
    return status;
}

static bool read_number(const char *text, double *number)
{
    char variation[32];
    burin_variation read;
    size_t count;
    if (snprintf(variation, sizeof variation, "axis=%s", text) >= (int)sizeof variation ||
        burin_parse_variations(variation, &read, 1, &count) != BURIN_OK || count != 1)
        return false;
    *number = read.value;
    return read.value >= 0;
}

static burin_status read_part(font_wishes *wishes, char *part)
{
    size_t length = strcspn(part, "=");
    font_wish wish = {.part = part, .value = part[length] ? part + length + 1 : part};
    if (!part[length]) {
        const FcConstant *constant = FcNameGetConstant(STRING(part));
        return constant && !is_measure(constant->object)
                   ? wish_for_property(wishes, wish, constant->object)
                   : wish_for_style(wishes, wish);
    }
    char property[32];
    snprintf(property, sizeof property, "%.*s", (int)length, part);
    if (strcmp(property, FC_STYLE) == 0)
        return wish_for_style(wishes, wish);
    if (strcmp(property, FC_FONT_VARIATIONS) == 0)
        return wish_for_variations(wishes, part + length + 1);
    /* Four letters make an axis, except in these properties of fontconfig's. */
    if (length == 4 && !strstr("file hash lang rgba size", property))
        return wish_for_variations(wishes, part);
    if (!is_measure(property))
        return wish_for_property(wishes, wish, property);
    double number;
    const FcConstant *constants[2];
    if (read_number(wish.value, &number))
        return wish_for_measure(wishes, wish, WISH_NUMBER, property, number);
    if (strcmp(property, FC_WIDTH) == 0 && spelling_is_same(wish.value, "normal"))
        return wish_for_measure(wishes, wish, WISH_WORD, property, FC_WIDTH_NORMAL);
    if (read_constants(wish.value, constants) == 1 && strcmp(constants[0]->object, property) == 0)
        return wish_for_measure(wishes, wish, WISH_WORD, property, constants[0]->value);
    return wish_for_property(wishes, wish, property);
}

burin_status burin_wishes_read(font_wishes *wishes, char *parts)
{
    burin_status status = BURIN_OK;
    while (*parts && status == BURIN_OK) {
        char *part = parts + strspn(parts, " ");
        parts += strcspn(parts, ":");
        if (*parts)
            *parts++ = 0;
        if (*part)
            status = read_part(wishes, part);
    }
    return status;
}
