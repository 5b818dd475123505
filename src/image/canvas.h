/* A checked surface with its options: what every way of compositing starts from. */
#ifndef BURIN_IMAGE_CANVAS_H
#define BURIN_IMAGE_CANVAS_H

#include <burin/composite.h>

/* Sources that the kernel cannot read as they are go through a buffer of this many pixels. */
enum {
    CANVAS_RUN = 256
};

typedef struct canvas {
    const burin_bitmap *surface;
    burin_box clip; /* within the surface */
    burin_color color;
    const burin_tone *tone;
} canvas;

burin_status burin_canvas_init(canvas *c, const burin_bitmap *surface,
                               const burin_composite_options *given);

/* `source` is valid, and may lie anywhere. */
void burin_canvas_draw(const canvas *c, const burin_bitmap *source, int x, int y);

#endif
