#include "cli/text/faces.h"

#include "cli/font/style.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define WEIGHT_AXIS BURIN_TAG('w', 'g', 'h', 't')
#define WIDTH_AXIS BURIN_TAG('w', 'd', 't', 'h')
#define ITALIC_AXIS BURIN_TAG('i', 't', 'a', 'l')
#define SLANT_AXIS BURIN_TAG('s', 'l', 'n', 't')

/* Where a family has no such face, as FreeType and fontconfig make one. */
#define LEAST_BOLD_WEIGHT 600
#define FALSE_BOLD (1.0 / 48) /* em, on each edge */
#define FALSE_ITALIC 0.2

enum {
    OS2_WEIGHT = 4,
    OS2_WIDTH = 6
};

int text_os2_field(const burin_font *font, size_t offset)
{
    const unsigned char *table;
    size_t length;
    if (burin_font_table(font, BURIN_TAG('O', 'S', '/', '2'), &table, &length) != BURIN_OK ||
        length < offset + 2)
        return 0;
    return (int16_t)(table[offset] << 8 | table[offset + 1]);
}

static markup_face face_of(const burin_font *font)
{
    static const double widths[] = {100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200};
    const burin_font_axis *weight = burin_font_find_axis(font, WEIGHT_AXIS);
    const burin_font_axis *width = burin_font_find_axis(font, WIDTH_AXIS);
    int weight_class = text_os2_field(font, OS2_WEIGHT),
        width_class = text_os2_field(font, OS2_WIDTH);
    if (weight_class < 100)
        weight_class = cli_is_bold(font) ? 700 : 400;
    return (markup_face){
        .weight = weight ? weight->value : weight_class,
        .width =
            width ? width->value : widths[width_class > 0 && width_class <= 9 ? width_class : 0],
        .slope = cli_is_italic(font) ? MARKUP_ITALIC : MARKUP_UPRIGHT,
    };
}

/* As in CSS, width counts for most and weight for least. */
static double distance(const burin_font *font, const markup_face *wanted)
{
    markup_face has = face_of(font);
    return 1000 * fabs(has.width - wanted->width) + 1000 * (has.slope != wanted->slope) +
           fabs(has.weight - wanted->weight);
}

/* A copy of `font`, moved as near as its axes allow. Its other axes are set as in `like`. */
static burin_status vary_toward(const burin_font *font, const burin_font *like,
                                const markup_face *wanted, burin_font **varied)
{
    burin_variation moves[MARKUP_MAX_VARIATIONS];
    size_t count = 0;
    bool is_italic = wanted->slope == MARKUP_ITALIC, turns = face_of(font).slope != wanted->slope;
    const burin_font_axis *axis;
    for (; count < MARKUP_MAX_VARIATIONS && (axis = burin_font_axis_at(font, (int)count));
         count++) {
        const burin_font_axis *theirs = burin_font_find_axis(like, axis->tag);
        double value = theirs ? theirs->value : axis->value;
        if (axis->tag == WEIGHT_AXIS || axis->tag == WIDTH_AXIS)
            value = axis->tag == WEIGHT_AXIS ? wanted->weight : wanted->width;
        else if (axis->tag == ITALIC_AXIS || axis->tag == SLANT_AXIS)
            value =
                !turns ? axis->value : is_italic * (axis->tag == ITALIC_AXIS ? 1 : axis->minimum);
        moves[count] = (burin_variation){axis->tag, value};
    }
    return burin_font_vary(font, moves, count, varied);
}

typedef struct search {
    const burin_font *like;
    markup_face wanted;
    burin_font *best;
} search;

static burin_status consider(search *s, const burin_font *font)
{
    burin_font *varied;
    burin_status status = vary_toward(font, s->like, &s->wanted, &varied);
    if (status != BURIN_OK)
        return status;
    bool is_better = !s->best || distance(varied, &s->wanted) < distance(s->best, &s->wanted);
    burin_font_close(is_better ? s->best : varied);
    s->best = is_better ? varied : s->best;
    return BURIN_OK;
}

/* A family that is not installed has nothing to add. */
static burin_status consider_installed(search *s, burin_loader loader)
{
    char name[1024];
    snprintf(name, sizeof name, "%s:wght=%.0f:wdth=%.0f:%s", burin_font_describe(s->like)->family,
             s->wanted.weight, s->wanted.width,
             s->wanted.slope == MARKUP_ITALIC ? "italic" : "roman");
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = loader;
    burin_font *font;
    if (burin_font_open_family(name, &options, &font) != BURIN_OK)
        return BURIN_OK;
    burin_status status = consider(s, font);
    burin_font_close(font);
    return status;
}

/* With --no-fallback, a font that was given as a file has no installed relatives. */
static bool may_use_installed(const text_settings *settings, const markup_face *wanted)
{
    const struct cli_font_names *names = &settings->font.names;
    const char *name = wanted->family ? wanted->family : names->count ? names->items[0] : NULL;
    return !settings->no_fallback || (name && !cli_is_file_name(name));
}

/* The nearest of the font itself, its relatives in the list, and those that are installed. */
static burin_status find_relative(const cli_fonts *list, int index, const text_settings *settings,
                                  markup_face wanted, burin_font **found)
{
    const burin_font *font = list->items[index];
    const char *family = burin_font_describe(font)->family;
    markup_face has = face_of(font);
    search s = {font,
                {NULL, wanted.weight > 0 ? wanted.weight : has.weight,
                 wanted.width > 0 ? wanted.width : has.width,
                 wanted.slope ? wanted.slope : has.slope},
                NULL};
    burin_status status = consider(&s, font);
    for (int i = 0; status == BURIN_OK && i < list->count; i++) {
        if (i != index && strcmp(burin_font_describe(list->items[i])->family, family) == 0)
            status = consider(&s, list->items[i]);
    }
    if (status == BURIN_OK && distance(s.best, &s.wanted) > 0 &&
        may_use_installed(settings, &wanted))
        status = consider_installed(&s, settings->font.loader);
    *found = s.best;
    return status;
}

/* What is feigned for the first font is feigned for the whole run, so its fallbacks stay plain. */
static bool make_up_for_first(text_face *face, markup_face *wanted, cli_error *error)
{
    const burin_font *first = face->fonts.items[0];
    markup_face has = face_of(first);
    if (wanted->weight >= LEAST_BOLD_WEIGHT && has.weight < LEAST_BOLD_WEIGHT) {
        face->embolden = FALSE_BOLD;
        wanted->weight = 0;
    }
    if (wanted->slope == MARKUP_ITALIC && has.slope != MARKUP_ITALIC) {
        face->slant = FALSE_ITALIC;
        wanted->slope = MARKUP_SLOPE_AS_NAMED;
    }
    const char *lack = wanted->weight > 0 && fabs(has.weight - wanted->weight) > 50 ? "weight"
                       : wanted->width > 0 && fabs(has.width - wanted->width) > 6   ? "width"
                       : wanted->slope && wanted->slope != has.slope                ? "style"
                                                                                    : NULL;
    return !lack || cli_warn(error, "--markup: %s has no face of that %s, so the nearest is used",
                             burin_font_describe(first)->family, lack);
}

static bool open_relatives(text_face *face, const cli_fonts *list, const text_settings *settings,
                           cli_error *error)
{
    markup_face wanted = face->wanted;
    bool done = true;
    for (int i = 0; done && i < list->count; i++) {
        burin_font **font = &face->fonts.items[face->fonts.count++];
        done = cli_check(find_relative(list, i, settings, wanted, font),
                         burin_font_describe(list->items[i])->family, error) &&
               (i > 0 || make_up_for_first(face, &wanted, error));
        if (i > 0)
            face->fallbacks[i - 1] = *font;
    }
    return done;
}

static bool open_face(text_face *face, const cli_fonts *named, const text_settings *settings,
                      cli_error *error)
{
    if (!face->wanted.family)
        return open_relatives(face, named, settings, error);
    const cli_font family = {{{face->wanted.family}, 1}, .loader = settings->font.loader};
    cli_fonts list;
    cli_error cause = {.is_strict = error->is_strict, .place = error->place};
    bool done = cli_check_not_input(settings->destination.path, face->wanted.family, error);
    if (!done || !cli_open_fonts(&family, &list, &cause))
        return done && cli_warn(error, "--markup: %s", cause.message) &&
               open_relatives(face, named, settings, error);
    done = open_relatives(face, &list, settings, error);
    cli_close_fonts(&list);
    return done;
}

static void close_face(text_face *face)
{
    cli_close_fonts(&face->fonts);
    free((char *)face->wanted.family);
    free(face);
}

static bool is_same_face(const markup_face *a, const markup_face *b)
{
    return a->weight == b->weight && a->width == b->width && a->slope == b->slope &&
           (a->family && b->family ? strcmp(a->family, b->family) == 0 : a->family == b->family);
}

static bool add_face(text_faces *faces, const cli_fonts *named, const text_settings *settings,
                     const markup_face *wanted, cli_error *error)
{
    text_face *face = calloc(1, sizeof *face);
    if (!face)
        return cli_out_of_memory(error);
    face->wanted = *wanted;
    bool done = (!wanted->family || (face->wanted.family = strdup(wanted->family)) ||
                 cli_out_of_memory(error)) &&
                open_face(face, named, settings, error) &&
                (array_push(faces, face) || cli_out_of_memory(error));
    if (!done)
        close_face(face);
    return done;
}

bool text_choose_face(text_faces *faces, const cli_fonts *named, const text_settings *settings,
                      const markup_face *wanted, burin_text_run *run, cli_error *error)
{
    if (is_same_face(wanted, &(markup_face){0}))
        return true;
    size_t at = 0;
    while (at < faces->count && !is_same_face(&faces->items[at]->wanted, wanted))
        at++;
    if (at == faces->count && !add_face(faces, named, settings, wanted, error))
        return false;
    const text_face *face = faces->items[at];
    run->font = face->fonts.items[0];
    run->fallbacks = face->fallbacks;
    run->slant = face->slant;
    run->embolden = face->embolden;
    return true;
}

void text_close_faces(text_faces *faces)
{
    for (size_t i = 0; i < faces->count; i++)
        close_face(faces->items[i]);
    free(faces->items);
}
