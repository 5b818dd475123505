/* What the font tests share. */
#ifndef BURIN_TESTS_FONT_COMMON_H
#define BURIN_TESTS_FONT_COMMON_H

#include "font/maker.h"
#include "support/bitmaps.h"

#include <burin/font.h>

#include <string.h>

static inline bool is_built(burin_loader loader)
{
#ifndef BURIN_HAS_FREETYPE
    if (loader == BURIN_LOADER_FREETYPE)
        return false;
#endif
#ifndef BURIN_HAS_STB
    if (loader == BURIN_LOADER_STB)
        return false;
#endif
    return loader != BURIN_LOADER_DEFAULT;
}

/* These three go through the loaders in this build. */
static inline burin_loader next_loader(burin_loader loader)
{
    while (!is_built(++loader))
        continue;
    return loader;
}
#define FIRST_LOADER next_loader(BURIN_LOADER_DEFAULT)
#define LAST_LOADER BURIN_LOADER_BUILTIN

typedef struct shipped_font {
    const char *path, *format;
    bool needs_freetype;
} shipped_font;

static inline bool loader_reads(burin_loader loader, const shipped_font *font)
{
    if (loader == BURIN_LOADER_STB && strcmp(font->format, "CFF2") == 0)
        return false;
    return loader == BURIN_LOADER_FREETYPE || !font->needs_freetype;
}

extern const shipped_font shipped_fonts[13];

/* Whether it needs a codec that this FreeType was built without. */
bool lacks_codec(const char *path);
void skip_without_codec(const char *path);

blob read_file(const char *path);

burin_font_options with_loader(burin_loader loader);

/* These fail the test if the font does not open. */
burin_font *open_path(const char *path, burin_loader loader);
burin_font *open_blob(blob file, burin_loader loader);

/* Opens and closes. */
burin_status try_blob(blob file, burin_loader loader);

/* Loads into an outline of its own. */
burin_status try_glyph(const burin_font *font, uint32_t glyph);

burin_rect glyph_bounds(const burin_font *font, uint32_t glyph);
void assert_rect(burin_rect rect, burin_rect expected, double margin);

/* For `size` pixels to the em, y down. */
burin_render_options at_size(const burin_font *font, double size);

/* Zeroed pixels for `box`, which the caller frees. Moves `options` to draw there. */
burin_bitmap bitmap_for(burin_box box, burin_format format, burin_render_options *options);

/* The worst_difference of two outlines, drawn in the box that holds both. */
int outline_difference(const burin_outline *a, const burin_outline *b,
                       burin_render_options options);

/* Runs `work` with each of its allocations failing in turn. It must then report a lack of memory
 * or succeed, and leak nothing. */
void fail_each_allocation(burin_status (*work)(const burin_allocator *allocator, const void *user),
                          const void *user);

#endif
