/* COLRv0 glyphs, and telling the other colour formats apart. */
#include "font/common.h"

#include "base/geometry.h"

#ifdef BURIN_HAS_FREETYPE
#include <ft2build.h>
#include FT_FREETYPE_H
#endif

#define AMIRI FONT("AmiriQuranColored.ttf")

/* Glyph 2 is a large square in palette entry 0 under a small one in the text's colour. Glyph 3 has
 * a COLRv1 paint, 4 an SVG document, and 5 a layer in an entry that the palettes lack. */
static blob color_font(void)
{
    made_font made = {0};
    for (int i = 0; i < 6; i++)
        made_glyph(&made, 0, square_glyph(0, i == 1 ? 100 : 200));
    blob *colr = made_table(&made, "COLR");
    PUT(colr, 2, 1, 2, 0, 34, 0, 46, 3, 0, 58, 0, 0, 0, 0, 0, 0, 0, 0);
    PUT(colr, 2, 2, 0, 2, 5, 2, 1);
    PUT(colr, 2, 0, 0, 1, 0xFFFF, 0, 1);
    PUT(colr, 2, 0, 1, 3, 0, 10, 0x200, 0, 0);
    PUT(made_table(&made, "CPAL"), 2, 0, 1, 2, 2, 0, 16, 0, 1);
    PUT(made_table(&made, "CPAL"), 1, 0, 0, 255, 255, 255, 0, 0, 128);
    PUT(made_table(&made, "SVG "), 2, 0, 0, 10, 0, 0, 1, 4, 4, 0, 14, 0, 2, 0);
    return made_file(&made);
}

static void each_glyph_has_its_kind(void **state)
{
    (void)state;
    static const burin_glyph_kind kinds[] = {
        BURIN_GLYPH_OUTLINE, BURIN_GLYPH_OUTLINE, BURIN_GLYPH_LAYERS,  BURIN_GLYPH_COLR_V1,
        BURIN_GLYPH_SVG,     BURIN_GLYPH_LAYERS,  BURIN_GLYPH_OUTLINE,
    };
    blob file = color_font();
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        assert_true(burin_font_describe(font)->has_color);
        for (uint32_t glyph = 0; glyph < COUNT(kinds); glyph++)
            assert_int_equal(burin_font_glyph_kind(font, glyph), kinds[glyph]);
        assert_true(glyph_bounds(font, 3).y_max == 200 && glyph_bounds(font, 4).y_max == 200);
        burin_font_close(font);
    }
    free(file.data);
}

static void layers_stack_in_the_chosen_colours(void **state)
{
    (void)state;
    blob file = color_font();
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        burin_render_options options = at_size(font, 10);
        burin_box box;
        assert_ok(burin_font_color_bounds(font, 2, &options, &box));
        assert_memory_equal(&box, (&(burin_box){0, -2, 2, 2}), sizeof box);
        burin_bitmap bitmap = bitmap_for(box, BURIN_FORMAT_RGBA_PREMULTIPLIED, &options);

        assert_ok(burin_font_render_color(font, 2, rasterizer, &options, NULL, &bitmap));
        assert_memory_equal(bitmap.pixels + 4, "\xFF\0\0\xFF\0\0\0\xFF", 8);
        burin_color_options colors = {sizeof colors, 1, {0, 255, 0, 255}, NULL};
        assert_ok(burin_font_render_color(font, 2, rasterizer, &options, &colors, &bitmap));
        assert_memory_equal(bitmap.pixels + 4, "\0\0\x80\x80\0\xFF\0\xFF", 8);
        assert_ok(burin_font_render_color(font, 1, rasterizer, &options, &colors, &bitmap));
        assert_memory_equal(bitmap.pixels + 4, "\0\0\0\0\0\xFF\0\xFF", 8);

        burin_glyph_layer layer;
        assert_int_equal(burin_font_layer_count(font, 2), 2);
        assert_ok(burin_font_layer_at(font, 2, 1, &colors, &layer));
        assert_true(layer.glyph == 1 && layer.is_foreground && layer.color.green == 255);
        free(bitmap.pixels);
        burin_font_close(font);
    }
    burin_rasterizer_destroy(rasterizer);
    free(file.data);
}

static void bad_requests_are_refused(void **state)
{
    (void)state;
    blob file = color_font();
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    burin_glyph_layer layer;
    burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    colors.palette = 2;
    assert_status(burin_font_layer_at(font, 2, 0, &colors, &layer), BURIN_ERROR_NO_PALETTE);
    assert_status(burin_font_layer_at(font, 2, 2, NULL, &layer), BURIN_ERROR_ARGUMENT);
    assert_status(burin_font_layer_at(font, 2, -1, NULL, &layer), BURIN_ERROR_ARGUMENT);
    assert_status(burin_font_layer_at(font, 5, 0, NULL, &layer), BURIN_ERROR_GLYPH_DAMAGED);
    assert_status(burin_font_layer_at(font, 6, 0, NULL, &layer), BURIN_ERROR_NO_GLYPH);
    assert_int_equal(burin_font_layer_count(font, 0x10002), 0);

    burin_box box;
    burin_render_options options = at_size(font, NAN);
    assert_status(burin_font_color_bounds(font, 2, &options, &box), BURIN_ERROR_NOT_FINITE);
    assert_status(burin_font_color_bounds(font, 6, NULL, &box), BURIN_ERROR_NO_GLYPH);
    burin_bitmap mask = {&(unsigned char){0}, 1, 1, 1, BURIN_FORMAT_A8};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_status(burin_font_render_color(font, 2, rasterizer, NULL, NULL, &mask),
                  BURIN_ERROR_BITMAP);
    burin_glyph_picture picture;
    assert_status(burin_font_load_picture(font, 2, 16, &picture, NULL), BURIN_ERROR_ARGUMENT);
    burin_rasterizer_destroy(rasterizer);
    burin_font_close(font);
    free(file.data);
}

/* Large enough to take two bands. */
static burin_status paint_large(const burin_allocator *allocator, const void *user)
{
    const blob *file = user;
    burin_font_options font_options = with_loader(LAST_LOADER);
    font_options.allocator = allocator;
    burin_font *font;
    burin_status status = burin_font_open_memory(file->data, file->length, &font_options, &font);
    if (status != BURIN_OK)
        return status;
    burin_render_options options = at_size(font, 5500);
    burin_bitmap bitmap =
        bitmap_for((burin_box){0, -1100, 1100, 1100}, BURIN_FORMAT_RGBA_PREMULTIPLIED, &options);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    status = burin_font_render_color(font, 2, rasterizer, &options, NULL, &bitmap);
    for (int y = 0; y < bitmap.height && status == BURIN_OK; y++)
        assert_memory_equal(bitmap.pixels + (y + 1) * bitmap.stride - 4, "\xFF\0\0\xFF", 4);
    burin_rasterizer_destroy(rasterizer);
    free(bitmap.pixels);
    burin_font_close(font);
    return status;
}

static void painting_survives_a_lack_of_memory(void **state)
{
    (void)state;
    blob file = color_font();
    fail_each_allocation(paint_large, &file);
    free(file.data);
}

#ifdef BURIN_HAS_FREETYPE
/* At this size FreeType's chords stray up to 1/16 px and its points up to 1/128 px, which is 18
 * levels an edge, and two edges may share a pixel. Where contours overlap it adds their coverage
 * and can be wrong by any amount, so those pixels are only counted. */
#define SIZE 64
#define EDGE_LEVELS 18

typedef struct differences {
    long inked, overlapped, sum;
    int worst;
} differences;

/* Flags the pixels that depend on how some layer's overlaps are treated. */
static burin_bitmap find_overlaps(const burin_font *font, uint32_t glyph, burin_box box,
                                  burin_rasterizer *rasterizer)
{
    burin_render_options options = at_size(font, SIZE);
    options.tolerance = 1e-3;
    burin_bitmap flags = bitmap_for(box, BURIN_FORMAT_A8, &options), masks[2];
    burin_outline *outline = burin_outline_create();
    for (int i = 0; i < burin_font_layer_count(font, glyph); i++) {
        burin_glyph_layer layer;
        assert_ok(burin_font_layer_at(font, glyph, i, NULL, &layer));
        for (int way = 0; way < 2; way++) {
            masks[way] = bitmap_for(box, BURIN_FORMAT_A8, &(burin_render_options){0});
            burin_outline_set_overlaps(outline,
                                       way ? BURIN_OVERLAPS_IGNORE : BURIN_OVERLAPS_RESOLVE);
            assert_ok(burin_font_load_outline(font, layer.glyph, outline));
            assert_ok(burin_render(rasterizer, outline, &options, &masks[way]));
        }
        for (ptrdiff_t at = 0; at < flags.stride * flags.height; at++)
            flags.pixels[at] |= abs(masks[0].pixels[at] - masks[1].pixels[at]) > 1;
        free(masks[0].pixels);
        free(masks[1].pixels);
    }
    burin_outline_destroy(outline);
    return flags;
}

static void compare_glyph(const burin_font *font, FT_Face face, uint32_t glyph, differences *found)
{
    FT_Int32 flags = FT_LOAD_COLOR | FT_LOAD_NO_HINTING | FT_LOAD_RENDER;
    assert_int_equal(FT_Load_Glyph(face, glyph, flags), 0);
    const FT_Bitmap *theirs = &face->glyph->bitmap;
    assert_int_equal(theirs->pixel_mode, FT_PIXEL_MODE_BGRA);
    burin_box box = {face->glyph->bitmap_left, -face->glyph->bitmap_top, (int)theirs->width,
                     (int)theirs->rows};
    burin_render_options options = at_size(font, SIZE);
    burin_bitmap ours = bitmap_for(box, BURIN_FORMAT_BGRA_PREMULTIPLIED, &options);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_font_render_color(font, glyph, rasterizer, &options, NULL, &ours));
    burin_bitmap overlaps = find_overlaps(font, glyph, box, rasterizer);
    for (ptrdiff_t at = 0; at < ours.stride * box.height; at += 4) {
        found->overlapped += overlaps.pixels[at / 4];
        if (overlaps.pixels[at / 4])
            continue;
        int difference = 0;
        for (int channel = 0; channel < 4; channel++)
            difference =
                max_int(difference, abs(ours.pixels[at + channel] - theirs->buffer[at + channel]));
        found->inked += ours.pixels[at + 3] || theirs->buffer[at + 3];
        found->sum += difference;
        found->worst = max_int(found->worst, difference);
    }
    burin_rasterizer_destroy(rasterizer);
    free(overlaps.pixels);
    free(ours.pixels);
}

static void layers_agree_with_freetype(void **state)
{
    (void)state;
    FT_Library library;
    FT_Face face;
    assert_int_equal(FT_Init_FreeType(&library), 0);
    assert_int_equal(FT_New_Face(library, AMIRI, 0, &face), 0);
    assert_int_equal(FT_Set_Pixel_Sizes(face, 0, SIZE), 0);
    burin_font *font = open_path(AMIRI, BURIN_LOADER_FREETYPE);
    differences found = {0};
    int glyphs = 0;
    for (uint32_t glyph = 0; glyph < burin_font_describe(font)->glyph_count; glyph++) {
        if (burin_font_glyph_kind(font, glyph) == BURIN_GLYPH_LAYERS) {
            compare_glyph(font, face, glyph, &found);
            glyphs++;
        }
    }
    double mean = (double)found.sum / (double)found.inked;
    print_message("%d glyphs, %ld inked pixels: mean %.2f levels, worst %d; %ld more at overlaps\n",
                  glyphs, found.inked, mean, found.worst, found.overlapped);
    assert_true(glyphs > 100 && found.overlapped < found.inked / 100);
    assert_true(mean < 2 && found.worst <= 2 * EDGE_LEVELS);
    burin_font_close(font);
    FT_Done_FreeType(library);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_glyph_has_its_kind),
        cmocka_unit_test(layers_stack_in_the_chosen_colours),
        cmocka_unit_test(bad_requests_are_refused),
        cmocka_unit_test(painting_survives_a_lack_of_memory),
#ifdef BURIN_HAS_FREETYPE
        cmocka_unit_test(layers_agree_with_freetype),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
