/* The short way from a glyph to pixels: unhinted, exact, in any mask format. In libburin-font.
 *
 *     unsigned char pixels[64 * 64];
 *     burin_bitmap bitmap = {pixels, 64, 64, 64, BURIN_FORMAT_A8};
 *     uint32_t glyph = burin_font_find_glyph(font, 'g');
 *     burin_font_render_glyph(font, glyph, 56, (burin_point){14.25, 44}, &bitmap, NULL);
 *
 * A size is in pixels to the em. An origin is a point of the baseline, in pixels with y down, and
 * may have fractions. For hinting, slants and strokes see <burin/style.h>. */
#ifndef BURIN_GLYPH_H
#define BURIN_GLYPH_H

#include <burin/font.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Scratch memory, one a thread, for any number of fonts. It grows to fit the work and then
 * allocates no more. It also keeps the last glyph's outline, so a glyph that is measured and then
 * drawn is read once. A call that is given NULL makes its own with the font's allocator.
 * Since: 0.2 */
typedef struct burin_glyph_scratch burin_glyph_scratch;

/* New scratch memory, or NULL if memory runs out. Since: 0.2 */
BURIN_API burin_glyph_scratch *burin_glyph_scratch_create(void);
BURIN_API burin_glyph_scratch *burin_glyph_scratch_create_with(const burin_allocator *allocator);
BURIN_API void burin_glyph_scratch_destroy(burin_glyph_scratch *scratch);

/* All in pixels. A glyph with no ink has an empty box, and its right bearing is its advance.
 * Since: 0.2 */
typedef struct burin_glyph_metrics {
    /* All that would be drawn. To draw into a bitmap of just this size, subtract its corner from
     * the origin. */
    burin_box box;
    double advance;
    double left_bearing;  /* rightwards from the origin to the ink */
    double right_bearing; /* rightwards from the ink to the end of the advance */
    double top_bearing;   /* upwards from the baseline to the top of the ink */
} burin_glyph_metrics;

/* Measures the glyph for a bitmap of `format`, whose filter or spread may widen the box. Fails as
 * burin_font_render_glyph does, and `metrics` is then all zero. Since: 0.2 */
BURIN_API burin_status burin_font_measure_glyph(const burin_font *font, uint32_t glyph, double size,
                                                burin_point origin, burin_format format,
                                                burin_glyph_metrics *metrics,
                                                burin_glyph_scratch *scratch);

/* Draws the glyph into a mask, clips it there, and writes every pixel. On an error the bitmap is
 * untouched: BURIN_ERROR_ARGUMENT, NOT_FINITE or LIMIT_FONT_SIZE for a bad size, or one of
 * burin_font_load_outline and burin_render. Since: 0.2 */
BURIN_API burin_status burin_font_render_glyph(const burin_font *font, uint32_t glyph, double size,
                                               burin_point origin, const burin_bitmap *bitmap,
                                               burin_glyph_scratch *scratch);

#ifdef __cplusplus
}
#endif

#endif
