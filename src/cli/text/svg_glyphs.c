/* A page's colour glyphs as SVG. Each is defined once, in font units, and then used. */
#include "cli/support/array.h"
#include "cli/support/geometry.h"
#include "cli/text/svg.h"

#include <stdlib.h>

/* A glyph that has to become a picture gets this many pixels for one of the page's, each way, so
 * that it bears enlarging; but no more than this many on a side. */
#define PICTURE_FINENESS 4
#define LARGEST_PICTURE_SIDE 2048

typedef struct defined_glyph {
    const burin_layout_glyph *first;
    burin_color foreground;
    char name[48];
} defined_glyph;

typedef struct glyph_writer {
    const text_page *page;
    FILE *file;
    cli_error *error;
    ARRAY(defined_glyph) defined;
} glyph_writer;

static bool check_glyph(const glyph_writer *w, burin_status status)
{
    return cli_check(status, "a colour glyph", w->error);
}

static bool is_same_glyph(const burin_layout_glyph *a, const burin_layout_glyph *b)
{
    return a->id == b->id && a->font == b->font;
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

static bool print_png(const glyph_writer *w, const burin_bitmap *pixels)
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

/* `at` is in font units, y up. */
static bool print_image(const glyph_writer *w, const burin_bitmap *pixels, burin_rect at)
{
    fprintf(w->file,
            "<image x=\"%.9g\" y=\"%.9g\" width=\"%.9g\" height=\"%.9g\" "
            "preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,",
            at.x_min, -at.y_max, at.x_max - at.x_min, at.y_max - at.y_min);
    bool done = print_png(w, pixels);
    fputs("\"/>", w->file);
    return done;
}

static bool make_image(const glyph_writer *w, int width, int height, burin_bitmap *pixels)
{
    *pixels = (burin_bitmap){calloc((size_t)height, 4 * (size_t)width), width, height,
                             4 * (ptrdiff_t)width, BURIN_FORMAT_RGBA};
    return pixels->pixels || cli_out_of_memory(w->error);
}

static bool print_strike(const glyph_writer *w, const burin_layout_glyph *glyph)
{
    const double size = BURIN_MAX_FONT_SIZE;
    burin_glyph_picture picture;
    burin_bitmap pixels = {0};
    bool done =
        check_glyph(w, burin_font_load_picture(glyph->font, glyph->id, size, &picture, NULL)) &&
        make_image(w, picture.width, picture.height, &pixels) &&
        check_glyph(w, burin_font_load_picture(glyph->font, glyph->id, size, &picture, &pixels)) &&
        print_image(w, &pixels, picture.bounds);
    free(pixels.pixels);
    return done;
}

/* The page's pixels to a font unit, where the glyph is largest. */
static double largest_scale(const text_page *page, const burin_layout_glyph *wanted)
{
    double scale = 0;
    const burin_layout_glyph *glyph;
    for (size_t i = 0; (glyph = burin_layout_glyph_at(page->layout, i)); i++) {
        if (is_same_glyph(glyph, wanted)) {
            burin_transform t = burin_drawing_glyph_transform(page->drawing, i);
            scale = fmax(scale, fmax(hypot(t.xx, t.yx), hypot(t.xy, t.yy)));
        }
    }
    return scale;
}

static bool print_rendered(const glyph_writer *w, const burin_layout_glyph *glyph,
                           const burin_color_options *colors)
{
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    burin_box units;
    if (!check_glyph(w, burin_font_color_bounds(glyph->font, glyph->id, &options, &units)))
        return false;
    double scale =
        fmin(PICTURE_FINENESS * largest_scale(w->page, glyph),
             (double)LARGEST_PICTURE_SIDE / max_int(max_int(units.width, units.height), 1));
    /* A clear border, since viewers smear a picture's outermost pixels. */
    double left = floor(units.x * scale) - 1, top = ceil((units.y + units.height) * scale) + 1;
    int width = (int)(units.width * scale) + 4, height = (int)(units.height * scale) + 4;
    options.transform = (burin_transform){scale, 0, 0, -scale, -left, top};
    burin_rect at = {left / scale, (top - height) / scale, (left + width) / scale, top / scale};
    burin_bitmap pixels = {0};
    bool done = make_image(w, width, height, &pixels) &&
                check_glyph(w, burin_font_render_color(glyph->font, glyph->id, w->page->rasterizer,
                                                       &options, colors, &pixels)) &&
                print_image(w, &pixels, at);
    free(pixels.pixels);
    return done;
}

/* The paints go to memory first, since the last of them may be one that SVG cannot say. */
static bool print_painted(const glyph_writer *w, const burin_layout_glyph *glyph,
                          const burin_color_options *colors, const char *name)
{
    char *text = NULL;
    size_t length = 0;
    FILE *memory = open_memstream(&text, &length);
    if (!memory)
        return cli_out_of_memory(w->error);
    burin_status status = svg_print_paints(memory, glyph->font, glyph->id, colors, name);
    bool is_whole = !ferror(memory);
    if (fclose(memory) != 0 || !is_whole)
        status = BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_OK)
        fwrite(text, 1, length, w->file);
    free(text);
    return status == SVG_CANNOT_SAY ? print_rendered(w, glyph, colors) : check_glyph(w, status);
}

/* Tells apart what glyphs of one id can look like, so that their names do not clash when several
 * files are pasted into one web page. The hash is FNV-1a. */
static uint32_t hash_of_look(const burin_font *font, const burin_color_options *colors)
{
    const burin_font_info *info = burin_font_describe(font);
    cli_error look = {0};
    cli_error_append(&look, "%s %s %u %d %d %d %d", info->family, info->style, info->glyph_count,
                     colors->palette, colors->foreground.red, colors->foreground.green,
                     colors->foreground.blue);
    for (int i = 0; i < info->axis_count; i++)
        cli_error_append(&look, " %g", burin_font_axis_at(font, i)->value);
    uint32_t hash = 2166136261U;
    for (const char *letter = look.message; *letter; letter++)
        hash = (hash ^ (unsigned char)*letter) * 16777619U;
    return hash;
}

static bool define_glyph(glyph_writer *w, const burin_layout_glyph *glyph, burin_glyph_kind kind,
                         burin_color foreground)
{
    burin_color_options colors = text_color_options(w->page->settings);
    colors.foreground = foreground;
    if (colors.palette >= burin_font_describe(glyph->font)->palette_count)
        colors.palette = 0;
    defined_glyph entry = {.first = glyph, .foreground = foreground};
    snprintf(entry.name, sizeof entry.name, "glyph-%08x-%u-%zu", hash_of_look(glyph->font, &colors),
             glyph->id, w->defined.count);
    if (!array_push(&w->defined, entry))
        return cli_out_of_memory(w->error);
    fprintf(w->file, "<defs><g id=\"%s\">\n", entry.name);
    bool done = kind == BURIN_GLYPH_PICTURE ? print_strike(w, glyph)
                                            : print_painted(w, glyph, &colors, entry.name);
    fputs("</g></defs>\n", w->file);
    return done;
}

static bool use_glyph(glyph_writer *w, size_t index)
{
    const burin_layout_glyph *glyph = burin_layout_glyph_at(w->page->layout, index);
    burin_glyph_kind kind = burin_font_glyph_kind(glyph->font, glyph->id);
    if (!burin_glyph_kind_has_color(kind))
        return true;
    burin_color color = w->page->settings->colors.foreground;
    color.alpha = text_opacity(w->page->settings);
    color = text_run_color(w->page, glyph, color);
    const burin_color opaque = {color.red, color.green, color.blue, 255};
    size_t found = 0;
    while (found < w->defined.count &&
           !(is_same_glyph(w->defined.items[found].first, glyph) &&
             text_same_color(w->defined.items[found].foreground, opaque)))
        found++;
    if (found == w->defined.count && !define_glyph(w, glyph, kind, opaque))
        return false;
    burin_transform to_drawing = burin_drawing_glyph_transform(w->page->drawing, index);
    burin_transform placed = burin_transform_then(&SVG_FLIP, &to_drawing);
    placed.dx -= w->page->frame.x;
    placed.dy -= w->page->frame.y;
    fprintf(w->file, "<use xlink:href=\"#%s\"", w->defined.items[found].name);
    svg_print_matrix(w->file, "transform", &placed);
    if (color.alpha < 255)
        fprintf(w->file, " opacity=\"%.3g\"", color.alpha / 255.0);
    fputs("/>\n", w->file);
    return true;
}

bool svg_print_color_glyphs(const text_page *page, FILE *file, cli_error *error)
{
    if (!burin_drawing_describe(page->drawing)->has_color)
        return true;
    glyph_writer w = {page, file, .error = error};
    bool done = true;
    for (size_t i = 0; done && i < burin_layout_describe(page->layout)->glyph_count; i++)
        done = use_glyph(&w, i);
    free(w.defined.items);
    return done;
}
