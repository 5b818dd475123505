#include "harfbuzz.h"

#include <math.h>
#include <stdlib.h>

#if !HB_VERSION_ATLEAST(7, 0, 0)
#define hb_font_draw_glyph hb_font_get_glyph_shape
#endif

static void *resized(void *block, size_t size)
{
    block = realloc(block, size);
    if (!block)
        abort();
    return block;
}

hb_font_t *reference_font(const burin_font *font)
{
    const unsigned char *data;
    size_t length;
    int index;
    burin_font_bytes(font, &data, &length, &index);
    hb_blob_t *blob =
        hb_blob_create((const char *)data, (unsigned)length, HB_MEMORY_MODE_READONLY, NULL, NULL);
    hb_face_t *face = hb_face_create(blob, (unsigned)index);
    hb_font_t *reader = hb_font_create(face);
    hb_face_destroy(face);
    hb_blob_destroy(blob);

    int count = burin_font_describe(font)->axis_count;
    float *values = resized(NULL, ((size_t)count + 1) * sizeof *values);
    for (int i = 0; i < count; i++)
        values[i] = (float)burin_font_axis_at(font, i)->value;
    if (count > 0)
        hb_font_set_var_coords_design(reader, values, (unsigned)count);
    free(values);
    return reader;
}

/* A move has degree 0. */
typedef struct drawn_segment {
    int degree;
    burin_point points[4];
} drawn_segment;

typedef struct segment_list {
    drawn_segment *items;
    size_t count, capacity;
    burin_point pen;
} segment_list;

static void record(segment_list *list, int degree, burin_point a, burin_point b, burin_point end)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 64;
        list->items = resized(list->items, list->capacity * sizeof *list->items);
    }
    list->items[list->count++] = (drawn_segment){degree, {degree ? list->pen : end, a, b, end}};
    list->pen = end;
}

static void on_move(void *list, burin_point to)
{
    record(list, 0, to, to, to);
}

static void on_line(void *list, burin_point to)
{
    record(list, 1, to, to, to);
}

static void on_quad(void *list, burin_point control, burin_point to)
{
    record(list, 2, control, control, to);
}

static void on_cubic(void *list, burin_point control1, burin_point control2, burin_point to)
{
    record(list, 3, control1, control2, to);
}

static void on_end(void *list, bool closed)
{
    (void)list, (void)closed;
}

static void on_hb_move(hb_draw_funcs_t *functions, void *list, hb_draw_state_t *state, float x,
                       float y, void *user)
{
    (void)functions, (void)state, (void)user;
    on_move(list, (burin_point){x, y});
}

static void on_hb_line(hb_draw_funcs_t *functions, void *list, hb_draw_state_t *state, float x,
                       float y, void *user)
{
    (void)functions, (void)state, (void)user;
    on_line(list, (burin_point){x, y});
}

static void on_hb_quad(hb_draw_funcs_t *functions, void *list, hb_draw_state_t *state, float x1,
                       float y1, float x, float y, void *user)
{
    (void)functions, (void)state, (void)user;
    on_quad(list, (burin_point){x1, y1}, (burin_point){x, y});
}

static void on_hb_cubic(hb_draw_funcs_t *functions, void *list, hb_draw_state_t *state, float x1,
                        float y1, float x2, float y2, float x, float y, void *user)
{
    (void)functions, (void)state, (void)user;
    on_cubic(list, (burin_point){x1, y1}, (burin_point){x2, y2}, (burin_point){x, y});
}

static segment_list read_glyph(hb_font_t *font, uint32_t glyph)
{
    segment_list list = {0};
    hb_draw_funcs_t *functions = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(functions, on_hb_move, NULL, NULL);
    hb_draw_funcs_set_line_to_func(functions, on_hb_line, NULL, NULL);
    hb_draw_funcs_set_quadratic_to_func(functions, on_hb_quad, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(functions, on_hb_cubic, NULL, NULL);
    hb_font_draw_glyph(font, glyph, functions, &list);
    hb_draw_funcs_destroy(functions);
    return list;
}

burin_outline *reference_outline(hb_font_t *font, uint32_t glyph)
{
    burin_outline *outline = burin_outline_create();
    if (!outline)
        abort();
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE); /* it is only ever walked */
    segment_list list = read_glyph(font, glyph);
    for (size_t i = 0; i < list.count; i++) {
        const burin_point *p = list.items[i].points;
        if (list.items[i].degree == 0)
            burin_outline_move_to(outline, p[3].x, p[3].y);
        else if (list.items[i].degree == 1)
            burin_outline_line_to(outline, p[3].x, p[3].y);
        else if (list.items[i].degree == 2)
            burin_outline_quad_to(outline, p[1].x, p[1].y, p[3].x, p[3].y);
        else
            burin_outline_cubic_to(outline, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    }
    free(list.items);
    if (burin_outline_finish(outline) != BURIN_OK)
        abort();
    return outline;
}

static double farthest_pair(const burin_point *a, const burin_point *b)
{
    double worst = 0;
    for (int i = 0; i < 4; i++)
        worst = fmax(worst, fmax(fabs(a[i].x - b[i].x), fabs(a[i].y - b[i].y)));
    return worst;
}

/* The search starts after the last match, and ends early at one too near to be chance. */
static double farthest_from(const segment_list *list, const segment_list *other)
{
    double worst = 0;
    size_t start = 0;
    for (size_t i = 0; i < list->count; i++) {
        const drawn_segment *own = &list->items[i];
        burin_point first = own->points[0];
        double nearest = farthest_pair(own->points, (burin_point[]){first, first, first, first});
        for (size_t k = 0, from = start; k < other->count && nearest > 0.005; k++) {
            const drawn_segment *match = &other->items[(from + k) % other->count];
            double distance = farthest_pair(own->points, match->points);
            if (match->degree == own->degree && distance < nearest) {
                nearest = distance;
                start = (from + k) % other->count + 1;
            }
        }
        worst = fmax(worst, nearest);
    }
    return worst;
}

double reference_disagreement(hb_font_t *font, uint32_t glyph, const burin_outline *outline)
{
    static const burin_pen pen = {on_move, on_line, on_quad, on_cubic, on_end};
    segment_list theirs = read_glyph(font, glyph), ours = {0};
    double worst = burin_outline_walk(outline, &pen, &ours) == BURIN_OK
                       ? fmax(farthest_from(&ours, &theirs), farthest_from(&theirs, &ours))
                       : INFINITY;
    free(theirs.items);
    free(ours.items);
    return worst;
}
