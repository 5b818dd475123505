/* Rendering the glyphs, which a cache then holds until the pages are drawn. */
#include "cli/atlas/atlas.h"

#include "base/geometry.h"
#include "cli/common/progress.h"

#define MAX_ATLAS_BYTES (1 << 30)

static bool check_status(const atlas_glyph *item, burin_status status, cli_error *error)
{
    if (status == BURIN_ERROR_CACHE_FULL)
        return cli_fail(
            error,
            "the atlas is above the limit of %d MiB; take fewer characters or a smaller "
            "size",
            MAX_ATLAS_BYTES >> 20);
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

/* The plain bounds come first, so that a glyph far too large is refused without being drawn. */
static bool render_glyph(font_atlas *atlas, atlas_glyph *item, cli_error *error)
{
    double scale = atlas_scale(atlas);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){.xx = scale, .yy = -scale};
    burin_box plain;
    burin_status status = burin_font_color_bounds(atlas->font, item->glyph, &options, &plain);
    if (!check_status(item, status, error) || !check_fit(atlas, item, plain, error))
        return false;
    status = burin_cache_lookup(atlas->cache, atlas->font, &atlas->style, item->glyph,
                                (burin_point){0, 0}, &item->cached);
    return check_status(item, status, error) && check_fit(atlas, item, item->cached.box, error);
}

bool atlas_render(font_atlas *atlas, cli_error *error)
{
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.budget = MAX_ATLAS_BYTES;
    bool done = cli_check(burin_cache_create(&options, &atlas->cache), "the atlas", error);
    for (size_t i = 0; done && i < atlas->glyphs.count; i++) {
        cli_progress("glyphs", i, atlas->glyphs.count);
        done = render_glyph(atlas, &atlas->glyphs.items[i], error);
    }
    cli_progress_clear();
    return done;
}
