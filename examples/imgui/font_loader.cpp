// ImGui calls each font file a source, and bakes a glyph when it is first shown at some size.
#include "font_loader.h"

#include <burin/glyph.h>

#include <imgui.h>
#include <imgui_internal.h>

#include <cmath>

namespace
{

struct source_data {
    burin_font *font = nullptr;
    burin_glyph_scratch *scratch = burin_glyph_scratch_create();
    ImVector<unsigned char> pixels;

    ~source_data()
    {
        burin_glyph_scratch_destroy(scratch);
        burin_font_close(font);
    }
};

source_data *data_of(const ImFontConfig *source)
{
    return static_cast<source_data *>(source->FontLoaderData);
}

void close_source(ImFontAtlas *, ImFontConfig *source)
{
    IM_DELETE(data_of(source));
    source->FontLoaderData = nullptr;
}

bool open_source(ImFontAtlas *atlas, ImFontConfig *source)
{
    source->FontLoaderData = IM_NEW(source_data)();
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.face_index = int(source->FontNo);
    burin_status status = burin_font_open_memory(source->FontData, size_t(source->FontDataSize),
                                                 &options, &data_of(source)->font);
    if (status != BURIN_OK)
        close_source(atlas, source);
    return status == BURIN_OK;
}

bool has_character(ImFontAtlas *, ImFontConfig *source, ImWchar character)
{
    return burin_font_find_glyph(data_of(source)->font, character) != 0;
}

// Of ImGui's units to a font unit. Its size is from ascender to descender, not the em, and a source
// that is merged into a font keeps its proportion to that font's first.
double scale_of(const ImFontConfig *source, const ImFontBaked *baked)
{
    const burin_font_info *info = burin_font_describe(data_of(source)->font);
    double height = info->ascender - info->descender;
    double first_size = baked->OwnerFont->Sources[0]->SizePixels;
    double share = source->SizePixels > 0 && first_size > 0 ? source->SizePixels / first_size : 1;
    return baked->Size * share * source->ExtraSizeScale /
           (height > 0 ? height : info->units_per_em);
}

bool start_size(ImFontAtlas *, ImFontConfig *source, ImFontBaked *baked, void *)
{
    if (!source->MergeMode) {
        const burin_font_info *info = burin_font_describe(data_of(source)->font);
        double scale = scale_of(source, baked) / source->ExtraSizeScale;
        baked->Ascent = std::ceil(float(info->ascender * scale));
        baked->Descent = std::floor(float(info->descender * scale));
    }
    return true;
}

// From the top left of a line to the glyph's origin, in whole units so that it stays sharp.
ImVec2 origin_of(const ImFontConfig *source, const ImFontBaked *baked)
{
    float first_size = baked->OwnerFont->Sources[0]->SizePixels;
    float scale = first_size > 0 ? baked->Size / first_size : 1;
    return {std::round(source->GlyphOffset.x * scale),
            std::round(source->GlyphOffset.y * scale + baked->Ascent)};
}

bool bake_glyph(ImFontAtlas *atlas, ImFontConfig *source, ImFontBaked *baked, void *,
                ImWchar character, ImFontGlyph *baked_glyph, float *only_advance)
{
    source_data *data = data_of(source);
    uint32_t glyph = burin_font_find_glyph(data->font, character);
    float density = source->RasterizerDensity * baked->RasterizerDensity; // pixels to a unit
    double size = scale_of(source, baked) * density * burin_font_describe(data->font)->units_per_em;
    burin_glyph_metrics metrics;
    if (glyph == 0 || burin_font_measure_glyph(data->font, glyph, size, {0, 0}, BURIN_FORMAT_A8,
                                               &metrics, data->scratch) != BURIN_OK)
        return false;
    if (only_advance) {
        *only_advance = float(metrics.advance) / density;
        return true;
    }
    baked_glyph->Codepoint = character;
    baked_glyph->AdvanceX = float(metrics.advance) / density;
    burin_box box = metrics.box;
    if (box.width == 0 || box.height == 0)
        return true;
    if (box.width > atlas->TexMaxWidth || box.height > atlas->TexMaxHeight)
        return false;

    data->pixels.resize(box.width * box.height);
    burin_bitmap bitmap = {data->pixels.Data, box.width, box.height, box.width, BURIN_FORMAT_A8};
    if (burin_font_render_glyph(data->font, glyph, size, {double(-box.x), double(-box.y)}, &bitmap,
                                data->scratch) != BURIN_OK)
        return false;
    baked_glyph->PackId = ImFontAtlasPackAddRect(atlas, box.width, box.height);
    if (baked_glyph->PackId == ImFontAtlasRectId_Invalid)
        return false;

    ImVec2 origin = origin_of(source, baked);
    baked_glyph->X0 = origin.x + float(box.x) / density;
    baked_glyph->Y0 = origin.y + float(box.y) / density;
    baked_glyph->X1 = origin.x + float(box.x + box.width) / density;
    baked_glyph->Y1 = origin.y + float(box.y + box.height) / density;
    baked_glyph->Visible = true;
    ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, baked_glyph,
                                       ImFontAtlasPackGetRect(atlas, baked_glyph->PackId),
                                       bitmap.pixels, ImTextureFormat_Alpha8, box.width);
    return true;
}

} // namespace

const ImFontLoader *burin_imgui_font_loader()
{
    static const ImFontLoader loader = [] {
        ImFontLoader made;
        made.Name = "Burin";
        made.FontSrcInit = open_source;
        made.FontSrcDestroy = close_source;
        made.FontSrcContainsGlyph = has_character;
        made.FontBakedInit = start_size;
        made.FontBakedLoadGlyph = bake_glyph;
        return made;
    }();
    return &loader;
}
