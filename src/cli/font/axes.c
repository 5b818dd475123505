#include "cli/font/axes.h"

#include "cli/font/opentype.h"
#include "cli/font/tag.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_VARIATIONS = 64
};

static burin_status read_variations(const char *list, burin_variation variations[MAX_VARIATIONS],
                                    size_t *count)
{
    return OPENTYPE(parse_variations)(list ? list : "", variations, MAX_VARIATIONS, count);
}

bool cli_parse_variations(const cli_option *option, const char *text, void *field, cli_error *error)
{
    burin_variation variations[MAX_VARIATIONS];
    size_t count;
    burin_status status = read_variations(text, variations, &count);
    if (status != BURIN_OK || count > MAX_VARIATIONS)
        return cli_misuse(error, "expected up to %d axes and values, such as wght=500,slnt=-7",
                          MAX_VARIATIONS);
    return cli_parse_string(option, text, field, error);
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

/* Moves those of the axes that the font has. */
static bool vary_shared_axes(burin_font **font, const char *name, const burin_variation *variations,
                             size_t count, cli_error *error)
{
    burin_variation shared[MAX_VARIATIONS];
    size_t shared_count = 0;
    for (size_t i = 0; i < count && shared_count < MAX_VARIATIONS; i++) {
        if (burin_font_find_axis(*font, variations[i].tag))
            shared[shared_count++] = variations[i];
    }
    return vary(font, name, shared, shared_count, error);
}

static size_t axis_count(const burin_font *font)
{
    return (size_t)burin_font_describe(font)->axis_count;
}

/* By name, or else by number as hb-view has it. */
static const burin_font_instance *find_instance(const burin_font *font, const char *wanted)
{
    const burin_font_instance *named = burin_font_find_instance(font, wanted);
    size_t digits = strspn(wanted, "0123456789");
    if (named || digits == 0 || digits > 5 || wanted[digits])
        return named;
    return burin_font_instance_at(font, (int)strtol(wanted, NULL, 10));
}

static bool apply_instance(burin_font **font, const char *name, const char *wanted,
                           cli_error *error)
{
    const burin_font_instance *instance = find_instance(*font, wanted);
    if (instance)
        return vary(font, name, instance->variations, axis_count(*font), error);
    cli_set_error(error, false, "%s: no instance \"%s\"; it has%s", name, wanted,
                  burin_font_instance_at(*font, 0) ? "" : " none");
    for (int i = 0; (instance = burin_font_instance_at(*font, i)); i++)
        cli_error_append(error, "%s %s", i ? "," : "", instance->name);
    return false;
}

static bool check_variation(const burin_font *font, const char *name, burin_variation variation,
                            cli_error *error)
{
    const burin_font_axis *axis = burin_font_find_axis(font, variation.tag);
    if (!axis)
        return refuse_axis(font, name, variation.tag, error);
    /* An axis's ends are in 16.16 fixed point, so one that is typed in decimals may just miss. */
    double nearest = variation.value < axis->minimum ? axis->minimum : axis->maximum;
    if (variation.value > axis->minimum - 1e-3 && variation.value < axis->maximum + 1e-3)
        return true;
    return cli_warn(
        error, "%s: %s=%g is outside the axis, which runs from %g to %g; the nearest is %g", name,
        cli_tag_name(axis->tag).text, variation.value, axis->minimum, axis->maximum, nearest);
}

bool cli_vary_first_font(const cli_font *options, const char *name, burin_font **font,
                         cli_error *error)
{
    burin_variation variations[MAX_VARIATIONS];
    size_t count;
    if (!cli_check(read_variations(options->variations, variations, &count), "--variations", error))
        return false;
    if ((options->instance || count > 0) &&
        burin_font_describe(*font)->outline_source == BURIN_LOADER_STB)
        return cli_check(BURIN_ERROR_LOADER_VARIATIONS, name, error);
    bool done = !options->instance || apply_instance(font, name, options->instance, error);
    for (size_t i = 0; done && i < count; i++)
        done = check_variation(*font, name, variations[i], error);
    return done && vary(font, name, variations, count, error);
}

/* A font that was cut into subsets often names its instances in only some of them, or in none. */
static bool follow_instance(burin_font **font, const char *name, const burin_font *first,
                            const char *wanted, cli_error *error)
{
    const burin_font_instance *theirs = find_instance(first, wanted);
    const burin_font_instance *own = burin_font_find_instance(*font, theirs->name);
    return own ? vary(font, name, own->variations, axis_count(*font), error)
               : vary_shared_axes(font, name, theirs->variations, axis_count(first), error);
}

bool cli_vary_fallback_font(const cli_font *options, const burin_font *first, const char *name,
                            burin_font **font, cli_error *error)
{
    burin_variation variations[MAX_VARIATIONS] = {0};
    size_t count;
    return cli_check(read_variations(options->variations, variations, &count), "--variations",
                     error) &&
           (!options->instance || follow_instance(font, name, first, options->instance, error)) &&
           vary_shared_axes(font, name, variations, count, error);
}
