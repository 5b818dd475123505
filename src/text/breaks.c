/* Finds a paragraph's graphemes, and the places where its lines may break. */
#include "text/setting.h"

#include <unicode/uchar.h>
#include <unicode/uloc.h>

/* HarfBuzz's time grows as the square of the marks on one letter. No writing comes near this. */
#define LONGEST_GRAPHEME 256 /* UTF-16 units */

/* Below this, no character joins another in a grapheme. */
#define FIRST_COMBINING_MARK 0x300

static void cut_long_graphemes(text_setting *setting)
{
    for (int32_t at = 0, start = 0; at < paragraph_length(setting); at++) {
        text_unit *unit = &setting->units.items[at];
        if (!unit->starts_grapheme && at - start >= LONGEST_GRAPHEME &&
            !U16_IS_TRAIL(setting->text.items[at]))
            unit->starts_grapheme = unit->starts_item = true;
        if (unit->starts_grapheme)
            start = at;
    }
}

/* An iterator is opened only when first needed, since that takes longer than setting a line. */
static burin_status mark_graphemes(text_setting *setting)
{
    bool is_simple = true;
    for (int32_t at = 0; at < paragraph_length(setting); at++)
        is_simple &= setting->text.items[at] < FIRST_COMBINING_MARK;
    if (is_simple) {
        for (int32_t at = 0; at <= paragraph_length(setting); at++)
            setting->units.items[at].starts_grapheme = true;
        return BURIN_OK;
    }
    UBreakIterator **graphemes = &setting->typesetter->graphemes;
    UErrorCode code = U_ZERO_ERROR;
    if (!*graphemes)
        *graphemes = ubrk_open(UBRK_CHARACTER, "", NULL, 0, &code);
    if (U_SUCCESS(code))
        ubrk_setText(*graphemes, setting->text.items, paragraph_length(setting), &code);
    for (int32_t at = 0; U_SUCCESS(code) && at != UBRK_DONE; at = ubrk_next(*graphemes))
        setting->units.items[at].starts_grapheme = true;
    cut_long_graphemes(setting);
    return status_from_icu(code);
}

/* A tag that ICU cannot read gets the rules for any language. */
static UBreakIterator *open_lines(hb_language_t language, UErrorCode *code)
{
    char locale[ULOC_FULLNAME_CAPACITY] = "";
    UErrorCode reading = U_ZERO_ERROR;
    if (language)
        uloc_forLanguageTag(hb_language_to_string(language), locale, sizeof locale, NULL, &reading);
    return ubrk_open(UBRK_LINE, reading == U_ZERO_ERROR ? locale : "", NULL, 0, code);
}

/* Marks the breaks after `start` and before `end`, by the rules of the typesetter's language. */
static burin_status mark_lines(text_setting *setting, burin_typesetter *rules, int32_t start,
                               int32_t end)
{
    UErrorCode code = U_ZERO_ERROR;
    if (!rules->lines || rules->lines_language != rules->language) {
        ubrk_close(rules->lines);
        rules->lines = open_lines(rules->language, &code);
        rules->lines_language = rules->language;
    }
    if (U_SUCCESS(code))
        ubrk_setText(rules->lines, setting->text.items + start, end - start, &code);
    if (U_FAILURE(code))
        return status_from_icu(code);
    text_unit *units = setting->units.items + start;
    for (int32_t at = 1, next = 0; at < end - start; at++) {
        if (next < at)
            next = ubrk_next(rules->lines);
        units[at].may_start_line = at == next && units[at].starts_grapheme;
    }
    return BURIN_OK;
}

static burin_status mark_lines_of_other_languages(text_setting *setting)
{
    burin_status status = BURIN_OK;
    for (int32_t start = 0, end = 0; status == BURIN_OK && end < paragraph_length(setting);
         start = end) {
        burin_typesetter *rules = style_at(setting, start)->fonts;
        while (end < paragraph_length(setting) &&
               style_at(setting, end)->fonts->language == rules->language)
            end = next_grapheme(setting, end);
        if (rules->language != setting->typesetter->language)
            status = mark_lines(setting, rules, start, end);
    }
    return status;
}

/* As in CSS, Thai and its like still break between the words that a dictionary finds. */
static bool is_kept_together(UChar32 character)
{
    return (U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_N_MASK)) &&
           u_getIntPropertyValue(character, UCHAR_LINE_BREAK) != U_LB_COMPLEX_CONTEXT;
}

static void keep_words_whole(text_setting *setting)
{
    for (int32_t at = 1; at < paragraph_length(setting); at++) {
        text_unit *unit = &setting->units.items[at];
        if (unit->may_start_line && is_kept_together(character_at(setting, at)) &&
            is_kept_together(character_at(setting, previous_grapheme(setting, at))))
            unit->may_start_line = false;
    }
}

burin_status burin_setting_find_breaks(text_setting *setting)
{
    burin_status status = mark_graphemes(setting);
    if (status != BURIN_OK || setting->options.width == 0)
        return status;
    setting->units.items[paragraph_length(setting)].may_start_line = true;
    status = mark_lines(setting, setting->typesetter, 0, paragraph_length(setting));
    if (status == BURIN_OK && setting->styles.count > 1)
        status = mark_lines_of_other_languages(setting);
    if (setting->options.word_break == BURIN_WORD_BREAK_KEEP_ALL)
        keep_words_whole(setting);
    return status;
}
