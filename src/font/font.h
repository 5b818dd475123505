/* The inside of a burin_font, and the interface that a loader implements. */
#ifndef BURIN_FONT_FONT_H
#define BURIN_FONT_FONT_H

#include "font/decode/cff.h"
#include "font/decode/glyf.h"
#include "font/decode/gvar.h"
#include "font/decode/hmtx.h"
#include "font/file.h"

/* How the loader's chosen character map relates to Unicode, from best to worst. */
typedef enum font_charmap {
    CHARMAP_UNICODE,
    CHARMAP_SYMBOL, /* codes from U+F000 */
    CHARMAP_LEGACY  /* agrees with Unicode on ASCII alone */
} font_charmap;

/* Receives a strike's pixels, which last only for the call. */
typedef burin_status (*picture_reader)(void *user, const burin_bitmap *pixels);

/* Glyph ids and sizes have been checked before a loader sees them. All but `unpack`, `open` and
 * `close` may be called from several threads at once. */
typedef struct font_loader {
    burin_loader id;

    uint32_t (*find_glyph)(const burin_font *font, uint32_t code);
    burin_status (*advance)(const burin_font *font, uint32_t glyph, double *advance);
    double (*kerning)(const burin_font *font, uint32_t left, uint32_t right);
    /* Gives the empty outline the glyph's contours, and finishes it. */
    burin_status (*draw)(const burin_font *font, uint32_t glyph, burin_outline *outline);

    /* The rest may be NULL. */

    /* Sets `state`, `charmap` and what `info` still lacks, and may take the outlines back from the
     * decoder. If `font->axes` is not NULL it holds the values to take. `close` follows even if
     * this fails. */
    burin_status (*open)(burin_font *font);
    void (*close)(burin_font *font);
    /* Makes a file of one face's tables from a WOFF or WOFF2 file. */
    burin_status (*unpack)(const font_file *packed, int face_index, font_file *unpacked);
    /* Only measures the glyph if `outline` is NULL. */
    burin_status (*draw_hinted)(const burin_font *font, uint32_t glyph, double size,
                                burin_hinting hinting, burin_outline *outline, double *advance);
    uint32_t (*find_named_glyph)(const burin_font *font, const char *name);
    void (*glyph_name)(const burin_font *font, uint32_t glyph, char *name, size_t capacity);
    /* BURIN_ERROR_ARGUMENT if the glyph has none. Decodes it only if there is a reader. */
    burin_status (*picture)(const burin_font *font, uint32_t glyph, double size,
                            burin_glyph_picture *picture, picture_reader reader, void *user);
} font_loader;

extern const font_loader burin_freetype_loader;
extern const font_loader burin_stb_loader;
extern const font_loader burin_builtin_loader;

typedef struct font_strike {
    burin_font_strike metrics;
    int index; /* the loader's */
} font_strike;

struct burin_font {
    burin_font_info info;
    burin_allocator allocator;
    const font_loader *loader;
    bool is_loader_named; /* and not just the default */
    void *state;          /* the loader's */
    font_charmap charmap;

    font_file *file;
    byte_slice directory; /* the face's table records; no data if it has no tables */
    glyf_tables glyf;     /* none unless its outlines are TrueType */
    gvar_table gvar;
    cff_table cff;
    hmtx_tables hmtx;
    byte_slice cmap, symbol_cmap; /* subtables */
    byte_slice kern;
    byte_slice colr, cpal, svg;
    variation_store colr_deltas;
    bool has_pictures;
    bool is_bitmap_font; /* black or grey, with no outlines */
    font_strike *strikes;

    burin_font_axis *axes;
    burin_font_instance *instances;
    const int16_t *coordinates; /* of each axis, normalized */
    bool is_varied;             /* not all of those are 0 */
    ARRAY(byte_slice) blocks;   /* all that burin_font_keep gave out */
};

static inline const burin_font_strike *font_largest_strike(const burin_font *font)
{
    return &font->strikes[font->info.strike_count - 1].metrics;
}

/* Zeroed memory that lasts until the font is closed, or NULL. `size` is not 0. */
void *burin_font_keep(burin_font *font, size_t size);

/* Refuses a size in pixels that is not positive, finite and within the limit. */
burin_status burin_font_check_size(double size);

/* A glyph that failed to load leaves its outline empty. */
static inline burin_status clear_if_failed(burin_outline *outline, burin_status status)
{
    if (status != BURIN_OK)
        burin_outline_clear(outline);
    return status;
}

#endif
