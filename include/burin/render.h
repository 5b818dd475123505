/* Rendering: outlines to pixels. Part of <burin/burin.h>. */
#ifndef BURIN_RENDER_H
#define BURIN_RENDER_H

#include <burin/flatten.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_BITMAP_SIDE 500000

typedef enum burin_format {
    /* A byte a pixel: the share of its area that the outline covers, 0 to 255. */
    BURIN_FORMAT_A8 = 0
} burin_format;

/* The caller's pixels. Pixel (x, y) is the unit square from (x, y) to (x + 1, y + 1), y down. */
typedef struct burin_bitmap {
    unsigned char *pixels; /* the top row */
    int width, height;     /* in pixels */
    ptrdiff_t stride;      /* bytes from a row to the one below it; may be negative */
    burin_format format;
} burin_bitmap;

typedef struct burin_render_options {
    size_t size;
    burin_transform transform; /* to the bitmap's pixels */
    burin_flattener flattener;
    burin_quality quality;
    double tolerance; /* as in burin_flatten_options */
} burin_render_options;

/* clang-format off */
#define BURIN_RENDER_OPTIONS_INIT \
    {sizeof(burin_render_options), BURIN_TRANSFORM_IDENTITY, BURIN_FLATTEN_SUBDIVISION, \
     BURIN_QUALITY_EXACT, 0}
/* clang-format on */

/* Scratch memory, one a thread. It grows to fit the work and then allocates no more. */
typedef struct burin_rasterizer burin_rasterizer;

/* NULL if memory runs out. */
BURIN_API burin_rasterizer *burin_rasterizer_create(void);
BURIN_API burin_rasterizer *burin_rasterizer_create_with(const burin_allocator *allocator);
BURIN_API void burin_rasterizer_destroy(burin_rasterizer *rasterizer);

/* The instruction set in use: "scalar", "sse2", "avx2", "avx512" or "neon". It is the best that
 * the processor has, capped by the environment variable BURIN_SIMD, and is chosen once. All give
 * the same bytes. The string is static. */
BURIN_API const char *burin_kernel_name(void);

/* The smallest box that holds all that burin_render would draw in `format`. Subtract its corner
 * from the transform's offset to render into a bitmap of its size. Fails as burin_render does. */
BURIN_API burin_status burin_render_bounds(const burin_outline *outline,
                                           const burin_render_options *options, burin_format format,
                                           burin_box *box);

/* Draws a finished outline, clipped to the bitmap. Writes every pixel and no other byte. On an
 * error (bad options, bitmap or transform, a limit, no memory) the bitmap is untouched. */
BURIN_API burin_status burin_render(burin_rasterizer *rasterizer, const burin_outline *outline,
                                    const burin_render_options *options,
                                    const burin_bitmap *bitmap);

#ifdef __cplusplus
}
#endif

#endif
