/* The vector flatteners: three methods behind one interface. */
#ifndef BURIN_FLATTEN_FLATTEN_H
#define BURIN_FLATTEN_FLATTEN_H

#include "flatten/lines.h"
#include "flatten/plan.h"
#include "outline/packed.h"
#include "simd/isa.h"

/* They work in floats, which hold a subpixel up to this many pixels from the origin. */
#define FLATTEN_REACH 4096

/* Adds the segments' lines to `lines`, but for straight segments that are vertical, which the
 * accumulator has no use for. `to_pixels` takes the unit square within reach. False if memory runs
 * out. */
typedef bool flatten_kernel(const packed_segments *segments, const burin_transform *to_pixels,
                            const flatten_plan *plan, line_list *lines);

KERNEL_DECLARE(flatten_kernel, burin_flatten_subdivision);
KERNEL_DECLARE(flatten_kernel, burin_flatten_forward);
KERNEL_DECLARE(flatten_kernel, burin_flatten_horner);

static inline flatten_kernel *flatten_kernel_for(burin_flattener flattener, burin_isa isa)
{
    static flatten_kernel *const kernels[][ISA_COUNT] = {
        [BURIN_FLATTEN_SUBDIVISION] = KERNEL_TABLE(burin_flatten_subdivision),
        [BURIN_FLATTEN_FORWARD] = KERNEL_TABLE(burin_flatten_forward),
        [BURIN_FLATTEN_HORNER] = KERNEL_TABLE(burin_flatten_horner),
    };
    return kernels[flattener][isa];
}

#endif
