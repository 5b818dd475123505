/* msdfgen's library, behind a C interface. */
#ifndef BURIN_BENCH_MSDFGEN_PEER_H
#define BURIN_BENCH_MSDFGEN_PEER_H

#include <burin/render.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct peer_shape peer_shape;

/* From an outline in the field's pixels, whose contours do not cross and wind as silhouettes do. */
peer_shape *peer_shape_create(const burin_outline *outline);
void peer_shape_destroy(peer_shape *shape);

/* Colours the edges, in the way of msdfgen's command or, `for_ink_traps`, of msdf-atlas-gen, and
 * draws the field with the default error correction. */
void peer_shape_draw(peer_shape *shape, bool for_ink_traps, double spread,
                     const burin_bitmap *field);

const char *peer_version(void);

#ifdef __cplusplus
}
#endif

#endif
