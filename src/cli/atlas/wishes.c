#include "cli/atlas/wishes.h"

#include "cli/files/decode.h"

#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#define MAX_CHARSET_SIZE (4 << 20)
#define MAX_CHARSET_FILES 64

/* Whether the digits of a range, read as decimal, give the digits, the capitals, the small letters,
 * or whole rows of a code chart. A letter anywhere, as in 7E or U+, settles it the other way. */
static bool looks_decimal(const char *start, const char *end)
{
    start += strspn(start, ", ;");
    if (start + strspn(start, "0123456789-, ;") < end)
        return false;
    char *dash;
    unsigned long first = strtoul(start, &dash, 10);
    dash += strspn(dash, " ");
    unsigned long last = dash < end && *dash == '-' ? strtoul(dash + 1, NULL, 10) : 0;
    return (first % 16 <= 1 && last % 16 >= 14) || (first == '0' && last == '9') ||
           ((first == ' ' || first == 'A' || first == 'a') && (last == 'Z' || last == 'z'));
}

static bool wish_for_ranges(unsigned char *wishes, const char *unicodes, cli_error *error)
{
    if (strcmp(unicodes, "*") == 0) {
        memset(wishes, IF_PRESENT, LAST_CHARACTER + 1);
        return true;
    }
    const char *text = unicodes;
    bool has_warned = false;
    do {
        uint32_t first, last;
        const char *start = text;
        if (!cli_scan_unicodes(&text, &first, &last, error))
            return false;
        memset(wishes + first, WANTED, last - first + 1);
        if (has_warned || !looks_decimal(start, text))
            continue;
        has_warned = true;
        if (!cli_warn(error,
                      "--unicodes: %X-%X looks decimal, but is read as U+%04X-%04X; write U+ if "
                      "that is meant, or give decimal ranges to --charset",
                      (unsigned)first, (unsigned)last, (unsigned)first, (unsigned)last))
            return false;
    } while (*text);
    return true;
}

/* A letter and its marks count as the one character that they compose, if a font has it. NFC
 * would also replace characters that stand alone, such as the ohm sign. */
static void wish_for_text(unsigned char *wishes, const cli_fonts *fonts, const uint8_t *text,
                          size_t length)
{
    UErrorCode code = U_ZERO_ERROR;
    const UNormalizer2 *nfc = unorm2_getNFCInstance(&code);
    for (size_t at = 0; at < length;) {
        UChar32 character, mark;
        U8_NEXT_UNSAFE(text, at, character);
        size_t ahead = at;
        for (UChar32 composed = character; nfc && composed >= 0 && ahead < length;) {
            U8_NEXT_UNSAFE(text, ahead, mark);
            composed = unorm2_composePair(nfc, composed, mark);
            if (composed >= 0 && first_font_with(fonts, 0, (uint32_t)composed) < fonts->count) {
                character = composed;
                at = ahead;
            }
        }
        wishes[character] = WANTED;
    }
}

typedef struct charset_files {
    font_atlas *atlas;
    const char *path; /* of the one being read */
    int count;
    /* For each character, one past the end of the longest range that starts there. Marking whole
     * ranges as they come would let a file of many long ones take minutes. */
    uint32_t *ends;
} charset_files;

static void add_range(void *user, uint32_t first, uint32_t last)
{
    uint32_t *end = &((charset_files *)user)->ends[first];
    *end = last >= *end ? last + 1 : *end;
}

static bool include_charset(void *user, const char *name, cli_error *error);

static bool read_charset_file(charset_files *files, const char *path, cli_error *error)
{
    if (++files->count > MAX_CHARSET_FILES)
        return cli_fail(
            error, "%s: is past the limit of %d files in a character set; does one include itself?",
            path, MAX_CHARSET_FILES);
    const charset_sink sink = {add_range, include_charset, files};
    const char *including = files->path;
    cli_bytes text = {0};
    files->path = path;
    bool done = atlas_note_input(files->atlas, path, error) &&
                cli_read_data_file(path, NULL, MAX_CHARSET_SIZE, &text, error) &&
                (text.length == 0 ||
                 charset_parse(text.data, text.length, cli_input_name(path), &sink, error));
    files->path = including;
    free(text.data);
    return done;
}

/* A relative name starts from the folder of the file that gives it. */
static bool include_charset(void *user, const char *name, cli_error *error)
{
    charset_files *files = user;
    const char *slash = strrchr(files->path, '/');
    int folder = name[0] != '/' && slash ? (int)(slash + 1 - files->path) : 0;
    size_t size = (size_t)folder + strlen(name) + 1;
    char *path = malloc(size);
    if (path)
        snprintf(path, size, "%.*s%s", folder, files->path, name);
    bool done = path ? read_charset_file(files, strcmp(path, "-") == 0 ? "./-" : path, error)
                     : cli_out_of_memory(error);
    free(path);
    return done;
}

static bool wish_for_charset(font_atlas *atlas, unsigned char *wishes, const char *path,
                             cli_error *error)
{
    charset_files files = {atlas, .ends = calloc(LAST_CHARACTER + 1, sizeof *files.ends)};
    bool done = files.ends ? read_charset_file(&files, path, error) : cli_out_of_memory(error);
    for (uint32_t character = 0, end = 0; done && character <= LAST_CHARACTER; character++) {
        end = files.ends[character] > end ? files.ends[character] : end;
        if (character < end)
            wishes[character] = WANTED;
    }
    free(files.ends);
    return done;
}

bool atlas_read_wishes(font_atlas *atlas, const atlas_request *request, unsigned char *wishes,
                       cli_error *error)
{
    const char *unicodes =
        request->text || request->unicodes || request->charset_file ? request->unicodes : "20-7E";
    if ((unicodes && !wish_for_ranges(wishes, unicodes, error)) ||
        (request->charset_file && !wish_for_charset(atlas, wishes, request->charset_file, error)))
        return false;
    if (!request->text)
        return true;
    wish_for_text(wishes, &atlas->fonts, (const uint8_t *)request->text, request->length);
    return !charset_is_likely(request->text, request->length) ||
           cli_warn(error, "the text looks like a list of ranges, but only its own characters are "
                           "taken; give such a list to --charset FILE");
}
