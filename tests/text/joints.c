/* Where glyphs meet, what is drawn is their union. */
#include "reference/reference.h"
#include "text/fixture.h"

static void assert_true_coverage(desk *d, const char *text, const burin_drawing_options *options)
{
    set(d, text);
    draw(d, options);
    burin_box box = ink_box(d);
    burin_outline *all = all_contours(d);
    double *truth = reference_coverage(all, &(burin_transform){1, 0, 0, 1, -box.x, -box.y},
                                       box.width, box.height);
    burin_bitmap mask = rendered(d, BURIN_DRAWING_FILL, box, BURIN_FORMAT_A8);
    coverage_error error = {0};
    coverage_error_add(&error, &mask, truth);
    require(error.worst <= WORST_PIXEL && error.true_ink > 0, "%s: %g levels wrong at (%d, %d)",
            text, error.worst, error.worst_x, error.worst_y);
    free(mask.pixels);
    free(truth);
    burin_outline_destroy(all);
}

static void joined_and_piled_letters_have_true_coverage(void **state)
{
    (void)state;
    desk d = DESK(17.3, SANS, ARABIC, DEVANAGARI);
    assert_true_coverage(&d, "بسم", NULL);
    assert_true_coverage(&d, "हिन्दी क्षत्रिय ___ o\u0338\u0336 gjf) To", NULL);
    d.options.line_space = -21;
    assert_true_coverage(&d, "lines that\nlie upon\neach other", NULL);
    d.options.font_size = 5;
    d.options.line_space = 0;
    assert_true_coverage(&d, "neighbours that share pixels but no ink", NULL);

    burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
    render.transform = (burin_transform){4, -3, 3, 4.5, -100.3, 7};
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.render = &render;
    options.slant = 0.2;
    assert_true_coverage(&d, "بِسْمِ الله", &options);
    desk_close(&d);
}

/* The row is longer than a block and many tiles, so it crosses their edges too. */
static void a_row_of_box_drawing_is_even_in_every_mode(void **state)
{
    (void)state;
    char text[3 * 420 + 1];
    for (int i = 0; i < 420; i++)
        memcpy(text + 3 * i, "─", 4);
    desk d = DESK(17.3, DEJAVU_MONO);
    set(&d, text);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.stroke = 0.7;
    draw(&d, &options);
    burin_box box = ink_box(&d);
    box.x += 16;
    box.width = (box.width - 32) / 8 * 8;
    assert_true(box.width > 4096);
    for (burin_format format = BURIN_FORMAT_A8; format <= BURIN_FORMAT_SDF; format++) {
        for (burin_drawing_part part = BURIN_DRAWING_FILL; part <= BURIN_DRAWING_STROKE; part++) {
            burin_bitmap mask = rendered(&d, part, box, format);
            int darkest = 0;
            for (ptrdiff_t i = 0; i < mask.stride * mask.height; i++) {
                int first = mask.pixels[i - i % mask.stride + i % mask.stride % 3];
                require(abs(mask.pixels[i] - first) <= 1, "format %d, part %d: %d beside %d",
                        format, part, mask.pixels[i], first);
                darkest = first > darkest ? first : darkest;
            }
            assert_true(darkest > 80);
            free(mask.pixels);
        }
    }
    desk_close(&d);
}

static void assert_drawn_as(const desk *d, burin_drawing_part part, const burin_outline *outline,
                            burin_format format)
{
    burin_box box = ink_box(d);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    burin_bitmap expected = bitmap_for(box, format, &options);
    assert_ok(burin_render(d->rasterizer, outline, &options, &expected));
    burin_bitmap found = rendered(d, part, box, format);
    assert_in_range(worst_difference(&found, &expected), 0, 2);
    free(expected.pixels);
    free(found.pixels);
}

/* Joined letters make long contours, whose channels must be the same in every piece. */
static void pieces_of_a_multichannel_field_fit_together(void **state)
{
    (void)state;
    desk d = DESK(24, INTER, ARABIC);
    set(&d, "مستشفياتها الرحمن t+");
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.stroke = 1.5;
    draw(&d, &options);
    burin_box box = ink_box(&d);
    for (burin_drawing_part part = BURIN_DRAWING_FILL; part <= BURIN_DRAWING_STROKE; part++) {
        burin_bitmap whole = rendered(&d, part, box, BURIN_FORMAT_MSDF);
        for (int x = 0; x + 10 <= box.width; x += 30) {
            burin_bitmap piece = rendered(&d, part, (burin_box){box.x + x, box.y, 10, box.height},
                                          BURIN_FORMAT_MSDF);
            burin_bitmap within = bitmap_part(&whole, (burin_box){x, 0, 10, box.height});
            assert_in_range(worst_difference(&piece, &within), 0, 2);
            free(piece.pixels);
        }
        free(whole.pixels);
    }
    desk_close(&d);
}

static void fields_and_strokes_follow_the_silhouette_of_the_whole(void **state)
{
    (void)state;
    desk d = DESK(24, INTER, ARABIC);
    set(&d, "t+ بسم الله الرحمن 4{}\nكتبت مستشفى __t+");
    draw(&d, NULL);
    burin_outline *all = all_contours(&d), *band = burin_outline_create();
    assert_drawn_as(&d, BURIN_DRAWING_FILL, all, BURIN_FORMAT_SDF);
    assert_drawn_as(&d, BURIN_DRAWING_FILL, all, BURIN_FORMAT_LCD_VBGR);

    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    burin_stroke_options stroke = BURIN_STROKE_OPTIONS_INIT;
    stroke.width = options.stroke = 1.2;
    for (int place = 0; place < 3; place++) {
        options.stroke_place = (burin_text_stroke)place;
        stroke.place = place == 0 ? BURIN_STROKE_SILHOUETTE : BURIN_STROKE_OUTSIDE;
        burin_outline_clear(band);
        burin_outline_add_stroke(band, all, &stroke);
        if (options.stroke_place == BURIN_TEXT_STROKE_BEHIND)
            burin_outline_add_silhouette(band, all, NULL);
        assert_ok(burin_outline_finish(band));
        burin_rect bounds;
        assert_ok(burin_outline_bounds(band, NULL, &bounds));
        assert_rect(draw(&d, &options), bounds, 0.01);
        assert_drawn_as(&d, BURIN_DRAWING_STROKE, band, BURIN_FORMAT_A8);

        burin_outline_clear(band);
        assert_ok(burin_drawing_add_outline(d.drawing, BURIN_DRAWING_STROKE, 0, d.info->glyph_count,
                                            band));
        assert_ok(burin_outline_finish(band));
        assert_drawn_as(&d, BURIN_DRAWING_STROKE, band, BURIN_FORMAT_A8);
    }
    burin_outline_destroy(band);
    burin_outline_destroy(all);
    desk_close(&d);
}

/* The bars of Inter's + are two contours, which cross in its middle. */
static void a_stroke_has_no_inner_lines(void **state)
{
    (void)state;
    desk d = DESK(96, INTER);
    set(&d, "t+");
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.stroke = 2;
    draw(&d, &options);
    burin_box box = ink_box(&d);
    burin_bitmap band = rendered(&d, BURIN_DRAWING_STROKE, box, BURIN_FORMAT_A8);
    burin_bitmap field = rendered(&d, BURIN_DRAWING_FILL, box, BURIN_FORMAT_SDF);
    int deep = 0, on_edge = 0;
    for (int i = 0; i < box.width * box.height; i++) {
        double depth = (field.pixels[i] - 128) / 16.0;
        deep += depth > 1.8;
        on_edge += fabs(depth) < 0.2;
        assert_true(fabs(depth) <= 1.8 || band.pixels[i] == 0);
        assert_true(fabs(depth) >= 0.2 || band.pixels[i] == 255);
    }
    assert_true(deep > 500 && on_edge > 50);
    free(band.pixels);
    free(field.pixels);
    desk_close(&d);
}

static void pieces_fit_together(void **state)
{
    (void)state;
    desk d = DESK(31, SANS, ARABIC);
    set(&d, "Ẳ بسم الله\ngjpq");
    draw(&d, NULL);
    burin_box box = ink_box(&d);
    burin_bitmap whole = rendered(&d, BURIN_DRAWING_FILL, box, BURIN_FORMAT_A8);
    burin_bitmap pieced = blank_bitmap(box, BURIN_FORMAT_A8);
    for (int y = 0; y < box.height; y += 5) {
        for (int x = 0; x < box.width; x += 11) {
            burin_bitmap piece = {pieced.pixels + y * pieced.stride + x,
                                  (int)fmin(11, box.width - x), (int)fmin(5, box.height - y),
                                  pieced.stride, BURIN_FORMAT_A8};
            assert_ok(burin_drawing_render(d.drawing, d.rasterizer, BURIN_DRAWING_FILL, box.x + x,
                                           box.y + y, &piece));
        }
    }
    assert_in_range(worst_difference(&whole, &pieced), 0, 1);
    free(whole.pixels);
    free(pieced.pixels);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joined_and_piled_letters_have_true_coverage),
        cmocka_unit_test(a_row_of_box_drawing_is_even_in_every_mode),
        cmocka_unit_test(pieces_of_a_multichannel_field_fit_together),
        cmocka_unit_test(fields_and_strokes_follow_the_silhouette_of_the_whole),
        cmocka_unit_test(a_stroke_has_no_inner_lines),
        cmocka_unit_test(pieces_fit_together),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
