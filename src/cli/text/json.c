/* A page's layout as JSON. It is printed as it goes, a glyph to a line, so that a long text needs
 * no tree in memory. */
#include "cli/font/style.h"
#include "cli/font/tag.h"
#include "cli/support/array.h"
#include "cli/text/page.h"

#include <jansson.h>
#include <string.h>

#define FORMAT_VERSION 1

typedef struct printer {
    const text_page *page;
    FILE *file;
    ARRAY(const burin_font *) fonts; /* in the order of their first use */
    bool is_out_of_memory;
} printer;

static void print_string(printer *p, const char *before, const char *text, size_t length)
{
    fputs(before, p->file);
    json_t *string = json_stringn(text, length);
    p->is_out_of_memory |= !string;
    json_dumpf(string, p->file, JSON_ENCODE_ANY);
    json_decref(string);
}

/* Adding 0 turns -0 into 0. */
static void print_numbers(const printer *p, const char *before, const double *numbers, int count)
{
    fputs(before, p->file);
    for (int i = 0; i < count; i++)
        fprintf(p->file, "%s%.12g", i ? ", " : "[", numbers[i] + 0.0);
    fputc(']', p->file);
}

static void print_point(const printer *p, const char *before, burin_point point)
{
    print_numbers(p, before, (double[]){point.x, point.y}, 2);
}

static void print_rect(const printer *p, const char *before, burin_rect rect)
{
    print_numbers(p, before, (double[]){rect.x_min, rect.y_min, rect.x_max, rect.y_max}, 4);
}

static size_t font_number(printer *p, const burin_font *font)
{
    size_t number = 0;
    while (number < p->fonts.count && p->fonts.items[number] != font)
        number++;
    if (number == p->fonts.count && !array_push(&p->fonts, font))
        p->is_out_of_memory = true;
    return number;
}

static void print_line(printer *p, const burin_layout_line *line)
{
    fprintf(p->file, "\n    {\"start\": %zu, \"end\": %zu, \"direction\": \"%s\"", line->start,
            line->end, text_directions[line->direction]);
    print_point(p, ", \"origin\": ", line->origin);
    print_rect(p, ", \"box\": ", line->box);
    fputs(", \"glyphs\": [", p->file);
    for (size_t i = 0; i < line->glyph_count; i++) {
        const burin_layout_glyph *glyph =
            burin_layout_glyph_at(p->page->layout, line->first_glyph + i);
        fprintf(p->file, "%s\n      {\"font\": %zu, \"id\": %u, \"cluster\": %zu", i ? "," : "",
                font_number(p, glyph->font), glyph->id, glyph->cluster);
        print_point(p, ", \"origin\": ", glyph->origin);
        print_point(p, ", \"offset\": ", glyph->offset);
        fprintf(p->file, ", \"advance\": %.12g", glyph->advance + 0.0);
        if (glyph->run != BURIN_NO_RUN)
            fprintf(p->file, ", \"run\": %u, \"size\": %.12g", glyph->run, glyph->font_size);
        if (glyph->turn != 0)
            fprintf(p->file, ", \"rotate\": %d", 90 * glyph->turn);
        fputc('}', p->file);
    }
    fputs("]}", p->file);
}

static void print_color(const printer *p, const char *name, burin_color color)
{
    fprintf(p->file, ", \"%s\": \"#%02x%02x%02x%02x\"", name, color.red, color.green, color.blue,
            color.alpha);
}

static void print_unless_zero(const printer *p, const char *name, double number)
{
    if (number != 0)
        fprintf(p->file, ", \"%s\": %.12g", name, number);
}

/* `scale` is what --fit did to the sizes. */
static void print_run(printer *p, const burin_text_run *run, double scale)
{
    static const char *const underlines[] = {NULL, "single", "double"};
    fprintf(p->file, "\n    {\"start\": %zu, \"end\": %zu, \"font\": %zu, \"size\": %.12g",
            run->start, run->end, font_number(p, run->font ? run->font : p->page->font),
            run->font_size * scale);
    if (run->has_color)
        print_color(p, "color", run->color);
    if (run->background.alpha > 0)
        print_color(p, "background", run->background);
    if (run->underline)
        fprintf(p->file, ", \"underline\": \"%s\"", underlines[run->underline]);
    if (run->has_strikethrough)
        fputs(", \"strikethrough\": true", p->file);
    print_unless_zero(p, "letter_spacing", run->letter_spacing);
    print_unless_zero(p, "baseline_shift", run->baseline_shift * scale);
    print_unless_zero(p, "slant", run->slant);
    print_unless_zero(p, "embolden", run->embolden);
    if (run->features)
        print_string(p, ", \"features\": ", run->features, strlen(run->features));
    if (run->language)
        print_string(p, ", \"language\": ", run->language, strlen(run->language));
    fputc('}', p->file);
}

static void print_runs(printer *p)
{
    static const char *const kinds[] = {"background", "underline", "strikethrough"};
    const text_page *page = p->page;
    fputs(",\n  \"runs\": [", p->file);
    for (size_t i = 0; i < page->run_count; i++) {
        fputs(i ? "," : "", p->file);
        print_run(p, &page->runs[i],
                  burin_layout_describe(page->layout)->font_size / page->font_size);
    }
    fputs("],\n  \"decorations\": [", p->file);
    const burin_layout_decoration *decoration;
    for (size_t i = 0; (decoration = burin_layout_decoration_at(page->layout, i)); i++) {
        fprintf(p->file, "%s\n    {\"kind\": \"%s\", \"line\": %zu", i ? "," : "",
                kinds[decoration->kind], decoration->line);
        print_rect(p, ", \"box\": ", decoration->box);
        if (decoration->has_color)
            print_color(p, "color", decoration->color);
        fputc('}', p->file);
    }
    fputc(']', p->file);
}

/* Markup and optical sizes make fonts that only their axes tell apart. */
static void print_axes(printer *p, const burin_font *font)
{
    const text_settings *s = p->page->settings;
    if (!burin_font_axis_at(font, 0) || (!s->has_markup && !s->sets_optical_size))
        return;
    const burin_font_axis *axis;
    for (int i = 0; (axis = burin_font_axis_at(font, i)); i++) {
        print_string(p, i ? ", " : ", \"variations\": {", cli_tag_name(axis->tag).text, 4);
        fprintf(p->file, ": %.12g", axis->value + 0.0);
    }
    fputc('}', p->file);
}

static void print_fonts(printer *p)
{
    fputs(",\n  \"fonts\": [", p->file);
    for (size_t i = 0; i < p->fonts.count; i++) {
        const burin_font_info *font = burin_font_describe(p->fonts.items[i]);
        fputs(i ? "," : "", p->file);
        print_string(p, "\n    {\"family\": ", font->family, strlen(font->family));
        const char *style = cli_style_name(p->fonts.items[i]);
        print_string(p, ", \"style\": ", style, strlen(style));
        fprintf(p->file, ", \"units_per_em\": %.12g", font->units_per_em);
        print_axes(p, p->fonts.items[i]);
        fputc('}', p->file);
    }
    fputs("]", p->file);
}

static void print_picture(const printer *p)
{
    burin_box frame = p->page->frame;
    if (frame.width == 0) {
        fputs(",\n  \"picture\": null", p->file);
        return;
    }
    const burin_transform *t = &p->page->transform;
    fprintf(p->file, ",\n  \"picture\": {\"width\": %d, \"height\": %d", frame.width, frame.height);
    print_numbers(p, ", \"matrix\": ",
                  (double[]){t->xx, t->yx, t->xy, t->yy, t->dx - frame.x, t->dy - frame.y}, 6);
    fputc('}', p->file);
}

bool text_write_json(const text_page *page, cli_output *output, cli_error *error)
{
    const burin_layout_info *info = burin_layout_describe(page->layout);
    burin_rect ink;
    if (!cli_check(burin_layout_ink(page->layout, &ink), "the text", error))
        return false;
    printer p = {page, output->file, .is_out_of_memory = false};
    font_number(&p, page->font);
    fprintf(p.file, "{\n  \"version\": %d", FORMAT_VERSION);
    print_string(&p, ",\n  \"text\": ", page->text.data, page->text.length);
    fprintf(p.file, ",\n  \"size\": %.12g", info->font_size);
    print_rect(&p, ",\n  \"box\": ", info->box);
    print_rect(&p, ",\n  \"ink\": ", ink);
    print_picture(&p);
    fputs(",\n  \"missing\": [", p.file);
    for (size_t i = 0; i < info->missing_count; i++)
        fprintf(p.file, "%s%u", i ? ", " : "", info->missing[i]);
    fputs("],\n  \"lines\": [", p.file);
    for (size_t i = 0; i < info->line_count && !ferror(p.file); i++) {
        fputs(i ? "," : "", p.file);
        print_line(&p, burin_layout_line_at(page->layout, i));
    }
    fputs("]", p.file);
    if (info->is_truncated)
        fputs(",\n  \"truncated\": true", p.file);
    if (page->settings->has_markup)
        print_runs(&p);
    print_fonts(&p);
    fputs("\n}\n", p.file);
    free(p.fonts.items);
    return !p.is_out_of_memory || cli_out_of_memory(error);
}
