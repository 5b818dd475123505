#include "color/race.h"
#include "common/check.h"

#ifdef HAS_HB_RASTER
#include <hb-raster.h>

typedef struct raster_state {
    hb_font_t *font;
    hb_raster_paint_t *paint;
} raster_state;

void run_hb_raster(void *user)
{
    color_race *race = user;
    raster_state *s = race->state;
    if (!s) {
        s = race->state = allocate(1, sizeof *s);
        s->font = hb_font_create(hb_face_create(hb_blob_create_from_file(race->path), 0));
        s->paint = hb_raster_paint_create_or_fail();
        check(s->paint != NULL, "hb-raster", "out of memory");
    }
    hb_font_set_scale(s->font, 64 * race->size, 64 * race->size);
    for (size_t i = 0; i < race->count; i++) {
        hb_glyph_extents_t extents;
        hb_raster_paint_set_scale_factor(s->paint, 64, 64);
        if (!hb_font_get_glyph_extents(s->font, race->glyphs[i], &extents) ||
            !hb_raster_paint_set_glyph_extents(s->paint, &extents))
            continue;
        hb_raster_paint_glyph(s->paint, s->font, race->glyphs[i]);
        hb_raster_image_t *image = hb_raster_paint_render(s->paint);
        check(image != NULL, "hb-raster", "no image");
        hb_raster_extents_t box;
        hb_raster_image_get_extents(image, &box);
        add_alpha(race, hb_raster_image_get_buffer(image), (size_t)box.stride / 4 * box.height);
        hb_raster_paint_recycle_image(s->paint, image);
    }
}
#endif
