/* The picture of a report: its worst glyphs from each side and their difference, enlarged. */
#include "cli/compare/report/report.h"

#include "cli/inspect/sketch.h"
#include "cli/support/geometry.h"

#include <stdlib.h>
#include <string.h>

enum {
    OURS,
    OTHER,
    DIFFERENCE,
    PANELS
};

/* In the picture's pixels. */
enum {
    PANEL_SIDE = 260, /* unless a glyph is larger */
    MOST_ZOOM = 24,
    GAP = 16,
    LINE = 26,
    TYPE_SIZE = 14
};

typedef struct sheet_row {
    const finding *found;
    burin_box box; /* the glyph's pixels that a panel shows */
    int zoom, top;
} sheet_row;

typedef struct sheet {
    sheet_row rows[MAX_WORST];
    int count, panel_width, height;
} sheet;

static sheet lay_out(const report *r)
{
    sheet s = {.count = report_listed(r), .panel_width = PANEL_SIDE, .height = GAP + LINE};
    for (int i = 0; i < s.count; i++) {
        const finding *found = &r->worst[i];
        burin_box ink = box_union(found->ours.box, found->other.box);
        burin_box box = {ink.x - 1, ink.y - 1, ink.width + 2, ink.height + 2};
        int zoom = min_int(max_int(PANEL_SIDE / max_int(box.width, box.height), 1), MOST_ZOOM);
        s.rows[i] = (sheet_row){found, box, zoom, s.height + LINE};
        s.height += LINE + box.height * zoom + GAP;
        s.panel_width = max_int(s.panel_width, box.width * zoom);
    }
    return s;
}

static int panel_left(const sheet *s, int panel)
{
    return GAP + panel * (s->panel_width + GAP);
}

static burin_color panel_color(const finding *found, int panel, int x, int y)
{
    if (panel == DIFFERENCE)
        return glyph_image_contrast(&found->ours, &found->other, x, y);
    burin_color color = glyph_image_color(panel == OURS ? &found->ours : &found->other, x, y);
    color.alpha = 255;
    return color;
}

static void paint_line(const sheet *s, const sheet_row *row, int y, unsigned char *line)
{
    static const burin_color grid = {232, 232, 232, 255};
    for (int panel = 0; panel < PANELS; panel++) {
        for (int x = 0; x < row->box.width * row->zoom; x++) {
            burin_color color = panel_color(row->found, panel, row->box.x + x / row->zoom,
                                            row->box.y + y / row->zoom);
            bool on_grid = row->zoom >= 6 && (x % row->zoom == 0 || y % row->zoom == 0);
            memcpy(line + 4 * (panel_left(s, panel) + x),
                   on_grid && color.green > grid.green && color.red > grid.red &&
                           color.blue > grid.blue
                       ? &grid
                       : &color,
                   4);
        }
    }
}

static bool paint_panels(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    (void)error;
    const sheet *s = user;
    for (const sheet_row *row = s->rows; row < s->rows + s->count; row++) {
        int end = min_int(row->top + row->box.height * row->zoom, top + band->height);
        for (int y = max_int(row->top, top); y < end; y++)
            paint_line(s, row, y - row->top, band->pixels + (y - top) * band->stride);
    }
    return true;
}

static void add_labels(sketch *drawing, const sheet *s, const report *r)
{
    const char *other = report_side_name(r, BEFORE);
    char text[256];
    snprintf(text, sizeof text, "Difference (red: %s darker)", other);
    const char *const headings[PANELS] = {report_side_name(r, AFTER), other, text};
    for (int panel = 0; panel < PANELS; panel++)
        sketch_label(drawing, 0, (burin_point){panel_left(s, panel), GAP + TYPE_SIZE},
                     TYPE_SIZE + 2, 0, headings[panel]);
    for (const sheet_row *row = s->rows; row < s->rows + s->count; row++) {
        const finding *found = row->found;
        snprintf(text, sizeof text, "%s at %g px: up to %d apart; %s",
                 glyph_key_label(&found->key).text, found->size, found->apart.worst,
                 finding_phrase(found));
        sketch_label(drawing, 0, (burin_point){GAP, row->top - 8}, TYPE_SIZE, 0, text);
    }
}

bool report_save_sheet(const report *r, const char *path, cli_error *error)
{
    static const burin_color black = {0, 0, 0, 255};
    sheet s = lay_out(r);
    sketch drawing;
    bool done = sketch_open(&drawing, &black, 1, error);
    if (done) {
        drawing.backdrop = paint_panels;
        drawing.user = &s;
        add_labels(&drawing, &s, r);
        done = sketch_save(&drawing, panel_left(&s, PANELS), s.height,
                           &(cli_destination){path, CLI_FILE_AUTO}, error);
    }
    sketch_close(&drawing);
    return done;
}
