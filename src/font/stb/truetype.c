/* TrueType glyphs. stb sees only simple ones, since it scales a component twice. */
#include "font/stb/face.h"

/* stb would join such a point to the next contour. */
static bool has_lone_control(const glyph_points *points)
{
    const unsigned char *kinds = points->arrays.kinds;
    for (size_t i = 0; i < points->count; i++) {
        if (kinds[i] == BURIN_POINT_LAST && (i == 0 || kinds[i - 1] & BURIN_POINT_LAST))
            return true;
    }
    return false;
}

static burin_status draw_stb_simple(const burin_font *font, uint32_t glyph,
                                    const burin_transform *transform, burin_outline *outline)
{
    const unsigned char *file = font->file->bytes.data;
    stbtt_fontinfo info = {
        .userdata = (void *)&font->allocator,
        .data = (unsigned char *)file,
        .numGlyphs = (int)font->info.glyph_count,
        .loca = (int)(font->glyf.loca.data - file),
        .glyf = (int)(font->glyf.glyf.data - file),
        .indexToLocFormat = font->glyf.long_offsets,
    };
    stbtt_vertex *vertices;
    int count = stbtt_GetGlyphShape(&info, (int)glyph, &vertices);
    if (!vertices)
        return BURIN_ERROR_NO_MEMORY;
    burin_stb_draw_vertices(vertices, count, transform, outline);
    stbtt_FreeShape(&info, vertices);
    return BURIN_OK;
}

static burin_status draw_stb_glyph(const burin_font *font, uint32_t glyph,
                                   const burin_transform *transform, burin_outline *outline)
{
    byte_slice data = glyf_data(&font->glyf, glyph);
    if (!glyf_is_composite(data))
        return read_u16(data, 0) ? draw_stb_simple(font, glyph, transform, outline) : BURIN_OK;

    byte_slice records = slice_from(data, GLYF_HEADER_SIZE);
    burin_status status = BURIN_OK;
    glyf_component component;
    while (status == BURIN_OK && burin_glyf_next_component(&records, &component)) {
        if (component.matches_points)
            return BURIN_ERROR_LOADER_GLYPH;
        burin_transform own = glyf_placement(&component);
        burin_transform placed = burin_transform_then(&own, transform);
        status = draw_stb_glyph(font, component.glyph, &placed, outline);
    }
    return status;
}

burin_status burin_stb_draw_truetype(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    glyph_points points = {.outline = outline};
    float origin;
    burin_status status = burin_glyf_decode(font, glyph, &points, &origin);
    if (status != BURIN_OK)
        return status;
    if (has_lone_control(&points))
        return BURIN_ERROR_LOADER_GLYPH;
    return draw_stb_glyph(font, glyph, &(burin_transform){1, 0, 0, 1, -origin, 0}, outline);
}
