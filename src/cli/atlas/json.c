/* The atlas as JSON; docs/atlas.md has the format. Fields may be added within a version. */
#include "cli/atlas/atlas.h"
#include "cli/font/style.h"
#include "cli/font/tag.h"

#include <jansson.h>

#define FORMAT_VERSION 1

static json_t *describe_axis(const font_atlas *atlas, size_t index)
{
    const burin_font_axis *axis = burin_font_axis_at(atlas->font, (int)index);
    return json_pack("{ss,sf}", "axis", cli_tag_name(axis->tag).text, "value", axis->value);
}

static json_t *describe_page(const font_atlas *atlas, size_t index)
{
    return json_pack("{ss,si,si,sb}", "file", atlas->page_files[index], "width", atlas->width,
                     "height", atlas->height, "color", (int)index >= atlas->mask_page_count);
}

static json_t *describe_glyph(const font_atlas *atlas, size_t index)
{
    const atlas_glyph *item = &atlas->glyphs.items[index];
    return json_pack("{si,si,si,si,si,si,si,si,si,sf}", "character", (int)item->character, "glyph",
                     (int)item->glyph, "page", item->page, "x", item->box.x, "y", item->box.y,
                     "width", item->box.width, "height", item->box.height, "left", item->cached.x,
                     "top", -item->cached.y, "advance", item->cached.advance);
}

static json_t *describe_pair(const font_atlas *atlas, size_t index)
{
    const atlas_pair *pair = &atlas->pairs.items[index];
    return json_pack("{si,si,sf}", "first", (int)pair->first, "second", (int)pair->second, "amount",
                     pair->amount);
}

/* Frees `value`. False only if it is NULL, since committing the file notices a failed write. */
static bool put(FILE *file, const char *before, json_t *value, size_t flags)
{
    fputs(before, file);
    if (value)
        json_dumpf(value, file, flags | JSON_REAL_PRECISION(9));
    json_decref(value);
    return value != NULL;
}

/* An item a line, and one in memory at a time: a large font has hundreds of thousands of pairs. */
static bool put_list(FILE *file, const char *name, const font_atlas *atlas, size_t count,
                     json_t *(*describe)(const font_atlas *atlas, size_t index))
{
    fprintf(file, ",\n \"%s\": [", name);
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = put(file, i > 0 ? ",\n  " : "\n  ", describe(atlas, i), 0);
    fputs("]", file);
    return done;
}

bool atlas_write_json(const font_atlas *atlas, FILE *file, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(atlas->font);
    double scale = atlas_scale(atlas);
    double spread = atlas->style.format == BURIN_FORMAT_SDF ? atlas->style.spread : 0;
    json_t *header =
        json_pack("{ss,si,ss,ss,sf,ss,sf,si,sf,sf,sf}", "format", "burin-atlas", "version",
                  FORMAT_VERSION, "family", info->family, "style", cli_style_name(atlas->font),
                  "size", atlas->style.font_size, "mode", atlas->mode, "spread", spread, "gutter",
                  atlas->gutter, "ascender", info->ascender * scale, "descender",
                  info->descender * scale, "line_height", atlas_line_height(atlas));
    if (!put(file, "{", header, JSON_EMBED) ||
        !put_list(file, "variations", atlas, (size_t)info->axis_count, describe_axis))
        return cli_out_of_memory(error);
    if (!put_list(file, "pages", atlas, (size_t)atlas->page_count, describe_page))
        return cli_fail(error, "the output file's name is not UTF-8, which JSON needs");
    if (!put_list(file, "glyphs", atlas, atlas->glyphs.count, describe_glyph) ||
        !put_list(file, "kerning", atlas, atlas->pairs.count, describe_pair))
        return cli_out_of_memory(error);
    fputs("}\n", file);
    return true;
}
