/* The vector flatteners: three methods behind one interface. */
#ifndef BURIN_FLATTEN_FLATTEN_H
#define BURIN_FLATTEN_FLATTEN_H

#include "flatten/lines.h"
#include "flatten/plan.h"
#include "outline/packed.h"
#include "simd/isa.h"

/* They work in floats, which hold a subpixel up to this many pixels from the origin. */
#define FLATTEN_REACH 4096

/* Adds the segments' lines to `lines`. `to_pixels` takes the packed coordinates within reach. False
 * if memory runs out. */
typedef bool flatten_kernel(const packed_segments *segments, const burin_transform *to_pixels,
                            const flatten_plan *plan, line_list *lines);
KERNEL_DECLARE(flatten_kernel, burin_flatten);

static inline flatten_kernel *flatten_kernel_for(burin_isa isa)
{
    static flatten_kernel *const kernels[] = KERNEL_TABLE(burin_flatten);
    return kernels[isa];
}

#endif
