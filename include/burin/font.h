/* Fonts: glyph outlines, metrics, variations and colour glyphs. In libburin-font.
 *
 *     burin_font *font;
 *     burin_status status = burin_font_open("NotoSans-Regular.ttf", NULL, &font);
 *     if (status == BURIN_OK)
 *         status = burin_font_load_outline(font, burin_font_find_glyph(font, 'g'), outline);
 *     burin_font_close(font);
 *
 * A font never changes once it is open, so any number of threads may use one at once; its
 * allocator is then called from all of them. Unhinted outlines and advances take no lock. Threads
 * take turns at what FreeType does, such as hinting, unless each has a burin_font_vary copy.
 *
 * Lengths are in font units, y up: at a size of `s` pixels to the em, one is s / units_per_em
 * pixels. Strings are UTF-8. They, and all else that a query points to, belong to the font and
 * last until it is closed. */
#ifndef BURIN_FONT_H
#define BURIN_FONT_H

#include <burin/composite.h>
#include <burin/render.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_FONT_SIZE 100000 /* pixels to the em */
#define BURIN_MAX_FONT_FILE_SIZE 536870912
#define BURIN_MAX_COMPOSITE_DEPTH 16

/* The name of a table or an axis, such as BURIN_TAG('w', 'g', 'h', 't'). */
#define BURIN_TAG(a, b, c, d)                                                                      \
    ((uint32_t)(a) << 24 | (uint32_t)(b) << 16 | (uint32_t)(c) << 8 | (uint32_t)(d))

/* One face of a font file, at one point of its variation space. */
typedef struct burin_font burin_font;

/* Opening and closing */

typedef enum burin_loader {
    /* The first of those below that this build has opens the file, and Burin's own decoder reads
     * the unhinted TrueType, CFF and CFF2 outlines. Naming a loader takes its outlines instead. */
    BURIN_LOADER_DEFAULT = 0,
    /* TrueType, CFF, CFF2, collections, variations, WOFF, WOFF2, Type 1, hinting, pictures. */
    BURIN_LOADER_FREETYPE = 1,
    /* stb_truetype: TrueType, CFF and collections. Meant for fonts that you trust. */
    BURIN_LOADER_STB = 2,
    /* Burin's decoder alone: TrueType, CFF, CFF2, collections and variations. Since: 0.2 */
    BURIN_LOADER_BUILTIN = 3
} burin_loader;

typedef struct burin_font_options {
    size_t size;
    burin_loader loader;
    int face_index; /* in a collection, from 0 */
    const burin_allocator *allocator;
} burin_font_options;

/* clang-format off */
#define BURIN_FONT_OPTIONS_INIT {sizeof(burin_font_options), BURIN_LOADER_DEFAULT, 0, NULL}
/* clang-format on */

/* Opens a font at its default variation. A regular file is mapped, so it must not be rewritten in
 * place while the font is open. On an error `*font` is NULL, and the status names the cause: one
 * of BURIN_ERROR_FILE_*, NOT_A_FONT, FONT_TRUNCATED, FONT_DAMAGED, NO_FACE, LIMIT_FILE_SIZE,
 * LOADER_FORMAT, FREETYPE_ZLIB, FREETYPE_BROTLI, NOT_BUILT (the loader) or NO_MEMORY. */
BURIN_API burin_status burin_font_open(const char *path, const burin_font_options *options,
                                       burin_font **font);

/* The same from memory. `data` is not copied: it must outlive the font and all varied from it. */
BURIN_API burin_status burin_font_open_memory(const void *data, size_t length,
                                              const burin_font_options *options, burin_font **font);

/* Outlines that were loaded from the font stay good. */
BURIN_API void burin_font_close(burin_font *font);

/* What a font is */

/* No two fonts of one process have the same identity, even when one takes the address of another
 * that was closed. So a cache keyed by it tells variations apart and serves nothing stale. */
typedef struct burin_font_identity {
    uint64_t words[2];
} burin_font_identity;

/* Later releases may add fields at the end. */
typedef struct burin_font_info {
    burin_font_identity identity;
    burin_loader loader;         /* never BURIN_LOADER_DEFAULT */
    const char *format;          /* "TrueType", "CFF", "CFF2", "Type 1", "pictures"... */
    const char *family, *style;  /* "" if the font names none */
    int face_index, face_count;  /* in its file */
    uint32_t glyph_count;        /* glyph ids are below this; 0 is the missing-glyph box */
    int axis_count;              /* 0 unless the font is variable */
    int instance_count;          /* named instances */
    int palette_count;           /* for COLR glyphs */
    bool has_tables;             /* false for Type 1, BDF and PCF */
    bool has_color;              /* some glyphs may be other than BURIN_GLYPH_OUTLINE */
    double units_per_em;         /* positive */
    double ascender, descender;  /* from the baseline, so the second is usually negative */
    double line_gap;             /* baselines are ascender - descender + line_gap apart */
    double cap_height, x_height; /* 0 if the font does not say */
    double underline_position;   /* of its top edge */
    double underline_thickness;
    /* Whose unhinted outlines and advances these are: `loader`'s, or BURIN_LOADER_BUILTIN for the
     * decoder's. Since: 0.2 */
    burin_loader outline_source;
    int strike_count; /* 0 unless the font is made of black or grey bitmaps. Since: 0.2 */
} burin_font_info;

/* The font's names, counts and line metrics. */
BURIN_API const burin_font_info *burin_font_describe(const burin_font *font);

/* The bytes of an OpenType table, unpacked if the file is WOFF or WOFF2; for a shaper such as
 * HarfBuzz. If there is none: BURIN_ERROR_NO_TABLE, with NULL and 0. */
BURIN_API burin_status burin_font_table(const burin_font *font, uint32_t tag,
                                        const unsigned char **data, size_t *length);

/* The whole file, to open with another library, and the index of this font's face in it. A WOFF or
 * WOFF2 file is given unpacked, as that one face. Since: 0.2 */
BURIN_API void burin_font_bytes(const burin_font *font, const unsigned char **data, size_t *length,
                                int *face_index);

/* Variations */

/* Later releases may add fields at the end of an axis and of an instance. */
typedef struct burin_font_axis {
    uint32_t tag;
    const char *name;
    double minimum, default_value, maximum;
    double value; /* in this font */
    /* That value after the `avar` table, from -1 to 1 in steps of 1/16384; for a shaper, such as
     * through hb_font_set_var_coords_normalized. 0 in a Type 1 font. Since: 0.2 */
    double normalized;
} burin_font_axis;

typedef struct burin_variation {
    uint32_t tag;
    double value; /* in the axis's own units, such as 700 for a bold weight */
} burin_variation;

typedef struct burin_font_instance {
    const char *name;
    const burin_variation *variations; /* one for each axis, to pass to burin_font_vary */
} burin_font_instance;

/* An axis or a named instance, or NULL if `index` is out of range. The stb loader, if named, sees
 * no axes and no instances. */
BURIN_API const burin_font_axis *burin_font_axis_at(const burin_font *font, int index);
BURIN_API const burin_font_instance *burin_font_instance_at(const burin_font *font, int index);

/* The axis with that tag, or NULL. Since: 0.2 */
BURIN_API const burin_font_axis *burin_font_find_axis(const burin_font *font, uint32_t tag);

/* The instance of that name, whatever its case, spaces and hyphens; or NULL. Since: 0.2 */
BURIN_API const burin_font_instance *burin_font_find_instance(const burin_font *font,
                                                              const char *name);

/* Opens another font on the same bytes, with `count` axes moved and the rest as in `font`. Values
 * are clamped to their axes. With a `count` of 0, `variations` may be NULL and any font can be
 * copied. The two are closed separately, in either order. On an error `*varied` is NULL:
 * BURIN_ERROR_NO_AXIS, NOT_FINITE, LOADER_VARIATIONS, FONT_DAMAGED or NO_MEMORY. */
BURIN_API burin_status burin_font_vary(const burin_font *font, const burin_variation *variations,
                                       size_t count, burin_font **varied);

/* Glyphs. Those of these that return a status fail with BURIN_ERROR_NO_GLYPH for an id out of
 * range, and with BURIN_ERROR_GLYPH_DAMAGED or BURIN_ERROR_NO_MEMORY. */

/* The glyph for a Unicode character, or 0. What the font's Unicode map lacks is sought in its
 * symbol map, where U+F0xx also answer to U+00xx. */
BURIN_API uint32_t burin_font_find_glyph(const burin_font *font, uint32_t character);

/* The glyph with a PostScript name, or 0. Only the FreeType loader knows names. */
BURIN_API uint32_t burin_font_find_named_glyph(const burin_font *font, const char *name);

/* Writes the glyph's name, cut to fit and terminated; "" if it has none. `capacity` is not 0. */
BURIN_API burin_status burin_font_glyph_name(const burin_font *font, uint32_t glyph, char *name,
                                             size_t capacity);

/* The unhinted horizontal advance. */
BURIN_API burin_status burin_font_advance(const burin_font *font, uint32_t glyph, double *advance);

/* What to add to the advance of `left` before `right`, from a `kern` table or, for a Type 1 font
 * opened by path, the .afm file beside it; else 0. Most fonts kern in GPOS, which needs a shaper or
 * burin_font_find_kerning. */
BURIN_API double burin_font_kerning(const burin_font *font, uint32_t left, uint32_t right);

/* Replaces the content of `outline` with the glyph, finished and under the non-zero rule. The
 * outline keeps its overlap setting. On an error it is left empty and unfinished; the further
 * ones are BURIN_ERROR_NO_OUTLINE, LIMIT_COMPOSITE_DEPTH, LOADER_GLYPH and those of
 * burin_outline_finish. */
BURIN_API burin_status burin_font_load_outline(const burin_font *font, uint32_t glyph,
                                               burin_outline *outline);

typedef enum burin_hinting {
    BURIN_HINTING_NONE = 0,
    BURIN_HINTING_LIGHT = 1, /* vertical only */
    BURIN_HINTING_FULL = 2,
    BURIN_HINTING_MONO = 3 /* for 1-bit masks: stems fill whole columns too. Since: 0.2 */
} burin_hinting;

/* As burin_font_load_outline, but fitted to the pixel grid at `size` pixels to the em. The result
 * is still in font units, so it takes the same transform; put its baseline on a whole pixel. Also
 * fails with BURIN_ERROR_ARGUMENT, NOT_FINITE or LIMIT_FONT_SIZE for a bad size, and
 * LOADER_HINTING. */
BURIN_API burin_status burin_font_load_hinted(const burin_font *font, uint32_t glyph, double size,
                                              burin_hinting hinting, burin_outline *outline);

/* The advance that goes with that outline, in font units too. Only full and mono hinting change it,
 * to a whole number of pixels. Fails as burin_font_load_hinted does. Since: 0.2 */
BURIN_API burin_status burin_font_hinted_advance(const burin_font *font, uint32_t glyph,
                                                 double size, burin_hinting hinting,
                                                 double *advance);

/* Bitmap fonts: BDF, PCF, and OpenType with no outlines. Since: 0.2
 *
 * A strike is the font at one size, and serves every whole multiple of that size too. Whatever the
 * hinting, burin_font_load_hinted gives its pixels as rectangles, which render to just those pixels
 * when the glyph's origin is on a pixel's corner; burin_font_hinted_advance gives its advances. At
 * any other size they fail with BURIN_ERROR_NO_STRIKE. What takes no size uses the largest. */

/* In pixels. Later releases may add fields at the end. Since: 0.2 */
typedef struct burin_font_strike {
    int size; /* to the em */
    int ascender, descender;
} burin_font_strike;

/* The strikes, from the smallest up. NULL if `index` is out of range. Since: 0.2 */
BURIN_API const burin_font_strike *burin_font_strike_at(const burin_font *font, int index);

/* The largest strike that `size` is a whole multiple of, or NULL. Since: 0.2 */
BURIN_API const burin_font_strike *burin_font_find_strike(const burin_font *font, double size);

/* Colour glyphs */

typedef enum burin_glyph_kind {
    BURIN_GLYPH_OUTLINE = 0, /* a plain outline, or no such glyph */
    BURIN_GLYPH_LAYERS = 1,  /* COLRv0: outlines in the colours of a palette */
    BURIN_GLYPH_PICTURE = 2, /* CBDT or sbix: pixels */
    BURIN_GLYPH_COLR_V1 = 3, /* gradients, clips and blending too */
    BURIN_GLYPH_SVG = 4      /* Burin draws only its plain outline, which may be empty */
} burin_glyph_kind;

/* The first of these that the glyph has: layers, a picture, COLRv1 and SVG. One that has both
 * layers and COLRv1 is drawn from COLRv1. */
BURIN_API burin_glyph_kind burin_font_glyph_kind(const burin_font *font, uint32_t glyph);

/* Whether Burin draws glyphs of this kind in colours of their own. Since: 0.2 */
BURIN_API bool burin_glyph_kind_has_color(burin_glyph_kind kind);

typedef struct burin_color_options {
    size_t size;
    int palette;            /* 0 suits every font */
    burin_color foreground; /* for layers in the colour of the text, and for plain outlines */
    const burin_allocator *allocator; /* for working memory; NULL for the font's. Since: 0.2 */
} burin_color_options;

/* clang-format off */
#define BURIN_COLOR_OPTIONS_INIT {sizeof(burin_color_options), 0, {0, 0, 0, 255}, NULL}
/* clang-format on */

/* The box that holds all that burin_font_render_color would draw. Fails as it does, except that
 * a COLRv1 glyph with a clip box gets that box, whose margin may be clear, and nothing more of it
 * is read. */
BURIN_API burin_status burin_font_color_bounds(const burin_font *font, uint32_t glyph,
                                               const burin_render_options *options, burin_box *box);

/* Draws a glyph of any kind, as burin_render does, into a bitmap of four bytes a pixel. The
 * transform in `options` takes font units to its pixels. A COLR glyph is painted, a picture is
 * resampled from the best strike, and the rest are plain outlines. Fails as
 * burin_font_load_outline, burin_render and burin_font_paint do; the bitmap may then be partly
 * drawn. */
BURIN_API burin_status burin_font_render_color(const burin_font *font, uint32_t glyph,
                                               burin_rasterizer *rasterizer,
                                               const burin_render_options *options,
                                               const burin_color_options *colors,
                                               const burin_bitmap *bitmap);

/* Layers and pictures. These are for programs that draw colour glyphs some other way.
 * <burin/paint.h> gives the parts of both versions of COLR. */

typedef struct burin_glyph_layer {
    uint32_t glyph; /* whose plain outline is filled */
    burin_color color;
    bool is_foreground; /* the colour is that of the text */
} burin_glyph_layer;

/* How many layers the glyph has: 0 unless it is BURIN_GLYPH_LAYERS. */
BURIN_API int burin_font_layer_count(const burin_font *font, uint32_t glyph);

/* Describes a layer, of which 0 is the lowest. Also fails with BURIN_ERROR_ARGUMENT (the index) or
 * NO_PALETTE. */
BURIN_API burin_status burin_font_layer_at(const burin_font *font, uint32_t glyph, int index,
                                           const burin_color_options *colors,
                                           burin_glyph_layer *layer);

typedef struct burin_glyph_picture {
    int width, height; /* in the strike's pixels */
    burin_rect bounds; /* where they go, in font units */
} burin_glyph_picture;

/* Describes the glyph's picture in the smallest strike of at least `size` pixels to the em, or
 * else the largest. Unless `bitmap` is NULL, also copies the pixels there; it has four bytes a
 * pixel and just that width and height. Also fails with BURIN_ERROR_ARGUMENT (a bad
 * size, or the glyph is no picture), BITMAP, LOADER_FORMAT or FREETYPE_PNG. */
BURIN_API burin_status burin_font_load_picture(const burin_font *font, uint32_t glyph, double size,
                                               burin_glyph_picture *picture,
                                               const burin_bitmap *bitmap);

#ifdef __cplusplus
}
#endif

#endif
