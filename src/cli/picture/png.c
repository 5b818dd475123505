/* PNG in the narrowest colour type that is exact. */
#include "cli/picture/deflate.h"
#include "cli/picture/rows.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#define METRES_PER_INCH 0.0254

enum {
    PALETTE_LIMIT = 256,
    SLOT_BITS = 10,
    SMALL_PICTURE = 1 << 16 /* bytes: a few words, in which few glyphs come twice */
};

/* The colours that a picture uses, as far as they decide its colour type. */
typedef struct census {
    bool has_hue, has_alpha;
    int count; /* stops at PALETTE_LIMIT + 1 */
    burin_color colors[PALETTE_LIMIT];
    uint16_t slots[1 << SLOT_BITS]; /* a hash table of indexes into `colors`, plus 1 */
} census;

static uint16_t *slot_for(census *seen, burin_color color)
{
    uint32_t key;
    memcpy(&key, &color, sizeof key);
    uint32_t at = key * 2654435761U >> (32 - SLOT_BITS);
    while (seen->slots[at] && memcmp(&seen->colors[seen->slots[at] - 1], &color, sizeof color) != 0)
        at = (at + 1) % (1 << SLOT_BITS);
    return &seen->slots[at];
}

static void count_color(census *seen, burin_color color)
{
    seen->has_hue |= color.red != color.green || color.red != color.blue;
    seen->has_alpha |= color.alpha != 255;
    if (seen->count > PALETTE_LIMIT)
        return;
    uint16_t *slot = slot_for(seen, color);
    if (!*slot && ++seen->count <= PALETTE_LIMIT) {
        seen->colors[seen->count - 1] = color;
        *slot = (uint16_t)seen->count;
    }
}

static bool take_census(cli_rows *rows, census *seen, cli_error *error)
{
    for (int i = 0; i < rows->palette_size; i++)
        count_color(seen, rows->palette[i]);
    const cli_picture *picture = rows->picture;
    if (cli_is_multichannel(picture->bitmap.format)) { /* a shader wants every channel, always */
        *seen = (census){true, picture->bitmap.format == BURIN_FORMAT_MTSDF,
                         .count = PALETTE_LIMIT + 1};
        return true;
    }
    for (int y = 0; rows->palette_size == 0 && y < picture->bitmap.height; y++) {
        if (seen->count > PALETTE_LIMIT && seen->has_hue && (seen->has_alpha || picture->is_opaque))
            break;
        const unsigned char *row = cli_row(rows, y, error);
        if (!row)
            return false;
        for (int x = 0; x < picture->bitmap.width; x++)
            count_color(seen, cli_row_color(rows, row, x));
    }
    return true;
}

typedef struct encoder {
    cli_rows rows;
    census seen;
    int color_type, depth;
    bool is_negative; /* plain black on white, which needs no table */
    cli_deflater *deflater;
    cli_output *output;
    cli_error *error;
} encoder;

static void choose_type(encoder *e)
{
    const census *seen = &e->seen;
    bool is_gray = !seen->has_hue && !seen->has_alpha;
    e->depth = e->rows.palette_size == 2 ? 1 : 8;
    e->is_negative = true;
    for (int i = 0; i < e->rows.palette_size; i++)
        e->is_negative &= e->rows.palette[i].red == 255 - (e->depth == 1 ? 255 * i : i);
    /* One bit of grey is black or white, and nothing between. */
    if (e->depth == 1)
        is_gray &= abs(e->rows.palette[0].red - e->rows.palette[1].red) == 255;
    if (is_gray)
        e->color_type = PNG_COLOR_TYPE_GRAY;
    else if (seen->count <= PALETTE_LIMIT)
        e->color_type = PNG_COLOR_TYPE_PALETTE;
    else
        e->color_type = (seen->has_hue ? PNG_COLOR_MASK_COLOR : 0) |
                        (seen->has_alpha ? PNG_COLOR_MASK_ALPHA : 0);
}

static void set_palette(const encoder *e, png_structp png, png_infop info)
{
    const burin_color *colors = e->rows.palette_size ? e->rows.palette : e->seen.colors;
    int count = e->rows.palette_size ? e->rows.palette_size : e->seen.count;
    png_color opaque[PALETTE_LIMIT];
    png_byte alphas[PALETTE_LIMIT];
    for (int i = 0; i < count; i++) {
        opaque[i] = (png_color){colors[i].red, colors[i].green, colors[i].blue};
        alphas[i] = colors[i].alpha;
    }
    png_set_PLTE(png, info, opaque, count);
    if (e->seen.has_alpha)
        png_set_tRNS(png, info, alphas, count, NULL);
}

static void pack_colors(encoder *e, const unsigned char *row, unsigned char *out)
{
    for (int x = 0; x < e->rows.band.width; x++) {
        burin_color color = cli_row_color(&e->rows, row, x);
        if (e->color_type == PNG_COLOR_TYPE_PALETTE) {
            *out++ = (unsigned char)(*slot_for(&e->seen, color) - 1);
            continue;
        }
        *out++ = color.red;
        if (e->seen.has_hue) {
            *out++ = color.green;
            *out++ = color.blue;
        }
        if (e->seen.has_alpha)
            *out++ = color.alpha;
    }
}

static void complement(const unsigned char *row, unsigned char *out, size_t size)
{
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= size; i += sizeof word) {
        memcpy(&word, row + i, sizeof word);
        word = ~word;
        memcpy(out + i, &word, sizeof word);
    }
    for (; i < size; i++)
        out[i] = (unsigned char)~row[i];
}

static void pack_row(encoder *e, const unsigned char *row, unsigned char *out, size_t size)
{
    const burin_color *palette = e->rows.palette;
    if (e->rows.palette_size == 0) {
        pack_colors(e, row, out);
    } else if (e->color_type == PNG_COLOR_TYPE_GRAY && e->is_negative) {
        complement(row, out, size);
    } else if (e->color_type == PNG_COLOR_TYPE_GRAY && e->depth == 8) {
        for (size_t i = 0; i < size; i++)
            out[i] = palette[row[i]].red;
    } else {
        memcpy(out, row, size);
    }
}

static void on_error(png_structp png, png_const_charp message)
{
    encoder *e = png_get_error_ptr(png);
    if (cli_output_check(e->output, e->error))
        cli_set_error(e->error, false, "%s: %s", e->output->name, message);
    png_longjmp(png, 1);
}

static void write_data(void *png, const unsigned char *bytes, size_t length)
{
    png_write_chunk(png, (png_const_bytep) "IDAT", bytes, length);
}

/* libpng would compress on one thread, and that is most of the time that a large picture takes. */
static bool write_rows(encoder *e, png_structp png, size_t row_size)
{
    const cli_picture *picture = e->rows.picture;
    /* Where little repeats, looking only for runs halves the time, for a file 6% larger. */
    bool repeats_little =
        picture->is_fine_grained || row_size * (size_t)picture->bitmap.height <= SMALL_PICTURE;
    bool runs_only = repeats_little && e->rows.palette_size == PALETTE_LIMIT;
    e->deflater = cli_deflater_create(1 + row_size, (size_t)picture->bitmap.height, runs_only,
                                      !picture->is_one_of_many, write_data, png);
    bool has_memory = e->deflater != NULL;
    for (int y = 0; has_memory && y < picture->bitmap.height; y++) {
        const unsigned char *row = cli_row(&e->rows, y, e->error);
        if (!row)
            return false;
        unsigned char *out = cli_deflater_row(e->deflater);
        /* Glyphs repeat, and filters would hide that from the compressor. */
        out[0] = PNG_FILTER_VALUE_NONE;
        pack_row(e, row, out + 1, row_size);
        has_memory = cli_deflater_advance(e->deflater);
    }
    return has_memory || cli_out_of_memory(e->error);
}

/* Inlined beside setjmp, its variables could be clobbered. */
__attribute__((noinline)) static bool write_file(encoder *e, png_structp png, png_infop info)
{
    const burin_bitmap *size = &e->rows.picture->bitmap;
    png_init_io(png, e->output->file);
    png_set_IHDR(png, info, (png_uint_32)size->width, (png_uint_32)size->height, e->depth,
                 e->color_type, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    if (e->color_type == PNG_COLOR_TYPE_PALETTE)
        set_palette(e, png, info);
    png_uint_32 per_metre = (png_uint_32)(e->rows.picture->dpi / METRES_PER_INCH + 0.5);
    if (per_metre > 0)
        png_set_pHYs(png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
    png_write_info(png, info);
    if (!write_rows(e, png, png_get_rowbytes(png, info)))
        return false;
    png_write_chunk(png, (png_const_bytep) "IEND", NULL, 0);
    return true;
}

static bool write_or_catch(encoder *e, png_structp png, png_infop info)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    return write_file(e, png, info);
}

static bool encode(encoder *e)
{
    choose_type(e);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, e, on_error, NULL);
    png_infop info = png_create_info_struct(png);
    bool done = info ? write_or_catch(e, png, info) : cli_out_of_memory(e->error);
    png_destroy_write_struct(&png, &info);
    cli_deflater_destroy(e->deflater);
    return done;
}

bool cli_write_png(const cli_picture *picture, cli_output *output, cli_error *error)
{
    encoder e = {.output = output, .error = error};
    bool done = cli_rows_open(&e.rows, picture, error) && take_census(&e.rows, &e.seen, error) &&
                encode(&e);
    cli_rows_close(&e.rows);
    return done;
}
