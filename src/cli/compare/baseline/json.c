#include "cli/compare/baseline/json.h"

#include "cli/font/tag.h"

#include <stdlib.h>

const char *const hinting_words[] = {"none", "light", "full", NULL};
const char *const mode_words[] = {"gray", "mono", "lcd", NULL};
const char *const loader_words[] = {"auto", "freetype", "stb", "builtin", NULL};

static json_t *kept_if(bool whole, json_t *value)
{
    if (!whole)
        json_decref(value);
    return whole ? value : NULL;
}

json_t *with_item(json_t *array, json_t *item)
{
    return kept_if(json_array_append_new(array, item) == 0, array);
}

json_t *with_members(json_t *object, json_t *more)
{
    return kept_if(json_object_update_new(object, more) == 0, object);
}

static json_t *describe_axes(const burin_font *font)
{
    json_t *axes = json_object();
    const burin_font_axis *axis;
    for (int i = 0; (axis = burin_font_axis_at(font, i)); i++) {
        cli_tag tag = cli_tag_name(axis->tag);
        axes = with_members(axes, json_pack("{sf}", tag.text, axis->value));
    }
    return axes;
}

json_t *describe_font(const burin_font *font)
{
    const burin_font_info *info = burin_font_describe(font);
    return json_pack("{ss ss si ss ss so}", "family", info->family, "style", info->style,
                     "face_index", info->face_index, "loader", loader_words[info->loader],
                     "outline_source", loader_words[info->outline_source], "variations",
                     describe_axes(font));
}

json_t *describe_glyph(const glyph_key *key, double size)
{
    return json_pack("{sI sI ss sf}", "glyph", (json_int_t)key->id, "character",
                     (json_int_t)key->character, "name", key->name, "size", size);
}

bool write_json(FILE *file, json_t *value, size_t flags, cli_error *error)
{
    char *text = value ? json_dumps(value, flags) : NULL;
    json_decref(value);
    if (!text)
        return cli_out_of_memory(error);
    fprintf(file, "%s\n", text);
    free(text);
    return true;
}
