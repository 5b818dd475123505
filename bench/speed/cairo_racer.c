#include "cairo_racer.h"

#include "base/geometry.h"
#include "common/check.h"

#include <cairo.h>
#include <string.h>

struct cairo_racer {
    cairo_t **contexts; /* one a glyph, with its path and a surface of its size */
    size_t count;
    unsigned char *pixels; /* shared by the surfaces */
};

static void move_to(void *context, burin_point to)
{
    cairo_move_to(context, to.x, to.y);
}

static void line_to(void *context, burin_point to)
{
    cairo_line_to(context, to.x, to.y);
}

static void cubic_to(void *context, burin_point first, burin_point second, burin_point to)
{
    cairo_curve_to(context, first.x, first.y, second.x, second.y, to.x, to.y);
}

static void quad_to(void *context, burin_point control, burin_point to)
{
    burin_point from;
    cairo_get_current_point(context, &from.x, &from.y);
    cubic_to(context, point_lerp(from, control, 2.0 / 3), point_lerp(to, control, 2.0 / 3), to);
}

static void end(void *context, bool closed)
{
    (void)closed;
    cairo_close_path(context);
}

static int stride_of(const bench_glyph *glyph)
{
    return cairo_format_stride_for_width(CAIRO_FORMAT_A8, glyph->width);
}

static cairo_t *context_with_path(const bench_glyph *glyph, unsigned char *pixels)
{
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        pixels, CAIRO_FORMAT_A8, glyph->width, glyph->height, stride_of(glyph));
    cairo_t *context = cairo_create(surface);
    cairo_surface_destroy(surface);

    const burin_transform *t = &glyph->transform;
    const burin_pen pen = {move_to, line_to, quad_to, cubic_to, end};
    cairo_set_matrix(context, &(cairo_matrix_t){t->xx, t->yx, t->xy, t->yy, t->dx, t->dy});
    check_status(burin_outline_walk(glyph->outline, &pen, context), "walk");
    cairo_identity_matrix(context);
    check(cairo_status(context) == CAIRO_STATUS_SUCCESS, "Cairo", "a call failed");
    return context;
}

cairo_racer *cairo_racer_create(const glyph_set *set)
{
    int largest = 0;
    for (size_t i = 0; i < set->count; i++)
        largest = max_int(largest, stride_of(&set->glyphs[i]) * set->glyphs[i].height);
    cairo_racer *r = allocate(1, sizeof *r);
    *r = (cairo_racer){allocate(set->count, sizeof(cairo_t *)), set->count,
                       allocate((size_t)largest, 1)};
    for (size_t i = 0; i < set->count; i++)
        r->contexts[i] = context_with_path(&set->glyphs[i], r->pixels);
    return r;
}

void cairo_racer_destroy(cairo_racer *r)
{
    for (size_t i = 0; i < r->count; i++)
        cairo_destroy(r->contexts[i]);
    free(r->contexts);
    free(r->pixels);
    free(r);
}

void race_cairo(void *user)
{
    const cairo_racer *r = user;
    for (size_t i = 0; i < r->count; i++) {
        cairo_surface_t *surface = cairo_get_target(r->contexts[i]);
        memset(r->pixels, 0,
               (size_t)cairo_image_surface_get_stride(surface) *
                   (size_t)cairo_image_surface_get_height(surface));
        cairo_fill_preserve(r->contexts[i]);
    }
}
