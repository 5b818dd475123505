/* The work of making a layout. Each paragraph is cut into items and broken into lines, and each
 * line is shaped, spaced, placed and decorated. Indexes here count the paragraph's UTF-16 units. */
#ifndef BURIN_TEXT_SETTING_H
#define BURIN_TEXT_SETTING_H

#include "text/layout.h"
#include "text/typesetter.h"

enum {
    SOFT_HYPHEN = 0xad,
    HINTED_ADVANCES = 1024
};

/* So that text wrapped to its own measured width still fits. */
#define WIDTH_SLACK 1e-6

/* All of a styled run that bears on shaping. Neighbours that agree in it share one. */
typedef struct text_style {
    burin_typesetter *fonts; /* with the run's language; the layout's own, or one that it keeps */
    text_face main;          /* the first of those, varied */
    double size, shift, letter_spacing;
    const burin_variation *variations;
    size_t variation_count;
    size_t first_feature, feature_count; /* in `run_features` */
} text_style;

/* A styled run, or the text between two. It lasts until the next one starts. */
typedef struct text_range {
    uint32_t start; /* in the whole UTF-8 text */
    uint32_t run, style;
} text_range;

typedef struct text_unit {
    double advance;  /* as last shaped; a ligature's is shared among its graphemes */
    uint32_t offset; /* in the whole UTF-8 text */
    bool starts_grapheme;
    bool starts_item; /* whatever came before */
    bool may_start_line;
} text_unit;

/* Text that is shaped in one go. A tab is an item to itself. */
typedef struct text_item {
    int32_t start, end;
    uint32_t style;
    uint32_t choice; /* among the faces of the style's fonts */
    text_face face;  /* that one, varied */
    hb_script_t script;
    UBiDiLevel level; /* odd if it runs leftward, or upward */
    bool is_sideways;
} text_item;

/* The part of an item that is on the line in hand. An ellipsis is a piece that has no text. */
typedef struct text_piece {
    text_item item;
    size_t first_glyph, glyph_count;
    size_t first_cell, cell_count; /* in the layout */
    double left, length;
} text_piece;

/* A stretch of the line in hand that is all in one run. */
typedef struct text_strip {
    double left, right;
    const text_range *range;
} text_strip;

typedef ARRAY(hb_feature_t) feature_list;

/* In font units. */
typedef struct hinted_advance {
    const burin_font *font;
    double size;
    hb_codepoint_t glyph;
    hb_position_t advance;
} hinted_advance;

typedef struct text_setting {
    burin_typesetter *typesetter;
    burin_layout *layout;
    const burin_allocator *allocator;
    burin_layout_options options;
    double given_size; /* what the runs' sizes and shifts are in proportion to */
    ARRAY(text_style) styles;
    ARRAY(text_range) ranges; /* the first starts at 0 */
    feature_list features, run_features;
    size_t most_font_lists, most_varied_fonts; /* that the typesetter may come to keep */
    hinted_advance *hinted_advances; /* a cache of HINTED_ADVANCES; NULL until it is needed */
    const text_item *hinted_item;    /* the one being shaped */
    hb_set_t *missing;
    double tab_width;
    double next_top;
    uint32_t visible_end; /* only white space follows this offset */

    /* The paragraph in hand. `units` has one more item than `text`, for its end. */
    ARRAY(UChar) text, bidi_text;
    ARRAY(text_unit) units;
    ARRAY(text_item) items;
    feature_list paragraph_features;
    UBiDiLevel level;
    bool has_one_level; /* else the typesetter's `bidi` has the levels */
    int32_t forced_end; /* the line in hand ends here at the latest */

    /* The line in hand, in the order of the text. Its glyphs' clusters are still indexes. */
    ARRAY(text_piece) pieces;
    ARRAY(burin_layout_glyph) glyphs;
    ARRAY(int32_t) order; /* of the pieces, from left to right */

    /* Working memory. */
    ARRAY(UBiDiLevel) levels;
    feature_list piece_features;
    ARRAY(text_strip) strips;
    ARRAY(burin_variation) variations;
    ARRAY(uint8_t) key;
} text_setting;

/* A line runs to `end`, but the spaces from `content_end` hang past its edge. */
typedef struct text_span {
    int32_t start, content_end, end;
    bool has_ellipsis;
} text_span;

static inline int32_t paragraph_length(const text_setting *setting)
{
    return (int32_t)setting->text.count;
}

static inline UChar32 character_at(const text_setting *setting, int32_t at)
{
    return utf16_next(setting->text.items, &at);
}

static inline int32_t next_grapheme(const text_setting *setting, int32_t at)
{
    while (!setting->units.items[++at].starts_grapheme)
        continue;
    return at;
}

static inline int32_t previous_grapheme(const text_setting *setting, int32_t at)
{
    while (!setting->units.items[--at].starts_grapheme)
        continue;
    return at;
}

/* The newlines that end a line but not its paragraph, which keeps its direction. */
static inline bool is_line_separator(UChar32 character)
{
    return character == '\v' || character == '\f' || character == 0x2028;
}

/* The scripts that are written downward, in columns that start on the left. */
static inline bool script_is_vertical(hb_script_t script)
{
    return script == HB_SCRIPT_MONGOLIAN || script == HB_SCRIPT_PHAGS_PA;
}

static inline const text_range *range_holding(const text_setting *setting, uint32_t offset)
{
    size_t low = 0, high = setting->ranges.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (setting->ranges.items[middle].start <= offset)
            low = middle;
        else
            high = middle;
    }
    return &setting->ranges.items[low];
}

static inline const text_style *style_at(const text_setting *setting, int32_t at)
{
    return &setting->styles.items[range_holding(setting, setting->units.items[at].offset)->style];
}

/* That of a line's last grapheme, or of its place if it is empty. */
static inline const text_range *last_range_of(const text_setting *setting, text_span line)
{
    int32_t last = line.end > line.start ? previous_grapheme(setting, line.end) : line.start;
    return range_holding(setting, setting->units.items[last].offset);
}

static inline const text_style *style_of(const text_setting *setting, const text_item *item)
{
    return &setting->styles.items[item->style];
}

/* Pixels to a font unit. */
static inline double style_scale(const text_style *style, const text_face *face)
{
    return style->size / face->info->units_per_em;
}

static inline bool is_ellipsis(const text_piece *piece)
{
    return piece->item.start == piece->item.end;
}

static inline bool is_hanging(const text_piece *piece, text_span line)
{
    return piece->item.start >= line.content_end && !is_ellipsis(piece);
}

static inline text_cell *cell_from_left(const text_setting *setting, const text_piece *piece,
                                        size_t index)
{
    size_t in_text_order = piece->item.level % 2 ? piece->cell_count - 1 - index : index;
    return &setting->layout->cells.items[piece->first_cell + in_text_order];
}

/* Whether the layout has all the lines that it may. */
static inline bool is_full(const text_setting *setting)
{
    return setting->options.max_lines > 0 &&
           setting->layout->lines.count == setting->options.max_lines;
}

/* From `position` to the next stop, which is never the one that rounding has just missed. */
static inline double tab_advance(const text_setting *setting, double position)
{
    return (floor(position / setting->tab_width + 1e-9) + 1) * setting->tab_width - position;
}

/* layout.c */

/* Lays `given` over the defaults, and checks it. */
burin_status burin_layout_read_options(const burin_layout_options *given,
                                       burin_layout_options *options);

/* As burin_layout_create, from options that have been read. */
burin_status burin_layout_make(burin_typesetter *typesetter, const char *text, size_t length,
                               const burin_layout_options *options, double given_size,
                               burin_layout **layout);

/* runs.c */

/* Reads the features and the styled runs, into `ranges` and `styles`. The first style is the
 * layout's own. */
burin_status burin_setting_read_runs(text_setting *setting, size_t text_length);

/* variants.c */

/* The typesetter that has the run's fonts and language. */
burin_status burin_setting_find_fonts(text_setting *setting, const burin_text_run *run,
                                      burin_typesetter **fonts);

/* A face of the style's fonts, with the style's variations and optical size. */
burin_status burin_setting_find_face(text_setting *setting, const text_style *style,
                                     uint32_t choice, text_face *face);

/* breaks.c, itemize.c and wrap.c, for each paragraph in this order */

/* Marks where graphemes start, and where lines may. */
burin_status burin_setting_find_breaks(text_setting *setting);

burin_status burin_setting_itemize(text_setting *setting);

/* Chooses the face of an item that is one grapheme so far. */
burin_status burin_setting_choose(text_setting *setting, text_item *item, const UChar *grapheme,
                                  int32_t length);

/* Breaks the paragraph into lines and adds them to the layout. */
burin_status burin_setting_wrap(text_setting *setting);

/* harfbuzz.c and hinted.c */

static inline bool has_whole_advances(const text_setting *setting, const text_item *item)
{
    return setting->options.hinting >= BURIN_HINTING_FULL || item->face.info->strike_count > 0;
}

/* Makes `line` the line in hand, and gives the length of its content. */
burin_status burin_setting_shape(text_setting *setting, text_span line, double *length);

/* Shares out the advances of a piece's glyphs among its units. */
void burin_setting_share_advances(text_setting *setting, const text_piece *piece);

/* The font to shape an item with, which measures hinted glyphs if the layout does. It serves until
 * the next call, and goes back to hb_font_destroy. NULL if memory runs out. */
hb_font_t *burin_setting_shaper(text_setting *setting, const text_item *item);

/* spacing.c */

/* Whether the script's letters join, so that they must not be spaced. */
bool burin_script_joins(hb_script_t script);

/* Adds letter and word spacing to a piece that has just been shaped. */
void burin_setting_space(text_setting *setting, text_piece *piece);

/* Takes back the letter spacing at the right end of the line in hand, and says how much it was. */
double burin_setting_trim_spacing(text_setting *setting, text_span line);

/* Stretches the line in hand, if it is to be justified. Returns the new length. */
double burin_setting_justify(text_setting *setting, text_span line, double length);

/* place.c and decorate.c */

/* Adds the line in hand to the layout, not yet aligned. */
burin_status burin_setting_place(text_setting *setting, text_span line, double length);

/* Adds the decorations of the line that was last placed. */
burin_status burin_setting_decorate(text_setting *setting, text_span line);

#endif
