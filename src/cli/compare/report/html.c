/* A report as one page that needs no other file and runs no script. */
#include "cli/compare/report/markup.h"
#include "cli/compare/report/report.h"
#include "cli/support/geometry.h"

#include <png.h>

enum {
    DIFFERENCE = SIDES,
    PANELS
};

/* In the page's pixels. */
enum {
    PANEL_WIDTH = 330,
    PANEL_HEIGHT = 200,
    MOST_ZOOM = 16
};

/* The toggle is a group of radio buttons that stand before the changes. The policy forbids scripts
 * and requests, whatever a font's names may hold. */
static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<style>\n"
    "body { font: 15px/1.5 system-ui, sans-serif; color: #1c2128; background: #f4f5f7;\n"
    "  max-width: 1100px; margin: 0 auto; padding: 8px 16px 90px; overflow-wrap: anywhere }\n"
    "h1 { font-size: 22px } h2 { font-size: 15px; margin: 0 0 8px }\n"
    ".outcome { padding: 8px 14px; border-radius: 6px; color: white; font-weight: bold }\n"
    ".pass { background: #1a7f37 } .fail { background: #b42318 }\n"
    "td { padding: 1px 14px 1px 0 } td:first-child { text-align: right; white-space: nowrap }\n"
    "section { background: white; border: 1px solid #d0d7de; border-radius: 6px;\n"
    "  margin: 14px 0; padding: 12px 14px }\n"
    "h2 small { font-weight: normal; color: #57606a; float: right; margin-left: 14px }\n"
    ".panels { display: flex; flex-wrap: wrap; gap: 14px } figure { margin: 0 }\n"
    "figcaption { color: #57606a; font-size: 13px }\n"
    "img { display: block; max-width: 100%; image-rendering: pixelated;\n"
    "  outline: 1px solid #d0d7de }\n"
    "input { position: fixed; opacity: 0; bottom: 0 }\n"
    "nav { position: fixed; left: 0; right: 0; bottom: 0; padding: 10px; text-align: center;\n"
    "  background: #1c2128; color: #c9d1d9 }\n"
    "label { display: inline-block; padding: 4px 14px; border-radius: 6px; cursor: pointer }\n"
    "#all:checked ~ nav [for=all], #before:checked ~ nav [for=before],\n"
    "#after:checked ~ nav [for=after], #difference:checked ~ nav [for=difference] {\n"
    "  background: white; color: #1c2128 }\n"
    "input:focus-visible ~ nav { border-top: 3px solid #58a6ff }\n"
    "#before:checked ~ main figure:not(.before), #after:checked ~ main figure:not(.after),\n"
    "#difference:checked ~ main figure:not(.difference) { display: none }\n"
    "</style>\n";

static const char *const panel_ids[PANELS] = {"before", "after", "difference"};

static const char *panel_name(const report *r, int panel)
{
    return panel == DIFFERENCE ? "Difference" : report_side_name(r, panel);
}

static void put_base64(const unsigned char *bytes, size_t length, FILE *file)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < length; at += 3) {
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (at + i < length ? bytes[at + i] : 0U);
        for (size_t i = 0; i < 4; i++)
            fputc(at + i <= length ? digits[group >> (18 - 6 * i) & 63] : '=', file);
    }
}

/* Only for want of memory does it fail. */
static bool put_png(const glyph_image *const images[SIDES], int panel, burin_box box, FILE *file)
{
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)box.width,
                     .height = (png_uint_32)box.height,
                     .format = PNG_FORMAT_RGB};
    png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(png);
    unsigned char *pixels = malloc(PNG_IMAGE_SIZE(png)), *encoded = malloc(length), *at = pixels;
    for (int y = box.y; pixels && y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++, at += 3) {
            burin_color color = panel == DIFFERENCE
                                    ? glyph_image_contrast(images[AFTER], images[BEFORE], x, y)
                                    : glyph_image_color(images[panel], x, y);
            memcpy(at, &color, 3);
        }
    }
    bool done =
        pixels && encoded && png_image_write_to_memory(&png, encoded, &length, 0, pixels, 0, NULL);
    if (done)
        put_base64(encoded, length, file);
    free(pixels);
    free(encoded);
    return done;
}

/* The three share one box, so that nothing but the change moves when the user toggles. */
static bool put_panels(const report *r, const glyph_image *const images[SIDES], FILE *file)
{
    burin_box ink = box_union(images[BEFORE]->box, images[AFTER]->box);
    if (box_is_empty(ink))
        return true;
    burin_box box = {ink.x - 2, ink.y - 2, ink.width + 4, ink.height + 4};
    int zoom = min_int(min_int(PANEL_WIDTH / box.width, PANEL_HEIGHT / box.height), MOST_ZOOM);
    fputs("<div class=\"panels\">\n", file);
    for (int panel = 0; panel < PANELS; panel++) {
        fprintf(file,
                "<figure class=\"%s\"><figcaption>%s</figcaption>"
                "<img alt=\"%s\" width=\"%d\" src=\"data:image/png;base64,",
                panel_ids[panel], panel_name(r, panel), panel_name(r, panel),
                box.width * max_int(zoom, 1));
        if (!put_png(images, panel, box, file))
            return false;
        fputs("\"></figure>\n", file);
    }
    fputs("</div>\n", file);
    return true;
}

/* `is_first` says that it is the worst of its term, which the summary links to. */
static bool put_section(const report *r, const report_term *term, bool is_first, const char *label,
                        report_line message, const glyph_image *before, const glyph_image *after,
                        FILE *file)
{
    fprintf(file, is_first ? "<section id=\"%s\">" : "<section>", term->word);
    fprintf(file, "<h2><small>%s</small>", label);
    put_escaped(message.text, file);
    fputs("</h2>\n", file);
    bool done = put_panels(r, (const glyph_image *const[]){before, after}, file);
    fputs("</section>\n", file);
    return done;
}

static double severity_of(const finding *found)
{
    if (found->verdict < VERDICT_DIFFERS)
        return -1;
    return found->verdict >= VERDICT_MISSING ? 1 : found->error / 255.0;
}

/* The glyphs and each kind of change are in order already, so this merges them. */
static bool put_sections(const report *r, FILE *file)
{
    size_t next[CHANGE_KINDS] = {0};
    bool has_shown[VERDICT_COUNT] = {0};
    for (int glyphs = 0;;) {
        const change *worst = NULL;
        for (int kind = 0; kind < CHANGE_KINDS; kind++) {
            const change_tally *t = &r->changes[kind];
            if (next[kind] < t->kept.count &&
                (!worst || t->kept.items[next[kind]].severity > worst->severity))
                worst = &t->kept.items[next[kind]];
        }
        const finding *f = report_is_telling(r, glyphs) ? &r->worst[glyphs] : NULL;
        if (f && (!worst || severity_of(f) >= worst->severity)) {
            if (!put_section(r, &verdict_terms[f->verdict], !has_shown[f->verdict],
                             f->verdict >= VERDICT_DIFFERS ? "shapes" : "passes",
                             finding_message(f), &f->other, &f->ours, file))
                return false;
            has_shown[f->verdict] = true;
            glyphs++;
        } else if (worst) {
            const report_term *term = &change_terms[worst->kind];
            if (!put_section(r, term, next[worst->kind]++ == 0, term->phrase, change_message(worst),
                             &worst->pictures[BEFORE], &worst->pictures[AFTER], file))
                return false;
        } else {
            return true;
        }
    }
}

static void put_row(size_t count, const char *what, const report_term *term, bool is_linked,
                    FILE *file)
{
    fprintf(file, "<tr><td>%zu</td><td>%s", count, what);
    if (is_linked)
        fprintf(file, "<a href=\"#%s\">%s</a>", term->word, term->phrase);
    else if (term)
        fputs(term->phrase, file);
    fputs("</td></tr>\n", file);
}

static void put_summary(const report *r, FILE *file)
{
    report_line outcome = report_outcome(r);
    fprintf(file, "<p class=\"outcome %s\">%s</p>\n<table>\n", report_passes(r) ? "pass" : "fail",
            outcome.text);
    bool is_cut = r->worst_count == MAX_KEPT;
    for (int kind = 0; kind < CHANGE_KINDS; kind++) {
        if (r->changes[kind].count > 0)
            put_row(r->changes[kind].count, "changed: ", &change_terms[kind], true, file);
        is_cut |= r->changes[kind].count > MAX_KEPT;
    }
    for (int v = VERDICT_COUNT - 1; v >= 0; v--) {
        bool has_section = false;
        for (int i = 0; report_is_telling(r, i); i++)
            has_section |= r->worst[i].verdict == (verdict)v;
        if (r->verdicts[v] > 0)
            put_row(r->verdicts[v], "renderings: ", &verdict_terms[v], has_section, file);
    }
    if (r->not_in_baseline > 0)
        put_row(r->not_in_baseline, "glyphs with nothing to check them against", NULL, false, file);
    if (r->has_layout)
        put_row(r->samples, "samples shaped in both", NULL, false, file);
    if (r->instances > 1)
        put_row(r->instances, "instances", NULL, false, file);
    fputs("</table>\n", file);
    for (size_t i = 0; i < r->notes.count; i++) {
        fputs("<p>", file);
        put_escaped(r->notes.items[i].text, file);
        fputs("</p>\n", file);
    }
    if (is_cut)
        fprintf(file, "<p>The worst %d of each kind are shown.</p>\n", MAX_KEPT);
}

static void put_toggle(const report *r, FILE *file)
{
    fprintf(file,
            "<p>A difference is red where \u201C%s\u201D is darker, and blue where \u201C%s\u201D "
            "is. A green line marks an advance or a metric. Choose a view below; the arrow keys "
            "then flip between views.</p>\n",
            panel_name(r, BEFORE), panel_name(r, AFTER));
    fputs("<input type=\"radio\" name=\"view\" id=\"all\" checked>\n", file);
    for (int panel = 0; panel < PANELS; panel++)
        fprintf(file, "<input type=\"radio\" name=\"view\" id=\"%s\">\n", panel_ids[panel]);
    fputs("<nav><label for=\"all\">Side by side</label>", file);
    for (int panel = 0; panel < PANELS; panel++)
        fprintf(file, "<label for=\"%s\">%s</label>", panel_ids[panel], panel_name(r, panel));
    fputs("</nav>\n", file);
}

bool report_print_html(const report *r, FILE *file, cli_error *error)
{
    report_line title = report_title(r);
    fprintf(file, "%s<title>", head);
    put_escaped(title.text, file);
    fputs("</title>\n<h1>", file);
    put_escaped(title.text, file);
    fputs("</h1>\n", file);
    put_summary(r, file);
    if (report_is_telling(r, 0) || report_changes(r) > 0)
        put_toggle(r, file);
    fputs("<main>\n", file);
    bool done = put_sections(r, file);
    fputs("</main>\n</html>\n", file);
    return done || cli_out_of_memory(error);
}
