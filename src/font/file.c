#include "font/file.h"

#include "base/sync.h"
#include "font/stream.h"

enum {
    PFB_MARKER = 0x80,
    PFB_END = 3,
    PFB_HEADER_SIZE = 6,
    WOFF_HEADER_SIZE = 44,
    READ_SIZE = 65536
};

#define GZIP_MARKER 0x1F8B08

font_container burin_font_container(byte_slice bytes)
{
    switch (read_u32(bytes, 0)) {
    case 0x00010000:
    case BURIN_TAG('t', 'r', 'u', 'e'):
    case BURIN_TAG('O', 'T', 'T', 'O'):
        return CONTAINER_SFNT;
    case BURIN_TAG('t', 't', 'c', 'f'):
        return CONTAINER_COLLECTION;
    case BURIN_TAG('w', 'O', 'F', 'F'):
    case BURIN_TAG('w', 'O', 'F', '2'):
        return CONTAINER_WOFF;
    case BURIN_TAG('%', '!', 'P', 'S'):
    case BURIN_TAG('%', '!', 'F', 'o'):
        return CONTAINER_POSTSCRIPT;
    case BURIN_TAG(1, 'f', 'c', 'p'):
        return CONTAINER_BITMAP;
    default: {
        if (bytes.length >= 9 && memcmp(bytes.data, "STARTFONT", 9) == 0)
            return CONTAINER_BITMAP;
        if (read_number(bytes, 0, 3) == GZIP_MARKER)
            return CONTAINER_GZIP;
        bool pfb = read_u8(bytes, 0) == PFB_MARKER && read_u8(bytes, 1) == 1;
        bool cff = read_number(bytes, 0, 3) == 0x010004;
        return pfb || cff ? CONTAINER_POSTSCRIPT : CONTAINER_UNKNOWN;
    }
    }
}

/* A .pfb file is a chain of segments: the marker, a type and a little-endian length. */
static bool pfb_is_truncated(byte_slice bytes)
{
    while (read_u8(bytes, 0) == PFB_MARKER && read_u8(bytes, 1) != PFB_END) {
        size_t length = 0;
        for (size_t i = PFB_HEADER_SIZE - 1; i >= 2; i--)
            length = length << 8 | read_u8(bytes, i);
        bytes = slice_from(slice_from(bytes, PFB_HEADER_SIZE), length);
    }
    return !bytes.data;
}

burin_status burin_font_file_check(byte_slice bytes)
{
    if (bytes.length == 0)
        return BURIN_ERROR_FILE_EMPTY;
    if (bytes.length > BURIN_MAX_FONT_FILE_SIZE)
        return BURIN_ERROR_LIMIT_FILE_SIZE;
    switch (burin_font_container(bytes)) {
    case CONTAINER_UNKNOWN:
        return BURIN_ERROR_NOT_A_FONT;
    case CONTAINER_WOFF: /* its header gives its length, at 8 */
        return bytes.length < WOFF_HEADER_SIZE || bytes.length < read_u32(bytes, 8)
                   ? BURIN_ERROR_FONT_TRUNCATED
                   : BURIN_OK;
    default:
        return pfb_is_truncated(bytes) ? BURIN_ERROR_FONT_TRUNCATED : BURIN_OK;
    }
}

/* For what cannot be mapped, such as a pipe. Stops early at what is plainly no font, since a
 * device may never end. */
static burin_status copy_stream(font_file *file, file_stream stream)
{
    for (;;) {
        if (!array_reserve(&file->allocator, &file->copy, file->copy.count + READ_SIZE))
            return BURIN_ERROR_NO_MEMORY;
        size_t count = READ_SIZE;
        burin_status status =
            burin_stream_read(stream, file->copy.items + file->copy.count, &count);
        file->copy.count += count;
        file->bytes = (byte_slice){file->copy.items, file->copy.count};
        if (status != BURIN_OK || count == 0)
            return status;
        if (file->bytes.length > BURIN_MAX_FONT_FILE_SIZE)
            return BURIN_ERROR_LIMIT_FILE_SIZE;
        if (file->bytes.length >= 9 && burin_font_container(file->bytes) == CONTAINER_UNKNOWN)
            return BURIN_ERROR_NOT_A_FONT;
    }
}

static burin_status map_or_copy(font_file *file, file_stream stream)
{
    burin_status status = burin_stream_map(stream, &file->bytes);
    file->is_mapped = file->bytes.data != NULL;
    return status != BURIN_OK || file->is_mapped ? status : copy_stream(file, stream);
}

static burin_status read_path(const char *path, const burin_allocator *allocator, font_file **file)
{
    *file = NULL;
    burin_allocator chosen = memory_allocator(allocator);
    file_stream stream;
    burin_status status = burin_stream_open(path, &chosen, &stream);
    if (status != BURIN_OK)
        return status;
    status = burin_font_file_borrow((byte_slice){NULL, 0}, allocator, file);
    if (status == BURIN_OK)
        status = map_or_copy(*file, stream);
    burin_stream_close(stream);
    if (status != BURIN_OK) {
        burin_font_file_release(*file);
        *file = NULL;
    }
    return status;
}

/* The font is of use without one, so only a lack of memory is an error. */
static burin_status read_afm_beside(font_file *file, const char *path)
{
    const char *dot = strrchr(path, '.');
    if (!dot || strpbrk(dot, "/\\"))
        dot = path + strlen(path);
    size_t stem = (size_t)(dot - path);
    size_t size = stem + sizeof ".afm";
    char *afm_path = memory_new(&file->allocator, size);
    if (!afm_path)
        return BURIN_ERROR_NO_MEMORY;
    bool is_upper_case = *dot && dot[1] >= 'A' && dot[1] <= 'Z';
    memcpy(afm_path, path, stem);
    memcpy(afm_path + stem, is_upper_case ? ".AFM" : ".afm", sizeof ".afm");
    burin_status status = read_path(afm_path, &file->allocator, &file->afm);
    memory_free(&file->allocator, afm_path, size);
    return status == BURIN_ERROR_NO_MEMORY ? status : BURIN_OK;
}

burin_status burin_font_file_read(const char *path, const burin_allocator *allocator,
                                  font_file **file)
{
    burin_status status = read_path(path, allocator, file);
    if (!*file || burin_font_container((*file)->bytes) != CONTAINER_POSTSCRIPT)
        return status;
    status = read_afm_beside(*file, path);
    if (status != BURIN_OK)
        burin_font_file_release(*file);
    return status;
}

burin_status burin_font_file_borrow(byte_slice bytes, const burin_allocator *allocator,
                                    font_file **file)
{
    burin_allocator chosen = memory_allocator(allocator);
    *file = memory_new(&chosen, sizeof **file);
    if (!*file)
        return BURIN_ERROR_NO_MEMORY;
    (*file)->allocator = chosen;
    (*file)->bytes = bytes;
    (*file)->users = 1;
    return BURIN_OK;
}

static size_t add_users(font_file *file, int change)
{
    static mutex lock = MUTEX_INIT;
    mutex_lock(&lock);
    size_t users = file->users += (size_t)change;
    mutex_unlock(&lock);
    return users;
}

void burin_font_file_retain(font_file *file)
{
    add_users(file, 1);
}

void burin_font_file_release(font_file *file)
{
    if (!file || add_users(file, -1) > 0)
        return;
    burin_allocator allocator = file->allocator;
    burin_font_file_release(file->afm);
    if (file->is_mapped)
        burin_stream_unmap(file->bytes);
    array_free(&allocator, &file->copy);
    memory_free(&allocator, file, sizeof *file);
}
