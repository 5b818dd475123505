/* The stack machine that runs charstrings.
 *
 * Its numbers are doubles. Operands have 16 bits of fraction and a blend's weights are floats, so
 * their sums are exact in practice: a contour that the designer closed ends just where it began. */
#ifndef BURIN_FONT_DECODE_CHARSTRING_H
#define BURIN_FONT_DECODE_CHARSTRING_H

#include "font/decode/cff.h"

#define CHARSTRING_REGISTERS 32

typedef struct operand_stack {
    double *values;
    size_t count, capacity;
} operand_stack;

/* Runs the operator that follows an escape byte. False if it is unknown or its operands are bad. */
bool burin_charstring_calculate(uint32_t code, operand_stack *stack, double *registers);

/* Whether a number whose `first` byte is 32 to 254 has a second. */
static inline bool cff_number_is_long(uint32_t first)
{
    return first >= 247;
}

/* The three forms come in no order that a processor could predict, so they share one formula:
 *   32 to 246:   first - 139
 *   247 to 250:  256 (first - 247) + second + 108
 *   251 to 254: -256 (first - 251) - second - 108 */
static inline int32_t cff_small_number(uint32_t first, uint32_t second)
{
    static const int32_t per_first[] = {1, 256, -256}, per_second[] = {0, 1, -1};
    static const int32_t constant[] = {-139, 108 - 256 * 247, 256 * 251 - 108};
    size_t form = (size_t)(first >= 247) + (first >= 251);
    return per_first[form] * (int32_t)first + per_second[form] * (int32_t)second + constant[form];
}

#endif
