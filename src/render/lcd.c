/* LCD masks: coverage at three times the resolution along one axis, filtered along that axis. */
#include "render/bitmap.h"
#include "render/modes.h"

enum {
    TAPS = 5,
    RADIUS = TAPS / 2,
    CHUNK = 16 /* subpixels filtered at once, a count that compilers vectorise */
};

/* What each subpixel takes from its neighbours, the nearest first, in 256ths. The rest is its own.
 */
static const uint8_t filter_weights[][RADIUS] = {
    [BURIN_LCD_FILTER_DEFAULT] = {77, 8},
    [BURIN_LCD_FILTER_LIGHT] = {85, 0},
    [BURIN_LCD_FILTER_NONE] = {0, 0},
};

/* Takes the rows of coverage in order, and writes the bitmap as far as they allow. */
typedef struct lcd_writer {
    const burin_bitmap *bitmap;
    const uint8_t *weights;
    bool vertical, blue_first;
    burin_box subpixels; /* the bitmap's, and RADIUS more at both ends of the filtered axis */
    int next_row;        /* counted from the top of those */
    size_t pitch;
    uint8_t *recent; /* the last TAPS rows, in a ring */
    uint8_t *filtered;
} lcd_writer;

static bool is_vertical(burin_format format)
{
    return format == BURIN_FORMAT_LCD_VRGB || format == BURIN_FORMAT_LCD_VBGR;
}

burin_point burin_lcd_reach(burin_format format, burin_lcd_filter filter)
{
    const uint8_t *weights = filter_weights[filter];
    double reach = ((weights[0] > 0) + (weights[1] > 0)) / 3.0;
    return is_vertical(format) ? (burin_point){0, reach} : (burin_point){reach, 0};
}

/* Reads and writes up to a chunk past `count`. */
static void filter_row(uint8_t *to, const uint8_t *const taps[TAPS], const uint8_t *weights,
                       int count)
{
    uint16_t inner = weights[0];
    uint16_t outer = weights[1];
    uint16_t middle = (uint16_t)(256 - 2 * (inner + outer));
    for (int start = 0; start < count; start += CHUNK) {
        uint8_t in[TAPS][CHUNK];
        for (int tap = 0; tap < TAPS; tap++)
            memcpy(in[tap], taps[tap] + start, CHUNK);
        for (int i = 0; i < CHUNK; i++) {
            int sum =
                middle * in[2][i] + inner * (in[1][i] + in[3][i]) + outer * (in[0][i] + in[4][i]);
            to[start + i] = (uint8_t)((uint16_t)(sum + 128) >> 8);
        }
    }
}

static uint8_t *recent_row(const lcd_writer *writer, int row)
{
    return writer->recent + (size_t)(row % TAPS) * writer->pitch;
}

static void write_across(const lcd_writer *writer, int y)
{
    const uint8_t *row = recent_row(writer, y);
    const uint8_t *taps[TAPS] = {row, row + 1, row + 2, row + 3, row + 4};
    int count = 3 * writer->bitmap->width;
    filter_row(writer->filtered, taps, writer->weights, count);
    uint8_t *to = memcpy(bitmap_row(writer->bitmap, y), writer->filtered, (size_t)count);
    for (int i = 0; writer->blue_first && i < count; i += 3) {
        to[i] = writer->filtered[i + 2];
        to[i + 2] = writer->filtered[i];
    }
}

/* `row` counts the bitmap's rows of subpixels; it is also that of the first tap. */
static void write_down(const lcd_writer *writer, int row)
{
    const uint8_t *taps[TAPS];
    for (int tap = 0; tap < TAPS; tap++)
        taps[tap] = recent_row(writer, row + tap);
    int width = writer->bitmap->width;
    filter_row(writer->filtered, taps, writer->weights, width);
    uint8_t *to =
        bitmap_row(writer->bitmap, row / 3) + (writer->blue_first ? 2 - row % 3 : row % 3);
    for (int x = 0; x < width; x++)
        to[3 * x] = writer->filtered[x];
}

/* The next row is zero but for `width` subpixels from `start`. */
static void push_row(lcd_writer *writer, int start, int width, const uint8_t *coverage)
{
    int row = writer->next_row++;
    uint8_t *subpixels = memset(recent_row(writer, row), 0, writer->pitch);
    if (width > 0)
        memcpy(subpixels + start, coverage, (size_t)width);
    if (!writer->vertical)
        write_across(writer, row);
    else if (row >= TAPS - 1)
        write_down(writer, row - (TAPS - 1));
}

static void push_empty_rows(lcd_writer *writer, int until)
{
    while (writer->next_row < until)
        push_row(writer, 0, 0, NULL);
}

static void take_row(void *user, int x, int y, int width, const uint8_t *coverage)
{
    lcd_writer *writer = user;
    push_empty_rows(writer, y - writer->subpixels.y);
    push_row(writer, x - writer->subpixels.x, width, coverage);
}

burin_status burin_render_lcd(burin_rasterizer *rasterizer, const burin_outline *outline,
                              burin_flatten_options options, burin_lcd_filter filter,
                              const burin_bitmap *bitmap)
{
    lcd_writer writer = {
        .bitmap = bitmap,
        .weights = filter_weights[filter],
        .vertical = is_vertical(bitmap->format),
        .blue_first =
            bitmap->format == BURIN_FORMAT_LCD_BGR || bitmap->format == BURIN_FORMAT_LCD_VBGR,
    };
    if ((writer.vertical ? bitmap->height : bitmap->width) > BURIN_MAX_LCD_SIDE)
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    burin_transform stretch = BURIN_TRANSFORM_IDENTITY;
    if (writer.vertical) {
        stretch.yy = 3;
        writer.subpixels = (burin_box){0, -RADIUS, bitmap->width, 3 * bitmap->height + 2 * RADIUS};
    } else {
        stretch.xx = 3;
        writer.subpixels = (burin_box){-RADIUS, 0, 3 * bitmap->width + 2 * RADIUS, bitmap->height};
    }
    options.transform = burin_transform_then(&options.transform, &stretch);

    writer.pitch = (size_t)writer.subpixels.width + CHUNK;
    if (!reserve_spare(rasterizer, (TAPS + 1) * writer.pitch))
        return BURIN_ERROR_NO_MEMORY;
    writer.recent = rasterizer->spare.items;
    writer.filtered = writer.recent + TAPS * writer.pitch;
    burin_status status =
        burin_raster_rows(rasterizer, outline, &options, writer.subpixels, take_row, &writer);
    if (status == BURIN_OK)
        push_empty_rows(&writer, writer.subpixels.height);
    return status;
}
