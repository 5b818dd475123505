/* Each allocation fails in turn. */
#include "font/common.h"

typedef struct job {
    const char *path;
    burin_loader loader;
    uint32_t character;
} job;

static burin_status measure(const burin_font *font, uint32_t character, burin_hinting hinting,
                            burin_rect *bounds)
{
    uint32_t glyph = burin_font_find_glyph(font, character);
    assert_int_not_equal(glyph, 0);
    burin_outline *outline = burin_outline_create();
    burin_status status = burin_font_load_hinted(font, glyph, 14, hinting, outline);
    if (status == BURIN_OK)
        assert_ok(burin_outline_bounds(outline, NULL, bounds));
    burin_outline_destroy(outline);
    return status;
}

/* Only one allocation fails, so a second try must give the true glyph. */
static burin_status use_font(const burin_font *font, uint32_t character)
{
    bool can_hint = burin_font_describe(font)->loader == BURIN_LOADER_FREETYPE;
    burin_hinting last = can_hint ? BURIN_HINTING_FULL : BURIN_HINTING_NONE;
    for (burin_hinting hinting = BURIN_HINTING_NONE; hinting <= last; hinting++) {
        burin_rect bounds, expected;
        burin_status status = measure(font, character, hinting, &bounds);
        if (status == BURIN_OK)
            continue;
        burin_font *fresh;
        assert_ok(burin_font_vary(font, NULL, 0, &fresh));
        assert_ok(measure(fresh, character, hinting, &expected));
        burin_font_close(fresh);
        assert_ok(measure(font, character, hinting, &bounds));
        assert_rect(bounds, expected, 0);
        return status;
    }
    char name[32];
    assert_ok(burin_font_glyph_name(font, 1, name, sizeof name));
    return BURIN_OK;
}

static burin_status open_and_use(const burin_allocator *allocator, const void *user)
{
    const job *task = user;
    burin_font_options options = with_loader(task->loader);
    options.allocator = allocator;
    burin_font *font, *varied = NULL;
    burin_status status = burin_font_open(task->path, &options, &font);
    const burin_font_axis *axis = status == BURIN_OK ? burin_font_axis_at(font, 0) : NULL;
    if (axis)
        status = burin_font_vary(font, &(burin_variation){axis->tag, 650}, 1, &varied);
    if (status == BURIN_OK)
        status = use_font(varied ? varied : font, task->character);
    burin_font_close(varied);
    burin_font_close(font);
    return status;
}

static void fonts_survive_a_lack_of_memory(void **state)
{
    (void)state;
    static const job jobs[] = {
        {FONT("NotoSansHebrew-Regular.ttf"), BURIN_LOADER_FREETYPE, 0xFB2A},
        {FONT("Cantarell-Regular.otf"), BURIN_LOADER_FREETYPE, 'B'},
        {FONT("Inter-roman.var.ttf"), BURIN_LOADER_FREETYPE, 0xC4},
        {FONT("SourceCodeVF-Upright.otf"), BURIN_LOADER_FREETYPE, 'B'},
        {FONT("EBGaramond-Initials.woff"), BURIN_LOADER_FREETYPE, 'A'},
        {FONT("c0648bt_.pfb"), BURIN_LOADER_FREETYPE, 'B'},
        {FONT("NotoSans-Regular.ttf"), BURIN_LOADER_STB, 0xC4},
        {FONT("Cantarell-Regular.otf"), BURIN_LOADER_STB, 'B'},
        {FONT("Inter-roman.var.ttf"), BURIN_LOADER_BUILTIN, 0xC4},
        {FONT("SourceCodeVF-Upright.otf"), BURIN_LOADER_BUILTIN, 'B'},
    };
    for (size_t i = 0; i < COUNT(jobs); i++) {
        if (is_built(jobs[i].loader))
            fail_each_allocation(open_and_use, &jobs[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(fonts_survive_a_lack_of_memory)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
