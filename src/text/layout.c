/* Makes a layout: reads the options, and sets the text paragraph by paragraph. */
#include "base/options.h"
#include "text/setting.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

static burin_status check_options(const burin_layout_options *o)
{
    const double lengths[] = {
        o->width,        o->line_space,  o->tab_size,           o->letter_spacing,
        o->word_spacing, o->line_height, o->line_height_factor, o->optical_scale};
    bool is_finite = isfinite(o->font_size), is_within = true;
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
        is_finite &= isfinite(lengths[i]) != 0;
        is_within &= fabs(lengths[i]) <= BURIN_MAX_COORDINATE;
    }
    if (!is_finite)
        return BURIN_ERROR_NOT_FINITE;
    if (o->font_size <= 0 || o->width < 0 || o->tab_size <= 0 || o->line_height < 0 ||
        o->line_height_factor < 0 || (o->line_height > 0 && o->line_height_factor > 0) ||
        o->optical_scale < 0 || (unsigned)o->direction > BURIN_DIRECTION_BTT ||
        (unsigned)o->align > BURIN_ALIGN_JUSTIFY || (unsigned)o->hinting > BURIN_HINTING_MONO ||
        (unsigned)o->word_break > BURIN_WORD_BREAK_KEEP_ALL ||
        (unsigned)o->orientation > BURIN_ORIENTATION_UPRIGHT || (o->run_count > 0 && !o->runs))
        return BURIN_ERROR_ARGUMENT;
    if (!is_within)
        return BURIN_ERROR_LIMIT_COORDINATE;
    if (o->run_count > BURIN_MAX_TEXT_RUNS)
        return BURIN_ERROR_LIMIT_TEXT_RUNS;
    return o->font_size > BURIN_MAX_FONT_SIZE ? BURIN_ERROR_LIMIT_FONT_SIZE : BURIN_OK;
}

burin_status burin_layout_read_options(const burin_layout_options *given,
                                       burin_layout_options *options)
{
    *options = (burin_layout_options)BURIN_LAYOUT_OPTIONS_INIT;
    burin_status status =
        options_read(options, sizeof *options, SIZE_THROUGH(burin_layout_options, features), given);
    return status == BURIN_OK ? check_options(options) : status;
}

static double tab_width(const text_setting *setting)
{
    const text_style *style = &setting->styles.items[0];
    const text_face *face = &style->main;
    hb_codepoint_t space;
    double units = hb_font_get_nominal_glyph(face->shaper, ' ', &space)
                       ? hb_font_get_glyph_h_advance(face->shaper, space)
                       : 0;
    if (units <= 0)
        units = face->info->units_per_em / 4;
    /* It is divided by, so it must not underflow. */
    return max_double(setting->options.tab_size * units * style_scale(style, face), 1e-9);
}

static bool ends_paragraph(UChar32 character)
{
    return character == '\n' || character == '\r' || character == 0x85 || character == 0x2029;
}

/* Reads a character and moves `*at` past it. Negative for bytes that are refused. */
static UChar32 read_character(const text_setting *setting, const char *text, int32_t length,
                              int32_t *at)
{
    UChar32 character;
    U8_NEXT((const uint8_t *)text, *at, length, character);
    return character < 0 && setting->options.replace_invalid ? 0xfffd : character;
}

/* Text that the limit on lines leaves out is checked here too. */
static burin_status find_visible_end(text_setting *setting, const char *text, int32_t length)
{
    for (int32_t at = 0; at < length;) {
        UChar32 character = read_character(setting, text, length, &at);
        if (character < 0)
            return BURIN_ERROR_TEXT_ENCODING;
        if (!u_isUWhiteSpace(character))
            setting->visible_end = (uint32_t)at;
    }
    return BURIN_OK;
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
        UChar32 character = read_character(setting, text, length, at);
        if (character < 0)
            return BURIN_ERROR_TEXT_ENCODING;
        if (ends_paragraph(character)) {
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

static burin_status finish(text_setting *setting)
{
    burin_layout *layout = setting->layout;
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(setting->missing, &c);) {
        if (!array_push(setting->allocator, &layout->missing, c))
            return BURIN_ERROR_NO_MEMORY;
    }
    layout->info.font_size = setting->options.font_size;
    layout->info.line_count = layout->lines.count;
    layout->info.glyph_count = layout->glyphs.count;
    layout->info.decoration_count = layout->decorations.count;
    layout->info.missing = layout->missing.items;
    layout->info.missing_count = layout->missing.count;
    burin_layout_align(layout, &setting->options);
    return hb_set_allocation_successful(setting->missing) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

/* A character is about a glyph and a grapheme, and making room for all at once saves copying. */
static bool make_room(const text_setting *setting, const char *text, int32_t length)
{
    burin_layout *layout = setting->layout;
    size_t characters = 0;
    for (int32_t i = 0; setting->options.max_lines == 0 && i < length; i++)
        characters += !U8_IS_TRAIL(text[i]);
    return array_reserve(&layout->allocator, &layout->glyphs, characters) &&
           array_reserve(&layout->allocator, &layout->cells, characters) &&
           array_reserve(&layout->allocator, &layout->text, (size_t)length + 1);
}

static burin_status set_paragraph(text_setting *setting)
{
    burin_layout *layout = setting->layout;
    burin_status status = burin_setting_find_breaks(setting);
    if (status == BURIN_OK)
        status = burin_setting_itemize(setting);
    if (status != BURIN_OK)
        return status;
    /* The text's first script decides the order of the columns. */
    if (layout->is_vertical && layout->cells.count == 0 && setting->items.count > 0)
        layout->info.starts_on_left = script_is_vertical(setting->items.items[0].script);
    return burin_setting_wrap(setting);
}

static burin_status set_text(text_setting *setting, const char *text, int32_t length)
{
    if (!make_room(setting, text, length))
        return BURIN_ERROR_NO_MEMORY;
    if (length > 0)
        memcpy(setting->layout->text.items, text, (size_t)length);
    burin_typesetter_set_language(setting->typesetter,
                                  hb_language_from_string(setting->options.language, -1));
    burin_status status = burin_setting_read_runs(setting, (size_t)length);
    if (status != BURIN_OK)
        return status;
    setting->tab_width = tab_width(setting);
    if (setting->options.max_lines > 0)
        status = find_visible_end(setting, text, length);
    for (int32_t at = 0; status == BURIN_OK && at <= length && !is_full(setting);) {
        status = read_paragraph(setting, text, length, &at);
        if (status == BURIN_OK)
            status = set_paragraph(setting);
    }
    return status == BURIN_OK ? finish(setting) : status;
}

static void release(text_setting *setting)
{
    const burin_allocator *allocator = setting->allocator;
    hb_set_destroy(setting->missing);
    memory_free(allocator, setting->hinted_advances, HINTED_ADVANCES * sizeof(hinted_advance));
    array_free(allocator, &setting->styles);
    array_free(allocator, &setting->ranges);
    array_free(allocator, &setting->features);
    array_free(allocator, &setting->run_features);
    array_free(allocator, &setting->text);
    array_free(allocator, &setting->bidi_text);
    array_free(allocator, &setting->units);
    array_free(allocator, &setting->items);
    array_free(allocator, &setting->paragraph_features);
    array_free(allocator, &setting->pieces);
    array_free(allocator, &setting->glyphs);
    array_free(allocator, &setting->order);
    array_free(allocator, &setting->levels);
    array_free(allocator, &setting->piece_features);
    array_free(allocator, &setting->strips);
    array_free(allocator, &setting->variations);
    array_free(allocator, &setting->key);
}

burin_status burin_layout_make(burin_typesetter *typesetter, const char *text, size_t length,
                               const burin_layout_options *options, double given_size,
                               burin_layout **layout)
{
    *layout = NULL;
    if (length > BURIN_MAX_TEXT_LENGTH)
        return BURIN_ERROR_LIMIT_TEXT_LENGTH;
    burin_layout *made = memory_new(&typesetter->allocator, sizeof *made);
    if (!made || !mutex_init(&made->lock)) {
        memory_free(&typesetter->allocator, made, sizeof *made);
        return BURIN_ERROR_NO_MEMORY;
    }
    made->allocator = typesetter->allocator;
    made->is_vertical = options->direction >= BURIN_DIRECTION_TTB;
    text_setting setting = {
        .typesetter = typesetter,
        .layout = made,
        .allocator = &typesetter->allocator,
        .options = *options,
        .given_size = given_size,
        .most_font_lists = typesetter->font_lists.variants.count + BURIN_MAX_RUN_FONTS,
        .most_varied_fonts = typesetter->varied_fonts.variants.count + BURIN_MAX_RUN_FONTS,
        .missing = hb_set_create(),
    };
    burin_status status = set_text(&setting, text, (int32_t)length);
    for (size_t i = 0; i < setting.styles.count; i++)
        burin_typesetter_take_shortfalls(setting.styles.items[i].fonts, &made->info);
    release(&setting);
    if (status == BURIN_OK)
        *layout = made;
    else
        burin_layout_destroy(made);
    return status;
}

burin_status burin_layout_create(burin_typesetter *typesetter, const char *text, size_t length,
                                 const burin_layout_options *options, burin_layout **layout)
{
    *layout = NULL;
    burin_layout_options read;
    burin_status status = burin_layout_read_options(options, &read);
    return status == BURIN_OK
               ? burin_layout_make(typesetter, text, length, &read, read.font_size, layout)
               : status;
}

void burin_layout_destroy(burin_layout *layout)
{
    if (!layout)
        return;
    burin_allocator allocator = layout->allocator;
    burin_drawing_destroy(layout->kept_drawing);
    mutex_destroy(&layout->lock);
    array_free(&allocator, &layout->glyphs);
    array_free(&allocator, &layout->lines);
    array_free(&allocator, &layout->cells);
    array_free(&allocator, &layout->missing);
    array_free(&allocator, &layout->paints);
    array_free(&allocator, &layout->decorations);
    array_free(&allocator, &layout->text);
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

const burin_layout_decoration *burin_layout_decoration_at(const burin_layout *layout, size_t index)
{
    return index < layout->decorations.count ? &layout->decorations.items[index] : NULL;
}
