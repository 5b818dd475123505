#include "cli/font/font.h"

bool cli_check_strike(const burin_font *font, double size, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(font);
    if (info->strike_count == 0 || burin_font_find_strike(font, size))
        return true;
    cli_error sizes = {0};
    for (int i = 0; i < info->strike_count; i++) {
        const char *joint = i == 0 ? "" : i == info->strike_count - 1 ? " and " : ", ";
        cli_error_append(&sizes, "%s%d", joint, burin_font_strike_at(font, i)->size);
    }
    return cli_fail(error,
                    "%.60s: is a bitmap font, with no size of %g px; it has %s px, and their "
                    "whole multiples",
                    info->family, size, sizes.message);
}
