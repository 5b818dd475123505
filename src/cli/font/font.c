#include "cli/font/font.h"

#include "cli/font/tag.h"

#include <burin/opentype.h>
#include <burin/text.h>

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_VARIATIONS = 64
};

/* In default_font.c. */
extern const unsigned char cli_default_font[];
extern const uint32_t cli_default_font_size;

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
    {"font", "FONT", "a file or a family name (default Noto Sans, compiled in)", parse_name,
     offsetof(cli_font, names), .alias = "font-file", .letter = 'f', .max = 1},
    {0},
};

const cli_option cli_font_list_options[] = {
    {"font", "FONT",
     "a file or a family name; repeat it for fallbacks (default Noto Sans, compiled in)",
     parse_name, offsetof(cli_font, names), .alias = "font-file", .letter = 'f',
     .max = CLI_MAX_FONTS},
    {0},
};

static burin_status read_variations(const char *list, burin_variation variations[MAX_VARIATIONS],
                                    size_t *count)
{
#ifdef BURIN_HAS_TEXT
    return burin_parse_variations(list ? list : "", variations, MAX_VARIATIONS, count);
#else
    (void)variations;
    *count = 0;
    return list ? BURIN_ERROR_NOT_BUILT : BURIN_OK;
#endif
}

static bool parse_variations(const cli_option *option, const char *text, void *field,
                             cli_error *error)
{
    burin_variation variations[MAX_VARIATIONS];
    size_t count;
    burin_status status = read_variations(text, variations, &count);
    if (status == BURIN_ERROR_NOT_BUILT)
        return cli_fail(error, "needs a build with libburin-text; --instance does not");
    if (status != BURIN_OK || count > MAX_VARIATIONS)
        return cli_misuse(error, "expected up to %d axes and values, such as wght=500,slnt=-7",
                          MAX_VARIATIONS);
    return cli_parse_string(option, text, field, error);
}

/* In the order of burin_loader. */
static const char *const loaders[] = {"auto", "freetype", "stb", "builtin", NULL};

const cli_option cli_face_options[] = {
    {"face-index", "N", "which face of a collection", cli_parse_integer,
     offsetof(cli_font, face_index), .initial = "0", .max = 65535},
    {"variations", "LIST", "values for a variable font's axes, such as wght=500,slnt=-7",
     parse_variations, .offset = offsetof(cli_font, variations)},
    {"instance", "NAME", "a variable font's named instance, such as Bold", cli_parse_string,
     .offset = offsetof(cli_font, instance)},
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

static bool looks_like_file(const char *name)
{
    static const char *const extensions[] = {".ttf",  ".otf",   ".ttc", ".otc",
                                             ".woff", ".woff2", ".pfb", ".pfa"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < sizeof extensions / sizeof *extensions; i++) {
        if (strcasecmp(dot, extensions[i]) == 0)
            return true;
    }
    return strchr(name, '/') != NULL;
}

static burin_status open_family(const char *name, const burin_font_options *options,
                                burin_font **opened)
{
#ifdef BURIN_HAS_TEXT
    return burin_font_open_family(name, options, opened);
#else
    (void)name;
    (void)options;
    (void)opened;
    return BURIN_ERROR_NOT_BUILT;
#endif
}

static bool open_named(const char *name, const burin_font_options *options, burin_font **opened,
                       cli_error *error)
{
    burin_status status = burin_font_open(name, options, opened);
    if ((status != BURIN_ERROR_FILE_NOT_FOUND && status != BURIN_ERROR_FILE_IS_FOLDER) ||
        looks_like_file(name))
        return cli_check(status, name, error);
    const char *as_file = burin_status_message(status);
    status = open_family(name, options, opened);
    if (status == BURIN_OK && options->face_index != 0) {
        burin_font_close(*opened);
        *opened = NULL;
        return cli_misuse(error, "--face-index: needs a file, and \"%.60s\" is a family", name);
    }
    if (status == BURIN_ERROR_NO_FAMILY)
        return cli_fail(error, "%s: %s, and no installed font has that name; fc-list names them",
                        name, as_file);
    if (status == BURIN_ERROR_NOT_BUILT && options->loader == BURIN_LOADER_DEFAULT)
        return cli_fail(error, "%s: %s, and this build cannot look for families", name, as_file);
    return cli_check(status, name, error);
}

static bool has_axis(const burin_font *font, uint32_t tag)
{
    const burin_font_axis *axis;
    for (int i = 0; (axis = burin_font_axis_at(font, i)); i++) {
        if (axis->tag == tag)
            return true;
    }
    return false;
}

static void append_tag(cli_error *error, uint32_t tag)
{
    cli_tag name = cli_tag_name(tag);
    cli_error_append(error, "%.*s", (int)strcspn(name.text, " "), name.text);
}

static bool refuse_axis(const burin_font *font, const char *name, uint32_t tag, cli_error *error)
{
    cli_set_error(error, false, "%s: no axis ", name);
    append_tag(error, tag);
    cli_error_append(error, burin_font_axis_at(font, 0) ? "; it has" : "; it is not variable");
    const burin_font_axis *axis;
    for (int i = 0; (axis = burin_font_axis_at(font, i)); i++) {
        cli_error_append(error, i ? ", " : " ");
        append_tag(error, axis->tag);
        cli_error_append(error, " (%g to %g)", axis->minimum, axis->maximum);
    }
    return false;
}

/* Replaces `*font`, unless this fails. */
static bool vary(burin_font **font, const char *name, const burin_variation *variations,
                 size_t count, cli_error *error)
{
    burin_font *varied;
    if (count == 0)
        return true;
    if (!cli_check(burin_font_vary(*font, variations, count, &varied), name, error))
        return false;
    burin_font_close(*font);
    *font = varied;
    return true;
}

static bool apply_instance(burin_font **font, const char *name, const char *wanted,
                           cli_error *error)
{
    const burin_font_instance *instance;
    for (int i = 0; (instance = burin_font_instance_at(*font, i)); i++) {
        if (strcasecmp(instance->name, wanted) == 0)
            return vary(font, name, instance->variations,
                        (size_t)burin_font_describe(*font)->axis_count, error);
    }
    cli_set_error(error, false, "%s: no instance \"%s\"; it has%s", name, wanted,
                  burin_font_instance_at(*font, 0) ? "" : " none");
    for (int i = 0; (instance = burin_font_instance_at(*font, i)); i++)
        cli_error_append(error, "%s %s", i ? "," : "", instance->name);
    return false;
}

static bool apply_variations(burin_font **font, const char *name, const char *list,
                             bool needs_every_axis, cli_error *error)
{
    burin_variation variations[MAX_VARIATIONS];
    size_t given, count = 0;
    if (!cli_check(read_variations(list, variations, &given), "--variations", error))
        return false;
    for (size_t i = 0; i < given; i++) {
        if (has_axis(*font, variations[i].tag))
            variations[count++] = variations[i];
        else if (needs_every_axis)
            return refuse_axis(*font, name, variations[i].tag, error);
    }
    return vary(font, name, variations, count, error);
}

static bool apply_first_font_options(const cli_font *font, burin_font **opened, cli_error *error)
{
    const char *name = cli_font_name(font);
    bool is_varied = font->instance || (font->variations && *font->variations);
    if (is_varied && burin_font_describe(*opened)->outline_source == BURIN_LOADER_STB)
        return cli_check(BURIN_ERROR_LOADER_VARIATIONS, name, error);
    return (!font->instance || apply_instance(opened, name, font->instance, error)) &&
           apply_variations(opened, name, font->variations, true, error);
}

static bool keep_if(bool done, burin_font **font)
{
    if (!done) {
        burin_font_close(*font);
        *font = NULL;
    }
    return done;
}

bool cli_open_font(const cli_font *font, burin_font **opened, cli_error *error)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = font->loader;
    options.face_index = font->face_index;
    const char *name = cli_font_name(font);
    bool is_open = font->names.count > 0
                       ? open_named(name, &options, opened, error)
                       : cli_check(burin_font_open_memory(cli_default_font, cli_default_font_size,
                                                          &options, opened),
                                   name, error);
    return is_open && keep_if(apply_first_font_options(font, opened, error), opened);
}

bool cli_open_fallback_font(const cli_font *font, int index, burin_font **opened, cli_error *error)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = font->loader;
    const char *name = font->names.items[index];
    return open_named(name, &options, opened, error) &&
           keep_if(apply_variations(opened, name, font->variations, false, error), opened);
}
