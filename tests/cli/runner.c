#include "cli/runner.h"

#include "base/geometry.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

char printed[65536], complained[4096];

static char folder[] = "/tmp/burin-test-XXXXXX";

int enter_scratch_folder(void **state)
{
    (void)state;
    return !getenv("BURIN") || !mkdtemp(folder) || chdir(folder) != 0 ||
           symlink(SOURCE_ROOT "/fonts", "fonts") != 0;
}

int leave_scratch_folder(void **state)
{
    (void)state;
    char command[64];
    snprintf(command, sizeof command, "rm -r %s", folder);
    return chdir("/") != 0 || system(command) != 0;
}

static void read_text(const char *path, char *text, size_t capacity)
{
    FILE *file = fopen(path, "rb");
    require(file, "%s is missing", path);
    text[fread(text, 1, capacity - 1, file)] = '\0';
    fclose(file);
}

int shell(const char *format, ...)
{
    char line[2048], script[2200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    snprintf(script, sizeof script,
             "burin() { \"$BURIN\" \"$@\"; }; { %s\n} </dev/null >.out 2>.err", line);
    int status = system(script);
    read_text(".out", printed, sizeof printed);
    read_text(".err", complained, sizeof complained);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void assert_complaint(int found_status, int status, const char *phrase)
{
    require(found_status == status && strstr(complained, phrase) &&
                strchr(complained, '\n') == complained + strlen(complained) - 1,
            "expected status %d and \"%s\"; found %d and: %s", status, phrase, found_status,
            complained);
}

void skip_unless_installed(const char *text)
{
    assert_int_equal(shell("burin text '%s' -O json", text), 0);
    if (strstr(complained, "in none of the fonts"))
        skip();
}

void write_file(const char *path, const void *data, size_t length)
{
    FILE *file = fopen(path, "wb");
    require(file && fwrite(data, 1, length, file) == length && fclose(file) == 0,
            "%s cannot be written", path);
}

bool is_same_file(const char *a, const char *b)
{
    return shell("cmp -s '%s' '%s'", a, b) == 0;
}

picture read_png(const char *path)
{
    blob file = read_file(path);
    png_image image = {.version = PNG_IMAGE_VERSION};
    require(png_image_begin_read_from_memory(&image, file.data, file.length), "%s: %s", path,
            image.message);
    image.format = PNG_FORMAT_RGBA;
    picture p = {(int)image.width, (int)image.height, file.data[25], file.data[24],
                 calloc((size_t)image.width * image.height, sizeof(burin_color))};
    require(png_image_finish_read(&image, NULL, p.pixels, 0, NULL) && !image.warning_or_error,
            "%s: %s", path, image.message);
    free(file.data);
    return p;
}

picture picture_of(const char *arguments)
{
    require(shell("burin text %s -o picture.png", arguments) == 0 && !complained[0], "%s: %s",
            arguments, complained);
    return read_png("picture.png");
}

burin_box inked_box(const picture *p)
{
    burin_box box = {0};
    for (int i = 0; i < p->width * p->height; i++) {
        if (memcmp(&p->pixels[i], p->pixels, sizeof *p->pixels) != 0)
            box = box_union(box, (burin_box){i % p->width, i / p->width, 1, 1});
    }
    return box;
}

size_t count_of(const picture *p, burin_color color)
{
    size_t count = 0;
    for (int i = 0; i < p->width * p->height; i++)
        count += memcmp(&p->pixels[i], &color, sizeof color) == 0;
    return count;
}

json_t *layout_of(const char *arguments)
{
    require(shell("burin text %s -o layout.json", arguments) == 0 && !complained[0], "%s: %s",
            arguments, complained);
    json_t *layout = json_load_file("layout.json", JSON_REJECT_DUPLICATES, NULL);
    require(layout, "%s: not JSON", arguments);
    return layout;
}

const json_t *member_at(const json_t *json, const char *path)
{
    for (const char *at = path; *at; at += *at == '.') {
        char key[32];
        snprintf(key, sizeof key, "%.*s", (int)strcspn(at, "."), at);
        json = json_is_array(json) ? json_array_get(json, strtoul(key, NULL, 10))
                                   : json_object_get(json, key);
        require(json, "there is no %s", path);
        at += strlen(key);
    }
    return json;
}

double number_in_layout(const char *arguments, const char *path)
{
    json_t *layout = layout_of(arguments);
    double number = json_number_value(member_at(layout, path));
    json_decref(layout);
    return number;
}
