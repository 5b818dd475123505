/* Burin's decoder, and stb_truetype behind it, which itself checks no bounds: each glyph must load
 * or be refused without a read outside the file. */
#include "fuzz/fuzz.h"

#include <burin/font.h>

#include <math.h>

enum {
    MOST_GLYPHS = 24,
    MOST_AXES = 4
};

static void use_glyph(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    double advance;
    burin_rect bounds;
    expect(burin_font_advance(font, glyph, &advance) != BURIN_OK || isfinite(advance));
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

/* Moves the first axes `share` of the way along their ranges. */
static void use_varied(const burin_font *font, double share)
{
    burin_variation variations[MOST_AXES];
    size_t count = 0;
    const burin_font_axis *axis;
    for (; count < MOST_AXES && (axis = burin_font_axis_at(font, (int)count)); count++)
        variations[count] =
            (burin_variation){axis->tag, axis->minimum + share * (axis->maximum - axis->minimum)};
    burin_font *varied;
    if (count == 0 || burin_font_vary(font, variations, count, &varied) != BURIN_OK)
        return;
    expect(fabs(burin_font_axis_at(varied, 0)->normalized) <= 1);
    use_font(varied);
    burin_font_close(varied);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    for (int turn = 0; turn < 4; turn++) {
        burin_font_options options = BURIN_FONT_OPTIONS_INIT;
        options.loader = turn % 2 ? BURIN_LOADER_STB : BURIN_LOADER_BUILTIN;
        options.face_index = turn / 2;
        burin_font *font;
        burin_status status = burin_font_open_memory(data, size, &options, &font);
        expect((status == BURIN_OK) == (font != NULL));
        if (!font)
            continue;
        use_font(font);
        use_varied(font, 0.125);
        use_varied(font, 0.7);
        burin_font_close(font);
    }
    return 0;
}
