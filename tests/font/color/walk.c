/* What a paint sink is told of each kind of COLRv1 paint, and which graphs are refused. */
#include "font/color/paints.h"
#include "font/common.h"

#include <burin/paint.h>

typedef struct record {
    char calls[64]; /* a letter for each */
    size_t count;
    burin_transform transform; /* of the last glyph */
    burin_rect box;
    burin_brush brush;
    burin_color_stop stops[3];
} record;

static burin_status note(record *r, char letter)
{
    if (r->count < sizeof r->calls - 1)
        r->calls[r->count] = letter;
    r->count++;
    return BURIN_OK;
}

static burin_status push_glyph(void *user, uint32_t glyph, const burin_transform *transform)
{
    ((record *)user)->transform = *transform;
    return note(user, (char)('0' + glyph));
}

static burin_status push_box(void *user, burin_rect box, const burin_transform *transform)
{
    (void)transform;
    ((record *)user)->box = box;
    return note(user, 'b');
}

static burin_status pop_clip(void *user)
{
    return note(user, '.');
}

static burin_status fill(void *user, const burin_brush *brush)
{
    record *r = user;
    r->brush = *brush;
    for (size_t i = 0; i < brush->stop_count && i < COUNT(r->stops); i++)
        r->stops[i] = brush->stops[i];
    return note(r, "slrw"[brush->kind]);
}

static burin_status push_group(void *user, burin_blend_mode mode)
{
    return note(user, mode == BURIN_BLEND_SOURCE_OVER ? '(' : '[');
}

static burin_status pop_group(void *user, burin_blend_mode mode)
{
    return note(user, mode == BURIN_BLEND_SOURCE_OVER ? ')' : ']');
}

/* `place` is on the font's axis. */
static burin_status walk_font(painted_font parts, double place, record *r)
{
    static const burin_paint_sink sink = {sizeof sink, push_glyph, push_box, pop_clip,
                                          fill,        push_group, pop_group};
    blob file = file_with_colr(made_colr(&parts));
    burin_font *plain = open_blob(file, BURIN_LOADER_DEFAULT), *font;
    assert_ok(burin_font_vary(plain, &(burin_variation){PAINT_AXIS, place}, 1, &font));
    *r = (record){.count = 0};
    burin_status status = burin_font_paint(font, PAINTED, NULL, NULL, &sink, r);
    assert_true(status == BURIN_OK || status == BURIN_ERROR_GLYPH_DAMAGED || r->count == 0);
    burin_font_close(font);
    burin_font_close(plain);
    free(file.data);
    return status;
}

static record walk(blob root, double place)
{
    record r;
    assert_ok(walk_font((painted_font){.roots = {root}}, place, &r));
    return r;
}

static blob red_square(void)
{
    return clipped_paint(WHOLE, solid_paint(RED, ONE));
}

static void assert_point(burin_point p, double x, double y)
{
    assert_near(p.x, x, 1e-9);
    assert_near(p.y, y, 1e-9);
}

/* Where the specification sends (300, 700). `v` holds the fields in their own units. */
static burin_point moved_by(int format, const double *v)
{
    static const int centre_at[] = {[18] = 2, [22] = 1, [26] = 1, [30] = 2};
    const double *centre = centre_at[format] ? v + centre_at[format] : (const double[]){0, 0};
    double x = 300 - centre[0], y = 700 - centre[1], a = v[0] / ONE, b = v[1] / ONE;
    burin_point p = format == 14  ? (burin_point){x + v[0], y + v[1]}
                    : format < 20 ? (burin_point){x * a, y * b}
                    : format < 24 ? (burin_point){x * a, y * a}
                    : format < 28 ? (burin_point){hypot(x, y) * cos(atan2(y, x) + a * M_PI),
                                                  hypot(x, y) * sin(atan2(y, x) + a * M_PI)}
                                  : (burin_point){x - y * tan(a * M_PI), y + x * tan(b * M_PI)};
    return (burin_point){p.x + centre[0], p.y + centre[1]};
}

static void each_transform_moves_a_point(void **state)
{
    (void)state;
    static const size_t counts[] = {2, 2, 4, 1, 3, 1, 3, 2, 4};
    static const long fields[] = {2000, -3000, 150, -40};
    for (int format = 14; format < 32; format++) {
        blob words = words_blob(fields, counts[(format - 14) / 2]);
        double values[4];
        for (int i = 0; i < 4; i++)
            values[i] = (double)fields[i] + (format % 2 ? (i + 3) * DELTA / 2 : 0);
        if (format % 2)
            PUT(&words, 4, 2);
        record r = walk(parent_paint(format, words, red_square()), 0.5);
        burin_point expected = moved_by(format & ~1, values);
        assert_point(burin_transform_point(&r.transform, (burin_point){300, 700}), expected.x,
                     expected.y);
    }
}

static void matrices_apply_from_the_inside_out(void **state)
{
    (void)state;
    for (int varies = 0; varies < 2; varies++) {
        blob fields = {0};
        PUT(&fields, 3, 7);
        PUT(&fields, 4, 0x20000, 0x30000, -0x8000, 0x10000, 0x70000, -0x90000, 0);
        blob inner = parent_paint(14, WORDS(10, 20), red_square());
        record r = walk(parent_paint(12 + varies, fields, inner), 1);
        double d = varies * DELTA / 65536.0;
        assert_point(burin_transform_point(&r.transform, (burin_point){0, 0}),
                     10 * (2 + d) + 20 * (-0.5 + 3 * d) + 7 + 5 * d,
                     10 * (3 + 2 * d) + 20 * (1 + 4 * d) - 9 + 6 * d);
    }
}

static burin_brush gradient(int format, blob fields, int extend, int first, int last)
{
    blob line = color_line(extend, 2, WORDS(first, RED, ONE, last, BLUE, ONE));
    return walk(clipped_paint(WHOLE, parent_paint(format, fields, line)), 0).brush;
}

static void gradients_end_at_their_outer_stops(void **state)
{
    (void)state;
    /* The colours run level, so the gradient is upright whatever its second point's x. */
    burin_brush b = gradient(4, WORDS(10, 100, 777, 500, 50, 100), 2, -ONE / 2, ONE / 4);
    assert_true(b.kind == BURIN_BRUSH_LINEAR && b.extend == BURIN_EXTEND_REFLECT);
    assert_point(b.start, 10, -100);
    assert_point(b.end, 10, 200);

    b = gradient(6, WORDS(0, 0, 100, 400, 0, 40100), 9, ONE / 2, ONE);
    assert_true(b.kind == BURIN_BRUSH_RADIAL && b.extend == BURIN_EXTEND_PAD);
    assert_true(b.start.x == 200 && b.start_radius == 20100 && b.end_radius == 40100);

    b = gradient(8, WORDS(5, 6, -ONE, ONE), 1, 0, ONE / 2);
    assert_true(b.kind == BURIN_BRUSH_SWEEP && b.start.y == 6);
    assert_true(b.start_angle == 0 && b.end_angle == 180);
}

static void gradients_of_no_length_are_only_padded(void **state)
{
    (void)state;
    burin_brush b = gradient(4, WORDS(0, 0, 100, 0, 0, 100), 0, ONE / 2, ONE / 2);
    assert_true(b.stop_count == 2 && b.start.x == 50 && b.end.x > 50);
    assert_int_equal(gradient(4, WORDS(0, 0, 100, 0, 0, 100), 1, 9, 9).stop_count, 0);
    assert_int_equal(gradient(8, WORDS(0, 0, 9, 9), 2, 0, ONE).stop_count, 0);
    assert_int_equal(gradient(8, WORDS(0, 0, 9, 9), 0, 0, ONE).stop_count, 2);
}

static void stops_vary_and_are_sorted(void **state)
{
    (void)state;
    blob stops = WORDS(ONE, RED, ONE, -1, -1, 0, BLUE, 0, 0, 3, /* to 1/4, and 5/16 opaque */
                       0, HALF_GREEN, ONE / 2, -1, -1);
    blob paint = parent_paint(7, WORDS(0, 0, 0, 0, 0, 0, 0, 0), color_line(0, 3, stops));
    record r = walk(clipped_paint(WHOLE, paint), 1);
    const burin_color_stop expected[] = {
        {0, {0, 255, 0, 64}}, {0.25F, {0, 0, 255, 80}}, {1, {255, 0, 0, 255}}};
    assert_memory_equal(r.stops, expected, sizeof expected);
    assert_point(r.brush.end, 4 * DELTA, 5 * DELTA);
    assert_true(r.brush.start_radius == 3 * DELTA && r.brush.end_radius == 6 * DELTA);
}

static void clip_boxes_and_alphas_vary_through_the_map(void **state)
{
    (void)state;
    painted_font parts = {.roots = {leaf_paint(3, WORDS(FOREGROUND, 0, 0, 1))},
                          .clip_box = leaf_paint(2, WORDS(-1, -2, 3, 4, 0, 0))};
    PUT(&parts.delta_map, 1, 0, 7, 0, 3, 0, 3, 9); /* the last entry serves all after it */
    record r;
    assert_ok(walk_font(parts, 1, &r));
    assert_string_equal(r.calls, "bs.");
    assert_rect(r.box, (burin_rect){DELTA - 1, 4 * DELTA - 2, 10 * DELTA + 3, 10 * DELTA + 4}, 0);
    assert_int_equal(r.brush.color.alpha, 64);
}

static void pushes_nest_in_the_order_of_painting(void **state)
{
    (void)state;
    painted_font parts = {
        .roots = {layers_paint(0, 4), clipped_paint(MIDDLE, solid_paint(RED, ONE))},
        .layers = {red_square(), leaf_paint(33, WORDS(0)), /* from a later version */
                   composite_paint(leaf_paint(11, WORDS(PAINTED + 1)), BURIN_BLEND_XOR,
                                   clipped_paint(QUARTER, red_square())),
                   leaf_paint(11, WORDS(WHOLE))},
    };
    record r;
    assert_ok(walk_font(parts, 0, &r));
    assert_string_equal(r.calls, "0s.(10s..[2s.])");
}

static void a_glyph_without_bounds_has_no_paints(void **state)
{
    (void)state;
    assert_int_equal(walk(solid_paint(RED, ONE), 0).count, 0);
    for (int mode = 0; mode <= BURIN_BLEND_LUMINOSITY; mode++) {
        bool source_decides = mode < 9 && strchr("01567", '0' + mode);
        bool backdrop_decides = mode < 9 && strchr("02568", '0' + mode);
        assert_int_equal(walk(composite_paint(red_square(), mode, solid_paint(0, 0)), 0).count > 0,
                         source_decides);
        assert_int_equal(walk(composite_paint(solid_paint(0, 0), mode, red_square()), 0).count > 0,
                         backdrop_decides);
    }
}

static burin_status try_root(blob root)
{
    return walk_font((painted_font){.roots = {root}}, 0, &(record){.count = 0});
}

static burin_status try_depth(int depth)
{
    blob paint = red_square();
    for (int i = 2; i < depth; i++)
        paint = parent_paint(14, WORDS(1, 1), paint);
    return try_root(paint);
}

static burin_status try_paints(int count)
{
    blob stops = {calloc((size_t)count, 6), 6 * (size_t)count};
    blob line = color_line(0, count - 2, stops);
    return try_root(clipped_paint(WHOLE, parent_paint(8, WORDS(0, 0, 0, 9), line)));
}

static void graphs_are_refused_past_the_limits(void **state)
{
    (void)state;
    assert_ok(try_depth(BURIN_MAX_PAINT_DEPTH));
    assert_status(try_depth(BURIN_MAX_PAINT_DEPTH + 1), BURIN_ERROR_LIMIT_PAINT_DEPTH);
    assert_ok(try_paints(BURIN_MAX_PAINTS));
    assert_status(try_paints(BURIN_MAX_PAINTS + 1), BURIN_ERROR_LIMIT_PAINTS);
    assert_status(try_root(leaf_paint(11, WORDS(PAINTED))), BURIN_ERROR_LIMIT_PAINT_DEPTH);

    record r;
    painted_font cycle = {.roots = {layers_paint(0, 2)},
                          .layers = {red_square(), layers_paint(0, 2)}};
    assert_status(walk_font(cycle, 0, &r), BURIN_ERROR_LIMIT_PAINT_DEPTH);

    for (int regions = 1024; regions <= 1025; regions++) {
        painted_font parts = {.roots = {parent_paint(15, WORDS(0, 0, 0, 0), red_square())},
                              .idle_regions = regions - 1};
        assert_status(walk_font(parts, 1, &r),
                      regions == 1024 ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED);
    }

    /* Each has the next as both of its children: 2^60 squares in 500 bytes. */
    blob doubling = {0};
    for (int i = 0; i < 60; i++)
        PUT(&doubling, 1, 32, 0, 0, 8, 3, 0, 0, 8);
    put_blob(&doubling, red_square());
    assert_status(try_root(doubling), BURIN_ERROR_LIMIT_PAINTS);
}

static void damage_is_refused(void **state)
{
    (void)state;
    const blob roots[] = {
        clipped_paint(99, solid_paint(RED, ONE)),
        clipped_paint(WHOLE, solid_paint(3, ONE)),
        layers_paint(0, 1),
        leaf_paint(10, WORDS(0, 0, 0)),
        leaf_paint(14, WORDS(0x7000, 0, 0, 0)),
        clipped_paint(WHOLE, parent_paint(8, WORDS(0, 0, 0, 9), color_line(0, 999, WORDS(0)))),
    };
    for (size_t i = 0; i < COUNT(roots); i++)
        assert_status(try_root(roots[i]), BURIN_ERROR_GLYPH_DAMAGED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_transform_moves_a_point),
        cmocka_unit_test(matrices_apply_from_the_inside_out),
        cmocka_unit_test(gradients_end_at_their_outer_stops),
        cmocka_unit_test(gradients_of_no_length_are_only_padded),
        cmocka_unit_test(stops_vary_and_are_sorted),
        cmocka_unit_test(clip_boxes_and_alphas_vary_through_the_map),
        cmocka_unit_test(pushes_nest_in_the_order_of_painting),
        cmocka_unit_test(a_glyph_without_bounds_has_no_paints),
        cmocka_unit_test(graphs_are_refused_past_the_limits),
        cmocka_unit_test(damage_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
