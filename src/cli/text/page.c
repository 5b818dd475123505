#include "cli/text/page.h"

#include "cli/files/decode.h"
#include "cli/path/data.h"
#include "cli/support/geometry.h"

#include <stdlib.h>
#include <string.h>

/* A text is sampled first if it is longer than this, by so many parts of it. */
#define LONG_TEXT 65536 /* bytes */
#define SAMPLE_PARTS 64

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
static double path_start(const text_page *page)
{
    double room = burin_ruler_length(page->path) - burin_layout_describe(page->layout)->box.x_max;
    return room * text_align_share(page) + page->settings->along_offset;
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

static burin_text_stroke stroke_place(const text_page *page)
{
    const text_settings *s = page->settings;
    if (!s->stroke.is_outside)
        return BURIN_TEXT_STROKE_CENTERED;
    bool is_opaque = s->colors.foreground.alpha == 255 && !page->has_translucent_runs;
    return is_opaque ? BURIN_TEXT_STROKE_BEHIND : BURIN_TEXT_STROKE_OUTSIDE;
}

int text_inks(const text_page *page, text_ink inks[TEXT_MAX_INKS])
{
    const text_settings *s = page->settings;
    const text_ink fill = {BURIN_DRAWING_FILL, s->colors.foreground};
    const text_ink stroke = {BURIN_DRAWING_STROKE, s->stroke.color};
    bool has_stroke = s->stroke.width > 0;
    int count = 0;
    if (burin_drawing_describe(page->drawing)->has_background && !cli_is_field(s->mode.format))
        inks[count++] = (text_ink){BURIN_DRAWING_BACKGROUND, fill.color};
    if (has_stroke && s->stroke.is_outside)
        inks[count++] = stroke;
    if (!has_stroke || fill.color.alpha > 0 || page->has_run_colors)
        inks[count++] = fill;
    if (has_stroke && !s->stroke.is_outside)
        inks[count++] = stroke;
    return count;
}

static bool draw(text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    burin_render_options render = cli_render_options(&s->flatten, &s->mode);
    render.transform = page->transform;
    burin_color_options colors = text_color_options(s);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.render = &render;
    options.colors = text_shows_color(s) ? &colors : NULL;
    options.hinting = cli_hinting_for(s->hinting, &s->mode);
    options.subpixel_steps = s->subpixel_bits < 0 ? 0 : 1 << s->subpixel_bits;
    options.slant = cli_style_shear(&s->style);
    options.embolden =
        cli_style_embolden(&s->style, burin_layout_describe(page->layout)->font_size);
    options.stroke = s->stroke.width;
    options.stroke_place = stroke_place(page);
    options.stroke_join = s->stroke.join;
    options.miter_limit = s->stroke.miter_limit;
    options.path = page->path;
    options.path_start = page->path ? path_start(page) : 0;
    /* A distance field is measured to all the ink at once: the fill, grown by the stroke. */
    if (cli_is_field(s->mode.format) && s->colors.foreground.alpha > 0) {
        options.stroke_place = BURIN_TEXT_STROKE_BEHIND;
        options.stroke /= s->stroke.is_outside ? 1 : 2;
    }
    return cli_check(burin_drawing_create(page->layout, &options, &page->drawing),
                     cli_font_name(&s->font), error);
}

/* The lines alone may be too large, and that is known before any glyph is loaded. */
static bool draw_and_frame(text_page *page, bool needs_frame, cli_error *error)
{
    page->transform = page_transform(page);
    if (!text_choose_frame(page, error))
        return !needs_frame;
    return draw(page, error) && (text_choose_frame(page, error) || !needs_frame);
}

/* The axis counts points, or on a screen the pixels of CSS. */
static double optical_scale(const text_settings *s)
{
    bool is_chosen = s->font.variations && strstr(s->font.variations, "opsz");
    for (int i = 0; i < s->font.names.count; i++)
        is_chosen |= strstr(s->font.names.items[i], "opsz=") != NULL;
    if (!s->sets_optical_size || is_chosen)
        return 0;
    return s->size.em.per_inch > 0 ? 72 / cli_size_dpi(&s->size) : 1;
}

static burin_layout_options layout_options(const text_page *page)
{
    const text_settings *s = page->settings;
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.font_size = page->font_size;
    options.width = s->width > 0 ? s->width : text_canvas_room(s).x;
    options.line_space = s->line_space;
    options.tab_size = s->tab_size;
    options.direction = s->direction;
    options.align = s->align;
    options.language = s->language;
    options.features = s->features;
    options.runs = page->runs;
    options.run_count = page->run_count;
    options.max_lines = (size_t)s->max_lines;
    options.word_break = s->word_break;
    options.orientation = s->orientation;
    options.hinting = cli_hinting_for(s->hinting, &s->mode);
    options.letter_spacing = s->letter_spacing + s->style.bold * page->font_size;
    options.word_spacing = s->word_spacing;
    options.line_height = s->line_height.pixels;
    options.line_height_factor = s->line_height.factor;
    options.optical_scale = optical_scale(s);
    return options;
}

/* An error that has nothing to do with the size comes again when the page itself is drawn. */
static bool keeps_its_ink(void *page, const burin_layout *layout)
{
    text_page trial = *(const text_page *)page;
    trial.layout = (burin_layout *)layout;
    cli_error unused = {0};
    bool does = draw_and_frame(&trial, true, &unused) && !text_is_cut_off(&trial);
    burin_drawing_destroy(trial.drawing);
    return does;
}

static bool lay_out(text_page *page, burin_typesetter *typesetter, cli_error *error)
{
    const text_settings *s = page->settings;
    burin_layout_options options = layout_options(page);
    burin_fit_options fit = BURIN_FIT_OPTIONS_INIT;
    fit.accepts = s->canvas.width > 0 ? keeps_its_ink : NULL;
    fit.user = page;
    fit.depth = text_canvas_room(s).y;
    fit.largest = s->max_size > 0 ? s->max_size : fit.largest;
    const cli_bytes *text = &page->text;
    burin_status status =
        s->fit
            ? burin_layout_fit(typesetter, text->data, text->length, &options, &fit, &page->layout)
            : burin_layout_create(typesetter, text->data, text->length, &options, &page->layout);
    if (status == BURIN_ERROR_FEATURE_SYNTAX)
        return cli_misuse(error, "--features \"%.60s\": expected a list such as smcp,-liga,aalt=2",
                          s->features);
    return cli_check(status, "the text", error);
}

/* Frames the text's first `length` bytes. `*share` is how much of the limit on pictures they use.
 */
static bool frame_sample(const text_page *page, burin_typesetter *typesetter, size_t length,
                         double *share, cli_error *error)
{
    text_page sample = *page;
    while (length > 0 && (page->text.data[length] & 0xc0) == 0x80)
        length--;
    while (sample.run_count > 0 && sample.runs[sample.run_count - 1].start >= length)
        sample.run_count--;
    size_t no_run = 0,
           *last_end = sample.run_count ? &sample.runs[sample.run_count - 1].end : &no_run;
    size_t whole_end = *last_end;
    *last_end = whole_end < length ? whole_end : length;
    sample.text.length = length;
    bool done = lay_out(&sample, typesetter, error) && draw_and_frame(&sample, true, error);
    if (!done && sample.layout && sample.frame.width == 0)
        cli_error_append(error, " (and that is only the first %zu bytes)", length);
    *last_end = whole_end;
    double width = sample.frame.width, height = sample.frame.height;
    *share =
        fmax(fmax(width, height) / BURIN_MAX_BITMAP_SIDE, width * height / CLI_MAX_PICTURE_AREA);
    burin_drawing_destroy(sample.drawing);
    burin_layout_destroy(sample.layout);
    return done;
}

/* Setting a very long text takes a second, so one whose picture would be too large is refused from
 * as much of its start as a small sample says is enough. */
static bool check_long_text(const text_page *page, burin_typesetter *typesetter, cli_error *error)
{
    const text_settings *s = page->settings;
    size_t length = page->text.length, sampled = length / SAMPLE_PARTS;
    if (length < LONG_TEXT || s->canvas.width > 0 || s->fit || s->max_lines > 0 || s->along)
        return true;
    double share;
    if (!frame_sample(page, typesetter, sampled, &share, error))
        return false;
    double enough = 1.1 * (double)sampled / share;
    return enough > (double)length / 2 ||
           frame_sample(page, typesetter, (size_t)enough, &share, error);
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
    if (s->fit && (s->along || (s->canvas.width == 0 && s->width == 0)))
        return cli_misuse(error, s->along ? "--fit: text along a path has no box to fit"
                                          : "--fit: needs --canvas or --width");
    if (s->fit && s->style.bold != 0)
        return cli_misuse(error, "--font-bold: needs a fixed size; with --fit, use --embolden");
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

static bool read_page(text_page *page, text_font_set *set, cli_error *error)
{
    const text_settings *s = page->settings;
    return check_palette(page, error) &&
           (!s->along || measure_path(s->along, &page->path, error)) &&
           (s->unicodes ? cli_spell_unicodes(s->unicodes, &page->text, error)
                        : cli_read_text(s->text, s->text_file, s->encoding, s->replace_invalid,
                                        &page->text, error)) &&
           cli_size_pixels(&s->size, burin_font_describe(page->font)->units_per_em,
                           &page->font_size, error) &&
           (!s->has_markup || text_read_markup(page, set, error));
}

bool text_make_page(text_font_cache *cache, const text_settings *settings, cli_error *error)
{
    cli_file_format format;
    if (!check_settings(settings, &format, error) ||
        !text_font_cache_prepare(cache, settings, error))
        return false;
    text_font_set *set = &cache->sets[0];
    text_page page = {settings, cache->rasterizer, .font = set->fonts.items[0]};
    /* A layout is worth printing even if its picture would be too large. */
    bool needs_frame = format != CLI_FILE_JSON;
    bool done = read_page(&page, set, error) &&
                (!needs_frame || check_long_text(&page, set->typesetter, error)) &&
                lay_out(&page, set->typesetter, error) && text_warn(&page, error) &&
                draw_and_frame(&page, needs_frame, error) && text_warn_of_idle(&page, error) &&
                text_warn_of_canvas(&page, error) && save(&page, format, error);
    burin_drawing_destroy(page.drawing);
    burin_layout_destroy(page.layout);
    burin_ruler_destroy(page.path);
    markup_release(&page.markup);
    free(page.runs);
    free(page.text.data);
    return done;
}
