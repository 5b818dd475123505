/* burin info: what a font holds. */
#include "cli/files/output.h"
#include "cli/font/font.h"
#include "cli/font/tag.h"
#include "font/bytes.h"

#include <stdlib.h>

#define LABEL "%-13s"
#define TAGS_A_LINE 13

/* Where GSUB and GPOS keep the offsets of their lists. */
enum {
    SCRIPT_LIST = 4,
    FEATURE_LIST = 6,
    LIST_RECORD_SIZE = 6
};

static bool print_faces(cli_font request, int count, cli_error *error)
{
    request.variations = request.instance = NULL;
    for (request.face_index = 0; request.face_index < count; request.face_index++) {
        burin_font *face;
        if (!cli_open_font(&request, &face, error))
            return false;
        const burin_font_info *info = burin_font_describe(face);
        printf(LABEL "%d  %s %s\n", request.face_index == 0 ? "faces" : "", request.face_index,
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

    static const char *const kind_names[] = {
        [BURIN_GLYPH_LAYERS] = "in COLRv0 layers",
        [BURIN_GLYPH_PICTURE] = "as pictures",
        [BURIN_GLYPH_COLR_V1] = "in COLRv1, drawn as plain outlines",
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
    byte_slice fvar;
    if (info->loader == BURIN_LOADER_STB &&
        burin_font_table(font, BURIN_TAG('f', 'v', 'a', 'r'), &fvar.data, &fvar.length) == BURIN_OK)
        printf(LABEL "hidden from the stb loader\n", "axes");
}

/* Adds the tags of a list in GSUB or GPOS, which has at most UINT16_MAX. */
static size_t read_tags(const burin_font *font, uint32_t table_tag, size_t list_at, uint32_t *tags)
{
    byte_slice table;
    burin_font_table(font, table_tag, &table.data, &table.length);
    size_t offset = read_u16(table, list_at);
    byte_slice records = slice_part(table, offset + 2, read_u16(table, offset) * LIST_RECORD_SIZE);
    size_t count = offset > 0 ? records.length / LIST_RECORD_SIZE : 0;
    for (size_t i = 0; i < count; i++)
        tags[i] = read_u32(records, i * LIST_RECORD_SIZE);
    return count;
}

static int compare_tags(const void *first, const void *second)
{
    uint32_t a = *(const uint32_t *)first, b = *(const uint32_t *)second;
    return (a > b) - (a < b);
}

static bool print_tags(const burin_font *font, const char *label, size_t list_at, cli_error *error)
{
    uint32_t *tags = malloc(sizeof *tags * 2 * UINT16_MAX);
    if (!tags)
        return cli_out_of_memory(error);
    size_t count = read_tags(font, BURIN_TAG('G', 'S', 'U', 'B'), list_at, tags);
    count += read_tags(font, BURIN_TAG('G', 'P', 'O', 'S'), list_at, tags + count);
    qsort(tags, count, sizeof *tags, compare_tags);
    printf(LABEL "%s", label, count == 0 ? "none" : "");
    for (size_t i = 0, printed = 0; i < count; i++) {
        if (i > 0 && tags[i] == tags[i - 1])
            continue;
        if (printed % TAGS_A_LINE != 0)
            putchar(' ');
        else if (printed > 0)
            printf("\n" LABEL, "");
        fputs(cli_tag_name(tags[i]).text, stdout);
        printed++;
    }
    putchar('\n');
    free(tags);
    return true;
}

static bool print_font(const cli_font *request, const burin_font *font, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(font);
    if (info->face_count > 1) {
        if (!print_faces(*request, info->face_count, error))
            return false;
        printf("\n" LABEL "%d\n", "face", info->face_index);
    }
    printf(LABEL "%s\n", "family", info->family);
    printf(LABEL "%s\n", "style", info->style);
    printf(LABEL "%s\n", "format", info->format);
    print_counts(font);
    print_metrics(info);
    print_variations(font);
    return print_tags(font, "scripts", SCRIPT_LIST, error) &&
           print_tags(font, "features", FEATURE_LIST, error) && cli_flush_stdout(error);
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
