/* Big-endian reads that cannot leave their slice: past its end everything reads as zero. */
#ifndef BURIN_FONT_BYTES_H
#define BURIN_FONT_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct byte_slice {
    const unsigned char *data;
    size_t length;
} byte_slice;

static inline bool slice_holds(byte_slice slice, size_t offset, size_t length)
{
    return offset <= slice.length && length <= slice.length - offset;
}

/* Has no data unless all of it is there. */
static inline byte_slice slice_part(byte_slice slice, size_t offset, size_t length)
{
    if (!slice.data || !slice_holds(slice, offset, length))
        return (byte_slice){NULL, 0};
    return (byte_slice){slice.data + offset, length};
}

static inline byte_slice slice_from(byte_slice slice, size_t offset)
{
    return slice_part(slice, offset, slice.length - offset);
}

/* Follows an offset from the start of a table, where 0 means that there is nothing. */
static inline byte_slice slice_at_offset(byte_slice slice, size_t offset)
{
    return offset ? slice_from(slice, offset) : (byte_slice){NULL, 0};
}

/* These two are for bytes that are known to be there. */

static inline uint32_t load_u16(const unsigned char *bytes)
{
    return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

static inline uint32_t load_u32(const unsigned char *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static inline uint32_t read_u8(byte_slice slice, size_t offset)
{
    return offset < slice.length ? slice.data[offset] : 0;
}

static inline uint32_t read_u16(byte_slice slice, size_t offset)
{
    return slice_holds(slice, offset, 2) ? load_u16(slice.data + offset) : 0;
}

static inline uint32_t read_u32(byte_slice slice, size_t offset)
{
    return slice_holds(slice, offset, 4) ? load_u32(slice.data + offset) : 0;
}

/* An unsigned number of up to 4 bytes. */
static inline uint32_t read_number(byte_slice slice, size_t offset, size_t width)
{
    if (width == 2)
        return read_u16(slice, offset);
    byte_slice digits = slice_part(slice, offset, width);
    uint32_t value = 0;
    for (size_t i = 0; i < digits.length; i++)
        value = value << 8 | digits.data[i];
    return value;
}

static inline int32_t read_signed(byte_slice slice, size_t offset, size_t width)
{
    int64_t sign = (int64_t)1 << 8 * width >> 1;
    return (int32_t)((read_number(slice, offset, width) ^ sign) - sign);
}

static inline int read_i8(byte_slice slice, size_t offset)
{
    return (int)(read_u8(slice, offset) ^ 0x80) - 0x80;
}

static inline int read_i16(byte_slice slice, size_t offset)
{
    return (int)(read_u16(slice, offset) ^ 0x8000) - 0x8000;
}

static inline double read_2_14(byte_slice slice, size_t offset)
{
    return read_i16(slice, offset) / 16384.0;
}

static inline double read_fixed(byte_slice slice, size_t offset)
{
    return read_signed(slice, offset, 4) / 65536.0;
}

/* Among `count` records, sorted by the number of `key_width` bytes that each starts with, the last
 * whose number is at most `key`. It has no data if there is none. */
static inline byte_slice slice_search(byte_slice records, size_t count, size_t record_size,
                                      size_t key_width, uint32_t key)
{
    size_t low = 0, high = count <= records.length / record_size ? count : 0;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (read_number(records, middle * record_size, key_width) <= key)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? slice_part(records, (low - 1) * record_size, record_size)
                   : (byte_slice){NULL, 0};
}

#endif
