/* Which glyphs a text becomes, from which fonts, and in what order. */
#include "text/fixture.h"

#include <hb.h>

typedef struct sample {
    const char *path, *text, *features, *language;
    double weight;
} sample;

/* As hb-shape does it: HarfBuzz alone, reading the file for itself. */
static hb_buffer_t *shaped_directly(const sample *s)
{
    hb_blob_t *file = hb_blob_create_from_file(s->path);
    hb_face_t *face = hb_face_create(file, 0);
    hb_font_t *font = hb_font_create(face);
    hb_font_set_variations(font, &(hb_variation_t){HB_TAG('w', 'g', 'h', 't'), (float)s->weight},
                           s->weight > 0);
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, s->text, -1, 0, -1);
    hb_buffer_set_language(buffer, hb_language_from_string(s->language ? s->language : "und", -1));
    hb_buffer_guess_segment_properties(buffer);
    hb_feature_t feature;
    hb_shape(font, buffer, &feature,
             s->features && hb_feature_from_string(s->features, -1, &feature));
    hb_font_destroy(font);
    hb_face_destroy(face);
    hb_blob_destroy(file);
    return buffer;
}

static void assert_shaped_alike(const sample *s, burin_loader loader)
{
    burin_font *plain = open_path(s->path, loader), *font;
    assert_ok(burin_font_vary(plain, &(burin_variation){BURIN_TAG('w', 'g', 'h', 't'), s->weight},
                              s->weight > 0, &font));
    burin_font_close(plain);
    desk d = desk_for(font, burin_font_describe(font)->units_per_em, false);
    d.options.features = s->features;
    d.options.language = s->language;
    set(&d, s->text);
    hb_buffer_t *buffer = shaped_directly(s);
    assert_int_equal(d.info->glyph_count, hb_buffer_get_length(buffer));
    double pen = 0;
    for (size_t i = 0; i < d.info->glyph_count; i++) {
        hb_glyph_info_t info = hb_buffer_get_glyph_infos(buffer, NULL)[i];
        hb_glyph_position_t position = hb_buffer_get_glyph_positions(buffer, NULL)[i];
        assert_int_equal(glyph_at(&d, i)->id, info.codepoint);
        assert_int_equal(glyph_at(&d, i)->cluster, info.cluster);
        assert_near(glyph_at(&d, i)->origin.x, pen + position.x_offset, 0);
        assert_near(glyph_at(&d, i)->origin.y, line_at(&d, 0)->origin.y - position.y_offset, 0);
        pen += position.x_advance;
    }
    hb_buffer_destroy(buffer);
    desk_close(&d);
}

static void glyphs_and_places_are_harfbuzzs_with_either_loader(void **state)
{
    (void)state;
    static const sample samples[] = {
        {SANS, .text = "To office AVATAR, Ẳ z\u0324\u0308."},
        {SANS, "office", .features = "-liga"},
        {SANS, "Small caps", .features = "smcp[2:7]"},
        {SANS, "бгдпт", .language = "sr"},
        {FONT("Cantarell-Regular.otf"), .text = "Waffle (Type) 1/2"},
        {ARABIC, .text = "بِسْمِ ٱللَّهِ ٱلرَّحْمَٰنِ"},
        {HEBREW, .text = "בְּרֵאשִׁית בָּרָא"},
        {DEVANAGARI, .text = "हिन्दी क्षत्रिय र्कि"},
        {THAI, .text = "น้ำใจที่ป่า"},
        {INTER, "AVery bold 4->5", .weight = 830},
    };
    for (size_t i = 0; i < COUNT(samples); i++) {
        assert_shaped_alike(&samples[i], BURIN_LOADER_FREETYPE);
        if (samples[i].weight == 0)
            assert_shaped_alike(&samples[i], BURIN_LOADER_STB);
    }
}

static void kerning_moves_the_o_of_to(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader++) {
        desk d = desk_for(open_path(SANS, loader), 100, false);
        set(&d, "T");
        double unkerned = d.info->box.x_max;
        set(&d, "To");
        assert_near(glyph_at(&d, 1)->origin.x, unkerned - 7, 1e-9);
        desk_close(&d);
    }
}

static void type_1_is_kerned_from_its_metrics_file(void **state)
{
    (void)state;
    desk d = DESK(1000, FONT("c0648bt_.pfb"));
    set(&d, "AV");
    double advance,
        kerning = burin_font_kerning(d.fonts[0], glyph_at(&d, 0)->id, glyph_at(&d, 1)->id);
    assert_true(kerning < -10);
    assert_ok(burin_font_advance(d.fonts[0], glyph_at(&d, 0)->id, &advance));
    assert_near(glyph_at(&d, 1)->origin.x, advance + kerning, 1);
    desk_close(&d);
}

static void positions_are_not_rounded(void **state)
{
    (void)state;
    desk d = DESK(13, SANS);
    set(&d, "iiiiiiiiiiiiiiiiiiii");
    for (size_t i = 0; i < 20; i++)
        assert_near(glyph_at(&d, i)->origin.x, (double)i * 0.258 * 13, 1e-9);
    assert_near(d.info->box.x_max, 20 * 0.258 * 13, 1e-9);
    desk_close(&d);
}

static void assert_clusters(const desk *d, const size_t *clusters, size_t count)
{
    assert_int_equal(d->info->glyph_count, count);
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(glyph_at(d, i)->cluster, clusters[i]);
        assert_true(i == 0 || glyph_at(d, i)->origin.x > glyph_at(d, i - 1)->origin.x);
    }
}

static void digits_in_hebrew_read_left_to_right(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    set(&d, "abc שלום 123");
    assert_clusters(&d, (const size_t[]){0, 1, 2, 3, 13, 14, 15, 12, 10, 8, 6, 4}, 12);
    d.options.direction = BURIN_DIRECTION_RTL;
    set(&d, "abc שלום 123");
    assert_clusters(&d, (const size_t[]){13, 14, 15, 12, 10, 8, 6, 4, 3, 0, 1, 2}, 12);
    desk_close(&d);
}

/* Were they not paired, the last bracket would go with the paragraph, to the far left. */
static void brackets_pair_up_and_mirror(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    set(&d, "ש a(b)");
    assert_clusters(&d, (const size_t[]){3, 4, 5, 6, 2, 0}, 6);
    set(&d, "(ש)");
    assert_clusters(&d, (const size_t[]){3, 1, 0}, 3);
    assert_int_equal(glyph_at(&d, 0)->id, burin_font_find_glyph(d.fonts[0], '('));
    desk_close(&d);
}

static void brackets_stop_pairing_when_too_deep(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    for (size_t open = 61; open <= 63; open += 2) {
        char text[80] = "ש";
        memset(text + 2, '[', open);
        memcpy(text + 2 + open, "a(b)", 5);
        set(&d, text);
        assert_int_equal(glyph_at(&d, 0)->cluster, 2 + open + (open == 63 ? 3 : 0));
    }
    desk_close(&d);
}

static void a_combining_mark_joins_its_letter(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    set(&d, "z\u0307");
    assert_int_equal(d.info->glyph_count, 1);
    assert_int_equal(glyph_at(&d, 0)->id, burin_font_find_glyph(d.fonts[0], 0x17c));
    desk_close(&d);
}

static void fallback_goes_through_the_fonts_in_order(void **state)
{
    (void)state;
    desk d = DESK(20, HEBREW, THAI, SANS, INTER);
    set(&d, "A中ก\u200d中😀");
    assert_ptr_equal(glyph_at(&d, 0)->font, d.fonts[2]);
    assert_ptr_equal(glyph_at(&d, 1)->font, d.fonts[0]);
    assert_int_equal(glyph_at(&d, 1)->id, 0);
    assert_ptr_equal(glyph_at(&d, 2)->font, d.fonts[1]);
    assert_int_equal(d.info->missing_count, 2);
    assert_memory_equal(d.info->missing, ((const uint32_t[]){0x4e2d, 0x1f600}), 8);

    /* The letter is in the main font, but not with its mark. */
    set(&d, "- -\u0301");
    assert_ptr_equal(glyph_at(&d, 0)->font, d.fonts[0]);
    assert_ptr_equal(glyph_at(&d, 2)->font, d.fonts[2]);
    assert_int_equal(d.info->missing_count, 0);
    desk_close(&d);
}

static void symbol_and_macintosh_character_maps_work(void **state)
{
    (void)state;
    static const long maps[][3] = {{3, 0, 0xf041}, {1, 0, 'A'}};
    for (size_t i = 0; i < COUNT(maps); i++) {
        made_font made = {0};
        for (int glyph = 0; glyph < 3; glyph++)
            made_glyph(&made, 0, square_glyph(0, 500));
        PUT(made_table(&made, "cmap"), 2, 0, 1, maps[i][0], maps[i][1], 0, 12);
        PUT(made_table(&made, "cmap"), 2, 6, 14, 0, maps[i][2], 2, 1, 2);
        blob file = made_file(&made);
        desk d = desk_for(open_blob(file, BURIN_LOADER_DEFAULT), 10, false);
        set(&d, "AB");
        assert_int_equal(glyph_at(&d, 1)->id, 2);
        assert_near(draw(&d, NULL).x_max, 6 + 5, 1e-9);
        desk_close(&d);
        free(file.data);
    }
}

/* The symbol map has A and B as glyphs 1 and 2, and the Unicode map has A as 3. */
static void a_unicode_map_comes_before_a_symbol_map(void **state)
{
    (void)state;
    made_font made = {0};
    for (int glyph = 0; glyph < 4; glyph++)
        made_glyph(&made, 0, square_glyph(0, 500));
    PUT(made_table(&made, "cmap"), 2, 0, 2, 3, 0, 0, 20, 3, 1, 0, 34);
    PUT(made_table(&made, "cmap"), 2, 6, 14, 0, 0xf041, 2, 1, 2, 6, 12, 0, 'A', 1, 3);
    blob file = made_file(&made);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader++) {
        desk d = desk_for(open_blob(file, loader), 10, false);
        set(&d, "AB");
        for (uint32_t i = 0; i < 2; i++) {
            assert_int_equal(glyph_at(&d, i)->id, 3 - i);
            assert_int_equal(burin_font_find_glyph(d.fonts[0], 'A' + i), 3 - i);
        }
        desk_close(&d);
    }
    free(file.data);
}

static void a_tower_of_marks_is_shaped_in_parts(void **state)
{
    (void)state;
    char text[2002] = "x";
    for (int i = 0; i < 1000; i++)
        memcpy(text + 1 + 2 * i, "\u0301", 3);
    desk d = DESK(10, SANS);
    set(&d, text);
    assert_int_equal(d.info->glyph_count, 1001);
    assert_int_equal(burin_layout_next_offset(d.layout, 0), 1 + 2 * 255);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(glyphs_and_places_are_harfbuzzs_with_either_loader),
        cmocka_unit_test(kerning_moves_the_o_of_to),
        cmocka_unit_test(type_1_is_kerned_from_its_metrics_file),
        cmocka_unit_test(positions_are_not_rounded),
        cmocka_unit_test(digits_in_hebrew_read_left_to_right),
        cmocka_unit_test(brackets_pair_up_and_mirror),
        cmocka_unit_test(brackets_stop_pairing_when_too_deep),
        cmocka_unit_test(a_combining_mark_joins_its_letter),
        cmocka_unit_test(fallback_goes_through_the_fonts_in_order),
        cmocka_unit_test(symbol_and_macintosh_character_maps_work),
        cmocka_unit_test(a_unicode_map_comes_before_a_symbol_map),
        cmocka_unit_test(a_tower_of_marks_is_shaped_in_parts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
