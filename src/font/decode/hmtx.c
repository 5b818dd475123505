#include "font/decode/decode.h"

#include "font/sfnt.h"

burin_status burin_hmtx_open(burin_font *font)
{
    hmtx_tables *hmtx = &font->hmtx;
    byte_slice hvar = burin_sfnt_table(font, "HVAR");
    hmtx->metrics = burin_sfnt_table(font, "hmtx");
    hmtx->advance_count = read_u16(burin_sfnt_table(font, "hhea"), 34);
    if (hmtx->advance_count == 0 || !hmtx->metrics.data)
        return BURIN_ERROR_FONT_DAMAGED;
    hmtx->delta_map = slice_at_offset(hvar, read_u32(hvar, 8));
    return burin_store_open(font, slice_at_offset(hvar, read_u32(hvar, 4)), &hmtx->deltas);
}

burin_status burin_hmtx_advance(const burin_font *font, uint32_t glyph, double *advance)
{
    const hmtx_tables *hmtx = &font->hmtx;
    if (font->gvar.data.data && !hmtx->deltas.table.data)
        return burin_glyf_advance(font, glyph, advance);
    *advance = hmtx_advance(hmtx, glyph);
    if (font->is_varied)
        *advance += burin_store_delta(&hmtx->deltas, burin_store_map(hmtx->delta_map, glyph));
    return BURIN_OK;
}
