/* Glyph styling: a glyph is hinted, slanted, emboldened and stroked, in that order. The cache and
 * the text library's drawings style theirs here. In libburin-font.
 *
 *     burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
 *     style.font_size = 48;
 *     style.stroke = 2;
 *     style.stroke_place = BURIN_GLYPH_STROKE_OUTSIDE;
 *     burin_styler *styler = NULL;
 *     burin_box box;
 *     if (burin_styler_create(NULL, &styler) == BURIN_OK &&
 *         burin_styler_load(styler, font, glyph, &style) == BURIN_OK &&
 *         burin_styler_bounds(styler, (burin_point){0, 0}, &box) == BURIN_OK)
 *         burin_styler_render(styler, rasterizer, (burin_point){-box.x, -box.y}, &bitmap);
 *     burin_styler_destroy(styler);
 *
 * That draws the stroke at the top left of `bitmap`, which needs the size of `box`. */
#ifndef BURIN_STYLE_H
#define BURIN_STYLE_H

#include <burin/font.h>
#include <burin/path.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Where the band of a stroke lies. Since: 0.2 */
typedef enum burin_glyph_stroke {
    BURIN_GLYPH_STROKE_CENTERED = 0, /* on the edge of the fill */
    BURIN_GLYPH_STROKE_OUTSIDE = 1,
    /* Outside and under the fill too, so that an opaque fill painted over it leaves no seam. */
    BURIN_GLYPH_STROKE_BEHIND = 2,
    /* Centred on every contour, as in SVG, even where that runs inside the fill. An emboldened
     * shape has no such contours. */
    BURIN_GLYPH_STROKE_CONTOURS = 3
} burin_glyph_stroke;

/* How to draw a glyph. Lengths are in pixels. */
typedef struct burin_glyph_style {
    size_t size;
    double font_size;    /* the em */
    burin_format format; /* a mask format */
    burin_hinting hinting;
    /* For colour glyphs: premultiplied RGBA or BGRA. BURIN_FORMAT_A8 asks for
     * their plain outlines instead. They are not hinted, emboldened or stroked. */
    burin_format color_format;
    int palette;                 /* as in burin_color_options */
    burin_color foreground;      /* likewise; it does not colour masks */
    burin_lcd_filter lcd_filter; /* as in burin_render_options */
    double spread;               /* likewise */
    double slant;                /* how far right a point moves for each pixel above the baseline */
    double embolden;             /* how far every edge moves out */
    double stroke;               /* unless 0, the glyph is drawn as a band this wide */
    /* The band's place and shape, as in burin_stroke_options. Since: 0.2 */
    burin_glyph_stroke stroke_place;
    burin_join stroke_join;
    burin_cap stroke_cap;
    double miter_limit;
} burin_glyph_style;

/* clang-format off */
#define BURIN_GLYPH_STYLE_INIT \
    {sizeof(burin_glyph_style), 16, BURIN_FORMAT_A8, BURIN_HINTING_NONE, \
     BURIN_FORMAT_RGBA_PREMULTIPLIED, 0, {0, 0, 0, 255}, BURIN_LCD_FILTER_DEFAULT, 8, 0, 0, 0, \
     BURIN_GLYPH_STROKE_CENTERED, BURIN_JOIN_ROUND, BURIN_CAP_BUTT, 4}
/* clang-format on */

/* Styles one glyph at a time, and holds the result. Loading and applying change it; between those,
 * threads may share it. Since: 0.2 */
typedef struct burin_styler burin_styler;

/* The last two are for outlines that will be scaled again before they are drawn. Since: 0.2 */
typedef struct burin_styler_options {
    size_t size;
    const burin_allocator *allocator;
    double hinting_scale; /* glyphs are hinted for this many times their size */
    double tolerance;     /* of emboldening and strokes, as in burin_stroke_options */
} burin_styler_options;

/* clang-format off */
#define BURIN_STYLER_OPTIONS_INIT {sizeof(burin_styler_options), NULL, 1, 0}
/* clang-format on */

/* Makes a styler that holds nothing. On an error `*styler` is NULL: BURIN_ERROR_OPTIONS_SIZE or
 * NO_MEMORY. Since: 0.2 */
BURIN_API burin_status burin_styler_create(const burin_styler_options *options,
                                           burin_styler **styler);
BURIN_API void burin_styler_destroy(burin_styler *styler);

/* Styles a glyph; `style` may be NULL. Asked for the glyph that it holds, it keeps the outlines
 * that still serve, such as an unhinted one at another size. A glyph in colour is read from `font`
 * when it is measured or rendered. Fails as burin_font_load_hinted and burin_outline_add_stroke do,
 * and then holds nothing. Since: 0.2 */
BURIN_API burin_status burin_styler_load(burin_styler *styler, const burin_font *font,
                                         uint32_t glyph, const burin_glyph_style *style);

/* Emboldens and strokes any finished outline, which must last while the result is used, and not be
 * this styler's own. `to_pixels`, which may be NULL, takes the place of the style's size, hinting
 * and slant. Fails likewise. Since: 0.2 */
BURIN_API burin_status burin_styler_apply(burin_styler *styler, const burin_outline *outline,
                                          const burin_transform *to_pixels,
                                          const burin_glyph_style *style);

/* Pixels are measured from the glyph's origin, y down. Later releases may add fields at the end.
 * Since: 0.2 */
typedef struct burin_styled_glyph {
    const burin_outline *fill;   /* NULL for a glyph in colour */
    burin_transform transform;   /* takes the fill, or a colour glyph's font units, to pixels */
    const burin_outline *stroke; /* in pixels; NULL for none */
    burin_format format;         /* the style's `format` or `color_format` */
    double advance;              /* as burin_font_advance, in pixels */
} burin_styled_glyph;

/* The result, which belongs to the styler and changes with it. Since: 0.2 */
BURIN_API const burin_styled_glyph *burin_styler_describe(const burin_styler *styler);

/* The box that holds all that burin_styler_render would draw. Fails as it does. Since: 0.2 */
BURIN_API burin_status burin_styler_bounds(const burin_styler *styler, burin_point origin,
                                           burin_box *box);

/* Draws the stroke if there is one, or else the glyph, with its origin at `origin` of a bitmap in
 * the result's format. One in A1 can also be drawn into A8, in levels 0 and 255. Fails as
 * burin_render and burin_font_render_color do; BURIN_ERROR_UNFINISHED if it holds nothing.
 * Since: 0.2 */
BURIN_API burin_status burin_styler_render(const burin_styler *styler, burin_rasterizer *rasterizer,
                                           burin_point origin, const burin_bitmap *bitmap);

#ifdef __cplusplus
}
#endif

#endif
