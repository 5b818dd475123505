#include "font/common.h"

#include "base/geometry.h"
#include "support/allocator.h"

#include <stdio.h>

const shipped_font shipped_fonts[] = {
    {FONT("AmiriQuranColored.ttf"), "TrueType", false},
    {FONT("Cantarell-Regular.otf"), "CFF", false},
    {FONT("EBGaramond-Initials.otf"), "CFF", false},
    {FONT("EBGaramond-Initials.woff"), "TrueType", true},
    {FONT("FiraCode-Regular.woff2"), "TrueType", true},
    {FONT("Inter-roman.var.ttf"), "TrueType", false},
    {FONT("NotoNaskhArabic-Regular.ttf"), "TrueType", false},
    {FONT("NotoSans-Regular.ttf"), "TrueType", false},
    {FONT("NotoSansDevanagari-Regular.ttf"), "TrueType", false},
    {FONT("NotoSansHebrew-Regular.ttf"), "TrueType", false},
    {FONT("NotoSansThai-Regular.ttf"), "TrueType", false},
    {FONT("SourceCodeVF-Upright.otf"), "CFF2", false},
    {FONT("c0648bt_.pfb"), "Type 1", true},
};

bool lacks_codec(const char *path)
{
    burin_font *font;
    burin_status status = burin_font_open(path, NULL, &font);
    burin_font_close(font);
    return status == BURIN_ERROR_FREETYPE_ZLIB || status == BURIN_ERROR_FREETYPE_BROTLI;
}

void skip_without_codec(const char *path)
{
    if (lacks_codec(path))
        skip();
}

blob read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    require(file, "cannot open %s", path);
    blob content = {0};
    unsigned char chunk[65536];
    for (size_t count; (count = fread(chunk, 1, sizeof chunk, file)) > 0;)
        put_bytes(&content, chunk, count);
    fclose(file);
    return content;
}

burin_font_options with_loader(burin_loader loader)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = loader;
    return options;
}

burin_font *open_path(const char *path, burin_loader loader)
{
    burin_font_options options = with_loader(loader);
    burin_font *font;
    assert_ok(burin_font_open(path, &options, &font));
    return font;
}

burin_font *open_blob(blob file, burin_loader loader)
{
    burin_font_options options = with_loader(loader);
    burin_font *font;
    assert_ok(burin_font_open_memory(file.data, file.length, &options, &font));
    return font;
}

burin_status try_blob(blob file, burin_loader loader)
{
    burin_font_options options = with_loader(loader);
    burin_font *font;
    burin_status status = burin_font_open_memory(file.data, file.length, &options, &font);
    assert_true((font != NULL) == (status == BURIN_OK));
    burin_font_close(font);
    return status;
}

burin_status try_glyph(const burin_font *font, uint32_t glyph)
{
    burin_outline *outline = burin_outline_create();
    burin_status status = burin_font_load_outline(font, glyph, outline);
    burin_rect bounds;
    assert_status(burin_outline_bounds(outline, NULL, &bounds),
                  status == BURIN_OK ? BURIN_OK : BURIN_ERROR_UNFINISHED);
    burin_outline_destroy(outline);
    return status;
}

burin_rect glyph_bounds(const burin_font *font, uint32_t glyph)
{
    burin_outline *outline = burin_outline_create();
    burin_rect bounds;
    assert_ok(burin_font_load_outline(font, glyph, outline));
    assert_ok(burin_outline_bounds(outline, NULL, &bounds));
    burin_outline_destroy(outline);
    return bounds;
}

void assert_rect(burin_rect rect, burin_rect expected, double margin)
{
    assert_near(rect.x_min, expected.x_min, margin);
    assert_near(rect.y_min, expected.y_min, margin);
    assert_near(rect.x_max, expected.x_max, margin);
    assert_near(rect.y_max, expected.y_max, margin);
}

burin_render_options at_size(const burin_font *font, double size)
{
    double scale = size / burin_font_describe(font)->units_per_em;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){.xx = scale, .yy = -scale};
    return options;
}

burin_bitmap bitmap_for(burin_box box, burin_format format, burin_render_options *options)
{
    options->transform.dx -= box.x;
    options->transform.dy -= box.y;
    int width = max_int(box.width, 1), height = max_int(box.height, 1);
    ptrdiff_t stride = burin_format_stride(format, width);
    unsigned char *pixels = calloc((size_t)height, (size_t)stride);
    require(pixels, "out of memory");
    return (burin_bitmap){pixels, width, height, stride, format};
}

int outline_difference(const burin_outline *a, const burin_outline *b, burin_render_options options)
{
    burin_rect a_bounds, b_bounds;
    assert_ok(burin_outline_bounds(a, &options.transform, &a_bounds));
    assert_ok(burin_outline_bounds(b, &options.transform, &b_bounds));
    burin_box box = box_around(rect_union(a_bounds, b_bounds));
    burin_bitmap first = bitmap_for(box, BURIN_FORMAT_A8, &options);
    burin_bitmap second = bitmap_for(box, BURIN_FORMAT_A8, &(burin_render_options){0});
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_render(rasterizer, a, &options, &first));
    assert_ok(burin_render(rasterizer, b, &options, &second));
    int worst = worst_difference(&first, &second);
    burin_rasterizer_destroy(rasterizer);
    free(first.pixels);
    free(second.pixels);
    return worst;
}

void fail_each_allocation(burin_status (*work)(const burin_allocator *allocator, const void *user),
                          const void *user)
{
    for (size_t call = 1;; call++) {
        allocation_log log = {.fail_at = call};
        burin_allocator allocator = logged_allocator(&log);
        burin_status status = work(&allocator, user);
        require(log.bytes == 0, "%zu bytes leak when call %zu fails", log.bytes, call);
        if (log.calls < call) {
            assert_ok(status);
            assert_true(call > 1);
            return;
        }
        require(status == BURIN_ERROR_NO_MEMORY || status == BURIN_OK, "call %zu fails: %s", call,
                burin_status_message(status));
    }
}
