/* Opening fonts, and what they say about themselves. */
#include "font/common.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define NOTO FONT("NotoSans-Regular.ttf")

static void shipped_fonts_open_or_name_the_loader(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        for (size_t i = 0; i < COUNT(shipped_fonts); i++) {
            blob file = read_file(shipped_fonts[i].path);
            if (!loader_reads(loader, &shipped_fonts[i])) {
                assert_status(try_blob(file, loader), BURIN_ERROR_LOADER_FORMAT);
            } else if (!lacks_codec(shipped_fonts[i].path)) {
                burin_font *font = open_blob(file, loader);
                const burin_font_info *info = burin_font_describe(font);
                assert_string_equal(info->format, shipped_fonts[i].format);
                assert_int_equal(info->loader, loader);
                assert_int_equal(info->outline_source, loader);
                burin_rect bounds = glyph_bounds(font, info->glyph_count / 2);
                assert_true(bounds.x_max > bounds.x_min);
                burin_font_close(font);
            }
            free(file.data);
        }
    }
}

static void the_decoder_has_the_outlines_by_default(void **state)
{
    (void)state;
    for (const shipped_font *file = shipped_fonts; file < shipped_fonts + COUNT(shipped_fonts);
         file++) {
        if ((file->needs_freetype && !is_built(BURIN_LOADER_FREETYPE)) || lacks_codec(file->path))
            continue;
        burin_font *font = open_path(file->path, BURIN_LOADER_DEFAULT), *copy;
        assert_ok(burin_font_vary(font, NULL, 0, &copy));
        const burin_font_info *info = burin_font_describe(copy);
        assert_int_equal(info->loader, FIRST_LOADER);
        assert_int_equal(info->outline_source,
                         info->has_tables ? BURIN_LOADER_BUILTIN : BURIN_LOADER_FREETYPE);
        burin_font_close(copy);
        burin_font_close(font);
    }
}

static void noto_sans_has_its_known_figures(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_path(NOTO, loader);
        const burin_font_info *info = burin_font_describe(font);
        assert_string_equal(info->family, "Noto Sans");
        assert_string_equal(info->style, "Regular");
        assert_true(info->units_per_em == 1000 && info->ascender == 1069);
        assert_true(info->descender == -293 && info->cap_height == 714 && info->x_height == 536);
        assert_true(info->underline_position == -100 && info->underline_thickness == 50);
        assert_int_equal(burin_font_find_glyph(font, 'H'), 43);
        assert_int_equal(burin_font_find_glyph(font, 0x4E2D), 0);
        assert_int_equal(burin_font_find_glyph(font, UINT32_MAX), 0);
        assert_near(glyph_bounds(font, 43).y_max * at_size(font, 100).transform.xx, 71.4, 1e-9);

        double advance;
        assert_ok(burin_font_advance(font, 43, &advance));
        assert_true(advance == 741);
        assert_status(burin_font_advance(font, info->glyph_count, &advance), BURIN_ERROR_NO_GLYPH);
        assert_status(try_glyph(font, info->glyph_count), BURIN_ERROR_NO_GLYPH);

        const unsigned char *data;
        size_t length;
        assert_ok(burin_font_table(font, BURIN_TAG('h', 'e', 'a', 'd'), &data, &length));
        assert_int_equal(length, 54);
        assert_memory_equal(data + 12, "\x5F\x0F\x3C\xF5", 4);
        assert_status(burin_font_table(font, 0, &data, &length), BURIN_ERROR_NO_TABLE);
        burin_font_close(font);
    }
}

static burin_status try_path(const char *path, const burin_font_options *options)
{
    burin_font *font;
    burin_status status = burin_font_open(path, options, &font);
    burin_font_close(font);
    return status;
}

static void bad_files_and_options_name_their_cause(void **state)
{
    (void)state;
    assert_status(try_path(FONT("absent.ttf"), NULL), BURIN_ERROR_FILE_NOT_FOUND);
    assert_status(try_path(FONT("licenses"), NULL), BURIN_ERROR_FILE_IS_FOLDER);
    assert_status(try_path(FONT("README.md"), NULL), BURIN_ERROR_NOT_A_FONT);
    assert_status(try_path("/dev/null", NULL), BURIN_ERROR_FILE_EMPTY);
    assert_status(try_path("/dev/zero", NULL), BURIN_ERROR_NOT_A_FONT);
    assert_status(try_blob((blob){0}, BURIN_LOADER_DEFAULT), BURIN_ERROR_FILE_EMPTY);

    burin_font_options options = with_loader(LAST_LOADER + 1);
    assert_status(try_path(NOTO, &options), BURIN_ERROR_ARGUMENT);
    options.size = 1;
    assert_status(try_path(NOTO, &options), BURIN_ERROR_OPTIONS_SIZE);
    for (burin_loader loader = BURIN_LOADER_FREETYPE; loader <= LAST_LOADER; loader++) {
        options = with_loader(loader);
        assert_status(try_path(NOTO, &options),
                      is_built(loader) ? BURIN_OK : BURIN_ERROR_NOT_BUILT);
    }
}

/* Only glyph 0 has an outline, unless `has_outlines`. */
static blob font_with_bitmaps(bool has_outlines)
{
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    made_glyph(&made, 0, has_outlines ? square_glyph(0, 100) : (blob){0});
    PUT(made_table(&made, "EBDT"), 4, 0x20000);
    return made_file(&made);
}

static void plain_bitmaps_alone_need_freetype(void **state)
{
    (void)state;
    blob alone = font_with_bitmaps(false), beside_outlines = font_with_bitmaps(true);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        /* FreeType would read them, if they were there. */
        assert_status(try_blob(alone, loader), loader <= BURIN_LOADER_FREETYPE
                                                   ? BURIN_ERROR_FONT_DAMAGED
                                                   : BURIN_ERROR_LOADER_FORMAT);
        assert_ok(try_blob(beside_outlines, loader));
    }
    free(alone.data);
    free(beside_outlines.data);
}

static void only_a_table_that_is_read_must_be_whole(void **state)
{
    (void)state;
    static const char *const tags[] = {"DSIG", "hdmx", "FFTM", "GPOS", "cvt "};
    for (size_t i = 0; i < COUNT(tags); i++) {
        made_font made = {0};
        PUT(made_table(&made, tags[i]), 4, 1, 0);
        made_glyph(&made, 0, square_glyph(0, 100));
        blob file = made_file(&made);
        file.data[12 + 13] = 1; /* adds 65,536 to the first table's length */
        for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER;
             loader = next_loader(loader))
            assert_status(try_blob(file, loader), i < 3 ? BURIN_OK : BURIN_ERROR_FONT_TRUNCATED);
        free(file.data);
    }
}

static void a_face_index_beyond_the_file_is_refused(void **state)
{
    (void)state;
    static const int indices[] = {-1, 1, 65536};
    for (size_t i = 0; i < COUNT(shipped_fonts) * COUNT(indices); i++) {
        const shipped_font *font = &shipped_fonts[i / COUNT(indices)];
        burin_font_options options = BURIN_FONT_OPTIONS_INIT;
        options.face_index = indices[i % COUNT(indices)];
        if (loader_reads(FIRST_LOADER, font) && !lacks_codec(font->path))
            assert_status(try_path(font->path, &options), BURIN_ERROR_NO_FACE);
    }
}

/* The file is sparse, so it takes no room. */
static void file_size_has_a_limit(void **state)
{
    (void)state;
    char path[] = "font-limit-XXXXXX";
    int descriptor = mkstemp(path);
    blob font = read_file(FONT("NotoSansHebrew-Regular.ttf"));
    assert_int_equal(write(descriptor, font.data, font.length), font.length);
    assert_int_equal(ftruncate(descriptor, BURIN_MAX_FONT_FILE_SIZE), 0);
    burin_status at_limit = try_path(path, NULL);
    assert_int_equal(ftruncate(descriptor, BURIN_MAX_FONT_FILE_SIZE + 1), 0);
    burin_status above = try_path(path, NULL);
    unlink(path);
    close(descriptor);
    free(font.data);
    assert_ok(at_limit);
    assert_status(above, BURIN_ERROR_LIMIT_FILE_SIZE);
}

static void a_font_can_come_through_a_pipe(void **state)
{
    (void)state;
    FILE *pipe = popen("cat '" NOTO "'", "r");
    require(pipe, "cannot run cat");
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(pipe));
    burin_font *font = open_path(path, BURIN_LOADER_DEFAULT);
    pclose(pipe);
    assert_true(glyph_bounds(font, 43).y_max == 714);
    burin_font_close(font);
}

static void each_face_of_a_collection_opens(void **state)
{
    (void)state;
    blob file = {0}, sizer = {0};
    made_font faces[3] = {0};
    for (int i = 0; i < 3; i++)
        made_glyph(&faces[i], 0, square_glyph(0, 100 + 100 * i));
    made_append(&faces[2], &sizer);
    put_bytes(&file, "ttcf", 4);
    PUT(&file, 4, 0x10000, 2, 20, 20 + (long)sizer.length);
    made_append(&faces[0], &file);
    made_append(&faces[1], &file);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font_options options = with_loader(loader);
        burin_font *font;
        for (; options.face_index < 2; options.face_index++) {
            assert_ok(burin_font_open_memory(file.data, file.length, &options, &font));
            assert_int_equal(burin_font_describe(font)->face_count, 2);
            assert_true(glyph_bounds(font, 0).y_max == 100 + 100 * options.face_index);
            burin_font_close(font);
        }
        assert_status(burin_font_open_memory(file.data, file.length, &options, &font),
                      BURIN_ERROR_NO_FACE);
        assert_status(try_blob((blob){file.data, 16}, loader), BURIN_ERROR_FONT_TRUNCATED);
    }
    free(file.data);
    free(sizer.data);
}

static void names_become_clean_utf8(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    blob *name = made_table(&made, "name");
    PUT(name, 2, 0, 3, 42);
    PUT(name, 2, 1, 0, 0, 1, 3, 12);     /* a Mac family, which loses to the next */
    PUT(name, 2, 3, 1, 0x409, 1, 12, 0); /* the Windows family */
    PUT(name, 2, 1, 0, 0, 2, 3, 12);     /* a Mac style */
    PUT(name, 2, 0xE9, 0x4E2D, 0xD83D, 0xDE00, 0x1B, 0xD800);
    PUT(name, 1, 'a', 0x8E, 'b');
    blob file = made_file(&made);
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    assert_string_equal(burin_font_describe(font)->family, "\u00E9\u4E2D\U0001F600 \uFFFD");
    assert_string_equal(burin_font_describe(font)->style, "a\uFFFDb");
    burin_font_close(font);
    free(file.data);
}

static void blank_line_metrics_fall_back_to_the_windows_ones(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    PUT(made_table(&made, "hhea"), 2, 1, 0, 0, 0, 0);
    put_bytes(made_table(&made, "OS/2"), (char[74]){0}, 74);
    PUT(made_table(&made, "OS/2"), 2, 900, 300);
    blob file = made_file(&made);
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    assert_true(burin_font_describe(font)->ascender == 900);
    assert_true(burin_font_describe(font)->descender == -300);
    burin_font_close(font);
    free(file.data);
}

/* The clock stands still in this program, as it does in a reproducible build. */
/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int clock_gettime(clockid_t clock, struct timespec *now)
{
    (void)clock;
    *now = (struct timespec){.tv_sec = 1};
    return 0;
}

static void no_identity_comes_twice(void **state)
{
    (void)state;
    burin_font_identity seen[50];
    burin_font *first = open_path(FONT("NotoSansHebrew-Regular.ttf"), LAST_LOADER);
    seen[0] = burin_font_describe(first)->identity;
    for (size_t i = 1; i < COUNT(seen); i++) {
        burin_font *copy;
        assert_ok(burin_font_vary(first, NULL, 0, &copy));
        seen[i] = burin_font_describe(copy)->identity;
        burin_font_close(copy);
        for (size_t earlier = 0; earlier < i; earlier++)
            assert_memory_not_equal(&seen[i], &seen[earlier], sizeof *seen);
    }
    burin_font_close(first);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shipped_fonts_open_or_name_the_loader),
        cmocka_unit_test(the_decoder_has_the_outlines_by_default),
        cmocka_unit_test(noto_sans_has_its_known_figures),
        cmocka_unit_test(bad_files_and_options_name_their_cause),
        cmocka_unit_test(plain_bitmaps_alone_need_freetype),
        cmocka_unit_test(only_a_table_that_is_read_must_be_whole),
        cmocka_unit_test(a_face_index_beyond_the_file_is_refused),
        cmocka_unit_test(file_size_has_a_limit),
        cmocka_unit_test(a_font_can_come_through_a_pipe),
        cmocka_unit_test(each_face_of_a_collection_opens),
        cmocka_unit_test(names_become_clean_utf8),
        cmocka_unit_test(blank_line_metrics_fall_back_to_the_windows_ones),
        cmocka_unit_test(no_identity_comes_twice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
