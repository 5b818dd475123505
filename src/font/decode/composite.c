/* The records of a composite TrueType glyph. */
#include "font/decode/glyf.h"

enum {
    COMPONENT_WORD_ARGUMENTS = 0x1,
    COMPONENT_HAS_OFFSET = 0x2,
    COMPONENT_HAS_SCALE = 0x8,
    COMPONENT_IS_NOT_LAST = 0x20,
    COMPONENT_HAS_TWO_SCALES = 0x40,
    COMPONENT_HAS_MATRIX = 0x80,
    COMPONENT_GIVES_METRICS = 0x200,
    COMPONENT_SCALED_OFFSET = 0x800,
    COMPONENT_UNSCALED_OFFSET = 0x1000
};

static size_t component_scale_count(uint32_t flags)
{
    if (flags & COMPONENT_HAS_SCALE)
        return 1;
    if (flags & COMPONENT_HAS_TWO_SCALES)
        return 2;
    return flags & COMPONENT_HAS_MATRIX ? 4 : 0;
}

static burin_transform read_component_scales(byte_slice scales)
{
    burin_transform transform = BURIN_TRANSFORM_IDENTITY;
    if (scales.length > 0) {
        transform.xx = read_2_14(scales, 0);
        transform.yy = read_2_14(scales, scales.length - 2);
    }
    if (scales.length == 8) {
        transform.yx = read_2_14(scales, 2);
        transform.xy = read_2_14(scales, 4);
    }
    return transform;
}

/* A record is flags, a glyph, two arguments and the scales. */
bool burin_glyf_next_component(byte_slice *records, glyf_component *component)
{
    byte_slice record = *records;
    if (!record.data)
        return false;
    uint32_t flags = read_u16(record, 0);
    bool words = flags & COMPONENT_WORD_ARGUMENTS;
    size_t scales_at = words ? 8 : 6;
    byte_slice scales = slice_part(record, scales_at, 2 * component_scale_count(flags));
    if (!scales.data)
        return false;

    component->glyph = read_u16(record, 2);
    component->transform = read_component_scales(scales);
    component->is_scaled = scales.length > 0;
    component->scales_offset =
        (flags & (COMPONENT_SCALED_OFFSET | COMPONENT_UNSCALED_OFFSET)) == COMPONENT_SCALED_OFFSET;
    component->gives_metrics = flags & COMPONENT_GIVES_METRICS;
    component->matches_points = !(flags & COMPONENT_HAS_OFFSET);
    if (component->matches_points) {
        component->earlier_point = words ? read_u16(record, 4) : read_u8(record, 4);
        component->own_point = words ? read_u16(record, 6) : read_u8(record, 5);
    } else {
        component->transform.dx = words ? read_i16(record, 4) : read_i8(record, 4);
        component->transform.dy = words ? read_i16(record, 6) : read_i8(record, 5);
    }
    /* Where a record is promised but missing, the empty rest fails in its turn. */
    *records = flags & COMPONENT_IS_NOT_LAST ? slice_from(record, scales_at + scales.length)
                                             : (byte_slice){NULL, 0};
    return true;
}

typedef struct nesting_survey {
    int components;
    bool is_scaled;
} nesting_survey;

static burin_status survey_components(const glyf_tables *tables, uint32_t glyph, int depth,
                                      nesting_survey *found)
{
    byte_slice data = glyf_data(tables, glyph);
    if (!glyf_is_composite(data))
        return BURIN_OK;
    if (depth == BURIN_MAX_COMPOSITE_DEPTH)
        return BURIN_ERROR_LIMIT_COMPOSITE_DEPTH;
    byte_slice records = slice_from(data, GLYF_HEADER_SIZE);
    burin_status status;
    do {
        glyf_component component;
        if (++found->components > MAX_GLYPH_COMPONENTS ||
            !burin_glyf_next_component(&records, &component))
            return BURIN_ERROR_GLYPH_DAMAGED;
        found->is_scaled |= component.is_scaled;
        status = survey_components(tables, component.glyph, depth + 1, found);
    } while (status == BURIN_OK && records.data);
    return status;
}

burin_status burin_glyf_check_nesting(const glyf_tables *tables, uint32_t glyph, bool *is_scaled)
{
    nesting_survey found = {0};
    burin_status status = survey_components(tables, glyph, 0, &found);
    if (is_scaled)
        *is_scaled = found.is_scaled;
    return status;
}
