/* The atlas as AngelCode BMFont text, which has whole pixels only and no way to escape a quote. */
#include "cli/atlas/atlas.h"
#include "cli/font/style.h"

#include <math.h>

#define ALL_CHANNELS 15

static void write_header(const font_atlas *atlas, long base, FILE *file)
{
    fputs("info face=\"", file);
    for (const char *letter = atlas_main_font(atlas)->family; *letter; letter++)
        fputc(*letter == '"' ? '\'' : *letter, file);
    const burin_glyph_style *style = &atlas->style;
    long padding = cli_is_field(style->format) ? lround(ceil(style->spread)) : 0;
    fprintf(file,
            "\" size=%ld bold=%d italic=%d charset=\"\" unicode=1 stretchH=100 smooth=%d aa=1 "
            "padding=%ld,%ld,%ld,%ld spacing=%d,%d outline=0\n",
            lround(style->font_size), cli_is_bold(atlas->fonts.items[0]) || style->embolden > 0,
            cli_is_italic(atlas->fonts.items[0]) || style->slant != 0,
            style->format != BURIN_FORMAT_A1, padding, padding, padding, padding, atlas->gutter,
            atlas->gutter);
    fprintf(file, "common lineHeight=%ld base=%ld scaleW=%d scaleH=%d pages=%d packed=0\n",
            lround(atlas->line_height), base, atlas->width, atlas->height, atlas->page_count);
    for (int page = 0; page < atlas->page_count; page++)
        fprintf(file, "page id=%d file=\"%s\"\n", page, atlas->page_files[page]);
}

static void write_glyphs(const font_atlas *atlas, long base, FILE *file)
{
    fprintf(file, "chars count=%zu\n", atlas->glyphs.count);
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        fprintf(file,
                "char id=%u x=%d y=%d width=%d height=%d xoffset=%d yoffset=%ld xadvance=%ld "
                "page=%d chnl=%d\n",
                (unsigned)item->character, item->box.x, item->box.y, item->box.width,
                item->box.height, item->bounds.x, base + item->bounds.y, lround(item->advance),
                item->page, ALL_CHANNELS);
    }
}

static void write_pairs(const font_atlas *atlas, FILE *file)
{
    size_t count = 0;
    for (size_t i = 0; i < atlas->pairs.count; i++)
        count += lround(atlas->pairs.items[i].amount) != 0;
    fprintf(file, "kernings count=%zu\n", count);
    for (size_t i = 0; i < atlas->pairs.count; i++) {
        const atlas_pair *pair = &atlas->pairs.items[i];
        if (lround(pair->amount) != 0)
            fprintf(file, "kerning first=%u second=%u amount=%ld\n", (unsigned)pair->first,
                    (unsigned)pair->second, lround(pair->amount));
    }
}

bool atlas_write_bmfont(const font_atlas *atlas, FILE *file, cli_error *error)
{
    if (strpbrk(atlas->page_files[0], "\"\r\n"))
        return cli_fail(error, "%s: BMFont cannot name a file that has a quote or a line break",
                        atlas->page_files[0]);
    long base = lround(atlas->ascender);
    write_header(atlas, base, file);
    write_glyphs(atlas, base, file);
    write_pairs(atlas, file);
    /* Engines that draw such fields look for this line. It is last, where others have stopped. */
    if (cli_is_multichannel(atlas->style.format))
        fprintf(file, "distanceField fieldType=msdf distanceRange=%g\n", 2 * atlas->style.spread);
    return true;
}
