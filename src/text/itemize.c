/* Cuts a paragraph into items of one style, font, script, bidi level and orientation. */
#include "text/setting.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

/* ICU's time grows as the square of the brackets left open. The bound is that of UAX #9, BD16. */
#define DEEPEST_BRACKETS 63

/* Below this, no character changes the direction of left-to-right text. */
#define FIRST_RIGHT_TO_LEFT 0x590

/* Once brackets nest too deep, those that follow become plain punctuation. A line separator becomes
 * a tab, which gives the spaces before it the paragraph's direction, as at the end of any line. */
static void copy_for_bidi(const UChar *text, int32_t length, UChar *copy)
{
    UChar32 closers[DEEPEST_BRACKETS];
    int depth = 0;
    for (int32_t at = 0; at < length; at++) {
        UChar32 pair = u_getBidiPairedBracket(text[at]);
        copy[at] = pair != text[at] && depth == DEEPEST_BRACKETS ? '!' : text[at];
        if (is_line_separator(text[at]))
            copy[at] = '\t';
        if (pair == text[at] || depth == DEEPEST_BRACKETS)
            continue;
        if (u_getIntPropertyValue(text[at], UCHAR_BIDI_PAIRED_BRACKET_TYPE) == U_BPT_OPEN) {
            closers[depth++] = pair;
            continue;
        }
        int opener = depth - 1;
        while (opener >= 0 && closers[opener] != text[at])
            opener--;
        depth = opener >= 0 ? opener : depth;
    }
}

static bool is_all_upright(const text_setting *setting)
{
    return setting->layout->is_vertical &&
           setting->options.orientation == BURIN_ORIENTATION_UPRIGHT;
}

static bool is_all_left_to_right(const text_setting *setting)
{
    bool is = setting->options.direction != BURIN_DIRECTION_RTL;
    for (int32_t at = 0; at < paragraph_length(setting); at++)
        is &= setting->text.items[at] < FIRST_RIGHT_TO_LEFT;
    return is;
}

static burin_status resolve_levels(text_setting *setting)
{
    burin_direction direction = setting->options.direction;
    setting->level = direction_is_backward(direction);
    setting->has_one_level = is_all_upright(setting) || is_all_left_to_right(setting);
    if (setting->has_one_level || paragraph_length(setting) == 0)
        return BURIN_OK;
    if (!array_reserve(setting->allocator, &setting->bidi_text, setting->text.count))
        return BURIN_ERROR_NO_MEMORY;
    copy_for_bidi(setting->text.items, paragraph_length(setting), setting->bidi_text.items);
    UBiDi *bidi = setting->typesetter->bidi;
    UBiDiLevel level = direction == BURIN_DIRECTION_RTL;
    UErrorCode code = U_ZERO_ERROR;
    ubidi_setPara(bidi, setting->bidi_text.items, paragraph_length(setting),
                  direction == BURIN_DIRECTION_AUTO ? UBIDI_DEFAULT_LTR : level, NULL, &code);
    if (direction == BURIN_DIRECTION_AUTO)
        setting->level = ubidi_getParaLevel(bidi);
    return status_from_icu(code);
}

/* An upward column is a left-to-right line that runs backward, so all its levels are one higher. */
static UBiDiLevel level_at(const text_setting *setting, int32_t at)
{
    if (setting->has_one_level)
        return setting->level;
    return (UBiDiLevel)(ubidi_getLevelAt(setting->typesetter->bidi, at) +
                        (setting->options.direction == BURIN_DIRECTION_BTT));
}

/* The script of the first character that has one, which on a dotted circle or a space is the mark.
 * USCRIPT_COMMON for a grapheme that goes with any script. */
static UScriptCode script_at(const text_setting *setting, int32_t at)
{
    do {
        UErrorCode code = U_ZERO_ERROR;
        UScriptCode script = uscript_getScript(utf16_next(setting->text.items, &at), &code);
        /* OpenType has one script for both kana. */
        if (U_SUCCESS(code) && script > USCRIPT_INHERITED && script != USCRIPT_UNKNOWN)
            return script == USCRIPT_HIRAGANA ? USCRIPT_KATAKANA : script;
    } while (!setting->units.items[at].starts_grapheme);
    return USCRIPT_COMMON;
}

static hb_script_t shaper_script(UScriptCode script)
{
    return hb_script_from_string(uscript_getShortName(script), -1);
}

/* Whether punctuation nearby may take the grapheme's script. HarfBuzz shapes in a script's own
 * direction, and a Hebrew point on a dotted circle does not make the text around it run that way.
 */
static bool lends_script(const text_setting *setting, int32_t at, UScriptCode script)
{
    if (script == USCRIPT_COMMON || !uscript_isRightToLeft(script))
        return script != USCRIPT_COMMON;
    UCharDirection direction = u_charDirection(character_at(setting, at));
    return direction != U_OTHER_NEUTRAL && direction != U_WHITE_SPACE_NEUTRAL &&
           direction != U_COMMON_NUMBER_SEPARATOR;
}

/* The first script that is lent from `at` on, before the level changes. */
static UScriptCode first_script(const text_setting *setting, int32_t at)
{
    UBiDiLevel level = level_at(setting, at);
    for (; at < paragraph_length(setting) && level_at(setting, at) == level;
         at = next_grapheme(setting, at)) {
        UScriptCode script = script_at(setting, at);
        if (lends_script(setting, at, script))
            return script;
    }
    return USCRIPT_COMMON;
}

static bool has_vertical_form(const text_setting *setting, const text_item *item)
{
    hb_codepoint_t character = (hb_codepoint_t)character_at(setting, item->start), plain = 0;
    hb_font_get_nominal_glyph(item->face.shaper, character, &plain);
    hb_buffer_t *buffer = setting->typesetter->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_direction(buffer, HB_DIRECTION_TTB);
    hb_buffer_set_script(buffer, item->script);
    hb_buffer_add_codepoints(buffer, &character, 1, 0, 1);
    hb_shape(item->face.shaper, buffer, NULL, 0);
    return hb_buffer_get_length(buffer) > 0 &&
           hb_buffer_get_glyph_infos(buffer, NULL)->codepoint != plain;
}

/* UAX #50. Fonts hold Mongolian and Phags-pa lying down, so those are turned even to be upright. */
static bool is_sideways(const text_setting *setting, const text_item *item)
{
    if (is_all_upright(setting))
        return script_is_vertical(item->script);
    int32_t orientation =
        u_getIntPropertyValue(character_at(setting, item->start), UCHAR_VERTICAL_ORIENTATION);
    return orientation == U_VO_ROTATED ||
           (orientation == U_VO_TRANSFORMED_ROTATED && !has_vertical_form(setting, item));
}

burin_status burin_setting_choose(text_setting *setting, text_item *item, const UChar *grapheme,
                                  int32_t length)
{
    const text_style *style = style_of(setting, item);
    uint32_t before = item->choice;
    burin_status status = burin_typesetter_choose(style->fonts, grapheme, length, &item->choice);
    if (status != BURIN_OK || item->choice == before)
        return status;
    return burin_setting_find_face(setting, style, item->choice, &item->face);
}

static bool continues_item(const text_setting *setting, const text_item *item,
                           const text_item *grapheme)
{
    const UChar *text = setting->text.items;
    return item->style == grapheme->style && item->choice == grapheme->choice &&
           item->script == grapheme->script && item->level == grapheme->level &&
           item->is_sideways == grapheme->is_sideways && text[item->start] != '\t' &&
           text[grapheme->start] != '\t' && !setting->units.items[grapheme->start].starts_item;
}

static bool add_to_items(text_setting *setting, const text_item *grapheme)
{
    size_t count = setting->items.count;
    if (count == 0 || !continues_item(setting, &setting->items.items[count - 1], grapheme))
        return array_push(setting->allocator, &setting->items, *grapheme);
    setting->items.items[count - 1].end = grapheme->end;
    return true;
}

typedef struct script_tracker {
    UScriptCode lent; /* to the graphemes that have none */
    UScriptCode last;
} script_tracker;

/* No script is lent across a change of level, where it would be shaped backward. */
static void resolve_script(const text_setting *setting, text_item *grapheme,
                           script_tracker *scripts)
{
    UBiDiLevel level = level_at(setting, grapheme->start);
    if (grapheme->start == 0 || level != grapheme->level)
        scripts->lent = first_script(setting, grapheme->start);
    grapheme->level = level;
    UScriptCode own = script_at(setting, grapheme->start);
    if (own != scripts->lent && lends_script(setting, grapheme->start, own))
        scripts->lent = own;
    UScriptCode script = own == USCRIPT_COMMON ? scripts->lent : own;
    if (script != scripts->last)
        grapheme->script = shaper_script(script);
    scripts->last = script;
}

static burin_status find_items(text_setting *setting)
{
    script_tracker scripts = {.last = USCRIPT_INVALID_CODE};
    text_item grapheme = {.face = setting->styles.items[0].main};
    setting->items.count = 0;
    while (grapheme.end < paragraph_length(setting)) {
        grapheme.start = grapheme.end;
        grapheme.end = next_grapheme(setting, grapheme.start);
        resolve_script(setting, &grapheme, &scripts);
        uint32_t style = range_holding(setting, setting->units.items[grapheme.start].offset)->style;
        if (style != grapheme.style) {
            grapheme.style = style;
            grapheme.choice = 0;
            grapheme.face = style_of(setting, &grapheme)->main;
        }
        const UChar *text = setting->text.items + grapheme.start;
        burin_status status =
            is_line_separator(*text)
                ? BURIN_OK
                : burin_setting_choose(setting, &grapheme, text, grapheme.end - grapheme.start);
        if (status != BURIN_OK)
            return status;
        grapheme.is_sideways = setting->layout->is_vertical && is_sideways(setting, &grapheme);
        if (!add_to_items(setting, &grapheme))
            return BURIN_ERROR_NO_MEMORY;
    }
    return BURIN_OK;
}

static unsigned index_of_character(const text_setting *setting, unsigned character)
{
    if (character == HB_FEATURE_GLOBAL_END)
        return character;
    int32_t at = 0;
    for (; character > 0 && at < paragraph_length(setting); character--)
        utf16_next(setting->text.items, &at);
    return (unsigned)at;
}

static burin_status locate_features(text_setting *setting)
{
    setting->paragraph_features.count = 0;
    for (size_t i = 0; i < setting->features.count; i++) {
        hb_feature_t feature = setting->features.items[i];
        feature.start = index_of_character(setting, feature.start);
        feature.end = index_of_character(setting, feature.end);
        if (!array_push(setting->allocator, &setting->paragraph_features, feature))
            return BURIN_ERROR_NO_MEMORY;
    }
    return BURIN_OK;
}

burin_status burin_setting_itemize(text_setting *setting)
{
    burin_status status = resolve_levels(setting);
    if (status == BURIN_OK)
        status = find_items(setting);
    return status == BURIN_OK ? locate_features(setting) : status;
}
