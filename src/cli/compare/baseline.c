#include "cli/compare/baseline.h"

#include "cli/compare/json.h"
#include "cli/font/tag.h"

#include <burin/burin.h>

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define FORMAT_NAME "burin-baseline"

static const char hex_digits[] = "0123456789abcdef";

bool size_list_holds(const size_list *sizes, double size)
{
    for (int i = 0; i < sizes->count; i++) {
        if (sizes->items[i] == size)
            return true;
    }
    return false;
}

/* Pixels are bytes in hexadecimal. Most of a glyph is empty or solid, so 00 and ff are each
 * followed by a byte that says how many more of the same there are. */
static bool starts_run(int level)
{
    return level == 0 || level == 255;
}

static char *put_byte(char *at, int byte)
{
    *at++ = hex_digits[byte >> 4];
    *at++ = hex_digits[byte & 15];
    return at;
}

static size_t area_of(const glyph_image *image)
{
    return (size_t)image->box.width * (size_t)image->box.height;
}

static json_t *encode_pixels(const glyph_image *image)
{
    size_t area = area_of(image);
    char *text = malloc(4 * area + 1), *at = text;
    if (!text)
        return NULL;
    for (size_t i = 0; i < area;) {
        int level = image->pixels[i++], more = 0;
        at = put_byte(at, level);
        if (!starts_run(level))
            continue;
        for (; i < area && more < 255 && image->pixels[i] == level; i++)
            more++;
        at = put_byte(at, more);
    }
    json_t *string = json_stringn(text, (size_t)(at - text));
    free(text);
    return string;
}

/* -1 if there is none. */
static int take_byte(const char **text)
{
    int byte = 0;
    for (int i = 0; i < 2; i++) {
        const char *digit = **text ? strchr(hex_digits, *(*text)++) : NULL;
        if (!digit)
            return -1;
        byte = byte << 4 | (int)(digit - hex_digits);
    }
    return byte;
}

static bool decode_pixels(const char *text, glyph_image *image)
{
    size_t area = area_of(image);
    for (size_t i = 0; i < area;) {
        int level = take_byte(&text);
        int more = starts_run(level) ? take_byte(&text) : 0;
        if (level < 0 || more < 0 || (size_t)more >= area - i)
            return false;
        memset(image->pixels + i, level, (size_t)more + 1);
        i += (size_t)more + 1;
    }
    return *text == '\0';
}

bool baseline_write_header(FILE *file, const burin_font *font, const size_list *sizes,
                           size_t records, cli_error *error)
{
    json_t *list = json_array();
    for (int i = 0; i < sizes->count; i++)
        list = with_item(list, json_real(sizes->items[i]));
    return write_json(file,
                      json_pack("{ss si ss so so sI}", "format", FORMAT_NAME, "version",
                                BASELINE_VERSION, "burin", burin_version(), "font",
                                describe_font(font), "sizes", list, "records", (json_int_t)records),
                      JSON_COMPACT, error);
}

bool baseline_write_record(FILE *file, const glyph_key *key, double size, const glyph_image *image,
                           cli_error *error)
{
    burin_box box = image->box;
    json_t *drawn = json_pack("{s[iiii] so}", "box", box.x, box.y, box.width, box.height, "pixels",
                              encode_pixels(image));
    return write_json(file, with_members(describe_glyph(key, size), drawn), JSON_COMPACT, error);
}

static bool refuse(const baseline_reader *reader, const char *cause, cli_error *error)
{
    return cli_fail(error, "%s: line %zu: %s; make it again with --save", reader->path,
                    reader->line, cause);
}

static json_t *read_line(baseline_reader *reader, cli_error *error)
{
    reader->line++;
    json_error_t problem;
    json_t *value = json_loadf(reader->file, JSON_DISABLE_EOF_CHECK, &problem);
    if (ferror(reader->file))
        cli_fail(error, "%s: %s", reader->path, strerror(errno));
    else if (!value)
        refuse(reader, feof(reader->file) ? "the file ends too soon" : problem.text, error);
    return value;
}

static bool unpack_sizes(const json_t *list, size_list *sizes)
{
    size_t count = json_array_size(list);
    for (size_t i = 0; i < count && i < MAX_SIZES; i++) {
        double size = json_number_value(json_array_get(list, i));
        if (size < 1 || size > BURIN_MAX_FONT_SIZE)
            return false;
        sizes->items[sizes->count++] = size;
    }
    return count > 0 && count <= MAX_SIZES;
}

static bool unpack_header(baseline_reader *reader, json_t *header, cli_error *error)
{
    const char *format;
    json_int_t version, records;
    json_t *sizes;
    if (json_unpack(header, "{ss sI}", "format", &format, "version", &version) != 0 ||
        strcmp(format, FORMAT_NAME) != 0 || version < 1)
        return refuse(reader, "not a baseline", error);
    if (version > BASELINE_VERSION)
        return cli_fail(error, "%s: a baseline of version %lld, which needs a later Burin",
                        reader->path, version);
    if (json_unpack(header, "{so sI}", "sizes", &sizes, "records", &records) != 0 || records < 0 ||
        !unpack_sizes(sizes, &reader->sizes))
        return refuse(reader, "bad sizes or count of records", error);
    reader->records = (size_t)records;
    return true;
}

bool baseline_read_header(baseline_reader *reader, cli_error *error)
{
    json_t *header = read_line(reader, error);
    bool done = header && unpack_header(reader, header, error);
    json_decref(header);
    return done;
}

static bool all_within(const json_int_t *values, int count, json_int_t low, json_int_t high)
{
    for (int i = 0; i < count; i++) {
        if (values[i] < low || values[i] > high)
            return false;
    }
    return true;
}

static bool unpack_record(const baseline_reader *reader, json_t *record, glyph_key *key,
                          double *size, glyph_image *image, cli_error *error)
{
    json_error_t problem;
    json_int_t id, character, box[4];
    const char *name, *pixels;
    if (json_unpack_ex(record, &problem, 0, "{sI sI ss sF s[IIII!] ss}", "glyph", &id, "character",
                       &character, "name", &name, "size", size, "box", &box[0], &box[1], &box[2],
                       &box[3], "pixels", &pixels) != 0)
        return refuse(reader, problem.text, error);
    if (!all_within(&id, 1, 0, UINT32_MAX) || !all_within(&character, 1, 0, LAST_CHARACTER) ||
        !all_within(box, 2, -GLYPH_IMAGE_REACH, GLYPH_IMAGE_REACH) ||
        !all_within(box + 2, 2, 0, GLYPH_IMAGE_REACH) || !size_list_holds(&reader->sizes, *size))
        return refuse(reader, "a number is out of range", error);

    *key = (glyph_key){.id = (uint32_t)id, .character = (uint32_t)character};
    for (size_t i = 0; name[i] && i + 1 < sizeof key->name; i++)
        key->name[i] = cli_printable(name[i]);
    burin_box place = {(int)box[0], (int)box[1], (int)box[2], (int)box[3]};
    return cli_check(glyph_image_reset(image, place), reader->path, error) &&
           (decode_pixels(pixels, image) || refuse(reader, "the pixels do not fit the box", error));
}

bool baseline_read_record(baseline_reader *reader, glyph_key *key, double *size, glyph_image *image,
                          cli_error *error)
{
    json_t *record = read_line(reader, error);
    bool done = record && unpack_record(reader, record, key, size, image, error);
    json_decref(record);
    return done;
}

bool baseline_read_end(baseline_reader *reader, cli_error *error)
{
    char more;
    reader->line++;
    return fscanf(reader->file, " %c", &more) == EOF ||
           refuse(reader, "more records than the header counts", error);
}
