#include "cli/picture/rows.h"

#include "cli/options/color.h"
#include "cli/support/geometry.h"

#include <stdlib.h>

enum {
    BAND_PIXELS = 1 << 18,
    LEAST_BAND_ROWS = 8
};

static void fill_palette(cli_rows *rows)
{
    const cli_picture *picture = rows->picture;
    burin_format format = picture->bitmap.format;
    rows->palette_size = burin_format_stride(format, 1) > 1 ? 0
                         : format == BURIN_FORMAT_A1        ? 2
                                                            : 256;
    for (int i = 0; i < rows->palette_size; i++) {
        unsigned char level = (unsigned char)(i * 255 / (rows->palette_size - 1));
        double coverage = (picture->tone ? picture->tone->levels[level] : level) / 255.0;
        rows->palette[i] = format == BURIN_FORMAT_GRAY
                               ? (burin_color){level, level, level, 255}
                               : cli_color_over(picture->ink, coverage, picture->paper);
    }
}

bool cli_rows_open(cli_rows *rows, const cli_picture *picture, cli_error *error)
{
    *rows = (cli_rows){.picture = picture, .band = picture->bitmap};
    fill_palette(rows);
    if (!picture->draw)
        return true;
    burin_bitmap *band = &rows->band;
    rows->band_capacity =
        min_int(band->height, max_int(BAND_PIXELS / band->width, LEAST_BAND_ROWS));
    band->height = 0;
    band->stride = burin_format_stride(band->format, band->width);
    band->pixels = calloc((size_t)rows->band_capacity, (size_t)band->stride);
    return band->pixels || cli_out_of_memory(error);
}

void cli_rows_close(cli_rows *rows)
{
    if (rows->picture->draw)
        free(rows->band.pixels);
}

const unsigned char *cli_row(cli_rows *rows, int y, cli_error *error)
{
    const cli_picture *picture = rows->picture;
    if (y < rows->band_top || y >= rows->band_top + rows->band.height) {
        rows->band_top = y;
        rows->band.height = min_int(rows->band_capacity, picture->bitmap.height - y);
        if (!picture->draw(picture->user, y, &rows->band, error))
            return NULL;
    }
    return rows->band.pixels + (y - rows->band_top) * rows->band.stride;
}
