/* Opening, varying and closing fonts. */
#include "base/geometry.h"
#include "base/options.h"
#include "base/sync.h"
#include "font/color/colr.h"
#include "font/decode/decode.h"
#include "font/sfnt.h"
#include "font/spelling.h"

/* The first is the default. */
static const font_loader *const loaders[] = {
#ifdef BURIN_HAS_FREETYPE
    &burin_freetype_loader,
#endif
#ifdef BURIN_HAS_STB
    &burin_stb_loader,
#endif
    &burin_builtin_loader,
    NULL,
};

/* The count tells fonts apart. The address does so too where a process has two copies of this
 * library, each with a count of its own. */
static burin_font_identity new_identity(const burin_font *font)
{
    static mutex lock = MUTEX_INIT;
    static uint64_t opened;
    mutex_lock(&lock);
    uint64_t serial = ++opened;
    mutex_unlock(&lock);
    return (burin_font_identity){{(uintptr_t)font, serial}};
}

void *burin_font_keep(burin_font *font, size_t size)
{
    if (!array_reserve(&font->allocator, &font->blocks, font->blocks.count + 1))
        return NULL;
    void *block = memory_new(&font->allocator, size);
    font->blocks.items[font->blocks.count++] = (byte_slice){block, size};
    return block;
}

void burin_font_close(burin_font *font)
{
    if (!font)
        return;
    if (font->state && font->loader->close)
        font->loader->close(font);
    burin_allocator allocator = font->allocator;
    for (size_t i = 0; i < font->blocks.count; i++)
        memory_free(&allocator, (void *)font->blocks.items[i].data, font->blocks.items[i].length);
    array_free(&allocator, &font->blocks);
    burin_font_file_release(font->file);
    memory_free(&allocator, font, sizeof *font);
}

/* A font that uses `file` and has yet to be read, or NULL. */
static burin_font *new_font(font_file *file, const font_loader *loader, bool is_named,
                            int face_index)
{
    burin_font *font = memory_new(&file->allocator, sizeof *font);
    if (!font)
        return NULL;
    burin_font_file_retain(file);
    font->file = file;
    font->allocator = file->allocator;
    font->loader = loader;
    font->info.identity = new_identity(font);
    font->is_loader_named = is_named;
    font->info.loader = font->info.outline_source = loader->id;
    font->info.face_index = face_index;
    return font;
}

/* The stb loader stands on the decoder. FreeType does not, and reads what the decoder cannot. */
static burin_status read_tables(burin_font *font)
{
    burin_status status = burin_sfnt_open(font);
    if (status == BURIN_OK)
        burin_cmap_choose(font);
    burin_loader named = font->is_loader_named ? font->loader->id : BURIN_LOADER_DEFAULT;
    if (status == BURIN_OK && named != BURIN_LOADER_STB)
        status = burin_decode_variations(font);
    if (status == BURIN_OK)
        status = burin_colr_open(font);
    if (status != BURIN_OK || named == BURIN_LOADER_FREETYPE)
        return status;
    status = burin_decode_open(font);
    if (named == BURIN_LOADER_STB)
        return font->cff.is_cff2 ? BURIN_ERROR_LOADER_FORMAT : status;
    if (status == BURIN_OK)
        font->info.outline_source = BURIN_LOADER_BUILTIN;
    bool has_fallback = font->loader->id == BURIN_LOADER_FREETYPE;
    return has_fallback && status != BURIN_ERROR_NO_MEMORY ? BURIN_OK : status;
}

static burin_status read_face(burin_font *font)
{
    font_container container = burin_font_container(font->file->bytes);
    font->is_bitmap_font = container == CONTAINER_BITMAP || container == CONTAINER_GZIP;
    bool has_tables = container != CONTAINER_POSTSCRIPT && !font->is_bitmap_font;
    if (!has_tables && font->loader->id != BURIN_LOADER_FREETYPE)
        return container == CONTAINER_GZIP ? BURIN_ERROR_NOT_A_FONT : BURIN_ERROR_LOADER_FORMAT;
    burin_status status = has_tables ? read_tables(font) : BURIN_OK;
    return status == BURIN_OK && font->loader->open ? font->loader->open(font) : status;
}

static burin_status hand_over(burin_font *font, burin_status status, burin_font **result)
{
    if (status == BURIN_OK)
        *result = font;
    else
        burin_font_close(font);
    return status;
}

static burin_status unpack(burin_font *font)
{
    if (!font->loader->unpack)
        return BURIN_ERROR_LOADER_FORMAT;
    font_file *packed = font->file;
    burin_status status =
        burin_font_file_borrow((byte_slice){NULL, 0}, &font->allocator, &font->file);
    if (status == BURIN_OK)
        status = font->loader->unpack(packed, font->info.face_index, font->file);
    burin_font_file_release(packed);
    return status;
}

static burin_status open_face(font_file *file, const burin_font_options *options,
                              burin_font **result)
{
    const font_loader *const *loader = loaders;
    while (*loader && options->loader != BURIN_LOADER_DEFAULT && options->loader != (*loader)->id)
        loader++;
    if (!*loader)
        return BURIN_ERROR_NOT_BUILT;
    burin_status status = burin_font_file_check(file->bytes);
    if (status != BURIN_OK)
        return status;
    burin_font *font =
        new_font(file, *loader, options->loader != BURIN_LOADER_DEFAULT, options->face_index);
    if (!font)
        return BURIN_ERROR_NO_MEMORY;
    if (burin_font_container(file->bytes) == CONTAINER_WOFF)
        status = unpack(font);
    return hand_over(font, status == BURIN_OK ? read_face(font) : status, result);
}

static burin_status read_font_options(const burin_font_options *given, burin_font_options *options)
{
    *options = (burin_font_options)BURIN_FONT_OPTIONS_INIT;
    burin_status status =
        options_read(options, sizeof *options, SIZE_THROUGH(burin_font_options, allocator), given);
    if (status != BURIN_OK)
        return status;
    if ((unsigned)options->loader > BURIN_LOADER_BUILTIN)
        return BURIN_ERROR_ARGUMENT;
    return options->face_index < 0 || options->face_index > UINT16_MAX ? BURIN_ERROR_NO_FACE
                                                                       : BURIN_OK;
}

static burin_status open_and_release(font_file *file, const burin_font_options *options,
                                     burin_font **font)
{
    burin_status status = open_face(file, options, font);
    burin_font_file_release(file);
    return status;
}

burin_status burin_font_open(const char *path, const burin_font_options *options, burin_font **font)
{
    *font = NULL;
    burin_font_options chosen;
    font_file *file;
    burin_status status = read_font_options(options, &chosen);
    if (status == BURIN_OK)
        status =
            path ? burin_font_file_read(path, chosen.allocator, &file) : BURIN_ERROR_FILE_EMPTY;
    return status == BURIN_OK ? open_and_release(file, &chosen, font) : status;
}

/* Apart from burin_font_open, so that a program with no files links no code for them. */
burin_status burin_font_open_memory(const void *data, size_t length,
                                    const burin_font_options *options, burin_font **font)
{
    *font = NULL;
    burin_font_options chosen;
    font_file *file;
    burin_status status = read_font_options(options, &chosen);
    if (status == BURIN_OK)
        status = burin_font_file_borrow((byte_slice){data, length}, chosen.allocator, &file);
    return status == BURIN_OK ? open_and_release(file, &chosen, font) : status;
}

const burin_font_info *burin_font_describe(const burin_font *font)
{
    return &font->info;
}

const burin_font_axis *burin_font_axis_at(const burin_font *font, int index)
{
    return index >= 0 && index < font->info.axis_count ? &font->axes[index] : NULL;
}

const burin_font_instance *burin_font_instance_at(const burin_font *font, int index)
{
    return index >= 0 && index < font->info.instance_count ? &font->instances[index] : NULL;
}

const burin_font_strike *burin_font_strike_at(const burin_font *font, int index)
{
    return index >= 0 && index < font->info.strike_count ? &font->strikes[index].metrics : NULL;
}

/* The tolerance is for a size that has been through a rotation, or from points to pixels. */
const burin_font_strike *burin_font_find_strike(const burin_font *font, double size)
{
    for (int i = font->info.strike_count - 1; i >= 0; i--) {
        double multiple = size / font->strikes[i].metrics.size;
        if (multiple > 0.5 && fabs(multiple - round(multiple)) < 1e-9 * multiple)
            return &font->strikes[i].metrics;
    }
    return NULL;
}

const burin_font_axis *burin_font_find_axis(const burin_font *font, uint32_t tag)
{
    const burin_font_axis *axis;
    for (int i = 0; (axis = burin_font_axis_at(font, i)); i++) {
        if (axis->tag == tag)
            break;
    }
    return axis;
}

const burin_font_instance *burin_font_find_instance(const burin_font *font, const char *name)
{
    const burin_font_instance *instance;
    for (int i = 0; (instance = burin_font_instance_at(font, i)); i++) {
        if (spelling_is_same(instance->name, name))
            break;
    }
    return instance;
}

/* Several axes may have one tag, and then move together. */
static burin_status move_axis(burin_font_axis *axes, int count, burin_variation variation)
{
    if (!isfinite(variation.value))
        return BURIN_ERROR_NOT_FINITE;
    burin_status status = BURIN_ERROR_NO_AXIS;
    for (int i = 0; i < count; i++) {
        if (axes[i].tag == variation.tag) {
            axes[i].value = clamp_double(variation.value, axes[i].minimum, axes[i].maximum);
            status = BURIN_OK;
        }
    }
    return status;
}

static burin_status place_axes(burin_font *copy, const burin_font *font,
                               const burin_variation *variations, size_t count)
{
    if (count > 0 && font->info.outline_source == BURIN_LOADER_STB &&
        burin_sfnt_table(font, "fvar").data)
        return BURIN_ERROR_LOADER_VARIATIONS;
    size_t size = (size_t)font->info.axis_count * sizeof *font->axes;
    if (size == 0)
        return count > 0 ? BURIN_ERROR_NO_AXIS : BURIN_OK;
    copy->axes = burin_font_keep(copy, size);
    if (!copy->axes)
        return BURIN_ERROR_NO_MEMORY;
    memcpy(copy->axes, font->axes, size);
    copy->info.axis_count = font->info.axis_count;
    burin_status status = BURIN_OK;
    for (size_t i = 0; i < count && status == BURIN_OK; i++)
        status = move_axis(copy->axes, copy->info.axis_count, variations[i]);
    return status;
}

burin_status burin_font_vary(const burin_font *font, const burin_variation *variations,
                             size_t count, burin_font **varied)
{
    burin_font *copy =
        new_font(font->file, font->loader, font->is_loader_named, font->info.face_index);
    burin_status status = copy ? place_axes(copy, font, variations, count) : BURIN_ERROR_NO_MEMORY;
    *varied = NULL;
    return hand_over(copy, status == BURIN_OK ? read_face(copy) : status, varied);
}
