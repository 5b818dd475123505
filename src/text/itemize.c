/* Cuts a paragraph into runs of one font, script and bidi level. */
#include "text/setting.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

/* HarfBuzz's time grows as the square of the marks on one letter, and ICU's as the square of the
 * brackets left open. No writing comes near either bound; the second is that of UAX #9, BD16. */
#define LONGEST_GRAPHEME 256 /* UTF-16 units */
#define DEEPEST_BRACKETS 63

/* Below this, no character joins another in a grapheme. */
#define FIRST_COMBINING_MARK 0x300

/* An iterator is opened only when first needed, since that takes longer than setting a line. */
static burin_status start_iterator(const text_setting *setting, UBreakIteratorType type,
                                   UBreakIterator **iterator)
{
    UErrorCode code = U_ZERO_ERROR;
    if (!*iterator)
        *iterator = ubrk_open(type, "", NULL, 0, &code);
    if (U_SUCCESS(code))
        ubrk_setText(*iterator, setting->text.items, paragraph_length(setting), &code);
    return status_from_icu(code);
}

static void cut_long_graphemes(text_setting *setting)
{
    for (int32_t at = 0, start = 0; at < paragraph_length(setting); at++) {
        text_unit *unit = &setting->units.items[at];
        if (!unit->starts_grapheme && at - start >= LONGEST_GRAPHEME &&
            !U16_IS_TRAIL(setting->text.items[at]))
            unit->starts_grapheme = unit->starts_run = true;
        if (unit->starts_grapheme)
            start = at;
    }
}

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
    burin_status status = start_iterator(setting, UBRK_CHARACTER, graphemes);
    for (int32_t at = 0; status == BURIN_OK && at != UBRK_DONE; at = ubrk_next(*graphemes))
        setting->units.items[at].starts_grapheme = true;
    cut_long_graphemes(setting);
    return status;
}

static burin_status mark_breaks(text_setting *setting)
{
    UBreakIterator **lines = &setting->typesetter->lines;
    burin_status status = start_iterator(setting, UBRK_LINE, lines);
    for (int32_t at = 0; status == BURIN_OK && at != UBRK_DONE; at = ubrk_next(*lines))
        setting->units.items[at].may_start_line = setting->units.items[at].starts_grapheme;
    return status;
}

/* Once brackets nest too deep, those that follow become plain punctuation. */
static void copy_for_bidi(const UChar *text, int32_t length, UChar *copy)
{
    UChar32 closers[DEEPEST_BRACKETS];
    int depth = 0;
    for (int32_t at = 0; at < length; at++) {
        UChar32 pair = u_getBidiPairedBracket(text[at]);
        copy[at] = pair != text[at] && depth == DEEPEST_BRACKETS ? '!' : text[at];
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

static burin_status resolve_levels(text_setting *setting)
{
    burin_direction direction = setting->options.direction;
    setting->level = direction_is_backward(direction);
    if (setting->layout->is_vertical || paragraph_length(setting) == 0)
        return BURIN_OK;
    if (!array_reserve(setting->allocator, &setting->bidi_text, setting->text.count))
        return BURIN_ERROR_NO_MEMORY;
    copy_for_bidi(setting->text.items, paragraph_length(setting), setting->bidi_text.items);
    UBiDi *bidi = setting->typesetter->bidi;
    UErrorCode code = U_ZERO_ERROR;
    ubidi_setPara(bidi, setting->bidi_text.items, paragraph_length(setting),
                  direction == BURIN_DIRECTION_AUTO ? UBIDI_DEFAULT_LTR : setting->level, NULL,
                  &code);
    setting->level = ubidi_getParaLevel(bidi);
    return status_from_icu(code);
}

/* USCRIPT_COMMON for a character that goes with any script. */
static UScriptCode script_at(const text_setting *setting, int32_t at)
{
    UErrorCode code = U_ZERO_ERROR;
    UScriptCode script = uscript_getScript(utf16_next(setting->text.items, &at), &code);
    if (U_FAILURE(code) || script == USCRIPT_INHERITED || script == USCRIPT_UNKNOWN)
        return USCRIPT_COMMON;
    /* OpenType has one script for both kana. */
    return script == USCRIPT_HIRAGANA ? USCRIPT_KATAKANA : script;
}

static hb_script_t shaper_script(UScriptCode script)
{
    return hb_script_from_string(uscript_getShortName(script), -1);
}

static int32_t next_grapheme(const text_setting *setting, int32_t at)
{
    while (!setting->units.items[++at].starts_grapheme)
        continue;
    return at;
}

static UScriptCode first_script(const text_setting *setting)
{
    UScriptCode script = USCRIPT_COMMON;
    for (int32_t at = 0; script == USCRIPT_COMMON && at < paragraph_length(setting);
         at = next_grapheme(setting, at))
        script = script_at(setting, at);
    return script;
}

static bool add_to_runs(text_setting *setting, text_run grapheme)
{
    const UChar *text = setting->text.items;
    text_run *last = setting->runs.count ? &setting->runs.items[setting->runs.count - 1] : NULL;
    if (!last || last->face != grapheme.face || last->script != grapheme.script ||
        last->level != grapheme.level || text[last->start] == '\t' ||
        text[grapheme.start] == '\t' || setting->units.items[grapheme.start].starts_run)
        return array_push(setting->allocator, &setting->runs, grapheme);
    last->end = grapheme.end;
    return true;
}

static burin_status find_runs(text_setting *setting)
{
    UScriptCode script = first_script(setting);
    text_run grapheme = {.script = shaper_script(script), .level = setting->level};
    setting->runs.count = 0;
    while (grapheme.end < paragraph_length(setting)) {
        grapheme.start = grapheme.end;
        grapheme.end = next_grapheme(setting, grapheme.start);
        UScriptCode own = script_at(setting, grapheme.start);
        if (own != USCRIPT_COMMON && own != script) {
            script = own;
            grapheme.script = shaper_script(script);
        }
        if (!setting->layout->is_vertical)
            grapheme.level = ubidi_getLevelAt(setting->typesetter->bidi, grapheme.start);
        burin_status status =
            burin_typesetter_choose(setting->typesetter, setting->text.items + grapheme.start,
                                    grapheme.end - grapheme.start, &grapheme.face);
        if (status != BURIN_OK)
            return status;
        if (!add_to_runs(setting, grapheme))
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
    burin_status status = mark_graphemes(setting);
    if (status == BURIN_OK && setting->options.width > 0)
        status = mark_breaks(setting);
    if (status == BURIN_OK)
        status = resolve_levels(setting);
    if (status == BURIN_OK)
        status = find_runs(setting);
    return status == BURIN_OK ? locate_features(setting) : status;
}
