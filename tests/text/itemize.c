/* Where text is cut before it is shaped: by script, direction and orientation. */
#include "text/fixture.h"

#include <stdio.h>
#include <unicode/utf8.h>

enum {
    LONGEST = 4096
};

/* The runs are in the order of the text. A sample of three is right to left, with a number in the
 * middle. */
typedef struct sample {
    const char *font, *runs[3];
} sample;

static const sample samples[] = {
    {SANS, {"“Tiếng Việt”, z̤̈ (office): 1,024.5!"}},
    {SANS, {"«Ἐν ἀρχῇ», ά̱ (2024);"}},
    {SANS, {"«Уда́рение» — 12,5 %, й?"}},
    {NOTO("SansArmenian"), {"Բարեւ՜, աշխարհ։ 1918 (և)"}},
    {NOTO("SansGeorgian"), {"გამარჯობა, მსოფლიო! 1991"}},
    {DEVANAGARI, {"(हिन्दी) क्षत्रिय, र्कि ◌ि १२३। 45"}},
    {NOTO("SansBengali"), {"“বাংলা” শ্রীকৃষ্ণ, কৌ ◌ে ১২৩।"}},
    {NOTO("SansGurmukhi"), {"ਪੰਜਾਬੀ ਪ੍ਰਿੰਟ, ◌ਿ ੧੨੩।"}},
    {NOTO("SansGujarati"), {"ગુજરાતી દ્વિ, ◌િ ૧૨૩."}},
    {NOTO("SansOriya"), {"ଓଡ଼ିଆ କ୍ଷୋ, ◌େ ୧୨୩।"}},
    {NOTO("SansTamil"), {"தமிழ் கொடு, ◌ை ௧௨ (34)."}},
    {NOTO("SansTelugu"), {"తెలుగు స్త్రీ, ౧౨౩."}},
    {NOTO("SansKannada"), {"ಕನ್ನಡ ಕೀರ್ತಿ, ೧೨೩!"}},
    {NOTO("SansMalayalam"), {"മലയാളം ക്രോ, ◌െ ൧൨൩?"}},
    {NOTO("SansSinhala"), {"සිංහල ශ්\u200dරී කෝ, 123."}},
    {THAI, {"น้ำใจที่ป่า ๑๒๓ ฯลฯ (๔)"}},
    {NOTO("SansLao"), {"ນ້ຳໃຈ ທີ່ນີ້, ໑໒໓."}},
    {NOTO("SerifTibetan"), {"བོད་སྐད། བསྒྲུབས་ ༡༢༣༎"}},
    {NOTO("SansMyanmar"), {"မြန်မာ ကြော်၊ ◌ေ ၁၂၃။"}},
    {NOTO("SansKhmer"), {"ភាសាខ្មែរ ស្ត្រី ◌េ ១២៣។"}},
    {NOTO("SansEthiopic"), {"ሰላም፣ ዓለ፟ም ፲፪።"}},
    {NOTO("SansMongolian"), {"ᠮᠣᠩᠭᠣᠯ᠂ ᠬᠠᠷ\u180eᠠ ᠑᠒᠃"}},
    {NOTO("SansJavanese"), {"ꦲꦏ꧀ꦱꦫ꧈ ꦗꦺꦴ ꧑꧒꧉"}},
    {NOTO("SansBalinese"), {"ᬅᬓ᭄ᬱᬭ᭞ ᬩᬮᬶ ᭑᭒᭟"}},
    {NOTO("SansCherokee"), {"ᏣᎳ̣Ꭹ, ᎦᏬᏂᎯᏍᏗ 1821."}},
    {NOTO("SansTifinagh"), {"ⵜⴰⵎⴰⵣ̣ⵉⵖⵜ, ⵏ⵿ⴽ 2011."}},
    {CJK, {"「한국어」, 각 123."}},
    {CJK, {"「ひらがな」、カ゚タカナー１２３。"}},
    {CJK, {"《汉字》，漢〪字 123。"}},
    {HEBREW, {"בְּרֵאשִׁית (בָּרָא), ", "5785", " שָׁנָה׃"}},
    {ARABIC, {"«بِسْمِ ٱللَّهِ»، ", "١٢٣٫٤", " لَا؟"}},
    {NOTO("NastaliqUrdu"), {"اُردُو، ", "۱۹۴۷", " پاکستان۔"}},
    {NOTO("SansSyriac"), {"ܠܶܫܳܢܳܐ܆ ", "123", " ܣܘܪܝܝܐ܀"}},
    {NOTO("SansThaana"), {"ދިވެހި، ", "1965", " ބަސް؟"}},
    {NOTO("SansNKo"), {"ߒߞߏ߫߸ ߁߉߄߉ ", "12", " ߞߊ߲߹"}},
    {NOTO("SansAdlam"), {"𞤀𞥄𞤣𞤤𞤢𞤥⹁ 𞥑𞥙 ", "89", " 𞤆𞤵𞤤𞤢𞤪!"}},
};

/* Adds the glyphs that the command hb-shape gives, each followed by a bar. */
static void add_shaped(char *glyphs, const char *font, const char *text, bool is_backward)
{
    char command[LONGEST];
    int length = snprintf(command, sizeof command,
                          "hb-shape %s --no-glyph-names --no-clusters --language und "
                          "--direction %s --unicodes ",
                          font, is_backward ? "rtl" : "ltr");
    for (int32_t at = 0; text[at];) {
        UChar32 character;
        U8_NEXT_UNSAFE(text, at, character);
        length += snprintf(command + length, sizeof command - (size_t)length, "%x,", character);
    }
    FILE *output = popen(command, "r"); /* NOLINT(cert-env33-c) */
    char line[LONGEST] = "";
    bool has_line = output && fgets(line, sizeof line, output);
    if (output && pclose(output) >> 8 == 127)
        skip();
    require(has_line, "%s gave nothing", command);
    snprintf(glyphs + strlen(glyphs), LONGEST - strlen(glyphs), "%.*s|",
             (int)strcspn(line + 1, "]"), line + 1);
}

/* In the same form; the layout's size is the font's em. */
static void add_laid_out(char *glyphs, const desk *d)
{
    double pen = 0;
    for (size_t i = 0; i < d->info->glyph_count; i++) {
        const burin_layout_glyph *glyph = glyph_at(d, i);
        double x = glyph->origin.x - pen, y = line_at(d, 0)->origin.y - glyph->origin.y;
        char offset[64] = "";
        if (x != 0 || y != 0)
            snprintf(offset, sizeof offset, "@%g,%g", x, y);
        snprintf(glyphs + strlen(glyphs), LONGEST - strlen(glyphs), "%u%s+%g|", glyph->id, offset,
                 glyph->advance);
        pen += glyph->advance;
    }
}

static void every_script_is_shaped_as_hb_shape_does(void **state)
{
    (void)state;
    for (const sample *s = samples; s < samples + COUNT(samples); s++) {
        desk d = DESK(1, s->font);
        d.options.font_size = burin_font_describe(d.fonts[0])->units_per_em;
        char text[512], expected[LONGEST] = "", found[LONGEST] = "";
        bool is_backward = s->runs[1] != NULL;
        snprintf(text, sizeof text, "%s%s%s", s->runs[0], is_backward ? s->runs[1] : "",
                 is_backward ? s->runs[2] : "");
        set(&d, text);
        add_laid_out(found, &d);
        for (int run = is_backward ? 2 : 0; run >= 0; run--)
            add_shaped(expected, s->font, s->runs[run], is_backward && run != 1);
        require(strcmp(found, expected) == 0, "%s\n%s\n%s", text, found, expected);
        desk_close(&d);
    }
}

static uint32_t id_at_offset(const desk *d, size_t offset)
{
    for (size_t i = 0; i < d->info->glyph_count; i++) {
        if (glyph_at(d, i)->cluster == offset)
            return glyph_at(d, i)->id;
    }
    return 0;
}

/* Shaped backward, Inter makes an arrow of them. */
static void punctuation_takes_no_script_from_the_other_direction(void **state)
{
    (void)state;
    desk d = DESK(20, INTER, HEBREW);
    set(&d, "a >= b");
    uint32_t greater = id_at_offset(&d, 2), equals = id_at_offset(&d, 3);
    const char *const texts[] = {"a שלום >= b", "a שלום >= ", "a \u00a0ָ >= b"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        set(&d, texts[i]);
        size_t at = (size_t)(strchr(texts[i], '>') - texts[i]);
        assert_int_equal(id_at_offset(&d, at), greater);
        assert_int_equal(id_at_offset(&d, at + 1), equals);
    }
    desk_close(&d);
}

static void a_mark_gives_its_script_to_a_dotted_circle(void **state)
{
    (void)state;
    desk d = DESK(20, DEVANAGARI);
    set(&d, "◌ि");
    assert_int_equal(glyph_at(&d, 0)->id, 67);
    assert_int_equal(glyph_at(&d, 1)->id, 134);
    set(&d, "a\u00a0ि");
    assert_int_equal(glyph_at(&d, 1)->id, 604);
    desk_close(&d);
}

static void a_column_turns_what_unicode_says(void **state)
{
    (void)state;
    desk d = DESK(20, CJK, SANS, HEBREW);
    double latin = length_of(&d, "Tokyo");
    d.options.direction = BURIN_DIRECTION_TTB;
    set(&d, "「東Tokyo」אב");
    static const int turns[] = {0, 0, 1, 1, 1, 1, 1, 0, 1, 1};
    for (size_t i = 0; i < COUNT(turns); i++)
        assert_int_equal(glyph_at(&d, i)->turn, turns[i]);
    assert_near(glyph_at(&d, 2)->origin.y, 40, 1e-9);
    assert_near(glyph_at(&d, 8)->origin.y, 60 + latin, 1e-9);
    assert_true(glyph_at(&d, 8)->cluster > glyph_at(&d, 9)->cluster);
    d.options.orientation = BURIN_ORIENTATION_UPRIGHT;
    set(&d, "東Tokyo");
    assert_int_equal(glyph_at(&d, 1)->turn, 0);
    assert_near(d.info->box.y_max, 120, 1e-9);
    desk_close(&d);
}

/* This font has no vertical brackets, so they are turned. */
static void turned_text_is_the_line_turned(void **state)
{
    (void)state;
    desk d = DESK(20, DEJAVU_SANS);
    const char *text = "Toq̣̈ \u23291\u232a";
    set(&d, text);
    burin_rect flat = draw(&d, NULL), box = d.info->box;
    d.options.direction = BURIN_DIRECTION_TTB;
    set(&d, text);
    assert_rect(
        draw(&d, NULL),
        (burin_rect){box.y_max - flat.y_max, flat.x_min, box.y_max - flat.y_min, flat.x_max}, 1e-4);
    d.options.direction = BURIN_DIRECTION_BTT;
    set(&d, text);
    assert_rect(
        draw(&d, NULL),
        (burin_rect){flat.y_min, box.x_max - flat.x_max, flat.y_max, box.x_max - flat.x_min}, 1e-4);
    desk_close(&d);
}

static void mongolian_joins_in_columns_from_the_left(void **state)
{
    (void)state;
    desk d = DESK(20, NOTO("SansMongolian"));
    double length = length_of(&d, "ᠮᠣᠩᠭᠣᠯ");
    d.options.direction = BURIN_DIRECTION_TTB;
    for (int upright = 0; upright < 2; upright++) {
        d.options.orientation = (burin_orientation)upright;
        set(&d, "ᠮᠣᠩᠭᠣᠯ\nᠮᠣ");
        assert_near(d.info->box.y_max, length, 1e-9);
        assert_int_equal(glyph_at(&d, 0)->turn, 1);
        assert_true(line_at(&d, 0)->box.x_max <= line_at(&d, 1)->box.x_min + 1e-9);
        assert_int_equal(burin_layout_hit(d.layout, (burin_point){1, 0}).offset, 0);
    }
    desk_close(&d);
}

static void upright_type_1_is_centred(void **state)
{
    (void)state;
    desk d = DESK(100, FONT("c0648bt_.pfb"));
    d.options.direction = BURIN_DIRECTION_TTB;
    d.options.orientation = BURIN_ORIENTATION_UPRIGHT;
    set(&d, "iW");
    assert_near(glyph_at(&d, 0)->offset.x, -14, 0.5);
    assert_near(glyph_at(&d, 1)->offset.x, -46, 0.5);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_script_is_shaped_as_hb_shape_does),
        cmocka_unit_test(punctuation_takes_no_script_from_the_other_direction),
        cmocka_unit_test(a_mark_gives_its_script_to_a_dotted_circle),
        cmocka_unit_test(a_column_turns_what_unicode_says),
        cmocka_unit_test(turned_text_is_the_line_turned),
        cmocka_unit_test(mongolian_joins_in_columns_from_the_left),
        cmocka_unit_test(upright_type_1_is_centred),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
