/* The texts that the commands set. They are English prose: the words of the fonts' licences. */
#ifndef BURIN_BENCH_COMMANDS_INPUTS_H
#define BURIN_BENCH_COMMANDS_INPUTS_H

#include <stddef.h>

#define LABEL_COUNT 1000

typedef struct label {
    char text[128], output[32];
} label;

/* `characters` of prose, in lines of up to 100 that each end in `line_end`. */
void write_page(const char *path, size_t characters, char line_end);

/* One paragraph of markup, in which each of so many words is a run, in eight styles by turns. */
void write_markup(const char *path, size_t runs);

/* Fills in the labels, of three words each, and writes them as a batch. */
void write_labels(const char *path, label labels[LABEL_COUNT]);

#endif
