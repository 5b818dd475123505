/* Building an outline, its errors, and its bounds. */
#include "core/checks.h"

#include <stdio.h>

typedef struct transcript {
    char text[256];
} transcript;

static void write_command(transcript *t, char command, const burin_point *points, int count)
{
    size_t length = strlen(t->text);
    length += (size_t)snprintf(t->text + length, sizeof t->text - length, "%c", command);
    for (int i = 0; i < count; i++)
        length += (size_t)snprintf(t->text + length, sizeof t->text - length, "%g,%g ", points[i].x,
                                   points[i].y);
}

static void write_move(void *t, burin_point to)
{
    write_command(t, 'M', &to, 1);
}

static void write_line(void *t, burin_point to)
{
    write_command(t, 'L', &to, 1);
}

static void write_quad(void *t, burin_point control, burin_point to)
{
    write_command(t, 'Q', (burin_point[]){control, to}, 2);
}

static void write_cubic(void *t, burin_point control1, burin_point control2, burin_point to)
{
    write_command(t, 'C', (burin_point[]){control1, control2, to}, 3);
}

static void write_end(void *t, bool closed)
{
    write_command(t, closed ? 'Z' : '.', NULL, 0);
}

static const burin_pen writing_pen = {write_move, write_line, write_quad, write_cubic, write_end};

static void assert_finishes_as(burin_outline *outline, const char *expected)
{
    transcript t = {""};
    assert_ok(burin_outline_finish(outline));
    assert_ok(burin_outline_walk(outline, &writing_pen, &t));
    assert_string_equal(t.text, expected);
}

static void contours_are_closed_and_replayed_as_built(void **state)
{
    (void)state;
    burin_outline *outline = burin_outline_create();
    assert_finishes_as(outline, "");
    burin_outline_move_to(outline, 1, 2);
    burin_outline_line_to(outline, 1, 2);
    burin_outline_quad_to(outline, 9, 2, 9, 7);
    burin_outline_move_to(outline, 3, 3);
    burin_outline_cubic_to(outline, 4, 0, 5, 9, 6, 3);
    burin_outline_leave_open(outline);
    assert_finishes_as(outline, "M1,2 Q9,2 9,7 L1,2 ZM3,3 C4,0 5,9 6,3 .");

    burin_outline *copy = burin_outline_create();
    burin_outline_append(copy, outline, &(burin_transform){0, 1, 2, 0, 10, 0});
    assert_finishes_as(copy, "M12,2 Q12,18 17,18 L12,2 ZM13,6 C10,8 19,10 13,12 .");
    burin_outline_clear(copy);
    assert_finishes_as(copy, "");

    /* Appending ends the contour in progress, even if it adds none. */
    burin_outline_move_to(outline, 0, 0);
    burin_outline_append(outline, copy, NULL);
    burin_outline_line_to(outline, 1, 1);
    assert_status(burin_outline_finish(outline), BURIN_ERROR_NO_CONTOUR);

    burin_outline_destroy(copy);
    burin_outline_destroy(outline);
    burin_outline_destroy(NULL);
    burin_rasterizer_destroy(NULL);
}

/* Makes one mistake in a contour that has begun, and returns its error. BURIN_OK after the last. */
static burin_status make_mistake(burin_outline *outline, int mistake)
{
    burin_outline *unfinished = burin_outline_create();
    burin_outline *square = rectangle(0, 0, 4, 4);
    burin_status error = mistake < 6    ? BURIN_ERROR_NOT_FINITE
                         : mistake < 10 ? BURIN_ERROR_ARGUMENT
                         : mistake < 12 ? BURIN_ERROR_NO_CONTOUR
                         : mistake < 13 ? BURIN_ERROR_UNFINISHED
                                        : BURIN_OK;
    if (error == BURIN_ERROR_NO_CONTOUR)
        burin_outline_leave_open(outline);
    switch (mistake) {
    case 0:
        burin_outline_move_to(outline, NAN, 0);
        break;
    case 1:
        burin_outline_line_to(outline, 0, INFINITY);
        break;
    case 2:
        burin_outline_quad_to(outline, -INFINITY, 0, 1, 1);
        break;
    case 3:
        burin_outline_cubic_to(outline, 0, 0, 1, NAN, 2, 2);
        break;
    case 4:
        burin_outline_conic_to(outline, 0, 1, 2, 2, NAN);
        break;
    case 5:
        burin_outline_append(outline, square, &(burin_transform){.xy = NAN});
        break;
    case 6:
        burin_outline_conic_to(outline, 0, 1, 2, 2, 0);
        break;
    case 7:
        burin_outline_set_fill_rule(outline, (burin_fill_rule)2);
        break;
    case 8:
        burin_outline_set_overlaps(outline, (burin_overlaps)2);
        break;
    case 9:
        burin_outline_append(outline, outline, NULL);
        break;
    case 10:
        burin_outline_line_to(outline, 5, 5);
        break;
    case 11:
        burin_outline_leave_open(outline);
        break;
    case 12:
        burin_outline_append(outline, unfinished, NULL);
        break;
    default:
        break;
    }
    burin_outline_destroy(square);
    burin_outline_destroy(unfinished);
    return error;
}

static void assert_unfinished(burin_rasterizer *rasterizer, const burin_outline *outline)
{
    transcript t = {""};
    unsigned char pixel = UNTOUCHED;
    burin_bitmap mask = {&pixel, 1, 1, 1, BURIN_FORMAT_A8};
    assert_status(burin_outline_bounds(outline, NULL, &(burin_rect){0}), BURIN_ERROR_UNFINISHED);
    assert_status(burin_outline_walk(outline, &writing_pen, &t), BURIN_ERROR_UNFINISHED);
    assert_status(burin_outline_flatten(outline, NULL, &writing_pen, &t), BURIN_ERROR_UNFINISHED);
    assert_status(burin_render(rasterizer, outline, NULL, &mask), BURIN_ERROR_UNFINISHED);
    assert_true(t.text[0] == 0 && pixel == UNTOUCHED);
}

static void the_first_error_stays_until_the_outline_is_cleared(void **state)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_line_to(outline, 1, 1);
    assert_status(burin_outline_finish(outline), BURIN_ERROR_NO_CONTOUR);
    for (int mistake = 0;; mistake++) {
        burin_outline_clear(outline);
        burin_outline_move_to(outline, 0, 0);
        burin_outline_line_to(outline, 1, 0);
        burin_status error = make_mistake(outline, mistake);
        if (error == BURIN_OK)
            break;
        add_rectangle(outline, 0, 0, 2, 2);
        burin_outline_line_to(outline, 2 * BURIN_MAX_COORDINATE, 0);
        require(burin_outline_finish(outline) == error, "mistake %d", mistake);
        assert_status(burin_outline_finish(outline), error);
        assert_unfinished(*state, outline);
    }
    assert_finishes_as(outline, "M0,0 L1,0 L0,0 Z");
    burin_outline_destroy(outline);
}

static double area_of(burin_rasterizer *rasterizer, burin_outline *outline)
{
    assert_unfinished(rasterizer, outline);
    assert_ok(burin_outline_finish(outline));
    assert_ok(burin_outline_finish(outline));
    burin_bitmap mask = coverage_in(rasterizer, outline, identity, (burin_box){0, 0, 8, 8});
    double area = mask_ink(&mask);
    free_bitmap(&mask);
    return area;
}

static void a_finished_outline_can_be_changed_and_finished_again(void **state)
{
    burin_outline *outline = rectangle(0, 0.5, 4, 4.5);
    add_rectangle(outline, 2, 0.5, 6, 4.5);
    assert_near(area_of(*state, outline), 24, 0.05);
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    assert_near(area_of(*state, outline), 26, 0.05); /* four half pixels count twice */
    burin_outline_set_fill_rule(outline, BURIN_FILL_EVEN_ODD);
    assert_near(area_of(*state, outline), 16, 0.05);
    burin_outline_clear(outline);
    assert_int_equal(burin_outline_fill_rule(outline), BURIN_FILL_EVEN_ODD);
    assert_near(area_of(*state, outline), 0, 0);
    burin_outline_destroy(outline);
}

static void unresolved_overlaps_hold_fifteen_layers_either_way_round(void **state)
{
    for (int mirrored = 0; mirrored < 2; mirrored++) {
        burin_outline *outline = burin_outline_create();
        burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
        for (int layer = 0; layer < 15; layer++) {
            add_rectangle(outline, mirrored ? 5 : 1, 1, mirrored ? 1 : 5, 5);
            assert_near(area_of(*state, outline), 16, 0);
        }
        burin_outline_destroy(outline);
    }
}

static void assert_bounds(burin_outline *outline, const burin_transform *transform,
                          burin_rect expected)
{
    burin_rect bounds;
    assert_ok(burin_outline_finish(outline));
    assert_ok(burin_outline_bounds(outline, transform, &bounds));
    assert_near(bounds.x_min, expected.x_min, 1e-6);
    assert_near(bounds.y_min, expected.y_min, 1e-6);
    assert_near(bounds.x_max, expected.x_max, 1e-6);
    assert_near(bounds.y_max, expected.y_max, 1e-6);
}

static void bounds_are_tight_around_what_is_filled(void **state)
{
    (void)state;
    const burin_transform shift = {1, 0, 0, 1, 7, 7};
    burin_outline *outline = burin_outline_create();
    assert_bounds(outline, &shift, (burin_rect){0});
    burin_outline_move_to(outline, 50, 50);
    burin_outline_move_to(outline, -20, -30);
    burin_outline_line_to(outline, 40, 10);
    assert_bounds(outline, &shift, (burin_rect){0});

    burin_outline_move_to(outline, 0, 0);
    burin_outline_cubic_to(outline, 0, 8, 4, 8, 4, 0);
    burin_outline_quad_to(outline, 2, -2, 0, 0);
    assert_bounds(outline, NULL, (burin_rect){0, -1, 4, 6});
    assert_bounds(outline, &(burin_transform){-2, 0, 0, -1, 1, 0}, (burin_rect){-7, -6, 1, 1});

    burin_outline_clear(outline);
    add_blob(outline, 0, 0, 4);
    assert_bounds(outline, &(burin_transform){1, 1, -1, 1, 0, 0}, (burin_rect){-6, -6, 6, 6});
    burin_outline_destroy(outline);
}

static void a_square_moved_by_three_quarters_takes_five_pixels(void **state)
{
    burin_outline *square = rectangle(0, 0, 4, 4);
    burin_box box;
    assert_ok(burin_render_bounds(square, NULL, BURIN_FORMAT_A8, &box));
    assert_memory_equal(&box, (&(burin_box){0, 0, 4, 4}), sizeof box);
    burin_render_options options = options_for((burin_transform){1, 0, 0, 1, 0.75, 0.75});
    assert_ok(burin_render_bounds(square, &options, BURIN_FORMAT_A8, &box));
    assert_memory_equal(&box, (&(burin_box){0, 0, 5, 5}), sizeof box);

    const double shares[] = {0.25, 1, 1, 1, 0.75};
    burin_bitmap mask = coverage_in(*state, square, options.transform, box);
    for (int y = 0; y < 5; y++)
        for (int x = 0; x < 5; x++)
            assert_near(*pixel_at(&mask, x, y), 255 * shares[x] * shares[y], 0.5);
    assert_near(mask_ink(&mask), 16, 0.01);
    free_bitmap(&mask);
    burin_outline_destroy(square);
}

static void transforms_apply_in_the_order_named(void **state)
{
    (void)state;
    const burin_transform first = {1, 2, 3, 4, 5, 6}, second = {0, -1, 2, 0, 10, 20};
    burin_transform both = burin_transform_then(&first, &second);
    burin_point between = burin_transform_point(&first, (burin_point){1, 10});
    burin_point after = burin_transform_point(&both, (burin_point){1, 10});
    assert_true(between.x == 26 && between.y == 49);
    assert_true(after.x == -39 && after.y == 72);
}

static void statuses_have_messages_of_their_own(void **state)
{
    (void)state;
    const char *unknown = burin_status_message((burin_status)499);
    assert_true(unknown[0] != 0);
    assert_string_not_equal(burin_status_message(BURIN_ERROR_NO_MEMORY), unknown);
    for (int a = 0; a < 499; a++) {
        const char *message = burin_status_message((burin_status)a);
        for (int b = 0; b < a && strcmp(message, unknown) != 0; b++)
            assert_string_not_equal(message, burin_status_message((burin_status)b));
    }
    assert_string_equal(burin_version(), BURIN_VERSION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contours_are_closed_and_replayed_as_built),
        cmocka_unit_test(the_first_error_stays_until_the_outline_is_cleared),
        cmocka_unit_test(a_finished_outline_can_be_changed_and_finished_again),
        cmocka_unit_test(unresolved_overlaps_hold_fifteen_layers_either_way_round),
        cmocka_unit_test(bounds_are_tight_around_what_is_filled),
        cmocka_unit_test(a_square_moved_by_three_quarters_takes_five_pixels),
        cmocka_unit_test(transforms_apply_in_the_order_named),
        cmocka_unit_test(statuses_have_messages_of_their_own),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
