/* FT_Outline to burin_outline. FreeType's three kinds of point have the numbers of Burin's. */
#include "font/freetype/face.h"

burin_status burin_freetype_copy_points(const FT_Outline *source, double scale,
                                        glyph_points *points)
{
    int count = source->n_contours > 0 ? source->contours[source->n_contours - 1] + 1 : 0;
    if (count < 0 || count > source->n_points)
        return BURIN_ERROR_GLYPH_DAMAGED;
    burin_status status = points_make_room(points, (size_t)count);
    if (status != BURIN_OK)
        return status;
    for (int i = 0; i < count; i++) {
        points->arrays.x[i] = (float)((double)source->points[i].x * scale);
        points->arrays.y[i] = (float)((double)source->points[i].y * scale);
        points->arrays.kinds[i] = FT_CURVE_TAG(source->tags[i]);
    }
    for (int i = 0, first = 0; i < source->n_contours; i++) {
        int last = source->contours[i];
        if (last < first || last >= count)
            return BURIN_ERROR_GLYPH_DAMAGED;
        points->arrays.kinds[last] |= BURIN_POINT_LAST;
        first = last + 1;
    }
    points->count = (size_t)count;
    return BURIN_OK;
}
