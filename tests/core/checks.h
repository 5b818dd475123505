/* What the core's tests share. */
#ifndef BURIN_TESTS_CORE_CHECKS_H
#define BURIN_TESTS_CORE_CHECKS_H

#include <burin/burin.h>

#include "reference/reference.h"
#include "render/shapes.h"

static const burin_transform identity = BURIN_TRANSFORM_IDENTITY;

static inline burin_render_options options_for(burin_transform transform)
{
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = transform;
    return options;
}

static inline burin_bitmap coverage_in(burin_rasterizer *rasterizer, const burin_outline *outline,
                                       burin_transform transform, burin_box box)
{
    burin_render_options options = options_for(transform);
    return rendered(rasterizer, outline, &options, BURIN_FORMAT_A8, box);
}

static inline double *truth_in(const burin_outline *outline, burin_transform transform,
                               burin_box box)
{
    transform.dx -= box.x;
    transform.dy -= box.y;
    return reference_coverage(outline, &transform, box.width, box.height);
}

/* Within `box`, `outline` is drawn within 2 levels of what `model` truly covers. Returns the true
 * ink. */
static inline double assert_drawn_as(burin_rasterizer *rasterizer, const burin_outline *outline,
                                     const burin_outline *model, burin_transform transform,
                                     burin_box box)
{
    burin_bitmap mask = coverage_in(rasterizer, outline, transform, box);
    double *truth = truth_in(model, transform, box);
    coverage_error error = {0};
    coverage_error_add(&error, &mask, truth);
    double ink = 0;
    for (int i = 0; i < box.width * box.height; i++)
        ink += truth[i];
    free(truth);
    free_bitmap(&mask);
    require(error.worst <= 2, "wrong by %.2f levels at %d, %d", error.worst, box.x + error.worst_x,
            box.y + error.worst_y);
    return ink;
}

/* Four quadratics, whose area is 10/3 r². */
static inline void add_blob(burin_outline *outline, double x, double y, double r)
{
    burin_outline_move_to(outline, x + r, y);
    burin_outline_quad_to(outline, x + r, y + r, x, y + r);
    burin_outline_quad_to(outline, x - r, y + r, x - r, y);
    burin_outline_quad_to(outline, x - r, y - r, x, y - r);
    burin_outline_quad_to(outline, x + r, y - r, x + r, y);
}

static inline burin_outline *blob(double x, double y, double r)
{
    burin_outline *outline = burin_outline_create();
    add_blob(outline, x, y, r);
    assert_ok(burin_outline_finish(outline));
    return outline;
}

/* Counts the calls of a pen. */
static inline void count_point(void *calls, burin_point to)
{
    (void)to;
    ++*(size_t *)calls;
}

static inline void count_end(void *calls, bool closed)
{
    (void)closed;
    ++*(size_t *)calls;
}

static const burin_pen counting_pen = {count_point, count_point, NULL, NULL, count_end};

#endif
