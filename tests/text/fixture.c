#include "text/fixture.h"

#include "base/geometry.h"

#include <stdio.h>
#include <unistd.h>

desk desk_for(burin_font *font, double size, bool system_fallback)
{
    desk d = {
        {font}, .rasterizer = burin_rasterizer_create(), .options = BURIN_LAYOUT_OPTIONS_INIT};
    d.options.font_size = size;
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = system_fallback;
    assert_ok(burin_typesetter_create(font, &options, &d.typesetter));
    return d;
}

desk desk_with(const char *const *paths, double size)
{
    for (int i = 0; paths[i]; i++) {
        if (strncmp(paths[i], "/usr/share/", 11) == 0 && access(paths[i], R_OK) != 0)
            skip();
    }
    desk d = desk_for(open_path(paths[0], BURIN_LOADER_DEFAULT), size, false);
    for (int i = 1; paths[i]; i++) {
        d.fonts[i] = open_path(paths[i], BURIN_LOADER_DEFAULT);
        assert_ok(burin_typesetter_add_font(d.typesetter, d.fonts[i]));
    }
    return d;
}

void desk_close(desk *d)
{
    burin_drawing_destroy(d->drawing);
    burin_layout_destroy(d->layout);
    burin_typesetter_destroy(d->typesetter);
    burin_rasterizer_destroy(d->rasterizer);
    for (size_t i = 0; i < DESK_FONTS; i++)
        burin_font_close(d->fonts[i]);
}

void set(desk *d, const char *text)
{
    burin_drawing_destroy(d->drawing);
    d->drawing = NULL;
    burin_layout_destroy(d->layout);
    assert_ok(burin_layout_create(d->typesetter, text, strlen(text), &d->options, &d->layout));
    d->info = burin_layout_describe(d->layout);
}

double length_of(desk *d, const char *text)
{
    double width = d->options.width;
    d->options.width = 0;
    set(d, text);
    d->options.width = width;
    return d->info->box.x_max;
}

void assert_lines(desk *d, const char *text, const char *expected)
{
    set(d, text);
    char found[512] = "";
    for (size_t i = 0; i < d->info->line_count; i++) {
        const burin_layout_line *line = line_at(d, i);
        snprintf(found + strlen(found), sizeof found - strlen(found), "%.*s|",
                 (int)(line->end - line->start), text + line->start);
    }
    assert_string_equal(found, expected);
}

burin_rect draw(desk *d, const burin_drawing_options *options)
{
    burin_drawing_destroy(d->drawing);
    assert_ok(burin_drawing_create(d->layout, options, &d->drawing));
    return burin_drawing_describe(d->drawing)->ink;
}

const burin_layout_glyph *glyph_at(const desk *d, size_t index)
{
    const burin_layout_glyph *glyph = burin_layout_glyph_at(d->layout, index);
    require(glyph, "there is no glyph %zu", index);
    return glyph;
}

const burin_layout_line *line_at(const desk *d, size_t index)
{
    const burin_layout_line *line = burin_layout_line_at(d->layout, index);
    require(line, "there is no line %zu", index);
    return line;
}

burin_box ink_box(const desk *d)
{
    burin_box box = box_around(burin_drawing_describe(d->drawing)->ink);
    return (burin_box){box.x - 2, box.y - 2, box.width + 4, box.height + 4};
}

burin_bitmap blank_bitmap(burin_box box, burin_format format)
{
    burin_render_options unused = BURIN_RENDER_OPTIONS_INIT;
    return bitmap_for(box, format, &unused);
}

burin_bitmap rendered(const desk *d, burin_drawing_part part, burin_box box, burin_format format)
{
    burin_bitmap mask = blank_bitmap(box, format);
    if (format != BURIN_FORMAT_A1)
        memset(mask.pixels, 0x5a, (size_t)(mask.stride * mask.height));
    assert_ok(burin_drawing_render(d->drawing, d->rasterizer, part, box.x, box.y, &mask));
    return mask;
}

burin_outline *all_contours(const desk *d)
{
    burin_outline *all = burin_outline_create(), *one = burin_outline_create();
    for (size_t i = 0; i < d->info->glyph_count; i++) {
        burin_transform transform = burin_drawing_glyph_transform(d->drawing, i);
        assert_ok(burin_font_load_outline(glyph_at(d, i)->font, glyph_at(d, i)->id, one));
        burin_outline_append(all, one, &transform);
    }
    burin_outline_destroy(one);
    assert_ok(burin_outline_finish(all));
    return all;
}
