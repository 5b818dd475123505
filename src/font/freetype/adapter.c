/* <burin/freetype.h> */
#include <burin/freetype.h>

#include "base/options.h"
#include "font/freetype/face.h"
#include "render/bitmap.h"

struct burin_freetype_renderer {
    burin_allocator allocator;
    burin_outline *outline;
    burin_rasterizer *rasterizer;
    ARRAY(unsigned char) pixels;
};

/* How FreeType lays out the bitmap of a render mode. */
typedef struct mode_layout {
    burin_format format;
    FT_Pixel_Mode pixel_mode;
    ptrdiff_t row_alignment;
} mode_layout;

/* In the order of FT_Render_Mode: normal, light, mono, LCD, vertical LCD and SDF. */
static const mode_layout layouts[] = {
    {BURIN_FORMAT_A8, FT_PIXEL_MODE_GRAY, 1},        {BURIN_FORMAT_A8, FT_PIXEL_MODE_GRAY, 1},
    {BURIN_FORMAT_A1, FT_PIXEL_MODE_MONO, 2},        {BURIN_FORMAT_LCD_RGB, FT_PIXEL_MODE_LCD, 4},
    {BURIN_FORMAT_LCD_VRGB, FT_PIXEL_MODE_LCD_V, 1}, {BURIN_FORMAT_SDF, FT_PIXEL_MODE_GRAY, 1},
};

burin_status burin_freetype_load_outline(const FT_Outline *source, burin_outline *outline)
{
    bool even_odd = source->flags & FT_OUTLINE_EVEN_ODD_FILL;
    burin_outline_clear(outline);
    burin_outline_set_fill_rule(outline, even_odd ? BURIN_FILL_EVEN_ODD : BURIN_FILL_NONZERO);
    glyph_points points = {.outline = outline};
    burin_status status = burin_freetype_copy_points(source, 1.0 / 64, &points);
    return clear_if_failed(outline, points_finish(&points, status));
}

burin_freetype_renderer *burin_freetype_renderer_create(void)
{
    return burin_freetype_renderer_create_with(NULL);
}

burin_freetype_renderer *burin_freetype_renderer_create_with(const burin_allocator *allocator)
{
    burin_allocator chosen = memory_allocator(allocator);
    burin_freetype_renderer *renderer = memory_new(&chosen, sizeof *renderer);
    if (!renderer)
        return NULL;
    renderer->allocator = chosen;
    renderer->outline = burin_outline_create_with(&chosen);
    renderer->rasterizer = burin_rasterizer_create_with(&chosen);
    if (renderer->outline && renderer->rasterizer)
        return renderer;
    burin_freetype_renderer_destroy(renderer);
    return NULL;
}

void burin_freetype_renderer_destroy(burin_freetype_renderer *renderer)
{
    if (!renderer)
        return;
    burin_allocator allocator = renderer->allocator;
    burin_outline_destroy(renderer->outline);
    burin_rasterizer_destroy(renderer->rasterizer);
    array_free(&allocator, &renderer->pixels);
    memory_free(&allocator, renderer, sizeof *renderer);
}

/* FreeType gives each colour of a vertical LCD pixel a row of its own. `spare` holds one row. */
static void separate_subpixel_rows(const burin_bitmap *bitmap, unsigned char *spare)
{
    for (int y = 0; y < bitmap->height; y++) {
        unsigned char *row = bitmap_row(bitmap, y);
        memcpy(spare, row, (size_t)bitmap->stride);
        for (int i = 0; i < 3 * bitmap->width; i++)
            row[i % 3 * bitmap->width + i / 3] = spare[i];
    }
}

static burin_status draw(burin_freetype_renderer *renderer, const burin_render_options *options,
                         const mode_layout *layout, burin_bitmap *bitmap)
{
    if (bitmap->width == 0 || bitmap->height == 0)
        return BURIN_OK;
    if (bitmap->width > BURIN_MAX_BITMAP_SIDE || bitmap->height > BURIN_MAX_BITMAP_SIDE)
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    ptrdiff_t used = burin_format_stride(bitmap->format, bitmap->width);
    bitmap->stride = (used + layout->row_alignment - 1) & -layout->row_alignment;
    uint64_t size = (uint64_t)bitmap->stride * ((uint64_t)bitmap->height + 1);
    if (size != (size_t)size || !array_reserve(&renderer->allocator, &renderer->pixels, size))
        return BURIN_ERROR_NO_MEMORY;
    bitmap->pixels = renderer->pixels.items;
    if (bitmap->stride > used)
        memset(bitmap->pixels, 0, size);
    burin_status status = burin_render(renderer->rasterizer, renderer->outline, options, bitmap);
    if (status == BURIN_OK && layout->pixel_mode == FT_PIXEL_MODE_LCD_V)
        separate_subpixel_rows(bitmap, bitmap_row(bitmap, bitmap->height));
    return status;
}

/* FreeType frees only the buffers that it made, and a slot with an outline has none. */
static void fill_slot(FT_GlyphSlot slot, burin_box box, const burin_bitmap *bitmap,
                      FT_Pixel_Mode pixel_mode)
{
    int across = pixel_mode == FT_PIXEL_MODE_LCD ? 3 : 1;
    int down = pixel_mode == FT_PIXEL_MODE_LCD_V ? 3 : 1;
    slot->format = FT_GLYPH_FORMAT_BITMAP;
    slot->bitmap_left = box.x;
    slot->bitmap_top = -box.y;
    slot->bitmap = (FT_Bitmap){
        .rows = (unsigned)(box.height * down),
        .width = (unsigned)(box.width * across),
        .pitch = (int)bitmap->stride / down,
        .buffer = bitmap->pixels,
        .num_grays = 256,
        .pixel_mode = (unsigned char)pixel_mode,
    };
}

burin_status burin_freetype_render_glyph(burin_freetype_renderer *renderer, FT_GlyphSlot slot,
                                         FT_Render_Mode mode, const burin_render_options *options)
{
    if ((size_t)mode >= sizeof layouts / sizeof *layouts)
        return BURIN_ERROR_ARGUMENT;
    if (slot->format != FT_GLYPH_FORMAT_OUTLINE)
        return slot->format == FT_GLYPH_FORMAT_BITMAP ? BURIN_OK : BURIN_ERROR_NO_OUTLINE;
    const mode_layout *layout = &layouts[mode];
    burin_render_options placed = BURIN_RENDER_OPTIONS_INIT;
    burin_status status =
        options_read(&placed, sizeof placed, SIZE_THROUGH(burin_render_options, spread), options);
    placed.transform =
        burin_transform_then(&(burin_transform){.xx = 1, .yy = -1}, &placed.transform);

    burin_box box;
    if (status == BURIN_OK)
        status = burin_freetype_load_outline(&slot->outline, renderer->outline);
    if (status == BURIN_OK)
        status = burin_render_bounds(renderer->outline, &placed, layout->format, &box);
    if (status != BURIN_OK)
        return status;
    placed.transform.dx -= box.x;
    placed.transform.dy -= box.y;
    burin_bitmap bitmap = {.width = box.width, .height = box.height, .format = layout->format};
    status = draw(renderer, &placed, layout, &bitmap);
    if (status == BURIN_OK)
        fill_slot(slot, box, &bitmap, layout->pixel_mode);
    return status;
}
