/* The glyphs that a text is set in. */
#include "cli/compare/check.h"

#include <burin/text.h>

#include <string.h>

static bool choose_from_layout(checker *c, const burin_layout *layout, cli_error *error)
{
    const burin_layout_info *info = burin_layout_describe(layout);
    if (info->missing_count > 0)
        return cli_fail(error, "--text: the font has no U+%04X", info->missing[0]);
    if (info->glyph_count == 0)
        return cli_misuse(error, "--text: it sets no glyph");
    uint32_t count = c->fonts[AFTER].survey.glyph_count;
    free(c->is_chosen);
    c->is_chosen = calloc(count, sizeof *c->is_chosen);
    for (size_t i = 0; c->is_chosen && i < info->glyph_count; i++) {
        uint32_t id = burin_layout_glyph_at(layout, i)->id;
        if (id < count)
            c->is_chosen[id] = true;
    }
    return c->is_chosen || cli_out_of_memory(error);
}

bool choose_glyphs(checker *c, cli_error *error)
{
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = false;
    burin_typesetter *typesetter;
    burin_layout *layout = NULL;
    const char *text = c->choosing_text;
    burin_status status = burin_typesetter_create(c->fonts[AFTER].instance, &options, &typesetter);
    if (status == BURIN_OK)
        status = burin_layout_create(typesetter, text, strlen(text), NULL, &layout);
    bool done = cli_check(status, "--text", error) && choose_from_layout(c, layout, error);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    return done;
}
