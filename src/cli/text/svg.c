/* A page as SVG outlines, in the picture's pixels. */
#include "cli/support/array.h"
#include "cli/text/page.h"

#include <stdlib.h>
#include <string.h>

/* Glyphs that share a path show no joints, but XML readers refuse attributes of many megabytes. */
#define GLYPHS_A_PATH 1024

typedef struct writer {
    const text_page *page;
    FILE *file;
    burin_outline *glyph, *path;
    cli_error *error;
    ARRAY(const burin_layout_glyph *) pictures; /* those defined so far */
} writer;

static void print_data(void *file, const char *text, size_t length)
{
    fwrite(text, 1, length, file);
}

static void print_fill(const writer *w, burin_color color)
{
    fprintf(w->file, " fill=\"#%02x%02x%02x\"", color.red, color.green, color.blue);
    if (color.alpha < 255)
        fprintf(w->file, " fill-opacity=\"%.3g\"", color.alpha / 255.0);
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
        print_fill(w, color);
        fputs(" d=\"", w->file);
        status = burin_outline_write_svg_path(w->path, &to_picture, 3, print_data, w->file);
        fputs("\"/>\n", w->file);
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

static bool print_layers(writer *w, const burin_layout_glyph *glyph,
                         const burin_transform *transform)
{
    burin_color_options colors = text_color_options(w->page->settings);
    if (colors.palette >= burin_font_describe(glyph->font)->palette_count)
        colors.palette = 0;
    burin_status status = BURIN_OK;
    for (int i = 0; status == BURIN_OK && i < burin_font_layer_count(glyph->font, glyph->id); i++) {
        burin_glyph_layer layer;
        status = burin_font_layer_at(glyph->font, glyph->id, i, &colors, &layer);
        if (status == BURIN_OK)
            status = burin_font_load_outline(glyph->font, layer.glyph, w->glyph);
        if (status == BURIN_OK) {
            burin_outline_add_silhouette(w->path, w->glyph, transform);
            status = print_path(w, layer.color);
        }
    }
    return cli_check(status, "a colour glyph", w->error);
}

static void print_base64(FILE *file, const unsigned char *bytes, size_t length)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < length; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++)
            group = group << 8 | (i < length ? bytes[i] : 0U);
        for (size_t i = 0; i < 4; i++)
            fputc(at + i <= length ? digits[group >> (18 - 6 * i) & 63] : '=', file);
    }
}

static bool print_png(const writer *w, const burin_bitmap *pixels)
{
    char *bytes = NULL;
    size_t length = 0;
    cli_output memory = {open_memstream(&bytes, &length), .name = "a colour glyph"};
    bool done = (memory.file || cli_out_of_memory(w->error)) &&
                cli_write_png(&(cli_picture){.bitmap = *pixels, .is_one_of_many = true}, &memory,
                              w->error) &&
                cli_output_commit(&memory, 1, w->error);
    cli_output_discard(&memory);
    if (done)
        print_base64(w->file, (const unsigned char *)bytes, length);
    free(bytes);
    return done;
}

/* Each picture is embedded once. Its name holds the glyph's id, so that it is unlikely to mean
 * another picture when several files are pasted into one web page. */
static bool define_picture(const writer *w, const burin_layout_glyph *glyph, size_t index)
{
    burin_glyph_picture picture;
    if (!cli_check(
            burin_font_load_picture(glyph->font, glyph->id, BURIN_MAX_FONT_SIZE, &picture, NULL),
            "a colour glyph", w->error))
        return false;
    burin_bitmap pixels = {calloc((size_t)picture.height, 4 * (size_t)picture.width), picture.width,
                           picture.height, 4 * (ptrdiff_t)picture.width, BURIN_FORMAT_RGBA};
    burin_rect at = picture.bounds;
    fprintf(
        w->file,
        "<defs><image id=\"picture-%zu-%u\" x=\"%.9g\" y=\"%.9g\" width=\"%.9g\" height=\"%.9g\" "
        "preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,",
        index, glyph->id, at.x_min, -at.y_max, at.x_max - at.x_min, at.y_max - at.y_min);
    bool done = (pixels.pixels || cli_out_of_memory(w->error)) &&
                cli_check(burin_font_load_picture(glyph->font, glyph->id, BURIN_MAX_FONT_SIZE,
                                                  &picture, &pixels),
                          "a colour glyph", w->error) &&
                print_png(w, &pixels);
    fputs("\"/></defs>\n", w->file);
    free(pixels.pixels);
    return done;
}

static bool print_picture(writer *w, const burin_layout_glyph *glyph, const burin_transform *t)
{
    size_t index = 0;
    while (index < w->pictures.count && (w->pictures.items[index]->id != glyph->id ||
                                         w->pictures.items[index]->font != glyph->font))
        index++;
    if (index == w->pictures.count) {
        if (!array_push(&w->pictures, glyph))
            return cli_out_of_memory(w->error);
        if (!define_picture(w, glyph, index))
            return false;
    }
    /* The image has y down, and the font up. */
    fprintf(w->file,
            "<use xlink:href=\"#picture-%zu-%u\" transform=\"matrix(%.9g %.9g %.9g %.9g %.9g "
            "%.9g)\"/>\n",
            index, glyph->id, t->xx, t->yx, 0 - t->xy, 0 - t->yy, t->dx - w->page->frame.x,
            t->dy - w->page->frame.y);
    return true;
}

static bool print_color_glyphs(writer *w)
{
    if (!burin_drawing_describe(w->page->drawing)->has_color)
        return true;
    fprintf(w->file, "<g opacity=\"%.3g\">\n", text_opacity(w->page->settings) / 255.0);
    bool done = true;
    const burin_layout_glyph *glyph;
    for (size_t i = 0; done && (glyph = burin_layout_glyph_at(w->page->layout, i)); i++) {
        burin_transform transform = burin_drawing_glyph_transform(w->page->drawing, i);
        burin_glyph_kind kind = burin_font_glyph_kind(glyph->font, glyph->id);
        if (kind == BURIN_GLYPH_LAYERS)
            done = print_layers(w, glyph, &transform);
        else if (kind == BURIN_GLYPH_PICTURE)
            done = print_picture(w, glyph, &transform);
    }
    fputs("</g>\n", w->file);
    return done;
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
        print_fill(w, s->colors.background);
        fputs("/>\n", w->file);
    }
    text_ink inks[2];
    int count = text_inks(s, inks);
    bool done =
        print_ink(w, inks[0]) && (count == 1 || print_ink(w, inks[1])) && print_color_glyphs(w);
    fputs("</svg>\n", w->file);
    return done;
}

bool text_write_svg(const text_page *page, cli_output *output, cli_error *error)
{
    writer w = {page, output->file, burin_outline_create(), burin_outline_create(), .error = error};
    if (w.path)
        burin_outline_set_overlaps(w.path, BURIN_OVERLAPS_IGNORE);
    bool done = w.glyph && w.path ? print_document(&w) : cli_out_of_memory(error);
    burin_outline_destroy(w.glyph);
    burin_outline_destroy(w.path);
    free(w.pictures.items);
    return done;
}
