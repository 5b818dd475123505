/* Finding things in the COLR and CPAL tables. FreeType has COLRv1 switched off on some systems and
 * stb_truetype knows no COLR at all, so they are read here. */
#ifndef BURIN_FONT_COLOR_COLR_H
#define BURIN_FONT_COLOR_COLR_H

#include <burin/paint.h>

#include "font/font.h"

enum {
    COLR_LAYER_SIZE = 4 /* in version 0: a glyph and a palette entry */
};

/* Prepares the deltas, once the font's coordinates are known. */
burin_status burin_colr_open(burin_font *font);

/* The glyph's records in version 0; none if it has no layers. */
byte_slice burin_colr_layers(const burin_font *font, uint32_t glyph);

/* A paint reaches from its format byte to the table's end. These have no data if there is none. */
byte_slice burin_colr_root_paint(const burin_font *font, uint32_t glyph);
byte_slice burin_colr_layer_paint(const burin_font *font, size_t index);

/* What the offset of three bytes at `at` in a paint leads to. */
static inline byte_slice colr_follow(byte_slice paint, size_t at)
{
    return slice_at_offset(paint, read_number(paint, at, 3));
}

/* Reads the fields of a record, one for each letter of `types`: 'w' is a signed word, 'u' an
 * unsigned one, 'f' an F2DOT14, 'x' a Fixed, and '-' a word to pass over. If the record varies, the
 * index of the first field's delta follows the last field. False if the record is damaged. */
bool burin_colr_read_fields(const burin_font *font, byte_slice record, const char *types,
                            bool varies, double *values);

/* False if the glyph has none. */
bool burin_colr_clip_box(const burin_font *font, uint32_t glyph, burin_rect *box);

/* An entry of the chosen palette, or the foreground colour. False if there is no such entry. */
bool burin_colr_color(const burin_font *font, const burin_color_options *colors, size_t entry,
                      burin_color *color);

static inline bool colr_is_foreground(size_t entry)
{
    return entry == 0xFFFF;
}

typedef ARRAY(burin_color_stop) color_stop_array;

/* The number of stops in a paint of format 2 to 9. */
size_t burin_colr_stop_count(byte_slice paint);

/* Makes a brush, all but its transform, of a paint of format 2 to 9. Its stops go in `stops`. */
burin_status burin_colr_read_brush(const burin_font *font, const burin_color_options *colors,
                                   byte_slice paint, color_stop_array *stops, burin_brush *brush);

#endif
