/* Contours to SVG path data. */
#include <burin/path.h>

#include "base/geometry.h"

#define MOST_DECIMALS 9

typedef struct path_writer {
    const burin_transform *transform;
    long long unit; /* ten to the number of decimals */
    burin_string_sink sink;
    void *user;
    burin_status status;
} path_writer;

/* printf would use the locale's decimal point. */
static void write_number(const path_writer *w, char before, double number)
{
    long long whole = llround(fabs(number) * (double)w->unit), place = w->unit;
    while (whole / place >= 10)
        place *= 10;
    char text[24] = {before, '-'};
    size_t length = number < 0 && whole > 0 ? 2 : 1;
    for (; whole > 0 || place >= w->unit; whole %= place, place /= 10) {
        if (place == w->unit / 10)
            text[length++] = '.';
        text[length++] = (char)('0' + whole / place);
    }
    w->sink(w->user, text, length);
}

static void write_point(path_writer *w, char before, burin_point point)
{
    point = point_transform(w->transform, point);
    if (w->status != BURIN_OK || (w->status = point_check(point)) != BURIN_OK)
        return;
    write_number(w, before, point.x);
    write_number(w, ' ', point.y);
}

static void write_move(void *w, burin_point to)
{
    write_point(w, 'M', to);
}

static void write_line(void *w, burin_point to)
{
    write_point(w, 'L', to);
}

static void write_quad(void *w, burin_point control, burin_point to)
{
    write_point(w, 'Q', control);
    write_point(w, ' ', to);
}

static void write_cubic(void *w, burin_point control1, burin_point control2, burin_point to)
{
    write_point(w, 'C', control1);
    write_point(w, ' ', control2);
    write_point(w, ' ', to);
}

static void write_end(void *user, bool closed)
{
    const path_writer *w = user;
    if (w->status == BURIN_OK)
        w->sink(w->user, closed ? "Z\n" : "\n", closed ? 2 : 1);
}

burin_status burin_outline_write_svg_path(const burin_outline *outline,
                                          const burin_transform *transform, int decimals,
                                          burin_string_sink sink, void *user)
{
    static const burin_pen pen = {write_move, write_line, write_quad, write_cubic, write_end};
    if (decimals < 0 || decimals > MOST_DECIMALS)
        return BURIN_ERROR_ARGUMENT;
    path_writer w = {transform_or_identity(transform), 1, sink, user, BURIN_OK};
    while (decimals-- > 0)
        w.unit *= 10;
    burin_status status = burin_outline_walk(outline, &pen, &w);
    return status == BURIN_OK ? w.status : status;
}
