/* The arithmetic, logic and storage of Type 2 charstrings, which few fonts use and CFF2 drops. */
#include "font/decode/charstring.h"

#include <math.h>

enum {
    CALC_AND = 3,
    CALC_OR = 4,
    CALC_NOT = 5,
    CALC_ABS = 9,
    CALC_ADD = 10,
    CALC_SUB = 11,
    CALC_DIV = 12,
    CALC_NEG = 14,
    CALC_EQ = 15,
    CALC_DROP = 18,
    CALC_PUT = 20,
    CALC_GET = 21,
    CALC_IFELSE = 22,
    CALC_RANDOM = 23,
    CALC_MUL = 24,
    CALC_SQRT = 26,
    CALC_DUP = 27,
    CALC_EXCH = 28,
    CALC_INDEX = 29,
    CALC_ROLL = 30,
    CALC_COUNT
};

static const unsigned char calc_operand_counts[CALC_COUNT] = {
    [CALC_AND] = 2, [CALC_OR] = 2,   [CALC_NOT] = 1,    [CALC_ABS] = 1,  [CALC_ADD] = 2,
    [CALC_SUB] = 2, [CALC_DIV] = 2,  [CALC_NEG] = 1,    [CALC_EQ] = 2,   [CALC_DROP] = 1,
    [CALC_PUT] = 2, [CALC_GET] = 1,  [CALC_IFELSE] = 4, [CALC_MUL] = 2,  [CALC_SQRT] = 1,
    [CALC_DUP] = 1, [CALC_EXCH] = 2, [CALC_INDEX] = 1,  [CALC_ROLL] = 2,
};

/* Refuses what a 16.16 number cannot hold, and so anything that is not finite. */
static bool push_result(operand_stack *stack, double value)
{
    if (stack->count == stack->capacity || !(fabs(value) <= 32768))
        return false;
    stack->values[stack->count++] = value;
    return true;
}

static void reverse_operands(double *values, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        double value = values[i];
        values[i] = values[count - 1 - i];
        values[count - 1 - i] = value;
    }
}

/* Turns the top `size` operands `shift` places towards the top. */
static bool roll_operands(operand_stack *stack, long size, long shift)
{
    if (size < 0 || (size_t)size > stack->count)
        return false;
    if (size == 0)
        return true;
    double *values = stack->values + stack->count - size;
    size_t wrapped = (size_t)((shift % size + size) % size);
    reverse_operands(values, (size_t)size);
    reverse_operands(values, wrapped);
    reverse_operands(values + wrapped, (size_t)size - wrapped);
    return true;
}

/* NAN if the operator is not one that gives just a number from its operands. */
static double calculated(uint32_t code, const double *operand)
{
    switch (code) {
    case CALC_AND:
        return operand[0] != 0 && operand[1] != 0;
    case CALC_OR:
        return operand[0] != 0 || operand[1] != 0;
    case CALC_NOT:
        return operand[0] == 0;
    case CALC_ABS:
        return fabs(operand[0]);
    case CALC_ADD:
        return operand[0] + operand[1];
    case CALC_SUB:
        return operand[0] - operand[1];
    case CALC_DIV:
        return operand[1] != 0 ? operand[0] / operand[1] : NAN;
    case CALC_NEG:
        return -operand[0];
    case CALC_EQ:
        return operand[0] == operand[1];
    case CALC_IFELSE:
        return operand[2] <= operand[3] ? operand[0] : operand[1];
    case CALC_RANDOM: /* a glyph must draw the same each time */
        return 0.5;
    case CALC_MUL:
        return operand[0] * operand[1];
    case CALC_SQRT:
        return sqrt(operand[0]);
    default:
        return NAN;
    }
}

bool burin_charstring_calculate(uint32_t code, operand_stack *stack, double *registers)
{
    if (code >= CALC_COUNT || stack->count < calc_operand_counts[code])
        return false;
    double last = stack->count > 0 ? stack->values[stack->count - 1] : 0;
    bool names_register = last >= 0 && last < CHARSTRING_REGISTERS;
    stack->count -= calc_operand_counts[code];
    const double *operand = stack->values + stack->count;
    switch (code) {
    case CALC_DROP:
        return true;
    case CALC_PUT:
        if (names_register)
            registers[(int)last] = operand[0];
        return names_register;
    case CALC_GET:
        return names_register && push_result(stack, registers[(int)last]);
    case CALC_DUP:
        stack->count++;
        return push_result(stack, last);
    case CALC_EXCH:
        stack->count += 2;
        return roll_operands(stack, 2, 1);
    case CALC_INDEX: {
        size_t depth = last > 0 ? (size_t)last : 0;
        return depth < stack->count && push_result(stack, stack->values[stack->count - 1 - depth]);
    }
    case CALC_ROLL:
        return roll_operands(stack, (long)operand[0], (long)last);
    default:
        return push_result(stack, calculated(code, operand));
    }
}
