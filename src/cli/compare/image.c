#include "cli/compare/image.h"

#include "cli/support/geometry.h"

#include <stdlib.h>

static bool within_reach(int start, int length)
{
    return start >= -GLYPH_IMAGE_REACH && start <= GLYPH_IMAGE_REACH && length >= 0 &&
           length <= GLYPH_IMAGE_REACH;
}

burin_status glyph_image_reset(glyph_image *image, burin_box box)
{
    free(image->pixels);
    *image = (glyph_image){0};
    if (!within_reach(box.x, box.width) || !within_reach(box.y, box.height))
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    if (box_is_empty(box))
        return BURIN_OK;
    image->pixels = calloc((size_t)box.width, (size_t)box.height);
    if (!image->pixels)
        return BURIN_ERROR_NO_MEMORY;
    image->box = box;
    return BURIN_OK;
}

burin_status glyph_image_render(glyph_image *image, burin_rasterizer *rasterizer,
                                const burin_outline *outline, const burin_render_options *options)
{
    burin_box box;
    burin_status status = burin_render_bounds(outline, options, BURIN_FORMAT_A8, &box);
    if (status == BURIN_OK)
        status = glyph_image_reset(image, box);
    if (status != BURIN_OK || !image->pixels)
        return status;
    burin_render_options moved = *options;
    moved.transform.dx -= box.x;
    moved.transform.dy -= box.y;
    burin_bitmap bitmap = {image->pixels, box.width, box.height, box.width, BURIN_FORMAT_A8};
    return burin_render(rasterizer, outline, &moved, &bitmap);
}

int glyph_image_at(const glyph_image *image, int x, int y)
{
    x -= image->box.x;
    y -= image->box.y;
    bool inside = x >= 0 && x < image->box.width && y >= 0 && y < image->box.height;
    return inside ? image->pixels[y * image->box.width + x] : 0;
}

void image_difference_add(image_difference *total, const image_difference *part)
{
    total->sum += part->sum;
    total->edge_pixels += part->edge_pixels;
    if (part->worst > total->worst) {
        total->worst = part->worst;
        total->x = part->x;
        total->y = part->y;
    }
}

image_difference glyph_image_difference(const glyph_image *a, const glyph_image *b)
{
    image_difference total = {0};
    burin_box box = box_union(a->box, b->box);
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++) {
            int level = glyph_image_at(a, x, y), apart = abs(level - glyph_image_at(b, x, y));
            if (apart > 0 || (level > 0 && level < 255))
                image_difference_add(&total, &(image_difference){apart, x, y, (uint64_t)apart, 1});
        }
    }
    return total;
}

double image_difference_mean(const image_difference *difference)
{
    return difference->sum > 0 ? (double)difference->sum / (double)difference->edge_pixels : 0;
}
