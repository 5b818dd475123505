/* The work of making a layout. Each paragraph is itemized into runs and broken into lines, and each
 * line is shaped and placed. Indexes here count the paragraph's UTF-16 units. */
#ifndef BURIN_TEXT_SETTING_H
#define BURIN_TEXT_SETTING_H

#include "text/layout.h"
#include "text/typesetter.h"

enum {
    SOFT_HYPHEN = 0xad
};

typedef struct text_unit {
    double advance;  /* as last shaped; a ligature's is shared among its graphemes */
    uint32_t offset; /* in the whole UTF-8 text */
    bool starts_grapheme;
    bool starts_run; /* whatever came before */
    bool may_start_line;
} text_unit;

/* Text that is shaped in one go. A tab is a run to itself. */
typedef struct text_run {
    int32_t start, end;
    uint32_t face;
    hb_script_t script;
    UBiDiLevel level;
} text_run;

/* The part of a run that is on the line in hand. */
typedef struct text_piece {
    text_run run;
    size_t first_glyph, glyph_count;
    double left, length;
} text_piece;

typedef struct text_setting {
    burin_typesetter *typesetter;
    burin_layout *layout;
    const burin_allocator *allocator;
    burin_layout_options options;
    ARRAY(hb_feature_t) features;
    hb_set_t *missing;
    double tab_width;
    double next_top;

    /* The paragraph in hand. `units` has one more item than `text`, for its end. */
    ARRAY(UChar) text, bidi_text;
    ARRAY(text_unit) units;
    ARRAY(text_run) runs;
    ARRAY(hb_feature_t) paragraph_features;
    UBiDiLevel level;

    /* The line in hand, in the order of the text. Its glyphs' clusters are still indexes. */
    ARRAY(text_piece) pieces;
    ARRAY(burin_layout_glyph) glyphs;
    ARRAY(int32_t) order;
    ARRAY(UBiDiLevel) levels;
} text_setting;

/* A line runs to `end`, but the spaces from `content_end` hang past its edge. */
typedef struct text_span {
    int32_t start, content_end, end;
} text_span;

static inline int32_t paragraph_length(const text_setting *setting)
{
    return (int32_t)setting->text.count;
}

static inline const text_face *setting_face(const text_setting *setting, uint32_t index)
{
    return &setting->typesetter->faces.items[index].face;
}

/* Pixels to a font unit. */
static inline double setting_scale(const text_setting *setting, const text_face *face)
{
    return setting->options.font_size / face->info->units_per_em;
}

/* From `position` to the next stop, which is never the one that rounding has just missed. */
static inline double tab_advance(const text_setting *setting, double position)
{
    return (floor(position / setting->tab_width + 1e-9) + 1) * setting->tab_width - position;
}

/* Finds the paragraph's graphemes, possible breaks and runs. */
burin_status burin_setting_itemize(text_setting *setting);

/* Breaks the paragraph into lines and adds them to the layout. */
burin_status burin_setting_wrap(text_setting *setting);

/* Makes `line` the line in hand, and gives the length of its content. */
burin_status burin_setting_shape(text_setting *setting, text_span line, double *length);

/* Shares out the advances of a piece's glyphs among its units. */
void burin_setting_share_advances(text_setting *setting, const text_piece *piece);

/* Adds the line in hand to the layout, not yet aligned. */
burin_status burin_setting_place(text_setting *setting, text_span line, double length);

#endif
