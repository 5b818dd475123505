#include "cli/files/decode.h"

#include <burin/text.h>

#include <stdlib.h>
#include <string.h>
#include <unicode/ucnv.h>
#include <unicode/utf8.h>

enum {
    BYTE_ORDER_MARK = 0xfeff,
    LONGEST_NEWLINE = 2
};

static const char *marked_encoding(const cli_source *source)
{
    /* ICU also knows the signatures of SCSU and UTF-7, which plain text may start with by chance.
     */
    UErrorCode code = U_ZERO_ERROR;
    int32_t length = source->length < 4 ? (int32_t)source->length : 4;
    const char *name = ucnv_detectUnicodeSignature(source->data, length, NULL, &code);
    return name && strncmp(name, "UTF-", 4) == 0 && strchr("813", name[4]) ? name : NULL;
}

static bool refuse_length(const cli_source *source, size_t limit, cli_error *error)
{
    return cli_fail(error, "%s: longer than the limit of %zu bytes of UTF-8", source->name, limit);
}

static void drop_final_newline(cli_bytes *text)
{
    text->length -= text->length > 0 && text->data[text->length - 1] == '\n';
    text->length -= text->length > 0 && text->data[text->length - 1] == '\r';
}

static bool append(cli_bytes *text, size_t *capacity, uint32_t character)
{
    if (text->length + U8_MAX_LENGTH > *capacity) {
        char *grown = realloc(text->data, *capacity *= 2);
        if (!grown)
            return false;
        text->data = grown;
    }
    U8_APPEND_UNSAFE((uint8_t *)text->data, text->length, character);
    return true;
}

static bool convert(const cli_source *source, const char *encoding, UConverter *converter,
                    size_t limit, cli_bytes *text, cli_error *error)
{
    size_t capacity = source->length + U8_MAX_LENGTH;
    text->data = malloc(capacity);
    if (!text->data)
        return cli_out_of_memory(error);
    for (const char *at = source->data; text->length <= limit + LONGEST_NEWLINE;) {
        size_t offset = (size_t)(at - source->data);
        UErrorCode code = U_ZERO_ERROR;
        uint32_t character =
            (uint32_t)ucnv_getNextUChar(converter, &at, source->data + source->length, &code);
        if (code == U_INDEX_OUTOFBOUNDS_ERROR)
            break;
        /* A null is valid, but it is how UTF-16 without its mark reads as UTF-8. */
        if (U_FAILURE(code) || U_IS_SURROGATE(character) || character == 0)
            return cli_fail(error,
                            "%s: not %s text at byte offset %zu; name its encoding, as in "
                            "--encoding %s",
                            source->name, encoding, offset,
                            character == 0 ? "UTF-16LE" : "windows-1252");
        if ((character != BYTE_ORDER_MARK || text->length > 0) &&
            !append(text, &capacity, character))
            return cli_out_of_memory(error);
    }
    drop_final_newline(text);
    return text->length <= limit || refuse_length(source, limit, error);
}

bool cli_decode(const cli_source *source, size_t limit, cli_bytes *text, cli_error *error)
{
    *text = (cli_bytes){0};
    if (source->length > cli_source_limit(limit))
        return refuse_length(source, limit, error);
    const char *encoding = source->encoding ? source->encoding : marked_encoding(source);
    if (!encoding)
        encoding = "UTF-8";
    UErrorCode code = U_ZERO_ERROR;
    /* An empty name would mean the locale's encoding. */
    UConverter *converter = *encoding ? ucnv_open(encoding, &code) : NULL;
    if (!converter)
        return cli_misuse(error,
                          "--encoding \"%.60s\": no such encoding; try windows-1252, Shift_JIS or "
                          "UTF-16LE",
                          encoding);
    ucnv_setToUCallBack(converter, UCNV_TO_U_CALLBACK_STOP, NULL, NULL, NULL, &code);
    bool done = convert(source, encoding, converter, limit, text, error);
    ucnv_close(converter);
    if (!done) {
        free(text->data);
        *text = (cli_bytes){0};
    }
    return done;
}

bool cli_read_text(const char *given, const char *path, const char *encoding, cli_bytes *text,
                   cli_error *error)
{
    if (given) {
        cli_source source = {given, strlen(given), "the text", encoding};
        return cli_decode(&source, BURIN_MAX_TEXT_LENGTH, text, error);
    }
    cli_bytes file;
    if (!cli_read_input(path, cli_source_limit(BURIN_MAX_TEXT_LENGTH), &file, error))
        return false;
    cli_source source = {file.data, file.length, cli_input_name(path), encoding};
    bool done = cli_decode(&source, BURIN_MAX_TEXT_LENGTH, text, error);
    free(file.data);
    return done;
}

/* Data start with ASCII, so the nulls round the first character show a wide encoding. */
static const char *unmarked_encoding(const cli_bytes *file)
{
    const char *at = file->data;
    if (file->length < 4 || (at[0] && at[1]))
        return NULL;
    if (at[0])
        return at[2] ? "UTF-16LE" : "UTF-32LE";
    return at[1] ? "UTF-16BE" : "UTF-32BE";
}

static void blank_marks(cli_bytes *text)
{
    if (text->length > 0 && text->data[text->length - 1] == '\x1a')
        text->data[text->length - 1] = ' ';
    for (size_t i = 0; i + 3 <= text->length; i++) {
        if (text->data[i] == '\xef' && memcmp(text->data + i, "\xef\xbb\xbf", 3) == 0 &&
            (i == 0 || text->data[i - 1] == '\n' || text->data[i - 1] == '\r'))
            memset(text->data + i, ' ', 3);
    }
}

bool cli_read_data_file(const char *path, const char *encoding, size_t limit, cli_bytes *text,
                        cli_error *error)
{
    cli_bytes file;
    *text = (cli_bytes){0};
    if (!cli_read_input(path, limit, &file, error))
        return false;
    cli_source source = {file.data, file.length, cli_input_name(path),
                         encoding ? encoding : unmarked_encoding(&file)};
    const char *marked = marked_encoding(&source);
    bool done = file.length <= limit ||
                cli_fail(error, "%s: longer than the limit of %zu bytes", source.name, limit);
    if (done && !source.encoding && (!marked || strcmp(marked, "UTF-8") == 0)) {
        *text = file;
    } else {
        done = done && cli_decode(&source, limit, text, error);
        free(file.data);
    }
    blank_marks(text);
    return done;
}
