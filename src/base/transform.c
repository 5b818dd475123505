#include "base/geometry.h"

burin_transform burin_transform_then(const burin_transform *first, const burin_transform *second)
{
    burin_point offset = point_transform(second, (burin_point){first->dx, first->dy});
    return (burin_transform){
        .xx = second->xx * first->xx + second->xy * first->yx,
        .xy = second->xx * first->xy + second->xy * first->yy,
        .yx = second->yx * first->xx + second->yy * first->yx,
        .yy = second->yx * first->xy + second->yy * first->yy,
        .dx = offset.x,
        .dy = offset.y,
    };
}

burin_point burin_transform_point(const burin_transform *transform, burin_point point)
{
    return point_transform(transform, point);
}
