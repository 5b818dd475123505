#include "reference.h"

#include <math.h>

/* In levels: above the reference's rounding noise, and far below anything a byte can show. */
#define NOISE 1e-6

void coverage_error_add(coverage_error *error, const burin_bitmap *bitmap, const double *truth)
{
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++) {
            int level = bitmap->pixels[y * bitmap->stride + x];
            double true_level = 255 * *truth++;
            double difference = fabs(level - true_level);
            error->ink += level;
            error->true_ink += true_level;
            if (difference < NOISE && (level == 0 || level == 255))
                continue;
            error->edge_sum += difference;
            error->edge_pixels++;
            if (difference > error->worst) {
                error->worst = difference;
                error->worst_x = x;
                error->worst_y = y;
            }
        }
    }
}

double coverage_error_mean(const coverage_error *error)
{
    return error->edge_pixels > 0 ? error->edge_sum / (double)error->edge_pixels : 0;
}

double coverage_error_ink(const coverage_error *error)
{
    return error->ink / error->true_ink - 1;
}
