#include "font/glyf.h"

#include <math.h>

enum {
    WORD_ARGUMENTS = 0x1,
    ARGUMENTS_ARE_OFFSET = 0x2,
    HAS_SCALE = 0x8,
    MORE_COMPONENTS = 0x20,
    HAS_TWO_SCALES = 0x40,
    HAS_MATRIX = 0x80,
    USE_MY_METRICS = 0x200,
    SCALED_OFFSET = 0x800,
    MAX_COMPONENTS = 65535
};

static size_t scale_count(uint32_t flags)
{
    if (flags & HAS_SCALE)
        return 1;
    if (flags & HAS_TWO_SCALES)
        return 2;
    return flags & HAS_MATRIX ? 4 : 0;
}

static double read_2_14(byte_slice scales, size_t index)
{
    return read_i16(scales, 2 * index) / 16384.0;
}

static burin_transform read_scales(byte_slice scales)
{
    burin_transform transform = BURIN_TRANSFORM_IDENTITY;
    size_t count = scales.length / 2;
    if (count > 0) {
        transform.xx = read_2_14(scales, 0);
        transform.yy = read_2_14(scales, count - 1);
    }
    if (count == 4) {
        transform.yx = read_2_14(scales, 1);
        transform.xy = read_2_14(scales, 2);
    }
    return transform;
}

bool burin_glyf_next_component(byte_slice *records, glyf_component *component)
{
    uint32_t flags = read_u16(*records, 0);
    bool words = flags & WORD_ARGUMENTS;
    size_t scales_at = words ? 8 : 6;
    byte_slice scales = slice_part(*records, scales_at, 2 * scale_count(flags));
    if (!scales.data)
        return false;

    burin_transform transform = read_scales(scales);
    if (flags & ARGUMENTS_ARE_OFFSET) {
        transform.dx = words ? read_i16(*records, 4) : read_i8(*records, 4);
        transform.dy = words ? read_i16(*records, 6) : read_i8(*records, 5);
    }
    if (flags & SCALED_OFFSET) {
        transform.dx *= hypot(transform.xx, transform.xy);
        transform.dy *= hypot(transform.yy, transform.yx);
    }
    *component = (glyf_component){
        .glyph = read_u16(*records, 2),
        .transform = transform,
        .matches_points = !(flags & ARGUMENTS_ARE_OFFSET),
        .gives_metrics = flags & USE_MY_METRICS,
    };
    *records = flags & MORE_COMPONENTS ? slice_from(*records, scales_at + scales.length)
                                       : (byte_slice){NULL, 0};
    return true;
}

typedef struct survey {
    int components;
    bool is_scaled;
} survey;

static burin_status check_components(const glyf_tables *tables, uint32_t glyph, int depth,
                                     survey *found)
{
    byte_slice data = glyf_onward(tables, glyph);
    if (!glyf_is_composite(data))
        return BURIN_OK;
    if (depth == BURIN_MAX_COMPOSITE_DEPTH)
        return BURIN_ERROR_LIMIT_COMPOSITE_DEPTH;
    byte_slice records = slice_from(data, GLYF_HEADER_SIZE);
    burin_status status;
    do {
        glyf_component component;
        found->is_scaled |= scale_count(read_u16(records, 0)) > 0;
        if (++found->components > MAX_COMPONENTS ||
            !burin_glyf_next_component(&records, &component))
            return BURIN_ERROR_GLYPH_DAMAGED;
        status = check_components(tables, component.glyph, depth + 1, found);
    } while (status == BURIN_OK && records.data);
    return status;
}

burin_status burin_glyf_check_nesting(const glyf_tables *tables, uint32_t glyph, bool *is_scaled)
{
    survey found = {0};
    burin_status status = check_components(tables, glyph, 0, &found);
    if (is_scaled)
        *is_scaled = found.is_scaled;
    return status;
}
