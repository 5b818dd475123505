/* Runs the code of docs/embedding.md. */
#include "font/common.h"

#include "embedding.h"

#define SIDE 64

static unsigned char pixels[SIDE * SIDE];
static const burin_bitmap mask = {pixels, SIDE, SIDE, SIDE, BURIN_FORMAT_A8};

/* Also clears the mask for the next test. */
static double take_ink(void)
{
    double ink = 0;
    for (size_t i = 0; i < sizeof pixels; i++)
        ink += pixels[i] / 255.0;
    memset(pixels, 0, sizeof pixels);
    return ink;
}

static burin_bitmap uploaded;
static double quad_area;

void make_texture(int page, int width, int height, burin_format format)
{
    assert_int_equal(page, 0);
    uploaded = (burin_bitmap){.width = width, .height = height, .format = format};
}

void update_texture(int page, const burin_bitmap *source, burin_box box)
{
    (void)page;
    assert_true(box.y + box.height <= uploaded.height);
    uploaded.pixels = source->pixels;
}

void draw_quad(int page, burin_box from, int x, int y)
{
    assert_true(page == 0 && uploaded.pixels && x >= 0 && y >= 0);
    quad_area += from.width * from.height;
}

static void the_guide_draws_one_letter_three_ways(void **state)
{
    (void)state;
    burin_font *font, *regular = open_path(FONT("Inter-roman.var.ttf"), BURIN_LOADER_DEFAULT);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    assert_ok(open_bold(FONT("Inter-roman.var.ttf"), &font));
    assert_ok(draw_character(regular, 'H', outline, rasterizer, &mask));
    double regular_ink = take_ink();
    assert_ok(draw_character(font, 'H', outline, rasterizer, &mask));
    double ink = take_ink();
    assert_true(regular_ink > 100 && ink > 1.3 * regular_ink);

    burin_typesetter *typesetter;
    burin_layout *layout;
    burin_cache *cache;
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.font_size = 48;
    assert_ok(burin_typesetter_create(font, NULL, &typesetter));
    assert_ok(burin_layout_create(typesetter, "H", 1, &options, &layout));
    assert_ok(burin_cache_create(NULL, &cache));
    assert_ok(draw_cached(cache, layout, (burin_color){0, 0, 0, 255}, &mask));
    assert_near(take_ink(), ink, 1);
    assert_ok(draw_on_gpu(cache, layout));
    assert_true(quad_area > ink);
    assert_true(caret_after_click(layout, (burin_point){60, 20}).x_min > 30);

    burin_cache_destroy(cache);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    burin_font_close(regular);
    burin_font_close(font);
}

static void the_guide_fills_a_freetype_slot(void **state)
{
    (void)state;
    FT_Library library;
    FT_Face face;
    assert_int_equal(FT_Init_FreeType(&library), 0);
    assert_int_equal(FT_New_Face(library, FONT("NotoSans-Regular.ttf"), 0, &face), 0);
    assert_int_equal(FT_Set_Pixel_Sizes(face, 0, 100), 0);
    burin_freetype_renderer *renderer = burin_freetype_renderer_create();
    const FT_Bitmap *bitmap = render_with_burin(renderer, face, 43);
    require(bitmap, "nothing was rendered");
    assert_int_equal(bitmap->rows, 72);
    burin_freetype_renderer_destroy(renderer);
    FT_Done_FreeType(library);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_guide_draws_one_letter_three_ways),
        cmocka_unit_test(the_guide_fills_a_freetype_slot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
