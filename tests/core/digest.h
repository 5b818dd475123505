/* A recording of glyphs, and of the bytes that one kernel gave for them.
 *
 * A glyph is a run of commands. Each is a byte, then doubles in the machine's byte order: one point
 * for RECORD_MOVE, and as many as its degree for a segment. RECORD_DIGEST, with a uint64_t, ends
 * the glyph. */
#ifndef BURIN_TESTS_CORE_DIGEST_H
#define BURIN_TESTS_CORE_DIGEST_H

#include <burin/burin.h>

enum {
    RECORD_MOVE,
    RECORD_LINE,
    RECORD_QUAD,
    RECORD_CUBIC,
    RECORD_DIGEST
};

/* One glyph in this many also runs the kernels of the other formats and of compositing. */
#define DIGEST_PERIOD 16

/* Exits with the cause unless `status` is BURIN_OK. */
void exit_on_error(burin_status status);

/* A hash of the outline's pixels for each flattener and quality, small and large. `number` varies
 * the shape and the position. */
uint64_t digest_of(burin_rasterizer *rasterizer, const burin_outline *outline, uint64_t number);

#endif
