#include "font/decode/decode.h"

burin_status burin_decode_variations(burin_font *font)
{
    burin_status status = burin_fvar_open(font);
    if (status == BURIN_OK && font->info.axis_count > 0)
        status = burin_avar_normalize(font);
    return status == BURIN_OK && font->is_varied ? burin_mvar_apply(font) : status;
}

burin_status burin_decode_open(burin_font *font)
{
    burin_status status = font->glyf.loca.data ? burin_glyf_open(font) : burin_cff_open(font);
    return status == BURIN_OK ? burin_hmtx_open(font) : status;
}

static burin_status decode_outline(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    glyph_points points = {.outline = outline};
    float origin;
    charstring_facts facts;
    burin_status status = font->glyf.loca.data ? burin_glyf_decode(font, glyph, &points, &origin)
                                               : burin_cff_decode(font, glyph, &points, &facts);
    return points_finish(&points, status);
}

const font_loader burin_builtin_loader = {
    .id = BURIN_LOADER_BUILTIN,
    .find_glyph = burin_cmap_find,
    .advance = burin_hmtx_advance,
    .kerning = burin_kern_pair,
    .draw = decode_outline,
};
