/* The points of a simple TrueType glyph. After its header come each contour's last point, the
 * instructions, run-length coded flags, the steps in x and the steps in y.
 *
 * A processor cannot predict the flags, so next to nothing here branches on them. */
#include "font/decode/glyf.h"

#include "base/bits.h"

enum {
    FLAG_ON_CURVE = 0x1,
    FLAG_IS_BYTE_BIT = 1, /* these two are x's, and y's are the next higher */
    FLAG_IS_SAME_BIT = 4,
    FLAG_REPEATS_BIT = 3,
    FLAGS_OF_NO_STEP = 0x30,
    FLAGS_A_WORD = 8
};

/* A step is the 16 bits that end where it does, masked and then multiplied by its sign. Reading
 * back from its end never leaves the glyph, whatever its size. */
typedef struct step_form {
    int32_t mask, sign;
    size_t size;
} step_form;

/* By a coordinate's two flags, moved down to bits 0 and 3. */
static const step_form step_forms[10] = {
    [0] = {-1, 1, 2},
    [1] = {0xFF, -1, 1},
    [8] = {0, 0, 0},
    [9] = {0xFF, 1, 1},
};

static int32_t take_step(const unsigned char **cursor, size_t flags, int axis)
{
    const step_form *form = &step_forms[flags >> (FLAG_IS_BYTE_BIT + axis) & 9];
    *cursor += form->size;
    return ((int16_t)load_u16(*cursor - 2) & form->mask) * form->sign;
}

/* Unpacks `count` flags from `at`, and returns where they end. A flag that repeats is followed by
 * how often, so bytes are copied a word at a time as far as the first such. */
static size_t unpack_flags(byte_slice glyph, size_t at, size_t count, unsigned char *flags)
{
    for (size_t left = count; left > 0;) {
        unsigned char *to = flags + (count - left);
        if (slice_holds(glyph, at, FLAGS_A_WORD))
            memcpy(to, glyph.data + at, FLAGS_A_WORD);
        else
            for (size_t i = 0; i < FLAGS_A_WORD; i++)
                to[i] = (unsigned char)read_u8(glyph, at + i);
        /* Seven at most, which leaves the last one's count in the word. */
        uint64_t word = word_load(to), stops = (word >> FLAG_REPEATS_BIT & EACH_BYTE) | 1ULL << 48;
        size_t copied = (size_t)lowest_bit(stops) / 8 + 1;
        copied = copied < left ? copied : left;
        word >>= 8 * (copied - 1);
        size_t repeats = word >> FLAG_REPEATS_BIT & 1, run = (word >> 8 & 0xFF) * repeats;
        at += copied + repeats;
        left -= copied;
        run = run < left ? run : left;
        memset(to + copied, (int)(word & 0xFF), FLAGS_A_WORD);
        if (run > FLAGS_A_WORD)
            memset(to + copied, (int)(word & 0xFF), run);
        left -= run;
    }
    memset(flags + count, FLAGS_OF_NO_STEP, FLAGS_A_WORD);
    return at;
}

/* How many bytes the steps of a word of flags take along an axis. */
static size_t size_of_steps(uint64_t flags, int axis)
{
    uint64_t is_byte = flags >> (FLAG_IS_BYTE_BIT + axis),
             is_same = flags >> (FLAG_IS_SAME_BIT + axis);
    uint64_t sizes = (is_byte & EACH_BYTE) + 2 * (~(is_byte | is_same) & EACH_BYTE);
    return (size_t)(sizes * EACH_BYTE >> 56);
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
    burin_status status = points_make_room(points, count + FLAGS_A_WORD);
    if (status != BURIN_OK)
        return status;
    float *xs = points->arrays.x + points->count, *ys = points->arrays.y + points->count;
    unsigned char *kinds = points->arrays.kinds + points->count;
    size_t x_at = unpack_flags(glyph, program_at + 2 + read_u16(glyph, program_at), count, kinds);
    size_t x_size = 0, y_size = 0;
    for (size_t i = 0; i < count; i += FLAGS_A_WORD) {
        x_size += size_of_steps(word_load(kinds + i), 0);
        y_size += size_of_steps(word_load(kinds + i), 1);
    }
    if (!slice_holds(glyph, x_at, x_size + y_size))
        return BURIN_ERROR_GLYPH_DAMAGED;

    /* 65,536 steps of 16 bits cannot overflow these. */
    int32_t x = 0, y = 0;
    const unsigned char *x_cursor = glyph.data + x_at, *y_cursor = x_cursor + x_size;
    for (size_t i = 0; i < count; i++) {
        size_t flags = kinds[i];
        x += take_step(&x_cursor, flags, 0);
        y += take_step(&y_cursor, flags, 1);
        xs[i] = (float)x;
        ys[i] = (float)y;
        kinds[i] = flags & FLAG_ON_CURVE;
    }
    points->count += count;
    return mark_contour_ends(ends, count, kinds) ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED;
}
