/* A glyph has tuples, each a region of the variation space with deltas for all or some points.
 * Four phantom points follow the real ones; the first two are the origin and the advance. */
#include "font/sfnt.h"

enum {
    GVAR_HEADER_SIZE = 20,
    GVAR_PHANTOMS = 4,

    TUPLES_SHARE_POINTS = 0x8000,
    TUPLE_HAS_PEAK = 0x8000,
    TUPLE_HAS_RANGE = 0x4000,
    TUPLE_HAS_POINTS = 0x2000,
    TUPLE_NUMBER = 0xFFF,

    NUMBERS_ARE_WORDS = 0x80,
    DELTA_RUN_LENGTH = 0x3F
};

burin_status burin_gvar_open(burin_font *font)
{
    byte_slice table = burin_sfnt_table(font, "gvar");
    if (!font->is_varied || !table.data)
        return BURIN_OK;
    gvar_table *gvar = &font->gvar;
    gvar->long_offsets = read_u16(table, 14) & 1;
    gvar->offsets = slice_part(table, GVAR_HEADER_SIZE,
                               (read_u16(table, 12) + 1) * (gvar->long_offsets ? 4 : 2));
    gvar->shared_peaks = slice_from(table, read_u32(table, 8));
    gvar->data = slice_from(table, read_u32(table, 16));
    bool fits = gvar->offsets.data && (int)read_u16(table, 4) == font->info.axis_count;
    return fits ? BURIN_OK : BURIN_ERROR_FONT_DAMAGED;
}

/* Packed point numbers: a count, then runs of steps from one number to the next. */
typedef struct point_numbers {
    byte_slice bytes;
    size_t count; /* 0 stands for all points */
    size_t at, run_left, width, number;
} point_numbers;

static inline size_t next_point_number(point_numbers *numbers)
{
    if (numbers->run_left == 0) {
        uint32_t control = read_u8(numbers->bytes, numbers->at++);
        numbers->run_left = control % NUMBERS_ARE_WORDS + 1;
        numbers->width = control & NUMBERS_ARE_WORDS ? 2 : 1;
    }
    numbers->number += numbers->width == 1 ? read_u8(numbers->bytes, numbers->at)
                                           : read_u16(numbers->bytes, numbers->at);
    numbers->at += numbers->width;
    numbers->run_left--;
    return numbers->number;
}

/* Takes them off the front of `data`, which has no data left if they are cut short. */
static point_numbers take_point_numbers(byte_slice *data)
{
    bool is_long = read_u8(*data, 0) & NUMBERS_ARE_WORDS;
    point_numbers numbers = {.bytes = *data, .at = is_long ? 2 : 1};
    numbers.count = is_long ? read_u16(*data, 0) & 0x7FFF : read_u8(*data, 0);
    size_t at = numbers.at;
    for (size_t left = numbers.count; left > 0 && at <= data->length;) {
        size_t control = read_u8(*data, at), run = control % NUMBERS_ARE_WORDS + 1;
        run = run < left ? run : left;
        at += 1 + run * (control & NUMBERS_ARE_WORDS ? 2 : 1);
        left -= run;
    }
    *data = slice_from(*data, at);
    return numbers;
}

/* Packed deltas are runs of bytes, words, zeros or long words. */
typedef struct delta_run {
    byte_slice bytes; /* no data if it is cut short */
    size_t count, width;
} delta_run;

static inline delta_run take_delta_run(byte_slice *data)
{
    static const unsigned char widths[] = {1, 2, 0, 4};
    size_t control = read_u8(*data, 0);
    delta_run run = {.count = (control & DELTA_RUN_LENGTH) + 1, .width = widths[control >> 6]};
    run.bytes = slice_part(*data, 1, run.count * run.width);
    *data = slice_from(*data, 1 + run.count * run.width);
    return run;
}

/* Adds `weight` times each of the next `count` deltas to `sums`. */
static bool add_deltas(byte_slice *data, size_t count, float weight, float *sums)
{
    while (count > 0) {
        delta_run run = take_delta_run(data);
        if (!run.bytes.data || run.count > count)
            return false;
        if (run.width == 1) {
            for (size_t i = 0; i < run.count; i++)
                sums[i] += weight * (float)(int8_t)run.bytes.data[i];
        } else if (run.width == 2) {
            for (size_t i = 0; i < run.count; i++)
                sums[i] += weight * (float)(int16_t)load_u16(run.bytes.data + 2 * i);
        } else if (run.width == 4) {
            for (size_t i = 0; i < run.count; i++)
                sums[i] += weight * (float)read_signed(run.bytes, 4 * i, 4);
        }
        sums += run.count;
        count -= run.count;
    }
    return true;
}

typedef struct tuple_reader {
    const burin_font *font;
    byte_slice headers, bodies;
    size_t left, work_left;
    point_numbers shared_points;
    bool is_damaged;

    /* The present tuple. */
    float weight;
    point_numbers points;
    byte_slice deltas; /* those in x, then those in y */
} tuple_reader;

static void open_tuples(tuple_reader *reader, const burin_font *font, size_t glyph, size_t work)
{
    byte_slice offsets = font->gvar.offsets;
    bool is_long = font->gvar.long_offsets;
    size_t start = is_long ? read_u32(offsets, 4 * glyph) : 2 * read_u16(offsets, 2 * glyph);
    size_t end = is_long ? read_u32(offsets, 4 * glyph + 4) : 2 * read_u16(offsets, 2 * glyph + 2);
    byte_slice data = slice_part(font->gvar.data, start, end - start);
    reader->font = font;
    reader->headers = slice_from(data, 4);
    reader->bodies = slice_from(data, read_u16(data, 2));
    reader->left = read_u16(data, 0) & TUPLE_NUMBER;
    reader->work_left = work;
    reader->shared_points = read_u16(data, 0) & TUPLES_SHARE_POINTS
                                ? take_point_numbers(&reader->bodies)
                                : (point_numbers){.count = 0};
    reader->is_damaged = (end > start && !data.data) || reader->shared_points.count > work;
    reader->work_left -= reader->is_damaged ? 0 : reader->shared_points.count;
}

/* With no `range`, which is the starts and then the ends, a tent reaches from 0 to its peak. */
static float weigh_tuple(const burin_font *font, byte_slice peaks, byte_slice range)
{
    double weight = 1;
    for (size_t at = 0; at < peaks.length && weight != 0; at += 2) {
        int peak = read_i16(peaks, at);
        int start = peak < 0 ? peak : 0, end = peak < 0 ? 0 : peak;
        if (range.length > 0) {
            start = read_i16(range, at);
            end = read_i16(range, peaks.length + at);
        }
        weight *= tent_weight(font->coordinates[at / 2], start, peak, end);
    }
    return (float)weight;
}

static bool spend_work(tuple_reader *reader, size_t work)
{
    reader->is_damaged |= work > reader->work_left;
    reader->work_left -= reader->is_damaged ? 0 : work;
    return !reader->is_damaged;
}

/* Moves to the next tuple that has any weight, in a glyph of `count` points with its phantoms. */
static bool next_tuple(tuple_reader *reader, size_t count)
{
    const burin_font *font = reader->font;
    size_t size = 2 * (size_t)font->info.axis_count;
    for (; reader->left > 0 && spend_work(reader, size); reader->left--) {
        byte_slice header = reader->headers;
        size_t flags = read_u16(header, 2), range_at = flags & TUPLE_HAS_PEAK ? 4 + size : 4;
        byte_slice peaks = flags & TUPLE_HAS_PEAK ? slice_part(header, 4, size)
                                                  : slice_part(font->gvar.shared_peaks,
                                                               (flags & TUPLE_NUMBER) * size, size);
        byte_slice range = slice_part(header, range_at, flags & TUPLE_HAS_RANGE ? 2 * size : 0);
        reader->headers = slice_from(header, range_at + range.length);
        reader->deltas = slice_part(reader->bodies, 0, read_u16(header, 0));
        reader->bodies = slice_from(reader->bodies, reader->deltas.length);
        reader->is_damaged = !peaks.data || !range.data || !reader->deltas.data;
        reader->weight = weigh_tuple(font, peaks, range);
        if (reader->weight == 0)
            continue;
        reader->left--;
        reader->points =
            flags & TUPLE_HAS_POINTS ? take_point_numbers(&reader->deltas) : reader->shared_points;
        reader->is_damaged |= reader->points.count > count;
        return spend_work(reader, count);
    }
    return false;
}

/* The free part of each array holds three rows of `size` numbers, with the phantoms. */
enum {
    ROW_OF_SUMS,
    ROW_OF_TUPLE,
    ROW_OF_GIVEN,
    GVAR_ROWS
};

/* `glyph` starts at its first point, and has `count` of them. */
static bool add_sparse_tuple(tuple_reader *reader, burin_point_arrays glyph, size_t count)
{
    size_t size = count + GVAR_PHANTOMS, given = reader->points.count;
    float *x = glyph.x + count, *y = glyph.y + count;
    float *dx = x + ROW_OF_TUPLE * size, *dy = y + ROW_OF_TUPLE * size;
    float *given_x = x + ROW_OF_GIVEN * size, *given_y = y + ROW_OF_GIVEN * size;
    unsigned char *is_given = glyph.kinds + count;
    memset(dx, 0, (size + given) * sizeof *dx);
    memset(dy, 0, (size + given) * sizeof *dy);
    memset(is_given, 0, size);
    if (!add_deltas(&reader->deltas, given, 1, given_x) ||
        !add_deltas(&reader->deltas, given, 1, given_y))
        return false;
    point_numbers numbers = reader->points;
    for (size_t i = 0; i < given; i++) {
        size_t point = next_point_number(&numbers);
        if (point >= size)
            break;
        dx[point] += given_x[i];
        dy[point] += given_y[i];
        is_given[point] = true;
    }
    burin_gvar_infer(&(sparse_deltas){glyph.kinds, is_given, glyph.x, glyph.y, dx, dy}, count);
    float weight = reader->weight;
    for (size_t i = 0; i < size; i++) {
        x[i] += weight * dx[i];
        y[i] += weight * dy[i];
    }
    return true;
}

burin_status burin_gvar_apply(const burin_font *font, uint32_t glyph, glyph_points *points,
                              size_t first, float *origin, size_t *work_left)
{
    size_t count = points->count - first, size = count + GVAR_PHANTOMS;
    burin_status status = points_make_room(points, GVAR_ROWS * size);
    if (status != BURIN_OK)
        return status;
    burin_point_arrays own = {points->arrays.x + first, points->arrays.y + first,
                              points->arrays.kinds + first, 0};
    float *sum_x = memset(own.x + count, 0, size * sizeof *sum_x);
    float *sum_y = memset(own.y + count, 0, size * sizeof *sum_y);
    tuple_reader reader;
    open_tuples(&reader, font, glyph, *work_left);
    while (next_tuple(&reader, size)) {
        bool added = reader.points.count > 0
                         ? add_sparse_tuple(&reader, own, count)
                         : add_deltas(&reader.deltas, size, reader.weight, sum_x) &&
                               add_deltas(&reader.deltas, size, reader.weight, sum_y);
        reader.is_damaged = !added;
    }
    for (size_t i = 0; i < count; i++) {
        own.x[i] += sum_x[i];
        own.y[i] += sum_y[i];
    }
    *origin += sum_x[count];
    *work_left = reader.work_left;
    return reader.is_damaged ? BURIN_ERROR_GLYPH_DAMAGED : BURIN_OK;
}

/* Phantom points are in no contour, so their deltas are never inferred. */
burin_status burin_gvar_vary_advance(const burin_font *font, uint32_t glyph, size_t count,
                                     double *advance)
{
    tuple_reader reader;
    open_tuples(&reader, font, glyph, GVAR_MAX_WORK);
    while (next_tuple(&reader, count + GVAR_PHANTOMS)) {
        bool is_sparse = reader.points.count > 0;
        size_t given = is_sparse ? reader.points.count : count + GVAR_PHANTOMS;
        for (size_t done = 0; done < given && !reader.is_damaged;) {
            delta_run run = take_delta_run(&reader.deltas);
            reader.is_damaged = !run.bytes.data || run.count > given - done;
            for (size_t i = 0; i < run.count; i++, done++) {
                size_t point = is_sparse ? next_point_number(&reader.points) : done;
                if (point == count || point == count + 1)
                    *advance += (point == count ? -1.0 : 1.0) * reader.weight *
                                read_signed(run.bytes, i * run.width, run.width);
            }
        }
    }
    return reader.is_damaged ? BURIN_ERROR_GLYPH_DAMAGED : BURIN_OK;
}
