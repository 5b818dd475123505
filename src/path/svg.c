/* SVG path data to contours. */
#include <burin/path.h>

#include "outline/source.h"
#include "path/arc.h"
#include "path/scanner.h"

#define MAX_ARGUMENTS 7

typedef struct reader {
    scanner input;
    burin_outline *outline;
    burin_point start, current; /* of the subpath */
    burin_point control;        /* the last of the segment before */
    int curve_degree;           /* of that segment, if S or T may continue it */
    bool drawing;               /* the subpath has become a contour */
} reader;

/* A letter for each argument: coordinates x and y, other numbers n, and flags f. NULL if there is
 * no such command. */
static const char *arguments_of(char command)
{
    switch (command) {
    case 'M':
    case 'L':
    case 'T':
        return "xy";
    case 'H':
        return "x";
    case 'V':
        return "y";
    case 'Q':
    case 'S':
        return "xyxy";
    case 'C':
        return "xyxyxy";
    case 'A':
        return "nnnffxy";
    case 'Z':
        return "";
    default:
        return NULL;
    }
}

/* A move alone draws nothing, not even caps, so a contour starts only with its first segment. */
static void start_drawing(reader *r)
{
    if (!r->drawing)
        burin_outline_move_to(r->outline, r->start.x, r->start.y);
    r->drawing = true;
}

static void leave_open(reader *r)
{
    if (r->drawing)
        burin_outline_leave_open(r->outline);
    r->drawing = false;
}

static void move(reader *r, burin_point to)
{
    leave_open(r);
    outline_take_status(r->outline, point_check(to));
    r->start = r->current = to;
}

static void close_subpath(reader *r)
{
    start_drawing(r);
    burin_outline_end_contour(r->outline, false);
    r->drawing = false;
    r->current = r->start;
}

static void draw(reader *r, segment s)
{
    start_drawing(r);
    burin_outline_add_segment(r->outline, &s);
    r->current = segment_end(&s);
    r->control = s.points[s.degree - 1];
    r->curve_degree = s.degree;
}

/* In the space where the ellipse is the unit circle, half the chord is the sine of half the short
 * arc's angle, and the centre lies the cosine away from the chord's middle. */
static void draw_arc(reader *r, const double *a)
{
    burin_point radii = {fabs(a[0]), fabs(a[1])};
    burin_point to = {a[5], a[6]};
    if (point_equal(to, r->current))
        return;
    if (radii.x == 0 || radii.y == 0) {
        draw(r, segment_line(r->current, to));
        return;
    }
    double rotation = fmod(a[2], 360) * PI / 180;
    burin_point axis = {cos(rotation), sin(rotation)};
    burin_point half = point_scale(point_sub(r->current, to), 0.5);
    half = (burin_point){point_dot(axis, half) / radii.x, point_cross(axis, half) / radii.y};
    double sine = hypot(half.x, half.y);
    if (!(sine > 0 && isfinite(sine))) {
        burin_outline_fail(r->outline, BURIN_ERROR_NOT_FINITE);
        return;
    }
    burin_point along = {half.x / sine, half.y / sine};
    if (sine > 1 - 1e-15) { /* radii that fall short grow to fit */
        radii = point_scale(radii, sine);
        sine = 1;
    }
    bool large = a[3] != 0;
    double turn = a[4] != 0 ? 1 : -1;
    double cosine = (large ? -turn : turn) * sqrt(1 - sine * sine);
    burin_point radius = {along.x * sine - along.y * cosine, along.y * sine + along.x * cosine};
    burin_point ahead = {-turn * radius.y, turn * radius.x};
    const burin_transform ellipse = {
        axis.x * radii.x, -axis.y * radii.y, axis.y * radii.x, axis.x * radii.y, 0, 0};
    const arc curve = {r->current, to, point_transform(&ellipse, radius),
                       point_transform(&ellipse, ahead),
                       2 * (large ? PI - asin(sine) : asin(sine))};
    start_drawing(r);
    burin_outline_add_arc(r->outline, &curve, 0);
    r->current = to;
}

static void obey(reader *r, char command, const double *a)
{
    const burin_point from = r->current;
    const burin_point p[] = {{a[0], a[1]}, {a[2], a[3]}, {a[4], a[5]}};
    bool smooth = r->curve_degree == (command == 'S' ? 3 : 2);
    burin_point mirrored = smooth ? point_lerp(from, r->control, -1) : from;
    r->curve_degree = 0;
    if (command == 'M')
        move(r, p[0]);
    else if (command == 'L')
        draw(r, segment_line(from, p[0]));
    else if (command == 'H')
        draw(r, segment_line(from, (burin_point){a[0], from.y}));
    else if (command == 'V')
        draw(r, segment_line(from, (burin_point){from.x, a[0]}));
    else if (command == 'Q')
        draw(r, (segment){{from, p[0], p[1], p[1]}, 2});
    else if (command == 'T')
        draw(r, (segment){{from, mirrored, p[0], p[0]}, 2});
    else if (command == 'C')
        draw(r, (segment){{from, p[0], p[1], p[2]}, 3});
    else if (command == 'S')
        draw(r, (segment){{from, mirrored, p[0], p[1]}, 3});
    else if (command == 'A')
        draw_arc(r, a);
    else
        close_subpath(r);
}

/* Coordinates come out absolute. */
static bool read_arguments(reader *r, const char *kinds, bool relative, double *arguments)
{
    for (int i = 0; kinds[i]; i++) {
        if (i > 0)
            burin_scan_separator(&r->input);
        if (!(kinds[i] == 'f' ? burin_scan_flag : burin_scan_number)(&r->input, &arguments[i]))
            return false;
        if (relative && kinds[i] == 'x')
            arguments[i] += r->current.x;
        if (relative && kinds[i] == 'y')
            arguments[i] += r->current.y;
    }
    return true;
}

/* SVG's grammar has no comma before a command, but people write one and browsers take it. */
static bool more_arguments_follow(scanner *input)
{
    bool has_comma = burin_scan_separator(input);
    char next = scanner_peek(input);
    return next == '\0' ? has_comma : strchr("+-.0123456789", next) != NULL;
}

/* Reads a letter and every set of arguments after it. False if the syntax is wrong. */
static bool read_command(reader *r, bool first)
{
    char letter = scanner_peek(&r->input);
    bool relative = letter >= 'a';
    char command = (char)(relative ? letter - 'a' + 'A' : letter);
    const char *kinds = arguments_of(command);
    if (!kinds || (first && command != 'M'))
        return false;
    r->input.offset++;
    burin_scan_space(&r->input);
    do {
        size_t start = r->input.offset;
        double arguments[MAX_ARGUMENTS] = {0};
        if (!read_arguments(r, kinds, relative, arguments))
            return false;
        obey(r, command, arguments);
        if (r->outline->error != BURIN_OK) {
            r->input.offset = start;
            break;
        }
        if (command == 'M')
            command = 'L';
    } while (more_arguments_follow(&r->input) && command != 'Z');
    return true;
}

burin_status burin_outline_add_svg_path(burin_outline *outline, const char *data, size_t length,
                                        size_t *offset)
{
    reader r = {.input = {data, length, 0}, .outline = outline};
    burin_outline_end_contour(outline, false);
    outline->finished = false;
    burin_scan_space(&r.input);
    for (bool first = true; outline->error == BURIN_OK && r.input.offset < length; first = false) {
        if (!read_command(&r, first))
            burin_outline_fail(outline, BURIN_ERROR_PATH_SYNTAX);
    }
    leave_open(&r);
    if (offset)
        *offset = r.input.offset;
    return outline->error;
}
