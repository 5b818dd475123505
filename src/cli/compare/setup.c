/* Settles what is compared with what, from the options and from what a baseline was saved with. */
#include "cli/compare/baseline/json.h"
#include "cli/compare/drawing/standard.h"
#include "cli/compare/drawing/workers.h"
#include "cli/compare/settings.h"
#include "cli/files/decode.h"
#include "cli/font/axes.h"

#include <unistd.h>

static const size_list default_sizes = {{12, 16, 48}, 3};

static bool chooses_a_point(const compare_settings *s)
{
    return s->font.instance || (s->font.variations && *s->font.variations);
}

static bool is_variable(const compared_font *f)
{
    return burin_font_axis_at(f->opened, 0) != NULL;
}

static bool add_text(checker *c, const char *given, const char *path, const char *encoding,
                     cli_error *error)
{
    if (!given && !path)
        return true;
    cli_bytes text = {0};
    bool done = cli_read_text(given, path, encoding, false, &text, error) &&
                (text.length == 0 || text_list_add(&c->texts, text.data, text.length, error));
    free(text.data);
    return done;
}

static bool agrees_with_baseline(const checker *c, const char *option, optional_int given,
                                 int saved, const char *const *words, cli_error *error)
{
    return !given.is_given || given.value == saved ||
           cli_fail(error, "%s: was saved with --%s %s; leave that option out, or save it again",
                    c->baseline.values.path, option, words[saved]);
}

static bool open_baseline(checker *c, const compare_settings *s, const char *path, cli_error *error)
{
    const baseline_header *saved = &c->baseline.header;
    if (!values_open(&c->baseline.values, path, error) ||
        !baseline_read_font(&c->baseline, &c->fonts[BEFORE].survey, &c->texts, error))
        return false;
    for (int i = 0; i < s->sizes.count; i++) {
        if (!size_list_holds(&saved->sizes, s->sizes.items[i]))
            return cli_fail(error, "%s: holds no size %g; leave out --sizes to check all it has",
                            path, s->sizes.items[i]);
    }
    if (saved->has_all_instances && chooses_a_point(s))
        return cli_fail(error, "%s: holds every instance; leave out --variations and --instance",
                        path);
    if (!agrees_with_baseline(c, "hinting", s->hinting, (int)saved->hinting, hinting_words,
                              error) ||
        !agrees_with_baseline(c, "mode", s->mode, (int)saved->format, mode_words, error))
        return false;
    c->sizes = s->sizes;
    c->style.hinting = saved->hinting;
    c->style.format = saved->format;
    c->style.in_color = saved->version > 1;
    c->has_all_instances = saved->has_all_instances;

    /* Unless the user names a loader, the outlines come from where the baseline's did. */
    cli_font font = s->font;
    if (font.loader == BURIN_LOADER_DEFAULT && saved->outline_source != BURIN_LOADER_BUILTIN)
        font.loader = saved->outline_source;
    if (!cli_open_font(&font, &c->fonts[AFTER].opened, error))
        return false;
    if (s->instances.is_given && !saved->has_all_instances && is_variable(&c->fonts[AFTER]))
        return cli_fail(error, "%s: holds one instance; save it again with --instances all", path);
    return saved->version > 1 || !s->text_file ||
           cli_warn(error, "--text-file: has no effect with a baseline of version 1");
}

/* With no point chosen, a static font is checked against the instance that has its style's name. */
static bool follow_style(checker *c, compared_font *variable, const compared_font *fixed,
                         cli_error *error)
{
    const char *style = burin_font_describe(fixed->opened)->style;
    if (!burin_font_find_instance(variable->opened, style))
        return true;
    instance_name name = name_instance(style);
    return cli_vary_first_font(&(cli_font){.instance = style}, variable->name, &variable->opened,
                               error) &&
           report_add_note(&c->report, error, "The variable font is taken at its instance %s.",
                           name.text);
}

static bool open_both_fonts(checker *c, const compare_settings *s, cli_error *error)
{
    compared_font *older = &c->fonts[BEFORE], *newer = &c->fonts[AFTER];
    cli_font unvaried = s->font;
    unvaried.variations = unvaried.instance = NULL;
    if (!cli_open_font(&unvaried, &newer->opened, error))
        return false;
    unvaried.names = (struct cli_font_names){{s->against}, 1};
    if (!cli_open_font(&unvaried, &older->opened, error))
        return false;
    if (is_variable(older) == is_variable(newer))
        return cli_vary_first_font(&s->font, newer->name, &newer->opened, error) &&
               cli_vary_first_font(&s->font, older->name, &older->opened, error);

    compared_font *variable = is_variable(older) ? older : newer;
    const compared_font *fixed = is_variable(older) ? newer : older;
    if (c->has_all_instances)
        return cli_fail(error, "%s: is static, so it has one instance; choose it with --instance",
                        fixed->name);
    return chooses_a_point(s)
               ? cli_vary_first_font(&s->font, variable->name, &variable->opened, error)
               : follow_style(c, variable, fixed, error);
}

static bool can_draw(const checker *c, cli_error *error)
{
    const compared_font *f = &c->fonts[AFTER];
    if (c->style.hinting && burin_font_describe(f->opened)->loader != BURIN_LOADER_FREETYPE)
        return cli_check(BURIN_ERROR_LOADER_HINTING, f->name, error);
    bool needs_fine_images = c->report.against == AGAINST_FREETYPE && c->style.format;
    for (int i = 0; needs_fine_images && i < c->sizes.count; i++) {
        if (c->sizes.items[i] > STANDARD_MAX_MODE_SIZE)
            return cli_misuse(error, "--sizes: %g is above the limit of %d for --mode %s",
                              c->sizes.items[i], STANDARD_MAX_MODE_SIZE,
                              mode_words[c->style.format]);
    }
    return true;
}

static int count_processors(void)
{
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count < 1 ? 1 : count > MAX_WORKERS ? MAX_WORKERS : (int)count;
}

bool set_up_checker(checker *c, const compare_settings *s, const char *baseline, cli_error *error)
{
    report *r = &c->report;
    r->against = baseline ? AGAINST_BASELINE : s->against ? AGAINST_FONT : AGAINST_FREETYPE;
    r->other_name = c->fonts[BEFORE].name = s->against;
    r->style = &c->style;
    r->max_error = s->max_error.is_given ? s->max_error.value : -1;
    r->worst_wanted = s->worst;
    r->keeps_failures = s->html || s->junit;
    c->fonts[AFTER].name = cli_font_name(&s->font);
    c->sizes = s->sizes.count > 0 ? s->sizes : default_sizes;
    c->style = (drawing_style){cli_render_options(&s->flatten, NULL),
                               (burin_hinting)s->hinting.value, (burin_format)s->mode.value, true};
    c->choosing_text = r->against == AGAINST_FONT ? NULL : s->text;
    c->jobs = s->jobs ? s->jobs : count_processors();
    c->has_all_instances = s->instances.is_given;
    c->is_shapes_only = s->is_shapes_only;
    c->wants_pictures = s->html != NULL;

    bool is_open = baseline     ? open_baseline(c, s, baseline, error)
                   : s->against ? open_both_fonts(c, s, error)
                                : cli_open_font(&s->font, &c->fonts[AFTER].opened, error);
    r->font = c->fonts[AFTER].opened;
    if (c->style.hinting == BURIN_HINTING_FULL && c->style.format == BURIN_FORMAT_A1)
        c->style.hinting = BURIN_HINTING_MONO;
    return is_open && can_draw(c, error) &&
           (!(s->save || s->against) || (add_text(c, s->text, NULL, NULL, error) &&
                                         add_text(c, NULL, s->text_file, s->encoding, error)));
}
