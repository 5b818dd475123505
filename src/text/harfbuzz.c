/* Shapes the items of a line with HarfBuzz. */
#include "text/setting.h"

/* Clockwise quarter turns. */
static int turn_of(const text_setting *setting, const text_item *item)
{
    if (!item->is_sideways)
        return 0;
    return setting->options.direction == BURIN_DIRECTION_BTT ? -1 : 1;
}

static hb_direction_t direction_of(const text_setting *setting, const text_item *item)
{
    bool is_backward = item->level % 2;
    if (setting->layout->is_vertical && !item->is_sideways)
        return is_backward ? HB_DIRECTION_BTT : HB_DIRECTION_TTB;
    return is_backward != (turn_of(setting, item) < 0) ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
}

/* From the pen to the glyph's origin, in the layout's axes. A turned line of text has the middle of
 * its height on the middle of the column. Turned to the left, a glyph starts at its lower end. */
static burin_point offset_of(const text_setting *setting, const text_item *item, burin_point shaped,
                             double advance)
{
    const text_style *style = style_of(setting, item);
    if (!setting->layout->is_vertical)
        return (burin_point){shaped.x, 0 - shaped.y - style->shift};
    if (!item->is_sideways)
        return (burin_point){shaped.x + style->shift, 0 - shaped.y};
    const burin_font_info *font = style->main.info;
    double rise = shaped.y + style->shift -
                  (font->ascender + font->descender) / 2 * style_scale(style, &style->main);
    return turn_of(setting, item) > 0 ? (burin_point){rise, shaped.x}
                                      : (burin_point){-rise, advance - shaped.x};
}

static burin_status take_glyphs(text_setting *setting, text_piece *piece)
{
    const text_item *item = &piece->item;
    hb_buffer_t *buffer = setting->typesetter->buffer;
    int turn = turn_of(setting, item);
    if (turn < 0)
        hb_buffer_reverse(buffer);
    unsigned count;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, NULL);
    if (!hb_buffer_allocation_successful(buffer) ||
        !array_reserve(setting->allocator, &setting->glyphs, setting->glyphs.count + count))
        return BURIN_ERROR_NO_MEMORY;
    const text_style *style = style_of(setting, item);
    double scale = style_scale(style, &item->face);
    bool is_upright = HB_DIRECTION_IS_VERTICAL(direction_of(setting, item));
    /* A damaged font may name glyphs that it does not have. */
    uint32_t glyph_count = item->face.info->glyph_count;
    for (unsigned i = 0; i < count; i++) {
        const hb_glyph_position_t *position = &positions[i];
        double advance = (is_upright ? -(double)position->y_advance : position->x_advance) * scale;
        if (has_whole_advances(setting, item))
            advance = round(advance);
        burin_point shaped = {position->x_offset * scale, position->y_offset * scale};
        setting->glyphs.items[setting->glyphs.count++] = (burin_layout_glyph){
            .font = item->face.font,
            .id = infos[i].codepoint < glyph_count ? infos[i].codepoint : 0,
            .cluster = is_ellipsis(piece) ? (size_t)item->start : infos[i].cluster,
            .offset = offset_of(setting, item, shaped, advance),
            .advance = advance,
            .font_size = style->size,
            .turn = turn,
        };
        piece->length += advance;
    }
    piece->glyph_count = count;
    return BURIN_OK;
}

/* Later features win, so one that the caller asks for survives letter spacing. */
static bool gather_features(text_setting *setting, const text_item *item)
{
    static const hb_tag_t ligatures[] = {HB_TAG('l', 'i', 'g', 'a'), HB_TAG('c', 'l', 'i', 'g'),
                                         HB_TAG('c', 'a', 'l', 't')};
    const size_t ligature_count = sizeof ligatures / sizeof *ligatures;
    const text_style *style = style_of(setting, item);
    feature_list *all = &setting->piece_features;
    all->count = 0;
    if (!array_reserve(setting->allocator, all,
                       ligature_count + setting->paragraph_features.count + style->feature_count))
        return false;
    bool is_spaced = style->letter_spacing != 0 && !burin_script_joins(item->script);
    for (size_t i = 0; is_spaced && i < ligature_count; i++)
        all->items[all->count++] = (hb_feature_t){ligatures[i], 0, 0, HB_FEATURE_GLOBAL_END};
    for (size_t i = 0; i < setting->paragraph_features.count; i++)
        all->items[all->count++] = setting->paragraph_features.items[i];
    for (size_t i = 0; i < style->feature_count; i++)
        all->items[all->count++] = setting->run_features.items[style->first_feature + i];
    return true;
}

/* The text around the part from `start` to `end` decides how its first and last letters join. */
static burin_status shape_text(text_setting *setting, text_piece *piece, const UChar *text,
                               int32_t length, int32_t start, int32_t end)
{
    const text_item *item = &piece->item;
    hb_buffer_t *buffer = setting->typesetter->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_direction(buffer, direction_of(setting, item));
    hb_buffer_set_script(buffer, item->script);
    hb_buffer_set_language(buffer, style_of(setting, item)->fonts->language);
    hb_buffer_add_utf16(buffer, text, length, (unsigned)start, end - start);
    if (!gather_features(setting, item))
        return BURIN_ERROR_NO_MEMORY;
    hb_font_t *shaper = burin_setting_shaper(setting, item);
    if (!shaper)
        return BURIN_ERROR_NO_MEMORY;
    hb_shape(shaper, buffer, setting->piece_features.items,
             (unsigned)setting->piece_features.count);
    hb_font_destroy(shaper);
    return take_glyphs(setting, piece);
}

static burin_status shape_piece(text_setting *setting, text_piece *piece)
{
    return shape_text(setting, piece, setting->text.items, paragraph_length(setting),
                      piece->item.start, piece->item.end);
}

/* Shapes a piece whose final soft hyphen is to be seen. */
static burin_status shape_hyphenated(text_setting *setting, text_piece *piece)
{
    UChar *last = &setting->text.items[piece->item.end - 1];
    if (face_has(&piece->item.face, 0x2010))
        *last = 0x2010;
    else if (face_has(&piece->item.face, '-'))
        *last = '-';
    burin_status status = shape_piece(setting, piece);
    *last = SOFT_HYPHEN;
    return status;
}

static burin_status keep_piece(text_setting *setting, text_piece *piece, double *position)
{
    burin_setting_space(setting, piece);
    *position += piece->length;
    return array_push(setting->allocator, &setting->pieces, *piece) ? BURIN_OK
                                                                    : BURIN_ERROR_NO_MEMORY;
}

static size_t first_item_past(const text_setting *setting, int32_t index)
{
    size_t low = 0, high = setting->items.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (setting->items.items[middle].end <= index)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Adds the text from `start` to `end` of a line, at `*position` along it. Spaces that hang go the
 * way of the paragraph, so that they hang at its end. */
static burin_status add_pieces(text_setting *setting, text_span line, int32_t start, int32_t end,
                               double *position)
{
    const UChar *text = setting->text.items;
    bool shows_hyphen = start < end && end < setting->forced_end && !line.has_ellipsis &&
                        text[end - 1] == SOFT_HYPHEN && text[end] != ' ';
    burin_status status = BURIN_OK;
    for (size_t i = first_item_past(setting, start); status == BURIN_OK && start < end; i++) {
        text_piece piece = {.item = setting->items.items[i], .first_glyph = setting->glyphs.count};
        piece.item.start = start;
        piece.item.end = start = min_int(piece.item.end, end);
        if (is_hanging(&piece, line))
            piece.item.level = setting->level;
        if (text[piece.item.start] == '\t')
            piece.length = tab_advance(setting, *position);
        else if (shows_hyphen && piece.item.end == end)
            status = shape_hyphenated(setting, &piece);
        else
            status = shape_piece(setting, &piece);
        if (status == BURIN_OK)
            status = keep_piece(setting, &piece, position);
    }
    return status;
}

/* It has the style of the text before it, and goes the way of the paragraph. */
static burin_status add_ellipsis(text_setting *setting, text_span line, double *position)
{
    static const UChar ellipsis[] = {0x2026}, dots[] = {'.', '.', '.'};
    const text_range *range = last_range_of(setting, line);
    text_piece piece = {
        .item = {line.end, line.end, range->style, .face = setting->styles.items[range->style].main,
                 .script = HB_SCRIPT_COMMON, .level = setting->level,
                 .is_sideways = setting->layout->is_vertical},
        .first_glyph = setting->glyphs.count,
    };
    burin_status status = burin_setting_choose(setting, &piece.item, ellipsis, 1);
    if (status == BURIN_OK)
        status = face_has(&piece.item.face, *ellipsis)
                     ? shape_text(setting, &piece, ellipsis, 1, 0, 1)
                     : shape_text(setting, &piece, dots, 3, 0, 3);
    return status == BURIN_OK ? keep_piece(setting, &piece, position) : status;
}

static bool order_pieces(text_setting *setting)
{
    size_t count = setting->pieces.count;
    if (!array_reserve(setting->allocator, &setting->levels, count) ||
        !array_reserve(setting->allocator, &setting->order, count))
        return false;
    for (size_t i = 0; i < count; i++)
        setting->levels.items[i] = setting->pieces.items[i].item.level;
    ubidi_reorderVisual(setting->levels.items, (int32_t)count, setting->order.items);
    return true;
}

burin_status burin_setting_shape(text_setting *setting, text_span line, double *length)
{
    setting->pieces.count = 0;
    setting->glyphs.count = 0;
    *length = 0;
    burin_status status = add_pieces(setting, line, line.start, line.content_end, length);
    if (status == BURIN_OK && line.has_ellipsis)
        status = add_ellipsis(setting, line, length);
    double position = *length;
    if (status == BURIN_OK)
        status = add_pieces(setting, line, line.content_end, line.end, &position);
    if (status != BURIN_OK)
        return status;
    if (!order_pieces(setting))
        return BURIN_ERROR_NO_MEMORY;
    *length -= burin_setting_trim_spacing(setting, line);
    return BURIN_OK;
}

/* The units from `start` to `end` are one cluster, whose whole advance the first holds. */
static void share_cluster(text_unit *units, int32_t start, int32_t end)
{
    int shares = 1;
    for (int32_t i = start + 1; i < end; i++)
        shares += units[i].starts_grapheme;
    units[start].advance /= shares;
    for (int32_t i = start + 1; i < end; i++)
        units[i].advance = units[i].starts_grapheme ? units[start].advance : 0;
}

void burin_setting_share_advances(text_setting *setting, const text_piece *piece)
{
    text_unit *units = setting->units.items;
    int32_t start = piece->item.start;
    units[start].advance = piece->glyph_count > 0 ? 0 : piece->length;
    for (size_t i = 0; i < piece->glyph_count; i++) {
        size_t in_text_order = piece->item.level % 2 ? piece->glyph_count - 1 - i : i;
        const burin_layout_glyph *glyph =
            &setting->glyphs.items[piece->first_glyph + in_text_order];
        if ((int32_t)glyph->cluster > start) {
            share_cluster(units, start, (int32_t)glyph->cluster);
            start = (int32_t)glyph->cluster;
            units[start].advance = 0;
        }
        units[start].advance += glyph->advance;
    }
    share_cluster(units, start, piece->item.end);
}
