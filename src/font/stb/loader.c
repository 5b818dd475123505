#include "font/stb/face.h"

#include "base/geometry.h"

enum {
    KERN_HORIZONTAL = 0x1,
    KERN_OVERRIDE = 0x8,
    KERN_HEADER_SIZE = 14,
    KERN_PAIR_SIZE = 6
};

static burin_status open_font(burin_font *font)
{
    bool truetype = font->glyf.loca.data;
    if (!truetype && !burin_sfnt_table(font, "CFF ").data)
        return BURIN_ERROR_LOADER_FORMAT;
    stb_font *state = burin_font_keep(font, sizeof *state);
    if (!state)
        return BURIN_ERROR_NO_MEMORY;
    font->state = state;
    state->info.userdata = &font->allocator;
    state->info.numGlyphs = (int)font->info.glyph_count;
    state->hmtx = burin_sfnt_table(font, "hmtx");
    state->kern = burin_sfnt_table(font, "kern");
    state->advance_count = read_u16(burin_sfnt_table(font, "hhea"), 34);
    if (state->advance_count == 0 || !state->hmtx.data)
        return BURIN_ERROR_FONT_DAMAGED;
    burin_stb_choose_cmap(font, state);
    return truetype ? burin_stb_open_truetype(font, state) : burin_stb_open_cff(font, state);
}

static burin_status advance(const burin_font *font, uint32_t glyph, double *result)
{
    const stb_font *state = font->state;
    size_t index = glyph < state->advance_count ? glyph : state->advance_count - 1;
    *result = read_u16(state->hmtx, 4 * index);
    return BURIN_OK;
}

/* A subtable is its version, length, coverage and pair count, then pairs of glyphs with a shift. */
static double kerning(const burin_font *font, uint32_t left, uint32_t right)
{
    const stb_font *state = font->state;
    byte_slice subtable = slice_from(state->kern, 4);
    uint32_t key = left << 16 | right;
    int total = 0;
    for (uint32_t count = read_u16(state->kern, 2); count > 0 && subtable.data; count--) {
        uint32_t coverage = read_u16(subtable, 4);
        byte_slice pair = slice_search(slice_from(subtable, KERN_HEADER_SIZE),
                                       read_u16(subtable, 6), KERN_PAIR_SIZE, 4, key);
        if ((coverage & ~(uint32_t)KERN_OVERRIDE) == KERN_HORIZONTAL && read_u32(pair, 0) == key)
            total = (coverage & KERN_OVERRIDE ? 0 : total) + read_i16(pair, 4);
        subtable = slice_from(subtable, read_u16(subtable, 2));
    }
    return total;
}

static burin_point place(const burin_transform *transform, int x, int y)
{
    return point_transform(transform, (burin_point){x, y});
}

/* A contour starts at its first segment, so that a lone point makes none. */
void burin_stb_draw_vertices(const stbtt_vertex *vertices, int count,
                             const burin_transform *transform, burin_outline *outline)
{
    burin_point start = place(transform, 0, 0);
    bool started = false;
    for (int i = 0; i < count; i++) {
        const stbtt_vertex *vertex = &vertices[i];
        burin_point to = place(transform, vertex->x, vertex->y);
        if (vertex->type == STBTT_vmove) {
            start = to;
            started = false;
            continue;
        }
        if (!started && vertex->type == STBTT_vline && point_equal(to, start))
            continue;
        if (!started)
            burin_outline_move_to(outline, start.x, start.y);
        started = true;
        if (vertex->type == STBTT_vline) {
            burin_outline_line_to(outline, to.x, to.y);
            continue;
        }
        burin_point control = place(transform, vertex->cx, vertex->cy);
        if (vertex->type == STBTT_vcurve) {
            burin_outline_quad_to(outline, control.x, control.y, to.x, to.y);
        } else {
            burin_point second = place(transform, vertex->cx1, vertex->cy1);
            burin_outline_cubic_to(outline, control.x, control.y, second.x, second.y, to.x, to.y);
        }
    }
}

static burin_status draw(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    return font->glyf.loca.data ? burin_stb_draw_truetype(font, glyph, outline)
                                : burin_stb_draw_cff(font, glyph, outline);
}

const font_loader burin_stb_loader = {
    .id = BURIN_LOADER_STB,
    .open = open_font,
    .find_glyph = burin_stb_find_glyph,
    .advance = advance,
    .kerning = kerning,
    .draw = draw,
};
