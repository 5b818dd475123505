/* The pixels and bounds of COLRv1 glyphs. */
#include "font/color/paints.h"
#include "font/common.h"

#include <burin/paint.h>

typedef struct drawn {
    burin_box box;
    burin_bitmap bitmap; /* premultiplied */
} drawn;

static burin_status draw_glyph(const burin_font *font, uint32_t glyph, burin_render_options options,
                               int palette, drawn *d)
{
    *d = (drawn){.box = {0}};
    burin_status status = burin_font_color_bounds(font, glyph, &options, &d->box);
    if (status != BURIN_OK)
        return status;
    d->bitmap = bitmap_for(d->box, BURIN_FORMAT_RGBA_PREMULTIPLIED, &options);
    burin_color_options colors = {sizeof colors, palette, .foreground = {255, 255, 0, 255}};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    status = burin_font_render_color(font, glyph, rasterizer, &options, &colors, &d->bitmap);
    burin_rasterizer_destroy(rasterizer);
    return status;
}

static burin_status try_drawing(painted_font parts, double size, int palette, drawn *d)
{
    blob file = file_with_colr(made_colr(&parts));
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    burin_status status = draw_glyph(font, PAINTED, at_size(font, size), palette, d);
    burin_font_close(font);
    free(file.data);
    return status;
}

/* (x, y) is from the glyph's origin, y down. */
static const unsigned char *drawn_at(const drawn *d, int x, int y)
{
    return d->bitmap.pixels + (y - d->box.y) * d->bitmap.stride + 4 * (x - d->box.x);
}

/* At 4 px to the em, the glyph's box spans `count` columns from `left`. `row` is its bottom row. */
static void assert_row(painted_font parts, int palette, int left, int count, const uint32_t *row)
{
    drawn d;
    assert_ok(try_drawing(parts, 4, palette, &d));
    assert_int_equal(d.box.x, left);
    assert_int_equal(d.box.width, count);
    for (int i = 0; i < count; i++) {
        const unsigned char *p = drawn_at(&d, left + i, -1);
        assert_int_equal((uint32_t)p[0] << 24 | p[1] << 16 | p[2] << 8 | p[3], row[i]);
    }
    free(d.bitmap.pixels);
}

#define ROW(...)                                                                                   \
    (int)COUNT(((const uint32_t[]){__VA_ARGS__})), (const uint32_t[])                              \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }

static blob square_of(int glyph, int entry)
{
    return clipped_paint(glyph, solid_paint(entry, ONE));
}

static void layers_take_their_palette_and_the_foreground(void **state)
{
    (void)state;
    for (int palette = 0; palette < 2; palette++) {
        painted_font parts = {.roots = {layers_paint(0, 3)},
                              .layers = {square_of(WHOLE, RED), square_of(QUARTER, FOREGROUND),
                                         square_of(MIDDLE, HALF_GREEN)}};
        assert_row(parts, palette, 0,
                   ROW(0xFFFF00FF, 0x7FFF00FF, palette ? 0x00807FFF : 0x7F8000FF,
                       palette ? 0x0000FFFF : 0xFF0000FF));
    }
}

static void clips_multiply(void **state)
{
    (void)state;
    assert_row((painted_font){.roots = {clipped_paint(QUARTER, square_of(MIDDLE, RED))}}, 0, 1,
               ROW(0xFF0000FF));

    /* Each covers half of the first column. */
    blob shifted = parent_paint(14, WORDS(125, 0), clipped_paint(QUARTER, square_of(QUARTER, RED)));
    assert_row((painted_font){.roots = {shifted}}, 0, 0, ROW(0x40000040, 0xFF0000FF, 0x40000040));
}

static void a_clip_box_cuts_but_does_not_fade_what_it_holds(void **state)
{
    (void)state;
    painted_font cut = {.roots = {square_of(WHOLE, RED)},
                        .clip_box = leaf_paint(1, WORDS(250, 0, 625, 1000))};
    assert_row(cut, 0, 1, ROW(0xFF0000FF, 0x80000080));
    painted_font filled = {.roots = {solid_paint(BLUE, ONE)},
                           .clip_box = leaf_paint(1, WORDS(-250, 0, 125, 1000))};
    assert_row(filled, 0, -1, ROW(0x0000FFFF, 0x00008080));
    painted_font held = {.roots = {parent_paint(14, WORDS(125, 0), square_of(QUARTER, RED))},
                         .clip_box = leaf_paint(1, WORDS(125, 0, 625, 500))};
    assert_row(held, 0, 0, ROW(0x80000080, 0xFF0000FF, 0x80000080));
}

static painted_font blended(burin_blend_mode mode)
{
    return (painted_font){
        .roots = {composite_paint(square_of(MIDDLE, BLUE), (int)mode, square_of(QUARTER, RED))}};
}

static void groups_blend_apart_from_what_lies_below(void **state)
{
    (void)state;
    assert_row(blended(BURIN_BLEND_SOURCE_IN), 0, 1, ROW(0x0000FFFF));
    assert_row(blended(BURIN_BLEND_SOURCE_OUT), 0, 1, ROW(0, 0x0000FFFF));
    assert_row(blended(BURIN_BLEND_DESTINATION), 0, 0, ROW(0xFF0000FF, 0xFF0000FF));
    assert_row(blended(BURIN_BLEND_SCREEN), 0, 0, ROW(0xFF0000FF, 0xFF00FFFF, 0x0000FFFF));

    painted_font over = {
        .roots = {layers_paint(0, 2)},
        .layers = {square_of(WHOLE, FOREGROUND), blended(BURIN_BLEND_XOR).roots[0]}};
    assert_row(over, 0, 0, ROW(0xFF0000FF, 0xFFFF00FF, 0x0000FFFF, 0xFFFF00FF));

    /* The clip takes half of each outer column, once, though two fills lie within it. */
    blob planes = composite_paint(solid_paint(BLUE, ONE), BURIN_BLEND_PLUS, solid_paint(RED, ONE));
    painted_font clipped = {
        .roots = {parent_paint(14, WORDS(125, 0), clipped_paint(QUARTER, planes))}};
    assert_row(clipped, 0, 0, ROW(0x80008080, 0xFF00FFFF, 0x80008080));
}

/* Red at the origin and blue an em from it, within a group. */
static painted_font glow(void)
{
    blob line = color_line(0, 2, WORDS(0, RED, ONE, ONE, BLUE, ONE));
    blob rings = parent_paint(6, WORDS(0, 0, 0, 0, 0, 1000), line);
    return (painted_font){
        .roots = {composite_paint(rings, BURIN_BLEND_SOURCE_IN, square_of(WHOLE, RED))},
        .clip_box = leaf_paint(1, WORDS(0, 0, 1000, 1000))};
}

static void a_turned_glyph_of_several_tiles_has_no_seams(void **state)
{
    (void)state;
    painted_font parts = glow();
    blob file = file_with_colr(made_colr(&parts));
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){0.4, 0.3, 0.3, -0.4, 0, 0};
    drawn d;
    assert_ok(draw_glyph(font, PAINTED, options, 0, &d));
    assert_memory_equal(&d.box, (&(burin_box){0, -400, 700, 700}), sizeof d.box);
    for (int y = -400; y < 300; y++)
        for (int x = 0; x < 700; x++) {
            double u = 1.6 * (x + 0.5) + 1.2 * (y + 0.5), v = 1.2 * (x + 0.5) - 1.6 * (y + 0.5);
            double inside = fmin(fmin(u, 1000 - u), fmin(v, 1000 - v));
            if (inside > 2)
                assert_near(drawn_at(&d, x, y)[2], 255 * fmin(hypot(u, v) / 1000, 1), 0.51);
            if (inside < -2)
                assert_near(drawn_at(&d, x, y)[3], 0, 0);
        }
    free(d.bitmap.pixels);
    burin_font_close(font);
    free(file.data);
}

/* `count` layers that are all one paint, in lists of 32. */
static burin_status try_copies(int count, blob paint, double size)
{
    int lists = count / 32;
    blob layers = {0};
    PUT(&layers, 4, 32 + lists);
    for (int i = 0; i < 32 + lists; i++)
        PUT(&layers, 4, 4 + 4 * (32 + lists) + (i < 32 ? 6 : 0));
    put_blob(&layers, layers_paint(0, 32));
    put_blob(&layers, paint);
    painted_font parts = {.roots = {layers_paint(32, lists)}, .layer_list = layers};
    drawn d;
    burin_status status = try_drawing(parts, size, 0, &d);
    free(d.bitmap.pixels);
    return status;
}

static void too_many_segments_or_pixels_are_refused(void **state)
{
    (void)state;
    assert_ok(try_copies(1056, square_of(COMB, RED), 1));
    assert_status(try_copies(1088, square_of(COMB, RED), 1), BURIN_ERROR_LIMIT_PAINTS);
    /* A mask and a fill of 2^16 pixels for each. */
    assert_ok(try_copies(1024, square_of(WHOLE, RED), 256));
    assert_status(try_copies(1056, square_of(WHOLE, RED), 256), BURIN_ERROR_LIMIT_PAINTS);
}

static burin_status draw_with(const burin_allocator *allocator, const void *user)
{
    const blob *file = user;
    burin_font_options options = with_loader(BURIN_LOADER_BUILTIN);
    options.allocator = allocator;
    burin_font *font;
    burin_status status = burin_font_open_memory(file->data, file->length, &options, &font);
    for (uint32_t glyph = PAINTED; glyph < PAINTED + 2 && status == BURIN_OK; glyph++) {
        drawn d;
        status = draw_glyph(font, glyph, at_size(font, 20), 0, &d);
        free(d.bitmap.pixels);
    }
    burin_font_close(font);
    return status;
}

static void drawing_survives_a_lack_of_memory(void **state)
{
    (void)state;
    painted_font parts = glow();
    parts.roots[1] = clipped_paint(MIDDLE, leaf_paint(11, WORDS(PAINTED)));
    blob file = file_with_colr(made_colr(&parts));
    fail_each_allocation(draw_with, &file);
    free(file.data);
}

/* The colours are those of hb-view 14.6. */
static void a_real_emoji_has_its_colours(void **state)
{
    (void)state;
    static const struct {
        int x, y;
        unsigned char color[4];
    } samples[] = {
        {80, -80, {253, 223, 48, 255}},  {75, -100, {248, 200, 44, 255}},
        {122, -30, {248, 197, 55, 255}}, {130, -85, {244, 67, 54, 255}},
        {30, -20, {244, 67, 54, 255}},   {70, 10, {248, 198, 44, 255}},
        {110, 5, {244, 67, 54, 255}},    {45, -42, {244, 67, 54, 255}},
    };
    burin_font *font = open_path(FONT("NotoColorEmoji-Smileys.ttf"), BURIN_LOADER_DEFAULT);
    drawn d;
    assert_ok(draw_glyph(font, burin_font_find_glyph(font, 0x1F970), at_size(font, 128), 0, &d));
    for (size_t i = 0; i < COUNT(samples); i++)
        for (int k = 0; k < 4; k++)
            assert_near(drawn_at(&d, samples[i].x, samples[i].y)[k], samples[i].color[k], 2);
    free(d.bitmap.pixels);
    burin_font_close(font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(layers_take_their_palette_and_the_foreground),
        cmocka_unit_test(clips_multiply),
        cmocka_unit_test(a_clip_box_cuts_but_does_not_fade_what_it_holds),
        cmocka_unit_test(groups_blend_apart_from_what_lies_below),
        cmocka_unit_test(a_turned_glyph_of_several_tiles_has_no_seams),
        cmocka_unit_test(too_many_segments_or_pixels_are_refused),
        cmocka_unit_test(drawing_survives_a_lack_of_memory),
        cmocka_unit_test(a_real_emoji_has_its_colours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
