/* CFF glyphs. The font matrix and `seac` accents, which stb passes over, are applied here. */
#include "font/stb/face.h"

#define STB_BUFFER(slice)                                                                          \
    {                                                                                              \
        .data = (unsigned char *)(slice).data, .size = (int)(slice).length                         \
    }

/* This uses three of stb's private names, since stbtt_GetGlyphShape would report no bad charstring
 * and would crash for lack of memory. The build checks its version. */
static burin_status draw_stb_charstring(const stbtt_fontinfo *info, uint32_t glyph,
                                        const burin_transform *transform, burin_outline *outline)
{
    stbtt__csctx counter = STBTT__CSCTX_INIT(1), writer = STBTT__CSCTX_INIT(0);
    if (!stbtt__run_charstring(info, (int)glyph, &counter))
        return BURIN_ERROR_GLYPH_DAMAGED;
    if (counter.num_vertices == 0)
        return BURIN_OK;
    size_t size = (size_t)counter.num_vertices * sizeof *writer.pvertices;
    writer.pvertices = memory_new(info->userdata, size);
    if (!writer.pvertices)
        return BURIN_ERROR_NO_MEMORY;
    stbtt__run_charstring(info, (int)glyph, &writer);
    burin_stb_draw_vertices(writer.pvertices, writer.num_vertices, transform, outline);
    memory_free(info->userdata, writer.pvertices, size);
    return BURIN_OK;
}

burin_status burin_stb_draw_cff(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    charstring_facts facts;
    burin_status status =
        burin_cff_decode(font, glyph, &(glyph_points){.outline = outline}, &facts);
    if (status != BURIN_OK)
        return status;
    if (facts.uses_arithmetic)
        return BURIN_ERROR_LOADER_GLYPH;
    const cff_group *group = burin_cff_group(&font->cff, glyph);
    stbtt_fontinfo info = {
        .userdata = (void *)&font->allocator,
        .charstrings = STB_BUFFER(font->cff.charstrings.whole),
        .gsubrs = STB_BUFFER(font->cff.subroutines.whole),
        .subrs = STB_BUFFER(group->subroutines.whole),
    };
    status = draw_stb_charstring(&info, glyph, &group->to_font_units, outline);
    if (status == BURIN_OK && facts.has_accent)
        status = draw_stb_charstring(&info, facts.base_glyph, &group->to_font_units, outline);
    if (status != BURIN_OK || !facts.has_accent)
        return status;
    burin_transform shift = {1, 0, 0, 1, facts.accent_offset.x, facts.accent_offset.y};
    burin_transform placed = burin_transform_then(&shift, &group->to_font_units);
    return draw_stb_charstring(&info, facts.accent_glyph, &placed, outline);
}
