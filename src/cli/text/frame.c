/* Which part of a page's drawing is the picture: all of it and a margin, or a canvas. */
#include "cli/support/geometry.h"
#include "cli/text/page.h"

/* Ink that passes the picture's edge by less than this changes no pixel. */
#define UNSEEN (1.0 / 256)

/* Margins that would leave no room on the canvas give way. */
static cli_margin canvas_margin(const text_settings *s)
{
    cli_margin margin = s->margin;
    if (margin.left + margin.right >= s->canvas.width)
        margin.left = margin.right = 0;
    if (margin.top + margin.bottom >= s->canvas.height)
        margin.top = margin.bottom = 0;
    return margin;
}

/* Whether the lines run nearer to the picture's vertical than to its horizontal. */
static bool runs_vertically(const text_settings *s)
{
    burin_transform rotation = cli_style_rotation(&s->style);
    return (s->direction >= BURIN_DIRECTION_TTB) != (fabs(rotation.yx) > fabs(rotation.xx));
}

burin_point text_canvas_room(const text_settings *s)
{
    if (s->canvas.width == 0 || s->along)
        return (burin_point){0, 0};
    cli_margin margin = canvas_margin(s);
    double width = s->canvas.width - margin.left - margin.right;
    double height = s->canvas.height - margin.top - margin.bottom;
    return runs_vertically(s) ? (burin_point){height, width} : (burin_point){width, height};
}

double text_align_share(const text_page *page)
{
    burin_align align = page->settings->align;
    burin_direction direction = burin_layout_line_at(page->layout, 0)->direction;
    bool is_backward = direction == BURIN_DIRECTION_RTL || direction == BURIN_DIRECTION_BTT;
    if (align == BURIN_ALIGN_CENTER)
        return 0.5;
    if (align == BURIN_ALIGN_LEFT || align == BURIN_ALIGN_RIGHT)
        return align == BURIN_ALIGN_RIGHT;
    return is_backward != (align == BURIN_ALIGN_END);
}

/* The shares of the canvas's spare room that go on the text's left and above it. --align works
 * along the lines and --valign across them, whichever way they are turned. */
static burin_point canvas_shares(const text_page *page)
{
    const text_settings *s = page->settings;
    double along = text_align_share(page) - 0.5, across = (int)s->valign / 2.0 - 0.5;
    burin_point lean = {along, across};
    if (s->direction >= BURIN_DIRECTION_TTB)
        lean = (burin_point){burin_layout_describe(page->layout)->starts_on_left ? across : -across,
                             along};
    cli_style squared = {.rotate = 90 * round(s->style.rotate / 90)};
    burin_transform rotation = cli_style_rotation(&squared);
    lean = burin_transform_point(&rotation, lean);
    return (burin_point){lean.x + 0.5, lean.y + 0.5};
}

static bool has_area(burin_rect rect)
{
    return rect.x_min < rect.x_max;
}

/* The pixel at which `room` starts, when `share` of what is spare lies before `low`. */
static double start_of_room(double low, double high, int room, double share)
{
    return share == 0 ? floor(low) : round(low - (room - (high - low)) * share);
}

/* A letter may overhang its line at any size, so fitted text is moved in from the edge. */
static double moved_to_hold(double start, int length, double low, double high)
{
    return fmin(fmax(start, ceil(high - UNSEEN) - length), floor(low + UNSEEN));
}

static bool frame_canvas(text_page *page, burin_rect content, cli_error *error)
{
    const text_settings *s = page->settings;
    cli_margin margin = canvas_margin(s);
    int width = s->canvas.width, height = s->canvas.height;
    burin_point shares = canvas_shares(page), at = {0, 0};
    if (!s->along) {
        at.x = start_of_room(content.x_min, content.x_max, width - margin.left - margin.right,
                             shares.x) -
               margin.left;
        at.y = start_of_room(content.y_min, content.y_max, height - margin.top - margin.bottom,
                             shares.y) -
               margin.top;
    }
    if (s->fit && has_area(page->ink)) {
        at.x = moved_to_hold(at.x, width, page->ink.x_min, page->ink.x_max);
        at.y = moved_to_hold(at.y, height, page->ink.y_min, page->ink.y_max);
    }
    return cli_frame((burin_rect){at.x, at.y, at.x + width, at.y + height}, &(cli_margin){0},
                     &page->frame, error);
}

bool text_is_cut_off(const text_page *page)
{
    burin_rect ink = page->ink;
    burin_box frame = page->frame;
    return has_area(ink) && (ink.x_min < frame.x - UNSEEN || ink.y_min < frame.y - UNSEEN ||
                             ink.x_max > frame.x + frame.width + UNSEEN ||
                             ink.y_max > frame.y + frame.height + UNSEEN);
}

/* What the margins go round. */
static burin_rect content_of(const text_page *page)
{
    const text_settings *s = page->settings;
    burin_rect content = page->ink;
    burin_point reach = cli_mode_reach(&s->mode);
    if (has_area(content))
        content = (burin_rect){content.x_min - reach.x, content.y_min - reach.y,
                               content.x_max + reach.x, content.y_max + reach.y};
    if (s->crop || s->along)
        return content;
    if (!has_area(content) || s->is_logical || s->canvas.width > 0)
        content = RECT_EMPTY;
    burin_rect box = burin_layout_describe(page->layout)->box;
    for (int i = 0; i < 4; i++) {
        burin_point corner = {i & 1 ? box.x_max : box.x_min, i & 2 ? box.y_max : box.y_min};
        content = rect_with_point(content, burin_transform_point(&page->transform, corner));
    }
    return content;
}

bool text_choose_frame(text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    const burin_drawing_info *drawn = page->drawing ? burin_drawing_describe(page->drawing) : NULL;
    page->ink = drawn ? drawn->ink : (burin_rect){0};
    page->frame = (burin_box){0};
    if (s->crop && drawn && drawn->has_color && !text_tighten(page, &page->ink, error))
        return false;
    burin_rect content = content_of(page);
    if (s->canvas.width > 0)
        return frame_canvas(page, content, error);
    if (cli_frame(content, &s->margin, &page->frame, error))
        return true;
    if (s->width == 0 && content.x_max - content.x_min > BURIN_MAX_BITMAP_SIDE)
        cli_error_append(error, "; --width wraps long lines");
    return false;
}

bool text_warn_of_canvas(const text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    if (s->canvas.width == 0)
        return true;
    cli_margin margin = canvas_margin(s);
    cli_cursor option;
    if ((margin.left + margin.right != s->margin.left + s->margin.right ||
         margin.top + margin.bottom != s->margin.top + s->margin.bottom) &&
        cli_find_option(&text_command, "margin", "", &option, error) &&
        s->given.has[option.index] &&
        !cli_warn(error, "--margin: leaves no room on the canvas, so it gives way"))
        return false;
    /* It may be only the clear rim of a colour glyph that lies outside. */
    text_page tight = *page;
    cli_error unused = {0};
    if (text_is_cut_off(page) && burin_drawing_describe(page->drawing)->has_color &&
        !text_tighten(page, &tight.ink, &unused))
        tight.ink = page->ink;
    return !text_is_cut_off(&tight) ||
           cli_warn(error, "--canvas: some of the text is cut off%s",
                    s->fit || s->along ? "" : "; --fit or --max-lines keeps it within");
}
