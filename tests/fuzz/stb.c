/* The validation in front of stb_truetype, which itself checks no bounds: whatever is let through
 * must load or be refused without a read outside the file. */
#include "fuzz/fuzz.h"

#include <burin/font.h>

enum {
    MOST_GLYPHS = 48
};

static void use_glyph(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    double advance;
    burin_rect bounds;
    burin_font_advance(font, glyph, &advance);
    burin_font_kerning(font, glyph, glyph ^ 1);
    burin_font_glyph_kind(font, glyph);
    bool loaded = burin_font_load_outline(font, glyph, outline) == BURIN_OK;
    expect((burin_outline_bounds(outline, NULL, &bounds) == BURIN_OK) == loaded);
}

static void use_font(const burin_font *font)
{
    static const uint32_t characters[] = {0,    ' ',   'A',    'T',    'o',
                                          0xC5, 0x5D0, 0xF041, 0xFFFF, 0x1F600};
    const burin_font_info *info = burin_font_describe(font);
    expect(info->units_per_em > 0);
    burin_outline *outline = burin_outline_create();
    /* The outline target fuzzes their resolution, far faster. */
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    for (size_t i = 0; i < sizeof characters / sizeof *characters; i++) {
        uint32_t glyph = burin_font_find_glyph(font, characters[i]);
        expect(glyph == 0 || glyph < info->glyph_count);
    }
    for (uint32_t glyph = 0; glyph < info->glyph_count && glyph < MOST_GLYPHS; glyph++)
        use_glyph(font, glyph, outline);
    use_glyph(font, info->glyph_count - 1, outline);
    burin_outline_destroy(outline);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = BURIN_LOADER_STB;
    for (; options.face_index < 2; options.face_index++) {
        burin_font *font;
        burin_status status = burin_font_open_memory(data, size, &options, &font);
        expect((status == BURIN_OK) == (font != NULL));
        if (font)
            use_font(font);
        burin_font_close(font);
    }
    return 0;
}
