/* Measuring the glyphs and then drawing them, each on all processors. */
#include "cli/atlas/atlas.h"

#include "cli/messages/progress.h"
#include "cli/support/geometry.h"
#include "cli/support/threads.h"

#include <stdatomic.h>

#define MAX_ATLAS_BYTES (1 << 30)

/* Is given a styler that holds the glyph. */
typedef burin_status glyph_step(const font_atlas *atlas, atlas_glyph *item,
                                const burin_styler *styler, burin_rasterizer *rasterizer);

typedef struct glyph_pass {
    font_atlas *atlas;
    glyph_step *step;
    const char *label;
    atomic_size_t next;
    atomic_bool has_failed;
} glyph_pass;

/* Glyphs are taken in order and each that is taken is done, so the first to fail is always known.
 */
static void *work_on_glyphs(void *user)
{
    glyph_pass *pass = user;
    const font_atlas *atlas = pass->atlas;
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_styler *styler = NULL;
    bool has_memory = rasterizer && burin_styler_create(NULL, &styler) == BURIN_OK;
    while (!pass->has_failed) {
        size_t index = pass->next++;
        if (index >= atlas->glyphs.count)
            break;
        cli_progress(pass->label, index, atlas->glyphs.count);
        atlas_glyph *item = &atlas->glyphs.items[index];
        const burin_font *font = atlas->fonts.items[item->font];
        /* As in a drawing, a fallback that lacks the palette takes its first. */
        burin_glyph_style style = atlas->style;
        if (item->font > 0 && style.palette >= burin_font_describe(font)->palette_count)
            style.palette = 0;
        item->status = has_memory ? burin_styler_load(styler, font, item->glyph, &style)
                                  : BURIN_ERROR_NO_MEMORY;
        if (item->status == BURIN_OK)
            item->status = pass->step(atlas, item, styler, rasterizer);
        if (item->status != BURIN_OK)
            pass->has_failed = true;
    }
    burin_styler_destroy(styler);
    burin_rasterizer_destroy(rasterizer);
    return NULL;
}

static bool for_all_glyphs(font_atlas *atlas, glyph_step *step, const char *label, cli_error *error)
{
    glyph_pass pass = {atlas, step, .label = label};
    cli_work_in_threads(work_on_glyphs, &pass, atlas->jobs, atlas->glyphs.count);
    cli_progress_clear();
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        if (item->status != BURIN_OK)
            return cli_fail(error, "U+%04X: %s", (unsigned)item->character,
                            burin_status_message(item->status));
    }
    return true;
}

static burin_status measure_glyph(const font_atlas *atlas, atlas_glyph *item,
                                  const burin_styler *styler, burin_rasterizer *rasterizer)
{
    (void)rasterizer;
    const burin_styled_glyph *styled = burin_styler_describe(styler);
    const burin_font *font = atlas->fonts.items[item->font];
    double units = 0;
    burin_status status =
        burin_font_hinted_advance(font, item->glyph, atlas->style.font_size,
                                  styled->fill ? atlas->style.hinting : BURIN_HINTING_NONE, &units);
    item->advance = units * atlas_scale(atlas, item->font);
    item->advance += item->advance > 0 ? atlas->extra_advance : 0;
    item->format = styled->format == BURIN_FORMAT_A1 ? BURIN_FORMAT_A8 : styled->format;
    return status == BURIN_OK ? burin_styler_bounds(styler, (burin_point){0, 0}, &item->bounds)
                              : status;
}

static burin_status draw_glyph(const font_atlas *atlas, atlas_glyph *item,
                               const burin_styler *styler, burin_rasterizer *rasterizer)
{
    (void)atlas;
    if (box_is_empty(item->bounds))
        return BURIN_OK;
    item->pixels = calloc((size_t)item->bounds.height,
                          (size_t)burin_format_stride(item->format, item->bounds.width));
    burin_bitmap bitmap = atlas_glyph_bitmap(item);
    burin_point origin = {-item->bounds.x, -item->bounds.y};
    return item->pixels ? burin_styler_render(styler, rasterizer, origin, &bitmap)
                        : BURIN_ERROR_NO_MEMORY;
}

static bool check_room(const font_atlas *atlas, cli_error *error)
{
    double bytes = 0;
    int side = 0;
    uint32_t largest = 0;
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        burin_box box = item->bounds;
        bytes += (double)box.width * box.height * (double)burin_format_stride(item->format, 1);
        if (max_int(box.width, box.height) > side) {
            side = max_int(box.width, box.height);
            largest = item->character;
        }
    }
    if (side > 0 && side > atlas->page_side - 2 * atlas->gutter)
        return cli_fail(
            error, "U+%04X: needs a page of at least %ld pixels; raise --page-size or lower --size",
            (unsigned)largest, side + 2L * atlas->gutter);
    return bytes <= MAX_ATLAS_BYTES ||
           cli_fail(
               error,
               "the atlas is above the limit of %d MiB; take fewer characters or a smaller size",
               MAX_ATLAS_BYTES >> 20);
}

bool atlas_measure(font_atlas *atlas, cli_error *error)
{
    return for_all_glyphs(atlas, measure_glyph, "measuring", error) && check_room(atlas, error);
}

bool atlas_render(font_atlas *atlas, cli_error *error)
{
    return for_all_glyphs(atlas, draw_glyph, "glyphs", error);
}
