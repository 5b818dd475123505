/* Text decoding, and the layout of whatever decodes. The first six bytes choose the encoding, the
 * options and the styled runs. Lines must tile the text, and carets must lead back to where they
 * were taken. */
#include "accuracy/specimens.h"
#include "cli/files/decode.h"
#include "fuzz/fuzz.h"

#include <burin/text.h>

#include <math.h>
#include <string.h>

enum {
    LIMIT = 300,
    SIDE = 32
};

/* Random bytes seldom spell the characters that make layout hard, so one encoding is made up: each
 * byte stands for one of these. */
static const uint_least32_t hard_characters[] =
    U"afiT1 -.(\t\n\r\v)"                               /* plain */
    U"\u00AD\u00A0\u200B\u2028\u2029\u2060\u3000"       /* breaks */
    U"\u0301\u0323\u034F\u200C\u200D\uFE0E\uFE0F"       /* marks, joiners and selectors */
    U"\u200E\u200F\u202A\u202B\u202C\u202D\u202E"       /* directions */
    U"\u2066\u2067\u2068\u2069"                         /* isolates */
    U"\u05D0\u05B8\u0644\u0627\u0628\u064E\u0661\u0600" /* Hebrew and Arabic */
    U"\u0915\u094D\u0930\u093F\u0E01\u0E33\u0E40\u0E48" /* Devanagari and Thai */
    U"\u4E2D\u3002\u1100\u1161\uFEFF\uFFFD"             /* East Asian, and specials */
    U"\U0001F469\U0001F3FD\U0001F1E9\U000E0067\U0010FFFF";

static bool decode(int choice, input in, cli_bytes *text, cli_error *error)
{
    static const char *const encodings[] = {NULL,           "UTF-16LE",  "UTF-16BE",    "UTF-32LE",
                                            "windows-1256", "Shift_JIS", "ISO-2022-JP", "UTF-7"};
    cli_source source = {(const char *)in.data, in.size, "input", encodings[choice % 8],
                         choice & 8};
    uint_least32_t spelled[LIMIT];
    if (choice >= 128) {
        size_t count = 0, kinds = sizeof hard_characters / sizeof *hard_characters - 1;
        while (in.size > 0 && count < LIMIT)
            spelled[count++] = hard_characters[(size_t)take(&in) % kinds];
        source = (cli_source){(const char *)spelled, count * sizeof *spelled, "input",
                              "UTF32_PlatformEndian", false};
    }
    return cli_decode(&source, LIMIT, text, error);
}

static burin_layout_options take_options(input *in)
{
    static const char *const languages[] = {NULL, "th", "ja", "tr"};
    static const char *const features[] = {NULL, "-liga", "smcp[1:3]", "frac,aalt=2"};
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.width = take(in) / 2.0;
    int flow = take(in), style = take(in);
    options.direction = (burin_direction)(flow % 5);
    options.align = (burin_align)(flow / 5 % 6);
    options.language = languages[style % 4];
    options.features = features[style / 4 % 4];
    options.tab_size = style & 16 ? 0.3 : 8;
    options.line_space = style & 32 ? 3 : 0;
    options.orientation = (burin_orientation)(style >> 6 & 1);
    options.word_break = (burin_word_break)(style >> 7);
    int box = take(in);
    options.max_lines = (size_t)box % 4;
    options.letter_spacing = box & 4 ? 1.5 : 0;
    options.line_height_factor = box & 8 ? 1.2 : 0;
    options.hinting = box & 16 ? BURIN_HINTING_FULL : BURIN_HINTING_NONE;
    return options;
}

/* They start and end at any byte. Returns how many there are. */
static size_t make_runs(int choice, size_t length, burin_text_run runs[LIMIT])
{
    size_t count = 0, step = (size_t)choice % 8;
    for (size_t start = 0; step > 0 && start + step <= length; start += step + count % 2) {
        burin_text_run *run = &runs[count++];
        int kind = choice / 8 + 7 * (int)count;
        *run = (burin_text_run){sizeof *run, start, start + step, .has_color = kind & 1,
                                .underline = (burin_underline)(kind % 3)};
        run->background.alpha = kind & 2 ? 99 : 0;
        run->font_size = kind & 4 ? 23 : 0;
        run->baseline_shift = kind & 8 ? -3 : 0;
        run->language = kind & 16 ? "zh" : NULL;
    }
    return count;
}

static bool is_sound(burin_rect box)
{
    return box.x_min <= box.x_max && box.y_min <= box.y_max &&
           isfinite(box.x_max - box.x_min + box.y_max - box.y_min);
}

/* Returns how much of the text they hold. */
static size_t check_lines(const burin_layout *layout)
{
    const burin_layout_info *info = burin_layout_describe(layout);
    expect(info->line_count > 0 && is_sound(info->box));
    size_t offset = 0, glyphs = 0;
    for (size_t i = 0; i < info->line_count; i++) {
        const burin_layout_line *line = burin_layout_line_at(layout, i);
        /* Only a newline, of three bytes at most, lies between two lines. */
        expect(offset <= line->start && line->start <= offset + 3 && line->start <= line->end);
        expect(line->first_glyph == glyphs && is_sound(line->box));
        for (; glyphs < line->first_glyph + line->glyph_count; glyphs++) {
            const burin_layout_glyph *glyph = burin_layout_glyph_at(layout, glyphs);
            expect(line->start <= glyph->cluster &&
                   glyph->cluster < line->end + info->is_truncated);
            expect(glyph->id < burin_font_describe(glyph->font)->glyph_count);
            expect(isfinite(glyph->origin.x + glyph->origin.y + glyph->advance));
        }
        offset = line->end;
    }
    expect(glyphs == info->glyph_count);
    return offset;
}

static void check_caret(const burin_layout *layout, burin_cursor cursor)
{
    burin_caret caret = burin_layout_caret(layout, cursor);
    expect(caret.line < burin_layout_describe(layout)->line_count && is_sound(caret.box));
    burin_point middle = {(caret.box.x_min + caret.box.x_max) / 2,
                          (caret.box.y_min + caret.box.y_max) / 2};
    burin_caret hit = burin_layout_caret(layout, burin_layout_hit(layout, middle));
    expect(hit.line == caret.line);
    expect(fabs(hit.box.x_min - caret.box.x_min) + fabs(hit.box.y_min - caret.box.y_min) < 1e-6);
}

static void check_cursors(const burin_layout *layout, size_t length)
{
    for (size_t offset = 0, next; offset < length; offset = next) {
        next = burin_layout_next_offset(layout, offset);
        expect(offset < next && next <= length);
        expect(burin_layout_previous_offset(layout, next) == offset);
        check_caret(layout, (burin_cursor){offset, false});
        check_caret(layout, (burin_cursor){next, true});
        check_caret(layout, burin_layout_move_left(layout, (burin_cursor){offset, false}));
        check_caret(layout, burin_layout_move_right(layout, (burin_cursor){next, true}));
    }
    burin_word word;
    expect(burin_layout_word_at(layout, length / 2, &word) == BURIN_OK);
    expect(word.start <= length / 2 && word.end <= length && (length / 2 < word.end || !length));
    burin_rect rects[4];
    size_t count = burin_layout_selection(layout, length / 3, length - length / 4, rects, 4);
    for (size_t i = 0; i < count && i < 4; i++)
        expect(is_sound(rects[i]));
}

static void draw(const burin_layout *layout)
{
    unsigned char pixels[SIDE * SIDE] = {0};
    burin_bitmap surface = {pixels, SIDE, SIDE, SIDE, BURIN_FORMAT_GRAY};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    expect(burin_layout_draw(layout, rasterizer, (burin_point){0, 0}, &surface, NULL) == BURIN_OK);
    burin_rasterizer_destroy(rasterizer);
}

/* Made once, as opening fonts takes far longer than an input does. */
static burin_typesetter *shared_typesetter(void)
{
    static const char *const paths[] = {
        SHIPPED("NotoSans-Regular.ttf"),       SHIPPED("NotoNaskhArabic-Regular.ttf"),
        SHIPPED("NotoSansHebrew-Regular.ttf"), SHIPPED("NotoSansDevanagari-Regular.ttf"),
        SHIPPED("NotoSansThai-Regular.ttf"),
    };
    static burin_typesetter *typesetter;
    if (typesetter)
        return typesetter;
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = false;
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        burin_font *font;
        expect(burin_font_open(paths[i], NULL, &font) == BURIN_OK);
        expect((typesetter ? burin_typesetter_add_font(typesetter, font)
                           : burin_typesetter_create(font, &options, &typesetter)) == BURIN_OK);
    }
    return typesetter;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input in = {data, size};
    int encoding = take(&in);
    burin_layout_options options = take_options(&in);
    int run_choice = take(&in);
    cli_bytes text;
    cli_error error = {0};
    if (!decode(encoding, in, &text, &error)) {
        expect(error.message[0] && !error.is_misuse && !text.data);
        return 0;
    }
    expect(text.length <= LIMIT && !memchr(text.data, 0, text.length));
    static burin_text_run runs[LIMIT];
    options.runs = runs;
    options.run_count = make_runs(run_choice, text.length, runs);
    burin_layout *layout;
    expect(burin_layout_create(shared_typesetter(), text.data, text.length, &options, &layout) ==
           BURIN_OK);
    size_t length = check_lines(layout);
    expect(length == text.length || options.max_lines > 0);
    check_cursors(layout, length);
    if (burin_layout_describe(layout)->glyph_count < 12)
        draw(layout);
    burin_layout_destroy(layout);
    free(text.data);
    return 0;
}
