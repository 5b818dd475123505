#include "cli/files/decode.h"

#include "cli/options/options.h"

#include <burin/text.h>

#include <stdlib.h>
#include <string.h>
#include <unicode/ucnv.h>
#include <unicode/utf8.h>

enum {
    CTRL_Z = 0x1a,
    ESCAPE = 0x1b,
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
    text->data = calloc(capacity, 1);
    if (!text->data)
        return cli_out_of_memory(error);
    for (const char *at = source->data; text->length <= limit + LONGEST_NEWLINE;) {
        size_t offset = (size_t)(at - source->data);
        UErrorCode code = U_ZERO_ERROR;
        uint32_t character =
            (uint32_t)ucnv_getNextUChar(converter, &at, source->data + source->length, &code);
        if (code == U_INDEX_OUTOFBOUNDS_ERROR)
            break;
        if (source->replaces_invalid && (U_IS_SURROGATE(character) || character == 0))
            character = 0xfffd;
        /* A null is valid, but it is how UTF-16 without its mark reads as UTF-8. */
        if (U_FAILURE(code) || U_IS_SURROGATE(character) || character == 0)
            return cli_fail(error,
                            "%s: not %s text at byte offset %zu; name its encoding, as in "
                            "--encoding %s",
                            source->name, encoding, offset,
                            character != 0 ? "windows-1252"
                            : offset % 2   ? "UTF-16LE"
                                           : "UTF-16BE");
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
    const char *marked = marked_encoding(source);
    const char *encoding = source->encoding ? source->encoding : marked ? marked : "UTF-8";
    UErrorCode code = U_ZERO_ERROR;
    /* An empty name would mean the locale's encoding. */
    UConverter *converter = *encoding ? ucnv_open(encoding, &code) : NULL;
    if (!converter)
        return cli_misuse(error,
                          "--encoding \"%.60s\": no such encoding; try windows-1252, Shift_JIS or "
                          "UTF-16LE",
                          encoding);
    const char *named = ucnv_getName(converter, &code);
    if (marked && strncmp(marked, named, strlen(named)) != 0) {
        ucnv_close(converter);
        if (!cli_warn(error, "--encoding: has no effect on %s, whose byte-order mark says %s",
                      source->name, marked))
            return false;
        if (!(converter = ucnv_open(encoding = marked, &code)))
            return cli_out_of_memory(error);
    }
    ucnv_setToUCallBack(converter,
                        source->replaces_invalid ? UCNV_TO_U_CALLBACK_SUBSTITUTE
                                                 : UCNV_TO_U_CALLBACK_STOP,
                        NULL, NULL, NULL, &code);
    bool done = convert(source, encoding, converter, limit, text, error);
    ucnv_close(converter);
    if (!done) {
        free(text->data);
        *text = (cli_bytes){0};
    }
    return done;
}

/* The first that is not a tab or a newline, or 0. */
static UChar32 first_control(const cli_bytes *text)
{
    for (size_t at = 0; at < text->length;) {
        UChar32 c;
        U8_NEXT_UNSAFE((const uint8_t *)text->data, at, c);
        if (c < '\t' || (c > '\r' && c < ' ') || (c >= 0x7f && c < 0xa0 && c != 0x85))
            return c;
    }
    return 0;
}

/* No font would help with these: they come from how the text was made or saved. */
static bool warn_of_controls(const char *name, cli_bytes *text, cli_error *error)
{
    if (text->length > 0 && text->data[text->length - 1] == CTRL_Z) {
        text->length--;
        drop_final_newline(text);
        if (!cli_warn(error, "%s: ends in Ctrl-Z, the end-of-file mark of DOS, which is left out",
                      name))
            return false;
    }
    UChar32 control = first_control(text);
    const char *cause =
        control == ESCAPE
            ? "which starts a terminal's colour codes; turn colour off where the text is made"
        : control == CTRL_Z ? "Ctrl-Z, the end-of-file mark of DOS; remove it"
        : control == '\b'   ? "a backspace; col -b removes overstriking"
        : control >= 0x80
            ? "as windows-1252 does when it is read as Latin-1; try --encoding windows-1252"
            : "as UTF-16 without a byte-order mark does; remove it, or try --encoding UTF-16LE";
    return control == 0 || cli_warn(error, "%s: holds the control character U+%04X, %s", name,
                                    (unsigned)control, cause);
}

bool cli_read_text(const char *given, const char *path, const char *encoding, bool replaces_invalid,
                   cli_bytes *text, cli_error *error)
{
    cli_bytes file = {0};
    if (!given && !cli_read_input(path, cli_source_limit(BURIN_MAX_TEXT_LENGTH), &file, error))
        return false;
    cli_source source =
        given ? (cli_source){given, strlen(given), "the text", encoding, replaces_invalid}
              : (cli_source){file.data, file.length, cli_input_name(path), encoding,
                             replaces_invalid};
    bool done = cli_decode(&source, BURIN_MAX_TEXT_LENGTH, text, error) &&
                warn_of_controls(source.name, text, error);
    free(file.data);
    return done;
}

bool cli_spell_unicodes(const char *list, cli_bytes *text, cli_error *error)
{
    size_t capacity = U8_MAX_LENGTH;
    *text = (cli_bytes){malloc(capacity), 0};
    if (!text->data)
        return cli_out_of_memory(error);
    do {
        uint32_t character, last;
        if (!cli_scan_unicodes(&list, &character, &last, error))
            return false;
        for (; character <= last; character++) {
            if (character == 0 || U_IS_SURROGATE(character))
                return cli_misuse(error, "--unicodes: U+%04X cannot be part of a text", character);
            if (text->length > BURIN_MAX_TEXT_LENGTH)
                return cli_check(BURIN_ERROR_LIMIT_TEXT_LENGTH, "--unicodes", error);
            if (!append(text, &capacity, character))
                return cli_out_of_memory(error);
        }
    } while (*list);
    return warn_of_controls("--unicodes", text, error);
}

bool cli_warn_if_file_name(const char *operand, cli_error *error)
{
    return !operand || !cli_is_file_name(operand) ||
           cli_warn(error, "%s: taken as text, not as a file; --text-file and -f read files",
                    operand);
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
    if (text->length > 0 && text->data[text->length - 1] == CTRL_Z)
        text->data[text->length - 1] = ' ';
    for (size_t i = 0; i + 3 <= text->length; i++) {
        char *at = text->data + i;
        if (*at != '\xef' || memcmp(at, "\xef\xbb\xbf", 3) != 0)
            continue;
        if (i == 0 || at[-1] == '\n' || at[-1] == '\r')
            memset(at, ' ', 3);
        /* Files were joined, and the first had no final newline. */
        else if (at[-1] == '}' && i + 3 < text->length && at[3] == '{')
            memcpy(at, (const char[]){'\n', ' ', ' '}, 3);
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
                         .encoding = encoding ? encoding : unmarked_encoding(&file)};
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
