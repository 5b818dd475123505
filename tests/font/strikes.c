/* Fonts of black and grey bitmaps. */
#include "font/common.h"

#include <burin/cache.h>
#include <burin/glyph.h>

#define BDF(depth, rows)                                                                           \
    "STARTFONT 2.1\nFONT made\nSIZE 7 72 72 " depth "\nFONTBOUNDINGBOX 3 7 0 -2\n"                 \
    "STARTPROPERTIES 5\nPIXEL_SIZE 7\nFONT_ASCENT 5\nFONT_DESCENT 2\n"                             \
    "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS 1\n"              \
    "STARTCHAR A\nENCODING 65\nSWIDTH 714 0\nDWIDTH 5 0\nBBX 3 3 1 -1\nBITMAP\n" rows              \
    "ENDCHAR\nENDFONT\n"

static const char black_bdf[] = BDF("1", "A0\n40\nE0\n");
static const char grey_bdf[] = BDF("8", "FF0180\n00FE00\n333340\n");
static const unsigned char black_levels[9] = {255, 0, 255, 0, 255, 0, 255, 255, 255};
static const unsigned char grey_levels[9] = {255, 1, 128, 0, 254, 0, 51, 51, 64};

static blob text_blob(const char *text)
{
    blob file = {0};
    put_bytes(&file, text, strlen(text));
    return file;
}

/* Glyph 1 in strikes of 14 px, with four bits a pixel, and of 7 px with one. It is three pixels
 * square in both. */
static blob otb_font(void)
{
    made_font made = {0};
    made_glyph(&made, 0, (blob){0});
    made_glyph(&made, 0, (blob){0});
    blob *eblc = made_table(&made, "EBLC"), *ebdt = made_table(&made, "EBDT");
    PUT(eblc, 4, 0x20000, 2);
    for (int i = 0; i < 2; i++) {
        PUT(eblc, 4, 104 + 24 * i, 24, 1, 0);
        PUT(eblc, 1, i ? 5 : 11, i ? -2 : -3, 5, 1, 0, 0, 0, 0, 0, 0, 0, 0);
        PUT(eblc, 4, 0, 0, 0, 0x10001);
        PUT(eblc, 1, i ? 7 : 14, i ? 7 : 14, i ? 1 : 4, 1);
    }
    PUT(eblc, 4, 0x10001, 8, 0x10001, 4, 0, 11, /* then */ 0x10001, 8, 0x10001, 15, 0, 8);
    PUT(ebdt, 4, 0x20000);
    PUT(ebdt, 1, 3, 3, 1, 2, 9, 0xF0, 0x10, 0x08, 0x00, 0x33, 0xF0);
    PUT(ebdt, 1, 3, 3, 1, 2, 5, 0xA0, 0x40, 0xE0);
    return made_file(&made);
}

/* Glyph 1 at `size` is `levels`, each of them `multiple` pixels square. */
static void assert_pixels(const burin_font *font, int size, int multiple, int advance,
                          const unsigned char *levels)
{
    burin_glyph_metrics metrics;
    assert_ok(burin_font_measure_glyph(font, 1, size, (burin_point){0, 0}, BURIN_FORMAT_A8,
                                       &metrics, NULL));
    const burin_box box = {multiple, -2 * multiple, 3 * multiple, 3 * multiple};
    assert_memory_equal(&metrics.box, &box, sizeof box);
    assert_near(metrics.advance, advance * multiple, 1e-9);
    burin_bitmap mask = bitmap_for(box, BURIN_FORMAT_A8, &(burin_render_options){0});
    assert_ok(burin_font_render_glyph(font, 1, size, (burin_point){-box.x, -box.y}, &mask, NULL));
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++)
            assert_int_equal(mask.pixels[y * mask.stride + x],
                             levels[y / multiple * 3 + x / multiple]);
    free(mask.pixels);
}

static void bdf_is_drawn_pixel_for_pixel_at_each_multiple(void **state)
{
    (void)state;
    for (int is_grey = 0; is_grey < 2; is_grey++) {
        blob file = text_blob(is_grey ? grey_bdf : black_bdf);
        burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
        assert_string_equal(burin_font_describe(font)->format, "BDF");
        assert_int_equal(burin_font_find_glyph(font, 'A'), 1);
        assert_memory_equal(burin_font_strike_at(font, 0), (&(burin_font_strike){7, 5, -2}),
                            sizeof(burin_font_strike));
        for (int multiple = 1; multiple < 50; multiple += 1 + multiple / 4)
            assert_pixels(font, 7 * multiple, multiple, 5, is_grey ? grey_levels : black_levels);
        assert_status(try_blob(file, BURIN_LOADER_BUILTIN), BURIN_ERROR_LOADER_FORMAT);
        burin_font_close(font);
        free(file.data);
    }
}

static void the_largest_strike_that_divides_the_size_serves(void **state)
{
    (void)state;
    static const unsigned char sixteenths[9] = {255, 0, 17, 0, 136, 0, 51, 51, 255};
    blob file = otb_font();
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    assert_int_equal(burin_font_describe(font)->strike_count, 2);
    assert_int_equal(burin_font_strike_at(font, 1)->size, 14);
    assert_null(burin_font_strike_at(font, 2));
    assert_pixels(font, 7, 1, 5, black_levels);
    assert_pixels(font, 14, 1, 9, sixteenths);
    assert_pixels(font, 21, 3, 5, black_levels);
    assert_pixels(font, 28, 2, 9, sixteenths);
    assert_rect(glyph_bounds(font, 1), (burin_rect){1e3 / 14, -1e3 / 14, 4e3 / 14, 2e3 / 14}, 1e-6);

    burin_outline *outline = burin_outline_create();
    static const double other_sizes[] = {1, 3.5, 7.01, 15};
    for (size_t i = 0; i < COUNT(other_sizes); i++)
        assert_status(burin_font_load_hinted(font, 1, other_sizes[i], BURIN_HINTING_NONE, outline),
                      BURIN_ERROR_NO_STRIKE);
    burin_outline_destroy(outline);
    burin_font_close(font);
    free(file.data);
}

static void the_cache_keeps_strikes_apart_and_on_the_pixels(void **state)
{
    (void)state;
    blob file = otb_font();
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    burin_cache *cache;
    assert_ok(burin_cache_create(NULL, &cache));
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    for (int i = 1; i <= 2; i++) {
        style.font_size = 7 * i;
        burin_cached_glyph cached;
        assert_ok(burin_cache_lookup(cache, font, &style, 1, (burin_point){10.7, 0}, &cached));
        assert_true(cached.box.width == 3 && cached.x == 12);
        assert_near(cached.advance, i == 1 ? 5 : 9, 1e-9);
    }
    burin_cache_destroy(cache);
    burin_font_close(font);
    free(file.data);
}

static burin_status load_with(const burin_allocator *allocator, const void *user)
{
    const blob *file = user;
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.allocator = allocator;
    burin_font *font;
    burin_status status = burin_font_open_memory(file->data, file->length, &options, &font);
    if (status == BURIN_OK)
        status = try_glyph(font, 1);
    burin_font_close(font);
    return status;
}

static void damage_and_a_lack_of_memory_are_reported(void **state)
{
    (void)state;
    const blob files[] = {otb_font(), text_blob("STARTFONT 2.1\nnonsense\n"),
                          text_blob("\x1F\x8B\x08 and no font")};
    fail_each_allocation(load_with, &files[0]);
    assert_status(try_blob(files[1], BURIN_LOADER_DEFAULT), BURIN_ERROR_FONT_DAMAGED);
    assert_status(try_blob(files[2], BURIN_LOADER_DEFAULT), BURIN_ERROR_NOT_A_FONT);
    for (size_t i = 0; i < COUNT(files); i++)
        free(files[i].data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bdf_is_drawn_pixel_for_pixel_at_each_multiple),
        cmocka_unit_test(the_largest_strike_that_divides_the_size_serves),
        cmocka_unit_test(the_cache_keeps_strikes_apart_and_on_the_pixels),
        cmocka_unit_test(damage_and_a_lack_of_memory_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
