/* Outlines as the source of others. */
#ifndef BURIN_OUTLINE_SOURCE_H
#define BURIN_OUTLINE_SOURCE_H

#include "outline/outline.h"

/* Records `status` if it is an error, and returns whether `outline` is still free of one. */
static inline bool outline_take_status(burin_outline *outline, burin_status status)
{
    if (status != BURIN_OK)
        burin_outline_fail(outline, status);
    return outline->error == BURIN_OK;
}

/* Ends the contour in progress, and returns whether contours made from `source` can follow. */
static inline bool outline_accept_source(burin_outline *outline, const burin_outline *source)
{
    burin_status status = source->finished ? BURIN_OK : BURIN_ERROR_UNFINISHED;
    burin_outline_end_contour(outline, false);
    outline->finished = false;
    return outline_take_status(outline, source == outline ? BURIN_ERROR_ARGUMENT : status);
}

#endif
