/* PGM: a byte of lightness a pixel. */
#include "cli/options/color.h"
#include "cli/picture/rows.h"

static bool write_rows(cli_rows *rows, cli_output *output, cli_error *error)
{
    const burin_bitmap *size = &rows->picture->bitmap;
    fprintf(output->file, "P5\n%d %d\n255\n", size->width, size->height);
    for (int y = 0; y < size->height; y++) {
        const unsigned char *row = cli_row(rows, y, error);
        if (!row || !cli_output_check(output, error))
            return false;
        flockfile(output->file);
        for (int x = 0; x < size->width; x++) {
            burin_color color = cli_row_color(rows, row, x);
            if (color.alpha < 255)
                color = cli_color_over(color, 1, (burin_color){255, 255, 255, 255});
            putc_unlocked(cli_color_luma(color), output->file);
        }
        funlockfile(output->file);
    }
    return true;
}

bool cli_write_pgm(const cli_picture *picture, cli_output *output, cli_error *error)
{
    cli_rows rows;
    bool done = cli_rows_open(&rows, picture, error) && write_rows(&rows, output, error);
    cli_rows_close(&rows);
    return done;
}
