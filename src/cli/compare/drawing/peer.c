#include "cli/compare/drawing/peer.h"

#include FT_LCD_FILTER_H
#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H

#include "cli/support/geometry.h"

#include <stdlib.h>
#include <string.h>

static burin_status status_of(FT_Error error, burin_status otherwise)
{
    if (error == FT_Err_Ok)
        return BURIN_OK;
    return error == FT_Err_Out_Of_Memory ? BURIN_ERROR_NO_MEMORY : otherwise;
}

static FT_Error copy_variation(FT_Face face, const burin_font *font)
{
    int count = burin_font_describe(font)->axis_count;
    if (count == 0)
        return FT_Err_Ok;
    FT_Fixed *values = calloc((size_t)count, sizeof *values);
    if (!values)
        return FT_Err_Out_Of_Memory;
    for (int i = 0; i < count; i++)
        values[i] = lround(burin_font_axis_at(font, i)->value * 65536);
    FT_Error error = FT_Set_Var_Design_Coordinates(face, (FT_UInt)count, values);
    free(values);
    return error;
}

burin_status peer_open(freetype_peer *peer, const burin_font *font)
{
    *peer = (freetype_peer){0};
    const unsigned char *bytes;
    size_t length;
    int face_index;
    burin_font_bytes(font, &bytes, &length, &face_index);
    FT_Error error = FT_Init_FreeType(&peer->library);
    if (!error)
        error = FT_New_Memory_Face(peer->library, bytes, (FT_Long)length, face_index, &peer->face);
    /* A FreeType built without filters refuses this, and has its own way with subpixels. */
    if (!error)
        FT_Library_SetLcdFilter(peer->library, FT_LCD_FILTER_DEFAULT);
    if (!error)
        error = copy_variation(peer->face, font);
    return status_of(error, BURIN_ERROR_FONT_DAMAGED);
}

void peer_close(freetype_peer *peer)
{
    FT_Done_FreeType(peer->library);
}

burin_status peer_load(freetype_peer *peer, uint32_t glyph, double size, burin_point offset)
{
    static const FT_Int32 targets[] = {
        [BURIN_HINTING_NONE] = FT_LOAD_NO_HINTING,
        [BURIN_HINTING_LIGHT] = FT_LOAD_TARGET_LIGHT,
        [BURIN_HINTING_FULL] = FT_LOAD_TARGET_NORMAL,
        [BURIN_HINTING_MONO] = FT_LOAD_TARGET_MONO,
    };
    if (!FT_IS_SCALABLE(peer->face))
        return BURIN_ERROR_NO_OUTLINE;
    FT_Error error = FT_Set_Char_Size(peer->face, 0, lround(size * 64), 72, 72);
    if (!error)
        error = FT_Load_Glyph(peer->face, glyph, targets[peer->hinting] | FT_LOAD_NO_BITMAP);
    if (!error)
        FT_Outline_Translate(&peer->face->glyph->outline, lround(offset.x * 64),
                             lround(-offset.y * 64));
    return status_of(error, BURIN_ERROR_GLYPH_DAMAGED);
}

burin_status peer_load_enlarged(freetype_peer *peer, uint32_t glyph, double size,
                                burin_point offset, int enlargement)
{
    if (peer->hinting == BURIN_HINTING_NONE)
        return peer_load(peer, glyph, size * enlargement,
                         (burin_point){offset.x * enlargement, offset.y * enlargement});
    burin_status status = peer_load(peer, glyph, size, offset);
    FT_Matrix scale = {.xx = 0x10000L * enlargement, .yy = 0x10000L * enlargement};
    if (status == BURIN_OK)
        FT_Outline_Transform(&peer->face->glyph->outline, &scale);
    return status;
}

/* Some columns of an image, and the coverage that has fallen into each of their pixels. */
typedef struct strip {
    burin_box box;
    int enlargement;
    uint32_t *sums;
} strip;

static void add_spans(int y, int count, const FT_Span *spans, void *user)
{
    const strip *s = user;
    uint32_t *row = s->sums + (s->box.height - 1 - y / s->enlargement) * s->box.width;
    for (const FT_Span *span = spans; span < spans + count; span++) {
        int x = span->x, end = x + span->len;
        for (int column = x / s->enlargement; x < end; column++) {
            int stop = min_int(end, (column + 1) * s->enlargement);
            row[column] += (uint32_t)(stop - x) * span->coverage;
            x = stop;
        }
    }
}

static FT_Error sum_strip(freetype_peer *peer, strip *s)
{
    FT_Outline *outline = &peer->face->glyph->outline;
    FT_Pos pixel = 64L * s->enlargement;
    FT_Pos left = s->box.x * pixel, bottom = -(s->box.y + s->box.height) * pixel;
    FT_Raster_Params params = {
        .flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP,
        .gray_spans = add_spans,
        .user = s,
        .clip_box = {0, 0, s->box.width * s->enlargement, s->box.height * s->enlargement},
    };
    memset(s->sums, 0, sizeof *s->sums * (size_t)(s->box.width * s->box.height));
    FT_Outline_Translate(outline, -left, -bottom);
    FT_Error error = FT_Outline_Render(peer->library, outline, &params);
    FT_Outline_Translate(outline, left, bottom);
    return error;
}

static void average_strip(const strip *s, glyph_image *image)
{
    uint32_t samples = (uint32_t)(s->enlargement * s->enlargement);
    for (int y = 0; y < s->box.height; y++) {
        unsigned char *row = image->pixels + y * image->box.width + (s->box.x - image->box.x);
        for (int x = 0; x < s->box.width; x++)
            row[x] = (unsigned char)((s->sums[y * s->box.width + x] + samples / 2) / samples);
    }
}

/* A span's x has 16 bits, and FreeType gives up on a row where edges touch more than some hundreds
 * of pixels. So the image is drawn in strips, which narrow until it succeeds. */
static FT_Error draw_in_strips(freetype_peer *peer, int enlargement, glyph_image *image)
{
    strip s = {image->box, enlargement, NULL};
    s.box.width = min_int(s.box.width, INT16_MAX / enlargement);
    s.sums = malloc(sizeof *s.sums * (size_t)(s.box.width * s.box.height));
    FT_Error error = s.sums ? FT_Err_Ok : FT_Err_Out_Of_Memory;
    int end = image->box.x + image->box.width;
    while (!error && s.box.x < end) {
        s.box.width = min_int(s.box.width, end - s.box.x);
        while ((error = sum_strip(peer, &s)) != FT_Err_Ok && s.box.width > 1)
            s.box.width = (s.box.width + 1) / 2;
        average_strip(&s, image);
        s.box.x += s.box.width;
    }
    free(s.sums);
    return error;
}

burin_status peer_average(freetype_peer *peer, int side, glyph_image *image)
{
    FT_BBox hull;
    FT_Outline_Get_CBox(&peer->face->glyph->outline, &hull);
    double pixel = 64.0 * side;
    int x = (int)floor((double)hull.xMin / pixel), y = (int)floor((double)-hull.yMax / pixel);
    int right = (int)ceil((double)hull.xMax / pixel), end = (int)ceil((double)-hull.yMin / pixel);
    burin_status status =
        glyph_image_reset(image, (burin_box){x, y, right - x, end - y}, CHANNELS_GRAY);
    if (status != BURIN_OK || !image->pixels)
        return status;
    return status_of(draw_in_strips(peer, side, image), BURIN_ERROR_LIMIT_BITMAP_SIDE);
}

burin_status peer_draw(freetype_peer *peer, uint32_t glyph, double size, burin_point offset,
                       int enlargement, glyph_image *image)
{
    burin_status status = peer_load_enlarged(peer, glyph, size, offset, enlargement);
    return status ? status : peer_average(peer, enlargement, image);
}

burin_status peer_render(freetype_peer *peer, burin_format format, glyph_image *image)
{
    FT_GlyphSlot slot = peer->face->glyph;
    bool is_mono = format == BURIN_FORMAT_A1;
    FT_Error error = FT_Render_Glyph(slot, is_mono ? FT_RENDER_MODE_MONO : FT_RENDER_MODE_LCD);
    if (error)
        return status_of(error, BURIN_ERROR_LIMIT_BITMAP_SIDE);
    const FT_Bitmap *drawn = &slot->bitmap;
    int channels = is_mono ? CHANNELS_GRAY : CHANNELS_LCD;
    burin_box box = {slot->bitmap_left, -slot->bitmap_top, (int)drawn->width / channels,
                     (int)drawn->rows};
    burin_status status = glyph_image_reset(image, box, channels);
    if (is_mono)
        glyph_image_unpack_bits(image, drawn->buffer, drawn->pitch);
    for (int y = 0; !is_mono && y < image->box.height; y++)
        memcpy(image->pixels + y * box.width * channels, drawn->buffer + y * drawn->pitch,
               drawn->width);
    return status;
}
