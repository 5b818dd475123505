/* What burin atlas writes, read back as a game would read it. The argument is the command. */
#include "font/common.h"

#include "base/geometry.h"

#include <jansson.h>
#include <png.h>
#include <stdio.h>
#include <unistd.h>

#define NOTO FONT("NotoSans-Regular.ttf")

static json_t *load_json(const char *path)
{
    json_error_t error;
    json_t *json = json_load_file(path, JSON_REJECT_DUPLICATES, &error);
    require(json, "%s: %s", path, error.text);
    return json;
}

static json_t *make_atlas(const char *arguments)
{
    char command[4096];
    snprintf(command, sizeof command, "\"$BURIN\" atlas -o a.png %s", arguments);
    assert_int_equal(system(command), 0);
    return load_json("a.json");
}

static double number(const json_t *object, const char *key)
{
    require(json_is_number(json_object_get(object, key)), "no number %s", key);
    return json_number_value(json_object_get(object, key));
}

static burin_box box_of(const json_t *glyph)
{
    return (burin_box){(int)number(glyph, "x"), (int)number(glyph, "y"),
                       (int)number(glyph, "width"), (int)number(glyph, "height")};
}

static burin_bitmap load_page(const json_t *page)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    const char *path = json_string_value(json_object_get(page, "file"));
    assert_true(png_image_begin_read_from_file(&image, path));
    image.format = PNG_FORMAT_RGBA;
    assert_true(image.width == number(page, "width") && image.height == number(page, "height"));
    burin_box size = {0, 0, (int)image.width, (int)image.height};
    burin_bitmap bitmap = bitmap_for(size, BURIN_FORMAT_RGBA, &(burin_render_options){0});
    assert_true(png_image_finish_read(&image, NULL, bitmap.pixels, 0, NULL));
    return bitmap;
}

/* Draws a glyph afresh, where its bearings say, in the format that its page should hold. */
static burin_bitmap draw_glyph(const burin_font *font, const json_t *atlas, const json_t *glyph,
                               burin_format format)
{
    uint32_t id = burin_font_find_glyph(font, (uint32_t)number(glyph, "character"));
    assert_true(id == number(glyph, "glyph"));
    burin_box box = box_of(glyph);
    box.x = (int)number(glyph, "left");
    box.y = -(int)number(glyph, "top");
    burin_render_options options = at_size(font, number(atlas, "size"));
    burin_bitmap fresh = bitmap_for(box, format, &options);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    assert_ok(burin_font_load_outline(font, id, outline));
    assert_ok(format == BURIN_FORMAT_RGBA
                  ? burin_font_render_color(font, id, rasterizer, &options, NULL, &fresh)
                  : burin_render(rasterizer, outline, &options, &fresh));
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    return fresh;
}

/* Masks of several bytes are compared in all of them, and the rest in alpha. */
static void assert_pixels(const burin_bitmap *page, burin_box box, const burin_bitmap *fresh)
{
    int size = (int)burin_format_stride(fresh->format, 1),
        channels = fresh->format == BURIN_FORMAT_RGBA ? 1 : size;
    for (int y = 0; y < box.height; y++) {
        for (int x = 0; x < box.width; x++) {
            const unsigned char *got = page->pixels + (box.y + y) * page->stride + 4 * (box.x + x);
            const unsigned char *wanted = fresh->pixels + y * fresh->stride + size * x;
            for (int i = 0; i < channels; i++)
                assert_near(got[channels > 1 ? i : 3], wanted[size - channels + i], 1);
        }
    }
}

static void assert_apart(const json_t *atlas, size_t index, const burin_bitmap *page)
{
    const json_t *glyphs = json_object_get(atlas, "glyphs"), *own = json_array_get(glyphs, index);
    int gutter = (int)number(atlas, "gutter");
    burin_box box = box_of(own);
    box = (burin_box){box.x - gutter, box.y - gutter, box.width + 2 * gutter,
                      box.height + 2 * gutter};
    assert_true(box.x >= 0 && box.x + box.width <= page->width);
    assert_true(box.y >= 0 && box.y + box.height <= page->height);
    for (size_t i = 0; i < index; i++) {
        const json_t *other = json_array_get(glyphs, i);
        if (number(other, "page") == number(own, "page"))
            assert_true(box_is_empty(box_intersection(box, box_of(other))));
    }
}

/* Returns how many pages there are. */
static size_t check_pages(const char *arguments, const char *path, burin_format format)
{
    json_t *atlas = make_atlas(arguments), *page, *glyph;
    burin_font *font = open_path(path, BURIN_LOADER_DEFAULT);
    size_t count, index;
    json_array_foreach(json_object_get(atlas, "pages"), count, page)
    {
        burin_bitmap pixels = load_page(page);
        bool is_color = json_is_true(json_object_get(page, "color"));
        int seen = 0;
        json_array_foreach(json_object_get(atlas, "glyphs"), index, glyph)
        {
            if ((size_t)number(glyph, "page") != count || box_is_empty(box_of(glyph)))
                continue;
            assert_apart(atlas, index, &pixels);
            burin_bitmap fresh =
                draw_glyph(font, atlas, glyph, is_color ? BURIN_FORMAT_RGBA : format);
            assert_pixels(&pixels, box_of(glyph), &fresh);
            free(fresh.pixels);
            seen++;
        }
        assert_true(seen > 0);
        free(pixels.pixels);
    }
    burin_font_close(font);
    json_decref(atlas);
    return count;
}

static void rectangles_hold_their_glyphs(void **state)
{
    (void)state;
    assert_int_equal(check_pages("--page-size 256", NOTO, BURIN_FORMAT_A8), 2);
    assert_true(check_pages("--page-size 100 --gutter 3", NOTO, BURIN_FORMAT_A8) > 8);
    assert_int_equal(check_pages("-s 20 --gutter 0 --mode sdf", NOTO, BURIN_FORMAT_SDF), 1);
    assert_int_equal(check_pages("-s 20 -u 20-30 --mode msdf", NOTO, BURIN_FORMAT_MSDF), 1);
    assert_int_equal(check_pages("-s 20 -u 41-50 --mode mtsdf", NOTO, BURIN_FORMAT_MTSDF), 1);
    assert_int_equal(check_pages("-s 13.5 --mode lcd", NOTO, BURIN_FORMAT_LCD_RGB), 1);
    assert_int_equal(check_pages("-u 622-63A,64B-652 -f '" FONT("AmiriQuranColored.ttf") "'",
                                 FONT("AmiriQuranColored.ttf"), BURIN_FORMAT_A8),
                     2);
}

/* Each glyph and pair is as in an atlas of its own font alone. Inter has other units than Noto. */
static void fallbacks_share_the_pages(void **state)
{
    (void)state;
    json_t *alone = make_atlas("AVé -s 30 -f '" FONT("Inter-roman.var.ttf") "'");
    json_t *both = make_atlas("AVéש -s 30 -f '" FONT("NotoSansHebrew-Regular.ttf") "' -f '" FONT(
        "Inter-roman.var.ttf") "'");
    assert_int_equal(json_array_size(json_object_get(both, "fonts")), 2);
    assert_int_equal(json_array_size(json_object_get(both, "pages")), 1);
    assert_true(json_array_size(json_object_get(alone, "kerning")) > 0);
    assert_true(json_equal(json_object_get(alone, "kerning"), json_object_get(both, "kerning")));
    burin_bitmap page = load_page(json_array_get(json_object_get(both, "pages"), 0));
    for (size_t i = 0; i < 4; i++) {
        const json_t *glyph = json_array_get(json_object_get(both, "glyphs"), i);
        assert_true(number(glyph, "font") == (i < 3));
        if (i < 3)
            assert_true(number(glyph, "advance") ==
                        number(json_array_get(json_object_get(alone, "glyphs"), i), "advance"));
        burin_font *font =
            open_path(i < 3 ? FONT("Inter-roman.var.ttf") : FONT("NotoSansHebrew-Regular.ttf"),
                      BURIN_LOADER_DEFAULT);
        burin_bitmap fresh = draw_glyph(font, both, glyph, BURIN_FORMAT_A8);
        assert_pixels(&page, box_of(glyph), &fresh);
        free(fresh.pixels);
        burin_font_close(font);
    }
    free(page.pixels);
    json_decref(alone);
    json_decref(both);
}

/* The red channel at a point given in ems from the pen, y up, found as an engine finds it. */
static int level_in_msdf_layout(const json_t *glyph, const burin_bitmap *page, double x, double y)
{
    const json_t *plane = json_object_get(glyph, "planeBounds"),
                 *box = json_object_get(glyph, "atlasBounds");
    double across = (x - number(plane, "left")) / (number(plane, "right") - number(plane, "left"));
    double up = (y - number(plane, "bottom")) / (number(plane, "top") - number(plane, "bottom"));
    double column = number(box, "left") + across * (number(box, "right") - number(box, "left"));
    double row =
        page->height - number(box, "bottom") - up * (number(box, "top") - number(box, "bottom"));
    assert_near(column - floor(column), 0.5, 1e-5);
    assert_near(row - floor(row), 0.5, 1e-5);
    return page->pixels[(int)row * page->stride + 4 * (int)column];
}

/* In ems, the stem of l runs from 0.085 to 0.173 and is 0.76 high, and A before V kerns by 0.04. */
static void the_msdf_layout_is_in_ems_with_y_up(void **state)
{
    (void)state;
    json_t *own = make_atlas("' AVl' -s 100 --mode sdf --spread 4 --msdf-json"),
           *other = load_json("a.msdf.json");
    const json_t *atlas = json_object_get(other, "atlas"),
                 *glyphs = json_object_get(other, "glyphs");
    burin_bitmap page = load_page(json_array_get(json_object_get(own, "pages"), 0));
    assert_string_equal(json_string_value(json_object_get(atlas, "type")), "sdf");
    assert_true(number(atlas, "distanceRange") == 8 && number(atlas, "height") == page.height);
    assert_near(number(json_object_get(other, "metrics"), "descender"), -0.293, 1e-9);
    assert_null(json_object_get(json_array_get(glyphs, 0), "planeBounds"));
    const json_t *l = json_array_get(glyphs, 3),
                 *pair = json_array_get(json_object_get(other, "kerning"), 0);
    assert_near(number(l, "advance"), 0.258, 1e-9);
    assert_int_equal(level_in_msdf_layout(l, &page, 0.085, 0.305), 128);
    assert_int_equal(level_in_msdf_layout(l, &page, 0.125, 0.775), 128 - 48);
    assert_int_equal(level_in_msdf_layout(l, &page, 0.125, 0.005), 128 + 16);
    assert_true(number(pair, "unicode1") == 'A' && number(pair, "unicode2") == 'V');
    assert_near(number(pair, "advance"), -0.04, 1e-9);
    free(page.pixels);
    json_decref(own);
    json_decref(other);
}

static void styles_widen_a_glyph(void **state)
{
    (void)state;
    static const struct {
        const char *arguments;
        int width;
    } cases[] = {
        /* The stem of l runs from 8.5 to 17.3, and is 76 high. */
        {"l -s 100", 10},
        {"l -s 100 --stroke 4", 14},
        {"l -s 100 --embolden 3", 16},
        {"l -s 100 --slant 45", 86},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        json_t *atlas = make_atlas(cases[i].arguments);
        assert_int_equal(box_of(json_array_get(json_object_get(atlas, "glyphs"), 0)).width,
                         cases[i].width);
        json_decref(atlas);
    }
}

static double kerning_of_to(const char *arguments)
{
    json_t *atlas = make_atlas(arguments), *pair;
    double amount = 0;
    size_t index;
    json_array_foreach(json_object_get(atlas, "kerning"), index, pair)
    {
        if (number(pair, "first") == 'T' && number(pair, "second") == 'o')
            amount = number(pair, "amount");
    }
    json_decref(atlas);
    return amount;
}

static void kerning_comes_from_gpos_or_metrics_files(void **state)
{
    (void)state;
    assert_near(kerning_of_to("To -s 100"), -7, 1e-6);
    assert_near(kerning_of_to("To -s 100 --no-kerning"), 0, 0);
    assert_near(kerning_of_to("To -s 100 -f '" FONT("c0648bt_.pfb") "'"), -9.7, 1e-6);
}

static void bmfont_says_what_the_json_does(void **state)
{
    (void)state;
    json_t *atlas = make_atlas("To -s 100 --bmfont");
    burin_box box = box_of(json_array_get(json_object_get(atlas, "glyphs"), 0));
    char glyph[200];
    snprintf(glyph, sizeof glyph,
             "\nchar id=84 x=%d y=%d width=%d height=72 xoffset=1 yoffset=35 xadvance=56 page=0 ",
             box.x, box.y, box.width);
    const char *parts[] = {"info face=\"Noto Sans\" size=100 ", "\ncommon lineHeight=136 base=107 ",
                           "\npage id=0 file=\"a.png\"\nchars count=2\n", glyph,
                           "\nkerning first=84 second=111 amount=-7\n"};
    blob text = read_file("a.fnt");
    put_bytes(&text, "", 1);
    for (size_t i = 0; i < COUNT(parts); i++)
        require(strstr((char *)text.data, parts[i]), "no %s in %s", parts[i], text.data);
    free(text.data);
    json_decref(atlas);
}

/* Fields may be added, and glyphs packed another way; nothing else may change. */
static void assert_keeps(json_t *stored, const json_t *now, const char *name)
{
    require(now && json_typeof(now) == json_typeof(stored), "%s is gone or of another type", name);
    assert_int_equal(json_array_size(now), json_array_size(stored));
    const char *key;
    size_t index;
    json_t *value;
    json_object_foreach(stored, key, value)
    {
        assert_keeps(value, json_object_get(now, key), key);
    }
    json_array_foreach(stored, index, value)
    {
        assert_keeps(value, json_array_get(now, index), name);
    }
    bool is_free = strcmp(name, "x") == 0 || strcmp(name, "y") == 0;
    if (!json_is_object(stored) && !json_is_array(stored) && !is_free)
        require(json_equal(stored, now), "%s has changed", name);
}

static void version_1_keeps_its_meaning(void **state)
{
    (void)state;
    json_t *stored = load_json(SOURCE_ROOT "/tests/cli/atlas/version-1.json");
    json_t *now = make_atlas(
        "'To ' -s 32 --loader freetype --variations wght=700 -f '" FONT("Inter-roman.var.ttf") "'");
    /* The first release gave every instance the name of the default one. */
    json_object_set_new(stored, "style", json_string("Bold"));
    assert_keeps(stored, now, "the atlas");
    json_decref(now);
    json_decref(stored);
}

int main(int argc, char **argv)
{
    char folder[] = "atlas-XXXXXX";
    char *command = argc == 2 ? realpath(argv[1], NULL) : NULL;
    bool is_ready = command && !setenv("BURIN", command, 1) && mkdtemp(folder) && !chdir(folder);
    free(command);
    if (!is_ready)
        return 2;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rectangles_hold_their_glyphs),
        cmocka_unit_test(fallbacks_share_the_pages),
        cmocka_unit_test(the_msdf_layout_is_in_ems_with_y_up),
        cmocka_unit_test(styles_widen_a_glyph),
        cmocka_unit_test(kerning_comes_from_gpos_or_metrics_files),
        cmocka_unit_test(bmfont_says_what_the_json_does),
        cmocka_unit_test(version_1_keeps_its_meaning),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    return failures || system("rm a*.*") || chdir("..") || rmdir(folder);
}
