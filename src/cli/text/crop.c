/* Finds where a page's ink really ends. The bounds of a colour glyph are those of its picture or
 * its clip box, which have clear rims, so the pixels are looked at from each side inward. */
#include "cli/support/geometry.h"
#include "cli/text/page.h"

#include <stdlib.h>

#define STRIP 32 /* pixels thick */

static void add_ink(const burin_bitmap *mask, burin_box at, burin_rect *ink)
{
    for (int y = 0; y < at.height; y++) {
        for (int x = 0; x < at.width; x++) {
            if (mask->pixels[y * mask->stride + x] == 0)
                continue;
            *ink = rect_with_point(*ink, (burin_point){at.x + x, at.y + y});
            *ink = rect_with_point(*ink, (burin_point){at.x + x + 1, at.y + y + 1});
        }
    }
}

static bool find_ink(const text_page *page, burin_box strip, burin_rect *ink, cli_error *error)
{
    const burin_bitmap mask = {malloc((size_t)strip.width * (size_t)strip.height), strip.width,
                               strip.height, strip.width, BURIN_FORMAT_A8};
    burin_status status = mask.pixels ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
    text_ink inks[TEXT_MAX_INKS];
    for (int i = text_inks(page, inks); status == BURIN_OK && i-- > 0;) {
        status = burin_drawing_render(page->drawing, page->rasterizer, inks[i].part, strip.x,
                                      strip.y, &mask);
        if (status == BURIN_OK && i == 0)
            status = burin_drawing_paint_color(page->drawing, page->rasterizer, strip.x, strip.y,
                                               &mask, NULL);
        if (status == BURIN_OK)
            add_ink(&mask, strip, ink);
    }
    free(mask.pixels);
    return cli_check(status, "the text", error);
}

bool text_tighten(const text_page *page, burin_rect *bounds, cli_error *error)
{
    burin_box rest;
    if (!cli_frame(*bounds, &(cli_margin){0}, &rest, error))
        return false;
    burin_rect ink = RECT_EMPTY;
    for (int side = 0; side < 4; side++) {
        bool is_across = side < 2, is_far = side % 2;
        int *start = is_across ? &rest.x : &rest.y,
            *length = is_across ? &rest.width : &rest.height;
        burin_rect found = RECT_EMPTY;
        while (found.x_min > found.x_max && !box_is_empty(rest)) {
            int thickness = min_int(*length, STRIP),
                from = *start + (is_far ? *length - thickness : 0);
            burin_box strip = is_across ? (burin_box){from, rest.y, thickness, rest.height}
                                        : (burin_box){rest.x, from, rest.width, thickness};
            if (!find_ink(page, strip, &found, error))
                return false;
            *start += is_far ? 0 : thickness;
            *length -= thickness;
        }
        ink = (burin_rect){fmin(ink.x_min, found.x_min), fmin(ink.y_min, found.y_min),
                           fmax(ink.x_max, found.x_max), fmax(ink.y_max, found.y_max)};
    }
    *bounds = ink.x_min < ink.x_max ? ink : (burin_rect){0};
    return true;
}
