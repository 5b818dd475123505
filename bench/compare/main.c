/* burin compare: what checking layout adds to checking shapes, and how both grow with the glyphs.
 * Each font is checked against itself, which takes no short cut.
 *
 *   bench-compare BURIN NOTO_SANS FOLDER [layout|growth] */
#include "common/check.h"
#include "common/command.h"
#include "common/timer.h"

#include <burin/font.h>

#include <limits.h>
#include <string.h>
#include <unistd.h>

#define CJK "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"

static char burin[PATH_MAX], noto_sans[PATH_MAX];

static const char *verdict(bool is_met)
{
    return is_met ? "" : ", MISSED";
}

static void race_layout(const char *name, char *older)
{
    command shapes = {.words = {burin, "compare", noto_sans, "--against", older, "--shapes-only"}};
    command whole = {.words = {burin, "compare", noto_sans, "--against", older}};
    command alone = {.words = {burin, "compare", noto_sans, "--against", older, "--jobs=1"}};
    contender all[] = {
        {run_command, &shapes, 0}, {run_command, &whole, 0}, {run_command, &alone, 0}};
    time_interleaved(all, 3, 3);
    double ratio = all[1].seconds / all[0].seconds;
    printf("| %s | %.0f ms | %.0f ms | %.2f%s | %.0f ms |\n", name, all[0].seconds * 1e3,
           all[1].seconds * 1e3, ratio, verdict(ratio <= 10), all[2].seconds * 1e3);
}

static void measure_layout(void)
{
    printf("| Noto Sans, %ld threads, against | shapes alone | all | ratio (target 10) "
           "| all, on one thread |\n| --- | --- | --- | --- | --- |\n",
           sysconf(_SC_NPROCESSORS_ONLN));
    run_command(&(command){.words = {burin, "compare", noto_sans, "--save=baseline"}});
    race_layout("a baseline", "baseline");
    race_layout("a font", noto_sans);
}

static uint32_t count_glyphs(const char *path)
{
    burin_font *font;
    check_status(burin_font_open(path, NULL, &font), path);
    uint32_t count = burin_font_describe(font)->glyph_count;
    burin_font_close(font);
    return count;
}

/* Every tenth glyph, so that the subset's glyphs are as intricate as the font's. */
static void make_tenth(void)
{
    FILE *list = fopen("tenth.txt", "w");
    check(list != NULL, "tenth.txt", "cannot be written");
    for (uint32_t id = 0, count = count_glyphs(CJK); id < count; id += 10)
        fprintf(list, "%u\n", id);
    fclose(list);
    run_command(&(command){.words = {"hb-subset", CJK, "--gids-file=tenth.txt",
                                     "--layout-features=*", "--output-file=tenth.otf"}});
}

/* A run of the whole font is long enough to need no repeating. */
static void race_growth(const char *name, char *option, char *for_tenth, char *for_whole)
{
    command tenth = {.words = {burin, "compare", "tenth.otf", option, for_tenth}};
    command whole = {.words = {burin, "compare", CJK, option, for_whole}};
    run_command(&tenth);
    run_command(&whole);
    double growth = whole.processor_seconds / count_glyphs(CJK) /
                    (tenth.processor_seconds / count_glyphs("tenth.otf"));
    printf("| %s | %.1f s | %.1f s | %.1f s | %.2f%s | %.0f MB%s |\n", name, whole.seconds,
           tenth.processor_seconds, whole.processor_seconds, growth, verdict(growth <= 1.25),
           whole.megabytes, verdict(whole.megabytes <= 300));
    fflush(stdout);
}

static void measure_growth(void)
{
    make_tenth();
    printf("\n| Noto Sans CJK, %u glyphs | time | processor, for %u glyphs | processor, for all "
           "| ratio for each glyph (target 1.25) | memory (target 300) |\n"
           "| --- | --- | --- | --- | --- | --- |\n",
           count_glyphs(CJK), count_glyphs("tenth.otf"));
    race_growth("against a font", "--against", "tenth.otf", CJK);
    race_growth("against FreeType, and saved", "--save", "tenth", "whole");
    race_growth("against a baseline", "--against", "tenth", "whole");
    remove("whole/baseline.jsonl");
}

int main(int argc, char **argv)
{
    check(argc >= 4, "usage", "bench-compare BURIN NOTO_SANS FOLDER [layout|growth]");
    check(realpath(argv[1], burin) != NULL, argv[1], "not found");
    check(realpath(argv[2], noto_sans) != NULL, argv[2], "not found");
    check(chdir(argv[3]) == 0, argv[3], "not a folder");
    const char *only = argv[4];
    if (!only || strcmp(only, "layout") == 0)
        measure_layout();
    if (!only || strcmp(only, "growth") == 0)
        measure_growth();
    return 0;
}
