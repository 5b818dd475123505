/* test-kernels RECORDING KERNEL [PART PARTS]: the kernel in use is KERNEL, and gives the recorded
 * bytes. PART counts from 0, and lets emulators share the work. */
#include "core/digest.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    EXIT_OTHER_KERNEL = 77
};

/* False at the end of the file, or if it makes no sense. */
static bool read_glyph(FILE *file, burin_outline *outline, uint64_t *digest)
{
    burin_outline_clear(outline);
    for (int command; (command = fgetc(file)) != RECORD_DIGEST;) {
        burin_point p[3] = {{0, 0}};
        size_t count = command == RECORD_MOVE ? 1 : (size_t)command;
        if (count > 3 || fread(p, sizeof *p, count, file) != count)
            return false;
        if (command == RECORD_MOVE)
            burin_outline_move_to(outline, p[0].x, p[0].y);
        else if (command == RECORD_LINE)
            burin_outline_line_to(outline, p[0].x, p[0].y);
        else if (command == RECORD_QUAD)
            burin_outline_quad_to(outline, p[0].x, p[0].y, p[1].x, p[1].y);
        else
            burin_outline_cubic_to(outline, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
    }
    return fread(digest, sizeof *digest, 1, file) == 1;
}

static bool replay(FILE *file, uint64_t part, uint64_t parts)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    uint64_t number = 0, count = 0, different = 0;
    long end = 0;
    for (uint64_t digest; read_glyph(file, outline, &digest); number++, end = ftell(file)) {
        if (number / DIGEST_PERIOD % parts != part)
            continue;
        count++;
        exit_on_error(burin_outline_finish(outline));
        if (digest_of(rasterizer, outline, number) != digest && ++different <= 10)
            printf("glyph %" PRIu64 " of the recording gives other bytes\n", number);
    }
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    printf("%s: %" PRIu64 " glyphs, %" PRIu64 " differ\n", burin_kernel_name(), count, different);
    bool whole = count > 0 && ftell(file) == end;
    if (!whole)
        puts("the recording is empty or damaged");
    return whole && different == 0;
}

int main(int argc, char **argv)
{
    uint64_t part = argc == 5 ? strtoul(argv[3], NULL, 10) : 0;
    uint64_t parts = argc == 5 ? strtoul(argv[4], NULL, 10) : 1;
    if ((argc != 3 && argc != 5) || part >= parts) {
        fputs("usage: test-kernels RECORDING KERNEL [PART PARTS]\n", stderr);
        return 2;
    }
    if (strcmp(argv[2], burin_kernel_name()) != 0) {
        printf("the kernel in use is %s, not %s\n", burin_kernel_name(), argv[2]);
        return EXIT_OTHER_KERNEL;
    }
    FILE *file = fopen(argv[1], "rb");
    if (!file) {
        perror(argv[1]);
        return 2;
    }
    bool same = replay(file, part, parts);
    fclose(file);
    return same ? 0 : 1;
}
