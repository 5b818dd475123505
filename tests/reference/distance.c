#include "distance.h"

#include "chord_list.h"
#include "chords.h"

#include <math.h>
#include <stdlib.h>

static void take_chord(void *list, burin_point from, burin_point to)
{
    chords_add(list, from, to);
}

double distance_field_error(const burin_bitmap *field, const burin_outline *outline,
                            const burin_render_options *options)
{
    double level = options->spread / 128;
    chords contours = {0};
    reference_chords(outline, &options->transform, 0.03 * level, NULL, take_chord, &contours);
    burin_fill_rule rule = burin_outline_fill_rule(outline);
    chords edge = chords_on_edge(&contours, rule);

    double worst = 0;
    for (int y = 0; y < field->height; y++)
        for (int x = 0; x < field->width; x++) {
            burin_point centre = {x + 0.5, y + 0.5};
            double levels = chords_distance(&edge, centre) / level;
            double truth = chords_fill(&contours, rule, centre) ? fmin(128 + levels, 255)
                                                                : fmax(128 - levels, 0);
            worst = fmax(worst, fabs(field->pixels[y * field->stride + x] - truth));
        }
    free(contours.items);
    free(edge.items);
    return worst;
}
