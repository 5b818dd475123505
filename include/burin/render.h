/* Rendering: outlines to pixels. Part of <burin/burin.h>.
 *
 *     unsigned char pixels[64 * 64];
 *     burin_bitmap mask = {pixels, 64, 64, 64, BURIN_FORMAT_A8};
 *     burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
 *     options.transform = (burin_transform){.xx = 0.048, .yy = -0.048, .dx = 8.25, .dy = 44};
 *     burin_status status = burin_render(rasterizer, outline, &options, &mask);
 *
 * That draws a glyph of 1,000 units to the em, y up, at 48 pixels, with its origin at (8.25, 44).
 * The mask's format chooses the kind of rendering. */
#ifndef BURIN_RENDER_H
#define BURIN_RENDER_H

#include <burin/flatten.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_BITMAP_SIDE 500000
#define BURIN_MAX_LCD_SIDE 166000 /* along the subpixels */
#define BURIN_MIN_SPREAD 0.25
#define BURIN_MAX_SPREAD 256

typedef enum burin_format {
    /* Masks, which burin_render draws. */

    /* A byte a pixel: the share of its area that the outline covers, 0 to 255. */
    BURIN_FORMAT_A8 = 0,
    /* A bit a pixel, the leftmost in the top bit of its byte. Stems thinner than a pixel stay. */
    BURIN_FORMAT_A1 = 1,
    /* Three bytes a pixel, always the coverage of red, green and blue in that order. The name gives
     * the screen's subpixels from left to right, or with V from top to bottom. */
    BURIN_FORMAT_LCD_RGB = 2,
    BURIN_FORMAT_LCD_BGR = 3,
    BURIN_FORMAT_LCD_VRGB = 4,
    BURIN_FORMAT_LCD_VBGR = 5,
    /* A byte a pixel: 128 + 128 d / spread, within 0 to 255, where d is the distance from the
     * pixel's centre to the edge of the filled region, positive inside. */
    BURIN_FORMAT_SDF = 6,
    /* Three bytes a pixel, each 255 (1 + d / spread) / 2 for a distance d of its own. Interpolate
     * them and take the median: the edge is at one half, with its corners sharp. Since: 0.2 */
    BURIN_FORMAT_MSDF = 7,
    /* The same, and a fourth byte with the true distance on that scale. Since: 0.2 */
    BURIN_FORMAT_MTSDF = 8,

    /* Colours, for <burin/composite.h>. */

    /* Four bytes a pixel, in the order named. Alpha is straight, as in PNG, unless named so. */
    BURIN_FORMAT_RGBA = 32,
    BURIN_FORMAT_BGRA = 33,
    BURIN_FORMAT_RGBA_PREMULTIPLIED = 34,
    BURIN_FORMAT_BGRA_PREMULTIPLIED = 35,
    /* An opaque uint16_t a pixel, in the machine's byte order, red in the top five bits. */
    BURIN_FORMAT_RGB565 = 36,
    /* An opaque byte a pixel, from black to white. */
    BURIN_FORMAT_GRAY = 37
} burin_format;

/* How an LCD mask shares a subpixel's coverage with its neighbours, to hide colour fringes. */
typedef enum burin_lcd_filter {
    BURIN_LCD_FILTER_DEFAULT = 0, /* 8, 77, 86, 77 and 8 of 256, as FreeType's default */
    BURIN_LCD_FILTER_LIGHT = 1,   /* 85, 86 and 85 of 256: sharper */
    BURIN_LCD_FILTER_NONE = 2
} burin_lcd_filter;

/* The caller's pixels. Pixel (x, y) is the unit square from (x, y) to (x + 1, y + 1), y down. */
typedef struct burin_bitmap {
    unsigned char *pixels; /* the top row */
    int width, height;     /* in pixels */
    ptrdiff_t stride;      /* bytes from a row to the one below it; may be negative */
    burin_format format;
} burin_bitmap;

/* The bytes that `width` pixels take, which is the least stride. Neither rows nor pixels need be
 * aligned. 0 for an unknown format, or a width outside 1 to BURIN_MAX_BITMAP_SIDE. */
BURIN_API ptrdiff_t burin_format_stride(burin_format format, int width);

typedef struct burin_render_options {
    size_t size;
    burin_transform transform; /* to the bitmap's pixels */
    burin_flattener flattener;
    burin_quality quality;
    double tolerance; /* as in burin_flatten_options */
    burin_lcd_filter lcd_filter;
    double spread; /* how far a distance field reaches from the edge, in pixels */
} burin_render_options;

/* clang-format off */
#define BURIN_RENDER_OPTIONS_INIT \
    {sizeof(burin_render_options), BURIN_TRANSFORM_IDENTITY, BURIN_FLATTEN_SUBDIVISION, \
     BURIN_QUALITY_EXACT, 0, BURIN_LCD_FILTER_DEFAULT, 8}
/* clang-format on */

/* Scratch memory, one a thread. It grows to fit the work and then allocates no more. */
typedef struct burin_rasterizer burin_rasterizer;

/* A new rasterizer, or NULL if memory runs out. */
BURIN_API burin_rasterizer *burin_rasterizer_create(void);
BURIN_API burin_rasterizer *burin_rasterizer_create_with(const burin_allocator *allocator);
BURIN_API void burin_rasterizer_destroy(burin_rasterizer *rasterizer);

/* The instruction set in use: "scalar", "sse2", "avx2", "avx512", "neon" or "simd128". It is the
 * best that the processor has, capped by the environment variable BURIN_SIMD, and is chosen once.
 * All give the same bytes. The string is static. */
BURIN_API const char *burin_kernel_name(void);

/* How many pixels beyond the ink, across and down, `format`'s filter or spread reaches. Zero for
 * options that burin_render would refuse. Since: 0.2 */
BURIN_API burin_point burin_format_reach(burin_format format, const burin_render_options *options);

/* The pixels that the outline touches, and those that `format`'s filter or spread reaches. Subtract
 * its corner from the transform's offset to render into a bitmap of its size. Fails as burin_render
 * does, but the box may be larger than any bitmap. */
BURIN_API burin_status burin_render_bounds(const burin_outline *outline,
                                           const burin_render_options *options, burin_format format,
                                           burin_box *box);

/* Draws a finished outline into a mask, and clips it there. Writes every pixel and no other byte.
 * On an error (bad options, bitmap or transform, a limit, no memory) the bitmap is untouched. */
BURIN_API burin_status burin_render(burin_rasterizer *rasterizer, const burin_outline *outline,
                                    const burin_render_options *options,
                                    const burin_bitmap *bitmap);

/* `length` pixels from column `x`, all of one coverage, which is never 0. */
typedef struct burin_span {
    int x, length;
    unsigned char coverage;
} burin_span;

/* Receives spans of row `y`, which last for the call. Rows come from the top down and spans from
 * left to right; a row may take several calls. It must not use the rasterizer that calls it. */
typedef void (*burin_span_sink)(void *user, int y, const burin_span *spans, size_t count);

/* Gives `sink` the coverage that BURIN_FORMAT_A8 would hold within `clip`, with no bitmap. A NULL
 * `clip` takes the whole outline. Fails as burin_render does, and before the first call. */
BURIN_API burin_status burin_render_spans(burin_rasterizer *rasterizer,
                                          const burin_outline *outline,
                                          const burin_render_options *options,
                                          const burin_box *clip, burin_span_sink sink, void *user);

#ifdef __cplusplus
}
#endif

#endif
