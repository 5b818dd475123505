#include "font/freetype/library.h"

#include "font/sized.h"

#include FT_MODULE_H

/* After one refusal, all are refused until it has been reported. FreeType 2.12 does not check
 * that it got a bytecode interpreter, and crashes if the allocations after that one succeed. */
static void *reallocate(FT_Memory memory, long old_size, long new_size, void *block)
{
    (void)old_size;
    freetype_library *library = memory->user;
    if (library->starved)
        return NULL;
    void *resized = sized_resize(&library->allocator, block, (size_t)new_size);
    library->starved = !resized;
    return resized;
}

static void *allocate(FT_Memory memory, long size)
{
    return reallocate(memory, 0, size, NULL);
}

static void release(FT_Memory memory, void *block)
{
    freetype_library *library = memory->user;
    sized_free(&library->allocator, block);
}

burin_status burin_freetype_start(freetype_library *library, const burin_allocator *allocator)
{
    library->allocator = *allocator;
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
