/* The reader of a batch file's lines, and through it the parser of every option of `burin text`.
 * What it accepts must be fit to draw, and a refusal must give a cause. No file is touched. */
#include "cli/text/entries.h"
#include "cli/text/line.h"
#include "fuzz/fuzz.h"

#include <burin/opentype.h>

#include <math.h>
#include <string.h>

static bool is_within(double value, double low, double high)
{
    return value >= low && value <= high;
}

static void check_settings(const text_settings *s)
{
    expect(!!s->text + !!s->text_file + !!s->unicodes == 1 && !s->batch &&
           !cli_names_stdout(s->destination.path));
    expect(is_within(s->font.names.count, 0, CLI_MAX_FONTS));
    expect(is_within(s->direction, 0, BURIN_DIRECTION_BTT));
    expect(is_within(s->align, 0, BURIN_ALIGN_JUSTIFY));
    expect(s->width >= 0 && s->tab_size > 0 && s->colors.gamma > 0 && s->stroke.width >= 0);
    expect(isfinite(s->width + s->tab_size + s->line_space + s->along_offset + s->stroke.width +
                    s->style.embolden + s->style.rotate + cli_style_shear(&s->style)));

    /* Reading each string shows the sanitizer any that has been freed. */
    const char *strings[] = {s->text,     s->text_file, s->encoding,        s->language,
                             s->features, s->along,     s->font.variations, s->font.instance};
    for (size_t i = 0; i < sizeof strings / sizeof *strings; i++)
        expect(!strings[i] || strlen(strings[i]) < 1 << 20);
    for (int i = 0; i < s->font.names.count; i++)
        expect(strlen(s->font.names.items[i]) < 1 << 20);

    cli_error error = {0};
    size_t count;
    if (s->features && burin_parse_features(s->features, NULL, 0, &count) == BURIN_OK)
        expect(count <= strlen(s->features));
    uint32_t first, last;
    for (const char *list = s->unicodes; list && cli_scan_unicodes(&list, &first, &last, &error);)
        expect(first <= last && last <= 0x10ffff);
    double pixels;
    burin_box frame;
    if (cli_size_pixels(&s->size, 1000, &pixels, &error))
        expect(pixels > 0 && pixels <= BURIN_MAX_FONT_SIZE);
    if (cli_frame((burin_rect){0, 0, 9.5, 9.5}, &s->margin, &frame, &error))
        expect(frame.width > 0 && frame.height > 0);
}

static void read_line(const char *data, size_t size)
{
    static text_settings defaults;
    cli_error error = {0};
    if (defaults.tab_size == 0)
        expect(cli_parse(&text_command, (char *[]){NULL}, &defaults, &error));
    batch_line line;
    if (batch_line_read(&line, &defaults, data, size, &error))
        check_settings(&line.settings);
    else
        expect(error.message[0]);
    batch_line_release(&line);
}

static void read_entries(const char *data, size_t size)
{
    const char *end = data;
    for (batch_cursor at = batch_cursor_start(data, size); batch_cursor_next(&at); end = at.end) {
        expect(end <= at.start && at.start < at.end && at.end <= data + size);
        read_line(at.start, (size_t)(at.end - at.start));
    }
}

/* Few mutations leave JSON valid, so an input that starts with a high byte is made into a line:
 * that byte picks an option, and the rest is its value. */
static void read_option(input in)
{
    cli_cursor at = {0};
    for (int left = take(&in) - 127; left > 0; left--) {
        if (!cli_next_option(&text_command, &at))
            return;
    }
    json_t *object = json_pack("{ss ss ss%}", "text", "a", "output", "a.png", at.option->name,
                               (const char *)in.data, in.size);
    char *text = json_dumps(object, 0);
    if (text)
        read_line(text, strlen(text));
    free(text);
    json_decref(object);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size > 0 && data[0] >= 128)
        read_option((input){data, size});
    else
        read_entries((const char *)data, size);
    return 0;
}
