/* Multi-channel distance fields, after Viktor Chlumský's "Shape Decomposition for Multi-Channel
 * Distance Fields" (2015).
 *
 * A plain field rounds corners, since interpolating between pixels cannot make a crease. So the
 * boundary is cut at its corners into sides, and the two sides of a corner get different colours,
 * of three. A colour leaves out one channel. Each channel holds the distance to the nearest side
 * that it has, as if that side ran straight on past its ends. Near a corner one channel therefore
 * follows each side, the third follows whichever of those is nearer, and the median of the three,
 * taken after interpolating, has the crease.
 *
 * sides.c finds and colours the sides, channels.c measures from them, clashes.c mends the places
 * where interpolating would make an edge that is not there, and multichannel.c leads the way. */
#ifndef BURIN_RENDER_MULTICHANNEL_H
#define BURIN_RENDER_MULTICHANNEL_H

#include "path/silhouette.h"
#include "render/edges.h"

enum {
    FIELD_COLORS = 3 /* colour c is in every channel but c */
};

typedef struct field_vector {
    float x, y;
} field_vector;

/* A stretch of the boundary in one colour. Its ink is on the left, as seen with y up. */
typedef struct field_side {
    int32_t first, last; /* its lines */
    int color;
    bool has_corners; /* else it is a whole contour, and the tangents are not used */
    field_vector start_tangent, end_tangent;
} field_side;

/* What is known of each of the rasterizer's lines. Lengths are in pixels. */
typedef struct field_line {
    int32_t x, y; /* its start, in subpixels */
    field_vector direction;
    float length;
    float bias; /* added to distances from it */
    int32_t side;
} field_line;

typedef struct contour_piece {
    segment curve;
    burin_point start_tangent, end_tangent;
} contour_piece;

/* The nearest line of each colour, or -1 where none is within reach. */
typedef struct nearest_lines {
    int32_t of_color[FIELD_COLORS];
} nearest_lines;

typedef struct field_pixel {
    float channels[3], median; /* in pixels, positive inside, and within the spread */
    float distance;            /* the true one, likewise */
    nearest_lines nearest;

    /* For clashes.c. */
    uint8_t agreements; /* bit c is set if the channels other than c are equal */
    bool is_suspect;
    float gain;
} field_pixel;

/* A rasterizer keeps this between renders, for its memory. */
typedef struct field_work {
    ARRAY(field_side) sides;
    ARRAY(field_line) lines;
    float spread;

    edge_table stitched;
    ARRAY(contour_piece) pieces;
    ARRAY(size_t) cuts;    /* the pieces that start sides */
    ARRAY(uint8_t) inside; /* of each pixel's centre */
    ARRAY(field_pixel) tile;
    ARRAY(float) squares;
    ARRAY(int32_t) owners;
} field_work;

/* Fills in `sides` and `lines`, and gives the tracer the lines. False if memory runs out. */
bool burin_sides_trace(field_work *work, const burin_allocator *allocator,
                       const burin_outline *outline, const burin_transform *transform,
                       edge_tracer *tracer);

static inline float median_of(float a, float b, float c)
{
    float low = a < b ? a : b, high = a < b ? b : a;
    high = high < c ? high : c;
    return low > high ? low : high;
}

/* Makes the pixel that of a plain field, which interpolates with no surprise. */
static inline void flatten_pixel(field_pixel *pixel, float value)
{
    pixel->channels[0] = pixel->channels[1] = pixel->channels[2] = pixel->median = value;
}

/* Points are in subpixels. */

/* Fills in the values of a pixel from its nearest lines, of which it has at least one. */
void burin_channels_measure(const field_work *work, int32_t x, int32_t y, field_pixel *pixel);

/* The median that a pixel would have if it stood at a point between these four. */
float burin_channels_between(const field_work *work, int32_t x, int32_t y,
                             const field_pixel *const around[4]);

/* Mends the tile, which holds `box`. Its outermost pixels lack the neighbours to be mended. */
void burin_clashes_mend(field_work *work, burin_box box);

#endif
