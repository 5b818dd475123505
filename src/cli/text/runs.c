/* Turns a page's markup into its text and styled runs. */
#include "cli/text/page.h"

enum {
    OS2_SUBSCRIPT_SIZE = 12,
    OS2_SUBSCRIPT_DROP = 16,
    OS2_SUPERSCRIPT_SIZE = 20,
    OS2_SUPERSCRIPT_RISE = 24
};

/* A length that the font gives, in ems. */
static double ems_or(const burin_font *font, size_t field, double usual)
{
    double ems = text_os2_field(font, field) / burin_font_describe(font)->units_per_em;
    return ems > 0 && ems <= 1 ? ems : usual;
}

static bool read_document(text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    const burin_font *font = page->font;
    const markup_base base = {
        .font_size = page->font_size,
        .letter_spacing = s->letter_spacing,
        .pixels_per_point = cli_size_dpi(&s->size) / 72,
        .color = s->colors.foreground,
        .subscript = {ems_or(font, OS2_SUBSCRIPT_SIZE, 0.65),
                      -ems_or(font, OS2_SUBSCRIPT_DROP, 0.15)},
        .superscript = {ems_or(font, OS2_SUPERSCRIPT_SIZE, 0.65),
                        ems_or(font, OS2_SUPERSCRIPT_RISE, 0.35)},
    };
    if (!markup_read(&page->text, &base, &page->markup, error))
        return false;
    cli_bytes source = page->text;
    page->text = page->markup.text;
    page->markup.text = source;
    return true;
}

bool text_read_markup(text_page *page, text_font_set *set, cli_error *error)
{
    if (!read_document(page, error))
        return false;
    page->runs = calloc(page->markup.runs.count + 1, sizeof *page->runs);
    if (!page->runs)
        return cli_out_of_memory(error);
    size_t most_faces = set->faces.count + TEXT_MAX_FACES;
    for (; page->run_count < page->markup.runs.count; page->run_count++) {
        const markup_run *marked = &page->markup.runs.items[page->run_count];
        burin_text_run *run = &page->runs[page->run_count];
        *run = marked->run;
        if (!text_choose_face(&set->faces, &set->fonts, page->settings, &marked->face, run, error))
            return false;
        if (set->faces.count > most_faces)
            return cli_fail(error, "--markup: more different faces than the limit of %d",
                            TEXT_MAX_FACES);
        page->has_run_colors |=
            run->has_color || run->underline_color.alpha > 0 || run->strikethrough_color.alpha > 0;
        page->has_translucent_runs |= run->has_color && run->color.alpha < 255;
    }
    return true;
}
