/* Made-up CFF glyphs, through each loader. */
#include "font/common.h"

enum {
    HLINETO = 6,
    RETURN = 11,
    ESCAPE = 12,
    ENDCHAR = 14,
    RMOVETO = 21,
    CALLGSUBR = 29
};

/* A number from -107 to 107, in a charstring or a dictionary. */
#define N(value) ((value) + 139)
#define SUBROUTINE(index) N((index)-107), CALLGSUBR

/* Each blob is freed in the making. */
typedef struct cff_parts {
    blob glyphs[4], subroutines[10];
    int glyph_count, subroutine_count;
    blob top_entries, charset;
    blob font_dicts[2], selector; /* a selector makes the font CID-keyed */
} cff_parts;

static void put_index(blob *to, blob *items, int count)
{
    PUT(to, 2, count);
    if (count == 0)
        return;
    PUT(to, 1, 2, 0, 1);
    for (size_t i = 0, end = 1; i < (size_t)count; i++)
        PUT(to, 2, (long)(end += items[i].length));
    for (int i = 0; i < count; i++)
        put_blob(to, items[i]);
}

/* What the top dictionary points to lies from this offset on. */
#define BODY 1000

static void point_at_end(blob *dict, const blob *body)
{
    PUT(dict, 1, 28);
    PUT(dict, 2, BODY + (long)body->length);
}

static blob cff_file(cff_parts parts)
{
    blob top = {0}, body = {0}, name = {0};
    if (parts.selector.data) {
        PUT(&top, 1, N(0), N(0), N(0), ESCAPE, 30);
        point_at_end(&top, &body);
        PUT(&top, 1, ESCAPE, 37);
        put_blob(&body, parts.selector);
        point_at_end(&top, &body);
        PUT(&top, 1, ESCAPE, 36);
        put_index(&body, parts.font_dicts, 2);
    }
    if (parts.charset.data) {
        point_at_end(&top, &body);
        PUT(&top, 1, 15);
        put_blob(&body, parts.charset);
    }
    point_at_end(&top, &body);
    PUT(&top, 1, 17);
    put_index(&body, parts.glyphs, parts.glyph_count);
    put_blob(&top, parts.top_entries);

    made_font made = {0};
    blob *table = made_table(&made, "CFF ");
    PUT(table, 1, 1, 0, 4, 2);
    PUT(&name, 1, 'x');
    put_index(table, &name, 1);
    put_index(table, &top, 1);
    put_index(table, NULL, 0);
    put_index(table, parts.subroutines, parts.subroutine_count);
    put_bytes(table, (char[BODY]){0}, BODY - table->length);
    put_blob(table, body);
    for (int i = 0; i < parts.glyph_count; i++)
        made_metrics(&made, 0);
    return made_file(&made);
}

static void add_square(cff_parts *parts, int side)
{
    PUT(&parts->glyphs[parts->glyph_count++], 1, N(0), N(0), RMOVETO, N(side), N(side), N(-side),
        HLINETO, ENDCHAR);
}

static void assert_last_bounds(cff_parts parts, burin_rect expected)
{
    blob file = cff_file(parts);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader++) {
        burin_font *font = open_blob(file, loader);
        assert_rect(glyph_bounds(font, (uint32_t)parts.glyph_count - 1), expected, 1e-6);
        burin_font_close(font);
    }
    free(file.data);
}

static void assert_stb_status(cff_parts parts, burin_status expected)
{
    blob file = cff_file(parts);
    if (is_built(BURIN_LOADER_STB)) {
        burin_font *font = open_blob(file, BURIN_LOADER_STB);
        assert_status(try_glyph(font, (uint32_t)parts.glyph_count - 1), expected);
        burin_font_close(font);
    }
    free(file.data);
}

/* `A` is code 65 and string 34, and `acute` code 194 and string 125. */
static cff_parts accented(int charset_format, int base_code)
{
    cff_parts parts = {0};
    add_square(&parts, 1);
    add_square(&parts, 100);
    add_square(&parts, 20);
    PUT(&parts.glyphs[parts.glyph_count++], 1, N(90), N(105), N(base_code), 247, 194 - 108,
        ENDCHAR);
    PUT(&parts.charset, 1, charset_format);
    for (int i = 0; i < 3; i++) {
        PUT(&parts.charset, 2, (long[]){34, 125, 171}[i]);
        put_bytes(&parts.charset, "\0", (size_t)charset_format);
    }
    return parts;
}

static void seac_builds_an_accented_letter(void **state)
{
    (void)state;
    for (int format = 0; format <= 2; format++)
        assert_last_bounds(accented(format, 'A'), (burin_rect){0, 0, 110, 125});
    assert_stb_status(accented(0, 'B'), BURIN_ERROR_GLYPH_DAMAGED);
    assert_stb_status(accented(0, 5), BURIN_ERROR_GLYPH_DAMAGED);
}

#define THOUSANDTH 30, 0xA0, 0x01, 0xFF   /* .001 */
#define TWO_THOUSANDTHS 30, 0x2C, 0x3F    /* 2E-3 */
#define MINUS_HALF 30, 0xE5, 0xC4, 0xFF   /* -5E-4 */
#define FONT_MATRIX N(0), N(0), ESCAPE, 7 /* with no offset */

static void the_font_matrix_is_applied(void **state)
{
    (void)state;
    cff_parts parts = {0};
    add_square(&parts, 100);
    PUT(&parts.top_entries, 1, TWO_THOUSANDTHS, N(0), MINUS_HALF, THOUSANDTH, FONT_MATRIX);
    assert_last_bounds(parts, (burin_rect){-50, 0, 200, 100});
}

static void a_cid_glyph_takes_its_own_dictionary(void **state)
{
    (void)state;
    for (int ranged = 0; ranged < 2; ranged++) {
        cff_parts parts = {0};
        add_square(&parts, 10);
        add_square(&parts, 100);
        PUT(&parts.font_dicts[0], 1, THOUSANDTH, N(0), N(0), THOUSANDTH, FONT_MATRIX);
        PUT(&parts.font_dicts[1], 1, TWO_THOUSANDTHS, N(0), N(0), TWO_THOUSANDTHS, FONT_MATRIX);
        if (ranged)
            PUT(&parts.selector, 1, 3, 0, 2, 0, 0, 0, 0, 1, 1, 0, 2);
        else
            PUT(&parts.selector, 1, 0, 0, 1);
        assert_last_bounds(parts, (burin_rect){0, 0, 200, 200});
    }
}

static void stb_refuses_what_it_cannot_run(void **state)
{
    (void)state;
    static const struct {
        long code[5];
        burin_status status;
    } cases[] = {
        {{N(1), N(1), ESCAPE, 10, ENDCHAR}, BURIN_ERROR_LOADER_GLYPH}, /* add */
        {{RMOVETO, ENDCHAR}, BURIN_ERROR_GLYPH_DAMAGED},
        {{RETURN, ENDCHAR}, BURIN_ERROR_GLYPH_DAMAGED},
        {{CALLGSUBR, ENDCHAR}, BURIN_ERROR_GLYPH_DAMAGED},
        {{SUBROUTINE(0), ENDCHAR}, BURIN_ERROR_GLYPH_DAMAGED},
        {{N(1), N(1), N(1), N(1), N(1)}, BURIN_ERROR_GLYPH_DAMAGED},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        cff_parts parts = {.glyph_count = 1};
        put_numbers(&parts.glyphs[0], 1, cases[i].code, 5);
        assert_stb_status(parts, cases[i].status);
    }
}

/* Each of nine subroutines calls the next 30 times. */
static void stb_is_spared_an_endless_charstring(void **state)
{
    (void)state;
    cff_parts parts = {.glyph_count = 1, .subroutine_count = 10};
    PUT(&parts.glyphs[0], 1, SUBROUTINE(0), ENDCHAR);
    for (int i = 0; i < 10; i++) {
        for (int call = 0; call < 30 && i < 9; call++)
            PUT(&parts.subroutines[i], 1, SUBROUTINE(i + 1));
        PUT(&parts.subroutines[i], 1, RETURN);
    }
    assert_stb_status(parts, BURIN_ERROR_GLYPH_DAMAGED);
}

/* A call of the empty subroutine is 3 steps, and one of the other 3 + 255 * 3 = 768. */
static void stb_runs_a_charstring_for_262144_steps(void **state)
{
    (void)state;
    for (int over = 0; over <= 1; over++) {
        cff_parts parts = {.glyph_count = 1, .subroutine_count = 2};
        for (int call = 0; call < 255; call++)
            PUT(&parts.subroutines[1], 1, SUBROUTINE(0));
        for (int i = 0; i < 2; i++)
            PUT(&parts.subroutines[i], 1, RETURN);
        for (int call = 0; call < 341 + 85; call++) /* 341 * 768 + 85 * 3 = 262143 */
            PUT(&parts.glyphs[0], 1, SUBROUTINE(call < 341 ? 1 : 0));
        if (over)
            PUT(&parts.glyphs[0], 1, N(0));
        PUT(&parts.glyphs[0], 1, ENDCHAR);
        assert_stb_status(parts, over ? BURIN_ERROR_GLYPH_DAMAGED : BURIN_OK);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seac_builds_an_accented_letter),
        cmocka_unit_test(the_font_matrix_is_applied),
        cmocka_unit_test(a_cid_glyph_takes_its_own_dictionary),
        cmocka_unit_test(stb_refuses_what_it_cannot_run),
        cmocka_unit_test(stb_is_spared_an_endless_charstring),
        cmocka_unit_test(stb_runs_a_charstring_for_262144_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
