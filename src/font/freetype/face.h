/* The FreeType loader's state for one font. */
#ifndef BURIN_FONT_FREETYPE_FACE_H
#define BURIN_FONT_FREETYPE_FACE_H

#include "base/sync.h"
#include "font/freetype/library.h"

typedef struct freetype_font {
    mutex lock; /* a face serves one thread at a time */
    freetype_library library;
    FT_Face face;
    FT_Size em_size;     /* a pixel to the font unit; active whenever the lock is free */
    FT_Size hinted_size; /* made on first use */
    FT_F26Dot6 hinted_at;
    burin_outline *hinted; /* scratch, made on first use */
    FT_Face picture_face;  /* NULL unless the font has pictures */
    bool whole_units;      /* only a scaled component can put a point between font units */
} freetype_font;

static inline freetype_font *freetype_lock(const burin_font *font)
{
    freetype_font *state = font->state;
    mutex_lock(&state->lock);
    return state;
}

static inline void freetype_unlock(freetype_font *state)
{
    mutex_unlock(&state->lock);
}

/* Empty, and not for resolving overlaps. NULL if memory runs out. */
static inline burin_outline *freetype_scratch_outline(freetype_font *state)
{
    if (!state->hinted)
        state->hinted = burin_outline_create_with(&state->library.allocator);
    if (state->hinted) {
        burin_outline_clear(state->hinted);
        burin_outline_set_overlaps(state->hinted, BURIN_OVERLAPS_IGNORE);
    }
    return state->hinted;
}

/* These are parts of burin_freetype_loader. */
burin_status burin_freetype_open(burin_font *font);
void burin_freetype_close(burin_font *font);
burin_status burin_freetype_unpack(const font_file *packed, int face_index, font_file *unpacked);
burin_status burin_freetype_picture(const burin_font *font, uint32_t glyph, double size,
                                    burin_glyph_picture *picture, picture_reader reader,
                                    void *user);

/* Where this gives BURIN_ERROR_FONT_DAMAGED, `error` is FreeType's own. */
burin_status burin_freetype_choose_face(freetype_library *library, byte_slice bytes, int index,
                                        FT_Face *face, FT_Error *error);

/* Moves the face to the values in `font->axes`, which it first lists if the font has no tables. */
burin_status burin_freetype_vary(burin_font *font, freetype_font *state);

/* For a bitmap font. The first also gives one with no tables its metrics; the second is the
 * loader's `draw_hinted`. */
burin_status burin_freetype_list_strikes(burin_font *font, freetype_font *state);
burin_status burin_freetype_draw_strike(const burin_font *font, uint32_t glyph, double size,
                                        burin_outline *outline, double *advance);

/* Each point is multiplied by `scale`. */
burin_status burin_freetype_copy_points(const FT_Outline *source, double scale,
                                        glyph_points *points);

#endif
