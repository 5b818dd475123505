/* cairo asks for each glyph once at each size, and keeps the answer. Its font space has an em of 1,
 * with y down. */
#include "user_font.h"

#include <burin/render.h>

static const cairo_user_data_key_t font_key;

static const burin_font *font_of(cairo_scaled_font_t *scaled)
{
    return cairo_font_face_get_user_data(cairo_scaled_font_get_font_face(scaled), &font_key);
}

static cairo_status_t describe_font(cairo_scaled_font_t *scaled, cairo_t *cr,
                                    cairo_font_extents_t *extents)
{
    (void)cr;
    const burin_font_info *info = burin_font_describe(font_of(scaled));
    extents->ascent = info->ascender / info->units_per_em;
    extents->descent = -info->descender / info->units_per_em;
    extents->height = extents->ascent + extents->descent + info->line_gap / info->units_per_em;
    return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t find_glyph(cairo_scaled_font_t *scaled, unsigned long character,
                                 unsigned long *glyph)
{
    *glyph = burin_font_find_glyph(font_of(scaled), (uint32_t)character);
    return CAIRO_STATUS_SUCCESS;
}

/* Draws on the device's own pixels, so that cairo has nothing to resample. */
static burin_status paint_mask(cairo_t *cr, burin_rasterizer *rasterizer,
                               const burin_outline *outline, double units_per_em)
{
    cairo_matrix_t m;
    cairo_get_matrix(cr, &m);
    cairo_matrix_scale(&m, 1 / units_per_em, -1 / units_per_em);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){m.xx, m.xy, m.yx, m.yy, m.x0, m.y0};
    burin_box box;
    burin_status status = burin_render_bounds(outline, &options, BURIN_FORMAT_A8, &box);
    if (status != BURIN_OK || box.width == 0 || box.height == 0)
        return status;
    options.transform.dx -= box.x;
    options.transform.dy -= box.y;

    /* A surface that could not be made has no pixels, which burin_render refuses. */
    cairo_surface_t *mask = cairo_image_surface_create(CAIRO_FORMAT_A8, box.width, box.height);
    burin_bitmap bitmap = {cairo_image_surface_get_data(mask), box.width, box.height,
                           cairo_image_surface_get_stride(mask), BURIN_FORMAT_A8};
    status = burin_render(rasterizer, outline, &options, &bitmap);
    cairo_surface_mark_dirty(mask);
    cairo_identity_matrix(cr);
    cairo_mask_surface(cr, mask, box.x, box.y);
    cairo_surface_destroy(mask);
    return status;
}

/* cairo may turn or shear a glyph, which takes the outline rather than burin_font_render_glyph. */
static cairo_status_t draw_glyph(cairo_scaled_font_t *scaled, unsigned long glyph, cairo_t *cr,
                                 cairo_text_extents_t *extents)
{
    const burin_font *font = font_of(scaled);
    double units_per_em = burin_font_describe(font)->units_per_em, advance = 0;
    burin_outline *outline = burin_outline_create();
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_status status = outline && rasterizer ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_OK)
        status = burin_font_advance(font, (uint32_t)glyph, &advance);
    if (status == BURIN_OK)
        status = burin_font_load_outline(font, (uint32_t)glyph, outline);
    if (status == BURIN_OK)
        status = paint_mask(cr, rasterizer, outline, units_per_em);
    extents->x_advance = advance / units_per_em;
    burin_rasterizer_destroy(rasterizer);
    burin_outline_destroy(outline);
    return status == BURIN_OK ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_USER_FONT_ERROR;
}

static void close_font(void *font)
{
    burin_font_close(font);
}

cairo_font_face_t *user_font_create(burin_font *font)
{
    cairo_font_face_t *face = cairo_user_font_face_create();
    if (cairo_font_face_set_user_data(face, &font_key, font, close_font) != CAIRO_STATUS_SUCCESS) {
        burin_font_close(font);
        cairo_font_face_destroy(face);
        return NULL;
    }
    cairo_user_font_face_set_init_func(face, describe_font);
    cairo_user_font_face_set_unicode_to_glyph_func(face, find_glyph);
    cairo_user_font_face_set_render_glyph_func(face, draw_glyph);
    return face;
}
