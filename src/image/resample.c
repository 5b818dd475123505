/* Each pixel of the surface takes the mean of the source over a window, upright in the source and
 * as wide there as the pixel is. That averages areas when shrinking. The window is never narrower
 * than a source pixel, and a window of just that width is bilinear interpolation. */
#include "base/geometry.h"
#include "image/canvas.h"
#include "render/bitmap.h"

typedef struct sampler {
    const burin_bitmap *source;
    burin_transform to_source;
    burin_point window; /* its width and height */
} sampler;

/* A window along one axis, and the source pixels `first` to `end` - 1 that it meets. */
typedef struct reach {
    double low, high;
    int first, end;
} reach;

/* `box` is empty if there is nothing to draw, and `s` is then of no use. */
static burin_status sampler_init(sampler *s, const burin_bitmap *source, const burin_transform *t,
                                 burin_box *box)
{
    *box = (burin_box){0};
    if (!transform_is_finite(t))
        return BURIN_ERROR_NOT_FINITE;
    burin_transform back = transform_inverse(t);
    burin_point pixel = {point_length((burin_point){back.xx, back.xy}),
                         point_length((burin_point){back.yx, back.yy})};
    if (!isfinite(pixel.x * pixel.y + back.dx + back.dy) || box_is_empty(bitmap_box(source)))
        return BURIN_OK;
    *s = (sampler){source, back, {max_double(pixel.x, 1), max_double(pixel.y, 1)}};

    /* The source shows in the pixels that touch it, and as far again as a window outgrows them. */
    burin_point margin = point_scale(point_sub(s->window, pixel), 0.5);
    burin_rect rect = rect_transformed(
        (burin_rect){-margin.x, -margin.y, source->width + margin.x, source->height + margin.y}, t);
    if (rect_check(rect) != BURIN_OK)
        return BURIN_ERROR_LIMIT_COORDINATE;
    *box = box_around(rect);
    return BURIN_OK;
}

static reach reach_around(double centre, double window, int size)
{
    double low = clamp_double(centre - window / 2, 0, size);
    double high = clamp_double(centre + window / 2, 0, size);
    return (reach){low, high, floor_int(low), ceil_int(high)};
}

static double reach_share(const reach *r, int pixel)
{
    return min_double(r->high, pixel + 1) - max_double(r->low, pixel);
}

/* Sums premultiplied channels, so that clear pixels lend no colour. A mask has only the last. */
static void add_row(const burin_bitmap *source, int y, const reach *across, double weight,
                    double sums[4])
{
    const uint8_t *row = bitmap_row(source, y);
    for (int x = across->first; x < across->end; x++) {
        double share = weight * reach_share(across, x);
        if (source->format == BURIN_FORMAT_A8) {
            sums[3] += share * row[x];
            continue;
        }
        const uint8_t *pixel = row + 4 * x;
        double alpha = share * pixel[3];
        double factor = format_is_straight(source->format) ? alpha : share * 255;
        sums[0] += factor * pixel[0];
        sums[1] += factor * pixel[1];
        sums[2] += factor * pixel[2];
        sums[3] += alpha;
    }
}

/* Writes a byte for a mask, and for an image its four with straight alpha. */
static uint8_t *sample(const sampler *s, int x, int y, uint8_t *to)
{
    burin_point centre = point_transform(&s->to_source, (burin_point){x + 0.5, y + 0.5});
    reach across = reach_around(centre.x, s->window.x, s->source->width);
    reach down = reach_around(centre.y, s->window.y, s->source->height);
    double sums[4] = {0};
    for (int row = down.first; row < down.end; row++)
        add_row(s->source, row, &across, reach_share(&down, row), sums);
    if (s->source->format != BURIN_FORMAT_A8)
        for (int i = 0; i < 3; i++)
            *to++ = sums[3] > 0 ? (uint8_t)min_double(sums[i] / sums[3] + 0.5, 255) : 0;
    *to++ = (uint8_t)(sums[3] / (s->window.x * s->window.y) + 0.5);
    return to;
}

burin_status burin_resample_bounds(const burin_bitmap *source, const burin_transform *transform,
                                   burin_box *box)
{
    sampler unused;
    return sampler_init(&unused, source, transform, box);
}

static void draw_samples(const canvas *c, const sampler *s, burin_box box)
{
    uint8_t bytes[4 * CANVAS_RUN];
    burin_bitmap run = {bytes, 0, 1, 0, s->source->format};
    if (run.format != BURIN_FORMAT_A8)
        run.format = format_made_straight(run.format);
    for (int y = box.y; y < box.y + box.height; y++)
        for (int x = box.x; x < box.x + box.width; x += CANVAS_RUN) {
            run.width = min_int(CANVAS_RUN, box.x + box.width - x);
            uint8_t *to = bytes;
            for (int i = 0; i < run.width; i++)
                to = sample(s, x + i, y, to);
            burin_canvas_draw(c, &run, x, y);
        }
}

burin_status burin_resample(const burin_bitmap *surface, const burin_bitmap *source,
                            const burin_transform *transform,
                            const burin_composite_options *options)
{
    if (source->format != BURIN_FORMAT_A8 && !format_is_image(source->format))
        return BURIN_ERROR_BITMAP;
    canvas c;
    sampler s;
    burin_box box;
    burin_status status = burin_canvas_init(&c, surface, options);
    if (status == BURIN_OK)
        status = bitmap_check(source);
    if (status == BURIN_OK)
        status = sampler_init(&s, source, transform, &box);
    if (status == BURIN_OK && !box_is_empty(box))
        draw_samples(&c, &s, box_intersection(box, c.clip));
    return status;
}
