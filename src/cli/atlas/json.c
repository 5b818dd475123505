/* The atlas as JSON, in our layout and in msdf-atlas-gen's; docs/atlas.md has both. Fields may be
 * added to ours within a version. */
#include "cli/atlas/atlas.h"
#include "cli/font/style.h"
#include "cli/font/tag.h"

#include <jansson.h>

#define FORMAT_VERSION 1

static json_t *describe_axis(const font_atlas *atlas, size_t index)
{
    const burin_font_axis *axis = burin_font_axis_at(atlas->fonts.items[0], (int)index);
    return json_pack("{ss,sf}", "axis", cli_tag_name(axis->tag).text, "value", axis->value);
}

static json_t *describe_font(const font_atlas *atlas, size_t index)
{
    const burin_font *font = atlas->fonts.items[index];
    return json_pack("{ss,ss}", "family", burin_font_describe(font)->family, "style",
                     cli_style_name(font));
}

/* Takes `value`, and frees both if either is NULL. */
static json_t *with_member(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new(object, key, value) == 0)
        return object;
    json_decref(object);
    return NULL;
}

static json_t *describe_page(const font_atlas *atlas, size_t index)
{
    return json_pack("{ss,si,si,sb}", "file", atlas->page_files[index], "width", atlas->width,
                     "height", atlas->height, "color", (int)index >= atlas->mask_page_count);
}

static json_t *describe_glyph(const font_atlas *atlas, size_t index)
{
    const atlas_glyph *item = &atlas->glyphs.items[index];
    json_t *glyph =
        json_pack("{si,si,si,si,si,si,si,si,si,sf}", "character", (int)item->character, "glyph",
                  (int)item->glyph, "page", item->page, "x", item->box.x, "y", item->box.y, "width",
                  item->box.width, "height", item->box.height, "left", item->bounds.x, "top",
                  -item->bounds.y, "advance", item->advance);
    return atlas->fonts.count > 1 ? with_member(glyph, "font", json_integer(item->font)) : glyph;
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
    const burin_font_info *info = burin_font_describe(atlas->fonts.items[0]);
    double spread = cli_is_field(atlas->style.format) ? atlas->style.spread : 0;
    json_t *header = json_pack("{ss,si,ss,ss,sf,ss,sf,si,sf,sf,sf}", "format", "burin-atlas",
                               "version", FORMAT_VERSION, "family", info->family, "style",
                               cli_style_name(atlas->fonts.items[0]), "size",
                               atlas->style.font_size, "mode", atlas->mode, "spread", spread,
                               "gutter", atlas->gutter, "ascender", atlas->ascender, "descender",
                               atlas->descender, "line_height", atlas->line_height);
    if (!put(file, "{", header, JSON_EMBED) ||
        !put_list(file, "variations", atlas, (size_t)info->axis_count, describe_axis) ||
        (atlas->fonts.count > 1 &&
         !put_list(file, "fonts", atlas, (size_t)atlas->fonts.count, describe_font)))
        return cli_out_of_memory(error);
    if (!put_list(file, "pages", atlas, (size_t)atlas->page_count, describe_page))
        return cli_fail(error, "the output file's name is not UTF-8, which JSON needs");
    if (!put_list(file, "glyphs", atlas, atlas->glyphs.count, describe_glyph) ||
        !put_list(file, "kerning", atlas, atlas->pairs.count, describe_pair))
        return cli_out_of_memory(error);
    fputs("}\n", file);
    return true;
}

/* msdf-atlas-gen's layout has y up, in the page too, and measures the text in ems. */

/* `left` and `top` are the glyph's corner, and `unit` is in pixels. A field's bounds run through
 * the centres of its outermost pixels, so that nothing beyond them is sampled. */
static json_t *describe_bounds(const font_atlas *atlas, const atlas_glyph *item, double left,
                               double top, double unit)
{
    double inset = cli_is_field(atlas->style.format) ? 0.5 : 0;
    return json_pack("{sf,sf,sf,sf}", "left", (left + inset) / unit, "bottom",
                     (top - item->box.height + inset) / unit, "right",
                     (left + item->box.width - inset) / unit, "top", (top - inset) / unit);
}

static json_t *describe_msdf_glyph(const font_atlas *atlas, size_t index)
{
    const atlas_glyph *item = &atlas->glyphs.items[index];
    double em = atlas->style.font_size;
    json_t *glyph =
        json_pack("{si,sf}", "unicode", (int)item->character, "advance", item->advance / em);
    if (!item->pixels)
        return glyph;
    glyph = with_member(glyph, "planeBounds",
                        describe_bounds(atlas, item, item->bounds.x, -item->bounds.y, em));
    return with_member(glyph, "atlasBounds",
                       describe_bounds(atlas, item, item->box.x, atlas->height - item->box.y, 1));
}

static json_t *describe_msdf_pair(const font_atlas *atlas, size_t index)
{
    const atlas_pair *pair = &atlas->pairs.items[index];
    return json_pack("{si,si,sf}", "unicode1", (int)pair->first, "unicode2", (int)pair->second,
                     "advance", pair->amount / atlas->style.font_size);
}

static json_t *describe_msdf_page(const font_atlas *atlas)
{
    const burin_glyph_style *style = &atlas->style;
    bool is_field = cli_is_field(style->format);
    const char *type = is_field                           ? atlas->mode
                       : style->format == BURIN_FORMAT_A1 ? "hardmask"
                                                          : "softmask";
    json_t *page = json_pack("{ss,sf,si,si,ss}", "type", type, "size", style->font_size, "width",
                             atlas->width, "height", atlas->height, "yOrigin", "bottom");
    if (!is_field)
        return page;
    page = with_member(page, "distanceRange", json_real(2 * style->spread));
    return with_member(page, "distanceRangeMiddle", json_integer(0));
}

bool atlas_write_msdf_json(const font_atlas *atlas, FILE *file, cli_error *error)
{
    const burin_font_info *info = atlas_main_font(atlas);
    double em = atlas->style.font_size, thickness = info->underline_thickness / info->units_per_em;
    bool done =
        put(file, "{\"atlas\": ", describe_msdf_page(atlas), 0) &&
        put(file, ",\n \"metrics\": ",
            json_pack("{si,sf,sf,sf,sf,sf}", "emSize", 1, "lineHeight", atlas->line_height / em,
                      "ascender", atlas->ascender / em, "descender", atlas->descender / em,
                      "underlineY", info->underline_position / info->units_per_em - thickness / 2,
                      "underlineThickness", thickness),
            0) &&
        put_list(file, "glyphs", atlas, atlas->glyphs.count, describe_msdf_glyph) &&
        put_list(file, "kerning", atlas, atlas->pairs.count, describe_msdf_pair);
    fputs("}\n", file);
    return done || cli_out_of_memory(error);
}
