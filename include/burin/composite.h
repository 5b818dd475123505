/* Compositing: masks and images onto the caller's surface. Part of <burin/burin.h>.
 *
 *     burin_composite_options ink = BURIN_COMPOSITE_OPTIONS_INIT;
 *     ink.color = (burin_color){20, 40, 90, 255};
 *     burin_fill(&surface, NULL, (burin_color){255, 255, 255, 255});
 *     burin_composite(&surface, &mask, x, y, &ink);
 *
 * A surface is a bitmap in a colour format, or in BURIN_FORMAT_A8, which keeps alpha alone. A
 * source goes over what is there, and must not share memory with it. Nothing here allocates, and
 * threads may draw on different pixels of one surface at once. On an error the surface is
 * untouched: the errors are BURIN_ERROR_BITMAP, also for a format that cannot play its part,
 * BURIN_ERROR_LIMIT_BITMAP_SIDE and BURIN_ERROR_OPTIONS_SIZE. */
#ifndef BURIN_COMPOSITE_H
#define BURIN_COMPOSITE_H

#include <burin/render.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The alpha is straight: the colours are not multiplied by it. */
typedef struct burin_color {
    unsigned char red, green, blue, alpha;
} burin_color;

/* What each level of a mask's coverage counts as. Make it once and use it for every glyph. */
typedef struct burin_tone {
    unsigned char levels[256];
} burin_tone;

/* Coverage c becomes c^(1 / gamma), so a gamma above 1 makes text heavier. Then a `contrast` up to
 * 1 sharpens edges, and one down to -1 softens them. 1 and 0 change nothing, and 0 and 255 always
 * stay. BURIN_ERROR_ARGUMENT unless gamma is positive and finite and contrast within its range. */
BURIN_API burin_status burin_tone_init(burin_tone *tone, double gamma, double contrast);

typedef struct burin_composite_options {
    size_t size;
    burin_color color;      /* a mask's ink; an image takes only the alpha, as its opacity */
    const burin_box *clip;  /* in the surface's pixels; NULL for all of it */
    const burin_tone *tone; /* for masks; NULL takes coverage as it is */
} burin_composite_options;

/* clang-format off */
#define BURIN_COMPOSITE_OPTIONS_INIT {sizeof(burin_composite_options), {0, 0, 0, 255}, NULL, NULL}
/* clang-format on */

/* Replaces the pixels within `clip`, or all of them if it is NULL. An opaque format ignores the
 * colour's alpha. */
BURIN_API burin_status burin_fill(const burin_bitmap *surface, const burin_box *clip,
                                  burin_color color);

/* Draws `source` with its top left corner at (x, y). It is a mask other than a distance field, or
 * an image in one of the four-byte formats. On a pixel that is not opaque, an LCD mask counts as
 * the mean of its three coverages. */
BURIN_API burin_status burin_composite(const burin_bitmap *surface, const burin_bitmap *source,
                                       int x, int y, const burin_composite_options *options);

/* Draws an image in one of the four-byte formats, or an A8 mask, at any size and angle. `transform`
 * takes its pixels to the surface's. Shrinking averages areas and enlarging is bilinear. A singular
 * transform draws nothing. Fails also as burin_resample_bounds does. */
BURIN_API burin_status burin_resample(const burin_bitmap *surface, const burin_bitmap *source,
                                      const burin_transform *transform,
                                      const burin_composite_options *options);

/* The box that holds all that burin_resample would draw; it reads no pixels. Fails with
 * BURIN_ERROR_NOT_FINITE or BURIN_ERROR_LIMIT_COORDINATE. */
BURIN_API burin_status burin_resample_bounds(const burin_bitmap *source,
                                             const burin_transform *transform, burin_box *box);

#ifdef __cplusplus
}
#endif

#endif
