#include "common/stb.h"

#include "common/check.h"

#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#define STBTT_assert(condition) ((void)0)
#include <stb_truetype.h>

/* What stbtt_MakeGlyphBitmap passes. */
#define FLATNESS 0.35F

/* With no vertices yet, it only counts them and finds how far they reach. */
typedef struct writer {
    stb_shape shape;
    double reach;
} writer;

static short coordinate(writer *w, double value)
{
    w->reach = fmax(w->reach, fabs(value));
    return (short)lround(value * w->shape.steps_per_unit);
}

static void put(writer *w, unsigned char type, burin_point first, burin_point second,
                burin_point to)
{
    stbtt_vertex vertex = {.type = type};
    vertex.cx = coordinate(w, first.x);
    vertex.cy = coordinate(w, first.y);
    vertex.cx1 = coordinate(w, second.x);
    vertex.cy1 = coordinate(w, second.y);
    vertex.x = coordinate(w, to.x);
    vertex.y = coordinate(w, to.y);
    if (w->shape.vertices)
        ((stbtt_vertex *)w->shape.vertices)[w->shape.count] = vertex;
    w->shape.count++;
}

static void put_move(void *user, burin_point to)
{
    put(user, STBTT_vmove, to, to, to);
}

static void put_line(void *user, burin_point to)
{
    put(user, STBTT_vline, to, to, to);
}

static void put_quad(void *user, burin_point control, burin_point to)
{
    put(user, STBTT_vcurve, control, control, to);
}

static void put_cubic(void *user, burin_point control1, burin_point control2, burin_point to)
{
    put(user, STBTT_vcubic, control1, control2, to);
}

static void put_nothing(void *user, bool closed)
{
    (void)user, (void)closed;
}

stb_shape stb_shape_of(const burin_outline *outline)
{
    static const burin_pen pen = {put_move, put_line, put_quad, put_cubic, put_nothing};
    writer w = {.reach = 1};
    check_status(burin_outline_walk(outline, &pen, &w), "outline");
    w.shape = (stb_shape){allocate((size_t)w.shape.count, sizeof(stbtt_vertex)), 0,
                          exp2(floor(log2(INT16_MAX / w.reach)))};
    check_status(burin_outline_walk(outline, &pen, &w), "outline");
    return w.shape;
}

void stb_shape_draw(const stb_shape *shape, const burin_transform *transform,
                    const burin_bitmap *bitmap)
{
    stbtt__bitmap target = {bitmap->width, bitmap->height, (int)bitmap->stride, bitmap->pixels};
    float scale = (float)(transform->xx / shape->steps_per_unit);
    stbtt_Rasterize(&target, FLATNESS, shape->vertices, shape->count, scale, scale,
                    (float)transform->dx, (float)transform->dy, 0, 0, 1, NULL);
}
