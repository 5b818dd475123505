/* Made-up sbix and CBDT strikes. */
#include "font/common.h"

#include <ft2build.h>
#include <png.h>
#include FT_FREETYPE_H

static bool lacks_png;

FT_Error __real_FT_Load_Glyph(FT_Face face, FT_UInt glyph, FT_Int32 flags);

/* The linker sends Burin's calls here. */
FT_Error __wrap_FT_Load_Glyph(FT_Face face, FT_UInt glyph, FT_Int32 flags)
{
    FT_Error error = __real_FT_Load_Glyph(face, glyph, flags);
    return lacks_png && !error && flags & FT_LOAD_COLOR ? FT_Err_Unimplemented_Feature : error;
}

static blob square_png(int side, burin_color color)
{
    burin_color pixels[32 * 32];
    for (int i = 0; i < side * side; i++)
        pixels[i] = color;
    png_image image = {.version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA};
    image.width = image.height = (png_uint_32)side;
    unsigned char bytes[1024];
    png_alloc_size_t length = sizeof bytes;
    assert_true(png_image_write_to_memory(&image, bytes, &length, 0, pixels, 0, NULL));
    blob png = {0};
    put_bytes(&png, bytes, length);
    return png;
}

/* Of two glyphs, the second is half an em square. */
static blob sbix_strike(int size, burin_color color)
{
    blob strike = {0}, png = square_png(size / 2, color);
    PUT(&strike, 2, size, 72);
    PUT(&strike, 4, 16, 16, 24 + (long)png.length, 0);
    put_bytes(&strike, "png ", 4);
    put_blob(&strike, png);
    return strike;
}

/* Red at 20 pixels to the em, and half-transparent blue at 40. */
static blob sbix_font(void)
{
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    made_glyph(&made, 0, (blob){0});
    blob large = sbix_strike(40, (burin_color){0, 0, 255, 128});
    blob *sbix = made_table(&made, "sbix");
    PUT(sbix, 4, 0x10001, 2, 16, 16 + (long)large.length);
    put_blob(sbix, large);
    put_blob(sbix, sbix_strike(20, (burin_color){255, 0, 0, 255}));
    return made_file(&made);
}

/* No outlines. Glyph 1 is 10 green pixels square at 20 to the em, 2 right of and 8 above the
 * origin. */
static blob cbdt_font(void)
{
    made_font made = {0};
    made_metrics(&made, 0);
    made_metrics(&made, 0);
    blob png = square_png(10, (burin_color){0, 255, 0, 255});
    blob *cblc = made_table(&made, "CBLC"), *cbdt = made_table(&made, "CBDT");
    PUT(cblc, 4, 0x30000, 1, 56, 24, 1, 0, 0x10FC0A00, 0, 0, 0x10FC0A00, 0, 0, 0x10001);
    PUT(cblc, 1, 20, 20, 32, 1);
    PUT(cblc, 4, 0x10001, 8, 0x10011, 4, 0, 9 + (long)png.length);
    PUT(cbdt, 4, 0x30000);
    PUT(cbdt, 1, 10, 10, 2, 8, 12);
    PUT(cbdt, 4, (long)png.length);
    put_blob(cbdt, png);
    return made_file(&made);
}

static void the_nearest_larger_strike_is_chosen(void **state)
{
    (void)state;
    blob file = sbix_font();
    burin_font *font = open_blob(file, BURIN_LOADER_FREETYPE);
    assert_int_equal(burin_font_glyph_kind(font, 0), BURIN_GLYPH_OUTLINE);
    assert_int_equal(burin_font_glyph_kind(font, 1), BURIN_GLYPH_PICTURE);
    assert_true(glyph_bounds(font, 0).y_max == 100);
    static const int sides[][2] = {{5, 10}, {20, 10}, {21, 20}, {500, 20}};
    burin_glyph_picture picture;
    for (size_t i = 0; i < COUNT(sides); i++) {
        assert_ok(burin_font_load_picture(font, 1, sides[i][0], &picture, NULL));
        assert_int_equal(picture.width, sides[i][1]);
        assert_rect(picture.bounds, (burin_rect){0, 0, 500, 500}, 1e-9);
    }

    unsigned char pixels[20][20][4];
    burin_bitmap bitmap = {&pixels[0][0][0], 20, 20, 80, BURIN_FORMAT_RGBA_PREMULTIPLIED};
    assert_ok(burin_font_load_picture(font, 1, 40, &picture, &bitmap));
    assert_memory_equal(pixels[19][19], "\0\0\x80\x80", 4);
    assert_status(burin_font_load_picture(font, 1, 20, &picture, &bitmap), BURIN_ERROR_BITMAP);
    assert_status(burin_font_load_picture(font, 0, 20, &picture, NULL), BURIN_ERROR_ARGUMENT);
    assert_status(burin_font_load_picture(font, 2, 20, &picture, NULL), BURIN_ERROR_NO_GLYPH);
    assert_status(burin_font_load_picture(font, 1, NAN, &picture, NULL), BURIN_ERROR_NOT_FINITE);
    burin_font_close(font);

    if (is_built(BURIN_LOADER_STB)) {
        font = open_blob(file, BURIN_LOADER_STB);
        assert_status(burin_font_load_picture(font, 1, 20, &picture, NULL),
                      BURIN_ERROR_LOADER_FORMAT);
        burin_font_close(font);
    }
    free(file.data);
}

/* Wherever it is drawn, the picture keeps its place and its ink. */
static void a_lone_strike_scales_to_any_size(void **state)
{
    (void)state;
    blob file = cbdt_font();
    burin_font *font = open_blob(file, BURIN_LOADER_FREETYPE);
    assert_string_equal(burin_font_describe(font)->format, "pictures");
    assert_status(try_glyph(font, 1), BURIN_ERROR_NO_OUTLINE);
    assert_ok(try_glyph(font, 0));
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    for (int size = 7; size < 200; size *= 3) {
        burin_render_options options = at_size(font, size);
        burin_box box;
        assert_ok(burin_font_color_bounds(font, 1, &options, &box));
        assert_near(box.x + box.width / 2.0, 0.35 * size, 1);
        assert_near(box.y + box.height / 2.0, -0.15 * size, 1);
        burin_bitmap bitmap = bitmap_for(box, BURIN_FORMAT_RGBA_PREMULTIPLIED, &options);
        assert_ok(burin_font_render_color(font, 1, rasterizer, &options, NULL, &bitmap));
        double green = 0;
        for (ptrdiff_t at = 1; at < bitmap.stride * bitmap.height; at += 4)
            green += bitmap.pixels[at] / 255.0;
        assert_near(green / (size * size / 4.0), 1, 0.02);
        free(bitmap.pixels);
    }
    burin_rasterizer_destroy(rasterizer);
    burin_font_close(font);
    free(file.data);
}

static burin_status read_picture(const burin_allocator *allocator, const void *user)
{
    const blob *file = user;
    burin_font_options options = with_loader(BURIN_LOADER_FREETYPE);
    options.allocator = allocator;
    burin_font *font;
    burin_status status = burin_font_open_memory(file->data, file->length, &options, &font);
    if (status != BURIN_OK)
        return status;
    unsigned char pixels[10 * 10 * 4];
    burin_bitmap bitmap = {pixels, 10, 10, 40, BURIN_FORMAT_RGBA};
    burin_glyph_picture picture;
    status = burin_font_load_picture(font, 1, 20, &picture, &bitmap);
    burin_font_close(font);
    return status;
}

static void pictures_survive_a_lack_of_memory(void **state)
{
    (void)state;
    blob files[] = {sbix_font(), cbdt_font()};
    for (size_t i = 0; i < COUNT(files); i++) {
        fail_each_allocation(read_picture, &files[i]);
        free(files[i].data);
    }
}

static void a_freetype_without_libpng_says_so(void **state)
{
    (void)state;
    blob file = cbdt_font();
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    burin_box box;
    lacks_png = true;
    burin_status status = burin_font_color_bounds(font, 1, NULL, &box);
    lacks_png = false;
    assert_status(status, BURIN_ERROR_FREETYPE_PNG);
    burin_font_close(font);
    free(file.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_nearest_larger_strike_is_chosen),
        cmocka_unit_test(a_lone_strike_scales_to_any_size),
        cmocka_unit_test(a_freetype_without_libpng_says_so),
        cmocka_unit_test(pictures_survive_a_lack_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
