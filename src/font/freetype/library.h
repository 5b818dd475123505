/* A private instance of FreeType that allocates through a burin_allocator. Each font has its own,
 * so that opening and closing fonts needs no shared lock. */
#ifndef BURIN_FONT_FREETYPE_LIBRARY_H
#define BURIN_FONT_FREETYPE_LIBRARY_H

#include "font/font.h"

#include <ft2build.h>
#include FT_FREETYPE_H

/* Must not move once it has started. */
typedef struct freetype_library {
    FT_Library handle;
    struct FT_MemoryRec_ memory;
    burin_allocator allocator, lender;
    bool starved; /* an allocation has failed since the last status */
} freetype_library;

/* `library` starts zeroed. Stop it even if starting fails; that also closes its faces. */
burin_status burin_freetype_start(freetype_library *library, const burin_allocator *allocator);
void burin_freetype_stop(freetype_library *library);

/* FreeType hides the outlines of a font that has an `sbix` table unless told to ignore that. */
FT_Error burin_freetype_open_face(freetype_library *library, byte_slice bytes, int index,
                                  bool ignore_sbix, FT_Face *face);

/* FreeType passes over some failed allocations and goes on without a table or a module, so a
 * lack of memory is reported even where it gives no error. */
static inline burin_status freetype_status(freetype_library *library, FT_Error error,
                                           burin_status failure)
{
    if (library->starved) {
        library->starved = false;
        return BURIN_ERROR_NO_MEMORY;
    }
    return error ? failure : BURIN_OK;
}

#endif
