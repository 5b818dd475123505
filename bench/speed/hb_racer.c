/* HarfBuzz's own rasterizer, from a glyph id. */
#include "common/check.h"
#include "from_file.h"

#ifdef HAVE_HB_RASTER
#include <hb-raster.h>

void race_hb_raster(void *user)
{
    const file_race *race = user;
    hb_face_t *face = hb_face_create_from_file_or_fail(race->font->path, 0);
    hb_raster_draw_t *draw = hb_raster_draw_create_or_fail();
    check(face && draw, "hb-raster", "it did not start");
    hb_font_t *font = hb_font_create(face);
    if (race->font->weight != 0)
        hb_font_set_variation(font, HB_TAG('w', 'g', 'h', 't'), (float)race->font->weight);
    float scale = (float)(race->size / hb_face_get_upem(face));
    for (size_t i = 0; i < race->set->count; i++) {
        burin_point offset = subpixel_offset(i);
        hb_raster_draw_set_transform(draw, scale, 0, 0, scale, (float)offset.x, (float)-offset.y);
        hb_raster_draw_glyph(draw, font, race->set->glyphs[i].id);
        hb_raster_image_t *image = hb_raster_draw_render(draw);
        check(image && hb_raster_image_get_buffer(image), "hb-raster", "it drew nothing");
        hb_raster_draw_recycle_image(draw, image);
    }
    hb_raster_draw_destroy(draw);
    hb_font_destroy(font);
    hb_face_destroy(face);
}
#endif
