/* The parts of colour glyphs: kinds, layers and pictures. */
#include "font/color/color.h"

#include "base/options.h"
#include "font/color/colr.h"
#include "render/bitmap.h"

enum {
    SVG_RECORD_SIZE = 12 /* first glyph, last glyph, document */
};

static bool has_svg(byte_slice svg, uint32_t glyph)
{
    byte_slice list = slice_from(svg, read_u32(svg, 2));
    byte_slice record =
        slice_search(slice_from(list, 2), read_u16(list, 0), SVG_RECORD_SIZE, 2, glyph);
    return record.data && glyph <= read_u16(record, 2);
}

burin_status burin_font_read_picture(const burin_font *font, uint32_t glyph, double size,
                                     burin_glyph_picture *picture, picture_reader reader,
                                     void *user)
{
    if (!font->has_pictures)
        return BURIN_ERROR_ARGUMENT;
    if (!font->loader->picture)
        return BURIN_ERROR_LOADER_FORMAT;
    return font->loader->picture(font, glyph, size, picture, reader, user);
}

/* A picture that memory did not suffice to look at is still one: loading it reports the lack. */
static bool has_picture(const burin_font *font, uint32_t glyph)
{
    burin_glyph_picture picture;
    return burin_font_read_picture(font, glyph, 1, &picture, NULL, NULL) != BURIN_ERROR_ARGUMENT;
}

burin_glyph_kind burin_font_glyph_kind(const burin_font *font, uint32_t glyph)
{
    if (!font->info.has_color || glyph >= font->info.glyph_count)
        return BURIN_GLYPH_OUTLINE;
    if (burin_font_layer_count(font, glyph) > 0)
        return BURIN_GLYPH_LAYERS;
    if (has_picture(font, glyph))
        return BURIN_GLYPH_PICTURE;
    if (burin_colr_root_paint(font, glyph).data)
        return BURIN_GLYPH_COLR_V1;
    return has_svg(font->svg, glyph) ? BURIN_GLYPH_SVG : BURIN_GLYPH_OUTLINE;
}

bool burin_glyph_kind_has_color(burin_glyph_kind kind)
{
    return kind == BURIN_GLYPH_LAYERS || kind == BURIN_GLYPH_PICTURE || kind == BURIN_GLYPH_COLR_V1;
}

int burin_font_layer_count(const burin_font *font, uint32_t glyph)
{
    if (glyph >= font->info.glyph_count)
        return 0;
    return (int)(burin_colr_layers(font, glyph).length / COLR_LAYER_SIZE);
}

burin_status burin_font_read_colors(const burin_font *font, const burin_color_options *given,
                                    burin_color_options *colors)
{
    *colors = (burin_color_options)BURIN_COLOR_OPTIONS_INIT;
    burin_status status =
        options_read(colors, sizeof *colors, SIZE_THROUGH(burin_color_options, foreground), given);
    if (!colors->allocator || !colors->allocator->resize)
        colors->allocator = &font->allocator;
    if (status != BURIN_OK || colors->palette == 0)
        return status;
    bool known = colors->palette > 0 && colors->palette < font->info.palette_count;
    return known ? BURIN_OK : BURIN_ERROR_NO_PALETTE;
}

burin_status burin_font_layer_at(const burin_font *font, uint32_t glyph, int index,
                                 const burin_color_options *colors, burin_glyph_layer *layer)
{
    if (glyph >= font->info.glyph_count)
        return BURIN_ERROR_NO_GLYPH;
    burin_color_options options;
    burin_status status = burin_font_read_colors(font, colors, &options);
    if (status != BURIN_OK)
        return status;
    byte_slice records = burin_colr_layers(font, glyph);
    if (index < 0 || (size_t)index >= records.length / COLR_LAYER_SIZE)
        return BURIN_ERROR_ARGUMENT;

    byte_slice record = slice_from(records, (size_t)index * COLR_LAYER_SIZE);
    size_t entry = read_u16(record, 2);
    layer->glyph = read_u16(record, 0);
    layer->is_foreground = colr_is_foreground(entry);
    bool is_sound = burin_colr_color(font, &options, entry, &layer->color) &&
                    layer->glyph < font->info.glyph_count;
    return is_sound ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED;
}

static burin_status copy_picture(void *user, const burin_bitmap *pixels)
{
    const burin_bitmap *bitmap = user;
    if (bitmap->width != pixels->width || bitmap->height != pixels->height)
        return BURIN_ERROR_BITMAP;
    burin_status status = burin_font_clear_colors(bitmap);
    return status == BURIN_OK ? burin_composite(bitmap, pixels, 0, 0, NULL) : status;
}

burin_status burin_font_load_picture(const burin_font *font, uint32_t glyph, double size,
                                     burin_glyph_picture *picture, const burin_bitmap *bitmap)
{
    if (glyph >= font->info.glyph_count)
        return BURIN_ERROR_NO_GLYPH;
    burin_status status = burin_font_check_size(size);
    if (status != BURIN_OK)
        return status;
    return burin_font_read_picture(font, glyph, size, picture, bitmap ? copy_picture : NULL,
                                   (void *)bitmap);
}

burin_status burin_font_clear_colors(const burin_bitmap *bitmap)
{
    if (!format_is_image(bitmap->format))
        return BURIN_ERROR_BITMAP;
    return burin_fill(bitmap, NULL, (burin_color){0, 0, 0, 0});
}
