#include <burin/composite.h>

#include <math.h>

burin_status burin_tone_init(burin_tone *tone, double gamma, double contrast)
{
    if (!(gamma > 0 && isfinite(gamma) && fabs(contrast) <= 1))
        return BURIN_ERROR_ARGUMENT;
    for (int level = 0; level < 256; level++) {
        double c = gamma == 1 ? level / 255.0 : pow(level / 255.0, 1 / gamma);
        /* Contrast leans toward the S-curve 3c^2 - 2c^3, which is c + c (1 - c) (2c - 1). The added
         * term's slope is never below -1 or above 1/2, so the levels keep their order. */
        c += contrast * c * (1 - c) * (2 * c - 1);
        tone->levels[level] = (unsigned char)lrint(255 * c);
    }
    return BURIN_OK;
}
