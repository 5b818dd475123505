/* A picture in block characters, two dots to a character, shrunk to the terminal's width. */
#include "cli/options/color.h"
#include "cli/picture/rows.h"
#include "cli/support/geometry.h"

#include <stdlib.h>
#include <sys/ioctl.h>

enum {
    USUAL_COLUMNS = 80,
    MOST_COLUMNS = 512
};

/* Transparent pictures show against this, so that both black and white ink can be seen. */
static const burin_color backdrop = {128, 128, 128, 255};

static int terminal_columns(FILE *file)
{
    struct winsize size;
    if (ioctl(fileno(file), TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return USUAL_COLUMNS;
    return min_int(size.ws_col, MOST_COLUMNS);
}

/* Averages the squares of `side` pixels that start at row `top`. */
static bool shrink(cli_rows *rows, int top, int side, burin_color *dots, cli_error *error)
{
    const burin_bitmap *size = &rows->picture->bitmap;
    struct sum {
        uint64_t red, green, blue, count;
    } sums[MOST_COLUMNS] = {0};
    for (int y = top; y < min_int(top + side, size->height); y++) {
        const unsigned char *row = cli_row(rows, y, error);
        if (!row)
            return false;
        for (int x = 0; x < size->width; x++) {
            burin_color color = cli_color_over(cli_row_color(rows, row, x), 1, backdrop);
            struct sum *sum = &sums[x / side];
            *sum = (struct sum){sum->red + color.red, sum->green + color.green,
                                sum->blue + color.blue, sum->count + 1};
        }
    }
    for (int i = 0; i < MOST_COLUMNS && sums[i].count > 0; i++) {
        dots[i] = (burin_color){(unsigned char)(sums[i].red / sums[i].count),
                                (unsigned char)(sums[i].green / sums[i].count),
                                (unsigned char)(sums[i].blue / sums[i].count), 255};
    }
    return true;
}

/* The steps of the colour cube are 0, 95, 135, 175, 215 and 255. */
static int cube_step(int level)
{
    return level < 48 ? 0 : max_int((level - 35) / 40, 1);
}

/* The nearest of the 256 colours that terminals share: a cube from 16, and from 232 the greys
 * 8, 18, ... 238. */
static int terminal_color(burin_color color)
{
    if (color.red == color.green && color.red == color.blue && color.red > 3 && color.red < 243)
        return 232 + (color.red - 3) / 10;
    return 16 + 36 * cube_step(color.red) + 6 * cube_step(color.green) + cube_step(color.blue);
}

static void print_line(FILE *file, const burin_color *upper, const burin_color *lower, int count)
{
    int foreground = -1, background = -1;
    for (int i = 0; i < count; i++) {
        int above = terminal_color(upper[i]);
        int below = terminal_color(lower[i]);
        if (below != background)
            fprintf(file, "\033[48;5;%dm", background = below);
        if (above != below && above != foreground)
            fprintf(file, "\033[38;5;%dm", foreground = above);
        fputs(above == below ? " " : "▀", file);
    }
    fputs("\033[0m\n", file);
}

static bool print_lines(cli_rows *rows, cli_output *output, cli_error *error)
{
    const burin_bitmap *size = &rows->picture->bitmap;
    int side = (size->width - 1) / terminal_columns(output->file) + 1;
    for (int top = 0; top < size->height; top += 2 * side) {
        burin_color upper[MOST_COLUMNS] = {0}, lower[MOST_COLUMNS] = {0};
        if (!shrink(rows, top, side, upper, error) || !shrink(rows, top + side, side, lower, error))
            return false;
        print_line(output->file, upper, top + side < size->height ? lower : upper,
                   (size->width - 1) / side + 1);
        if (!cli_output_check(output, error))
            return false;
    }
    return true;
}

bool cli_write_preview(const cli_picture *picture, cli_output *output, cli_error *error)
{
    cli_rows rows;
    bool done = cli_rows_open(&rows, picture, error) && print_lines(&rows, output, error);
    cli_rows_close(&rows);
    return done;
}
