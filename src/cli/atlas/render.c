/* Rendering the glyphs, which a cache then holds until the pages are drawn. */
#include "cli/atlas/atlas.h"

#include "cli/messages/progress.h"
#include "cli/support/geometry.h"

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
static bool measure_glyph(const font_atlas *atlas, burin_styler *styler, const atlas_glyph *item,
                          demand *total, cli_error *error)
{
    burin_box box;
    burin_status status = burin_styler_load(styler, atlas->font, item->glyph, &atlas->style);
    if (status == BURIN_OK)
        status = burin_styler_bounds(styler, (burin_point){0, 0}, &box);
    if (status != BURIN_OK)
        return check_status(item, status, error);
    burin_format format = burin_styler_describe(styler)->format;
    total->bytes += (double)box.width * box.height * (double)burin_format_stride(format, 1);
    if (side_for(atlas, box) > total->side)
        *total = (demand){total->bytes, item, side_for(atlas, box)};
    return true;
}

static bool render_glyph(font_atlas *atlas, atlas_glyph *item, cli_error *error)
{
    burin_status status = burin_cache_lookup(atlas->cache, atlas->font, &atlas->style, item->glyph,
                                             (burin_point){0, 0}, &item->cached);
    return check_status(item, status, error);
}

/* All are measured first, so that too large a request is refused before anything is drawn. */
bool atlas_render(font_atlas *atlas, cli_error *error)
{
    demand total = {.largest = atlas->glyphs.items};
    burin_styler *styler;
    bool done = cli_check(burin_styler_create(NULL, &styler), "the atlas", error);
    for (size_t i = 0; done && i < atlas->glyphs.count; i++)
        done = measure_glyph(atlas, styler, &atlas->glyphs.items[i], &total, error);
    burin_styler_destroy(styler);
    if (!done || !check_fit(atlas, total.largest, total.side, error))
        return false;
    if (total.bytes > MAX_ATLAS_BYTES)
        return refuse_total(error);
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.budget = (size_t)MAX_ATLAS_BYTES * 3; /* with room for the gaps in its pages */
    done = cli_check(burin_cache_create(&options, &atlas->cache), "the atlas", error);
    for (size_t i = 0; done && i < atlas->glyphs.count; i++) {
        cli_progress("glyphs", i, atlas->glyphs.count);
        done = render_glyph(atlas, &atlas->glyphs.items[i], error);
    }
    cli_progress_clear();
    return done;
}
