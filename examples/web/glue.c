/* What the page calls: one open font, and functions of plain numbers. Those that can fail return a
 * message, or NULL. */
#include <burin/font.h>

#include <stdlib.h>

#define EXPORT __attribute__((visibility("default")))

static burin_font *font;
static void *font_bytes;

static const char *message_of(burin_status status)
{
    return status == BURIN_OK ? NULL : burin_status_message(status);
}

EXPORT void *allocate(size_t size)
{
    return calloc(size + 1, 1);
}

EXPORT void release(void *block)
{
    free(block);
}

/* Takes over `bytes`, which came from `allocate`. On a failure the font before it stays. */
EXPORT const char *open_font(void *bytes, size_t length)
{
    burin_font *opened;
    burin_status status = burin_font_open_memory(bytes, length, NULL, &opened);
    if (status != BURIN_OK) {
        free(bytes);
        return message_of(status);
    }
    burin_font_close(font);
    free(font_bytes);
    font = opened;
    font_bytes = bytes;
    return NULL;
}

EXPORT const char *kernel_name(void)
{
    return burin_kernel_name();
}

/* The family, the style, and then the name of each axis; NULL after the last. */
EXPORT const char *font_name(int index)
{
    const burin_font_info *info = burin_font_describe(font);
    const burin_font_axis *axis = burin_font_axis_at(font, index - 2);
    return index == 0 ? info->family : index == 1 ? info->style : axis ? axis->name : NULL;
}

/* The axis's minimum, value and maximum, for `which` from 0 to 2. */
EXPORT double axis_number(int index, int which)
{
    const burin_font_axis *axis = burin_font_axis_at(font, index);
    return which == 0 ? axis->minimum : which == 1 ? axis->value : axis->maximum;
}

EXPORT const char *move_axis(int index, double value)
{
    burin_variation variation = {burin_font_axis_at(font, index)->tag, value};
    burin_font *varied;
    burin_status status = burin_font_vary(font, &variation, 1, &varied);
    if (status == BURIN_OK) {
        burin_font_close(font);
        font = varied;
    }
    return message_of(status);
}

EXPORT uint32_t find_glyph(uint32_t character)
{
    return burin_font_find_glyph(font, character);
}

/* In ems. A glyph that has none fails again, with its message, when it is drawn. */
EXPORT double glyph_advance(uint32_t glyph)
{
    double advance = 0;
    burin_font_advance(font, glyph, &advance);
    return advance / burin_font_describe(font)->units_per_em;
}

static void add_spans(void *user, int y, const burin_span *spans, size_t count)
{
    const burin_bitmap *page = user;
    unsigned char *row = page->pixels + y * page->stride;
    for (const burin_span *span = spans; span < spans + count; span++) {
        for (int x = span->x; x < span->x + span->length; x++) {
            int sum = row[x] + span->coverage;
            row[x] = (unsigned char)(sum < 255 ? sum : 255);
        }
    }
}

/* Adds the glyph's coverage to a page of one byte a pixel, with its origin at (x, y). */
EXPORT const char *add_glyph(uint32_t glyph, double size, double x, double y,
                             bool resolves_overlaps, unsigned char *pixels, int width, int height)
{
    static burin_outline *outline;
    static burin_rasterizer *rasterizer;
    outline = outline ? outline : burin_outline_create();
    rasterizer = rasterizer ? rasterizer : burin_rasterizer_create();
    if (!outline || !rasterizer)
        return message_of(BURIN_ERROR_NO_MEMORY);

    burin_outline_set_overlaps(outline,
                               resolves_overlaps ? BURIN_OVERLAPS_RESOLVE : BURIN_OVERLAPS_IGNORE);
    burin_status status = burin_font_load_outline(font, glyph, outline);
    if (status != BURIN_OK)
        return message_of(status);
    double scale = size / burin_font_describe(font)->units_per_em;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){scale, 0, 0, -scale, x, y};
    burin_bitmap page = {pixels, width, height, width, BURIN_FORMAT_A8};
    burin_box clip = {0, 0, width, height};
    return message_of(burin_render_spans(rasterizer, outline, &options, &clip, add_spans, &page));
}
