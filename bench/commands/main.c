/* burin text beside hb-view, as whole commands: start, read the font, draw and write a PNG.
 *
 *   bench-commands BURIN FOLDER [line|page|batch|growth|runs] */
#include "common/check.h"
#include "common/command.h"
#include "common/timer.h"
#include "inputs.h"

#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define FONT "--font-file=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define PAGE_CHARACTERS 20000
#define MARKUP_RUNS ((size_t)5000)

static char burin[PATH_MAX];

static const char *verdict(bool is_met)
{
    return is_met ? "" : ", MISSED";
}

static void print_race(const char *job, double ours, double theirs, double target)
{
    printf("| %s | %.1f ms | %.1f ms | %.2f times as fast | %g%s |\n", job, ours * 1e3,
           theirs * 1e3, theirs / ours, target, verdict(theirs / ours >= target));
}

/* `option` is for Burin alone, and may be NULL. */
static void race(const char *job, char *size, char *text, char *option, double target)
{
    command ours = {.words = {burin, "text", FONT, size, text, "-o", "burin.png", option}};
    command theirs = {.words = {"hb-view", FONT, size, text, "-o", "hb-view.png"}};
    contender both[] = {{run_command, &ours, 0}, {run_command, &theirs, 0}};
    time_interleaved(both, 2, 3);
    print_race(job, both[0].seconds, both[1].seconds, target);
}

static double kilobytes(const char *path)
{
    struct stat file;
    check(stat(path, &file) == 0, path, "was not written");
    return (double)file.st_size / 1000;
}

static void race_page(const char *job, char *option)
{
    race(job, "--font-size=24", "--text-file=page.txt", option, 2.5);
    double ours = kilobytes("burin.png"), theirs = kilobytes("hb-view.png");
    printf("| its file | %.0f KB | %.0f KB | %.2f times the size | 1.2%s |\n", ours, theirs,
           ours / theirs, verdict(ours / theirs <= 1.2));
}

/* A batch compresses each picture on the thread that draws it. */
static void race_compression(void)
{
    FILE *file = fopen("page.jsonl", "w");
    check(file && fputs("{\"text-file\": \"page.txt\", \"output\": \"burin.png\"}", file) >= 0 &&
              fclose(file) == 0,
          "page.jsonl", "was not written");
    command ways[] = {
        {.words = {burin, "text", FONT, "-s24", "--text-file=page.txt", "-oburin.png"}},
        {.words = {burin, "text", FONT, "-s24", "--batch=page.jsonl"}},
    };
    contender both[] = {{run_command, &ways[0], 0}, {run_command, &ways[1], 0}};
    time_interleaved(both, 2, 3);
    printf("| the page, compressed on one thread | %.1f ms | | %.2f times as long as on all | |\n",
           both[1].seconds * 1e3, both[1].seconds / both[0].seconds);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

/* Whole batches take turns with shares of hb-view's runs, and their mean counts. */
static void race_batch(void)
{
    enum {
        ROUNDS = 5
    };
    static label labels[LABEL_COUNT];
    write_labels("labels.jsonl", labels);
    command batches[] = {
        {.words = {burin, "text", FONT, "--font-size=48", "--batch=labels.jsonl", "--jobs=1"}},
        {.words = {burin, "text", FONT, "--font-size=48", "--batch=labels.jsonl"}},
    };
    double ours[2] = {0}, theirs = 0;
    for (int i = 0; i < LABEL_COUNT; i++) {
        for (int j = 0; j < 2 && i % (LABEL_COUNT / ROUNDS) == 0; j++) {
            double start = now();
            run_command(&batches[j]);
            ours[j] += (now() - start) / ROUNDS;
        }
        double start = now();
        run_command(&(command){
            .words = {"hb-view", FONT, "--font-size=48", labels[i].text, "-o", labels[i].output}});
        theirs += now() - start;
    }
    for (int i = 0; i < LABEL_COUNT; i++)
        remove(labels[i].output);
    char job[64];
    snprintf(job, sizeof job, "1,000 labels, %ld threads", sysconf(_SC_NPROCESSORS_ONLN));
    print_race(job, ours[1], theirs, 15);
    printf("| the same with `--jobs 1` | %.1f ms | | %.2f times as fast | |\n", ours[0] * 1e3,
           theirs / ours[0]);
}

static void measure_growth(const char *form, char line_end, char *width)
{
    write_page("short.txt", PAGE_CHARACTERS, line_end);
    write_page("long.txt", 10 * PAGE_CHARACTERS, line_end);
    command pages[] = {
        {.words = {burin, "text", FONT, "-s24", "--text-file=short.txt", width, "-oburin.png"}},
        {.words = {burin, "text", FONT, "-s24", "--text-file=long.txt", width, "-oburin.png"}},
    };
    contender both[] = {{run_command, &pages[0], 0}, {run_command, &pages[1], 0}};
    time_interleaved(both, 2, 3);
    double growth = both[1].seconds / both[0].seconds;
    printf("| %s | %.0f ms | %.0f ms | %.1f%s | %.0f MB%s |\n", form, both[0].seconds * 1e3,
           both[1].seconds * 1e3, growth, verdict(growth <= 12), pages[1].megabytes,
           verdict(pages[1].megabytes < 100));
}

static void measure_runs(const char *made, char *output)
{
    write_markup("short.txt", MARKUP_RUNS);
    write_markup("long.txt", 10 * MARKUP_RUNS);
    command pages[] = {
        {.words = {burin, "text", FONT, "-s16", "--markup", "--text-file=short.txt", "--width=1300",
                   output}},
        {.words = {burin, "text", FONT, "-s16", "--markup", "--text-file=long.txt", "--width=1300",
                   output}},
    };
    contender both[] = {{run_command, &pages[0], 0}, {run_command, &pages[1], 0}};
    time_interleaved(both, 2, 3);
    double growth = both[1].seconds / both[0].seconds;
    printf("| %s | %.0f ms | %.0f ms | %.1f%s |\n", made, both[0].seconds * 1e3,
           both[1].seconds * 1e3, growth, verdict(growth <= 12));
}

int main(int argc, char **argv)
{
    check(argc >= 3, "usage", "bench-commands BURIN FOLDER [line|page|batch|growth|runs]");
    check(realpath(argv[1], burin) != NULL, argv[1], "not found");
    check(chdir(argv[2]) == 0, argv[2], "not a folder");
    const char *only = argv[3];
    write_page("page.txt", PAGE_CHARACTERS, '\n');

    puts("| DejaVu Sans | `burin text` | `hb-view` | ratio | target |\n"
         "| --- | --- | --- | --- | --- |");
    if (!only || strcmp(only, "line") == 0)
        race("\"Hello, world\", 48 px", "--font-size=48", "--text=Hello, world", NULL, 1);
    if (!only || strcmp(only, "page") == 0) {
        race_page("20,000 characters, 24 px", NULL);
        race_page("the same on whole pixels, as `hb-view` puts it", "--subpixel-bits=0");
        race_compression();
    }
    if (!only || strcmp(only, "batch") == 0)
        race_batch();
    if (!only || strcmp(only, "growth") == 0) {
        puts(
            "\n| at 24 px | 20,000 characters | 200,000 | growth (target 12) | memory (target 100) "
            "|\n| --- | --- | --- | --- | --- |");
        measure_growth("in lines", '\n', "--width=0");
        measure_growth("one wrapped paragraph", ' ', "--width=1300");
    }
    if (!only || strcmp(only, "runs") == 0) {
        puts("\n| one paragraph of markup | 5,000 runs | 50,000 | growth (target 12) |\n"
             "| --- | --- | --- | --- |");
        measure_runs("as PNG", "-oburin.png");
        measure_runs("as JSON", "-oburin.json");
    }
    return 0;
}
