/* Rendering the glyphs into pages. */
#include "cli/atlas/atlas.h"

#include "base/geometry.h"
#include "cli/common/progress.h"

#define MAX_ATLAS_BYTES (1 << 30)

static bool glyph_failed(const atlas_glyph *item, burin_status status, cli_error *error)
{
    if (status == BURIN_ERROR_CACHE_FULL)
        return cli_fail(error,
                        "the atlas is above the limit of %d MB; take fewer characters or a smaller "
                        "size",
                        MAX_ATLAS_BYTES >> 20);
    return cli_fail(error, "U+%04X: %s", (unsigned)item->character, burin_status_message(status));
}

static int by_character(const void *first, const void *second)
{
    const atlas_glyph *a = first, *b = second;
    return (a->character > b->character) - (a->character < b->character);
}

static int tallest_first(const void *first, const void *second)
{
    const atlas_glyph *a = first, *b = second;
    int taller = b->place.box.height - a->place.box.height;
    return taller != 0 ? taller : by_character(first, second);
}

/* Pages are packed in shelves, which waste least when heights come in order. A stroke or a spread
 * adds the same to every glyph, so plain bounds give that order. */
static bool sort_by_height(glyph_atlas *atlas, cli_error *error)
{
    double scale = atlas_scale(atlas);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){.xx = scale, .yy = -scale};
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        atlas_glyph *item = &atlas->glyphs.items[i];
        burin_status status =
            burin_font_color_bounds(atlas->font, item->glyph, &options, &item->place.box);
        if (status != BURIN_OK)
            return glyph_failed(item, status, error);
    }
    qsort(atlas->glyphs.items, atlas->glyphs.count, sizeof(atlas_glyph), tallest_first);
    return true;
}

static bool place_glyph(glyph_atlas *atlas, atlas_glyph *item, cli_error *error)
{
    burin_status status = burin_cache_lookup(atlas->cache, atlas->font, &atlas->style, item->glyph,
                                             (burin_point){0, 0}, &item->place);
    if (status != BURIN_OK)
        return glyph_failed(item, status, error);
    burin_box box = item->place.box;
    int margins = 2 * atlas->packing.gutter;
    int side = max_int(box.width, box.height) + margins;
    if (side > atlas->packing.page_side)
        return cli_fail(error, "U+%04X: needs a page of %d pixels; raise --page-size",
                        (unsigned)item->character, side);
    atlas->page_count = max_int(atlas->page_count, item->place.page + 1);
    atlas->width = max_int(atlas->width, box.x + box.width + atlas->packing.gutter);
    atlas->height = max_int(atlas->height, box.y + box.height + atlas->packing.gutter);
    return true;
}

/* Older graphics hardware wants textures whose sides are powers of two. */
static int texture_side(int used, int most)
{
    int side = 1;
    while (side < used)
        side *= 2;
    return min_int(side, most);
}

bool atlas_pack(glyph_atlas *atlas, cli_error *error)
{
    atlas->packing.budget = MAX_ATLAS_BYTES;
    atlas->packing.subpixels_x = 1;
    bool done = cli_check(burin_cache_create(&atlas->packing, &atlas->cache), "the atlas", error) &&
                sort_by_height(atlas, error);
    for (size_t i = 0; done && i < atlas->glyphs.count; i++) {
        cli_progress("glyphs", i, atlas->glyphs.count);
        done = place_glyph(atlas, &atlas->glyphs.items[i], error);
    }
    cli_progress_clear();
    qsort(atlas->glyphs.items, atlas->glyphs.count, sizeof(atlas_glyph), by_character);
    atlas->page_count = max_int(atlas->page_count, 1);
    atlas->width = texture_side(atlas->width, atlas->packing.page_side);
    atlas->height = texture_side(atlas->height, atlas->packing.page_side);
    return done;
}
