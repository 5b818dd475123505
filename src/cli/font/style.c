#include "cli/font/style.h"

#include <math.h>
#include <string.h>

#define LEAST_BOLD_WEIGHT 600 /* as in CSS */

const char *cli_style_name(const burin_font *font)
{
    const burin_font_instance *instance;
    for (int i = 0; (instance = burin_font_instance_at(font, i)); i++) {
        bool is_here = true, is_default = true;
        const burin_font_axis *axis;
        for (int j = 0; (axis = burin_font_axis_at(font, j)); j++) {
            is_here &= fabs(axis->value - instance->variations[j].value) < 1e-3;
            is_default &= axis->value == axis->default_value;
        }
        if (is_here && !is_default)
            return instance->name;
    }
    return burin_font_describe(font)->style;
}

static double axis_value(const burin_font *font, uint32_t tag, double otherwise)
{
    const burin_font_axis *axis = burin_font_find_axis(font, tag);
    return axis ? axis->value : otherwise;
}

static bool style_has(const burin_font *font, const char *word)
{
    return strstr(cli_style_name(font), word) != NULL;
}

bool cli_is_bold(const burin_font *font)
{
    bool is_named_so = style_has(font, "Bold") || style_has(font, "bold") ||
                       style_has(font, "Black") || style_has(font, "Heavy");
    return axis_value(font, BURIN_TAG('w', 'g', 'h', 't'), is_named_so ? LEAST_BOLD_WEIGHT : 0) >=
           LEAST_BOLD_WEIGHT;
}

bool cli_is_italic(const burin_font *font)
{
    return style_has(font, "Italic") || style_has(font, "Oblique") ||
           axis_value(font, BURIN_TAG('i', 't', 'a', 'l'), 0) >= 0.5 ||
           axis_value(font, BURIN_TAG('s', 'l', 'n', 't'), 0) != 0;
}
