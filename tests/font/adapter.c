/* <burin/freetype.h> against FT_Render_Glyph. */
#include "font/common.h"

#include <burin/freetype.h>

#include FT_GLYPH_H
#include FT_LCD_FILTER_H

static int open_face(void **state)
{
    FT_Library library;
    FT_Face face = NULL;
    bool failed = FT_Init_FreeType(&library) ||
                  FT_New_Face(library, FONT("NotoSans-Regular.ttf"), 0, &face) ||
                  FT_Set_Pixel_Sizes(face, 0, 40);
    if (!failed)
        FT_Library_SetLcdFilter(library, FT_LCD_FILTER_DEFAULT);
    *state = face;
    return failed;
}

static int close_face(void **state)
{
    FT_Face face = *state;
    return FT_Done_FreeType(face->glyph->library);
}

static FT_GlyphSlot load(FT_Face face, char character)
{
    assert_int_equal(FT_Load_Char(face, (FT_ULong)character, FT_LOAD_NO_HINTING), 0);
    return face->glyph;
}

/* The value at a place relative to the origin, counted in subpixels where there are any. */
static int sample(FT_BitmapGlyph glyph, int x, int y)
{
    const FT_Bitmap *bitmap = &glyph->bitmap;
    x -= glyph->left * (bitmap->pixel_mode == FT_PIXEL_MODE_LCD ? 3 : 1);
    y += glyph->top * (bitmap->pixel_mode == FT_PIXEL_MODE_LCD_V ? 3 : 1);
    if (x < 0 || y < 0 || x >= (int)bitmap->width || y >= (int)bitmap->rows)
        return 0;
    const unsigned char *row = bitmap->buffer + y * bitmap->pitch;
    return bitmap->pixel_mode == FT_PIXEL_MODE_MONO ? 255 * (row[x / 8] >> (7 - x % 8) & 1)
                                                    : row[x];
}

static FT_BitmapGlyph copy_slot(FT_GlyphSlot slot)
{
    assert_int_equal(slot->format, FT_GLYPH_FORMAT_BITMAP);
    FT_Glyph glyph;
    assert_int_equal(FT_Get_Glyph(slot, &glyph), 0);
    return (FT_BitmapGlyph)glyph;
}

/* As a share of FreeType's ink. A shift of one subpixel would make it 0.1 or more. */
static double mismatch(FT_BitmapGlyph ours, FT_BitmapGlyph theirs)
{
    double difference = 0, ink = 0;
    for (int y = -130; y < 50; y++) {
        for (int x = -30; x < 150; x++) {
            difference += abs(sample(ours, x, y) - sample(theirs, x, y));
            ink += sample(theirs, x, y);
        }
    }
    return difference / ink;
}

static void every_mode_matches_freetype(void **state)
{
    burin_freetype_renderer *renderer = burin_freetype_renderer_create();
    for (FT_Render_Mode mode = FT_RENDER_MODE_NORMAL; mode < FT_RENDER_MODE_MAX; mode++) {
        for (const char *letter = "gjR"; *letter; letter++) {
            FT_GlyphSlot slot = load(*state, *letter);
            assert_int_equal(FT_Render_Glyph(slot, mode), 0);
            FT_BitmapGlyph theirs = copy_slot(slot);
            assert_ok(burin_freetype_render_glyph(renderer, load(*state, *letter), mode, NULL));
            assert_ok(burin_freetype_render_glyph(renderer, slot, mode, NULL));
            FT_BitmapGlyph ours = copy_slot(slot);
            assert_int_equal(ours->bitmap.pixel_mode, theirs->bitmap.pixel_mode);
            double share = mismatch(ours, theirs);
            require(share < (mode == FT_RENDER_MODE_MONO ? 0.05 : 0.02), "mode %d, %c: %g", mode,
                    *letter, share);
            FT_Done_Glyph(&ours->root);
            FT_Done_Glyph(&theirs->root);
        }
    }
    burin_freetype_renderer_destroy(renderer);
}

static void offsets_spaces_and_errors(void **state)
{
    burin_freetype_renderer *renderer = burin_freetype_renderer_create();
    FT_GlyphSlot slot = load(*state, ' ');
    assert_ok(burin_freetype_render_glyph(renderer, slot, FT_RENDER_MODE_NORMAL, NULL));
    assert_true(slot->format == FT_GLYPH_FORMAT_BITMAP && slot->bitmap.rows == 0);

    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform.dx = 10;
    options.transform.dy = 2;
    assert_ok(burin_freetype_render_glyph(renderer, load(*state, 'H'), 0, &options));
    assert_true(slot->bitmap_left == 3 + 10 && slot->bitmap_top == 29 - 2);

    assert_status(burin_freetype_render_glyph(renderer, load(*state, 'H'), 6, NULL),
                  BURIN_ERROR_ARGUMENT);
    options.transform.xx = 1e5;
    assert_status(burin_freetype_render_glyph(renderer, slot, 0, &options),
                  BURIN_ERROR_LIMIT_BITMAP_SIDE);
    assert_int_equal(slot->format, FT_GLYPH_FORMAT_OUTLINE);
    burin_freetype_renderer_destroy(renderer);
}

static void an_outline_is_taken_in_pixels(void **state)
{
    (void)state;
    FT_Vector points[] = {{0, 0}, {0, 128}, {96, 128}, {96, 0}};
    FT_Outline source = {.n_contours = 1, .n_points = 4, .points = points};
    source.flags = FT_OUTLINE_EVEN_ODD_FILL;
    char tags[] = {FT_CURVE_TAG_ON, FT_CURVE_TAG_CUBIC, FT_CURVE_TAG_CUBIC, FT_CURVE_TAG_ON};
    short last = 3;
    source.tags = (void *)tags;
    source.contours = (void *)&last;
    burin_outline *outline = burin_outline_create();
    burin_rect bounds;
    assert_ok(burin_freetype_load_outline(&source, outline));
    assert_ok(burin_outline_bounds(outline, NULL, &bounds));
    assert_rect(bounds, (burin_rect){0, 0, 1.5, 1.5}, 1e-6);
    assert_int_equal(burin_outline_fill_rule(outline), BURIN_FILL_EVEN_ODD);

    last = 4;
    assert_status(burin_freetype_load_outline(&source, outline), BURIN_ERROR_GLYPH_DAMAGED);
    last = 3;
    tags[2] = FT_CURVE_TAG_ON;
    assert_status(burin_freetype_load_outline(&source, outline), BURIN_ERROR_GLYPH_DAMAGED);
    burin_outline_destroy(outline);
}

static burin_status render(const burin_allocator *allocator, const void *face)
{
    burin_freetype_renderer *renderer = burin_freetype_renderer_create_with(allocator);
    if (!renderer)
        return BURIN_ERROR_NO_MEMORY;
    FT_GlyphSlot slot = load((FT_Face)face, 'g');
    burin_status status = burin_freetype_render_glyph(renderer, slot, 0, NULL);
    assert_ok(burin_freetype_render_glyph(renderer, slot, 0, NULL));
    burin_freetype_renderer_destroy(renderer);
    return status;
}

static void rendering_survives_a_lack_of_memory(void **state)
{
    fail_each_allocation(render, *state);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mode_matches_freetype),
        cmocka_unit_test(offsets_spaces_and_errors),
        cmocka_unit_test(an_outline_is_taken_in_pixels),
        cmocka_unit_test(rendering_survives_a_lack_of_memory),
    };
    return cmocka_run_group_tests(tests, open_face, close_face);
}
