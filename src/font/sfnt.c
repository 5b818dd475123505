#include "font/sfnt.h"

enum {
    NAME_FAMILY = 1,
    NAME_STYLE = 2,
    NAME_TYPOGRAPHIC_FAMILY = 16,
    NAME_TYPOGRAPHIC_STYLE = 17,
    USE_TYPO_METRICS = 0x80
};

static byte_slice table_of_record(byte_slice file, byte_slice directory, size_t record)
{
    return slice_part(file, read_u32(directory, record + 8), read_u32(directory, record + 12));
}

byte_slice burin_sfnt_find(byte_slice file, byte_slice directory, uint32_t tag)
{
    for (size_t record = 0; record < directory.length; record += SFNT_RECORD_SIZE) {
        if (read_u32(directory, record) == tag && read_u32(directory, record + 12) > 0)
            return table_of_record(file, directory, record);
    }
    return (byte_slice){NULL, 0};
}

byte_slice burin_sfnt_table(const burin_font *font, const char *tag)
{
    return burin_sfnt_find(font->file->bytes, font->directory,
                           BURIN_TAG(tag[0], tag[1], tag[2], tag[3]));
}

burin_status burin_font_table(const burin_font *font, uint32_t tag, const unsigned char **data,
                              size_t *length)
{
    byte_slice table = burin_sfnt_find(font->file->bytes, font->directory, tag);
    *data = table.data;
    *length = table.length;
    return table.data ? BURIN_OK : BURIN_ERROR_NO_TABLE;
}

void burin_font_bytes(const burin_font *font, const unsigned char **data, size_t *length,
                      int *face_index)
{
    *data = font->file->bytes.data;
    *length = font->file->bytes.length;
    *face_index = font->file->packed_faces > 0 ? 0 : font->info.face_index;
}

static burin_status find_face(burin_font *font, byte_slice *face)
{
    byte_slice file = font->file->bytes;
    *face = file;
    font->info.face_count = font->file->packed_faces ? font->file->packed_faces : 1;
    if (burin_font_container(file) == CONTAINER_COLLECTION) {
        size_t count = read_u32(file, 8);
        if (file.length < SFNT_HEADER_SIZE || count > (file.length - SFNT_HEADER_SIZE) / 4)
            return BURIN_ERROR_FONT_TRUNCATED;
        font->info.face_count = (int)count;
        *face =
            slice_from(file, read_u32(file, SFNT_HEADER_SIZE + 4 * (size_t)font->info.face_index));
    }
    return font->info.face_index < font->info.face_count ? BURIN_OK : BURIN_ERROR_NO_FACE;
}

/* Whether Burin, or FreeType or HarfBuzz on its behalf, reads the table. */
static bool is_ever_read(const unsigned char *tag)
{
    static const char tags[] = "head hhea hmtx maxp cmap name OS/2 post vhea vmtx VORG "
                               "glyf loca CFF  CFF2 cvt  fpgm prep "
                               "fvar avar gvar cvar HVAR MVAR VVAR "
                               "kern GDEF GSUB GPOS mort morx kerx ankr trak feat "
                               "COLR CPAL SVG  CBDT CBLC sbix ";
    for (const char *known = tags; *known; known += 5) {
        if (memcmp(known, tag, 4) == 0)
            return true;
    }
    return false;
}

/* Any other table that is cut short just counts as absent. */
static burin_status read_directory(burin_font *font, byte_slice face)
{
    byte_slice directory = font->directory = sfnt_directory(face);
    if (!directory.data)
        return BURIN_ERROR_FONT_TRUNCATED;
    for (size_t record = 0; record < directory.length; record += SFNT_RECORD_SIZE) {
        if (read_u32(directory, record + 12) > 0 &&
            !table_of_record(font->file->bytes, directory, record).data &&
            is_ever_read(directory.data + record))
            return BURIN_ERROR_FONT_TRUNCATED;
    }
    return BURIN_OK;
}

static void set_line_metrics(burin_font_info *info, byte_slice table, size_t offset)
{
    info->ascender = read_i16(table, offset);
    info->descender = read_i16(table, offset + 2);
    info->line_gap = read_i16(table, offset + 4);
}

/* A font has three sets of line metrics. This is the order in which FreeType prefers them. */
static void read_line_metrics(burin_font_info *info, byte_slice hhea, byte_slice os2)
{
    set_line_metrics(info, hhea, 4);
    if (read_u16(os2, 62) & USE_TYPO_METRICS || (info->ascender == 0 && info->descender == 0))
        set_line_metrics(info, os2, 68);
    if (info->ascender == 0 && info->descender == 0) {
        info->ascender = read_u16(os2, 74);
        info->descender = -(int)read_u16(os2, 76);
    }
}

static void read_metrics(burin_font *font)
{
    burin_font_info *info = &font->info;
    byte_slice os2 = burin_sfnt_table(font, "OS/2");
    byte_slice post = burin_sfnt_table(font, "post");
    info->units_per_em = read_u16(burin_sfnt_table(font, "head"), 18);
    info->glyph_count = read_u16(burin_sfnt_table(font, "maxp"), 4);
    read_line_metrics(info, burin_sfnt_table(font, "hhea"), os2);
    if (read_u16(os2, 0) >= 2) {
        info->x_height = read_i16(os2, 86);
        info->cap_height = read_i16(os2, 88);
    }
    info->underline_position = read_i16(post, 8);
    info->underline_thickness = read_i16(post, 10);
}

static const char *either_name(burin_font *font, uint32_t id, uint32_t other_id)
{
    const char *name = burin_sfnt_name(font, id, NULL);
    return name && !*name ? burin_sfnt_name(font, other_id, NULL) : name;
}

static const char *outline_format(const burin_font *font)
{
    if (font->is_bitmap_font)
        return "bitmaps";
    if (font->glyf.loca.data)
        return "TrueType";
    if (burin_sfnt_table(font, "CFF2").data)
        return "CFF2";
    return burin_sfnt_table(font, "CFF ").data ? "CFF" : "pictures";
}

/* In a font that has both kinds of outline, the tag that it starts with decides. */
static void find_truetype_tables(burin_font *font, uint32_t tag)
{
    if (tag == BURIN_TAG('O', 'T', 'T', 'O') &&
        (burin_sfnt_table(font, "CFF ").data || burin_sfnt_table(font, "CFF2").data))
        return;
    font->glyf = (glyf_tables){
        .glyf = burin_sfnt_table(font, "glyf"),
        .loca = burin_sfnt_table(font, "loca"),
        .long_offsets = read_u16(burin_sfnt_table(font, "head"), 50) != 0,
    };
}

/* Such a font may pass for TrueType, with a `glyf` table that holds no
 * more than the missing-glyph box. */
static bool has_only_plain_bitmaps(const burin_font *font)
{
    return (burin_sfnt_table(font, "EBDT").data || burin_sfnt_table(font, "bdat").data) &&
           !burin_sfnt_table(font, "CFF ").data && !font->has_pictures &&
           glyf_offset(&font->glyf, 1) == glyf_offset(&font->glyf, font->info.glyph_count);
}

burin_status burin_sfnt_open(burin_font *font)
{
    byte_slice face;
    burin_status status = find_face(font, &face);
    if (status == BURIN_OK)
        status = read_directory(font, face);
    if (status != BURIN_OK)
        return status;
    burin_font_info *info = &font->info;
    read_metrics(font);
    if (info->units_per_em == 0 || info->glyph_count == 0)
        return BURIN_ERROR_FONT_DAMAGED;

    find_truetype_tables(font, read_u32(face, 0));
    font->kern = burin_sfnt_table(font, "kern");
    font->colr = burin_sfnt_table(font, "COLR");
    font->cpal = burin_sfnt_table(font, "CPAL");
    font->svg = burin_sfnt_table(font, "SVG ");
    font->has_pictures = burin_sfnt_table(font, "CBDT").data || burin_sfnt_table(font, "sbix").data;
    font->is_bitmap_font = has_only_plain_bitmaps(font);
    if (font->is_bitmap_font && font->loader->id != BURIN_LOADER_FREETYPE)
        return BURIN_ERROR_LOADER_FORMAT;

    info->has_tables = true;
    info->has_color = font->colr.data || font->svg.data || font->has_pictures;
    info->palette_count = (int)read_u16(font->cpal, 4);
    info->format = outline_format(font);
    info->family = either_name(font, NAME_TYPOGRAPHIC_FAMILY, NAME_FAMILY);
    info->style = either_name(font, NAME_TYPOGRAPHIC_STYLE, NAME_STYLE);
    return info->family && info->style ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}
