/* The options that choose fonts. */
#include "cli/font/axes.h"

static bool parse_name(const cli_option *option, const char *text, void *field, cli_error *error)
{
    struct cli_font_names *names = field;
    if (!*text)
        return cli_misuse(error, "expected a file or a family name");
    if (names->count == (int)option->max)
        return cli_misuse(error, "one font too many; the limit is %d", names->count);
    names->items[names->count++] = text;
    return true;
}

const cli_option cli_font_options[] = {
    {"font", "FONT",
     "a file, or an installed font such as Inter:bold (default Noto Sans, compiled in)", parse_name,
     offsetof(cli_font, names), .alias = "font-file", .letter = 'f', .max = 1},
    {0},
};

const cli_option cli_font_list_options[] = {
    {"font", "FONT",
     "a file, or an installed font such as Inter:bold; repeat it, or list several with commas, "
     "for fallbacks (default Noto Sans, compiled in)",
     parse_name, offsetof(cli_font, names), .alias = "font-file", .letter = 'f',
     .max = CLI_MAX_FONTS},
    {0},
};

/* In the order of burin_loader. */
static const char *const loaders[] = {"auto", "freetype", "stb", "builtin", NULL};

const cli_option cli_face_options[] = {
    {"face-index", "N", "which face of a collection", cli_parse_integer,
     offsetof(cli_font, face_index), .initial = "0", .letter = 'y', .max = 65535},
    {"variations", "LIST", "values for a variable font's axes, such as wght=500,slnt=-7",
     cli_parse_variations, .offset = offsetof(cli_font, variations)},
    {"instance", "NAME", "a variable font's named instance, such as Bold, or its number from 0",
     cli_parse_string, .offset = offsetof(cli_font, instance), .alias = "named-instance"},
    {"loader", "LOADER", "whose outlines to take, if not Burin's own", cli_parse_choice,
     offsetof(cli_font, loader), .choices = loaders},
    {0},
};

bool cli_take_font_operand(cli_font *font, const char *operand, cli_error *error)
{
    if (operand && font->names.count > 0)
        return cli_misuse(error, "two fonts are named; give FONT or --font, not both");
    if (operand)
        font->names = (struct cli_font_names){{operand}, 1};
    return true;
}

const char *cli_font_name(const cli_font *font)
{
    return font->names.count > 0 ? font->names.items[0] : "Noto Sans";
}
