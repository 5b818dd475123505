/* `glyf` and `loca`: TrueType glyphs, simple and composite. */
#ifndef BURIN_FONT_DECODE_GLYF_H
#define BURIN_FONT_DECODE_GLYF_H

#include <burin/font.h>

#include "font/bytes.h"
#include "font/decode/points.h"

/* The number of contours, then a bounding box. */
#define GLYF_HEADER_SIZE 10

typedef struct glyf_tables {
    byte_slice glyf, loca;
    bool long_offsets;
} glyf_tables;

burin_status burin_glyf_open(burin_font *font);

/* Adds the glyph's points. `origin` is the x of the table's coordinates that has become 0. */
burin_status burin_glyf_decode(const burin_font *font, uint32_t glyph, glyph_points *points,
                               float *origin);

/* The advance as `gvar` varies it, for a font that has no `HVAR`. */
burin_status burin_glyf_advance(const burin_font *font, uint32_t glyph, double *advance);

static inline size_t glyf_offset(const glyf_tables *tables, size_t glyph)
{
    return tables->long_offsets ? read_u32(tables->loca, 4 * glyph)
                                : 2 * read_u16(tables->loca, 2 * glyph);
}

/* Empty for a blank glyph. In some fonts the next offset is out of order or out of range, and the
 * glyph may then reach to the end of the table. */
static inline byte_slice glyf_data(const glyf_tables *tables, size_t glyph)
{
    size_t start = glyf_offset(tables, glyph), length = glyf_offset(tables, glyph + 1) - start;
    return slice_holds(tables->glyf, start, length) ? slice_part(tables->glyf, start, length)
                                                    : slice_from(tables->glyf, start);
}

/* Simple glyphs */

/* For one that has contours. */
static inline size_t glyf_point_count(byte_slice glyph)
{
    return read_u16(glyph, GLYF_HEADER_SIZE + 2 * read_u16(glyph, 0) - 2) + 1;
}

/* Adds the points of one that has contours, as they are stored. */
burin_status burin_glyf_read_simple(byte_slice glyph, glyph_points *points);

/* Composite glyphs */

#define MAX_GLYPH_COMPONENTS 65535

typedef struct glyf_component {
    uint32_t glyph;
    burin_transform transform; /* its offset is as stored, and 0 if `matches_points` */
    bool is_scaled;            /* it is more than moved */
    bool scales_offset;        /* the offset comes before the rest of the transform */
    bool gives_metrics;        /* the composite takes this glyph's origin and advance */
    bool matches_points;       /* placed so that its `own_point` falls on an `earlier_point` */
    size_t earlier_point, own_point;
} glyf_component;

static inline bool glyf_is_composite(byte_slice glyph)
{
    return read_i16(glyph, 0) < 0;
}

static inline burin_transform glyf_placement(const glyf_component *component)
{
    burin_transform stored = component->transform, placement = stored;
    if (component->scales_offset) {
        placement.dx = stored.xx * stored.dx + stored.xy * stored.dy;
        placement.dy = stored.yx * stored.dx + stored.yy * stored.dy;
    }
    return placement;
}

/* Takes one component off the front of `records`, which has no data after the last. False if the
 * record is cut short. */
bool burin_glyf_next_component(byte_slice *records, glyf_component *component);

/* Refuses, without reading any points, a composite that nests too deep or unfolds into too many
 * components. `is_scaled`, unless NULL, tells whether any of them is more than moved. */
burin_status burin_glyf_check_nesting(const glyf_tables *tables, uint32_t glyph, bool *is_scaled);

#endif
