/* The modes on real glyphs: against FreeType's output, and distance fields against brute force. */
#include <burin/font.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_LCD_FILTER_H

#include "reference/distance.h"
#include "render/shapes.h"

/* FreeType's bitmap is compared with one of Burin's that is this much larger all round. */
enum {
    MARGIN = 2
};

typedef struct mode {
    const char *name;
    burin_format format;
    FT_Render_Mode freetype;
    burin_lcd_filter filter;
} mode;

/* Over the samples that either rasterizer inks, in levels of 255. */
typedef struct tally {
    int worst;
    double sum, count;
} tally;

static int burin_sample(const burin_bitmap *mask, int x, int y, int channel)
{
    if (mask->format == BURIN_FORMAT_A1)
        return 255 * bit_is_on(bitmap_row(mask, y), x);
    return pixel_at(mask, x, y)[channel];
}

static int freetype_sample(const FT_Bitmap *bitmap, int x, int y, int channel)
{
    if (bitmap->pixel_mode == FT_PIXEL_MODE_LCD)
        x = 3 * x + channel;
    if (bitmap->pixel_mode == FT_PIXEL_MODE_LCD_V)
        y = 3 * y + channel;
    if (x < 0 || y < 0 || x >= (int)bitmap->width || y >= (int)bitmap->rows)
        return 0;
    const unsigned char *row = bitmap->buffer + y * bitmap->pitch;
    return bitmap->pixel_mode == FT_PIXEL_MODE_MONO ? 255 * bit_is_on(row, x) : row[x];
}

static void compare_glyph(burin_rasterizer *rasterizer, const burin_outline *outline,
                          const burin_render_options *options, const mode *m, FT_GlyphSlot slot,
                          tally *t)
{
    slot->outline.flags |= FT_OUTLINE_SMART_DROPOUTS | FT_OUTLINE_INCLUDE_STUBS;
    assert_int_equal(FT_Render_Glyph(slot, m->freetype), 0);
    burin_box box = {slot->bitmap_left - MARGIN, -slot->bitmap_top - MARGIN,
                     (int)slot->bitmap.width + 2 * MARGIN, (int)slot->bitmap.rows + 2 * MARGIN};
    burin_bitmap mask = rendered(rasterizer, outline, options, m->format, box);
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++)
            for (int channel = 0; channel < format_bytes(m->format, 1); channel++) {
                int ours = burin_sample(&mask, x, y, channel);
                int theirs = freetype_sample(&slot->bitmap, x - MARGIN, y - MARGIN, channel);
                t->worst = abs(ours - theirs) > t->worst ? abs(ours - theirs) : t->worst;
                t->sum += abs(ours - theirs);
                t->count += ours || theirs;
            }
    free_bitmap(&mask);
}

/* Printable ASCII in a quadratic and a cubic font, with Burin's glyphs moved right by `shift`. */
static tally compare(burin_rasterizer *rasterizer, const mode *m, int size, double shift)
{
    const char *const paths[] = {FONT("NotoSans-Regular.ttf"), FONT("Cantarell-Regular.otf")};
    FT_Library library;
    assert_int_equal(FT_Init_FreeType(&library), 0);
    const FT_LcdFilter filters[] = {FT_LCD_FILTER_DEFAULT, FT_LCD_FILTER_LIGHT, FT_LCD_FILTER_NONE};
    bool filters_lcd = FT_Library_SetLcdFilter(library, filters[m->filter]) == 0;
    if (format_is_lcd(m->format) && !filters_lcd) {
        FT_Done_FreeType(library);
        skip();
    }
    burin_outline *outline = burin_outline_create();
    tally t = {0};
    for (int i = 0; i < COUNT(paths); i++) {
        burin_font *font;
        FT_Face face;
        assert_ok(burin_font_open(paths[i], NULL, &font));
        assert_int_equal(FT_New_Face(library, paths[i], 0, &face), 0);
        assert_int_equal(FT_Set_Pixel_Sizes(face, 0, size), 0);
        double scale = (double)size / face->units_per_EM;
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.transform = (burin_transform){scale, 0, 0, -scale, shift, 0};
        options.lcd_filter = m->filter;
        for (uint32_t character = '!'; character <= '~'; character++) {
            uint32_t glyph = burin_font_find_glyph(font, character);
            assert_ok(burin_font_load_outline(font, glyph, outline));
            assert_int_equal(FT_Load_Glyph(face, glyph, FT_LOAD_NO_HINTING), 0);
            compare_glyph(rasterizer, outline, &options, m, face->glyph, &t);
        }
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
    FT_Done_FreeType(library);
    return t;
}

/* A shift of a quarter of a pixel must break the bound on the mean. */
static void assert_close(burin_rasterizer *rasterizer, const mode *m, int size, int worst,
                         double mean)
{
    tally t = compare(rasterizer, m, size, 0);
    print_message("%s at %d px: worst %d, mean %.2f\n", m->name, size, t.worst, t.sum / t.count);
    assert_in_range(t.worst, 0, worst);
    assert_near(t.sum / t.count, 0, mean);
    t = compare(rasterizer, m, size, 0.25);
    assert_true(t.sum / t.count > mean);
}

/* FreeType rounds points to 1/64 px and its chords stray up to 1/8 px, which flips the pixels whose
 * centres are that near an edge. */
static void bits_agree_with_freetype(void **state)
{
    const mode mono = {"1-bit", BURIN_FORMAT_A1, FT_RENDER_MODE_MONO, BURIN_LCD_FILTER_DEFAULT};
    assert_close(*state, &mono, 9, 255, 0.02 * 255);
    assert_close(*state, &mono, 16, 255, 0.02 * 255);
    assert_close(*state, &mono, 48, 255, 0.02 * 255);
}

/* The same 1/8 px is 32 levels, and up to half as much again along a diagonal. */
static void lcd_masks_agree_with_freetype(void **state)
{
    const mode modes[] = {
        {"LCD", BURIN_FORMAT_LCD_RGB, FT_RENDER_MODE_LCD, BURIN_LCD_FILTER_DEFAULT},
        {"LCD, light", BURIN_FORMAT_LCD_RGB, FT_RENDER_MODE_LCD, BURIN_LCD_FILTER_LIGHT},
        {"LCD, vertical", BURIN_FORMAT_LCD_VRGB, FT_RENDER_MODE_LCD_V, BURIN_LCD_FILTER_DEFAULT},
    };
    for (int i = 0; i < COUNT(modes); i++) {
        assert_close(*state, &modes[i], 16, 48, 3);
        assert_close(*state, &modes[i], 48, 48, 3);
    }
}

static void distance_fields_of_overlapping_glyphs_are_within_a_level(void **state)
{
    burin_font *regular, *font;
    assert_ok(burin_font_open(FONT("Inter-roman.var.ttf"), NULL, &regular));
    assert_ok(
        burin_font_vary(regular, &(burin_variation){BURIN_TAG('w', 'g', 'h', 't'), 700}, 1, &font));
    burin_outline *outline = burin_outline_create();
    for (const char *text = "AQRefk4&{t+#"; *text; text++) {
        assert_ok(burin_font_load_outline(font, burin_font_find_glyph(font, *text), outline));
        for (int size = 32; size <= 64; size += 32) {
            double scale = size / burin_font_describe(font)->units_per_em;
            burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
            options.transform = (burin_transform){scale, 0, 0, -scale, 8.3, 0.8 * size + 8};
            burin_bitmap field = rendered(*state, outline, &options, BURIN_FORMAT_SDF,
                                          (burin_box){0, 0, size + 16, size + 16});
            assert_near(distance_field_error(&field, outline, &options), 0, 1);
            options.transform.dx += 0.125;
            assert_true(distance_field_error(&field, outline, &options) > 1);
            free_bitmap(&field);
        }
    }
    burin_outline_destroy(outline);
    burin_font_close(font);
    burin_font_close(regular);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bits_agree_with_freetype),
        cmocka_unit_test(lcd_masks_agree_with_freetype),
        cmocka_unit_test(distance_fields_of_overlapping_glyphs_are_within_a_level),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
