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
static size_t path_end(const text_page *page, size_t first, size_t most)
{
    size_t count = burin_layout_describe(page->layout)->glyph_count;
    if (count - first <= most)
        return count;
    for (size_t end = first + most; end > first; end--) {
        if (page->text.data[burin_layout_glyph_at(page->layout, end)->cluster] == ' ')
            return end;
    }
    return first + most;
}

static bool print_ink(writer *w, text_ink ink)
{
    size_t count = burin_layout_describe(w->page->layout)->glyph_count, most = GLYPHS_A_PATH;
    burin_status status = BURIN_OK;
    for (size_t first = 0; status == BURIN_OK && first < count && !ferror(w->file);) {
        size_t length = path_end(w->page, first, most) - first;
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
    text_ink inks[2];
    int count = text_inks(s, inks);
    bool done = print_ink(w, inks[0]) && (count == 1 || print_ink(w, inks[1])) &&
                svg_print_color_glyphs(w->page, w->file, w->error);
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
