#include "accuracy/sample_path.h"

#include "outline/outline.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

sample_path sample_path_empty(int side)
{
    return (sample_path){.options = BURIN_RENDER_OPTIONS_INIT, .side = side, .as_points_too = true};
}

void sample_path_add(sample_path *f, step s)
{
    if (f->count == 0)
        s.degree = MOVE;
    if (f->count < SAMPLE_PATH_STEPS)
        f->steps[f->count++] = s;
}

/* The step that retraces steps[i]. */
static step backwards(const step *steps, int i)
{
    step s = steps[i];
    s.to = steps[i - 1].to;
    if (s.degree == 3) {
        s.controls[0] = steps[i].controls[1];
        s.controls[1] = steps[i].controls[0];
    }
    return s;
}

void sample_path_repeat(sample_path *f, int first, int end, const burin_transform *transform,
                        bool reversed)
{
    for (int i = 0; i < end - first; i++) {
        step s = f->steps[first + i];
        if (reversed)
            s = i == 0 ? (step){MOVE, .to = f->steps[end - 1].to} : backwards(f->steps, end - i);
        s.to = burin_transform_point(transform, s.to);
        for (int k = 0; k < 2; k++)
            s.controls[k] = burin_transform_point(transform, s.controls[k]);
        sample_path_add(f, s);
    }
}

static int take_bits(uint64_t *bits, int count)
{
    int taken = (int)(*bits & ((1U << count) - 1));
    *bits >>= count;
    return taken;
}

/* Its controls stand off the chord by eighths of its length; a cubic's on opposite sides. */
static step bulging(burin_point from, burin_point to, int degree, int eighths)
{
    burin_point bulge = point_scale((burin_point){from.y - to.y, to.x - from.x}, eighths / 8.0);
    return (step){degree,
                  to,
                  {point_add(point_lerp(from, to, 0.5), bulge),
                   point_sub(point_lerp(from, to, 0.75), bulge)}};
}

void sample_path_add_blob(sample_path *f, uint64_t bits)
{
    static const burin_point compass[8] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                           {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    static const double slips[4] = {0, 0, 0x1p-14, -0x1p-20};
    burin_point centre = {7 + take_bits(&bits, 3), 7};
    centre.y += take_bits(&bits, 3);
    centre.x += slips[take_bits(&bits, 2)];
    int radius = take_bits(&bits, 3), turn = take_bits(&bits, 1) ? 1 : 7;
    int degree = max_int(take_bits(&bits, 2), 1), skipped = take_bits(&bits, 8);

    burin_point corners[8];
    int count = 0;
    for (int i = 0; i < 8; i++) {
        int reach = radius + take_bits(&bits, 2) / 3;
        if (!(skipped >> i & 1))
            corners[count++] = point_add(centre, point_scale(compass[i * turn % 8], reach));
    }
    if (count > 0)
        sample_path_add(f, (step){MOVE, .to = corners[0]});
    for (int i = 0; i < count; i++)
        sample_path_add(
            f, bulging(corners[i], corners[(i + 1) % count], degree, take_bits(&bits, 3) - 4));
}

void sample_path_trace(const sample_path *f, burin_outline *outline)
{
    burin_outline_set_fill_rule(outline, f->rule);
    for (const step *s = f->steps; s < f->steps + f->count; s++) {
        const burin_point *c = s->controls;
        if (s->degree == MOVE)
            burin_outline_move_to(outline, s->to.x, s->to.y);
        else if (s->degree == 1)
            burin_outline_line_to(outline, s->to.x, s->to.y);
        else if (s->degree == 2)
            burin_outline_quad_to(outline, c[0].x, c[0].y, s->to.x, s->to.y);
        else
            burin_outline_cubic_to(outline, c[0].x, c[0].y, c[1].x, c[1].y, s->to.x, s->to.y);
    }
}

void sample_path_print(const sample_path *f)
{
    const burin_transform *t = &f->options.transform;
    fprintf(
        stderr,
        "%s, flattener %d, %d px square, transform {%.17g, %.17g, %.17g, %.17g, %.17g, %.17g}\n",
        f->rule == BURIN_FILL_EVEN_ODD ? "even-odd" : "non-zero", f->options.flattener, f->side,
        t->xx, t->xy, t->yx, t->yy, t->dx, t->dy);
    for (const step *s = f->steps; s < f->steps + f->count; s++) {
        fputc("MLQC"[s->degree], stderr);
        for (int k = 0; k < s->degree - 1; k++)
            fprintf(stderr, "%.17g %.17g ", s->controls[k].x, s->controls[k].y);
        fprintf(stderr, "%.17g %.17g", s->to.x, s->to.y);
    }
    fputc('\n', stderr);
}

static void insist(burin_status status)
{
    if (status != BURIN_OK) {
        fprintf(stderr, "cannot render: %s\n", burin_status_message(status));
        abort();
    }
}

void measure_render(const burin_outline *outline, const burin_render_options *options, int width,
                    int height, coverage_error *error)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    unsigned char *pixels = malloc((size_t)width * (size_t)height);
    insist(rasterizer && pixels ? BURIN_OK : BURIN_ERROR_NO_MEMORY);
    burin_bitmap bitmap = {pixels, width, height, width, BURIN_FORMAT_A8};
    insist(burin_render(rasterizer, outline, options, &bitmap));
    double *truth = reference_coverage(outline, &options->transform, width, height);
    coverage_error_add(error, &bitmap, truth);
    free(truth);
    free(pixels);
    burin_rasterizer_destroy(rasterizer);
}

/* As burin_outline_finish gives an outline that was built in doubles to the quick way. */
static float_segment_array as_floats(const burin_outline *outline)
{
    segment_list built = outline_as_built(outline);
    burin_rect box = burin_segments_bounds(built);
    burin_point corner = {0, 0}, scale = {1, 1};
    if (!outline->built_in_floats && box.x_min < box.x_max && box.y_min < box.y_max) {
        corner = (burin_point){box.x_min, box.y_min};
        scale = (burin_point){1 / (box.x_max - box.x_min), 1 / (box.y_max - box.y_min)};
    }
    float_segment_array floats = {calloc(built.count + 1, sizeof(float_segment)), built.count, 0};
    if (!floats.items)
        abort();
    for (size_t i = 0; i < built.count; i++) {
        segment s = segment_at(built, i);
        floats.items[i] = segment_narrowed(&s, corner, scale);
    }
    return floats;
}

local_verdict local_verdict_on(const burin_outline *outline)
{
    static census_kernel *const census_kernels[] = KERNEL_TABLE(burin_take_census);
    float_segment_array floats = as_floats(outline), found[2] = {{0}, {0}};
    int32_t *room = calloc(census_room(floats.count), sizeof *room);
    insist(room ? BURIN_OK : BURIN_ERROR_NO_MEMORY);
    segment_census census;
    float_outline shape = {&floats, &outline->contours, outline->fill_rule, &census};
    local_verdict verdicts[2] = {LOCAL_UNSURE, LOCAL_UNSURE};
    for (int isa = 0; isa <= (int)burin_isa_supported(); isa++) {
        int k = isa > 0;
        census_kernels[isa](&floats, room, &census);
        verdicts[k] = burin_overlap_resolve_locally((burin_isa)isa, &outline->allocator, &shape,
                                                    outline->built_in_floats ? &found[k] : NULL);
        size_t size = found[0].count * sizeof(float_segment);
        if (verdicts[k] != verdicts[0] || found[k].count != found[0].count ||
            (size > 0 && memcmp(found[k].items, found[0].items, size) != 0)) {
            fprintf(stderr, "kernel %d resolves overlaps unlike portable C\n", isa);
            abort();
        }
    }
    free(room);
    free(floats.items);
    array_free(&outline->allocator, &found[0]);
    array_free(&outline->allocator, &found[1]);
    return verdicts[0];
}

burin_status sample_path_load(const sample_path *f, burin_outline *outline)
{
    burin_point_arrays points;
    insist(burin_outline_reserve_points(outline, (size_t)3 * SAMPLE_PATH_STEPS, &points));
    size_t count = 0;
    for (const step *s = f->steps; s < f->steps + f->count; s++) {
        for (int k = 0; k < max_int(s->degree, 1); k++, count++) {
            bool is_control = k < s->degree - 1;
            points.x[count] = (float)(is_control ? s->controls[k].x : s->to.x);
            points.y[count] = (float)(is_control ? s->controls[k].y : s->to.y);
            points.kinds[count] = !is_control      ? BURIN_POINT_ON_CURVE
                                  : s->degree == 2 ? BURIN_POINT_QUAD_CONTROL
                                                   : BURIN_POINT_CUBIC_CONTROL;
        }
        if (s + 1 == f->steps + f->count || s[1].degree == MOVE)
            points.kinds[count - 1] |= BURIN_POINT_LAST;
    }
    burin_outline_set_fill_rule(outline, f->rule);
    return burin_outline_finish_points(outline, count);
}

static void measure_path(const sample_path *f, const burin_outline *outline, burin_status status,
                         coverage_error *error)
{
    if (status == BURIN_OK) {
        local_verdict_on(outline);
        measure_render(outline, &f->options, f->side, f->side, error);
    } else {
        error->worst = 1000;
    }
}

coverage_error sample_path_error(const sample_path *f)
{
    burin_outline *outline = burin_outline_create();
    insist(outline ? BURIN_OK : BURIN_ERROR_NO_MEMORY);
    sample_path_trace(f, outline);
    coverage_error error = {0};
    measure_path(f, outline, burin_outline_finish(outline), &error);
    if (f->as_points_too)
        measure_path(f, outline, sample_path_load(f, outline), &error);
    burin_outline_destroy(outline);
    return error;
}

static sample_path without(const sample_path *f, int first, int count)
{
    sample_path less = *f;
    less.count = 0;
    for (int i = 0; i < f->count; i++)
        if (i < first || i >= first + count)
            sample_path_add(&less, f->steps[i]);
    return less;
}

static sample_path shrunk(sample_path f)
{
    for (int run = f.count / 2; run > 0; run--) {
        for (int first = f.count - run; first >= 0; first--) {
            sample_path less = without(&f, first, run);
            if (less.count < f.count && sample_path_error(&less).worst > WORST_PIXEL)
                f = less;
        }
    }
    return f;
}

bool sample_path_is_exact(const sample_path *f)
{
    if (sample_path_error(f).worst <= WORST_PIXEL)
        return true;
    sample_path least = shrunk(*f);
    coverage_error error = sample_path_error(&least);
    fprintf(stderr, "pixel (%d, %d) is %.2f levels off: ", error.worst_x, error.worst_y,
            error.worst);
    sample_path_print(&least);
    return false;
}
