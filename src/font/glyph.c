/* Questions about glyphs: checked here, answered by the decoder or the loader. */
#include "font/decode/decode.h"

#include <math.h>

/* Outside these sizes hinting has nothing to fit, or overflows its 26.6 arithmetic. */
#define SMALLEST_HINTED_SIZE 1
#define LARGEST_HINTED_SIZE 2048

static const font_loader *outline_loader(const burin_font *font)
{
    return font->info.outline_source == BURIN_LOADER_BUILTIN ? &burin_builtin_loader : font->loader;
}

static uint32_t in_range(const burin_font *font, uint32_t glyph)
{
    return glyph < font->info.glyph_count ? glyph : 0;
}

uint32_t burin_font_find_glyph(const burin_font *font, uint32_t character)
{
    if (character > (font->charmap == CHARMAP_LEGACY ? 0x7F : 0x10FFFF))
        return 0;
    uint32_t glyph = font->loader->find_glyph(font, character);
    return in_range(font, glyph ? glyph : burin_cmap_find_symbol(font, character));
}

uint32_t burin_font_find_named_glyph(const burin_font *font, const char *name)
{
    const font_loader *loader = font->loader;
    return loader->find_named_glyph ? in_range(font, loader->find_named_glyph(font, name)) : 0;
}

burin_status burin_font_glyph_name(const burin_font *font, uint32_t glyph, char *name,
                                   size_t capacity)
{
    if (capacity == 0)
        return BURIN_ERROR_ARGUMENT;
    name[0] = '\0';
    if (glyph >= font->info.glyph_count)
        return BURIN_ERROR_NO_GLYPH;
    if (font->loader->glyph_name)
        font->loader->glyph_name(font, glyph, name, capacity);
    /* PostScript names are printable ASCII, whatever a damaged font holds. */
    for (char *letter = name; *letter; letter++) {
        if (*letter <= ' ' || *letter > '~')
            *letter = '?';
    }
    return BURIN_OK;
}

burin_status burin_font_advance(const burin_font *font, uint32_t glyph, double *advance)
{
    *advance = 0;
    if (glyph >= font->info.glyph_count)
        return BURIN_ERROR_NO_GLYPH;
    return outline_loader(font)->advance(font, glyph, advance);
}

double burin_font_kerning(const burin_font *font, uint32_t left, uint32_t right)
{
    bool known = left < font->info.glyph_count && right < font->info.glyph_count;
    return known ? font->loader->kerning(font, left, right) : 0;
}

burin_status burin_font_check_size(double size)
{
    if (!isfinite(size))
        return BURIN_ERROR_NOT_FINITE;
    if (size <= 0)
        return BURIN_ERROR_ARGUMENT;
    return size > BURIN_MAX_FONT_SIZE ? BURIN_ERROR_LIMIT_FONT_SIZE : BURIN_OK;
}

static burin_status start_outline(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    burin_outline_clear(outline);
    burin_outline_set_fill_rule(outline, BURIN_FILL_NONZERO);
    return glyph < font->info.glyph_count ? BURIN_OK : BURIN_ERROR_NO_GLYPH;
}

burin_status burin_font_load_outline(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    burin_status status = start_outline(font, glyph, outline);
    if (status != BURIN_OK)
        return status;
    return clear_if_failed(outline, outline_loader(font)->draw(font, glyph, outline));
}

static burin_status check_hinting(const burin_font *font, double size, burin_hinting hinting)
{
    burin_status status = burin_font_check_size(size);
    if (status != BURIN_OK || hinting == BURIN_HINTING_NONE)
        return status;
    if ((unsigned)hinting > BURIN_HINTING_MONO)
        return BURIN_ERROR_ARGUMENT;
    return font->loader->draw_hinted ? BURIN_OK : BURIN_ERROR_LOADER_HINTING;
}

static bool is_hinted_at(double size, burin_hinting hinting)
{
    return hinting != BURIN_HINTING_NONE && size >= SMALLEST_HINTED_SIZE &&
           size <= LARGEST_HINTED_SIZE;
}

burin_status burin_font_load_hinted(const burin_font *font, uint32_t glyph, double size,
                                    burin_hinting hinting, burin_outline *outline)
{
    double advance;
    burin_status status = start_outline(font, glyph, outline);
    if (status == BURIN_OK)
        status = check_hinting(font, size, hinting);
    if (status != BURIN_OK)
        return status;
    if (!is_hinted_at(size, hinting) && !font->is_bitmap_font)
        return burin_font_load_outline(font, glyph, outline);
    status = font->loader->draw_hinted(font, glyph, size, hinting, outline, &advance);
    return clear_if_failed(outline, status);
}

burin_status burin_font_hinted_advance(const burin_font *font, uint32_t glyph, double size,
                                       burin_hinting hinting, double *advance)
{
    burin_status status = burin_font_advance(font, glyph, advance);
    if (status == BURIN_OK)
        status = check_hinting(font, size, hinting);
    bool is_fitted = hinting != BURIN_HINTING_LIGHT && is_hinted_at(size, hinting);
    if (status != BURIN_OK || !(is_fitted || font->is_bitmap_font))
        return status;
    return font->loader->draw_hinted(font, glyph, size, hinting, NULL, advance);
}
