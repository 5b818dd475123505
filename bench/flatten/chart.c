/* The chart of time against error: a plot for each font and size. */
#include "report.h"

#include "common/check.h"

#include "base/geometry.h"
#include "cli/inspect/sketch.h"

enum {
    PLOT_WIDTH = 220,
    PLOT_HEIGHT = 190,
    LEFT = 50, /* of each plot, as are the next two */
    ABOVE = 38,
    BELOW = 30,
    HEADER = 60,
    FOOTER = 34,
    WIDTH = SIZE_COUNT * (LEFT + PLOT_WIDTH) + 24,
    HEIGHT = HEADER + FONT_COUNT * (ABOVE + PLOT_HEIGHT + BELOW) + FOOTER
};

/* The powers of ten at the ends of the error axis. */
#define FINEST (-3.2)
#define COARSEST (-0.8)

enum {
    INK_GRID,
    INK_TEXT,
    INK_METHODS,
    INK_COUNT = INK_METHODS + METHOD_COUNT
};

static const burin_color colors[INK_COUNT] = {{222, 222, 222, 255},
                                              {40, 40, 40, 255},
                                              {0, 90, 190, 255},
                                              {235, 130, 0, 255},
                                              {0, 120, 80, 255}};

/* Each is thinner than the one beneath, so that all show where they coincide. */
static const double line_widths[METHOD_COUNT] = {3, 2.4, 1.2};
static const double dot_sizes[METHOD_COUNT] = {10, 8.5, 5};

typedef struct plot {
    burin_point origin;
    double tick, slowest; /* nanoseconds */
} plot;

static burin_point position(const plot *p, double error, double ns)
{
    return (burin_point){p->origin.x + PLOT_WIDTH * (log10(error) - FINEST) / (COARSEST - FINEST),
                         p->origin.y - PLOT_HEIGHT * ns / p->slowest};
}

static plot plot_for(const panel *data, burin_point origin)
{
    double slowest = 0;
    for (int i = 0; i < TOLERANCE_COUNT; i++)
        for (int m = 0; m < METHOD_COUNT; m++)
            slowest = max_double(slowest, data->swept[i][m].curve_ns);

    /* Ticks are 1, 2 or 5 times a power of ten, and there are at most five. */
    double tick = pow(10, floor(log10(slowest / 5)));
    for (int i = 0; slowest > 5 * tick; i++)
        tick *= i == 1 ? 2.5 : 2;
    return (plot){origin, tick, tick * ceil(slowest / tick)};
}

static void draw_axes(sketch *s, const plot *p)
{
    char text[32];
    for (int i = 0; i * p->tick <= p->slowest; i++) {
        burin_point left = {p->origin.x, floor(position(p, 1, i * p->tick).y) + 0.5};
        sketch_line(s, i ? INK_GRID : INK_TEXT, left, (burin_point){left.x + PLOT_WIDTH, left.y},
                    1);
        snprintf(text, sizeof text, "%g", i * p->tick);
        sketch_label(s, INK_TEXT, (burin_point){left.x - 7, left.y + 4}, 13, 1, text);
    }
    for (int power = ceil_int(FINEST); power <= COARSEST; power++) {
        burin_point foot = {floor(position(p, pow(10, power), 0).x) + 0.5, p->origin.y};
        sketch_line(s, INK_GRID, foot, (burin_point){foot.x, foot.y - PLOT_HEIGHT}, 1);
        snprintf(text, sizeof text, "%g", pow(10, power));
        sketch_label(s, INK_TEXT, (burin_point){foot.x, foot.y + 18}, 13, 0.5, text);
    }
}

static void draw_panel(sketch *s, const panel *data, burin_point origin)
{
    plot p = plot_for(data, origin);
    draw_axes(s, &p);
    char title[64];
    snprintf(title, sizeof title, "%s, %g px", data->font, data->size);
    sketch_label(s, INK_TEXT, (burin_point){origin.x, origin.y - PLOT_HEIGHT - 12}, 15, 0, title);
    for (int m = 0; m < METHOD_COUNT; m++) {
        burin_point last;
        for (int i = 0; i < TOLERANCE_COUNT; i++) {
            burin_point at = position(&p, data->swept[i][m].mean, data->swept[i][m].curve_ns);
            sketch_dot(s, INK_METHODS + m, at, dot_sizes[m]);
            if (i > 0)
                sketch_line(s, INK_METHODS + m, last, at, line_widths[m]);
            last = at;
        }
    }
}

static void draw_frame(sketch *s)
{
    char title[64];
    snprintf(title, sizeof title, "Nanoseconds to flatten a curve (%s kernel)",
             burin_kernel_name());
    sketch_label(s, INK_TEXT, (burin_point){LEFT, 38}, 21, 0, title);
    sketch_label(s, INK_TEXT, (burin_point){WIDTH / 2.0, HEIGHT - 16}, 15, 0.5,
                 "mean distance of the lines from the curve, in pixels");
    double right = WIDTH - 24;
    for (int m = METHOD_COUNT - 1; m >= 0; m--) {
        sketch_label(s, INK_TEXT, (burin_point){right, 38}, 15, 1, method_names[m]);
        right -= sketch_label_width(s, 15, method_names[m]) + 8;
        sketch_line(s, INK_METHODS + m, (burin_point){right - 30, 33}, (burin_point){right, 33},
                    line_widths[m]);
        sketch_dot(s, INK_METHODS + m, (burin_point){right - 15, 33}, dot_sizes[m]);
        right -= 54;
    }
}

void save_chart(const panel *panels, const char *path)
{
    sketch s;
    cli_error error = {0};
    check(sketch_open(&s, colors, INK_COUNT, &error), "the chart", error.message);
    draw_frame(&s);
    for (int row = 0; row < FONT_COUNT; row++) {
        for (int column = 0; column < SIZE_COUNT; column++)
            draw_panel(&s, &panels[row * SIZE_COUNT + column],
                       (burin_point){LEFT + column * (LEFT + PLOT_WIDTH),
                                     HEADER + (row + 1) * (ABOVE + PLOT_HEIGHT + BELOW) - BELOW});
    }
    check(sketch_save(&s, WIDTH, HEIGHT, &(cli_destination){path, CLI_FILE_PNG}, &error),
          "the chart", error.message);
    sketch_close(&s);
}
