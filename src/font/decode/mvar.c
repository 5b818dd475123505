/* `MVAR`: how the metrics of the whole font vary. */
#include "font/decode/decode.h"

#include "font/sfnt.h"

/* A record is a tag and an item. */
static double metric_delta(byte_slice mvar, const variation_store *store, const char *name)
{
    uint32_t tag = BURIN_TAG(name[0], name[1], name[2], name[3]);
    byte_slice record =
        slice_search(slice_from(mvar, 12), read_u16(mvar, 8), read_u16(mvar, 6), 4, tag);
    return read_u32(record, 0) == tag ? burin_store_delta(store, read_u32(record, 4)) : 0;
}

burin_status burin_mvar_apply(burin_font *font)
{
    byte_slice mvar = burin_sfnt_table(font, "MVAR");
    variation_store store;
    burin_status status = burin_store_open(font, slice_at_offset(mvar, read_u16(mvar, 10)), &store);
    if (status != BURIN_OK || read_u16(mvar, 6) < 8)
        return status;
    burin_font_info *info = &font->info;
    info->ascender += metric_delta(mvar, &store, "hasc");
    info->descender += metric_delta(mvar, &store, "hdsc");
    info->line_gap += metric_delta(mvar, &store, "hlgp");
    info->cap_height += metric_delta(mvar, &store, "cpht");
    info->x_height += metric_delta(mvar, &store, "xhgt");
    info->underline_position += metric_delta(mvar, &store, "undo");
    info->underline_thickness += metric_delta(mvar, &store, "unds");
    return BURIN_OK;
}
