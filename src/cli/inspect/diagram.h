/* One glyph drawn large: its coverage on the pixel grid, its curves, their control polygons and the
 * lines that stand in for them. */
#ifndef BURIN_CLI_DIAGRAM_H
#define BURIN_CLI_DIAGRAM_H

#include "cli/picture/picture.h"

typedef struct diagram_subject {
    const burin_outline *outline;
    burin_render_options options; /* to the glyph's pixels, with the baseline at 0 */
    int zoom;                     /* the side of one of those in the picture; 0 to choose */
    const char *title;
} diagram_subject;

bool diagram_save(const diagram_subject *subject, const cli_destination *destination,
                  cli_error *error);

#endif
