/* Reading a picture row by row, for the writers. */
#ifndef BURIN_CLI_ROWS_H
#define BURIN_CLI_ROWS_H

#include "cli/picture/picture.h"

typedef struct cli_rows {
    const cli_picture *picture;
    burin_color palette[256]; /* what each value of a pixel shows, unless it has several bytes */
    int palette_size;
    burin_bitmap band;
    int band_top, band_capacity;
} cli_rows;

/* Close it even if this fails. */
bool cli_rows_open(cli_rows *rows, const cli_picture *picture, cli_error *error);
void cli_rows_close(cli_rows *rows);

/* The row lasts until the next call. NULL on an error. */
const unsigned char *cli_row(cli_rows *rows, int y, cli_error *error);

static inline burin_color cli_row_color(const cli_rows *rows, const unsigned char *row, int x)
{
    if (rows->band.format == BURIN_FORMAT_MSDF)
        return (burin_color){row[3 * x], row[3 * x + 1], row[3 * x + 2], 255};
    if (rows->palette_size == 0)
        return (burin_color){row[4 * x], row[4 * x + 1], row[4 * x + 2], row[4 * x + 3]};
    return rows
        ->palette[rows->band.format == BURIN_FORMAT_A1 ? row[x / 8] >> (7 - x % 8) & 1 : row[x]];
}

#endif
