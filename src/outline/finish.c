/* Preparing a built outline for rendering. */
#include "outline/outline.h"
#include "overlap/overlap.h"

static bool adopt_boundary(burin_outline *outline, const segment_array *boundary)
{
    outline->boundary = boundary->items;
    outline->boundary_count = boundary->count;
    outline->bounds = burin_segments_bounds(boundary->items, boundary->count);
    return burin_pack_segments(&outline->packed, &outline->allocator, boundary->items,
                               boundary->count, outline->bounds);
}

burin_status burin_outline_finish(burin_outline *outline)
{
    burin_outline_end_contour(outline, false);
    if (outline->error || outline->finished)
        return outline->error;
    if (!adopt_boundary(outline, &outline->segments))
        return BURIN_ERROR_NO_MEMORY;
    if (outline->overlaps == BURIN_OVERLAPS_RESOLVE || outline->fill_rule == BURIN_FILL_EVEN_ODD) {
        burin_status status =
            burin_overlap_resolve(&outline->allocator, &outline->segments, outline->bounds,
                                  outline->fill_rule, &outline->resolved);
        if (status)
            return status;
        if (!adopt_boundary(outline, &outline->resolved))
            return BURIN_ERROR_NO_MEMORY;
    }
    outline->finished = true;
    return BURIN_OK;
}
