/* Colour glyphs as clips, fills and groups, for those who draw them some other way than
 * burin_font_render_color does: on a GPU, or into a vector format. In libburin-font. Since: 0.2
 *
 *     static const burin_paint_sink sink = {
 *         sizeof sink, push_glyph, push_box, pop_clip, fill, push_group, pop_group,
 *     };
 *     burin_status status = burin_font_paint(font, glyph, &to_pixels, NULL, &sink, user);
 *
 * The six functions are the program's own, and each is given `user`. */
#ifndef BURIN_PAINT_H
#define BURIN_PAINT_H

#include <burin/brush.h>
#include <burin/font.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The limits on one COLRv1 glyph: how deep its paints nest, and how many paints and colour stops it
 * has when each is counted as often as it is used. */
#define BURIN_MAX_PAINT_DEPTH 64
#define BURIN_MAX_PAINTS 20000

/* Receives a glyph's paints, lowest first. Pushes and pops nest, at most 2 * BURIN_MAX_PAINT_DEPTH
 * + 1 deep. Each transform is complete, so there is no stack of them to keep, and palettes and
 * variations have been applied. What is passed by pointer lasts for the call. All six functions are
 * needed. */
typedef struct burin_paint_sink {
    size_t size; /* of this struct */

    /* These narrow the clip to the plain outline of `glyph`, or to `box`, under `transform`. */
    burin_status (*push_glyph)(void *user, uint32_t glyph, const burin_transform *transform);
    burin_status (*push_box)(void *user, burin_rect box, const burin_transform *transform);
    burin_status (*pop_clip)(void *user);

    /* Paints over all that the clip leaves. A radius may be negative. */
    burin_status (*fill)(void *user, const burin_brush *brush);

    /* What comes between these is drawn on a clear surface of its own, which is then blended in
     * `mode`. A mode other than SOURCE_OVER comes only as the last thing in another group. */
    burin_status (*push_group)(void *user, burin_blend_mode mode);
    burin_status (*pop_group)(void *user, burin_blend_mode mode);
} burin_paint_sink;

/* Gives `sink` the glyph's COLRv1 paints, or else its COLRv0 layers, or else its plain outline in
 * the foreground colour. `transform` takes font units to the sink's; it and `colors` may be NULL.
 * A glyph that would cover the whole plane has no paints.
 *
 * Fails before the first call with BURIN_ERROR_NO_GLYPH, NO_PALETTE, LIMIT_PAINT_DEPTH (for a cycle
 * too), LIMIT_PAINTS, OPTIONS_SIZE or NOT_FINITE. BURIN_ERROR_GLYPH_DAMAGED, NO_MEMORY and the
 * sink's own errors end the glyph wherever they come, with its pushes left open. */
BURIN_API burin_status burin_font_paint(const burin_font *font, uint32_t glyph,
                                        const burin_transform *transform,
                                        const burin_color_options *colors,
                                        const burin_paint_sink *sink, void *user);

#ifdef __cplusplus
}
#endif

#endif
