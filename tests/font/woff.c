/* Web fonts as real tools write them, and a FreeType that lacks their codecs. */
#include "font/common.h"

#include <ft2build.h>
#include FT_FREETYPE_H

#define WOFF FONT("EBGaramond-Initials.woff")
#define WOFF2 FONT("FiraCode-Regular.woff2")

static FT_Error forced_error;

FT_Error __real_FT_Open_Face(FT_Library library, const FT_Open_Args *arguments, FT_Long index,
                             FT_Face *face);

/* The linker sends Burin's calls here. */
FT_Error __wrap_FT_Open_Face(FT_Library library, const FT_Open_Args *arguments, FT_Long index,
                             FT_Face *face)
{
    return forced_error ? forced_error : __real_FT_Open_Face(library, arguments, index, face);
}

static void assert_has_a_t(blob file)
{
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    assert_true(glyph_bounds(font, burin_font_find_glyph(font, 'T')).y_max > 500);
    burin_font_close(font);
}

static void the_unpacked_size_of_woff2_is_only_a_hint(void **state)
{
    (void)state;
    static const char *const sizes[] = {"\0\0\0\0", "\0\1\0\1", "\xFF\xFF\xFF\xFF"};
    skip_without_codec(WOFF2);
    blob file = read_file(WOFF2);
    for (size_t i = 0; i < COUNT(sizes); i++) {
        memcpy(file.data + 16, sizes[i], 4);
        assert_has_a_t(file);
    }
    free(file.data);
}

static void bytes_after_the_end_are_passed_over(void **state)
{
    (void)state;
    for (int i = 0; i < 2; i++) {
        skip_without_codec(i ? WOFF2 : WOFF);
        blob file = read_file(i ? WOFF2 : WOFF);
        put_bytes(&file, "\r\n", 2);
        assert_has_a_t(file);
        free(file.data);
    }
}

static void a_font_that_unpacks_beyond_the_limit_is_refused(void **state)
{
    (void)state;
    blob woff = read_file(WOFF), woff2 = read_file(WOFF2);
    woff.data[16] = 0x40;
    memcpy(woff2.data + 48, "\0\x84\x80\x80\x80\0", 6); /* a `cmap` of 2^30 bytes */
    assert_status(try_blob(woff, BURIN_LOADER_DEFAULT), BURIN_ERROR_LIMIT_FILE_SIZE);
    assert_status(try_blob(woff2, BURIN_LOADER_DEFAULT), BURIN_ERROR_LIMIT_FILE_SIZE);
    free(woff.data);
    free(woff2.data);
}

/* Old releases of FreeType give the first error, and new ones the second. */
static void a_missing_codec_is_named_and_damage_is_not_taken_for_it(void **state)
{
    (void)state;
    static const FT_Error errors[] = {FT_Err_Unimplemented_Feature, FT_Err_Unknown_File_Format};
    blob woff = read_file(WOFF), woff2 = read_file(WOFF2);
    for (size_t i = 0; i < COUNT(errors); i++) {
        forced_error = errors[i];
        burin_status first = try_blob(woff, BURIN_LOADER_DEFAULT);
        burin_status second = try_blob(woff2, BURIN_LOADER_DEFAULT);
        forced_error = 0;
        assert_status(first, BURIN_ERROR_FREETYPE_ZLIB);
        assert_status(second, BURIN_ERROR_FREETYPE_BROTLI);
    }
    memcpy(woff.data + 4, "junk", 4); /* the tag of the font inside */
    assert_status(try_blob(woff, BURIN_LOADER_DEFAULT), BURIN_ERROR_FONT_DAMAGED);
    free(woff.data);
    free(woff2.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_unpacked_size_of_woff2_is_only_a_hint),
        cmocka_unit_test(bytes_after_the_end_are_passed_over),
        cmocka_unit_test(a_font_that_unpacks_beyond_the_limit_is_refused),
        cmocka_unit_test(a_missing_codec_is_named_and_damage_is_not_taken_for_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
