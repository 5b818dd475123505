/* Word boundaries. A layout is shared by threads, so each call opens an iterator of its own. */
#include "text/layout.h"
#include "text/typesetter.h"

#include <unicode/utext.h>

typedef struct word_finder {
    UText text;
    UBreakIterator *words;
    int32_t length;
} word_finder;

static burin_status open_finder(word_finder *finder, const burin_layout *layout)
{
    *finder = (word_finder){
        UTEXT_INITIALIZER,
        .length = (int32_t)layout->lines.items[layout->lines.count - 1].shown.end,
    };
    UErrorCode code = U_ZERO_ERROR;
    utext_openUTF8(&finder->text, layout->text.items, finder->length, &code);
    finder->words = ubrk_open(UBRK_WORD, "", NULL, 0, &code);
    if (U_SUCCESS(code))
        ubrk_setUText(finder->words, &finder->text, &code);
    return status_from_icu(code);
}

static void close_finder(word_finder *finder)
{
    ubrk_close(finder->words);
    utext_close(&finder->text);
}

/* The segment that holds the byte at `offset`, or else the last. */
static burin_word segment_at(const word_finder *finder, size_t offset)
{
    if (finder->length == 0)
        return (burin_word){0, 0, false};
    int32_t at = offset < (size_t)finder->length ? (int32_t)offset : finder->length - 1;
    int32_t end = ubrk_following(finder->words, at);
    bool is_word = ubrk_getRuleStatus(finder->words) >= UBRK_WORD_NONE_LIMIT;
    return (burin_word){(size_t)ubrk_previous(finder->words), (size_t)end, is_word};
}

burin_status burin_layout_word_at(const burin_layout *layout, size_t offset, burin_word *word)
{
    word_finder finder;
    burin_status status = open_finder(&finder, layout);
    *word = status == BURIN_OK ? segment_at(&finder, offset) : (burin_word){0, 0, false};
    close_finder(&finder);
    return status;
}

burin_status burin_layout_next_word(const burin_layout *layout, size_t *offset)
{
    word_finder finder;
    burin_status status = open_finder(&finder, layout);
    for (bool is_found = status != BURIN_OK; !is_found;) {
        burin_word word = segment_at(&finder, *offset);
        *offset = word.end;
        is_found = word.is_word || word.end == (size_t)finder.length;
    }
    close_finder(&finder);
    return status;
}

burin_status burin_layout_previous_word(const burin_layout *layout, size_t *offset)
{
    word_finder finder;
    burin_status status = open_finder(&finder, layout);
    for (bool is_found = status != BURIN_OK; !is_found && *offset > 0;) {
        burin_word word = segment_at(&finder, *offset - 1);
        *offset = word.start;
        is_found = word.is_word;
    }
    close_finder(&finder);
    return status;
}
