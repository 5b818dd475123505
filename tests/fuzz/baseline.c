/* The reader of `burin compare`'s baselines. A record that it accepts must survive being written
 * and read again, and a refusal must give a cause. */
#include "cli/compare/baseline.h"
#include "fuzz/fuzz.h"

#include <string.h>

static void write_and_read(const size_list *sizes, const glyph_key *key, double size,
                           const glyph_image *image)
{
    char *text;
    size_t length;
    cli_error error = {0};
    FILE *file = open_memstream(&text, &length);
    expect(file && baseline_write_record(file, key, size, image, &error) && fclose(file) == 0);

    baseline_reader reader = {
        .file = fmemopen(text, length, "rb"), .path = "copy", .sizes = *sizes};
    glyph_key key_again;
    double size_again;
    glyph_image again = {0};
    expect(baseline_read_record(&reader, &key_again, &size_again, &again, &error));
    expect(key_again.id == key->id && key_again.character == key->character);
    expect(strcmp(key_again.name, key->name) == 0 && size_again == size);
    expect(glyph_image_difference(image, &again).worst == 0);
    free(again.pixels);
    fclose(reader.file);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    baseline_reader reader = {.file = fmemopen((void *)data, size, "rb"), .path = "input"};
    if (!reader.file)
        return 0;
    cli_error error = {0};
    glyph_image image = {0};
    bool is_sound = baseline_read_header(&reader, &error);
    for (size_t i = 0; is_sound && i < reader.records; i++) {
        glyph_key key;
        double em;
        is_sound = baseline_read_record(&reader, &key, &em, &image, &error);
        if (is_sound)
            write_and_read(&reader.sizes, &key, em, &image);
    }
    expect((is_sound && baseline_read_end(&reader, &error)) || error.message[0]);
    free(image.pixels);
    fclose(reader.file);
    return 0;
}
