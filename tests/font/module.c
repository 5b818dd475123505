/* burin_freetype_install, through each of FreeType's routes. The truth is the reference's coverage
 * of HarfBuzz's outlines. At 44 px a unit of Inter is 1/64 px, so FreeType rounds nothing. */
#include "font/common.h"
#include "reference/harfbuzz.h"
#include "reference/reference.h"

#include <burin/freetype.h>

#include FT_GLYPH_H
#include FT_LCD_FILTER_H
#include FT_MODULE_H
#include FT_OUTLINE_H

#include <pthread.h>

#define INTER FONT("Inter-roman.var.ttf")
#define OVERLAPPING "AQRefk4&"

enum {
    SIZE = 44,
    SIDE = 64,
    MARGIN = 12,
    OVERLAP_FLAG = 0x40
};

/* y is up, and a glyph's origin is at (MARGIN, MARGIN). */
typedef struct page {
    unsigned char rows[SIDE][SIDE];
} page;

typedef struct client {
    struct FT_MemoryRec_ memory;
    bool is_starved;
    FT_Library library;
    FT_Face face;
} client;

/* Each block has its size before it and a guard after it. FreeType sizes the module's private
 * record by what Burin says, so too small a figure would spoil the guard. */
#define GUARD 256
static _Atomic long blocks;

static void *allocate(FT_Memory memory, long size)
{
    const client *c = memory->user;
    long *block = c->is_starved ? NULL : malloc(2 * sizeof(long) + (size_t)size + GUARD);
    if (!block)
        return NULL;
    blocks++;
    block[0] = size;
    memset((char *)(block + 2) + size, 0x5A, GUARD);
    return block + 2;
}

static void release(FT_Memory memory, void *data)
{
    (void)memory;
    long *block = (long *)data - 2;
    for (int i = 0; i < GUARD; i++)
        require(((char *)data)[block[0] + i] == 0x5A, "a block of %ld bytes overran", block[0]);
    blocks--;
    free(block);
}

static void *reallocate(FT_Memory memory, long old_size, long new_size, void *data)
{
    void *moved = allocate(memory, new_size);
    if (moved) {
        memcpy(moved, data, (size_t)(old_size < new_size ? old_size : new_size));
        release(memory, data);
    }
    return moved;
}

static FT_Face open_face(const client *c)
{
    FT_Face face;
    assert_int_equal(FT_New_Face(c->library, INTER, 0, &face), 0);
    assert_int_equal(FT_Set_Pixel_Sizes(face, 0, SIZE), 0);
    return face;
}

static void start(client *c)
{
    *c = (client){.memory = {c, allocate, release, reallocate}};
    assert_int_equal(FT_New_Library(&c->memory, &c->library), 0);
    FT_Add_Default_Modules(c->library);
    c->face = open_face(c);
}

static client ours, plain;

static int start_both(void **state)
{
    (void)state;
    start(&ours);
    start(&plain);
    return burin_freetype_install(ours.library) != BURIN_OK;
}

static int stop_both(void **state)
{
    (void)state;
    FT_Done_Library(ours.library);
    FT_Done_Library(plain.library);
    return blocks != 0;
}

static FT_GlyphSlot load(FT_Face face, char character, FT_Int32 flags)
{
    assert_int_equal(FT_Load_Char(face, (FT_ULong)character, FT_LOAD_NO_HINTING | flags), 0);
    return face->glyph;
}

static FT_Outline *load_on_page(FT_Face face, char character)
{
    FT_Outline *outline = &load(face, character, 0)->outline;
    FT_Outline_Translate(outline, MARGIN * 64L, MARGIN * 64L);
    return outline;
}

static void paste(page *p, const FT_Bitmap *bitmap, int left, int top)
{
    for (int y = 0; y < (int)bitmap->rows; y++)
        memcpy(&p->rows[MARGIN + top - 1 - y][MARGIN + left],
               bitmap->buffer + (ptrdiff_t)y * bitmap->pitch, bitmap->width);
}

static void paste_spans(int y, int count, const FT_Span *spans, void *user)
{
    page *p = user;
    for (int i = 0; i < count; i++)
        memset(&p->rows[MARGIN + y][MARGIN + (short)spans[i].x], spans[i].coverage, spans[i].len);
}

typedef void route(FT_Face face, char character, page *p);

static void by_load_render(FT_Face face, char character, page *p)
{
    FT_GlyphSlot slot = load(face, character, FT_LOAD_RENDER);
    paste(p, &slot->bitmap, slot->bitmap_left, slot->bitmap_top);
}

static void by_render_glyph(FT_Face face, char character, page *p)
{
    FT_GlyphSlot slot = load(face, character, 0);
    assert_int_equal(FT_Render_Glyph(slot, FT_RENDER_MODE_LIGHT), 0);
    paste(p, &slot->bitmap, slot->bitmap_left, slot->bitmap_top);
}

static void marked_as_overlapping(FT_Face face, char character, page *p)
{
    FT_GlyphSlot slot = load(face, character, 0);
    slot->outline.flags |= OVERLAP_FLAG;
    assert_int_equal(FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL), 0);
    assert_true(slot->outline.flags & OVERLAP_FLAG);
    paste(p, &slot->bitmap, slot->bitmap_left, slot->bitmap_top);
}

/* The glyph owns its pixels, which outlast the drawing of another. */
static void by_glyph_to_bitmap(FT_Face face, char character, page *p)
{
    FT_Glyph glyph;
    assert_int_equal(FT_Get_Glyph(load(face, character, 0), &glyph), 0);
    assert_int_equal(FT_Glyph_To_Bitmap(&glyph, FT_RENDER_MODE_NORMAL, &(FT_Vector){128, -64}, 1),
                     0);
    load(face, 'W', FT_LOAD_RENDER);
    FT_BitmapGlyph drawn = (FT_BitmapGlyph)glyph;
    paste(p, &drawn->bitmap, drawn->left - 2, drawn->top + 1);
    FT_Done_Glyph(glyph);
}

static FT_Bitmap bitmap_on(page *p, int pitch)
{
    return (FT_Bitmap){SIDE, SIDE, pitch, p->rows[0], 256, FT_PIXEL_MODE_GRAY, 0, NULL};
}

static void by_bitmap_upwards(FT_Face face, char character, page *p)
{
    FT_Bitmap bitmap = bitmap_on(p, -SIDE);
    FT_Outline *outline = load_on_page(face, character);
    assert_int_equal(FT_Outline_Get_Bitmap(face->glyph->library, outline, &bitmap), 0);
}

static void by_bitmap_downwards(FT_Face face, char character, page *p)
{
    page flipped = {0};
    FT_Bitmap bitmap = bitmap_on(&flipped, SIDE);
    FT_Outline *outline = load_on_page(face, character);
    assert_int_equal(FT_Outline_Get_Bitmap(face->glyph->library, outline, &bitmap), 0);
    paste(p, &bitmap, -MARGIN, SIDE - MARGIN);
}

static void render_spans(FT_Face face, char character, FT_SpanFunc sink, void *user,
                         const FT_BBox *clip)
{
    FT_Raster_Params request = {
        .flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | (clip ? FT_RASTER_FLAG_CLIP : 0),
        .gray_spans = sink,
        .user = user,
        .clip_box = clip ? *clip : (FT_BBox){0, 0, 0, 0},
    };
    FT_GlyphSlot slot = load(face, character, 0);
    assert_int_equal(FT_Outline_Render(slot->library, &slot->outline, &request), 0);
}

static void by_spans(FT_Face face, char character, page *p)
{
    render_spans(face, character, paste_spans, p, NULL);
}

static page drawn_by(route *draw, FT_Face face, char character)
{
    page p = {0};
    draw(face, character, &p);
    return p;
}

static double worst_error(const page *p, const double *truth)
{
    coverage_error error = {0};
    burin_bitmap bitmap = {(unsigned char *)p->rows, SIDE, SIDE, SIDE, BURIN_FORMAT_A8};
    coverage_error_add(&error, &bitmap, truth);
    return error.worst;
}

static void every_route_is_exact(void **state)
{
    (void)state;
    route *routes[] = {by_load_render,    by_render_glyph,     by_glyph_to_bitmap,   by_spans,
                       by_bitmap_upwards, by_bitmap_downwards, marked_as_overlapping};
    burin_font *font = open_path(INTER, BURIN_LOADER_DEFAULT);
    hb_font_t *judge = reference_font(font);
    double worst[COUNT(routes)][2] = {{0}};
    for (const char *c = OVERLAPPING "j"; *c; c++) {
        burin_outline *outline = reference_outline(judge, FT_Get_Char_Index(ours.face, *c));
        burin_transform placing = {1.0 / 64, 0, 0, 1.0 / 64, MARGIN, MARGIN};
        double *truth = reference_coverage(outline, &placing, SIDE, SIDE);
        for (int i = 0; i < 2 * COUNT(routes); i++) {
            page p = drawn_by(routes[i / 2], i % 2 ? plain.face : ours.face, *c);
            worst[i / 2][i % 2] = fmax(worst[i / 2][i % 2], worst_error(&p, truth));
        }
        free(truth);
        burin_outline_destroy(outline);
    }
    for (int i = 0; i < COUNT(routes); i++)
        require(worst[i][0] <= WORST_PIXEL && worst[i][1] > 2 * WORST_PIXEL,
                "route %d is off by %.1f, and by %.1f without Burin", i, worst[i][0], worst[i][1]);
    hb_font_destroy(judge);
    burin_font_close(font);
}

/* Renders with both libraries, requires one box and layout, and returns the largest difference. */
static int difference_in_mode(char character, FT_Render_Mode mode)
{
    FT_GlyphSlot a = load(ours.face, character, 0), b = load(plain.face, character, 0);
    assert_int_equal(FT_Render_Glyph(a, mode), FT_Render_Glyph(b, mode));
    assert_true(a->format == b->format && a->bitmap.pixel_mode == b->bitmap.pixel_mode);
    assert_true(a->bitmap_left == b->bitmap_left && a->bitmap_top == b->bitmap_top);
    assert_true(a->bitmap.width == b->bitmap.width && a->bitmap.rows == b->bitmap.rows);
    assert_int_equal(a->bitmap.pitch, b->bitmap.pitch);
    int worst = 0;
    for (int i = 0; a->bitmap.buffer && i < a->bitmap.pitch * (int)a->bitmap.rows; i++)
        worst = (int)fmax(worst, abs(a->bitmap.buffer[i] - b->bitmap.buffer[i]));
    return worst;
}

/* H has no curve and no overlap, so the two differ only by rounding. */
static void boxes_and_lcd_filters_are_freetypes(void **state)
{
    (void)state;
    FT_Render_Mode modes[] = {FT_RENDER_MODE_NORMAL, FT_RENDER_MODE_LCD, FT_RENDER_MODE_LCD_V};
    for (FT_LcdFilter filter = FT_LCD_FILTER_NONE; filter <= FT_LCD_FILTER_LIGHT; filter++) {
        FT_Library_SetLcdFilter(ours.library, filter);
        FT_Library_SetLcdFilter(plain.library, filter);
        for (int i = 0; i < COUNT(modes); i++) {
            int worst = 0;
            for (int c = ' '; c <= '~'; c++)
                worst = (int)fmax(worst, difference_in_mode((char)c, modes[i]));
            assert_true(worst > 30);
            assert_true(difference_in_mode('H', modes[i]) <= 2);
        }
    }
}

static void other_modes_fall_to_freetype(void **state)
{
    (void)state;
    for (FT_Render_Mode mode = FT_RENDER_MODE_MONO; mode < FT_RENDER_MODE_MAX; mode++) {
        if (mode != FT_RENDER_MODE_LCD && mode != FT_RENDER_MODE_LCD_V) {
            assert_int_equal(difference_in_mode('&', mode), 0);
            assert_int_equal(ours.face->glyph->format, FT_GLYPH_FORMAT_BITMAP);
        }
    }
}

static void uncovered_pixels_are_left_alone(void **state)
{
    (void)state;
    page alone = drawn_by(by_bitmap_upwards, ours.face, 'Q'), over;
    memset(&over, 7, sizeof over);
    by_bitmap_upwards(ours.face, 'Q', &over);
    for (int i = 0; i < SIDE * SIDE; i++) {
        int ink = alone.rows[i / SIDE][i % SIDE];
        assert_int_equal(over.rows[i / SIDE][i % SIDE], ink ? ink : 7);
    }
}

static void clips_hold(void **state)
{
    (void)state;
    page whole = drawn_by(by_spans, ours.face, '&'), spans = {0}, pixels = {0};
    FT_BBox clip = {5, 3, 19, 21};
    render_spans(ours.face, '&', paste_spans, &spans, &clip);
    render_spans(ours.face, '&', paste_spans, &spans, &(FT_BBox){90, 0, LONG_MAX, 50});
    FT_Bitmap part = bitmap_on(&pixels, -SIDE);
    part.buffer = &pixels.rows[MARGIN + clip.yMin][MARGIN + clip.xMin];
    part.width = (unsigned)(clip.xMax - clip.xMin);
    part.rows = (unsigned)(clip.yMax - clip.yMin);
    FT_Outline_Translate(&ours.face->glyph->outline, -64 * clip.xMin, -64 * clip.yMin);
    assert_int_equal(FT_Outline_Get_Bitmap(ours.library, &ours.face->glyph->outline, &part), 0);
    for (int i = 0; i < SIDE * SIDE; i++) {
        int x = i % SIDE - MARGIN, y = i / SIDE - MARGIN;
        bool is_inside = x >= clip.xMin && x < clip.xMax && y >= clip.yMin && y < clip.yMax;
        int expected = is_inside ? whole.rows[i / SIDE][i % SIDE] : 0;
        assert_true(abs(spans.rows[i / SIDE][i % SIDE] - expected) <= is_inside);
        assert_true(abs(pixels.rows[i / SIDE][i % SIDE] - expected) <= is_inside);
    }
}

static void bad_outlines_get_freetypes_error(void **state)
{
    (void)state;
    for (int fault = 0; fault < 2; fault++) {
        FT_GlyphSlot slots[] = {load(ours.face, 'o', 0), load(plain.face, 'o', 0)};
        for (int i = 0; i < COUNT(slots); i++) {
            if (fault == 0)
                slots[i]->outline.n_points--;
            else
                slots[i]->outline.tags[0] = FT_CURVE_TAG_CUBIC;
            assert_int_equal(FT_Render_Glyph(slots[i], FT_RENDER_MODE_NORMAL),
                             FT_Err_Invalid_Outline);
        }
    }
}

static void lack_of_memory_loses_nothing(void **state)
{
    (void)state;
    page expected = drawn_by(by_bitmap_upwards, plain.face, 'f'), drawn = {0};
    FT_Bitmap bitmap = bitmap_on(&drawn, -SIDE);
    FT_Outline *outline = load_on_page(ours.face, 'f');
    ours.is_starved = plain.is_starved = true;
    assert_int_equal(FT_Outline_Get_Bitmap(ours.library, outline, &bitmap), 0);
    assert_memory_equal(&drawn, &expected, sizeof drawn);
    assert_status(burin_freetype_install(plain.library), BURIN_ERROR_NO_MEMORY);
}

static void installs_twice_and_can_be_removed(void **state)
{
    (void)state;
    assert_ok(burin_freetype_install(ours.library));
    assert_true(difference_in_mode('f', FT_RENDER_MODE_NORMAL) > 2);
    assert_int_equal(FT_Remove_Module(ours.library, FT_Get_Module(ours.library, "burin")), 0);
    assert_int_equal(difference_in_mode('f', FT_RENDER_MODE_NORMAL), 0);
    assert_int_equal(FT_Remove_Module(ours.library, FT_Get_Module(ours.library, "smooth")), 0);
    assert_status(burin_freetype_install(ours.library), BURIN_ERROR_FREETYPE_RENDERER);
    assert_status(burin_freetype_install(NULL), BURIN_ERROR_ARGUMENT);
}

typedef struct job {
    page drawn;
    FT_Face face, inner_face;
} job;

static void draw_within_spans(int y, int count, const FT_Span *spans, void *user)
{
    job *j = user;
    load(j->inner_face, '@', FT_LOAD_RENDER);
    paste_spans(y, count, spans, &j->drawn);
}

static void *draw_often(void *user)
{
    job *j = user;
    for (int i = 0; i < 20; i++)
        render_spans(j->face, '&', draw_within_spans, j, NULL);
    return NULL;
}

static void threads_and_span_functions_may_draw(void **state)
{
    (void)state;
    page expected = drawn_by(by_spans, ours.face, '&');
    job jobs[3];
    pthread_t threads[COUNT(jobs)];
    for (int i = 0; i < COUNT(jobs); i++)
        jobs[i] = (job){.face = open_face(&ours), .inner_face = open_face(&ours)};
    for (int i = 0; i < COUNT(jobs); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, draw_often, &jobs[i]), 0);
    for (int i = 0; i < COUNT(jobs); i++) {
        pthread_join(threads[i], NULL);
        assert_memory_equal(&jobs[i].drawn, &expected, sizeof expected);
    }
}

#define WITH_BOTH(test) cmocka_unit_test_setup_teardown(test, start_both, stop_both)

int main(void)
{
    const struct CMUnitTest tests[] = {
        WITH_BOTH(every_route_is_exact),
        WITH_BOTH(boxes_and_lcd_filters_are_freetypes),
        WITH_BOTH(other_modes_fall_to_freetype),
        WITH_BOTH(uncovered_pixels_are_left_alone),
        WITH_BOTH(clips_hold),
        WITH_BOTH(bad_outlines_get_freetypes_error),
        WITH_BOTH(lack_of_memory_loses_nothing),
        WITH_BOTH(installs_twice_and_can_be_removed),
        WITH_BOTH(threads_and_span_functions_may_draw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
