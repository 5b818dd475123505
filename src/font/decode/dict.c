/* CFF's DICT, in which each key follows its operands. */
#include "font/decode/charstring.h"

#include <math.h>

enum {
    DICT_ESCAPE = 12,
    DICT_SHORT = 28,
    DICT_LONG = 29,
    DICT_REAL = 30,
    DICT_MAX_OPERANDS = 6, /* that any key read here has */
    DICT_MAX_SIZE = 65535
};

/* A real is decimal nibbles: digits, then a point, E, E-, one unused, a minus sign and the end. */
static double read_dict_real(byte_slice dict, size_t *at)
{
    double digits = 0, exponent = 0, exponent_sign = 0, sign = 1;
    int decimals = 0;
    bool past_point = false;
    size_t place = 2 * *at;
    for (; place / 2 < dict.length; place++) {
        uint32_t nibble = read_u8(dict, place / 2) >> (place % 2 ? 0 : 4) & 0xF;
        if (nibble == 0xF)
            break;
        if (nibble <= 9 && exponent_sign != 0) {
            exponent = 10 * exponent + nibble;
        } else if (nibble <= 9) {
            digits = 10 * digits + nibble;
            decimals += past_point;
        } else if (nibble == 0xA) {
            past_point = true;
        } else if (nibble == 0xE) {
            sign = -1;
        } else {
            exponent_sign = nibble == 0xB ? 1 : -1;
        }
    }
    *at = place / 2 + 1;
    return sign * digits * pow(10, exponent_sign * exponent - decimals);
}

/* `at` is just past the operand's `first` byte. */
static double read_dict_operand(byte_slice dict, uint32_t first, size_t *at)
{
    if (first == DICT_REAL)
        return read_dict_real(dict, at);
    size_t start = *at;
    if (first == DICT_SHORT || first == DICT_LONG) {
        *at += first == DICT_SHORT ? 2 : 4;
        return read_signed(dict, start, *at - start);
    }
    *at += cff_number_is_long(first);
    return cff_small_number(first, read_u8(dict, start));
}

bool burin_cff_dict_read(byte_slice dict, uint32_t key, double *values, size_t count)
{
    double operands[DICT_MAX_OPERANDS];
    size_t found = 0;
    dict.length = dict.length < DICT_MAX_SIZE ? dict.length : DICT_MAX_SIZE;
    for (size_t at = 0; at < dict.length;) {
        uint32_t byte = read_u8(dict, at++);
        if (byte >= DICT_SHORT) {
            double operand = read_dict_operand(dict, byte, &at);
            if (found < count)
                operands[found++] = operand;
            continue;
        }
        if ((byte == DICT_ESCAPE ? 0x100 + read_u8(dict, at++) : byte) == key && found == count) {
            for (size_t i = 0; i < count; i++)
                values[i] = operands[i];
            return true;
        }
        found = 0;
    }
    return false;
}
