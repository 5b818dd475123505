/* Where neighbouring pixels follow different sides in one channel, interpolating between them can
 * give a median that belongs to neither: a speck, or a nick in an edge. Flattening one of the
 * pixels cures that, but blunts any corner beside it. So both are weighed against the true field,
 * at a few points in each square between four pixels, and a pixel is flattened where that does more
 * good. */
#include "render/multichannel.h"

enum {
    ALL_AGREE = 7,
    SQUARE_POINTS = 16
};

/* These were chosen by the wrong and stray pixels that bench/fields counts. Lengths are pixels. */
#define SLIGHT_ERROR 0.05F /* a smaller error is not looked into, */
#define SLIGHT_SHARE 0.2F  /* nor one that is less than this share of the distance to the edge */
#define EDGE_WIDTH 0.06F
#define SPECK_WEIGHT 15
#define CURE 1 /* a gain in one square that is likely to outweigh the losses in the others */

/* Where the points lie in their square, in eighths. */
static const float eighths_across[SQUARE_POINTS] = {1, 3, 5, 7, 1, 3, 5, 7, 1, 3, 5, 7, 1, 3, 5, 7};
static const float eighths_down[SQUARE_POINTS] = {1, 1, 1, 1, 3, 3, 3, 3, 5, 5, 5, 5, 7, 7, 7, 7};

typedef struct pixel_square {
    field_pixel *corners[4]; /* in reading order */
    int x, y;                /* the first one's */
} pixel_square;

/* How much of a distance shows. It is steepest at the edge, and never quite level, since outlines
 * and shadows are drawn from the rest. */
static inline float seen(float distance)
{
    return distance / (EDGE_WIDTH + fabsf(distance));
}

/* Ink or paper where the other should be is the worse the further it is from the edge. Coming close
 * counts too, as it may go all the way between the points that are tried. */
static inline float harm_of(float median, float truth)
{
    bool is_speck = median * truth < SLIGHT_ERROR * fabsf(truth);
    return fabsf(seen(median) - seen(truth)) + (is_speck ? SPECK_WEIGHT * truth * truth : 0);
}

/* What a shader sees at the points, if the corners whose bits are in `flattened` were. */
static void interpolate_square(const pixel_square *square, unsigned flattened,
                               float *restrict medians)
{
    float values[3][4];
    for (int corner = 0; corner < 4; corner++)
        for (int channel = 0; channel < 3; channel++) {
            const field_pixel *pixel = square->corners[corner];
            values[channel][corner] =
                flattened >> corner & 1 ? pixel->median : pixel->channels[channel];
        }
    float mixed[3][SQUARE_POINTS];
    for (int channel = 0; channel < 3; channel++) {
        const float *v = values[channel];
        for (int i = 0; i < SQUARE_POINTS; i++) {
            float upper = v[0] + (v[1] - v[0]) / 8 * eighths_across[i];
            float lower = v[2] + (v[3] - v[2]) / 8 * eighths_across[i];
            mixed[channel][i] = upper + (lower - upper) / 8 * eighths_down[i];
        }
    }
    for (int i = 0; i < SQUARE_POINTS; i++)
        medians[i] = median_of(mixed[0][i], mixed[1][i], mixed[2][i]);
}

static float true_field(const field_work *work, const pixel_square *square, int point)
{
    const field_pixel *const around[] = {square->corners[0], square->corners[1], square->corners[2],
                                         square->corners[3]};
    int32_t x = square->x * SUBPIXELS + HALF_PIXEL + (int32_t)eighths_across[point] * SUBPIXELS / 8;
    int32_t y = square->y * SUBPIXELS + HALF_PIXEL + (int32_t)eighths_down[point] * SUBPIXELS / 8;
    return burin_channels_between(work, x, y, around);
}

/* Two channels that agree at all four corners are the median throughout. */
static bool is_plain_square(const pixel_square *square)
{
    return (square->corners[0]->agreements & square->corners[1]->agreements &
            square->corners[2]->agreements & square->corners[3]->agreements) != 0;
}

/* Whether the field is worse than a plain one, where it is furthest above or below that. */
static bool is_suspect_square(const field_work *work, const pixel_square *square)
{
    float now[SQUARE_POINTS], plain[SQUARE_POINTS];
    interpolate_square(square, 0, now);
    interpolate_square(square, 15, plain);
    int extremes[2] = {0, 0};
    for (int i = 1; i < SQUARE_POINTS; i++) {
        float excess = now[i] - plain[i];
        extremes[0] = excess < now[extremes[0]] - plain[extremes[0]] ? i : extremes[0];
        extremes[1] = excess > now[extremes[1]] - plain[extremes[1]] ? i : extremes[1];
    }
    for (int i = 0; i < 2; i++) {
        int point = extremes[i];
        float slight = SLIGHT_ERROR + SLIGHT_SHARE * fabsf(plain[point]);
        if (fabsf(now[point] - plain[point]) < slight)
            continue;
        float truth = true_field(work, square, point);
        if (fabsf(now[point] - truth) > fabsf(plain[point] - truth) + slight)
            return true;
    }
    return false;
}

static float square_error(const pixel_square *square, unsigned flattened, const float *truth)
{
    float medians[SQUARE_POINTS], sum = 0;
    interpolate_square(square, flattened, medians);
    for (int i = 0; i < SQUARE_POINTS; i++)
        sum += harm_of(medians[i], truth[i]);
    return sum;
}

static void suspect_corners(const field_work *work, const pixel_square *square)
{
    if (is_suspect_square(work, square))
        for (int corner = 0; corner < 4; corner++)
            square->corners[corner]->is_suspect = true;
}

static int farthest_from_edge(const pixel_square *square, unsigned corners)
{
    int farthest = -1;
    for (int corner = 0; corner < 4; corner++)
        if (corners >> corner & 1 &&
            (farthest < 0 ||
             fabsf(square->corners[corner]->distance) > fabsf(square->corners[farthest]->distance)))
            farthest = corner;
    return farthest;
}

/* Adds to each suspect corner how much flattening it would do for this square. One of two pixels
 * that clash is enough, and the one nearer the edge may shape a corner, so it gets no credit for
 * what the farther has cured. */
static void weigh_corners(const field_work *work, const pixel_square *square)
{
    unsigned suspects = 0;
    for (int corner = 0; corner < 4; corner++)
        if (square->corners[corner]->is_suspect && square->corners[corner]->agreements != ALL_AGREE)
            suspects |= 1U << corner;
    if (suspects == 0)
        return;
    float truth[SQUARE_POINTS];
    for (int i = 0; i < SQUARE_POINTS; i++)
        truth[i] = true_field(work, square, i);
    float error = square_error(square, 0, truth);
    for (unsigned flattened = 0; suspects != 0;) {
        int corner = farthest_from_edge(square, suspects);
        suspects &= ~(1U << corner);
        float gain = error - square_error(square, flattened | 1U << corner, truth);
        square->corners[corner]->gain += gain;
        if (gain > CURE) {
            flattened |= 1U << corner;
            error -= gain;
        }
    }
}

static void visit_squares(field_work *work, burin_box box,
                          void (*visit)(const field_work *, const pixel_square *))
{
    for (int y = 0; y + 1 < box.height; y++)
        for (int x = 0; x + 1 < box.width; x++) {
            field_pixel *p = work->tile.items + (ptrdiff_t)y * box.width + x;
            const pixel_square square = {
                {p, p + 1, p + box.width, p + box.width + 1}, box.x + x, box.y + y};
            if (!is_plain_square(&square))
                visit(work, &square);
        }
}

/* All are weighed before any is changed, so the result does not depend on where the tile starts. */
void burin_clashes_mend(field_work *work, burin_box box)
{
    field_pixel *end = work->tile.items + (ptrdiff_t)box.width * box.height;
    for (field_pixel *pixel = work->tile.items; pixel < end; pixel++) {
        const float *c = pixel->channels;
        pixel->agreements = (uint8_t)((c[1] == c[2]) | (c[0] == c[2]) << 1 | (c[0] == c[1]) << 2);
        pixel->is_suspect = false;
        pixel->gain = 0;
    }
    visit_squares(work, box, suspect_corners);
    visit_squares(work, box, weigh_corners);
    for (field_pixel *pixel = work->tile.items; pixel < end; pixel++)
        if (pixel->gain > 0)
            flatten_pixel(pixel, pixel->median);
}
