/* The structure of TrueType glyphs: where each lies, and what a composite is made of. */
#ifndef BURIN_FONT_GLYF_H
#define BURIN_FONT_GLYF_H

#include <burin/font.h>

#include "font/bytes.h"

/* The number of contours, then a bounding box. */
#define GLYF_HEADER_SIZE 10

typedef struct glyf_tables {
    byte_slice glyf, loca;
    bool long_offsets;
} glyf_tables;

typedef struct glyf_component {
    uint32_t glyph;
    burin_transform transform;
    bool matches_points; /* placed by two of its points, so `transform` has no offset */
    bool gives_metrics;  /* the composite takes this glyph's side bearing */
} glyf_component;

static inline size_t glyf_offset(const glyf_tables *tables, size_t glyph)
{
    return tables->long_offsets ? read_u32(tables->loca, 4 * glyph)
                                : 2 * read_u16(tables->loca, 2 * glyph);
}

/* From the glyph's start to the end of the table. */
static inline byte_slice glyf_onward(const glyf_tables *tables, uint32_t glyph)
{
    size_t start = glyf_offset(tables, glyph);
    return start == glyf_offset(tables, glyph + 1) ? (byte_slice){NULL, 0}
                                                   : slice_from(tables->glyf, start);
}

static inline bool glyf_is_composite(byte_slice glyph)
{
    return read_i16(glyph, 0) < 0;
}

/* Takes one component off the front of `records`, which has no data after the last. False if the
 * record is cut short. */
bool burin_glyf_next_component(byte_slice *records, glyf_component *component);

/* Refuses a composite that nests too deep, as one that contains itself does, or that unfolds into
 * more components than a glyph can have points. `is_scaled`, unless NULL, tells whether any of
 * them is more than moved. */
burin_status burin_glyf_check_nesting(const glyf_tables *tables, uint32_t glyph, bool *is_scaled);

#endif
