/* Burin's core, in one header: build an outline and render it. In libburin, which needs only libc
 * and libm.
 *
 *     unsigned char pixels[32 * 32];
 *     burin_bitmap mask = {pixels, 32, 32, 32, BURIN_FORMAT_A8};
 *     burin_outline *outline = burin_outline_create();
 *     burin_rasterizer *rasterizer = burin_rasterizer_create();
 *     if (outline && rasterizer) {
 *         burin_outline_move_to(outline, 2, 30);
 *         burin_outline_quad_to(outline, 16, -20, 30, 30);
 *         if (burin_outline_finish(outline) == BURIN_OK)
 *             burin_render(rasterizer, outline, NULL, &mask);
 *     }
 *     burin_rasterizer_destroy(rasterizer);
 *     burin_outline_destroy(outline);
 *
 * It includes <burin/base.h>, <burin/outline.h>, <burin/path.h>, <burin/flatten.h>,
 * <burin/render.h>, <burin/composite.h> and <burin/brush.h>. */
#ifndef BURIN_BURIN_H
#define BURIN_BURIN_H

#include <burin/base.h>
#include <burin/brush.h>
#include <burin/composite.h>
#include <burin/flatten.h>
#include <burin/outline.h>
#include <burin/path.h>
#include <burin/render.h>

#endif
