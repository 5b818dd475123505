#include "cli/text/page.h"

#include "cli/files/decode.h"
#include "cli/path/data.h"
#include "cli/support/geometry.h"

#include <stdlib.h>
#include <string.h>

static bool lay_out(text_page *page, burin_typesetter *typesetter, cli_error *error)
{
    const text_settings *s = page->settings;
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.width = s->width;
    options.line_space = s->line_space;
    options.tab_size = s->tab_size;
    options.direction = s->direction;
    options.align = s->align;
    options.language = s->language;
    options.features = s->features;
    if (!cli_size_pixels(&s->size, burin_font_describe(page->font)->units_per_em,
                         &options.font_size, error))
        return false;
    options.letter_spacing = s->style.bold * options.font_size;
    burin_status status = burin_layout_create(typesetter, page->text.data, page->text.length,
                                              &options, &page->layout);
    if (status == BURIN_ERROR_FEATURE_SYNTAX)
        return cli_misuse(error, "--features \"%.60s\": expected a list such as smcp,-liga,aalt=2",
                          s->features);
    return cli_check(status, "the text", error);
}

static bool measure_path(const char *data, burin_ruler **ruler, cli_error *error)
{
    if (cli_is_file_name(data))
        return cli_misuse(error, "--along: takes path data, and %s is a file", data);
    burin_outline *path = burin_outline_create();
    bool done = (path || cli_out_of_memory(error)) &&
                cli_parse_path_data(data, strlen(data), "--along", path, error) &&
                cli_check(burin_ruler_create(path, NULL, ruler), "--along", error) &&
                (burin_ruler_length(*ruler) > 0 ||
                 cli_fail(error, "--along: the path has no length; give one such as M0 0 L90 20"));
    burin_outline_destroy(path);
    return done;
}

/* --align places the text on the path as it does lines in the text. */
static double path_start(const text_page *page, const burin_ruler *path)
{
    burin_align align = page->settings->align;
    bool is_backward = burin_layout_line_at(page->layout, 0)->direction == BURIN_DIRECTION_RTL;
    double room = burin_ruler_length(path) - burin_layout_describe(page->layout)->box.x_max;
    if (align == BURIN_ALIGN_CENTER)
        room /= 2;
    else if (align == BURIN_ALIGN_LEFT ||
             (align != BURIN_ALIGN_RIGHT && is_backward == (align == BURIN_ALIGN_END)))
        room = 0;
    return room + page->settings->along_offset;
}

/* The first baseline lies between two rows of pixels, where it is sharpest. */
static burin_transform page_transform(const text_page *page)
{
    burin_transform lower = BURIN_TRANSFORM_IDENTITY;
    double baseline = burin_layout_line_at(page->layout, 0)->origin.y;
    if (!page->settings->along)
        lower.dy = ceil(baseline) - baseline;
    burin_transform rotation = cli_style_rotation(&page->settings->style);
    return burin_transform_then(&lower, &rotation);
}

static burin_text_stroke stroke_place(const text_settings *s)
{
    if (!s->stroke.is_outside)
        return BURIN_TEXT_STROKE_CENTERED;
    return s->colors.foreground.alpha == 255 ? BURIN_TEXT_STROKE_BEHIND : BURIN_TEXT_STROKE_OUTSIDE;
}

int text_inks(const text_settings *settings, text_ink inks[2])
{
    const text_ink fill = {BURIN_DRAWING_FILL, settings->colors.foreground};
    const text_ink stroke = {BURIN_DRAWING_STROKE, settings->stroke.color};
    if (settings->stroke.width == 0 || fill.color.alpha == 0) {
        inks[0] = settings->stroke.width == 0 ? fill : stroke;
        return 1;
    }
    inks[settings->stroke.is_outside] = fill;
    inks[!settings->stroke.is_outside] = stroke;
    return 2;
}

static bool draw(text_page *page, const burin_ruler *path, cli_error *error)
{
    const text_settings *s = page->settings;
    burin_render_options render = cli_render_options(&s->flatten, &s->mode);
    render.transform = page->transform;
    burin_color_options colors = text_color_options(s);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.render = &render;
    options.colors = text_shows_color(s) ? &colors : NULL;
    options.hinting = s->hinting;
    options.subpixel_steps = s->subpixel_bits < 0 ? 0 : 1 << s->subpixel_bits;
    options.slant = cli_style_shear(&s->style);
    options.embolden =
        cli_style_embolden(&s->style, burin_layout_describe(page->layout)->font_size);
    options.stroke = s->stroke.width;
    options.stroke_place = stroke_place(s);
    options.stroke_join = s->stroke.join;
    options.miter_limit = s->stroke.miter_limit;
    options.path = path;
    options.path_start = path ? path_start(page, path) : 0;
    /* A distance field is measured to all the ink at once: the fill, grown by the stroke. */
    if (s->mode.format == BURIN_FORMAT_SDF && s->colors.foreground.alpha > 0) {
        options.stroke_place = BURIN_TEXT_STROKE_BEHIND;
        options.stroke /= s->stroke.is_outside ? 1 : 2;
    }
    return cli_check(burin_drawing_create(page->layout, &options, &page->drawing),
                     cli_font_name(&s->font), error);
}

/* Without a drawing, the frame is that of the lines alone. */
static bool choose_frame(text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    burin_rect content =
        page->drawing ? burin_drawing_describe(page->drawing)->ink : (burin_rect){0};
    if (s->crop && page->drawing && burin_drawing_describe(page->drawing)->has_color &&
        !text_tighten(page, &content, error))
        return false;
    bool has_ink = content.x_min < content.x_max;
    burin_point reach = cli_mode_reach(&s->mode);
    if (has_ink)
        content = (burin_rect){content.x_min - reach.x, content.y_min - reach.y,
                               content.x_max + reach.x, content.y_max + reach.y};
    if (!s->crop && !s->along) {
        burin_rect box = burin_layout_describe(page->layout)->box;
        content = has_ink && !s->is_logical ? content : RECT_EMPTY;
        for (int i = 0; i < 4; i++) {
            burin_point corner = {i & 1 ? box.x_max : box.x_min, i & 2 ? box.y_max : box.y_min};
            content = rect_with_point(content, burin_transform_point(&page->transform, corner));
        }
    }
    if (cli_frame(content, &s->margin, &page->frame, error))
        return true;
    if (s->width == 0 && content.x_max - content.x_min > BURIN_MAX_BITMAP_SIDE)
        cli_error_append(error, "; --width wraps long lines");
    page->frame = (burin_box){0};
    return false;
}

/* The lines alone may be too large, and that is known before any glyph is loaded. */
static bool draw_and_frame(text_page *page, const burin_ruler *path, cli_file_format format,
                           cli_error *error)
{
    page->transform = page_transform(page);
    /* A layout is worth printing even if its picture would be too large. */
    bool needs_frame = format != CLI_FILE_JSON;
    if (!choose_frame(page, error))
        return !needs_frame;
    return draw(page, path, error) && (choose_frame(page, error) || !needs_frame);
}

static bool save(text_page *page, cli_file_format format, cli_error *error)
{
    if (format != CLI_FILE_SVG && format != CLI_FILE_JSON)
        return text_save_pixels(page, error);
    cli_output output;
    if (!cli_output_open(&output, page->settings->destination.path, error))
        return false;
    bool done = format == CLI_FILE_SVG ? text_write_svg(page, &output, error)
                                       : text_write_json(page, &output, error);
    done = done && cli_output_commit(&output, 1, error);
    cli_output_discard(&output);
    return done;
}

static bool check_settings(const text_settings *s, cli_file_format *format, cli_error *error)
{
    bool is_safe = cli_check_not_input(s->destination.path, s->text_file, error) &&
                   cli_check_not_input(s->destination.path, s->batch, error);
    for (int i = 0; is_safe && i < s->font.names.count; i++)
        is_safe = cli_check_not_input(s->destination.path, s->font.names.items[i], error);
    if (!is_safe || !cli_choose_format(&s->destination, format, error))
        return false;
    if (s->along && s->direction >= BURIN_DIRECTION_TTB)
        return cli_misuse(error, "--along: vertical text cannot follow a path");
    if (*format == CLI_FILE_SVG && s->mode.format != BURIN_FORMAT_A8)
        return cli_misuse(error, "--mode: an SVG file holds outlines, not pixels; write a PNG");
    return true;
}

static bool check_palette(const text_page *page, cli_error *error)
{
    int count = burin_font_describe(page->font)->palette_count;
    int wanted = page->settings->palette;
    return count == 0 || wanted < count ||
           cli_fail(error, "%s: no palette %d; it has %d, numbered from 0",
                    cli_font_name(&page->settings->font), wanted, count);
}

bool text_make_page(text_font_cache *cache, const text_settings *settings, cli_error *error)
{
    cli_file_format format;
    if (!check_settings(settings, &format, error) ||
        !text_font_cache_prepare(cache, settings, error))
        return false;
    text_page page = {settings, cache->rasterizer, .font = cache->sets[0].fonts.items[0]};
    burin_ruler *path = NULL;
    bool done = check_palette(&page, error) &&
                (!settings->along || measure_path(settings->along, &path, error)) &&
                (settings->unicodes ? cli_spell_unicodes(settings->unicodes, &page.text, error)
                                    : cli_read_text(settings->text, settings->text_file,
                                                    settings->encoding, &page.text, error)) &&
                lay_out(&page, cache->sets[0].typesetter, error) && text_warn(&page, error) &&
                draw_and_frame(&page, path, format, error) && text_warn_of_idle(&page, error) &&
                save(&page, format, error);
    burin_drawing_destroy(page.drawing);
    burin_layout_destroy(page.layout);
    burin_ruler_destroy(path);
    free(page.text.data);
    return done;
}
