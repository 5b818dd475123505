/* What a typesetter makes for styled runs, and keeps for later layouts: a typesetter for each other
 * list of fonts or language, and a face for each variation of a font. */
#ifndef BURIN_TEXT_VARIANTS_H
#define BURIN_TEXT_VARIANTS_H

#include "base/array.h"
#include "text/face.h"

#include <burin/text.h>

typedef struct text_variant {
    uint8_t *key; /* the bytes of all that it was made from */
    size_t key_size;
    hb_codepoint_t slot; /* in the store's index */
    burin_typesetter *typesetter;
    text_face face;
} text_variant;

typedef struct variant_store {
    ARRAY(text_variant) variants;
    hb_map_t *index; /* NULL until it is needed */
} variant_store;

/* Destroys all but the first `count` that were made. */
void burin_variants_truncate(variant_store *store, const burin_allocator *allocator, size_t count);

void burin_variants_release(variant_store *store, const burin_allocator *allocator);

#endif
