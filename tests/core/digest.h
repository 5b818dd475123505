/* Hashes of what Burin draws, for comparing kernels and platforms. This and digests.c are standard
 * C on the public API, so that they build wherever the libraries do. */
#ifndef BURIN_TESTS_CORE_DIGEST_H
#define BURIN_TESTS_CORE_DIGEST_H

#ifdef TWO_FILES
#include "burin.h"
#else
#include <burin/burin.h>
#include <burin/cache.h>
#endif

/* Exits with the cause unless `status` is BURIN_OK. */
void exit_on_error(burin_status status);

/* The outline's pixels for each flattener and quality, small and large. `number` varies the shape
 * and the position, and one number in 16 also runs the other formats and compositing. */
uint64_t digest_of_outline(burin_rasterizer *rasterizer, const burin_outline *outline,
                           uint64_t number);

/* The glyph drawn through the cache, in colour if it has any, in a style that `number` varies. */
uint64_t digest_of_styled(burin_cache *cache, const burin_font *font, uint32_t glyph,
                          uint64_t number);

#endif
