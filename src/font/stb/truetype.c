/* TrueType glyphs. stb sees only simple ones, since it scales a component twice. */
#include "font/stb/face.h"

enum {
    ON_CURVE = 0x1,
    X_IS_BYTE = 0x2,
    REPEATS = 0x8,
    X_IS_SAME = 0x10,
    MAX_POINTS = 65536
};

burin_status burin_stb_open_truetype(const burin_font *font, stb_font *state)
{
    const glyf_tables *tables = &font->glyf;
    size_t offset_size = tables->long_offsets ? 4 : 2;
    if (tables->loca.length / offset_size <= font->info.glyph_count)
        return BURIN_ERROR_FONT_DAMAGED;
    const unsigned char *file = font->file->bytes.data;
    state->info.data = (unsigned char *)file;
    state->info.loca = (int)(tables->loca.data - file);
    state->info.glyf = tables->glyf.data ? (int)(tables->glyf.data - file) : 0;
    state->info.indexToLocFormat = tables->long_offsets;
    return BURIN_OK;
}

/* For y, shift the flags down by one. */
static size_t coordinate_size(uint32_t flags)
{
    if (flags & X_IS_BYTE)
        return 1;
    return flags & X_IS_SAME ? 0 : 2;
}

/* After the header come each contour's last point, the instructions, run-length coded flags and
 * the coordinates. All must be within the data. */
static burin_status check_simple_glyph(byte_slice data, size_t contour_count)
{
    size_t at = GLYF_HEADER_SIZE + 2 * contour_count;
    at += 2 + read_u16(data, at);
    size_t point = 0, coordinates = 0;
    uint32_t flags = 0, repeats = 0;
    for (size_t contour = 0; contour < contour_count; contour++) {
        size_t first = point, last = read_u16(data, GLYF_HEADER_SIZE + 2 * contour);
        if (last < first)
            return BURIN_ERROR_GLYPH_DAMAGED;
        for (; point <= last; point++) {
            if (repeats > 0) {
                repeats--;
            } else {
                flags = read_u8(data, at++);
                repeats = flags & REPEATS ? read_u8(data, at++) : 0;
            }
            coordinates += coordinate_size(flags) + coordinate_size(flags >> 1);
        }
        if (!slice_holds(data, at, coordinates))
            return BURIN_ERROR_GLYPH_DAMAGED;
        /* stb would join a lone control point to the next contour. */
        if (first == last && !(flags & ON_CURVE))
            return BURIN_ERROR_LOADER_GLYPH;
    }
    return BURIN_OK;
}

static burin_status draw_simple(const burin_font *font, uint32_t glyph, byte_slice data,
                                const burin_transform *transform, size_t *budget,
                                burin_outline *outline)
{
    size_t contour_count = read_u16(data, 0);
    if (contour_count == 0)
        return BURIN_OK;
    size_t point_count = read_u16(data, GLYF_HEADER_SIZE + 2 * (contour_count - 1)) + 1;
    if (point_count > *budget)
        return BURIN_ERROR_GLYPH_DAMAGED;
    *budget -= point_count;
    burin_status status = check_simple_glyph(data, contour_count);
    if (status != BURIN_OK)
        return status;
    const stb_font *state = font->state;
    stbtt_vertex *vertices;
    int count = stbtt__GetGlyphShapeTT(&state->info, (int)glyph, &vertices);
    if (!vertices)
        return BURIN_ERROR_NO_MEMORY;
    burin_stb_draw_vertices(vertices, count, transform, outline);
    stbtt_FreeShape(&state->info, vertices);
    return BURIN_OK;
}

/* `budget` is how many more points a composite may unfold into. */
static burin_status draw_glyph(const burin_font *font, uint32_t glyph,
                               const burin_transform *transform, size_t *budget,
                               burin_outline *outline)
{
    size_t length = glyf_offset(&font->glyf, glyph + 1) - glyf_offset(&font->glyf, glyph);
    byte_slice data = slice_part(glyf_onward(&font->glyf, glyph), 0, length);
    if (glyph >= font->info.glyph_count || (length > 0 && data.length < GLYF_HEADER_SIZE))
        return BURIN_ERROR_GLYPH_DAMAGED;
    if (!glyf_is_composite(data))
        return draw_simple(font, glyph, data, transform, budget, outline);

    byte_slice records = slice_from(data, GLYF_HEADER_SIZE);
    burin_status status = BURIN_OK;
    while (records.data && status == BURIN_OK) {
        glyf_component component;
        if (!burin_glyf_next_component(&records, &component))
            return BURIN_ERROR_GLYPH_DAMAGED;
        if (component.matches_points)
            return BURIN_ERROR_LOADER_GLYPH;
        burin_transform placed = burin_transform_then(&component.transform, transform);
        status = draw_glyph(font, component.glyph, &placed, budget, outline);
    }
    return status;
}

/* A glyph is drawn so that the left of its stored box falls on its left side bearing. */
static int origin_shift(const burin_font *font, uint32_t glyph)
{
    const stb_font *state = font->state;
    size_t count = state->advance_count;
    size_t bearing_at = glyph < count ? 4 * glyph + 2 : 4 * count + 2 * (glyph - count);
    byte_slice data = glyf_onward(&font->glyf, glyph);
    int shift = read_i16(state->hmtx, bearing_at) - read_i16(data, 2);

    byte_slice records = slice_from(data, GLYF_HEADER_SIZE);
    glyf_component component;
    while (glyf_is_composite(data) && burin_glyf_next_component(&records, &component)) {
        if (component.gives_metrics)
            shift = origin_shift(font, component.glyph);
    }
    return shift;
}

burin_status burin_stb_draw_truetype(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    burin_status status = burin_glyf_check_nesting(&font->glyf, glyph, NULL);
    if (status != BURIN_OK)
        return status;
    burin_transform transform = BURIN_TRANSFORM_IDENTITY;
    transform.dx = origin_shift(font, glyph);
    size_t budget = MAX_POINTS;
    return draw_glyph(font, glyph, &transform, &budget, outline);
}
