/* burin path: SVG path data to a picture. */
#include "cli/options/groups.h"
#include "cli/path/data.h"
#include "cli/picture/scene.h"
#include "cli/support/geometry.h"

#include <burin/style.h>

#include <string.h>

typedef struct settings {
    const char *file;
    burin_box canvas; /* empty unless given */
    double scale;
    burin_fill_rule fill_rule;
    burin_cap cap;
    bool strokes_silhouette;
    cli_destination destination;
    cli_margin margin;
    cli_colors colors;
    cli_stroke stroke;
    cli_style style;
    cli_mode mode;
    cli_flatten flatten;
} settings;

/* An outline, where it goes, and its colour. */
typedef struct shape {
    const burin_outline *outline;
    burin_render_options options;
    burin_color color;
    burin_rasterizer *rasterizer;
} shape;

typedef struct drawing {
    const settings *settings;
    burin_rasterizer *rasterizer;
    burin_outline *path, *united;
    burin_styler *emboldener, *stroker;
    shape shapes[2]; /* the lowest first */
    int shape_count;
} drawing;

static bool read_path(const settings *s, const char *operand, burin_outline *path, cli_error *error)
{
    if (!operand == !s->file)
        return cli_misuse(error, "path: needs either DATA or --path-file; see burin path --help");
    if (!cli_check_not_input(s->destination.path, s->file, error))
        return false;
    burin_outline_set_fill_rule(path, s->fill_rule);
    if (!operand)
        return cli_read_path_data(s->file, path, error);
    return cli_parse_path_data(operand, strlen(operand), "the path", path, error) ||
           (cli_is_file_name(operand) && cli_fail(error,
                                                  "%s: is a file, not path data; --path-file reads "
                                                  "a file that holds a path's d attribute",
                                                  operand));
}

static shape shape_of(const drawing *d, const burin_outline *outline, burin_color color)
{
    return (shape){outline, cli_render_options(&d->settings->flatten, &d->settings->mode), color,
                   d->rasterizer};
}

/* Slants and rotates about the middle of the canvas. */
static burin_transform style_transform(const settings *s)
{
    burin_point middle = {s->canvas.width / 2.0, s->canvas.height / 2.0};
    const burin_transform slant = {1, -cli_style_shear(&s->style), 0, 1, 0, 0};
    const burin_transform rotation = cli_style_rotation(&s->style);
    burin_transform both = burin_transform_then(&slant, &rotation);
    burin_point moved = burin_transform_point(&both, middle);
    both.dx = middle.x - moved.x;
    both.dy = middle.y - moved.y;
    return both;
}

static burin_glyph_stroke stroke_place(const settings *s)
{
    if (s->stroke.is_outside)
        return s->colors.foreground.alpha == 255 ? BURIN_GLYPH_STROKE_BEHIND
                                                 : BURIN_GLYPH_STROKE_OUTSIDE;
    return s->strokes_silhouette || s->style.embolden != 0 ? BURIN_GLYPH_STROKE_CENTERED
                                                           : BURIN_GLYPH_STROKE_CONTOURS;
}

/* A path is slanted and turned after it is emboldened, so it is styled in two steps. */
static bool make_shapes(drawing *d, cli_error *error)
{
    const settings *s = d->settings;
    const burin_transform scale = {.xx = s->scale, .yy = s->scale}, turn = style_transform(s);
    const burin_glyph_style bold = {sizeof bold, .embolden = s->style.embolden, .miter_limit = 1};
    if (!cli_check(burin_styler_apply(d->emboldener, d->path, &scale, &bold), "--embolden", error))
        return false;
    const burin_styled_glyph *styled = burin_styler_describe(d->emboldener);
    shape fill = shape_of(d, styled->fill, s->colors.foreground);
    fill.options.transform = burin_transform_then(&styled->transform, &turn);
    d->shapes[d->shape_count++] = fill;
    if (s->stroke.width == 0)
        return true;
    const burin_glyph_style band = {sizeof band,
                                    .stroke = s->stroke.width,
                                    .stroke_place = stroke_place(s),
                                    .stroke_join = s->stroke.join,
                                    .stroke_cap = s->cap,
                                    .miter_limit = s->stroke.miter_limit};
    if (!cli_check(burin_styler_apply(d->stroker, fill.outline, &fill.options.transform, &band),
                   "--stroke", error))
        return false;
    d->shapes[0] = shape_of(d, burin_styler_describe(d->stroker)->stroke, s->stroke.color);
    if (fill.color.alpha == 0)
        return true;
    d->shape_count = 2;
    d->shapes[1] = d->shapes[0];
    d->shapes[s->stroke.is_outside] = fill;
    return true;
}

/* A distance field has no colours, so it is measured to all the ink at once. */
static bool unite_for_field(drawing *d, cli_error *error)
{
    if (!cli_is_field(d->settings->mode.format) || d->shape_count == 1)
        return true;
    for (int i = 0; i < d->shape_count; i++)
        burin_outline_add_silhouette(d->united, d->shapes[i].outline,
                                     &d->shapes[i].options.transform);
    d->shapes[0] = shape_of(d, d->united, d->shapes[0].color);
    d->shape_count = 1;
    return cli_check(burin_outline_finish(d->united), "--stroke", error);
}

static bool choose_frame(const drawing *d, burin_box *frame, cli_error *error)
{
    const settings *s = d->settings;
    *frame = s->canvas;
    burin_rect ink = RECT_EMPTY;
    for (const shape *p = d->shapes; p < d->shapes + d->shape_count; p++) {
        burin_box box;
        if (!cli_check(burin_render_bounds(p->outline, &p->options, s->mode.format, &box),
                       "the path", error))
            return false;
        if (box_is_empty(box))
            continue;
        ink = rect_with_point(ink, (burin_point){box.x, box.y});
        ink = rect_with_point(ink, (burin_point){box.x + box.width, box.y + box.height});
    }
    bool is_blank = ink.x_min > ink.x_max;
    if (is_blank && !cli_warn(error, "the path: it encloses nothing, so the picture is blank%s",
                              s->stroke.width > 0 ? "" : "; --stroke draws lines"))
        return false;
    if (box_is_empty(s->canvas))
        return cli_frame(is_blank ? (burin_rect){0} : ink, &s->margin, frame, error);
    return is_blank ||
           (ink.x_max > 0 && ink.y_max > 0 && ink.x_min < frame->width &&
            ink.y_min < frame->height) ||
           cli_warn(error, "the path: it lies outside --canvas, so the picture is blank");
}

static bool draw_shape(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const shape *p = user;
    burin_render_options options = p->options;
    options.transform.dy -= top;
    return cli_check(burin_render(p->rasterizer, p->outline, &options, band), "the path", error);
}

static bool save(drawing *d, cli_error *error)
{
    const settings *s = d->settings;
    burin_box frame;
    if (!choose_frame(d, &frame, error))
        return false;
    cli_scene scene = {.width = frame.width,
                       .height = frame.height,
                       .format = s->mode.format,
                       .background = s->colors.background,
                       .gamma = s->colors.gamma};
    for (shape *p = d->shapes; p < d->shapes + d->shape_count; p++) {
        p->options.transform.dx -= frame.x;
        p->options.transform.dy -= frame.y;
        scene.layers[scene.layer_count++] = (cli_layer){draw_shape, p, p->color, false};
    }
    return cli_save_scene(&scene, &s->destination, error);
}

static bool run(const void *given, char **operands, cli_error *error)
{
    drawing d = {given, burin_rasterizer_create(), burin_outline_create(),
                 .united = burin_outline_create()};
    burin_styler_options styling = BURIN_STYLER_OPTIONS_INIT;
    styling.tolerance = d.settings->flatten.tolerance / 4; /* the rest is for flattening */
    bool has_memory = d.rasterizer && d.path && d.united &&
                      burin_styler_create(&styling, &d.emboldener) == BURIN_OK &&
                      burin_styler_create(&styling, &d.stroker) == BURIN_OK;
    bool done = (has_memory || cli_out_of_memory(error)) &&
                read_path(d.settings, operands[0], d.path, error) && make_shapes(&d, error) &&
                unite_for_field(&d, error) && save(&d, error);
    burin_styler_destroy(d.emboldener);
    burin_styler_destroy(d.stroker);
    burin_outline_destroy(d.path);
    burin_outline_destroy(d.united);
    burin_rasterizer_destroy(d.rasterizer);
    return done;
}

static const char *why_idle(const void *given, const char *option)
{
    const settings *s = given;
    const cli_idle_rule rules[] = {
        {!box_is_empty(s->canvas), "margin", "with --canvas"},
        {s->stroke.width == 0, "stroke-cap stroke-silhouette", "without --stroke"},
        {stroke_place(s) != BURIN_GLYPH_STROKE_CONTOURS, "stroke-cap",
         "on a stroke that follows the edge of the fill"},
        {0},
    };
    const char *why = cli_first_rule(rules, option);
    return why ? why
               : cli_why_no_color(&s->colors, &s->mode, cli_format_of(&s->destination), option);
}

static const char *const fill_rules[] = {"nonzero", "evenodd", NULL};
static const char *const caps[] = {"butt", "round", "square", NULL};

static const cli_option path_options[] = {
    {"path-file", "FILE", "read the data from here; - is standard input", cli_parse_string,
     .offset = offsetof(settings, file)},
    {"fill-rule", "RULE", "what overlapping contours fill", cli_parse_choice,
     offsetof(settings, fill_rule), .initial = "nonzero", .choices = fill_rules},
    {"scale", "N", "pixels to each of the path's units", cli_parse_number,
     offsetof(settings, scale), .initial = "1", .min = 1e-9, .max = 1e9},
    {0},
};

static const cli_option canvas_options[] = {
    {"canvas", "WxH", "a picture of this size, with the origin at its top left and no margin",
     cli_parse_dimensions, offsetof(settings, canvas), .max = BURIN_MAX_BITMAP_SIDE},
    {0},
};

static const cli_option more_stroke_options[] = {
    {"stroke-cap", "CAP", "the ends of a subpath that has no Z", cli_parse_choice,
     offsetof(settings, cap), .initial = "butt", .choices = caps},
    {"stroke-silhouette", NULL, "follow the edge of the fill rather than every subpath",
     cli_parse_flag, .offset = offsetof(settings, strokes_silhouette)},
    {0},
};

static const cli_group groups[] = {
    {"Path", path_options, 0},
    {"Picture", cli_output_options, offsetof(settings, destination)},
    {NULL, canvas_options, 0},
    {NULL, cli_margin_options, offsetof(settings, margin)},
    {NULL, cli_color_options, offsetof(settings, colors)},
    {"Style", cli_stroke_options, offsetof(settings, stroke)},
    {NULL, more_stroke_options, 0},
    {NULL, cli_style_options, offsetof(settings, style)},
    {"Rendering", cli_mode_options, offsetof(settings, mode)},
    {NULL, cli_flatten_options, offsetof(settings, flatten)},
    {0},
};

const cli_command path_command = {
    .name = "path",
    .summary = "draw SVG path data",
    .operands = "[DATA]",
    .description =
        "DATA is the d attribute of an SVG path, in pixels with y down. The picture fits "
        "the ink unless --canvas is given; then --slant and --rotate work about its "
        "middle. As in SVG, a stroked path is also filled, unless --foreground is none.",
    .examples = "burin path \"M0 0 L90 0 Q90 90 0 90Z\" -o a.png\n"
                "burin path \"M10 10h40a20 20 0 0 1 0 40\" --canvas 80x60 --foreground none "
                "--stroke 6 --stroke-cap round -o hook.png\n",
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(settings),
    .run = run,
    .why_idle = why_idle,
};
