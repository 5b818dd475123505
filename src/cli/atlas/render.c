/* Rendering the glyphs, which a cache then holds until the pages are drawn. */
#include "cli/atlas/atlas.h"

#include "base/geometry.h"
#include "cli/common/progress.h"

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

static bool check_fit(const font_atlas *atlas, const atlas_glyph *item, burin_box box,
                      cli_error *error)
{
    int side = max_int(box.width, box.height) + 2 * atlas->gutter;
    return box_is_empty(box) || side <= atlas->page_side ||
           cli_fail(error,
                    "U+%04X: needs a page of at least %d pixels; raise --page-size or lower --size",
                    (unsigned)item->character, side);
}

/* Adds the glyph's bytes, judging by its bounds alone. */
static bool measure_glyph(const font_atlas *atlas, const atlas_glyph *item, double *bytes,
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
    *bytes += (double)box.width * box.height * (double)burin_format_stride(format, 1);
    return check_fit(atlas, item, box, error) && (*bytes <= MAX_ATLAS_BYTES || refuse_total(error));
}

static bool render_glyph(font_atlas *atlas, atlas_glyph *item, cli_error *error)
{
    burin_status status = burin_cache_lookup(atlas->cache, atlas->font, &atlas->style, item->glyph,
                                             (burin_point){0, 0}, &item->cached);
    return check_status(item, status, error) && check_fit(atlas, item, item->cached.box, error);
}

/* All are measured first, so that too large a request is refused before anything is drawn. */
bool atlas_render(font_atlas *atlas, cli_error *error)
{
    double bytes = 0;
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        if (!measure_glyph(atlas, &atlas->glyphs.items[i], &bytes, error))
            return false;
    }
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
