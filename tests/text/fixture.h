/* What the text tests share. Each function fails the test on an error. */
#ifndef BURIN_TESTS_TEXT_FIXTURE_H
#define BURIN_TESTS_TEXT_FIXTURE_H

#include "font/common.h"

#include <burin/text.h>

#define SANS FONT("NotoSans-Regular.ttf")
#define ARABIC FONT("NotoNaskhArabic-Regular.ttf")
#define HEBREW FONT("NotoSansHebrew-Regular.ttf")
#define DEVANAGARI FONT("NotoSansDevanagari-Regular.ttf")
#define THAI FONT("NotoSansThai-Regular.ttf")
#define INTER FONT("Inter-roman.var.ttf")
#define AMIRI FONT("AmiriQuranColored.ttf")
#define DEJAVU_MONO "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
#define DEJAVU_SANS "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define NOTO(name) "/usr/share/fonts/truetype/noto/Noto" name "-Regular.ttf"
#define CJK "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
#define EMOJI "/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf"

#define DESK_FONTS 6

/* Fonts, a typesetter that uses no others, and what was last made with them. */
typedef struct desk {
    burin_font *fonts[DESK_FONTS];
    burin_typesetter *typesetter;
    burin_rasterizer *rasterizer;
    burin_layout_options options; /* for the next layout */
    burin_layout *layout;
    const burin_layout_info *info;
    burin_drawing *drawing;
} desk;

/* `paths` ends with NULL. Skips the test if a font from a package is not installed. */
desk desk_with(const char *const *paths, double size);
#define DESK(size, ...) desk_with((const char *const[]){__VA_ARGS__, NULL}, size)

/* Takes the font over. */
desk desk_for(burin_font *font, double size, bool system_fallback);
void desk_close(desk *d);

void set(desk *d, const char *text);

/* Sets the text without wrapping it. */
double length_of(desk *d, const char *text);

/* Sets the text. `expected` is the same with a bar after each line. */
void assert_lines(desk *d, const char *text, const char *expected);

/* `options` may be NULL. Returns the bounds of the ink. */
burin_rect draw(desk *d, const burin_drawing_options *options);

const burin_layout_glyph *glyph_at(const desk *d, size_t index);
const burin_layout_line *line_at(const desk *d, size_t index);

/* The box round the drawing's ink, and two pixels more. */
burin_box ink_box(const desk *d);

/* Pixels for a box, which the caller frees. */
burin_bitmap blank_bitmap(burin_box box, burin_format format);
burin_bitmap rendered(const desk *d, burin_drawing_part part, burin_box box, burin_format format);

/* Every glyph's contours as the font has them, in one finished outline in the drawing's pixels. */
burin_outline *all_contours(const desk *d);

#endif
