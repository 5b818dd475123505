/* Unpacking WOFF and WOFF2 with FreeType, around the faults of its older releases. */
#include "font/freetype/face.h"

#include "font/sfnt.h"

#include FT_TRUETYPE_TABLES_H

enum {
    WOFF_LENGTH_AT = 8,
    WOFF_TABLE_COUNT_AT = 12,
    WOFF_UNPACKED_SIZE_AT = 16,
    WOFF2_HEADER_SIZE = 48,
    WOFF2_GLYF = 10,
    WOFF2_LOCA = 11,
    WOFF2_OWN_TAG = 63
};

static bool is_woff2(byte_slice bytes)
{
    return read_u32(bytes, 0) == BURIN_TAG('w', 'O', 'F', '2');
}

static void write_number(unsigned char *to, size_t width, size_t value)
{
    for (; width-- > 0; value >>= 8)
        to[width] = (unsigned char)value;
}

/* Seven bits a byte, up to five bytes; the top bit says that more follow. */
static uint64_t take_base_128(byte_slice bytes, size_t *at)
{
    uint64_t value = 0;
    for (int i = 0, more = 1; i < 5 && more; i++) {
        uint32_t byte = read_u8(bytes, (*at)++);
        value = value << 7 | (byte & 0x7F);
        more = (int)(byte >> 7);
    }
    return value;
}

/* Room for each table, whether transformed or restored. An entry is flags, perhaps a tag, a length
 * and, if the table is transformed, another. */
static uint64_t woff2_unpacked_size(byte_slice bytes)
{
    uint64_t total = 12;
    size_t at = WOFF2_HEADER_SIZE;
    for (uint32_t left = read_u16(bytes, WOFF_TABLE_COUNT_AT); left > 0; left--) {
        uint32_t flags = read_u8(bytes, at++), known = flags & WOFF2_OWN_TAG;
        uint32_t tag = known == WOFF2_OWN_TAG ? read_u32(bytes, at) : 0;
        at += known == WOFF2_OWN_TAG ? 4 : 0;
        bool is_transformed_at_0 = known == WOFF2_GLYF || known == WOFF2_LOCA ||
                                   tag == BURIN_TAG('g', 'l', 'y', 'f') ||
                                   tag == BURIN_TAG('l', 'o', 'c', 'a');
        uint64_t length = take_base_128(bytes, &at);
        uint64_t stored = (flags >> 6 == 0) == is_transformed_at_0 ? take_base_128(bytes, &at) : 0;
        total += 16 + ((length > stored ? length : stored) + 3) / 4 * 4;
    }
    return total;
}

/* A FreeType without Brotli or zlib says so, or else does not know even the signature. */
static bool lacks_codec(freetype_library *library, byte_slice bytes, FT_Error error)
{
    if (FT_ERROR_BASE(error) != FT_Err_Unknown_File_Format)
        return FT_ERROR_BASE(error) == FT_Err_Unimplemented_Feature;
    unsigned char blank[512] = {0}; /* long enough for every driver to look at */
    memcpy(blank, bytes.data, 4);
    FT_Face face;
    error = burin_freetype_open_face(library, (byte_slice){blank, sizeof blank}, 0, true, &face);
    return FT_ERROR_BASE(error) == FT_Err_Unknown_File_Format;
}

/* FreeType 2.12 makes the last offset of `loca` too large, so that a short one may even wrap round.
 * HarfBuzz would then lose the last glyph. */
static void mend_last_offset(const font_file *unpacked)
{
    byte_slice file = unpacked->bytes, directory = sfnt_directory(file);
    byte_slice loca = burin_sfnt_find(file, directory, BURIN_TAG('l', 'o', 'c', 'a'));
    byte_slice head = burin_sfnt_find(file, directory, BURIN_TAG('h', 'e', 'a', 'd'));
    size_t width = read_u16(head, 50) ? 4 : 2;
    size_t end = burin_sfnt_find(file, directory, BURIN_TAG('g', 'l', 'y', 'f')).length;
    end = width == 4 ? end : end / 2;
    size_t last = read_number(loca, loca.length - width, width);
    if (loca.length >= 2 * width &&
        (last > end || last < read_number(loca, loca.length - 2 * width, width)))
        write_number(unpacked->copy.items + (loca.data - file.data) + loca.length - width, width,
                     end);
}

static burin_status copy_tables(FT_Face face, font_file *unpacked)
{
    FT_ULong length = 0;
    if (FT_Load_Sfnt_Table(face, 0, 0, NULL, &length))
        return BURIN_ERROR_FONT_DAMAGED;
    if (!array_reserve(&unpacked->allocator, &unpacked->copy, length))
        return BURIN_ERROR_NO_MEMORY;
    unpacked->bytes = (byte_slice){unpacked->copy.items, length};
    unpacked->packed_faces = (int)face->num_faces;
    if (FT_Load_Sfnt_Table(face, 0, 0, unpacked->copy.items, &length) ||
        burin_font_container(unpacked->bytes) != CONTAINER_SFNT)
        return BURIN_ERROR_FONT_DAMAGED;
    mend_last_offset(unpacked);
    return BURIN_OK;
}

static burin_status unpack_bytes(byte_slice bytes, int face_index, font_file *unpacked)
{
    freetype_library library = {0};
    FT_Face face;
    FT_Error error = 0;
    burin_status status = burin_freetype_start(&library, &unpacked->allocator);
    if (status == BURIN_OK)
        status = burin_freetype_choose_face(&library, bytes, face_index, &face, &error);
    if (status == BURIN_OK)
        status = copy_tables(face, unpacked);
    else if (status == BURIN_ERROR_FONT_DAMAGED && lacks_codec(&library, bytes, error))
        status = is_woff2(bytes) ? BURIN_ERROR_FREETYPE_BROTLI : BURIN_ERROR_FREETYPE_ZLIB;
    burin_freetype_stop(&library);
    return status;
}

/* FreeType refuses a file with bytes after its stated end. It also trusts the unpacked size in a
 * WOFF2 header, which is only a hint, so it is given a copy with the true one. */
burin_status burin_freetype_unpack(const font_file *packed, int face_index, font_file *unpacked)
{
    byte_slice bytes = slice_part(packed->bytes, 0, read_u32(packed->bytes, WOFF_LENGTH_AT));
    if (bytes.length < WOFF2_HEADER_SIZE)
        return BURIN_ERROR_FONT_DAMAGED;
    uint64_t size =
        is_woff2(bytes) ? woff2_unpacked_size(bytes) : read_u32(bytes, WOFF_UNPACKED_SIZE_AT);
    if (size > BURIN_MAX_FONT_FILE_SIZE)
        return BURIN_ERROR_LIMIT_FILE_SIZE;
    if (size == read_u32(bytes, WOFF_UNPACKED_SIZE_AT))
        return unpack_bytes(bytes, face_index, unpacked);
    unsigned char *copy = memory_new(&packed->allocator, bytes.length);
    if (!copy)
        return BURIN_ERROR_NO_MEMORY;
    memcpy(copy, bytes.data, bytes.length);
    write_number(copy + WOFF_UNPACKED_SIZE_AT, 4, (size_t)size);
    burin_status status = unpack_bytes((byte_slice){copy, bytes.length}, face_index, unpacked);
    memory_free(&packed->allocator, copy, bytes.length);
    return status;
}
