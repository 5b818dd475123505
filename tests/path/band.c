#include "band.h"

#include "outline/outline.h"
#include "path/tangent.h"

/* Squares that the band's edge may cross are quartered down to this side. Each then counts by its
 * distance, as if that edge were straight. */
#define FINEST (1.0 / 64)

static void add_curve(chords *all, const segment *s, double tolerance)
{
    double flatness;
    assert_ok(burin_curve_flatness(s->points, s->degree, &flatness));
    int steps = 1 + (int)sqrt(flatness / tolerance);
    burin_point to = segment_start(s);
    for (int i = 1; i <= steps; i++) {
        burin_point from = to;
        to = i < steps ? point_at(s->points, s->degree, (double)i / steps) : segment_end(s);
        chords_add(all, from, to);
    }
}

chords chords_of(const burin_outline *outline, double tolerance)
{
    chords all = {0};
    for (size_t k = 0; k < outline->contours.count; k++) {
        const contour *c = &outline->contours.items[k];
        if (c->count == 0)
            chords_add(&all, c->start, c->start);
        for (size_t i = 0; i < contour_length(c); i++) {
            segment s = segment_at(outline_as_built(outline), c->first + i);
            add_curve(&all, &s, tolerance);
        }
    }
    return all;
}

static double side_of(const band *b, burin_point p)
{
    return b->contours && chords_winding(b->contours, p) ? -1 : 1;
}

/* How far a distance is inside the band. */
static double depth_in(const band *b, double distance)
{
    return min_double(distance - b->low, b->high - distance);
}

/* The band's area in a square. `sign` is that of distances there, or 0 if it is not yet known. */
static double band_area(band b, burin_point centre, double side, double sign)
{
    double half_diagonal = 0.71 * side;
    double distance = chords_distance(b.edge, centre);
    double own_sign = sign != 0 ? sign : side_of(&b, centre);
    double depth = depth_in(&b, own_sign * distance);
    if (fabs(depth) > half_diagonal || side <= FINEST)
        return side * side * clamp_double(0.5 + depth / side, 0, 1);

    chords near = {0};
    for (size_t i = 0; i < b.edge->count; i++) {
        const chord *c = &b.edge->items[i];
        if (distance_to_line(centre, c->from, c->to) < distance + 2 * half_diagonal)
            chords_add(&near, c->from, c->to);
    }
    b.edge = &near;
    double sum = 0;
    for (int i = 0; i < 4; i++) {
        burin_point shift = {i % 2 ? side / 4 : -side / 4, i < 2 ? side / 4 : -side / 4};
        sum += band_area(b, point_add(centre, shift), side / 2,
                         distance > half_diagonal ? own_sign : 0);
    }
    free(near.items);
    return sum;
}

double worst_against_band(const burin_outline *outline, const band *truth, int side)
{
    unsigned char *pixels = render_square(outline, side);
    double worst = 0;
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
            double level = 255 * band_area(*truth, xy(x + 0.5, y + 0.5), 1, 0);
            worst = max_double(worst, fabs(pixels[y * side + x] - level));
        }
    }
    free(pixels);
    return worst;
}
