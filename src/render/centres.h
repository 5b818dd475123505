/* Which pixel centres an outline holds: the ink of a 1-bit mask, the sign of a distance field. */
#ifndef BURIN_RENDER_CENTRES_H
#define BURIN_RENDER_CENTRES_H

#include "raster/raster.h"

/* A scan goes along each row of centres or, as if the bitmap were turned, along each column. */
typedef struct centre_scan {
    const burin_bitmap *bitmap;
    burin_fill_rule rule;
    bool by_columns;
    /* Centres `from` to `to` - 1 of a row are inside. May be NULL. */
    void (*inside)(const burin_bitmap *bitmap, int row, int from, int to);
    /* Ink slips between two centres. It lies in pixel `chosen`, unless only the other is among the
     * `preferred`. The `other` may be outside the bitmap. May be NULL. */
    void (*between)(const burin_bitmap *bitmap, int row, int chosen, int other);
    int preferred_from, preferred_to;
} centre_scan;

/* How much spare memory either scan of `bitmap` needs, for the rasterizer's present lines. */
size_t burin_centres_memory(const burin_rasterizer *rasterizer, const burin_bitmap *bitmap);

/* Scans the rasterizer's lines, and overwrites its spare memory. */
void burin_centres_scan(burin_rasterizer *rasterizer, const centre_scan *scan);

#endif
