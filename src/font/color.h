/* What reading colour glyphs and drawing them share. */
#ifndef BURIN_FONT_COLOR_H
#define BURIN_FONT_COLOR_H

#include "font/font.h"

/* Lays `given` over the defaults and checks its palette. */
burin_status burin_font_read_colors(const burin_font *font, const burin_color_options *given,
                                    burin_color_options *colors);

/* The loader's `picture`, for any font and loader. */
burin_status burin_font_read_picture(const burin_font *font, uint32_t glyph, double size,
                                     burin_glyph_picture *picture, picture_reader reader,
                                     void *user);

/* Makes a bitmap of four bytes a pixel transparent, and refuses any other. */
burin_status burin_font_clear_colors(const burin_bitmap *bitmap);

#endif
