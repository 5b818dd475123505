/* Preparing a built outline for rendering. */
#include "outline/outline.h"
#include "overlap/overlap.h"
#include "overlap/proof.h"

static void adopt_boundary(burin_outline *outline, const segment_array *boundary)
{
    outline->boundary = boundary->items;
    outline->boundary_count = boundary->count;
    outline->bounds = burin_segments_bounds(boundary->items, boundary->count);
}

static bool needs_resolving(const burin_outline *outline)
{
    if (outline->overlaps == BURIN_OVERLAPS_IGNORE && outline->fill_rule == BURIN_FILL_NONZERO)
        return false;
    return !burin_overlap_disprove(burin_isa_chosen(), &outline->segments, &outline->contours,
                                   outline->bounds);
}

burin_status burin_outline_finish(burin_outline *outline)
{
    burin_outline_end_contour(outline, false);
    if (outline->error || outline->finished)
        return outline->error;
    adopt_boundary(outline, &outline->segments);
    if (needs_resolving(outline)) {
        burin_status status =
            burin_overlap_resolve(&outline->allocator, &outline->segments, outline->bounds,
                                  outline->fill_rule, &outline->resolved);
        if (status)
            return status;
        adopt_boundary(outline, &outline->resolved);
    }
    if (!burin_pack_segments(&outline->packed, &outline->allocator, outline->boundary,
                             outline->boundary_count, outline->bounds))
        return BURIN_ERROR_NO_MEMORY;
    outline->finished = true;
    return BURIN_OK;
}
