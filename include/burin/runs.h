/* Styled runs: ranges of a layout that differ from the rest. Part of <burin/text.h>. Since: 0.2
 *
 *     burin_text_run word = BURIN_TEXT_RUN_INIT;
 *     word.start = 2;
 *     word.end = 5;
 *     word.underline = BURIN_UNDERLINE_SINGLE;
 *     burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
 *     options.runs = &word;
 *     options.run_count = 1;
 *
 * Runs wrap, reorder and take carets as one text. Letters join across any change of style, and
 * kerning and ligatures survive one of colour, decoration, slant or emboldening. */
#ifndef BURIN_RUNS_H
#define BURIN_RUNS_H

#include <burin/font.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_TEXT_RUNS 262144
/* How many font lists, and how many varied fonts, one layout may add to its typesetter. */
#define BURIN_MAX_RUN_FONTS 1024

/* Stands for the index of a run, in text that no run covers. */
#define BURIN_NO_RUN UINT32_MAX

typedef enum burin_underline {
    BURIN_UNDERLINE_NONE = 0,
    BURIN_UNDERLINE_SINGLE = 1,
    BURIN_UNDERLINE_DOUBLE = 2
} burin_underline;

/* A field that is 0 or NULL leaves the text as the layout's options have it. A grapheme is in the
 * run that holds its first byte, and a ligature in that of its first grapheme. Start each from
 * BURIN_TEXT_RUN_INIT. */
typedef struct burin_text_run {
    size_t size;
    size_t start, end; /* bytes of the text, from `start` to before `end` */

    /* These are tried before the typesetter's fonts, and must outlive it. Installed fonts then
     * stand in for `font`: bold ones for a bold one. `fallbacks` ends with NULL. */
    const burin_font *font;
    const burin_font *const *fallbacks;
    /* For each font of the run that has the axis. The typesetter keeps the fonts that result. */
    const burin_variation *variations;
    size_t variation_count;
    const char *features; /* follow the layout's, and may have no ranges */
    const char *language;

    bool has_color;
    burin_color color;
    burin_color background; /* as tall as the line */
    burin_underline underline;
    bool has_strikethrough;
    burin_color underline_color, strikethrough_color; /* the text's, if the alpha is 0 */

    double font_size;
    double letter_spacing; /* added to the layout's */
    double baseline_shift; /* upward; in a column, toward the top of a turned glyph */
    /* For a family with no such face. They add to a drawing's, but `embolden` is in ems. */
    double slant, embolden;
} burin_text_run;

/* clang-format off */
#define BURIN_TEXT_RUN_INIT \
    {sizeof(burin_text_run), 0, 0, NULL, NULL, NULL, 0, NULL, NULL, false, {0, 0, 0, 0}, \
     {0, 0, 0, 0}, BURIN_UNDERLINE_NONE, false, {0, 0, 0, 0}, {0, 0, 0, 0}, 0, 0, 0, 0, 0}
/* clang-format on */

typedef enum burin_decoration_kind {
    BURIN_DECORATION_BACKGROUND = 0,
    BURIN_DECORATION_UNDERLINE = 1,
    BURIN_DECORATION_STRIKETHROUGH = 2
} burin_decoration_kind;

/* A rectangle that runs add to a line. An unbroken underline or strikethrough lies at one height,
 * that of its largest font, and is one rectangle for each colour. It belongs to the layout, and
 * later releases may add fields at the end. */
typedef struct burin_layout_decoration {
    burin_decoration_kind kind;
    size_t line;
    burin_rect box;
    bool has_color; /* else it takes the colour that the text is drawn in */
    burin_color color;
} burin_layout_decoration;

#ifdef __cplusplus
}
#endif

#endif
