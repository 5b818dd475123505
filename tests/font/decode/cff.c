/* Made-up CFF glyphs, through each loader. */
#include "font/common.h"

#include <burin/path.h>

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

static made_font cff_font(cff_parts parts)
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
    return made;
}

static blob cff_file(cff_parts parts)
{
    made_font made = cff_font(parts);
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
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        assert_rect(glyph_bounds(font, (uint32_t)parts.glyph_count - 1), expected, 1e-6);
        burin_font_close(font);
    }
    free(file.data);
}

/* FreeType has limits and leniencies of its own. */
static void assert_last_status(cff_parts parts, burin_status decoder, burin_status stb)
{
    blob file = cff_file(parts);
    for (burin_loader loader = next_loader(BURIN_LOADER_FREETYPE); loader <= LAST_LOADER;
         loader++) {
        burin_font *font = open_blob(file, loader);
        assert_status(try_glyph(font, (uint32_t)parts.glyph_count - 1),
                      loader == BURIN_LOADER_STB ? stb : decoder);
        burin_font_close(font);
    }
    free(file.data);
}

static void assert_last_is_damaged(cff_parts parts)
{
    assert_last_status(parts, BURIN_ERROR_GLYPH_DAMAGED, BURIN_ERROR_GLYPH_DAMAGED);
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
    assert_last_is_damaged(accented(0, 'B'));
    assert_last_is_damaged(accented(0, 5));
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

/* The square is 100 high in `CFF `, and 300 in `glyf`. */
static void the_tag_decides_between_cff_and_glyf(void **state)
{
    (void)state;
    cff_parts parts = {0};
    add_square(&parts, 100);
    made_font made = cff_font(parts);
    put_blob(made_table(&made, "glyf"), square_glyph(0, 300));
    PUT(made_table(&made, "loca"), 4, 0, (long)made_table(&made, "glyf")->length);
    blob file = made_file(&made);
    for (int is_cff = 0; is_cff <= 1; is_cff++) {
        memcpy(file.data, is_cff ? "OTTO" : "true", 4);
        for (burin_loader loader = BURIN_LOADER_DEFAULT; loader <= LAST_LOADER;
             loader = next_loader(loader)) {
            burin_font *font = open_blob(file, loader);
            assert_string_equal(burin_font_describe(font)->format, is_cff ? "CFF" : "TrueType");
            assert_near(glyph_bounds(font, 0).y_max, is_cff ? 100 : 300, 0);
            burin_font_close(font);
        }
    }
    free(file.data);
}

#define CODE(...) (const long[]){__VA_ARGS__}, sizeof(const long[]){__VA_ARGS__} / sizeof(long)

/* The code comes between a move to the origin and the end. */
static void assert_draws(const char *path, const long *code, size_t length)
{
    cff_parts parts = {.glyph_count = 1};
    PUT(&parts.glyphs[0], 1, N(0), N(0), RMOVETO);
    put_numbers(&parts.glyphs[0], 1, code, length);
    PUT(&parts.glyphs[0], 1, ENDCHAR);
    blob file = cff_file(parts);
    burin_font *font = open_blob(file, BURIN_LOADER_BUILTIN);
    burin_outline *expected = burin_outline_create(), *outline = burin_outline_create();
    assert_ok(burin_outline_add_svg_path(expected, path, strlen(path), NULL));
    assert_ok(burin_outline_finish(expected));
    assert_ok(burin_font_load_outline(font, 0, outline));
    require(outline_difference(outline, expected, at_size(font, 2000)) <= 1, "%s", path);
    burin_outline_destroy(expected);
    burin_outline_destroy(outline);
    burin_font_close(font);
    free(file.data);
}

static void flexes_draw_two_curves(void **state)
{
    (void)state;
    assert_draws("M0 0c1 0 3 3 7 3c5 0 11 -3 18 -3",
                 CODE(N(1), N(2), N(3), N(4), N(5), N(6), N(7), ESCAPE, 34));
    assert_draws("M0 0c1 2 4 6 9 12c7 8 16 18 27 6",
                 CODE(N(1), N(2), N(3), N(4), N(5), N(6), N(7), N(8), N(9), N(10), N(11), N(-12),
                      N(50), ESCAPE, 35));
    assert_draws("M0 0c1 2 4 6 9 6c6 0 13 8 22 -6",
                 CODE(N(1), N(2), N(3), N(4), N(5), N(6), N(7), N(8), N(9), ESCAPE, 36));
    assert_draws(
        "M0 0c9 1 18 3 27 6c9 -1 18 -2 25 -6",
        CODE(N(9), N(1), N(9), N(2), N(9), N(3), N(9), N(-1), N(9), N(-1), N(7), ESCAPE, 37));
    assert_draws(
        "M0 0c1 9 3 18 6 27c-1 9 -2 18 -6 25",
        CODE(N(1), N(9), N(2), N(9), N(3), N(9), N(-1), N(9), N(-1), N(9), N(7), ESCAPE, 37));
}

static void operands_are_fractions_or_worked_out(void **state)
{
    (void)state;
    assert_draws("M0 0h20.25v-300", CODE(255, 0, 20, 0x40, 0, 28, 0xFE, 0xD4, HLINETO));
    /* add, sub, mul, div; neg, abs, sqrt, dup */
    assert_draws("M0 0h13.5v7h7",
                 CODE(N(7), N(5), ESCAPE, 10, N(3), ESCAPE, 11, N(3), ESCAPE, 24, N(2), ESCAPE, 12,
                      N(49), ESCAPE, 14, ESCAPE, 9, ESCAPE, 26, ESCAPE, 27, HLINETO));
    /* roll, exch, index, drop */
    assert_draws("M0 0h30v20h10v30", CODE(N(10), N(20), N(30), N(3), N(1), ESCAPE, 30, ESCAPE, 28,
                                          N(2), ESCAPE, 29, N(1), ESCAPE, 18, HLINETO));
    /* put, get; ifelse of eq and not; and, or */
    assert_draws("M0 0h40v9h1", CODE(N(40), N(31), ESCAPE, 20, N(31), ESCAPE, 21, N(8), N(9), N(2),
                                     N(2), ESCAPE, 15, N(5), ESCAPE, 5, ESCAPE, 22, N(1), N(0),
                                     ESCAPE, 3, N(4), ESCAPE, 4, HLINETO));
}

static void bad_charstrings_are_refused(void **state)
{
    (void)state;
    static const long damaged[][6] = {
        {RMOVETO, ENDCHAR},
        {CALLGSUBR, ENDCHAR},
        {SUBROUTINE(0), ENDCHAR},
        {N(1), N(0), ESCAPE, 12, ENDCHAR},  /* a division by zero */
        {N(1), N(32), ESCAPE, 20, ENDCHAR}, /* no such register */
        {N(1), ESCAPE, 35, ENDCHAR},        /* a short flex */
        {N(1), N(1), N(1), N(1), N(1), 247},
        {N(1), N(1), N(1), N(1), N(1), 19}, /* no mask */
    };
    for (size_t i = 0; i < COUNT(damaged); i++) {
        cff_parts parts = {.glyph_count = 1};
        put_numbers(&parts.glyphs[0], 1, damaged[i], 6);
        assert_last_is_damaged(parts);
    }
    for (int count = 48; count <= 49; count++) {
        cff_parts parts = {.glyph_count = 1};
        for (int i = 0; i < count; i++)
            PUT(&parts.glyphs[0], 1, N(1));
        PUT(&parts.glyphs[0], 1, HLINETO, ENDCHAR);
        burin_status expected = count == 48 ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED;
        assert_last_status(parts, expected, expected);
    }
}

static void stb_refuses_what_it_cannot_run(void **state)
{
    (void)state;
    cff_parts sum = {.glyph_count = 1}, endless = {.glyph_count = 1};
    PUT(&sum.glyphs[0], 1, N(1), N(1), ESCAPE, 10, ENDCHAR);
    assert_last_status(sum, BURIN_OK, BURIN_ERROR_LOADER_GLYPH);
    PUT(&endless.glyphs[0], 1, N(1), N(1), RMOVETO);
    assert_last_status(endless, BURIN_OK, BURIN_ERROR_GLYPH_DAMAGED);
}

static void a_subroutine_that_calls_itself_is_refused(void **state)
{
    (void)state;
    cff_parts parts = {.glyph_count = 1, .subroutine_count = 1};
    PUT(&parts.glyphs[0], 1, SUBROUTINE(0), ENDCHAR);
    PUT(&parts.subroutines[0], 1, SUBROUTINE(0), RETURN);
    assert_last_is_damaged(parts);
}

/* Each of nine subroutines calls the next 30 times. */
static void subroutines_that_explode_are_refused(void **state)
{
    (void)state;
    cff_parts parts = {.glyph_count = 1, .subroutine_count = 10};
    PUT(&parts.glyphs[0], 1, SUBROUTINE(0), ENDCHAR);
    for (int i = 0; i < 10; i++) {
        for (int call = 0; call < 30 && i < 9; call++)
            PUT(&parts.subroutines[i], 1, SUBROUTINE(i + 1));
        PUT(&parts.subroutines[i], 1, RETURN);
    }
    assert_last_is_damaged(parts);
}

/* A call of the first subroutine is 3 bytes, and one of the other 3 + 340 * 3 = 1023. */
static void a_charstring_unfolds_into_a_mebibyte(void **state)
{
    (void)state;
    for (int over = 0; over <= 1; over++) {
        cff_parts parts = {.glyph_count = 1, .subroutine_count = 2};
        for (int call = 0; call < 340; call++)
            PUT(&parts.subroutines[1], 1, SUBROUTINE(0));
        for (int i = 0; i < 2; i++)
            PUT(&parts.subroutines[i], 1, RETURN);
        for (int call = 0; call < 1025; call++) /* 1025 * 1023 = 1048575 */
            PUT(&parts.glyphs[0], 1, SUBROUTINE(1));
        if (over)
            PUT(&parts.glyphs[0], 1, N(0));
        PUT(&parts.glyphs[0], 1, ENDCHAR);
        burin_status expected = over ? BURIN_ERROR_GLYPH_DAMAGED : BURIN_OK;
        assert_last_status(parts, expected, expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seac_builds_an_accented_letter),
        cmocka_unit_test(the_font_matrix_is_applied),
        cmocka_unit_test(a_cid_glyph_takes_its_own_dictionary),
        cmocka_unit_test(the_tag_decides_between_cff_and_glyf),
        cmocka_unit_test(flexes_draw_two_curves),
        cmocka_unit_test(operands_are_fractions_or_worked_out),
        cmocka_unit_test(bad_charstrings_are_refused),
        cmocka_unit_test(stb_refuses_what_it_cannot_run),
        cmocka_unit_test(subroutines_that_explode_are_refused),
        cmocka_unit_test(a_charstring_unfolds_into_a_mebibyte),
        cmocka_unit_test(a_subroutine_that_calls_itself_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
