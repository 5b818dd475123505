#include "shapes.h"

#include "outline/outline.h"

#include <stdio.h>

burin_outline *from_svg(const char *data)
{
    burin_outline *outline = burin_outline_create();
    assert_ok(burin_outline_add_svg_path(outline, data, strlen(data), NULL));
    assert_ok(burin_outline_finish(outline));
    return outline;
}

burin_outline *stroke_of(const burin_outline *source, const burin_stroke_options *options)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_add_stroke(outline, source, options);
    assert_ok(burin_outline_finish(outline));
    return outline;
}

burin_outline *emboldened(const burin_outline *source, const burin_embolden_options *options)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_add_emboldened(outline, source, options);
    assert_ok(burin_outline_finish(outline));
    return outline;
}

static burin_point grid_point(uint64_t *seed, double low, double high, double grid)
{
    burin_point p = random_point(seed, low, high);
    return grid > 0 ? xy(round(p.x / grid) * grid, round(p.y / grid) * grid) : p;
}

burin_outline *random_path(uint64_t *seed, int segments, double low, double high, double grid)
{
    burin_outline *outline = burin_outline_create();
    burin_point start = grid_point(seed, low, high, grid);
    burin_outline_move_to(outline, start.x, start.y);
    for (int n = 0; n < segments; n++) {
        segment s = {.degree = min_int(1 + random_below(seed, 4), 3)};
        for (int i = 1; i <= s.degree; i++)
            s.points[i] = grid_point(seed, low, high, grid);
        segment_set_end(&s, s.points[s.degree]);
        burin_outline_add_segment(outline, &s);
    }
    burin_outline_leave_open(outline);
    assert_ok(burin_outline_finish(outline));
    return outline;
}

static char svg[4096];

static void print_command(char letter, const burin_point *points, int count)
{
    size_t used = strlen(svg);
    require(used < sizeof svg - 100, "too long a path to print");
    svg[used++] = letter;
    svg[used] = '\0';
    for (int i = 0; i < count; i++)
        used += (size_t)sprintf(svg + used, "%s%g,%g", i ? " " : "", points[i].x + 0.0,
                                points[i].y + 0.0);
}

const char *svg_of(const burin_outline *outline)
{
    svg[0] = '\0';
    for (size_t k = 0; k < outline->contours.count; k++) {
        const contour *c = &outline->contours.items[k];
        print_command('M', &c->start, 1);
        for (size_t i = 0; i < contour_length(c); i++) {
            segment s = segment_at(outline_as_built(outline), c->first + i);
            print_command(" LQC"[s.degree], s.points + 1, s.degree);
        }
        if (!c->open)
            print_command('Z', NULL, 0);
    }
    return svg;
}

double area_as_built(const burin_outline *outline)
{
    double sum = 0;
    for (size_t i = 0; i < outline_as_built(outline).count; i++) {
        segment s = segment_at(outline_as_built(outline), i);
        double area;
        assert_ok(burin_curve_area(s.points, s.degree, &area));
        sum += area;
    }
    return sum;
}

double area_filled(const burin_outline *outline)
{
    burin_outline *silhouette = burin_outline_create();
    burin_outline_add_silhouette(silhouette, outline, NULL);
    assert_ok(silhouette->error);
    double area = area_as_built(silhouette);
    burin_outline_destroy(silhouette);
    return area;
}

unsigned char *render_square(const burin_outline *outline, int side)
{
    burin_bitmap bitmap = {malloc((size_t)side * side), side, side, side, BURIN_FORMAT_A8};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_render(rasterizer, outline, NULL, &bitmap));
    burin_rasterizer_destroy(rasterizer);
    return bitmap.pixels;
}
