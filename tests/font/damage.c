/* Damaged copies of every shipped font end in a picture or a clear error, and leak nothing. An
 * argument sets how many copies of each kind are made. */
#include "font/common.h"

#include "font/bytes.h"
#include "support/allocator.h"
#include "support/random.h"

#define GLYPHS_A_COPY 8

typedef struct tally {
    int refused_fonts, refused_glyphs, drawn_glyphs;
} tally;

static void assert_explains_damage(burin_status status)
{
    bool limit = status >= BURIN_ERROR_LIMIT_COORDINATE && status < BURIN_ERROR_FILE_NOT_FOUND;
    bool about_font = status >= BURIN_ERROR_FILE_EMPTY && status <= BURIN_ERROR_FREETYPE_PNG;
    require(limit || about_font, "unclear: %s", burin_status_message(status));
}

static burin_status use_glyph(const burin_font *font, uint32_t glyph, burin_rasterizer *rasterizer,
                              burin_outline *outline)
{
    char name[32];
    double advance;
    burin_font_glyph_name(font, glyph, name, sizeof name);
    burin_font_advance(font, glyph, &advance);
    burin_font_kerning(font, glyph, glyph / 2);
    if (glyph % 8 == 0)
        burin_font_load_hinted(font, glyph, 13, BURIN_HINTING_FULL, outline);

    unsigned char pixels[16][16][4];
    burin_bitmap bitmap = {&pixels[0][0][0], 16, 16, sizeof *pixels, BURIN_FORMAT_RGBA};
    burin_render_options options = at_size(font, 16);
    options.transform.dy = 12;
    return burin_font_render_color(font, glyph, rasterizer, &options, NULL, &bitmap);
}

static void use_font(const burin_font *font, uint64_t *seed, tally *counts)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    int glyph_count = (int)burin_font_describe(font)->glyph_count;
    for (int i = 0; i < GLYPHS_A_COPY && i <= glyph_count / 16; i++) {
        uint32_t glyph = burin_font_find_glyph(font, (uint32_t)random_below(seed, 0x1000));
        if (glyph == 0)
            glyph = (uint32_t)random_below(seed, glyph_count);
        burin_status status = use_glyph(font, glyph, rasterizer, outline);
        if (status != BURIN_OK)
            assert_explains_damage(status);
        counts->drawn_glyphs += status == BURIN_OK;
        counts->refused_glyphs += status != BURIN_OK;
    }
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
}

/* Every other copy of a variable font is moved along its first axis. */
static burin_status open_and_use(blob file, burin_loader loader, uint64_t *seed, tally *counts)
{
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_font_options options = with_loader(loader);
    options.allocator = &allocator;
    burin_font *font, *varied = NULL;
    burin_status status = burin_font_open_memory(file.data, file.length, &options, &font);
    const burin_font_axis *axis = status == BURIN_OK ? burin_font_axis_at(font, 0) : NULL;
    if (axis && random_below(seed, 2))
        status = burin_font_vary(font, &(burin_variation){axis->tag, 650}, 1, &varied);
    if (status == BURIN_OK)
        use_font(varied ? varied : font, seed, counts);
    else
        assert_explains_damage(status);
    counts->refused_fonts += status != BURIN_OK;
    burin_font_close(varied);
    burin_font_close(font);
    assert_int_equal(log.bytes, 0);
    return status;
}

static void flip_bytes(blob file, size_t first, size_t span, size_t count, uint64_t *seed)
{
    for (size_t i = 0; i < count; i++) {
        size_t at = (first + (size_t)random_below(seed, (int)span)) % file.length;
        file.data[at] ^= (unsigned char)(1 + random_below(seed, 255));
    }
}

/* Flips spread evenly would seldom hit a header, and never spare them all. So copies take turns:
 * the start of the file, the start of one table, and much of what lies beyond the headers. */
static void damage(blob file, int turn, uint64_t *seed)
{
    byte_slice bytes = {file.data, file.length};
    size_t table = (size_t)random_below(seed, (int)read_u16(bytes, 4));
    if (turn % 3 == 0)
        flip_bytes(file, 0, 400, 2, seed);
    else if (turn % 3 == 1)
        flip_bytes(file, read_u32(bytes, 12 + 16 * table + 8), 100, 4, seed);
    else
        flip_bytes(file, 1000, file.length - 1000, file.length >> (6 + turn % 8), seed);
}

static void flipped_fonts_draw_or_explain(void **state)
{
    int copies = *(int *)*state;
    tally counts = {0};
    for (size_t i = 0; i < COUNT(shipped_fonts); i++) {
        blob file = read_file(shipped_fonts[i].path), copy = read_file(shipped_fonts[i].path);
        uint64_t seed = i;
        for (int turn = 0; turn < copies; turn++) {
            memcpy(copy.data, file.data, file.length);
            damage(copy, turn, &seed);
            for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER;
                 loader = next_loader(loader))
                open_and_use(copy, loader, &seed, &counts);
        }
        free(copy.data);
        free(file.data);
    }
    print_message("%d fonts refused; in the rest, %d glyphs refused and %d drawn\n",
                  counts.refused_fonts, counts.refused_glyphs, counts.drawn_glyphs);
    assert_true(counts.refused_fonts > 0 && counts.refused_glyphs > 0 && counts.drawn_glyphs > 0);
}

/* Lengths are spread over every order of magnitude, from a signature to all but the padding. */
static void truncated_fonts_say_so(void **state)
{
    int copies = *(int *)*state;
    tally counts = {0};
    for (size_t i = 0; i < COUNT(shipped_fonts); i++) {
        blob file = read_file(shipped_fonts[i].path);
        uint64_t seed = i;
        for (int turn = 0; turn < copies; turn++) {
            double length = exp(random_between(&seed, log(4), log((double)file.length - 4)));
            blob copy = {0};
            put_bytes(&copy, file.data, (size_t)length);
            for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER;
                 loader = next_loader(loader))
                assert_status(open_and_use(copy, loader, &seed, &counts),
                              BURIN_ERROR_FONT_TRUNCATED);
            free(copy.data);
        }
        free(file.data);
    }
}

int main(int argc, char **argv)
{
    int copies = argc > 1 ? atoi(argv[1]) : 200;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(flipped_fonts_draw_or_explain, &copies),
        cmocka_unit_test_prestate(truncated_fonts_say_so, &copies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
