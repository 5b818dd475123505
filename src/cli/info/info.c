/* burin info: what a font holds. */
#include "cli/files/output.h"
#include "cli/font/font.h"
#include "cli/font/opentype.h"
#include "cli/font/style.h"
#include "cli/font/tag.h"

#include <stdlib.h>

#define LABEL "%-13s"
#define TAGS_A_LINE 13

/* An installed font's name leads to no file, so its neighbours are opened from its bytes. */
static bool print_faces(const cli_font *request, const burin_font *font, cli_error *error)
{
    const unsigned char *data;
    size_t length;
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = request->loader;
    burin_font_bytes(font, &data, &length, &options.face_index);
    int count = burin_font_describe(font)->face_count;
    for (options.face_index = 0; options.face_index < count; options.face_index++) {
        burin_font *face;
        const char *name = cli_font_name(request);
        if (burin_font_open(name, &options, &face) != BURIN_OK &&
            !cli_check(burin_font_open_memory(data, length, &options, &face), name, error))
            return false;
        const burin_font_info *info = burin_font_describe(face);
        printf(LABEL "%d  %s %s\n", options.face_index == 0 ? "faces" : "", options.face_index,
               info->family, info->style);
        burin_font_close(face);
    }
    return true;
}

static void print_counts(const burin_font *font)
{
    const burin_font_info *info = burin_font_describe(font);
    unsigned characters = 0, kinds[BURIN_GLYPH_SVG + 1] = {0};
    for (uint32_t character = 0; character <= 0x10FFFF; character++)
        characters += burin_font_find_glyph(font, character) != 0;
    for (uint32_t glyph = 0; glyph < info->glyph_count; glyph++)
        kinds[burin_font_glyph_kind(font, glyph)]++;
    printf(LABEL "%u\n", "glyphs", (unsigned)info->glyph_count);
    printf(LABEL "%u\n", "characters", characters);
    for (int i = 0; i < info->strike_count; i++)
        printf(LABEL "%d px\n", i == 0 ? "bitmap sizes" : "", burin_font_strike_at(font, i)->size);

    static const char *const kind_names[] = {
        [BURIN_GLYPH_LAYERS] = "in COLRv0 layers",
        [BURIN_GLYPH_PICTURE] = "as pictures",
        [BURIN_GLYPH_COLR_V1] = "in COLRv1",
        [BURIN_GLYPH_SVG] = "in SVG, drawn as plain outlines",
    };
    for (int kind = BURIN_GLYPH_LAYERS; kind <= BURIN_GLYPH_SVG; kind++) {
        if (kinds[kind] > 0)
            printf(LABEL "%u glyphs %s\n", "colour", kinds[kind], kind_names[kind]);
    }
    if (info->palette_count > 0)
        printf(LABEL "%d\n", "palettes", info->palette_count);
}

static void print_metrics(const burin_font_info *info)
{
    printf(LABEL "%g\n", "units per em", info->units_per_em);
    printf(LABEL "%g\n", "ascender", info->ascender);
    printf(LABEL "%g\n", "descender", info->descender);
    printf(LABEL "%g\n", "line gap", info->line_gap);
    if (info->cap_height != 0)
        printf(LABEL "%g\n", "cap height", info->cap_height);
    if (info->x_height != 0)
        printf(LABEL "%g\n", "x-height", info->x_height);
    printf(LABEL "%g thick, at %g\n", "underline", info->underline_thickness,
           info->underline_position);
}

static void print_variations(const burin_font *font)
{
    const burin_font_info *info = burin_font_describe(font);
    for (int i = 0; i < info->axis_count; i++) {
        const burin_font_axis *axis = burin_font_axis_at(font, i);
        printf(LABEL, i == 0 ? "axes" : "");
        fputs(cli_tag_name(axis->tag).text, stdout);
        printf("  %s: %g to %g, default %g", axis->name, axis->minimum, axis->maximum,
               axis->default_value);
        if (axis->value != axis->default_value)
            printf(", now %g", axis->value);
        putchar('\n');
    }
    for (int i = 0; i < info->instance_count; i++) {
        const burin_font_instance *instance = burin_font_instance_at(font, i);
        printf(LABEL "%s:", i == 0 ? "instances" : "", instance->name);
        for (int axis = 0; axis < info->axis_count; axis++) {
            putchar(axis == 0 ? ' ' : ',');
            fputs(cli_tag_name(instance->variations[axis].tag).text, stdout);
            printf("=%g", instance->variations[axis].value);
        }
        putchar('\n');
    }
    const unsigned char *fvar;
    size_t length;
    if (info->outline_source == BURIN_LOADER_STB &&
        burin_font_table(font, BURIN_TAG('f', 'v', 'a', 'r'), &fvar, &length) == BURIN_OK)
        printf(LABEL "hidden from the stb loader\n", "axes");
}

typedef burin_status tag_lister(const burin_font *font, uint32_t *tags, size_t capacity,
                                size_t *count);

static bool print_tags(const burin_font *font, const char *label, tag_lister *list,
                       cli_error *error)
{
    size_t count;
    uint32_t *tags =
        list(font, NULL, 0, &count) == BURIN_OK ? calloc(count + 1, sizeof *tags) : NULL;
    bool done = tags && list(font, tags, count, &count) == BURIN_OK;
    printf(LABEL "%s", label, count == 0 ? "none" : "");
    for (size_t i = 0; done && i < count; i++) {
        if (i % TAGS_A_LINE != 0)
            putchar(' ');
        else if (i > 0)
            printf("\n" LABEL, "");
        fputs(cli_tag_name(tags[i]).text, stdout);
    }
    putchar('\n');
    free(tags);
    return done || cli_out_of_memory(error);
}

static bool print_font(const cli_font *request, const burin_font *font, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(font);
    if (info->face_count > 1) {
        if (!print_faces(request, font, error))
            return false;
        printf("\n" LABEL "%d\n", "face", info->face_index);
    }
    printf(LABEL "%s\n", "family", info->family);
    printf(LABEL "%s\n", "style", cli_style_name(font));
    printf(LABEL "%s\n", "format", info->format);
    print_counts(font);
    print_metrics(info);
    print_variations(font);
    return print_tags(font, "scripts", OPENTYPE(font_list_scripts), error) &&
           print_tags(font, "features", OPENTYPE(font_list_features), error);
}

static bool run(const void *settings, char **operands, cli_error *error)
{
    cli_font request = *(const cli_font *)settings;
    burin_font *font;
    if (!cli_take_font_operand(&request, operands[0], error) ||
        !cli_open_font(&request, &font, error))
        return false;
    bool printed = print_font(&request, font, error);
    burin_font_close(font);
    return printed;
}

static const cli_group groups[] = {{"Font", cli_font_options, 0}, {NULL, cli_face_options, 0}, {0}};

const cli_command info_command = {
    .name = "info",
    .summary = "list a font's faces, axes, instances, features and metrics",
    .operands = "[FONT]",
    .description = "FONT is a file or a family name. Metrics are in font units, y up.",
    .examples = "burin info fonts/Inter-roman.var.ttf\n"
                "burin info NotoSansCJK-Regular.ttc --face-index 2\n",
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(cli_font),
    .run = run,
};
