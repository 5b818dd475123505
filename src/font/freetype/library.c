#include "font/freetype/library.h"

#include "font/sized.h"

#include FT_MODULE_H

/* More than the points of any glyph take. */
#define LARGEST_LOAN (1 << 20)

/* FreeType 2.12 crashes if refused its bytecode interpreter, its list of axes or room for a curve's
 * points. So a refusal is reported to our caller, but made good to FreeType from the C library. */
static void *borrow(const freetype_library *library, void *block, size_t old_size, size_t new_size)
{
    void *borrowed = sized_resize(&library->lender, NULL, new_size);
    if (borrowed && block) {
        memcpy(borrowed, block, old_size < new_size ? old_size : new_size);
        sized_free(block);
    }
    return borrowed;
}

static void *reallocate(FT_Memory memory, long old_size, long new_size, void *block)
{
    freetype_library *library = memory->user;
    void *resized = sized_resize(&library->allocator, block, (size_t)new_size);
    if (resized)
        return resized;
    library->starved = true;
    return new_size <= LARGEST_LOAN ? borrow(library, block, (size_t)old_size, (size_t)new_size)
                                    : NULL;
}

static void *allocate(FT_Memory memory, long size)
{
    return reallocate(memory, 0, size, NULL);
}

static void release(FT_Memory memory, void *block)
{
    (void)memory;
    sized_free(block);
}

burin_status burin_freetype_start(freetype_library *library, const burin_allocator *allocator)
{
    library->allocator = *allocator;
    library->lender = memory_allocator(NULL);
    library->memory = (struct FT_MemoryRec_){library, allocate, release, reallocate};
    FT_Error error = FT_New_Library(&library->memory, &library->handle);
    if (!error)
        FT_Add_Default_Modules(library->handle);
    return freetype_status(library, error, BURIN_ERROR_NO_MEMORY);
}

void burin_freetype_stop(freetype_library *library)
{
    if (library->handle)
        FT_Done_Library(library->handle);
}

FT_Error burin_freetype_open_face(freetype_library *library, byte_slice bytes, int index,
                                  bool ignore_sbix, FT_Face *face)
{
    /* FT_PARAM_TAG_IGNORE_SBIX, spelt out for releases before 2.12, which pass over it. */
    FT_Parameter parameter = {BURIN_TAG('i', 's', 'b', 'x'), NULL};
    FT_Open_Args arguments = {
        .flags = FT_OPEN_MEMORY | FT_OPEN_PARAMS,
        .memory_base = bytes.data,
        .memory_size = (FT_Long)bytes.length,
        .num_params = ignore_sbix,
        .params = &parameter,
    };
    return FT_Open_Face(library->handle, &arguments, index, face);
}
