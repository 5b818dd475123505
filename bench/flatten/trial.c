#include "trial.h"

#include "common/check.h"

#include "curve/polygon.h"
#include "flatten/flatten.h"
#include "outline/outline.h"
#include "path/tangent.h"

#define POINTS_A_LINE 4
#define COARSE_STEPS 16
#define REFINEMENTS 7

const char *const method_names[METHOD_COUNT] = {"subdivision", "forward", "Horner"};

/* Packs the curves from `first` up to `end` of the boundary, in the outline's own coordinates. */
static size_t pack(workload *w, packed_segments *packed, const burin_outline *outline, size_t first,
                   size_t end)
{
    burin_point origin = outline->packed.origin, unit = outline->packed.unit;
    float_segment_array curves = {allocate(end - first, sizeof(float_segment)), 0, end - first};
    for (size_t i = first; i < end; i++) {
        segment s = segment_at(outline->boundary, i);
        if (s.degree > 1)
            curves.items[curves.count++] =
                segment_narrowed(&s, origin, (burin_point){1 / unit.x, 1 / unit.y});
    }
    static census_kernel *const census_kernels[] = KERNEL_TABLE(burin_take_census);
    static pack_kernel *const pack_kernels[] = KERNEL_TABLE(burin_pack_segments);
    int32_t *room = allocate(census_room(curves.count), sizeof *room);
    segment_census census;
    census_kernels[0](&curves, room, &census);
    census.hull = (burin_rect){0};
    check(pack_kernels[0](packed, &w->allocator, curves.items, &census), "packing",
          "out of memory");
    free(room);
    free(curves.items);
    return curves.count;
}

void workload_open(workload *w, const bench_font *font)
{
    *w = (workload){.set = glyph_set_open(font, BENCH_GLYPHS),
                    .allocator = memory_allocator(NULL),
                    .rasterizer = burin_rasterizer_create(),
                    .lines.allocator = &w->allocator};
    check(w->rasterizer != NULL, "the rasterizer", "out of memory");
    w->curves = allocate(w->set.count, sizeof *w->curves);
    for (size_t g = 0; g < w->set.count; g++) {
        const burin_outline *outline = w->set.glyphs[g].outline;
        w->curve_count += pack(w, &w->curves[g], outline, 0, outline->boundary.count);
    }
}

void workload_close(workload *w)
{
    for (size_t g = 0; g < w->set.count; g++)
        array_free(&w->allocator, &w->curves[g].coordinates);
    free(w->curves);
    burin_lines_free(&w->lines);
    burin_rasterizer_destroy(w->rasterizer);
    glyph_set_close(&w->set);
}

/* One method at one tolerance. */
typedef struct runner {
    workload *workload;
    flatten_kernel *kernel;
    flatten_plan plan;
    burin_render_options options;
} runner;

static runner runner_for(workload *w, const trial *t)
{
    runner r = {w, flatten_kernel_for(burin_isa_chosen()), {0}, BURIN_RENDER_OPTIONS_INIT};
    burin_flatten_options options = BURIN_FLATTEN_OPTIONS_INIT;
    options.flattener = r.options.flattener = t->method;
    options.tolerance = r.options.tolerance = t->tolerance;
    check_status(plan_flattening(&options, &r.plan), "the tolerance");
    return r;
}

/* Leaves the lines in the workload. */
static void flatten(const runner *r, const bench_glyph *glyph, const packed_segments *curves)
{
    placement place;
    check_status(outline_place(glyph->outline, &glyph->transform, &place), "a glyph");
    r->workload->lines.count = 0;
    check(r->kernel(curves, &place.from_packed, &r->plan, &r->workload->lines), "flattening",
          "out of memory");
}

/* A cubic in power form, with points at equal steps along it. */
typedef struct true_curve {
    burin_point power[4];
    burin_point coarse[COARSE_STEPS + 1];
} true_curve;

static burin_point true_point(const true_curve *curve, double t)
{
    const burin_point *a = curve->power;
    t = clamp_double(t, 0, 1);
    return (burin_point){((a[3].x * t + a[2].x) * t + a[1].x) * t + a[0].x,
                         ((a[3].y * t + a[2].y) * t + a[1].y) * t + a[0].y};
}

static true_curve true_curve_of(const segment *s, const burin_transform *transform)
{
    true_curve curve = {0};
    segment placed = segment_transformed(s, transform);
    burin_curve_to_power(placed.points, placed.degree, curve.power);
    for (int i = 0; i <= COARSE_STEPS; i++)
        curve.coarse[i] = true_point(&curve, (double)i / COARSE_STEPS);
    return curve;
}

static double distance_squared(burin_point a, burin_point b)
{
    return point_dot(point_sub(a, b), point_sub(a, b));
}

/* Closes in on the nearest point until the curve about it is as good as straight. */
static double distance_to_curve(const true_curve *curve, burin_point p)
{
    double t = 0;
    double least = INFINITY;
    for (int i = 0; i <= COARSE_STEPS; i++) {
        double distance = distance_squared(curve->coarse[i], p);
        t = distance < least ? (double)i / COARSE_STEPS : t;
        least = min_double(distance, least);
    }
    double step = 1.0 / COARSE_STEPS;
    for (int i = 0; i < REFINEMENTS; i++) {
        step /= 2;
        double before = distance_squared(true_point(curve, t - step), p);
        double after = distance_squared(true_point(curve, t + step), p);
        double nearer = min_double(before, after);
        t = clamp_double(t + (nearer < least) * copysign(step, before - after), 0, 1);
        least = min_double(nearer, least);
    }
    return distance_to_line(p, true_point(curve, t - step), true_point(curve, t + step));
}

/* Adds to the trial's sums, and returns the length of the lines. */
static double measure_lines(const line_list *lines, const true_curve *curve, trial *t)
{
    double total = 0;
    for (size_t i = 0; i < lines->count; i++) {
        line l = lines_get(lines, i);
        burin_point from = point_scale((burin_point){l.x0, l.y0}, 1.0 / SUBPIXELS);
        burin_point to = point_scale((burin_point){l.x1, l.y1}, 1.0 / SUBPIXELS);
        double length = point_length(point_sub(to, from));
        for (int k = 0; k < POINTS_A_LINE; k++) {
            double distance =
                distance_to_curve(curve, point_lerp(from, to, (double)k / POINTS_A_LINE));
            t->greatest = max_double(t->greatest, distance);
            t->mean += distance * length / POINTS_A_LINE;
        }
        total += length;
    }
    return total;
}

/* A kernel mixes the lines of all its curves, so here it gets one curve at a time. Lanes do not
 * affect each other, so the lines are the same. */
void trial_measure(workload *w, trial *t)
{
    runner r = runner_for(w, t);
    packed_segments one = {0};
    double length = 0;
    t->lines = t->greatest = t->mean = 0;
    for (size_t g = 0; g < w->set.count; g++) {
        const bench_glyph *glyph = &w->set.glyphs[g];
        flatten(&r, glyph, &w->curves[g]);
        t->lines += (double)w->lines.count;
        for (size_t i = 0; g % MEASURED_GLYPH_STRIDE == 0 && i < glyph->outline->boundary.count;
             i++) {
            if (pack(w, &one, glyph->outline, i, i + 1) == 0)
                continue;
            segment s = segment_at(glyph->outline->boundary, i);
            flatten(&r, glyph, &one);
            true_curve curve = true_curve_of(&s, &glyph->transform);
            length += measure_lines(&w->lines, &curve, t);
        }
    }
    t->lines /= (double)w->curve_count;
    t->mean /= length;
    array_free(&w->allocator, &one.coordinates);
}

static void flatten_slice(void *runners, int contender, size_t first, size_t end)
{
    const runner *r = (const runner *)runners + contender;
    const workload *w = r->workload;
    for (size_t g = first; g < end; g++)
        flatten(r, &w->set.glyphs[g], &w->curves[g]);
}

static void draw_slice(void *runners, int contender, size_t first, size_t end)
{
    runner *r = (runner *)runners + contender;
    const workload *w = r->workload;
    for (size_t g = first; g < end; g++)
        draw_with_burin(&w->set, &w->set.glyphs[g], w->rasterizer, &r->options);
}

void trials_time_flattening(workload *w, trial (*trials)[METHOD_COUNT], int rows)
{
    runner runners[MOST_PAIRED];
    int count = rows * METHOD_COUNT;
    check(count <= MOST_PAIRED, "timing", "too many trials");
    for (int i = 0; i < count; i++)
        runners[i] = runner_for(w, &trials[i / METHOD_COUNT][i % METHOD_COUNT]);
    paired_times times = time_paired(flatten_slice, runners, count, w->set.count);
    for (int i = 0; i < count; i++) {
        trial *t = &trials[i / METHOD_COUNT][i % METHOD_COUNT];
        t->curve_ns = paired_seconds(&times, i).median * 1e9 / (double)w->curve_count;
        t->flattening = paired_ratio(&times, i, i - i % METHOD_COUNT);
    }
}

void trials_time_drawing(workload *w, trial trials[METHOD_COUNT])
{
    runner runners[METHOD_COUNT];
    for (int m = 0; m < METHOD_COUNT; m++)
        runners[m] = runner_for(w, &trials[m]);
    paired_times times = time_paired(draw_slice, runners, METHOD_COUNT, w->set.count);
    for (int m = 0; m < METHOD_COUNT; m++)
        trials[m].drawing = paired_ratio(&times, m, 0);
}
