/* Runs the command, which the environment names as BURIN, in a scratch folder. */
#ifndef BURIN_TESTS_CLI_RUNNER_H
#define BURIN_TESTS_CLI_RUNNER_H

#include "font/common.h"

#include <jansson.h>
#include <png.h>

/* For cmocka's groups. In the folder, `fonts` leads to the shipped fonts. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

/* What the last command printed, cut to fit. */
extern char printed[65536], complained[4096];

/* Runs a line of shell, in which `burin` is the command, and returns its status. */
__attribute__((format(printf, 1, 2))) int shell(const char *format, ...);

#define succeed(...)                                                                               \
    require(shell(__VA_ARGS__) == 0 && !complained[0], "%s: %s", #__VA_ARGS__, complained)

/* The status is `status`, and standard error is one line that holds `phrase`. */
void assert_complaint(int found_status, int status, const char *phrase);

/* Skips the test if the system has no font for some of the text. */
void skip_unless_installed(const char *text);

void write_file(const char *path, const void *data, size_t length);
bool is_same_file(const char *a, const char *b);

typedef struct picture {
    int width, height;
    int color_type, depth; /* in the file */
    burin_color *pixels;   /* the caller frees them */
} picture;

picture read_png(const char *path);

/* The picture that `burin text` makes with these arguments. */
picture picture_of(const char *arguments);

/* The box of the pixels that differ from the top left one. */
burin_box inked_box(const picture *p);

size_t count_of(const picture *p, burin_color color);

/* The JSON that `burin text` makes with these arguments; the caller gives it to json_decref. */
json_t *layout_of(const char *arguments);

/* A path is such as "lines.0.box.2". */
const json_t *member_at(const json_t *json, const char *path);
double number_in_layout(const char *arguments, const char *path);

#endif
