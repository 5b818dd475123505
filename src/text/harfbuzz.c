/* Shapes the runs of a line with HarfBuzz. */
#include "text/setting.h"

static hb_direction_t direction_of(const text_setting *setting, const text_run *run)
{
    if (setting->layout->is_vertical)
        return run->level % 2 ? HB_DIRECTION_BTT : HB_DIRECTION_TTB;
    return run->level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
}

static burin_status take_glyphs(text_setting *setting, text_piece *piece)
{
    hb_buffer_t *buffer = setting->typesetter->buffer;
    unsigned count;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, NULL);
    if (!hb_buffer_allocation_successful(buffer) ||
        !array_reserve(setting->allocator, &setting->glyphs, setting->glyphs.count + count))
        return BURIN_ERROR_NO_MEMORY;
    const text_face *face = setting_face(setting, piece->run.face);
    double scale = setting_scale(setting, face);
    /* A damaged font may name glyphs that it does not have. */
    uint32_t glyph_count = (uint32_t)min_double(face->info->glyph_count, 1 << GLYPH_ID_BITS);
    for (unsigned i = 0; i < count; i++) {
        const hb_glyph_position_t *position = &positions[i];
        double advance =
            setting->layout->is_vertical ? -(double)position->y_advance : position->x_advance;
        setting->glyphs.items[setting->glyphs.count++] = (burin_layout_glyph){
            .font = face->font,
            .id = infos[i].codepoint < glyph_count ? infos[i].codepoint : 0,
            .cluster = infos[i].cluster,
            .offset = {position->x_offset * scale, 0 - position->y_offset * scale},
            .advance = advance * scale,
        };
        piece->length += advance * scale;
    }
    piece->glyph_count = count;
    return BURIN_OK;
}

static burin_status shape_piece(text_setting *setting, text_piece *piece)
{
    const text_run *run = &piece->run;
    hb_buffer_t *buffer = setting->typesetter->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_direction(buffer, direction_of(setting, run));
    hb_buffer_set_script(buffer, run->script);
    hb_buffer_set_language(buffer, setting->typesetter->language);
    hb_buffer_add_utf16(buffer, setting->text.items, paragraph_length(setting),
                        (unsigned)run->start, run->end - run->start);
    hb_shape(setting_face(setting, run->face)->shaper, buffer, setting->paragraph_features.items,
             (unsigned)setting->paragraph_features.count);
    return take_glyphs(setting, piece);
}

/* Shapes a piece whose final soft hyphen is to be seen. */
static burin_status shape_hyphenated(text_setting *setting, text_piece *piece)
{
    const text_face *face = setting_face(setting, piece->run.face);
    UChar *last = &setting->text.items[piece->run.end - 1];
    if (face_has(face, 0x2010))
        *last = 0x2010;
    else if (face_has(face, '-'))
        *last = '-';
    burin_status status = shape_piece(setting, piece);
    *last = SOFT_HYPHEN;
    return status;
}

/* Adds the part of `run` from `start` to `end`, if there is any, at `*position` along the line. */
static burin_status add_piece(text_setting *setting, text_run run, int32_t start, int32_t end,
                              double *position)
{
    run.start = max_int(run.start, start);
    run.end = min_int(run.end, end);
    if (run.start >= run.end)
        return BURIN_OK;
    text_piece piece = {.run = run, .first_glyph = setting->glyphs.count};
    const UChar *text = setting->text.items;
    burin_status status = BURIN_OK;
    if (text[run.start] == '\t')
        piece.length = tab_advance(setting, *position);
    else if (run.end == end && end < paragraph_length(setting) && text[end - 1] == SOFT_HYPHEN &&
             text[end] != ' ')
        status = shape_hyphenated(setting, &piece);
    else
        status = shape_piece(setting, &piece);
    *position += piece.length;
    if (status == BURIN_OK && !array_push(setting->allocator, &setting->pieces, piece))
        return BURIN_ERROR_NO_MEMORY;
    return status;
}

static size_t first_run_past(const text_setting *setting, int32_t index)
{
    size_t low = 0, high = setting->runs.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (setting->runs.items[middle].end <= index)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Spaces that hang go the way of the paragraph, so that they hang at its end. */
static burin_status add_pieces(text_setting *setting, int32_t start, int32_t end, bool is_hanging,
                               double *position)
{
    burin_status status = BURIN_OK;
    for (size_t i = first_run_past(setting, start);
         status == BURIN_OK && i < setting->runs.count && setting->runs.items[i].start < end; i++) {
        text_run run = setting->runs.items[i];
        if (is_hanging)
            run.level = setting->level;
        status = add_piece(setting, run, start, end, position);
    }
    return status;
}

burin_status burin_setting_shape(text_setting *setting, text_span line, double *length)
{
    setting->pieces.count = 0;
    setting->glyphs.count = 0;
    *length = 0;
    burin_status status = add_pieces(setting, line.start, line.content_end, false, length);
    double position = *length;
    return status == BURIN_OK ? add_pieces(setting, line.content_end, line.end, true, &position)
                              : status;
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
    int32_t start = piece->run.start;
    units[start].advance = piece->glyph_count > 0 ? 0 : piece->length;
    for (size_t i = 0; i < piece->glyph_count; i++) {
        size_t in_text_order = piece->run.level % 2 ? piece->glyph_count - 1 - i : i;
        const burin_layout_glyph *glyph =
            &setting->glyphs.items[piece->first_glyph + in_text_order];
        if ((int32_t)glyph->cluster > start) {
            share_cluster(units, start, (int32_t)glyph->cluster);
            start = (int32_t)glyph->cluster;
            units[start].advance = 0;
        }
        units[start].advance += glyph->advance;
    }
    share_cluster(units, start, piece->run.end);
}
