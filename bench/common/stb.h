/* stb_truetype's rasterizer. It is handed Burin's curves in its own vertex format, so that it can
 * draw every font and is not blamed for what its loader misreads. */
#ifndef BURIN_BENCH_STB_H
#define BURIN_BENCH_STB_H

#include <burin/render.h>

typedef struct stb_shape {
    void *vertices; /* of stbtt_vertex; the caller frees them */
    int count;
    double steps_per_unit; /* chosen to use all 16 bits of a vertex */
} stb_shape;

stb_shape stb_shape_of(const burin_outline *outline);

/* `transform` may only scale, turn y over and shift. The bitmap must hold the whole shape. */
void stb_shape_draw(const stb_shape *shape, const burin_transform *transform,
                    const burin_bitmap *bitmap);

#endif
