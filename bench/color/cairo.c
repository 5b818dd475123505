/* cairo reads COLRv1 itself through FreeType, or lets HarfBuzz paint. It keeps the glyphs that it
 * has drawn, so each run takes a size that differs from all before by a hair. */
#include "color/race.h"
#include "common/check.h"

#ifdef HAS_CAIRO
#include <cairo-ft.h>
#include <hb-cairo.h>

static cairo_font_face_t *face_by_harfbuzz(const char *path)
{
    return hb_cairo_font_face_create_for_face(hb_face_create(hb_blob_create_from_file(path), 0));
}

static cairo_font_face_t *face_by_freetype(const char *path)
{
    FT_Library library;
    FT_Face face = NULL;
    check(!FT_Init_FreeType(&library) && !FT_New_Face(library, path, 0, &face), path, "no font");
    return cairo_ft_font_face_create_for_ft_face(face, FT_LOAD_NO_HINTING);
}

/* All glyphs land on one spot, which is cleared only while their alpha is being added up. */
static void run_cairo(color_race *race)
{
    static int runs;
    int side = 3 * race->size;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, side, side);
    cairo_t *context = cairo_create(surface);
    cairo_set_font_face(context, race->state);
    cairo_set_font_size(context, race->size + 1e-7 * ++runs);
    for (size_t i = 0; i < race->count; i++) {
        cairo_show_glyphs(context, &(cairo_glyph_t){race->glyphs[i], race->size, 2 * race->size},
                          1);
        if (race->alpha) {
            cairo_surface_flush(surface);
            add_alpha(race, cairo_image_surface_get_data(surface), (size_t)side * (size_t)side);
            cairo_set_operator(context, CAIRO_OPERATOR_CLEAR);
            cairo_paint(context);
            cairo_set_operator(context, CAIRO_OPERATOR_OVER);
        }
    }
    check(!cairo_status(context), "cairo", cairo_status_to_string(cairo_status(context)));
    cairo_destroy(context);
    cairo_surface_destroy(surface);
}

void run_cairo_with_harfbuzz(void *user)
{
    color_race *race = user;
    if (!race->state)
        race->state = face_by_harfbuzz(race->path);
    run_cairo(race);
}

void run_cairo_with_freetype(void *user)
{
    color_race *race = user;
    if (!race->state)
        race->state = face_by_freetype(race->path);
    run_cairo(race);
}
#endif
