#include "font/stb/face.h"

#include "base/geometry.h"

static burin_point place_stb_point(const burin_transform *transform, int x, int y)
{
    return point_transform(transform, (burin_point){x, y});
}

/* A contour starts at its first segment, so that a lone point makes none. */
void burin_stb_draw_vertices(const stbtt_vertex *vertices, int count,
                             const burin_transform *transform, burin_outline *outline)
{
    burin_point start = place_stb_point(transform, 0, 0);
    bool started = false;
    for (int i = 0; i < count; i++) {
        const stbtt_vertex *vertex = &vertices[i];
        burin_point to = place_stb_point(transform, vertex->x, vertex->y);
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
        burin_point control = place_stb_point(transform, vertex->cx, vertex->cy);
        if (vertex->type == STBTT_vcurve) {
            burin_outline_quad_to(outline, control.x, control.y, to.x, to.y);
        } else {
            burin_point second = place_stb_point(transform, vertex->cx1, vertex->cy1);
            burin_outline_cubic_to(outline, control.x, control.y, second.x, second.y, to.x, to.y);
        }
    }
}

static burin_status draw_with_stb(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    burin_status status = font->glyf.loca.data ? burin_stb_draw_truetype(font, glyph, outline)
                                               : burin_stb_draw_cff(font, glyph, outline);
    return status == BURIN_OK ? burin_outline_finish(outline) : status;
}

const font_loader burin_stb_loader = {
    .id = BURIN_LOADER_STB,
    .find_glyph = burin_cmap_find,
    .advance = burin_hmtx_advance,
    .kerning = burin_kern_pair,
    .draw = draw_with_stb,
};
