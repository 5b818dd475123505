/* The markup of burin text. What it accepts, the library must accept too. */
#include "cli/text/markup/markup.h"
#include "accuracy/specimens.h"
#include "fuzz/fuzz.h"

#include <string.h>

static void lay_out(const markup_document *document)
{
    static burin_font *font;
    expect(font || burin_font_open(SHIPPED("NotoSansHebrew-Regular.ttf"), NULL, &font) == BURIN_OK);
    burin_text_run *runs = calloc(document->runs.count + 1, sizeof *runs);
    expect(runs);
    for (size_t i = 0; i < document->runs.count; i++) {
        runs[i] = document->runs.items[i].run;
        const char *family = document->runs.items[i].face.family;
        expect(runs[i].start < runs[i].end && (!family || strlen(family) <= MARKUP_MAX_VALUE));
    }
    burin_typesetter_options setup = BURIN_TYPESETTER_OPTIONS_INIT;
    setup.system_fallback = false;
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.width = 50;
    options.runs = runs;
    options.run_count = document->runs.count;
    burin_typesetter *typesetter;
    burin_layout *layout;
    expect(burin_typesetter_create(font, &setup, &typesetter) == BURIN_OK);
    expect(burin_layout_create(typesetter, document->text.data, document->text.length, &options,
                               &layout) == BURIN_OK);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    free(runs);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const markup_base base = {16, 0, 96.0 / 72, {0, 0, 0, 255}, {0.6, -0.1}, {0.6, 0.3}};
    markup_document document = {0};
    cli_error error = {.is_strict = true};
    if (markup_read(&(cli_bytes){(char *)data, size}, &base, &document, &error)) {
        expect(document.text.length <= size);
        lay_out(&document);
    } else {
        expect(strstr(error.message, "line ") && strstr(error.message, ", column "));
    }
    markup_release(&document);
    return 0;
}
