#include "inputs.h"

#include "common/check.h"

#include <string.h>

#define PROSE SOURCE_ROOT "/fonts/licenses/eb-garamond.txt"
#define LINE_LENGTH 100

typedef char word[32];

static FILE *open_file(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);
    check(file != NULL, path, "cannot be opened");
    return file;
}

/* The next word that is all letters and stops. At the end, the prose starts again. */
static void read_word(FILE *prose, word next)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ,.;";
    do {
        if (fscanf(prose, "%31s", next) != 1) {
            rewind(prose);
            next[0] = '\0';
        }
    } while (!next[0] || next[strspn(next, plain)]);
}

void write_page(const char *path, size_t characters, char line_end)
{
    FILE *prose = open_file(PROSE, "r"), *page = open_file(path, "w");
    for (size_t written = 0, column = 0; written < characters;) {
        word next;
        read_word(prose, next);
        bool is_full = column + 1 + strlen(next) > LINE_LENGTH;
        if (written > 0) {
            fputc(is_full ? line_end : ' ', page);
            written++;
            column = is_full ? 0 : column + 1;
        }
        written += (size_t)fprintf(page, "%.*s", (int)(characters - written), next);
        column += strlen(next);
    }
    fclose(prose);
    check(fclose(page) == 0, path, "cannot be written");
}

void write_markup(const char *path, size_t runs)
{
    static const char *const tags[] = {"b", "u", "big", "s", "sup", "i", "small"};
    FILE *prose = open_file(PROSE, "r"), *page = open_file(path, "w");
    for (size_t i = 0; i < runs; i++) {
        word next;
        read_word(prose, next);
        for (char *mark = next; (mark = strpbrk(mark, "<&"));)
            *mark = '-';
        if (i % 8 < 7)
            fprintf(page, "<%s>%s </%s>", tags[i % 8], next, tags[i % 8]);
        else
            fprintf(page, "<span color='#%06zx'>%s </span>", i * 40503 % 0x1000000, next);
    }
    fclose(prose);
    check(fclose(page) == 0, path, "cannot be written");
}

void write_labels(const char *path, label labels[LABEL_COUNT])
{
    FILE *prose = open_file(PROSE, "r"), *batch = open_file(path, "w");
    for (int i = 0; i < LABEL_COUNT; i++) {
        word words[3];
        for (int j = 0; j < 3; j++)
            read_word(prose, words[j]);
        snprintf(labels[i].text, sizeof labels[i].text, "%s %s %s", words[0], words[1], words[2]);
        snprintf(labels[i].output, sizeof labels[i].output, "label-%d.png", i);
        fprintf(batch, "{\"text\": \"%s\", \"output\": \"%s\"}\n", labels[i].text,
                labels[i].output);
    }
    fclose(prose);
    check(fclose(batch) == 0, path, "cannot be written");
}
