/* `hmtx` and `HVAR`: advances and left side bearings. */
#ifndef BURIN_FONT_DECODE_HMTX_H
#define BURIN_FONT_DECODE_HMTX_H

#include "font/decode/store.h"

typedef struct hmtx_tables {
    byte_slice metrics;
    size_t advance_count;   /* later glyphs repeat the last advance, and have only a bearing */
    variation_store deltas; /* its table has no data if the font has no `HVAR` */
    byte_slice delta_map;
} hmtx_tables;

burin_status burin_hmtx_open(burin_font *font);

/* At the font's default. */
static inline int hmtx_advance(const hmtx_tables *hmtx, size_t glyph)
{
    size_t count = hmtx->advance_count;
    return (int)read_u16(hmtx->metrics, 4 * (glyph < count ? glyph : count - 1));
}

static inline int hmtx_bearing(const hmtx_tables *hmtx, size_t glyph)
{
    size_t count = hmtx->advance_count;
    return read_i16(hmtx->metrics, glyph < count ? 4 * glyph + 2 : 2 * count + 2 * glyph);
}

#endif
