/* Runs Type 2 and CFF2 charstrings. Hints are counted and passed over, and so is a glyph's width,
 * since `hmtx` repeats it. */
#include "font/decode/charstring.h"

#include "font/decode/pen.h"
#include "font/font.h"

enum {
    OP_HSTEM = 1,
    OP_VSTEM = 3,
    OP_VMOVETO = 4,
    OP_RLINETO = 5,
    OP_HLINETO = 6,
    OP_VLINETO = 7,
    OP_RRCURVETO = 8,
    OP_CALLSUBR = 10,
    OP_RETURN = 11,
    OP_ESCAPE = 12,
    OP_ENDCHAR = 14,
    OP_VSINDEX = 15,
    OP_BLEND = 16,
    OP_HSTEMHM = 18,
    OP_HINTMASK = 19,
    OP_CNTRMASK = 20,
    OP_RMOVETO = 21,
    OP_HMOVETO = 22,
    OP_VSTEMHM = 23,
    OP_RCURVELINE = 24,
    OP_RLINECURVE = 25,
    OP_VVCURVETO = 26,
    OP_HHCURVETO = 27,
    OP_SHORT = 28,
    OP_CALLGSUBR = 29,
    OP_VHCURVETO = 30,
    OP_HVCURVETO = 31,
    OP_FIRST_NUMBER = 32,
    OP_FIXED = 255,
    OP_ESCAPED_DOTSECTION = 0,

    CFF_MAX_OPERANDS = 48,
    CFF2_MAX_OPERANDS = 513,
    CHARSTRING_MAX_CALLS = 10
};

/* Nested subroutines can take exponential time. A charstring is at most 65,535 bytes, and this
 * allows sixteen times that once they are unfolded. */
#define CHARSTRING_MAX_BYTES ((size_t)1 << 20)

typedef struct code_cursor {
    const unsigned char *at, *end;
} code_cursor;

/* What seldom changes. The rest is in local variables, so that it can stay in registers. */
typedef struct charstring_run {
    const cff_table *cff;
    const cff_group *group;
    glyph_points *points;
    charstring_facts *facts;
    operand_stack stack; /* its count is the local one's, when that has been handed over */
    code_cursor callers[CHARSTRING_MAX_CALLS];
    size_t call_count, bytes_left, stem_count;
    bool past_stems;
    byte_slice regions; /* of blends */
    double registers[CHARSTRING_REGISTERS];
} charstring_run;

/* Pushes numbers until an operator comes, and gives that. The end of the code is a return. What
 * cannot be read or pushed is given as if it were an operator. */
ALWAYS_INLINE uint32_t next_operator(code_cursor *code, operand_stack *stack)
{
    while (code->at < code->end) {
        uint32_t byte = *code->at++;
        size_t left = (size_t)(code->end - code->at), size = cff_number_is_long(byte);
        double number;
        if (byte >= OP_FIRST_NUMBER && byte != OP_FIXED && size <= left) {
            number = cff_small_number(byte, (code->at - 1)[size]);
        } else if (byte == OP_FIXED && left >= 4) {
            number = (int32_t)load_u32(code->at) / 65536.0;
            size = 4;
        } else if (byte == OP_SHORT && left >= 2) {
            number = (int16_t)load_u16(code->at);
            size = 2;
        } else {
            return byte;
        }
        if (stack->count == stack->capacity)
            return byte;
        stack->values[stack->count++] = number;
        code->at += size;
    }
    return OP_RETURN;
}

/* Numbers are stored less a bias, so that more of them take one byte. */
ALWAYS_INLINE bool call_subroutine(charstring_run *run, const cff_index *index, double number,
                                   code_cursor *code)
{
    int32_t bias = index->count < 1240 ? 107 : index->count < 33900 ? 1131 : 32768;
    if (!(fabs(number) <= 32768) || number != (int32_t)number)
        return false;
    int32_t item = bias + (int32_t)number;
    byte_slice called = cff_item(index, (size_t)item);
    if (!called.data || run->call_count == CHARSTRING_MAX_CALLS || called.length > run->bytes_left)
        return false;
    run->bytes_left -= called.length;
    run->callers[run->call_count++] = *code;
    *code = (code_cursor){called.data, called.data + called.length};
    return true;
}

/* The operands are n values, then each one's deltas for every region, then n. */
static bool blend_operands(const charstring_run *run, operand_stack *stack)
{
    double wanted = stack->count > 0 ? stack->values[--stack->count] : -1;
    if (!run->regions.data || !(wanted >= 0 && wanted <= CFF2_MAX_OPERANDS))
        return false;
    size_t count = (size_t)wanted, regions = run->regions.length / 2;
    if (count * (regions + 1) > stack->count)
        return false;
    stack->count -= count * regions;
    const double *deltas = stack->values + stack->count;
    double *values = stack->values + stack->count - count;
    for (size_t region = 0; region < regions && count > 0; region++) {
        double weight = store_weight(&run->cff->store, read_u16(run->regions, 2 * region));
        for (size_t i = 0; i < count && weight != 0; i++)
            values[i] += weight * deltas[i * regions + region];
    }
    return true;
}

/* Runs an operator that neither draws nor jumps, on `run->stack`. */
static bool run_rare_operator(charstring_run *run, uint32_t op, uint32_t escaped)
{
    operand_stack *stack = &run->stack;
    if (op >= OP_FIRST_NUMBER || op == OP_SHORT)
        return false;
    if (run->cff->is_cff2 && op == OP_BLEND)
        return blend_operands(run, stack);
    if (run->cff->is_cff2 && op == OP_VSINDEX) {
        if (stack->count == 0 || !(stack->values[0] >= 0 && stack->values[0] <= UINT16_MAX))
            return false;
        run->regions = burin_store_regions(&run->cff->store, (uint32_t)stack->values[0]);
    }
    if (!run->cff->is_cff2 && op == OP_ESCAPE) {
        if (!run->facts->uses_arithmetic)
            memset(run->registers, 0, sizeof run->registers);
        run->facts->uses_arithmetic = true;
        if (escaped != OP_ESCAPED_DOTSECTION)
            return burin_charstring_calculate(escaped, stack, run->registers);
    }
    stack->count = 0; /* which is all that a reserved operator does */
    return true;
}

/* A mask has a bit for each stem, and the first may be preceded by the last of the stems. */
ALWAYS_INLINE bool skip_hint_mask(charstring_run *run, size_t operand_count, code_cursor *code)
{
    run->stem_count += run->past_stems ? 0 : operand_count / 2;
    run->past_stems = true;
    size_t size = (run->stem_count + 7) / 8;
    if (size > (size_t)(code->end - code->at))
        return false;
    code->at += size;
    return true;
}

/* False if `op` is not one that draws. */
ALWAYS_INLINE bool draw_segments(cff_pen *pen, uint32_t op, const double *d, size_t count)
{
    switch (op) {
    case OP_RLINETO:
        cff_lines(pen, d, count);
        return true;
    case OP_HLINETO:
    case OP_VLINETO:
        cff_turning_lines(pen, d, count, (int)(OP_VLINETO - op));
        return true;
    case OP_RRCURVETO:
    case OP_RCURVELINE:
        cff_curves(pen, d, count);
        if (op == OP_RCURVELINE)
            cff_lines(pen, d + count / 6 * 6, count % 6);
        return true;
    case OP_RLINECURVE:
        if (count >= 6) {
            cff_lines(pen, d, count - 6);
            cff_curves(pen, d + (count - 6) / 2 * 2, 6);
        }
        return true;
    case OP_VVCURVETO:
    case OP_HHCURVETO:
        cff_parallel_curves(pen, d, count, (int)(op - OP_VVCURVETO));
        return true;
    case OP_VHCURVETO:
    case OP_HVCURVETO:
        cff_turning_curves(pen, d, count, (int)(op - OP_VHCURVETO));
        return true;
    default:
        return false;
    }
}

/* A width may come first, so a move takes the last operands. */
ALWAYS_INLINE bool move_pen(cff_pen *pen, uint32_t op, const double *d, size_t count)
{
    if (count < (op == OP_RMOVETO ? 2 : 1))
        return false;
    double last = d[count - 1];
    if (op == OP_RMOVETO)
        cff_move(pen, d[count - 2], last);
    else
        cff_move(pen, op == OP_HMOVETO ? last : 0, op == OP_HMOVETO ? 0 : last);
    return true;
}

/* With four operands, the end of a glyph asks for a letter and an accent. */
static void note_accent(const charstring_run *run, const double *d, size_t count)
{
    if (count < 4 || run->cff->is_cff2)
        return;
    d += count - 4;
    run->facts->has_accent = true;
    run->facts->accent_offset = (burin_point){d[0], d[1]};
    run->facts->base_glyph = burin_cff_standard_glyph(run->cff, d[2]);
    run->facts->accent_glyph = burin_cff_standard_glyph(run->cff, d[3]);
}

/* Runs any operator but the one that ends the glyph. */
ALWAYS_INLINE bool run_operator(charstring_run *run, uint32_t op, code_cursor *code,
                                operand_stack *stack, cff_pen *pen)
{
    size_t count = stack->count;
    uint32_t escaped = 0;
    stack->count = 0;
    switch (op) {
    case OP_HSTEM:
    case OP_VSTEM:
    case OP_HSTEMHM:
    case OP_VSTEMHM:
        run->stem_count += count / 2;
        return true;
    case OP_HINTMASK:
    case OP_CNTRMASK:
        return skip_hint_mask(run, count, code);
    case OP_RMOVETO:
    case OP_HMOVETO:
    case OP_VMOVETO:
        run->past_stems = true;
        return move_pen(pen, op, stack->values, count);
    case OP_CALLSUBR:
    case OP_CALLGSUBR:
        stack->count = count - 1;
        return count > 0 && call_subroutine(run,
                                            op == OP_CALLSUBR ? &run->group->subroutines
                                                              : &run->cff->subroutines,
                                            stack->values[count - 1], code);
    case OP_RETURN:
        stack->count = count;
        *code = run->callers[--run->call_count];
        return true;
    case OP_ESCAPE:
        if (code->at == code->end)
            return false;
        escaped = *code->at++;
        if (escaped >= CFF_HFLEX && escaped <= CFF_FLEX1)
            return cff_flex(pen, escaped, stack->values, count);
        break;
    default:
        if (draw_segments(pen, op, stack->values, count))
            return true;
    }
    run->stack.count = count;
    bool is_sound = run_rare_operator(run, op, escaped);
    stack->count = run->stack.count;
    return is_sound;
}

/* Leaves room for what one operator can draw. */
ALWAYS_INLINE burin_status make_pen_room(glyph_points *points, cff_pen *pen, size_t operand_count)
{
    if (pen->count > MAX_GLYPH_POINTS)
        return BURIN_ERROR_GLYPH_DAMAGED;
    if (pen->count + operand_count < pen->arrays.capacity)
        return BURIN_OK;
    points->count = pen->count;
    burin_status status = points_make_room(points, operand_count + 1);
    pen->arrays = points->arrays;
    return status;
}

static burin_status run_charstring(charstring_run *run, uint32_t glyph, burin_point origin)
{
    byte_slice bytes = cff_item(&run->cff->charstrings, glyph);
    if (!bytes.data || bytes.length > CHARSTRING_MAX_BYTES)
        return BURIN_ERROR_GLYPH_DAMAGED;
    run->bytes_left = CHARSTRING_MAX_BYTES - bytes.length;
    run->call_count = run->stem_count = 0;
    run->past_stems = false;
    code_cursor code = {bytes.data, bytes.data + bytes.length};
    operand_stack stack = {run->stack.values, 0, run->stack.capacity};
    glyph_points *points = run->points;
    cff_pen pen = {points->arrays, points->count, points->count, 0, 0};
    burin_status status = make_pen_room(points, &pen, 0);
    if (status != BURIN_OK)
        return status;
    cff_step(&pen, origin.x, origin.y, BURIN_POINT_ON_CURVE);
    for (;;) {
        uint32_t op = next_operator(&code, &stack);
        if (op == OP_ENDCHAR || (op == OP_RETURN && run->call_count == 0))
            break;
        status = make_pen_room(points, &pen, stack.count);
        if (status != BURIN_OK)
            return status;
        if (!run_operator(run, op, &code, &stack, &pen))
            return BURIN_ERROR_GLYPH_DAMAGED;
    }
    cff_close(&pen);
    points->count = pen.count;
    note_accent(run, stack.values, stack.count);
    return BURIN_OK;
}

static burin_status run_accent_part(charstring_run *run, uint32_t glyph, burin_point origin)
{
    run->facts->has_accent = false;
    burin_status status = glyph ? run_charstring(run, glyph, origin) : BURIN_ERROR_GLYPH_DAMAGED;
    bool is_nested = run->facts->has_accent;
    run->facts->has_accent = true;
    return status == BURIN_OK && is_nested ? BURIN_ERROR_GLYPH_DAMAGED : status;
}

static burin_status run_glyph(const cff_table *cff, uint32_t glyph, operand_stack stack,
                              glyph_points *points, charstring_facts *facts)
{
    charstring_run run; /* not zeroed, since most glyphs use little of it */
    run.cff = cff;
    run.group = burin_cff_group(cff, glyph);
    run.points = points;
    run.facts = facts;
    run.stack = stack;
    facts->uses_arithmetic = facts->has_accent = false;
    if (!run.group)
        return BURIN_ERROR_GLYPH_DAMAGED;
    run.regions = burin_store_regions(&cff->store, run.group->store_index);
    burin_status status = run_charstring(&run, glyph, (burin_point){0, 0});
    if (status == BURIN_OK && facts->has_accent)
        status = run_accent_part(&run, facts->base_glyph, (burin_point){0, 0});
    if (status == BURIN_OK && facts->has_accent)
        status = run_accent_part(&run, facts->accent_glyph, facts->accent_offset);
    if (status == BURIN_OK && run.group->is_transformed)
        points_transform(points, 0, run.group->to_font_units);
    return status;
}

/* Apart, so that only a CFF2 font needs the 4 KB of its operands. */
OUT_OF_LINE burin_status run_cff2_glyph(const cff_table *cff, uint32_t glyph, glyph_points *points,
                                        charstring_facts *facts)
{
    double operands[CFF2_MAX_OPERANDS];
    return run_glyph(cff, glyph, (operand_stack){operands, 0, CFF2_MAX_OPERANDS}, points, facts);
}

burin_status burin_cff_decode(const burin_font *font, uint32_t glyph, glyph_points *points,
                              charstring_facts *facts)
{
    const cff_table *cff = &font->cff;
    if (cff->is_cff2)
        return run_cff2_glyph(cff, glyph, points, facts);
    double operands[CFF_MAX_OPERANDS];
    return run_glyph(cff, glyph, (operand_stack){operands, 0, CFF_MAX_OPERANDS}, points, facts);
}
