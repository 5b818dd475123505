#include "overlap/proof.h"

static apart_kernel *const apart_kernels[] = KERNEL_TABLE(burin_segments_are_apart);
static nesting_kernel *const nesting_kernels[] = KERNEL_TABLE(burin_contours_nest);

bool burin_overlap_disprove(burin_isa isa, const segment_array *segments,
                            const contour_array *contours, burin_rect bounds)
{
    double extent = max_double(bounds.x_max - bounds.x_min, bounds.y_max - bounds.y_min);
    if (segments->count > MOST_PROVED || extent < 0x1p-1000)
        return false;

    cubic_set set;
    set.count = (int)segments->count;
    burin_point corner = {bounds.x_min, bounds.y_min};
    for (int k = 0; k < set.count; k++) {
        segment cubic = segment_as_cubic(&segments->items[k]);
        float p[8];
        segment_to_floats(&cubic, corner, (burin_point){1 / extent, 1 / extent}, p);
        for (ptrdiff_t i = 0; i < 4; i++) {
            set.x[i][k] = p[2 * i];
            set.y[i][k] = p[2 * i + 1];
        }
    }
    for (int i = 0; i < 4; i++) {
        memset(set.x[i] + set.count, 0, MAX_LANES * sizeof(float));
        memset(set.y[i] + set.count, 0, MAX_LANES * sizeof(float));
    }
    return apart_kernels[isa](&set) &&
           (contours->count == 1 || nesting_kernels[isa](&set, contours));
}
