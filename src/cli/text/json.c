/* A page's layout as JSON. It is printed as it goes, a glyph to a line, so that a long text needs
 * no tree in memory. */
#include "cli/font/style.h"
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
        fprintf(p->file, ", \"advance\": %.12g}", glyph->advance + 0.0);
    }
    fputs("]}", p->file);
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
        fprintf(p->file, ", \"units_per_em\": %.12g}", font->units_per_em);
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
    print_fonts(&p);
    fputs("\n}\n", p.file);
    free(p.fonts.items);
    return !p.is_out_of_memory || cli_out_of_memory(error);
}
