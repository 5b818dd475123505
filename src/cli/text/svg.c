/* A page as SVG outlines, in the picture's pixels. */
#include "cli/text/svg.h"

#include <string.h>

/* Glyphs that share a path show no joints, but XML readers refuse attributes of many megabytes. */
#define GLYPHS_A_PATH 1024

typedef struct writer {
    const text_page *page;
    FILE *file;
    burin_outline *path;
    cli_error *error;
} writer;

static void print_data(void *file, const char *text, size_t length)
{
    fwrite(text, 1, length, file);
}

burin_status svg_print_path_data(FILE *file, const burin_outline *outline,
                                 const burin_transform *transform)
{
    fputs(" d=\"", file);
    burin_status status = burin_outline_write_svg_path(outline, transform, 3, print_data, file);
    fputc('"', file);
    return status;
}

void svg_print_color(FILE *file, const char *name, const char *opacity_name, burin_color color)
{
    fprintf(file, " %s=\"#%02x%02x%02x\"", name, color.red, color.green, color.blue);
    if (color.alpha < 255)
        fprintf(file, " %s=\"%.3g\"", opacity_name, color.alpha / 255.0);
}

/* Adding zero takes the sign off a negative one. */
void svg_print_matrix(FILE *file, const char *name, const burin_transform *t)
{
    fprintf(file, " %s=\"matrix(%.9g %.9g %.9g %.9g %.9g %.9g)\"", name, t->xx + 0.0, t->yx + 0.0,
            t->xy + 0.0, t->yy + 0.0, t->dx + 0.0, t->dy + 0.0);
}

/* Prints what has been added to `w->path`, and clears it. */
static burin_status print_path(writer *w, burin_color color)
{
    const burin_transform to_picture = {1, 0, 0, 1, -w->page->frame.x, -w->page->frame.y};
    burin_rect bounds = {0};
    burin_status status = burin_outline_finish(w->path);
    if (status == BURIN_OK)
        status = burin_outline_bounds(w->path, NULL, &bounds);
    if (bounds.x_min < bounds.x_max) {
        fputs("<path", w->file);
        svg_print_color(w->file, "fill", "fill-opacity", color);
        status = svg_print_path_data(w->file, w->path, &to_picture);
        fputs("/>\n", w->file);
    }
    burin_outline_clear(w->path);
    return status;
}

/* A path ends at a space if it can, since nothing joins there. */
static size_t path_end(const text_page *page, size_t first, size_t last_end, size_t most)
{
    if (last_end - first <= most)
        return last_end;
    for (size_t end = first + most; end > first; end--) {
        const burin_layout_glyph *glyph = burin_layout_glyph_at(page->layout, end);
        if (!glyph || page->text.data[glyph->cluster] == ' ')
            return end;
    }
    return first + most;
}

/* The range counts the glyphs, and then the decorations. */
static bool print_range(writer *w, text_ink ink, size_t first, size_t end)
{
    burin_status status = BURIN_OK;
    for (size_t most = GLYPHS_A_PATH; status == BURIN_OK && first < end && !ferror(w->file);) {
        size_t length = path_end(w->page, first, end, most) - first;
        status = burin_drawing_add_outline(w->page->drawing, ink.part, first, length, w->path);
        if (status == BURIN_ERROR_LIMIT_CROSSINGS && length > 1) {
            most = length / 2;
            status = BURIN_OK;
        } else if (status == BURIN_OK) {
            status = print_path(w, ink.color);
            first += length;
        }
    }
    return cli_check(status, "the text", w->error);
}

static bool print_decorations(writer *w, text_ink ink, burin_decoration_kind kind)
{
    size_t first = burin_layout_describe(w->page->layout)->glyph_count;
    bool done = true;
    const burin_layout_decoration *found;
    for (size_t i = 0; done && (found = burin_layout_decoration_at(w->page->layout, i)); i++) {
        text_ink own = {ink.part, found->has_color ? found->color : ink.color};
        done = found->kind != kind || print_range(w, own, first + i, first + i + 1);
    }
    return done;
}

static bool print_in_run_colors(writer *w, text_ink ink)
{
    const burin_layout *layout = w->page->layout;
    bool done = true;
    const burin_layout_glyph *glyph;
    for (size_t first = 0, end = 0; done && (glyph = burin_layout_glyph_at(layout, first));
         first = end) {
        text_ink own = {ink.part, text_run_color(w->page, glyph, ink.color)};
        while ((glyph = burin_layout_glyph_at(layout, end)) &&
               text_same_color(text_run_color(w->page, glyph, ink.color), own.color))
            end++;
        done = print_range(w, own, first, end);
    }
    return done;
}

static bool print_ink(writer *w, text_ink ink)
{
    const burin_layout_info *info = burin_layout_describe(w->page->layout);
    if (ink.part == BURIN_DRAWING_BACKGROUND)
        return print_decorations(w, ink, BURIN_DECORATION_BACKGROUND);
    if (ink.part == BURIN_DRAWING_STROKE || !w->page->has_run_colors)
        return print_range(w, ink, 0, info->glyph_count + info->decoration_count);
    return print_decorations(w, ink, BURIN_DECORATION_UNDERLINE) && print_in_run_colors(w, ink) &&
           print_decorations(w, ink, BURIN_DECORATION_STRIKETHROUGH);
}

/* For screen readers and searches. XML has no way to write a control code, U+FFFE or U+FFFF. */
static void print_title(FILE *file, const cli_bytes *text)
{
    fputs("<title>", file);
    for (size_t i = 0; i < text->length; i++) {
        const char *at = text->data + i;
        if (text->length - i >= 3 && memcmp(at, "\xef\xbf", 2) == 0 && (uint8_t)at[2] >= 0xbe)
            i += 2;
        else if (*at == '&' || *at == '<' || *at == '>')
            fprintf(file, "&#%d;", *at);
        else
            fputc((uint8_t)*at < ' ' ? ' ' : *at, file);
    }
    fputs("</title>\n", file);
}

static bool print_document(writer *w)
{
    const text_settings *s = w->page->settings;
    burin_box frame = w->page->frame;
    fprintf(
        w->file,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
        "width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" role=\"img\">\n",
        frame.width, frame.height, frame.width, frame.height);
    print_title(w->file, &w->page->text);
    if (s->colors.background.alpha > 0) {
        fprintf(w->file, "<rect width=\"%d\" height=\"%d\"", frame.width, frame.height);
        svg_print_color(w->file, "fill", "fill-opacity", s->colors.background);
        fputs("/>\n", w->file);
    }
    text_ink inks[TEXT_MAX_INKS];
    bool done = true;
    for (int i = 0, count = text_inks(w->page, inks); done && i < count; i++)
        done = print_ink(w, inks[i]);
    done = done && svg_print_color_glyphs(w->page, w->file, w->error);
    fputs("</svg>\n", w->file);
    return done;
}

bool text_write_svg(const text_page *page, cli_output *output, cli_error *error)
{
    writer w = {page, output->file, burin_outline_create(), error};
    if (w.path)
        burin_outline_set_overlaps(w.path, BURIN_OVERLAPS_IGNORE);
    bool done = w.path ? print_document(&w) : cli_out_of_memory(error);
    burin_outline_destroy(w.path);
    return done;
}
