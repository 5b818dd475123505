/* Which characters go into the atlas, and from which font. */
#include "cli/atlas/wishes.h"

#include <unicode/uchar.h>

/* Sets the item's font, and its glyph unless no font has one. Where several do, the choice is that
 * of burin text, which prefers a colour font for emoji. */
static bool find_glyph(const cli_fonts *fonts, burin_typesetter *typesetter, atlas_glyph *item,
                       cli_error *error)
{
    const burin_font *chosen = NULL;
    item->font = first_font_with(fonts, 0, item->character);
    if (item->font == fonts->count)
        return true;
    if (first_font_with(fonts, item->font + 1, item->character) < fonts->count &&
        !cli_check(burin_typesetter_choose_font(typesetter, item->character, NULL, &chosen),
                   "the fonts", error))
        return false;
    for (int font = item->font; font < fonts->count; font++)
        item->font = fonts->items[font] == chosen ? font : item->font;
    item->glyph = burin_font_find_glyph(fonts->items[item->font], item->character);
    return true;
}

static bool take_glyphs(font_atlas *atlas, burin_typesetter *typesetter,
                        const unsigned char *wishes, cli_error *error)
{
    unsigned missing = 0, first_missing = 0;
    for (uint32_t character = 0; character <= LAST_CHARACTER; character++) {
        if (wishes[character] == UNWANTED || u_charType((UChar32)character) == U_CONTROL_CHAR)
            continue;
        atlas_glyph item = {.character = character};
        if (!find_glyph(&atlas->fonts, typesetter, &item, error))
            return false;
        if (item.glyph != 0 && !array_push(&atlas->glyphs, item))
            return cli_out_of_memory(error);
        if (item.glyph == 0 && wishes[character] == WANTED && missing++ == 0)
            first_missing = character;
    }
    const char *family = atlas_main_font(atlas)->family;
    bool is_alone = atlas->fonts.count == 1;
    if (atlas->glyphs.count == 0 && !is_alone)
        return cli_fail(
            error, "the fonts have none of the characters; --unicodes '*' takes all they have");
    if (atlas->glyphs.count == 0)
        return cli_fail(error, "%s: has none of the characters; --unicodes '*' takes all it has",
                        family);
    const char *lack = is_alone ? "lacks" : "and its fallbacks lack";
    if (missing == 1)
        return cli_warn(error, "%s %s U+%04X", family, lack, first_missing);
    return missing == 0 ||
           cli_warn(error, "%s %s U+%04X and %u more", family, lack, first_missing, missing - 1);
}

static bool warn_of_lost_color(const font_atlas *atlas, cli_error *error)
{
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        if (burin_font_glyph_kind(atlas->fonts.items[item->font], item->glyph) == BURIN_GLYPH_SVG)
            return cli_warn(error, "glyphs in SVG, such as U+%04X, are drawn as plain outlines",
                            (unsigned)item->character);
    }
    return true;
}

bool atlas_choose_glyphs(font_atlas *atlas, const atlas_request *request, cli_error *error)
{
    burin_typesetter_options choosing = BURIN_TYPESETTER_OPTIONS_INIT;
    choosing.system_fallback = false;
    choosing.outlines_only = atlas->style.color_format == BURIN_FORMAT_A8;
    burin_typesetter *typesetter = NULL;
    unsigned char *wishes = calloc(LAST_CHARACTER + 1, 1);
    bool done = (wishes || cli_out_of_memory(error)) &&
                atlas_read_wishes(atlas, request, wishes, error) &&
                (atlas->fonts.count == 1 ||
                 cli_make_typesetter(&atlas->fonts, choosing, &typesetter, error)) &&
                take_glyphs(atlas, typesetter, wishes, error);
    burin_typesetter_destroy(typesetter);
    if (done && atlas->style.color_format != BURIN_FORMAT_A8)
        done = warn_of_lost_color(atlas, error);
    free(wishes);
    return done;
}
