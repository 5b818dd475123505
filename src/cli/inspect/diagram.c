#include "cli/inspect/diagram.h"

#include "cli/inspect/sketch.h"
#include "cli/support/geometry.h"

#include <stdlib.h>

enum {
    USUAL_SIDE = 900, /* of the grid, when the zoom is not given */
    MAX_USUAL_ZOOM = 64,
    MAX_SIDE = 16384,
    MIN_GRID_ZOOM = 5,
    MIN_NUMBER_ZOOM = 28,
    BORDER = 20,
    LINE_HEIGHT = 24,
    CAPTION_LINES = 4,
    TEXT_SIZE = 15,
    KEY_WIDTH = 40
};

enum {
    INK_TEXT,
    INK_CONTROLS,
    INK_CURVES,
    INK_LINES,
    INK_COUNT
};

/* Told apart by lightness and weight as well as by hue. */
static const burin_color colors[INK_COUNT] = {
    [INK_TEXT] = {40, 40, 40, 255},
    [INK_CONTROLS] = {0, 140, 100, 255},
    [INK_CURVES] = {0, 70, 200, 255},
    [INK_LINES] = {240, 90, 0, 255},
};
static const double line_widths[INK_COUNT] = {[INK_CONTROLS] = 1, 2.2, 1};
static const double dot_sizes[INK_COUNT] = {[INK_CONTROLS] = 6, 9, 4.5};

typedef struct diagram {
    const diagram_subject *subject;
    sketch sketch;
    burin_rect extent; /* of the control points, in the glyph's pixels */
    burin_box grid;    /* the same in whole pixels, with one to spare */
    int zoom;
    unsigned char *coverage; /* of the grid */
    burin_transform to_picture, pixels_to_picture;

    burin_point pen; /* in the picture */
    int counts[INK_COUNT];
} diagram;

/* Walks of the outline's control points. `visit` gets each with the ink for its dot. */
typedef struct visitor {
    diagram *diagram;
    void (*visit)(diagram *d, burin_point point, int ink, bool is_on_polygon);
} visitor;

static void visit_move(void *user, burin_point to)
{
    const visitor *v = user;
    v->visit(v->diagram, to, INK_CURVES, false);
}

static void visit_quad(void *user, burin_point control, burin_point to)
{
    const visitor *v = user;
    v->visit(v->diagram, control, INK_CONTROLS, true);
    v->visit(v->diagram, to, INK_CURVES, true);
}

static void visit_cubic(void *user, burin_point control1, burin_point control2, burin_point to)
{
    const visitor *v = user;
    v->visit(v->diagram, control1, INK_CONTROLS, true);
    visit_quad(user, control2, to);
}

static void ignore_end(void *user, bool closed)
{
    (void)user;
    (void)closed;
}

static burin_status visit_points(visitor v)
{
    static const burin_pen pen = {visit_move, visit_move, visit_quad, visit_cubic, ignore_end};
    return burin_outline_walk(v.diagram->subject->outline, &pen, &v);
}

static void extend(diagram *d, burin_point point, int ink, bool is_on_polygon)
{
    (void)ink;
    (void)is_on_polygon;
    d->extent =
        rect_with_point(d->extent, burin_transform_point(&d->subject->options.transform, point));
}

static void mark(diagram *d, burin_point at, int ink)
{
    sketch_dot(&d->sketch, ink, at, dot_sizes[ink]);
    d->pen = at;
}

static void draw_control(diagram *d, burin_point point, int ink, bool is_on_polygon)
{
    burin_point at = burin_transform_point(&d->to_picture, point);
    if (is_on_polygon)
        sketch_line(&d->sketch, INK_CONTROLS, d->pen, at, line_widths[INK_CONTROLS]);
    mark(d, at, ink);
    d->counts[ink] += is_on_polygon;
}

static void start_polyline(void *user, burin_point to)
{
    diagram *d = user;
    d->pen = burin_transform_point(&d->pixels_to_picture, to);
}

static void draw_polyline(void *user, burin_point to)
{
    diagram *d = user;
    burin_point at = burin_transform_point(&d->pixels_to_picture, to);
    sketch_line(&d->sketch, INK_LINES, d->pen, at, line_widths[INK_LINES]);
    mark(d, at, INK_LINES);
    d->counts[INK_LINES]++;
}

static void draw_geometry(diagram *d)
{
    static const burin_pen pen = {start_polyline, draw_polyline, NULL, NULL, ignore_end};
    const burin_render_options *o = &d->subject->options;
    const burin_flatten_options flattening = {sizeof flattening, o->transform, o->flattener,
                                              o->quality, o->tolerance};
    const burin_outline *outline = d->subject->outline;
    sketch_trace(&d->sketch, INK_CURVES, outline, &d->to_picture, line_widths[INK_CURVES]);
    sketch_note(&d->sketch, visit_points((visitor){d, draw_control}));
    sketch_note(&d->sketch, burin_outline_flatten(outline, &flattening, &pen, d));
}

static int level_at(const diagram *d, int column, int row)
{
    return d->coverage[(size_t)row * (size_t)d->grid.width + (size_t)column];
}

static void draw_levels(diagram *d)
{
    double size = fmin(0.36 * d->zoom, TEXT_SIZE);
    for (int row = 0; row < d->grid.height; row++) {
        for (int column = 0; column < d->grid.width; column++) {
            int level = level_at(d, column, row);
            if (level == 0 || level == 255)
                continue;
            char text[8];
            snprintf(text, sizeof text, "%d", level);
            burin_point at = {BORDER + (column + 0.5) * d->zoom,
                              BORDER + (row + 0.5) * d->zoom + 0.36 * size};
            sketch_label(&d->sketch, INK_TEXT, at, size, 0.5, text);
        }
    }
}

/* Returns where the widest line ends. */
static double draw_caption(diagram *d, int top)
{
    static const char *const nouns[INK_COUNT] = {[INK_CONTROLS] = "control point", "curve", "line"};
    sketch *s = &d->sketch;
    const char *title = d->subject->title;
    double baseline = top + TEXT_SIZE;
    sketch_label(s, INK_TEXT, (burin_point){BORDER, baseline}, TEXT_SIZE, 0, title);
    double right = BORDER + sketch_label_width(s, TEXT_SIZE, title);
    for (int ink = INK_CONTROLS; ink < INK_COUNT; ink++) {
        baseline += LINE_HEIGHT;
        burin_point key = {BORDER + 4, baseline - 5};
        sketch_line(s, ink, key, (burin_point){key.x + KEY_WIDTH - 14, key.y}, line_widths[ink]);
        sketch_dot(s, ink, key, dot_sizes[ink]);
        char text[64];
        snprintf(text, sizeof text, "%d %s%s%s", d->counts[ink], nouns[ink],
                 d->counts[ink] == 1 ? "" : "s", ink == INK_LINES ? " after flattening" : "");
        sketch_label(s, INK_TEXT, (burin_point){BORDER + KEY_WIDTH, baseline}, TEXT_SIZE, 0, text);
        right = fmax(right, BORDER + KEY_WIDTH + sketch_label_width(s, TEXT_SIZE, text));
    }
    return right;
}

static void fill_grey(diagram *d, const burin_bitmap *band, burin_box box, int lightness)
{
    unsigned char grey = (unsigned char)lightness;
    sketch_note(&d->sketch, burin_fill(band, &box, (burin_color){grey, grey, grey, 255}));
}

/* Full coverage is a middle grey, on which the inks still show. */
static bool draw_grid(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    diagram *d = user;
    int zoom = d->zoom;
    int rule = zoom >= MIN_GRID_ZOOM;
    const burin_box all = {BORDER, BORDER - top, d->grid.width * zoom + rule,
                           d->grid.height * zoom + rule};
    fill_grey(d, band, all, 215);
    int end = min_int((band->height - all.y) / zoom + 1, d->grid.height);
    for (int row = max_int(-all.y / zoom, 0); row < end; row++) {
        for (int column = 0; column < d->grid.width; column++) {
            const burin_box cell = {all.x + column * zoom + rule, all.y + row * zoom + rule,
                                    zoom - rule, zoom - rule};
            fill_grey(d, band, cell, 255 - (level_at(d, column, row) * 2 + 2) / 5);
        }
    }
    if (d->grid.y <= 0 && d->grid.y + d->grid.height >= 0)
        fill_grey(d, band, (burin_box){BORDER / 2, all.y - d->grid.y * zoom, all.width + BORDER, 1},
                  90);
    return cli_check(d->sketch.status, "the picture", error);
}

static bool lay_out(diagram *d, cli_error *error)
{
    d->extent = RECT_EMPTY;
    if (!cli_check(visit_points((visitor){d, extend}), "the glyph", error))
        return false;
    burin_rect *e = &d->extent;
    if (e->x_min > e->x_max)
        *e = (burin_rect){0};
    *e = (burin_rect){floor(e->x_min) - 1, floor(e->y_min) - 1, ceil(e->x_max) + 1,
                      ceil(e->y_max) + 1};
    double side = fmax(e->x_max - e->x_min, e->y_max - e->y_min);
    d->zoom = d->subject->zoom;
    if (d->zoom == 0)
        d->zoom = (int)fmin(fmax(USUAL_SIDE / side, 1), MAX_USUAL_ZOOM);
    if (side * d->zoom > MAX_SIDE)
        return cli_fail(error,
                        "the picture: %.0f pixels is above this command's limit of %d a side; "
                        "lower --size or --zoom",
                        side * d->zoom, MAX_SIDE);
    if (!cli_frame(*e, &(cli_margin){0}, &d->grid, error))
        return false;

    /* A grid line is the pixel after the edge that it marks, so its middle is half a pixel on. */
    double corner = BORDER + (d->zoom >= MIN_GRID_ZOOM ? 0.5 : 0);
    d->pixels_to_picture = (burin_transform){
        d->zoom, 0, 0, d->zoom, corner - e->x_min * d->zoom, corner - e->y_min * d->zoom};
    d->to_picture = burin_transform_then(&d->subject->options.transform, &d->pixels_to_picture);
    return true;
}

static bool find_coverage(diagram *d, cli_error *error)
{
    d->coverage = calloc((size_t)d->grid.height, (size_t)d->grid.width);
    if (!d->coverage)
        return cli_out_of_memory(error);
    const burin_bitmap bitmap = {d->coverage, d->grid.width, d->grid.height, d->grid.width,
                                 BURIN_FORMAT_A8};
    burin_render_options options = d->subject->options;
    options.transform.dx -= d->grid.x;
    options.transform.dy -= d->grid.y;
    return cli_check(burin_render(d->sketch.rasterizer, d->subject->outline, &options, &bitmap),
                     "the glyph", error);
}

static bool draw(diagram *d, const cli_destination *destination, cli_error *error)
{
    draw_geometry(d);
    if (d->zoom >= MIN_NUMBER_ZOOM)
        draw_levels(d);
    int caption_top = d->grid.height * d->zoom + 2 * BORDER;
    int right = max_int((int)ceil(draw_caption(d, caption_top)), BORDER + d->grid.width * d->zoom);
    d->sketch.backdrop = draw_grid;
    d->sketch.user = d;
    return sketch_save(&d->sketch, right + BORDER,
                       caption_top + CAPTION_LINES * LINE_HEIGHT + BORDER / 2, destination, error);
}

bool diagram_save(const diagram_subject *subject, const cli_destination *destination,
                  cli_error *error)
{
    diagram d = {.subject = subject};
    bool done = sketch_open(&d.sketch, colors, INK_COUNT, error) && lay_out(&d, error) &&
                find_coverage(&d, error) && draw(&d, destination, error);
    free(d.coverage);
    sketch_close(&d.sketch);
    return done;
}
