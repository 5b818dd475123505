/* FT_Outline to burin_outline. FT_Outline_Decompose would round the implied points between two
 * quadratic controls, and costs a callback a segment. */
#include "font/freetype/face.h"

#include "base/geometry.h"

typedef struct contour_points {
    const FT_Vector *points;
    const unsigned char *tags;
    int count;
    double scale;
} contour_points;

static burin_point point_at(const contour_points *contour, int index)
{
    FT_Vector point = contour->points[index];
    return (burin_point){(double)point.x * contour->scale, (double)point.y * contour->scale};
}

static int tag_at(const contour_points *contour, int index)
{
    return FT_CURVE_TAG(contour->tags[index]);
}

static burin_point midpoint(burin_point a, burin_point b)
{
    return point_scale(point_add(a, b), 0.5);
}

/* Draws through the points from index `i` on. A last curve ends at `start`. */
static bool draw_segments(const contour_points *contour, int i, burin_point start,
                          burin_outline *outline)
{
    while (i < contour->count) {
        int tag = tag_at(contour, i);
        burin_point point = point_at(contour, i++);
        if (tag == FT_CURVE_TAG_ON) {
            burin_outline_line_to(outline, point.x, point.y);
        } else if (tag == FT_CURVE_TAG_CONIC) {
            burin_point end = i < contour->count ? point_at(contour, i) : start;
            if (i < contour->count && tag_at(contour, i) != FT_CURVE_TAG_ON)
                end = midpoint(point, end);
            else
                i++;
            burin_outline_quad_to(outline, point.x, point.y, end.x, end.y);
        } else {
            if (i == contour->count || tag_at(contour, i) != FT_CURVE_TAG_CUBIC)
                return false;
            burin_point control = point_at(contour, i++);
            burin_point end = i < contour->count ? point_at(contour, i++) : start;
            burin_outline_cubic_to(outline, point.x, point.y, control.x, control.y, end.x, end.y);
        }
    }
    return true;
}

/* A contour whose first point is off the curve starts at its last, or halfway between the two if
 * that is off the curve as well. */
static bool draw_contour(contour_points contour, burin_outline *outline)
{
    burin_point start = point_at(&contour, 0);
    bool starts_on_curve = tag_at(&contour, 0) == FT_CURVE_TAG_ON;
    if (!starts_on_curve) {
        burin_point last = point_at(&contour, contour.count - 1);
        bool ends_on_curve = tag_at(&contour, contour.count - 1) == FT_CURVE_TAG_ON;
        start = ends_on_curve ? last : midpoint(start, last);
        contour.count -= ends_on_curve;
    }
    burin_outline_move_to(outline, start.x, start.y);
    return draw_segments(&contour, starts_on_curve, start, outline);
}

bool burin_freetype_draw(const FT_Outline *source, double scale, burin_outline *outline)
{
    int first = 0;
    for (int i = 0; i < source->n_contours; i++) {
        int end = source->contours[i] + 1;
        if (end <= first || end > source->n_points)
            return false;
        contour_points contour = {source->points + first,
                                  (const unsigned char *)source->tags + first, end - first, scale};
        /* A lone point is an anchor for hinting; a round stroke would make a dot of it. */
        if (contour.count > 1 && !draw_contour(contour, outline))
            return false;
        first = end;
    }
    return true;
}
