#include "cli/compare/choice.h"

#include <burin/text.h>

#include <string.h>

static bool choose_from_layout(glyph_list *list, const burin_layout *layout, cli_error *error)
{
    const burin_layout_info *info = burin_layout_describe(layout);
    if (info->missing_count > 0)
        return cli_fail(error, "--text: the font has no U+%04X", info->missing[0]);
    list->is_whole = false;
    for (uint32_t id = 0; id < list->count; id++)
        list->entries[id].is_chosen = false;
    for (size_t i = 0; i < info->glyph_count; i++)
        list->entries[burin_layout_glyph_at(layout, i)->id].is_chosen = true;
    return glyph_list_chosen(list) > 0 || cli_misuse(error, "--text: it sets no glyph");
}

bool choose_glyphs(glyph_list *list, const char *text, cli_error *error)
{
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = false;
    burin_typesetter *typesetter;
    burin_layout *layout = NULL;
    burin_status status = burin_typesetter_create(list->font, &options, &typesetter);
    if (status == BURIN_OK)
        status = burin_layout_create(typesetter, text, strlen(text), NULL, &layout);
    bool done = cli_check(status, "--text", error) && choose_from_layout(list, layout, error);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    return done;
}
