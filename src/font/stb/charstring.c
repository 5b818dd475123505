/* A dry run of a Type 2 charstring, which draws nothing. */
#include "font/stb/face.h"

enum {
    OP_HSTEM = 1,
    OP_VSTEM = 3,
    OP_VMOVETO = 4,
    OP_CALLSUBR = 10,
    OP_RETURN = 11,
    OP_ESCAPE = 12,
    OP_ENDCHAR = 14,
    OP_HSTEMHM = 18,
    OP_HINTMASK = 19,
    OP_CNTRMASK = 20,
    OP_RMOVETO = 21,
    OP_HMOVETO = 22,
    OP_VSTEMHM = 23,
    OP_SHORT = 28,
    OP_CALLGSUBR = 29,
    OP_FIRST_NUMBER = 32,
    OP_FIXED = 255,
    ESCAPE_HFLEX = 34,
    ESCAPE_FLEX1 = 37,

    MAX_OPERANDS = 48,
    MAX_CALLS = 10,
    /* Nested subroutines can take exponential time. A charstring is at most 65,535 bytes, and
     * this allows four times that once they are unfolded. */
    MAX_STEPS = 1 << 18
};

typedef struct dry_run {
    const stbtt_fontinfo *info;
    stbtt__buf code, callers[MAX_CALLS];
    float operands[MAX_OPERANDS];
    int operand_count, call_count, stem_count;
    bool past_stems;
} dry_run;

static bool push_number(dry_run *run)
{
    if (run->operand_count == MAX_OPERANDS)
        return false;
    float *operand = &run->operands[run->operand_count++];
    if (stbtt__buf_peek8(&run->code) == OP_FIXED) {
        stbtt__buf_skip(&run->code, 1);
        *operand = (float)(int32_t)stbtt__buf_get32(&run->code) / 0x10000;
    } else {
        *operand = (int16_t)stbtt__cff_int(&run->code);
    }
    return true;
}

static bool call(dry_run *run, stbtt__buf subroutines)
{
    if (run->operand_count == 0 || run->call_count == MAX_CALLS)
        return false;
    run->callers[run->call_count++] = run->code;
    run->code = stbtt__get_subr(subroutines, (int)run->operands[--run->operand_count]);
    return true;
}

/* Stems matter because a hint mask has a bit for each. */
static void track_stems(dry_run *run, int op)
{
    bool mask = op == OP_HINTMASK || op == OP_CNTRMASK;
    if (op == OP_HSTEM || op == OP_VSTEM || op == OP_HSTEMHM || op == OP_VSTEMHM ||
        (mask && !run->past_stems))
        run->stem_count += run->operand_count / 2;
    if (mask)
        stbtt__buf_skip(&run->code, (run->stem_count + 7) / 8);
    run->past_stems |= mask || op == OP_RMOVETO || op == OP_HMOVETO || op == OP_VMOVETO;
}

static burin_status run_operator(dry_run *run, int op)
{
    if (op == OP_CALLSUBR || op == OP_CALLGSUBR) {
        bool called = call(run, op == OP_CALLSUBR ? run->info->subrs : run->info->gsubrs);
        return called ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED;
    }
    if (op == OP_RETURN) {
        if (run->call_count == 0)
            return BURIN_ERROR_GLYPH_DAMAGED;
        run->code = run->callers[--run->call_count];
        return BURIN_OK;
    }
    if (op == OP_ESCAPE) { /* stb knows the four flexes, and none of the arithmetic */
        int escaped = stbtt__buf_get8(&run->code);
        if (escaped < ESCAPE_HFLEX || escaped > ESCAPE_FLEX1)
            return BURIN_ERROR_LOADER_GLYPH;
    }
    track_stems(run, op);
    run->operand_count = 0;
    return BURIN_OK;
}

static stb_accent read_accent(const dry_run *run)
{
    if (run->operand_count < 4)
        return (stb_accent){.present = false};
    const float *last = run->operands + run->operand_count - 4;
    return (stb_accent){true, {last[0], last[1]}, (int)last[2], (int)last[3]};
}

burin_status burin_stb_check_charstring(const stbtt_fontinfo *info, int glyph, stb_accent *accent)
{
    dry_run run = {.info = info, .code = stbtt__cff_index_get(info->charstrings, glyph)};
    burin_status status = BURIN_OK;
    for (int step = 0; status == BURIN_OK; step++) {
        if (step == MAX_STEPS || run.code.cursor >= run.code.size)
            return BURIN_ERROR_GLYPH_DAMAGED;
        int op = stbtt__buf_peek8(&run.code);
        if (op == OP_ENDCHAR) {
            *accent = read_accent(&run);
            break;
        }
        if (op >= OP_FIRST_NUMBER || op == OP_SHORT)
            status = push_number(&run) ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED;
        else
            status = run_operator(&run, stbtt__buf_get8(&run.code));
    }
    return status;
}
