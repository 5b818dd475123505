/* Text: from a string to positioned glyphs, and from those to pixels. In libburin-text.
 *
 *     burin_typesetter *typesetter;
 *     burin_layout *layout = NULL;
 *     if (burin_typesetter_create(font, NULL, &typesetter) == BURIN_OK &&
 *         burin_layout_create(typesetter, "Hello", 5, NULL, &layout) == BURIN_OK)
 *         burin_layout_draw(layout, rasterizer, (burin_point){0, 0}, &bitmap, NULL);
 *     burin_layout_destroy(layout);
 *     burin_typesetter_destroy(typesetter);
 *
 * The objects are a font, a typesetter, a layout and a drawing, and each must outlive the next.
 * Lengths are in pixels, y down, and offsets count bytes of UTF-8. HarfBuzz, ICU and fontconfig
 * allocate for themselves; all other memory comes from the typesetter's allocator. */
#ifndef BURIN_TEXT_H
#define BURIN_TEXT_H

#include <burin/font.h>
#include <burin/path.h>
#include <burin/runs.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_TEXT_LENGTH 2097152 /* bytes */

/* Opens an installed font by family ("DejaVu Sans", "monospace") or by a face's name ("Inter
 * Bold"). Parts after colons choose within the family: style words, axes and fontconfig's
 * properties, as in "Inter:italic:wght=650". The name picks the face, so `face_index` is ignored. A
 * family that lacks the style gives its nearest face, but nothing is substituted for an unknown
 * name or style word: that is BURIN_ERROR_NO_FAMILY. Fails also as burin_font_open does, and with
 * BURIN_ERROR_NOT_BUILT in a build without fontconfig. */
BURIN_API burin_status burin_font_open_family(const char *name, const burin_font_options *options,
                                              burin_font **font);

#define BURIN_FAMILY_REPORT_CAPACITY 128 /* bytes; longer text is cut. Since: 0.2 */

/* How well a font answers to the name that opened it. Since: 0.2 */
typedef struct burin_family_report {
    size_t size;
    /* Parts of the name, joined by colons, or "": those that choose no face, such as "wieght=200"
     * and "size=12", and those that the nearest face does not meet. */
    char unknown[BURIN_FAMILY_REPORT_CAPACITY], unmet[BURIN_FAMILY_REPORT_CAPACITY];
    bool is_too_light, is_too_upright; /* so emboldening or slanting it would come nearer */
    /* For a family that is not installed, one that is and has the same metrics; or "". */
    char substitute[BURIN_FAMILY_REPORT_CAPACITY];
    /* For burin_typesetter_options, if the name is generic; else NULL. It is static. */
    const char *generic_family;
} burin_family_report;

/* clang-format off */
#define BURIN_FAMILY_REPORT_INIT {sizeof(burin_family_report), "", "", false, false, "", NULL}
/* clang-format on */

/* As burin_font_open_family, and fills in `report`, which starts as BURIN_FAMILY_REPORT_INIT. It
 * does so for BURIN_ERROR_NO_FAMILY too. Since: 0.2 */
BURIN_API burin_status burin_font_match_family(const char *name, const burin_font_options *options,
                                               burin_font **font, burin_family_report *report);

/* Typesetters */

/* A list of fonts, made ready for shaping. Keep one for each thread that lays out text. */
typedef struct burin_typesetter burin_typesetter;

typedef struct burin_typesetter_options {
    size_t size;
    bool system_fallback; /* try installed fonts for what the list lacks, if built to */
    const burin_allocator *allocator;
    /* The text is to be drawn without colour, so a glyph counts only if it has an outline.
     * Since: 0.2 */
    bool outlines_only;
    /* The kind of installed font to fall back on, such as "serif" or "monospace". It is copied.
     * With NULL it is the first font's own kind. Since: 0.2 */
    const char *generic_family;
} burin_typesetter_options;

/* clang-format off */
#define BURIN_TYPESETTER_OPTIONS_INIT {sizeof(burin_typesetter_options), true, NULL, false, NULL}
/* clang-format on */

/* Makes a typesetter whose list starts with `font`. It keeps the font, which stays the caller's. On
 * an error `*typesetter` is NULL: BURIN_ERROR_NO_MEMORY, OPTIONS_SIZE, UNICODE_DATA, or ARGUMENT
 * for a generic family of more than 31 bytes. */
BURIN_API burin_status burin_typesetter_create(const burin_font *font,
                                               const burin_typesetter_options *options,
                                               burin_typesetter **typesetter);
BURIN_API void burin_typesetter_destroy(burin_typesetter *typesetter);

/* Keeps another font, for graphemes that those before it lack. Fails only for want of memory. */
BURIN_API burin_status burin_typesetter_add_font(burin_typesetter *typesetter,
                                                 const burin_font *font);

/* Chooses a font for a character that will be drawn without shaping. The choice is a layout's, but
 * among the fonts in which burin_font_find_glyph finds the character. `language` may be NULL.
 * `*font` is one of the list, an installed one that the typesetter owns, or NULL if none can draw
 * it. Fails with BURIN_ERROR_ARGUMENT for what is no Unicode character, or NO_MEMORY. Since: 0.2 */
BURIN_API burin_status burin_typesetter_choose_font(burin_typesetter *typesetter,
                                                    uint32_t character, const char *language,
                                                    const burin_font **font);

/* Layouts */

/* Text set in lines. It never changes, so threads may share it. The first line's top is at y = 0,
 * and lines are aligned between x = 0 and the wrapping width, or else the longest line's. */
typedef struct burin_layout burin_layout;

typedef enum burin_direction {
    BURIN_DIRECTION_AUTO = 0, /* each paragraph goes as its first letter does */
    BURIN_DIRECTION_LTR = 1,
    BURIN_DIRECTION_RTL = 2,
    /* Lines are columns, whose left is their top. The first is on the right, unless the text
     * starts in Mongolian or Phags-pa. */
    BURIN_DIRECTION_TTB = 3,
    BURIN_DIRECTION_BTT = 4
} burin_direction;

typedef enum burin_align {
    BURIN_ALIGN_START = 0,
    BURIN_ALIGN_END = 1,
    BURIN_ALIGN_LEFT = 2,
    BURIN_ALIGN_CENTER = 3,
    BURIN_ALIGN_RIGHT = 4,
    BURIN_ALIGN_JUSTIFY = 5 /* a paragraph's last line goes to the start */
} burin_align;

/* Where a line may break. Since: 0.2 */
typedef enum burin_word_break {
    BURIN_WORD_BREAK_NORMAL = 0,
    BURIN_WORD_BREAK_KEEP_ALL = 1 /* no break between two letters, as Korean is often set */
} burin_word_break;

/* How glyphs stand in a column. Mongolian and Phags-pa are always turned. Since: 0.2 */
typedef enum burin_orientation {
    BURIN_ORIENTATION_MIXED = 0, /* Latin and its like lie sideways, as UAX #50 says */
    BURIN_ORIENTATION_UPRIGHT = 1
} burin_orientation;

typedef struct burin_layout_options {
    size_t size;
    double font_size;  /* the em */
    double width;      /* to wrap to; 0 for no wrapping */
    double line_space; /* added between lines; may be negative */
    double tab_size;   /* tab stops are this many spaces apart; positive */
    burin_direction direction;
    burin_align align;
    const char *language; /* BCP 47, or NULL; the process's locale never counts */
    /* In HarfBuzz's syntax, such as "smcp,-liga,aalt[3:5]=2", or NULL. A range counts the
     * characters of each paragraph. */
    const char *features;

    /* All the fields from here on. Since: 0.2 */
    const burin_text_run *runs; /* in the order of the text, and not overlapping */
    size_t run_count;
    size_t max_lines; /* the last ends with an ellipsis if text is left out; 0 for no limit */
    burin_word_break word_break;
    burin_orientation orientation;
    /* As the text will be drawn. With full or mono hinting, advances are whole pixels: those of
     * full hinting, or of mono hinting where that is chosen and is wider. */
    burin_hinting hinting;
    bool replace_invalid; /* what is not UTF-8 is set as U+FFFD, and is no error */
    /* Added between graphemes, except the letters of joined scripts such as Arabic and Devanagari.
     * In other scripts it turns off liga, clig and calt, unless `features` turns them on. */
    double letter_spacing;
    double word_spacing; /* added to each space */
    /* One of these may fix the lines' height, whatever fonts are on them: in pixels, or as a factor
     * of each line's largest font size. */
    double line_height, line_height_factor;
    /* Unless 0, each font's `opsz` axis is set to its size times this, except where a run's
     * variations set it. CSS takes 1. */
    double optical_scale;
} burin_layout_options;

/* clang-format off */
#define BURIN_LAYOUT_OPTIONS_INIT \
    {sizeof(burin_layout_options), 16, 0, 0, 8, BURIN_DIRECTION_AUTO, BURIN_ALIGN_START, NULL, NULL, \
     NULL, 0, 0, BURIN_WORD_BREAK_NORMAL, BURIN_ORIENTATION_MIXED, BURIN_HINTING_NONE, false, \
     0, 0, 0, 0, 0}
/* clang-format on */

/* Sets `length` bytes of text. LF, CR, CRLF, U+0085 and U+2029 each start a paragraph, so there is
 * always a line, and an empty one after a final newline. VT, FF and U+2028 start a line of the same
 * paragraph. A grapheme of more than 256 UTF-16 units counts as several. On an error `*layout` is
 * NULL: BURIN_ERROR_TEXT_ENCODING, FEATURE_SYNTAX, LIMIT_TEXT_LENGTH, LIMIT_TEXT_RUNS,
 * LIMIT_RUN_FONTS, LIMIT_FONT_SIZE, LIMIT_COORDINATE, NOT_FINITE, ARGUMENT, OPTIONS_SIZE,
 * UNICODE_DATA or NO_MEMORY. */
BURIN_API burin_status burin_layout_create(burin_typesetter *typesetter, const char *text,
                                           size_t length, const burin_layout_options *options,
                                           burin_layout **layout);
BURIN_API void burin_layout_destroy(burin_layout *layout);

/* The room that burin_layout_fit fills, and the sizes that it may choose. Since: 0.2 */
typedef struct burin_fit_options {
    size_t size;
    /* Unless NULL, a further test of each trial layout that fits, such as of its ink. */
    bool (*accepts)(void *user, const burin_layout *trial);
    void *user;
    double depth; /* the most that the lines may take up, one below another; 0 for no limit */
    double smallest, largest; /* font sizes */
} burin_fit_options;

/* clang-format off */
#define BURIN_FIT_OPTIONS_INIT {sizeof(burin_fit_options), NULL, NULL, 0, 1, BURIN_MAX_FONT_SIZE}
/* clang-format on */

/* As burin_layout_create, at the largest size, in sixteenths of a pixel, at which the text keeps
 * within the width, the depth and `max_lines` and splits no word; failing that, at the smallest.
 * The runs' sizes and shifts keep their proportion to the options' `font_size`. It makes about 15
 * layouts. Since: 0.2 */
BURIN_API burin_status burin_layout_fit(burin_typesetter *typesetter, const char *text,
                                        size_t length, const burin_layout_options *options,
                                        const burin_fit_options *fit, burin_layout **layout);

/* Reading a layout. The next three structs belong to the layout, and later releases may add fields
 * at their ends. */

typedef struct burin_layout_info {
    double font_size;
    burin_rect box; /* the logical box: all lines, and the whole wrapping width */
    size_t line_count, glyph_count;
    const uint32_t *missing; /* the characters that no font has, in rising order, once each */
    size_t missing_count;
    /* The first character whose form, as a variation selector asks for it, is in no font, and that
     * selector; both 0 if there is none. Such characters get their usual form. Since: 0.2 */
    uint32_t unvaried_character, unvaried_selector;
    /* The first character that is left blank, because the fonts that have it have neither an
     * outline nor colour that will be drawn; or 0. Since: 0.2 */
    uint32_t blank_character;
    /* The first character that a font of the list has only as SVG, which Burin does not draw, and
     * that was therefore taken from another; and the font passed over, or NULL. Since: 0.2 */
    uint32_t svg_character;
    const burin_font *svg_font;
    size_t decoration_count; /* Since: 0.2 */
    bool is_truncated;       /* `max_lines` left text out. Since: 0.2 */
    bool has_split_word;     /* one was longer than the width. Since: 0.2 */
    bool starts_on_left;     /* the first column is on the left. Since: 0.2 */
} burin_layout_info;

typedef struct burin_layout_line {
    size_t start, end;               /* its text, without the newline */
    size_t first_glyph, glyph_count; /* from left to right */
    burin_rect box;                  /* without the spaces that hang where it was wrapped */
    burin_point origin;              /* the left end of the box's baseline */
    burin_direction direction;       /* its paragraph's; never BURIN_DIRECTION_AUTO */
} burin_layout_line;

/* To draw it from a cache, pass `font`, `id`, `font_size` and `origin` to burin_cache_draw or
 * _lookup. An ellipsis has the cluster at which its line ends. */
typedef struct burin_layout_glyph {
    const burin_font *font; /* one of the list, or of a run, or one that the typesetter owns */
    uint32_t id;            /* 0 is the missing-glyph box */
    size_t cluster;         /* where the characters that it belongs to start */
    burin_point origin;
    burin_point offset; /* how far shaping moved the origin from the pen on the baseline */
    double advance;     /* along the line */
    double font_size;   /* Since: 0.2 */
    uint32_t run;       /* an index into the options' runs, or BURIN_NO_RUN. Since: 0.2 */
    int turn; /* in a column, 1 or -1 quarter turns clockwise about the origin. Since: 0.2 */
} burin_layout_glyph;

/* The layout's box and counts, and what could not be set as it was asked for. */
BURIN_API const burin_layout_info *burin_layout_describe(const burin_layout *layout);

/* A line or a glyph, or NULL if `index` is out of range. Glyphs count through all the lines. */
BURIN_API const burin_layout_line *burin_layout_line_at(const burin_layout *layout, size_t index);
BURIN_API const burin_layout_glyph *burin_layout_glyph_at(const burin_layout *layout, size_t index);

/* The runs' backgrounds, underlines and strikethroughs, line by line. NULL if `index` is out of
 * range. Since: 0.2 */
BURIN_API const burin_layout_decoration *burin_layout_decoration_at(const burin_layout *layout,
                                                                    size_t index);

/* The bounds of the ink; all zero if there is none. Fails as burin_drawing_create does. */
BURIN_API burin_status burin_layout_ink(const burin_layout *layout, burin_rect *ink);

/* Composites the text, with its backgrounds and colour glyphs, with the layout's (0, 0) at `origin`
 * of a surface. The layout keeps the glyphs that this loads, so drawing it again allocates nothing.
 * `options` may be NULL. Fails as burin_drawing_create and burin_drawing_paint do; the surface may
 * then be partly drawn. */
BURIN_API burin_status burin_layout_draw(const burin_layout *layout, burin_rasterizer *rasterizer,
                                         burin_point origin, const burin_bitmap *surface,
                                         const burin_composite_options *options);

/* Text fields. An offset within a grapheme counts as its start, and one beyond the text counts as
 * its end. */

/* A place between graphemes. Where a line wraps or the direction changes, one offset has two
 * places on the screen: before the grapheme that follows, or trailing the one that precedes. */
typedef struct burin_cursor {
    size_t offset;
    bool is_trailing;
} burin_cursor;

typedef struct burin_caret {
    size_t line;
    burin_rect box; /* as tall as the line, and of no width */
} burin_caret;

/* Where to draw the caret for a cursor. */
BURIN_API burin_caret burin_layout_caret(const burin_layout *layout, burin_cursor cursor);

/* The cursor whose caret is nearest to `point`, on the nearest line. */
BURIN_API burin_cursor burin_layout_hit(const burin_layout *layout, burin_point point);

/* The grapheme boundary after or before `offset`, in the order of the text; its ends stay put. */
BURIN_API size_t burin_layout_next_offset(const burin_layout *layout, size_t offset);
BURIN_API size_t burin_layout_previous_offset(const burin_layout *layout, size_t offset);

/* The cursor one grapheme further left or right on the screen, or in a column up or down. Past a
 * line's end it goes to the start of the next line, and past its start to the end of the one
 * before; the text's ends stay put. Since: 0.2 */
BURIN_API burin_cursor burin_layout_move_left(const burin_layout *layout, burin_cursor cursor);
BURIN_API burin_cursor burin_layout_move_right(const burin_layout *layout, burin_cursor cursor);

/* The text between two word boundaries of UAX #29, which in Thai, Chinese and their like come from
 * a dictionary. Since: 0.2 */
typedef struct burin_word {
    size_t start, end;
    bool is_word; /* false for spaces and punctuation */
} burin_word;

/* What a double click at `offset` selects. This and the next two fail only with
 * BURIN_ERROR_UNICODE_DATA or NO_MEMORY. Since: 0.2 */
BURIN_API burin_status burin_layout_word_at(const burin_layout *layout, size_t offset,
                                            burin_word *word);

/* Moves `*offset` on to the next end of a word, or back to the previous start of one; if there is
 * none, to that end of the text. Since: 0.2 */
BURIN_API burin_status burin_layout_next_word(const burin_layout *layout, size_t *offset);
BURIN_API burin_status burin_layout_previous_word(const burin_layout *layout, size_t *offset);

/* Returns how many rectangles highlight the text from `start` to before `end`, and writes as many
 * as fit. With a `capacity` of 0, `rects` may be NULL. */
BURIN_API size_t burin_layout_selection(const burin_layout *layout, size_t start, size_t end,
                                        burin_rect *rects, size_t capacity);

/* Drawings */

/* A layout's glyphs, loaded, styled and placed, to be rendered whole or a piece at a time. Where
 * their ink overlaps or abuts, it is their union that is filled and stroked, so no joint shows.
 * It keeps about 32 MiB of glyphs at most and loads others again, so rendering may also fail as
 * creating does. */
typedef struct burin_drawing burin_drawing;

typedef enum burin_text_stroke {
    BURIN_TEXT_STROKE_CENTERED = 0, /* on the edge */
    BURIN_TEXT_STROKE_OUTSIDE = 1,
    /* Outside and under the fill too, so that an opaque fill painted over it leaves no seam. */
    BURIN_TEXT_STROKE_BEHIND = 2
} burin_text_stroke;

/* Glyphs are hinted, slanted, emboldened, stroked, put along the path and transformed, in that
 * order. Those drawn in colour are not hinted, emboldened or stroked. Except on a path, a bitmap
 * glyph's origin moves to the nearest corner of a pixel, so that it is scaled only once. */
typedef struct burin_drawing_options {
    size_t size;
    /* Its transform takes the layout to the drawing's pixels. It is copied, and may be NULL. */
    const burin_render_options *render;
    /* Copied. NULL makes every glyph a plain outline, and leaves out those that have none. A font
     * that lacks the palette takes its first. */
    const burin_color_options *colors;
    burin_hinting hinting; /* also moves upright glyphs to whole rows, and if full, columns */
    /* Upright glyphs' places are rounded to this many a pixel; 0 leaves them exact. */
    int subpixel_steps;
    double slant;    /* how far right a point moves for each pixel above the baseline */
    double embolden; /* how far every edge moves out; advances do not change */
    double stroke;   /* the band's width; 0 for none */
    burin_text_stroke stroke_place;
    burin_join stroke_join;
    double miter_limit;
    /* Unless NULL, the first baseline of horizontal text follows this path, with x = 0 at
     * `path_start` along it. Each cluster turns as one. */
    const burin_ruler *path;
    double path_start;
} burin_drawing_options;

/* clang-format off */
#define BURIN_DRAWING_OPTIONS_INIT \
    {sizeof(burin_drawing_options), NULL, NULL, BURIN_HINTING_NONE, 0, 0, 0, 0, \
     BURIN_TEXT_STROKE_CENTERED, BURIN_JOIN_ROUND, 4, NULL, 0}
/* clang-format on */

/* Makes a drawing of `layout`, which it keeps. On an error `*drawing` is NULL, and the status is
 * one of those of loading and stroking a glyph and of burin_ruler_at, or BURIN_ERROR_ARGUMENT,
 * NOT_FINITE or OPTIONS_SIZE for the options. */
BURIN_API burin_status burin_drawing_create(const burin_layout *layout,
                                            const burin_drawing_options *options,
                                            burin_drawing **drawing);
BURIN_API void burin_drawing_destroy(burin_drawing *drawing);

/* It belongs to the drawing, and later releases may add fields at the end. */
typedef struct burin_drawing_info {
    burin_rect ink;      /* all zero if there is none; LCD masks reach a pixel further */
    bool has_color;      /* burin_drawing_paint_color has something to paint */
    bool has_run_colors; /* the fill is painted in more than one colour. Since: 0.2 */
    bool has_background; /* some run has one. Since: 0.2 */
} burin_drawing_info;

/* The bounds of the drawing's ink, and what there is to paint. */
BURIN_API const burin_drawing_info *burin_drawing_describe(const burin_drawing *drawing);

/* Takes the font units of the layout's glyph `index` to the drawing's pixels; all zero if there is
 * no such glyph. */
BURIN_API burin_transform burin_drawing_glyph_transform(const burin_drawing *drawing, size_t index);

/* Underlines and strikethroughs are filled and stroked as glyphs are. Glyphs that are drawn in
 * colour are in no part. */
typedef enum burin_drawing_part {
    BURIN_DRAWING_FILL = 0,
    BURIN_DRAWING_STROKE = 1,
    BURIN_DRAWING_BACKGROUND = 2 /* of the runs. Since: 0.2 */
} burin_drawing_part;

/* Renders a part. It writes every pixel of a mask in any format, whose top left corner is the
 * drawing's pixel (x, y). Fails as burin_outline_finish and burin_render do; the mask may then be
 * partly drawn. */
BURIN_API burin_status burin_drawing_render(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                            burin_drawing_part part, int x, int y,
                                            const burin_bitmap *mask);

/* Composites a part over a surface whose top left corner is the drawing's pixel (x, y), through a
 * mask in `format`, which is not a distance field. Each run's fill and background have their own
 * colours, with no seam where two meet; the rest takes that of `options`, which may be NULL. Fails
 * as burin_drawing_render and burin_composite do; the surface may then be partly drawn.
 * Since: 0.2 */
BURIN_API burin_status burin_drawing_paint(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                           burin_drawing_part part, burin_format format, int x,
                                           int y, const burin_bitmap *surface,
                                           const burin_composite_options *options);

/* Composites the colour glyphs likewise; a run's colour is the foreground and opacity of its own.
 * Of `options`, which may be NULL, the clip and the colour's alpha count. Fails as
 * burin_font_render_color and burin_composite do; the surface may then be partly drawn. */
BURIN_API burin_status burin_drawing_paint_color(burin_drawing *drawing,
                                                 burin_rasterizer *rasterizer, int x, int y,
                                                 const burin_bitmap *surface,
                                                 const burin_composite_options *options);

/* Adds to `outline` the silhouette of the part that a range of the layout's glyphs makes, in the
 * drawing's pixels; for vector output. The layout's decorations are numbered on from its last
 * glyph. Fails as burin_outline_finish does, or with BURIN_ERROR_ARGUMENT. The outline's own errors
 * wait for it to be finished. */
BURIN_API burin_status burin_drawing_add_outline(burin_drawing *drawing, burin_drawing_part part,
                                                 size_t first_glyph, size_t glyph_count,
                                                 burin_outline *outline);

#ifdef __cplusplus
}
#endif

#endif
