/* CFF glyphs. stb's CFF reader stays within the buffer that it is given, so it is given the table
 * and no more. The font matrix and `seac` accents, which it passes over, are applied here. */
#include "font/stb/face.h"

enum {
    KEY_CHARSET = 15,
    KEY_CHARSTRINGS = 17,
    KEY_CHARSTRING_TYPE = 0x106,
    KEY_FONT_MATRIX = 0x107,
    KEY_FD_ARRAY = 0x124,
    KEY_FD_SELECT = 0x125,
    REAL_OPERAND = 30
};

static int dict_number(stbtt__buf dict, int key, stbtt_uint32 fallback)
{
    stbtt__dict_get_ints(&dict, key, 1, &fallback);
    return (int)fallback;
}

static stbtt__buf index_at(stbtt__buf cff, int offset)
{
    stbtt__buf_seek(&cff, offset);
    return stbtt__cff_get_index(&cff);
}

/* From the offset that the top dictionary has under `key` to the end of the table. */
static byte_slice data_at_key(const stb_font *state, int key)
{
    byte_slice cff = {state->info.cff.data, (size_t)state->info.cff.size};
    return slice_from(cff, (size_t)dict_number(state->top_dict, key, 0));
}

burin_status burin_stb_open_cff(const burin_font *font, stb_font *state)
{
    stbtt_fontinfo *info = &state->info;
    byte_slice table = burin_sfnt_table(font, "CFF ");
    info->cff = stbtt__new_buf(table.data, table.length);

    stbtt__buf cursor = info->cff;
    stbtt__buf_seek(&cursor, (int)read_u8(table, 2));
    stbtt__cff_get_index(&cursor); /* names */
    state->top_dict = stbtt__cff_index_get(stbtt__cff_get_index(&cursor), 0);
    stbtt__cff_get_index(&cursor); /* strings */
    info->gsubrs = stbtt__cff_get_index(&cursor);
    info->subrs = stbtt__get_subrs(info->cff, state->top_dict);
    info->charstrings = index_at(info->cff, dict_number(state->top_dict, KEY_CHARSTRINGS, -1U));
    info->fontdicts = index_at(info->cff, dict_number(state->top_dict, KEY_FD_ARRAY, -1U));

    if (dict_number(state->top_dict, KEY_CHARSTRING_TYPE, 2) != 2)
        return BURIN_ERROR_LOADER_FORMAT;
    bool whole = stbtt__cff_index_count(&info->charstrings) >= info->numGlyphs;
    return whole ? BURIN_OK : BURIN_ERROR_FONT_DAMAGED;
}

/* In a CID-keyed font each glyph has one of several dictionaries. Empty if it has none. */
static stbtt__buf glyph_dict(const stb_font *state, uint32_t glyph)
{
    byte_slice select = data_at_key(state, KEY_FD_SELECT);
    uint32_t index = read_u8(select, 1 + glyph);
    if (read_u8(select, 0) != 0)
        index = read_u8(slice_search(slice_from(select, 3), read_u16(select, 1), 3, 2, glyph), 2);
    stbtt__buf dicts = state->info.fontdicts;
    bool known = (int)index < stbtt__cff_index_count(&dicts);
    return known ? stbtt__cff_index_get(dicts, (int)index) : stbtt__new_buf(NULL, 0);
}

/* A real is decimal nibbles: digits, then a point, E, E-, one unused, a minus sign and the end. */
static double read_real(stbtt__buf *operands)
{
    double digits = 0, exponent = 0, exponent_sign = 0, sign = 1;
    int decimals = 0, byte = 0;
    bool past_point = false;
    for (int i = 0; i % 2 || operands->cursor < operands->size; i++) {
        byte = i % 2 ? byte : stbtt__buf_get8(operands);
        int nibble = i % 2 ? byte & 0xF : byte >> 4;
        if (nibble == 0xF)
            break;
        if (nibble <= 9 && exponent_sign != 0) {
            exponent = 10 * exponent + nibble;
        } else if (nibble <= 9) {
            digits = 10 * digits + nibble;
            decimals += past_point;
        } else if (nibble == 0xA) {
            past_point = true;
        } else if (nibble == 0xE) {
            sign = -1;
        } else {
            exponent_sign = nibble == 0xB ? 1 : -1;
        }
    }
    return sign * digits * pow(10, exponent_sign * exponent - decimals);
}

static double read_operand(stbtt__buf *operands)
{
    if (stbtt__buf_peek8(operands) != REAL_OPERAND)
        return (int16_t)stbtt__cff_int(operands);
    stbtt__buf_skip(operands, 1);
    return read_real(operands);
}

/* Leaves `matrix` alone if the dictionary has none. */
static bool read_matrix(stbtt__buf dict, burin_transform *matrix)
{
    stbtt__buf operands = stbtt__dict_get(&dict, KEY_FONT_MATRIX);
    if (operands.size == 0)
        return false;
    double *fields[] = {&matrix->xx, &matrix->yx, &matrix->xy,
                        &matrix->yy, &matrix->dx, &matrix->dy};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        *fields[i] = read_operand(&operands);
    return true;
}

/* Font matrices lead to ems. Where the top dictionary alone has one, FreeType keeps its shape but
 * trusts the `head` table for the scale, and so does this. */
static burin_transform to_font_units(const burin_font *font, stbtt__buf own_dict)
{
    const stb_font *state = font->state;
    burin_transform top = BURIN_TRANSFORM_IDENTITY, own = BURIN_TRANSFORM_IDENTITY;
    read_matrix(state->top_dict, &top);
    double scale = read_matrix(own_dict, &own) ? font->info.units_per_em
                                               : 1 / fabs(top.yy != 0 ? top.yy : top.yx);
    burin_transform to_ems = burin_transform_then(&own, &top);
    return burin_transform_then(&to_ems, &(burin_transform){.xx = scale, .yy = scale});
}

/* The standard strings from 1 name the codes of the standard encoding, in order. 0 if none. */
static uint32_t standard_string(int code)
{
    static const unsigned char runs[][2] = {
        {32, 126},  {161, 175}, {177, 180}, {182, 189}, {191, 191}, {193, 200}, {202, 203},
        {205, 208}, {225, 225}, {227, 227}, {232, 235}, {241, 241}, {245, 245}, {248, 251},
    };
    int string = 1;
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        if (code >= runs[i][0] && code <= runs[i][1])
            return (uint32_t)(string + code - runs[i][0]);
        string += runs[i][1] - runs[i][0] + 1;
    }
    return 0;
}

/* A charset lists the names of glyphs from 1 as runs, and its format is the width of a run's
 * length. With no charset, a glyph has the string of its own number. 0 if no glyph has the code. */
static uint32_t glyph_of_code(const burin_font *font, int code)
{
    const stb_font *state = font->state;
    uint32_t string = standard_string(code);
    if (dict_number(state->top_dict, KEY_CHARSET, 0) == 0)
        return string;
    byte_slice charset = data_at_key(state, KEY_CHARSET);
    size_t width = read_u8(charset, 0), at = 1;
    for (uint32_t glyph = 1; glyph < font->info.glyph_count && width <= 2; at += 2 + width) {
        uint32_t first = read_u16(charset, at), more = read_number(charset, at + 2, width);
        if (string >= first && string - first <= more)
            return glyph + string - first;
        glyph += more + 1;
    }
    return 0;
}

/* stbtt_GetGlyphShape would report neither a bad charstring nor a lack of memory. */
static burin_status draw_charstring(const stbtt_fontinfo *info, uint32_t glyph,
                                    const burin_transform *transform, stb_accent *accent,
                                    burin_outline *outline)
{
    burin_status status = burin_stb_check_charstring(info, (int)glyph, accent);
    if (status != BURIN_OK)
        return status;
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

static burin_status draw_accent_part(const burin_font *font, int code, burin_point offset,
                                     const burin_transform *transform, burin_outline *outline)
{
    const stb_font *state = font->state;
    uint32_t glyph = glyph_of_code(font, code);
    if (glyph == 0 || glyph >= font->info.glyph_count)
        return BURIN_ERROR_GLYPH_DAMAGED;
    burin_transform shift = {.xx = 1, .yy = 1, .dx = offset.x, .dy = offset.y};
    burin_transform placed = burin_transform_then(&shift, transform);
    stb_accent nested;
    burin_status status = draw_charstring(&state->info, glyph, &placed, &nested, outline);
    return status == BURIN_OK && nested.present ? BURIN_ERROR_GLYPH_DAMAGED : status;
}

burin_status burin_stb_draw_cff(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    const stb_font *state = font->state;
    stbtt_fontinfo info = state->info;
    stbtt__buf own_dict = stbtt__new_buf(NULL, 0);
    if (info.fontdicts.size > 0) {
        own_dict = glyph_dict(state, glyph);
        info.subrs = stbtt__get_subrs(info.cff, own_dict);
    }
    burin_transform transform = to_font_units(font, own_dict);
    stb_accent accent;
    burin_status status = draw_charstring(&info, glyph, &transform, &accent, outline);
    if (status != BURIN_OK || !accent.present)
        return status;
    status = draw_accent_part(font, accent.base_code, (burin_point){0, 0}, &transform, outline);
    if (status != BURIN_OK)
        return status;
    return draw_accent_part(font, accent.accent_code, accent.offset, &transform, outline);
}
