/* Makes a layout: reads the options, sets the text paragraph by paragraph, and aligns the lines. */
#include "base/options.h"
#include "text/setting.h"

#include <unicode/utf8.h>

static burin_status check_options(const burin_layout_options *options)
{
    if (!isfinite(options->font_size) || !isfinite(options->width) ||
        !isfinite(options->line_space) || !isfinite(options->tab_size))
        return BURIN_ERROR_NOT_FINITE;
    if (options->font_size <= 0 || options->width < 0 || options->tab_size <= 0 ||
        (unsigned)options->direction > BURIN_DIRECTION_BTT ||
        (unsigned)options->align > BURIN_ALIGN_JUSTIFY)
        return BURIN_ERROR_ARGUMENT;
    if (options->width > BURIN_MAX_COORDINATE || options->tab_size > BURIN_MAX_COORDINATE ||
        fabs(options->line_space) > BURIN_MAX_COORDINATE)
        return BURIN_ERROR_LIMIT_COORDINATE;
    return options->font_size > BURIN_MAX_FONT_SIZE ? BURIN_ERROR_LIMIT_FONT_SIZE : BURIN_OK;
}

static burin_status read_features(text_setting *setting)
{
    for (const char *list = setting->options.features; list && *list;) {
        size_t length = strcspn(list, ",");
        hb_feature_t feature;
        if (!hb_feature_from_string(list, (int)length, &feature))
            return BURIN_ERROR_FEATURE_SYNTAX;
        if (!array_push(setting->allocator, &setting->features, feature))
            return BURIN_ERROR_NO_MEMORY;
        list += length + (list[length] == ',');
    }
    return BURIN_OK;
}

static double tab_width(const text_setting *setting)
{
    const text_face *face = setting_face(setting, 0);
    hb_codepoint_t space;
    double units = hb_font_get_nominal_glyph(face->shaper, ' ', &space)
                       ? hb_font_get_glyph_h_advance(face->shaper, space)
                       : 0;
    if (units <= 0)
        units = face->info->units_per_em / 4;
    /* It is divided by, so it must not underflow. */
    return max_double(setting->options.tab_size * units * setting_scale(setting, face), 1e-9);
}

static bool is_newline(UChar32 character)
{
    return (character >= '\n' && character <= '\r') || character == 0x85 || character == 0x2028 ||
           character == 0x2029;
}

static bool add_unit(text_setting *setting, UChar unit, int32_t offset)
{
    return array_push(setting->allocator, &setting->text, unit) &&
           array_push(setting->allocator, &setting->units, (text_unit){.offset = (uint32_t)offset});
}

/* Reads a paragraph and moves `*at` past its newline. If it has none, `*at` passes `length`. */
static burin_status read_paragraph(text_setting *setting, const char *text, int32_t length,
                                   int32_t *at)
{
    setting->text.count = 0;
    setting->units.count = 0;
    int32_t end = *at;
    for (;; end = *at) {
        if (end == length) {
            ++*at;
            break;
        }
        UChar32 character;
        U8_NEXT((const uint8_t *)text, *at, length, character);
        if (character < 0)
            return BURIN_ERROR_TEXT_ENCODING;
        if (is_newline(character)) {
            *at += character == '\r' && *at < length && text[*at] == '\n';
            break;
        }
        bool is_added = character > 0xffff ? add_unit(setting, U16_LEAD(character), end) &&
                                                 add_unit(setting, U16_TRAIL(character), end)
                                           : add_unit(setting, (UChar)character, end);
        if (!is_added)
            return BURIN_ERROR_NO_MEMORY;
    }
    if (!add_unit(setting, 0, end))
        return BURIN_ERROR_NO_MEMORY;
    setting->text.count--;
    return BURIN_OK;
}

/* The share of a line's spare room that goes on its left. */
static double left_share(burin_align align, burin_direction direction)
{
    if (align == BURIN_ALIGN_CENTER)
        return 0.5;
    if (align == BURIN_ALIGN_LEFT || align == BURIN_ALIGN_RIGHT)
        return align == BURIN_ALIGN_RIGHT;
    return direction_is_backward(direction) != (align == BURIN_ALIGN_END);
}

static void align_lines(burin_layout *layout, const burin_layout_options *options)
{
    double width = options->width;
    for (size_t i = 0; i < layout->lines.count; i++) {
        layout->depth = max_double(layout->depth, layout->lines.items[i].bottom);
        if (options->width == 0)
            width = max_double(width, layout->lines.items[i].length);
    }
    burin_point corners[] = {layout_point(layout, 0, 0), layout_point(layout, width, 0)};
    layout->info.box = rect_of_points(corners, 2);
    for (size_t i = 0; i < layout->lines.count; i++) {
        text_line *line = &layout->lines.items[i];
        line->left = (width - line->length) * left_share(options->align, line->shown.direction);
        line->shown.origin = layout_point(layout, line->left, line->baseline);
        line->shown.box = line_rect(layout, line, 0, line->length);
        layout->info.box = rect_union(layout->info.box, line->shown.box);
        for (size_t j = 0; j < line->shown.glyph_count; j++) {
            burin_layout_glyph *glyph = &layout->glyphs.items[line->shown.first_glyph + j];
            burin_point pen = layout_point(layout, line->left + glyph->origin.x, line->baseline);
            glyph->origin = point_add(pen, glyph->offset);
        }
    }
}

static burin_status finish(text_setting *setting)
{
    burin_layout *layout = setting->layout;
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(setting->missing, &c);) {
        if (!array_push(setting->allocator, &layout->missing, c))
            return BURIN_ERROR_NO_MEMORY;
    }
    layout->info = (burin_layout_info){
        .font_size = setting->options.font_size,
        .line_count = layout->lines.count,
        .glyph_count = layout->glyphs.count,
        .missing = layout->missing.items,
        .missing_count = layout->missing.count,
    };
    align_lines(layout, &setting->options);
    return hb_set_allocation_successful(setting->missing) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

/* A character is about a glyph and a grapheme, and making room for all at once saves copying. */
static bool make_room(burin_layout *layout, const char *text, int32_t length)
{
    size_t characters = 0;
    for (int32_t i = 0; i < length; i++)
        characters += !U8_IS_TRAIL(text[i]);
    return array_reserve(&layout->allocator, &layout->glyphs, characters) &&
           array_reserve(&layout->allocator, &layout->cells, characters);
}

static burin_status set_text(text_setting *setting, const char *text, int32_t length)
{
    burin_typesetter_set_language(setting->typesetter,
                                  hb_language_from_string(setting->options.language, -1));
    setting->tab_width = tab_width(setting);
    burin_status status =
        make_room(setting->layout, text, length) ? read_features(setting) : BURIN_ERROR_NO_MEMORY;
    for (int32_t at = 0; status == BURIN_OK && at <= length;) {
        status = read_paragraph(setting, text, length, &at);
        if (status == BURIN_OK)
            status = burin_setting_itemize(setting);
        if (status == BURIN_OK)
            status = burin_setting_wrap(setting);
    }
    return status == BURIN_OK ? finish(setting) : status;
}

static void release(text_setting *setting)
{
    hb_set_destroy(setting->missing);
    array_free(setting->allocator, &setting->features);
    array_free(setting->allocator, &setting->text);
    array_free(setting->allocator, &setting->bidi_text);
    array_free(setting->allocator, &setting->units);
    array_free(setting->allocator, &setting->runs);
    array_free(setting->allocator, &setting->paragraph_features);
    array_free(setting->allocator, &setting->pieces);
    array_free(setting->allocator, &setting->glyphs);
    array_free(setting->allocator, &setting->order);
    array_free(setting->allocator, &setting->levels);
}

burin_status burin_layout_create(burin_typesetter *typesetter, const char *text, size_t length,
                                 const burin_layout_options *options, burin_layout **layout)
{
    *layout = NULL;
    text_setting setting = {.typesetter = typesetter,
                            .allocator = &typesetter->allocator,
                            .options = BURIN_LAYOUT_OPTIONS_INIT};
    burin_status status = options_read(&setting.options, sizeof setting.options,
                                       SIZE_THROUGH(burin_layout_options, features), options);
    if (status == BURIN_OK)
        status = check_options(&setting.options);
    if (status != BURIN_OK)
        return status;
    if (length > BURIN_MAX_TEXT_LENGTH)
        return BURIN_ERROR_LIMIT_TEXT_LENGTH;
    setting.layout = memory_new(setting.allocator, sizeof *setting.layout);
    if (!setting.layout)
        return BURIN_ERROR_NO_MEMORY;
    setting.layout->allocator = typesetter->allocator;
    setting.layout->is_vertical = setting.options.direction >= BURIN_DIRECTION_TTB;
    setting.missing = hb_set_create();
    status = set_text(&setting, text, (int32_t)length);
    release(&setting);
    if (status == BURIN_OK)
        *layout = setting.layout;
    else
        burin_layout_destroy(setting.layout);
    return status;
}

void burin_layout_destroy(burin_layout *layout)
{
    if (!layout)
        return;
    burin_allocator allocator = layout->allocator;
    array_free(&allocator, &layout->glyphs);
    array_free(&allocator, &layout->lines);
    array_free(&allocator, &layout->cells);
    array_free(&allocator, &layout->missing);
    memory_free(&allocator, layout, sizeof *layout);
}

const burin_layout_info *burin_layout_describe(const burin_layout *layout)
{
    return &layout->info;
}

const burin_layout_line *burin_layout_line_at(const burin_layout *layout, size_t index)
{
    return index < layout->lines.count ? &layout->lines.items[index].shown : NULL;
}

const burin_layout_glyph *burin_layout_glyph_at(const burin_layout *layout, size_t index)
{
    return index < layout->glyphs.count ? &layout->glyphs.items[index] : NULL;
}
