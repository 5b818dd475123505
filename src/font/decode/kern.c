/* `kern`: pairs of glyphs with a shift. */
#include "font/decode/decode.h"

enum {
    KERN_HORIZONTAL = 0x1,
    KERN_OVERRIDE = 0x8,
    KERN_HEADER_SIZE = 14,
    KERN_PAIR_SIZE = 6
};

/* A subtable is its version, length, coverage and pair count, then the pairs. */
double burin_kern_pair(const burin_font *font, uint32_t left, uint32_t right)
{
    byte_slice subtable = slice_from(font->kern, 4);
    uint32_t key = left << 16 | right;
    double total = 0;
    for (uint32_t count = read_u16(font->kern, 2); count > 0 && subtable.data; count--) {
        uint32_t coverage = read_u16(subtable, 4);
        byte_slice pair = slice_search(slice_from(subtable, KERN_HEADER_SIZE),
                                       read_u16(subtable, 6), KERN_PAIR_SIZE, 4, key);
        if ((coverage & ~(uint32_t)KERN_OVERRIDE) == KERN_HORIZONTAL && read_u32(pair, 0) == key)
            total = (coverage & KERN_OVERRIDE ? 0 : total) + read_i16(pair, 4);
        subtable = slice_from(subtable, read_u16(subtable, 2));
    }
    return total;
}
