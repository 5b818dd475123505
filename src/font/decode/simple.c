/* The points of a simple TrueType glyph. After its header come each contour's last point, the
 * instructions, run-length coded flags, the steps in x and the steps in y.
 *
 * A processor cannot predict the flags, so nothing here branches on them. */
#include "font/decode/glyf.h"

#include <string.h>

enum {
    FLAG_ON_CURVE = 0x1,
    FLAG_REPEATS_BIT = 3,
    /* Flags are written eight at a time, and the last run may overshoot by its whole length. */
    FLAG_BLOCK = 8,
    FLAG_SLACK = 256 + FLAG_BLOCK
};

/* A step is the 16 bits that end where it does, masked and then multiplied by its sign. Reading
 * back from its end never leaves the glyph, whatever its size. */
typedef struct step_form {
    uint16_t mask;
    int8_t sign;
    uint8_t size;
} step_form;

/* By bits 1 and 4 of the flags for x, and by bits 2 and 5 for y, moved down to bits 0 and 3. */
static const step_form step_forms[10] = {
    [0] = {0xFFFF, 1, 2},
    [1] = {0xFF, -1, 1},
    [8] = {0, 0, 0},
    [9] = {0xFF, 1, 1},
};

static const step_form *form_of_x(size_t flags)
{
    return &step_forms[flags >> 1 & 9];
}

static const step_form *form_of_y(size_t flags)
{
    return &step_forms[flags >> 2 & 9];
}

static int32_t take_step(const unsigned char **cursor, const step_form *form)
{
    *cursor += form->size;
    int32_t bits = (int32_t)load_u16(*cursor - 2) & form->mask;
    return (int16_t)(bits * form->sign);
}

typedef struct step_arrays {
    size_t x_at, x_size, y_size;
} step_arrays;

/* Unpacks `count` flags from `at`. Each byte is a flag, or how often to repeat the one before. */
static bool unpack_flags(byte_slice glyph, size_t at, size_t count, unsigned char *flags,
                         step_arrays *steps)
{
    size_t done = 0, flag = 0, is_count = 0, x_size = 0, y_size = 0;
    while (done < count + is_count * FLAG_SLACK) {
        if (at >= glyph.length)
            return false;
        size_t byte = glyph.data[at++], if_count = 0 - is_count;
        size_t run = 1 + ((byte - 1) & if_count);
        flag = byte ^ ((byte ^ flag) & if_count);
        is_count = byte >> FLAG_REPEATS_BIT & 1 & ~if_count;

        uint64_t block = flag * UINT64_C(0x0101010101010101);
        memcpy(flags + done, &block, FLAG_BLOCK);
        if (run > FLAG_BLOCK)
            memset(flags + done, (int)flag, run);
        done += run;
        x_size += run * form_of_x(flag)->size;
        y_size += run * form_of_y(flag)->size;
    }
    size_t excess = done - count;
    *steps = (step_arrays){at, x_size - excess * form_of_x(flag)->size,
                           y_size - excess * form_of_y(flag)->size};
    return slice_holds(glyph, at, steps->x_size + steps->y_size);
}

static bool mark_contour_ends(byte_slice ends, size_t count, unsigned char *kinds)
{
    size_t first = 0;
    for (size_t at = 0; at < ends.length; at += 2) {
        size_t last = load_u16(ends.data + at);
        if (last < first || last >= count)
            return false;
        kinds[last] |= BURIN_POINT_LAST;
        first = last + 1;
    }
    return true;
}

burin_status burin_glyf_read_simple(byte_slice glyph, glyph_points *points)
{
    byte_slice ends = slice_part(glyph, GLYF_HEADER_SIZE, 2 * read_u16(glyph, 0));
    size_t count = glyf_point_count(glyph), program_at = GLYF_HEADER_SIZE + ends.length;
    if (!ends.data || points->count + count > MAX_GLYPH_POINTS)
        return BURIN_ERROR_GLYPH_DAMAGED;
    burin_status status = points_make_room(points, count + FLAG_SLACK);
    if (status != BURIN_OK)
        return status;
    float *xs = points->arrays.x + points->count, *ys = points->arrays.y + points->count;
    unsigned char *kinds = points->arrays.kinds + points->count;
    step_arrays steps;
    if (!unpack_flags(glyph, program_at + 2 + read_u16(glyph, program_at), count, kinds, &steps))
        return BURIN_ERROR_GLYPH_DAMAGED;

    /* 65,536 steps of 16 bits cannot overflow these. */
    int32_t x = 0, y = 0;
    const unsigned char *x_cursor = glyph.data + steps.x_at, *y_cursor = x_cursor + steps.x_size;
    for (size_t i = 0; i < count; i++) {
        size_t flags = kinds[i];
        x += take_step(&x_cursor, form_of_x(flags));
        y += take_step(&y_cursor, form_of_y(flags));
        xs[i] = (float)x;
        ys[i] = (float)y;
        kinds[i] = flags & FLAG_ON_CURVE;
    }
    points->count += count;
    return mark_contour_ends(ends, count, kinds) ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED;
}
