/* Rendering the glyphs, which a cache then holds until the pages are drawn. */
#include "cli/atlas/atlas.h"

#include "base/geometry.h"
#include "cli/messages/progress.h"

#define MAX_ATLAS_BYTES (1 << 30)

static bool refuse_total(cli_error *error)
{
    return cli_fail(
        error, "the atlas is above the limit of %d MiB; take fewer characters or a smaller size",
        MAX_ATLAS_BYTES >> 20);
}

static bool check_status(const atlas_glyph *item, burin_status status, cli_error *error)
{
    if (status == BURIN_ERROR_CACHE_FULL)
        return refuse_total(error);
    return status == BURIN_OK ||
           cli_fail(error, "U+%04X: %s", (unsigned)item->character, burin_status_message(status));
}

/* Of the smallest page that holds the box. */
static int side_for(const font_atlas *atlas, burin_box box)
{
    return box_is_empty(box) ? 0 : max_int(box.width, box.height) + 2 * atlas->gutter;
}

static bool check_fit(const font_atlas *atlas, const atlas_glyph *item, int side, cli_error *error)
{
    return side <= atlas->page_side ||
           cli_fail(error,
                    "U+%04X: needs a page of at least %d pixels; raise --page-size or lower --size",
                    (unsigned)item->character, side);
}

typedef struct demand {
    double bytes;
    const atlas_glyph *largest;
    int side; /* of the page that it needs */
} demand;

/* Adds what the glyph needs, judging by its bounds alone. */
static bool measure_glyph(const font_atlas *atlas, const atlas_glyph *item, demand *total,
                          cli_error *error)
{
    const burin_glyph_style *style = &atlas->style;
    double scale = atlas_scale(atlas);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){.xx = scale, .xy = style->slant * scale, .yy = -scale};
    burin_box box;
    burin_status status = burin_font_color_bounds(atlas->font, item->glyph, &options, &box);
    if (status != BURIN_OK || box_is_empty(box))
        return check_status(item, status, error);

    burin_glyph_kind kind = burin_font_glyph_kind(atlas->font, item->glyph);
    burin_format format = style->color_format;
    if (format == BURIN_FORMAT_A8 || (kind != BURIN_GLYPH_LAYERS && kind != BURIN_GLYPH_PICTURE)) {
        format = style->format;
        double spread = format == BURIN_FORMAT_SDF ? style->spread : 0;
        int growth = (int)(style->stroke + 2 * (style->embolden + spread));
        box.width = max_int(box.width + growth, 0);
        box.height = max_int(box.height + growth, 0);
    }
    total->bytes += (double)box.width * box.height * (double)burin_format_stride(format, 1);
    if (side_for(atlas, box) > total->side)
        *total = (demand){total->bytes, item, side_for(atlas, box)};
    return true;
}

static bool render_glyph(font_atlas *atlas, atlas_glyph *item, cli_error *error)
{
    burin_status status = burin_cache_lookup(atlas->cache, atlas->font, &atlas->style, item->glyph,
                                             (burin_point){0, 0}, &item->cached);
    return check_status(item, status, error) &&
           check_fit(atlas, item, side_for(atlas, item->cached.box), error);
}

/* All are measured first, so that too large a request is refused before anything is drawn. */
bool atlas_render(font_atlas *atlas, cli_error *error)
{
    demand total = {.largest = atlas->glyphs.items};
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        if (!measure_glyph(atlas, &atlas->glyphs.items[i], &total, error))
            return false;
    }
    if (!check_fit(atlas, total.largest, total.side, error))
        return false;
    if (total.bytes > MAX_ATLAS_BYTES)
        return refuse_total(error);
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.budget = (size_t)MAX_ATLAS_BYTES * 3; /* with room for the gaps in its pages */
    bool done = cli_check(burin_cache_create(&options, &atlas->cache), "the atlas", error);
    for (size_t i = 0; done && i < atlas->glyphs.count; i++) {
        cli_progress("glyphs", i, atlas->glyphs.count);
        done = render_glyph(atlas, &atlas->glyphs.items[i], error);
    }
    cli_progress_clear();
    return done;
}
