/* Says what a page cannot show: characters that no font has, and colour that is not drawn. */
#include "cli/text/page.h"

#include <unicode/uchar.h>

#define MOST_NAMED 12

static bool warn_of_missing(const text_page *page, cli_error *error)
{
    const burin_layout_info *info = burin_layout_describe(page->layout);
    cli_error complaint = {0};
    size_t count = 0;
    UChar32 last = 0;
    for (size_t i = 0; i < info->missing_count; i++) {
        /* Control characters were explained as the text was read. */
        if (u_charType((UChar32)info->missing[i]) == U_CONTROL_CHAR || count++ >= MOST_NAMED)
            continue;
        last = (UChar32)info->missing[i];
        cli_error_append(&complaint, "%sU+%04X", count > 1 ? ", " : "", info->missing[i]);
    }
    if (count == 0)
        return true;
    char name[128];
    UErrorCode code = U_ZERO_ERROR;
    if (count > MOST_NAMED)
        cli_error_append(&complaint, " and %zu more", count - MOST_NAMED);
    else if (count == 1 && u_charName(last, U_UNICODE_CHAR_NAME, name, sizeof name, &code))
        cli_error_append(&complaint, " (%.*s)", (int)sizeof name, name);
    cli_error_append(&complaint, ": in none of the fonts; add one with -f");
    return cli_warn(error, "%s", complaint.message);
}

/* Why a glyph of this kind is not drawn as its font means it to be, or NULL. */
static const char *shortfall(const text_settings *settings, burin_glyph_kind kind)
{
    if (!text_shows_color(settings))
        return kind == BURIN_GLYPH_PICTURE
                   ? "some glyphs are pictures, which --no-color and distance fields leave out"
                   : NULL;
    if (kind == BURIN_GLYPH_SVG)
        return "Burin does not draw SVG glyphs, so some have only their plain outline, if any";
    return NULL;
}

static bool warn_of_choices(const burin_layout_info *info, cli_error *error)
{
    if (info->unvaried_selector &&
        !cli_warn(error, "U+%04X U+%04X: no font has that form, so the usual one is drawn",
                  info->unvaried_character, info->unvaried_selector))
        return false;
    return !info->svg_font ||
           cli_warn(error, "%s: Burin does not draw SVG glyphs, so U+%04X is from another font",
                    burin_font_describe(info->svg_font)->family, info->svg_character);
}

bool text_warn(const text_page *page, cli_error *error)
{
    const burin_layout_info *info = burin_layout_describe(page->layout);
    bool may_go_on = warn_of_missing(page, error) && warn_of_choices(info, error);
    bool has_cause = false;
    unsigned kinds_seen = 0;
    const burin_layout_glyph *glyph;
    for (size_t i = 0; may_go_on && (glyph = burin_layout_glyph_at(page->layout, i)); i++) {
        const burin_font_info *font = burin_font_describe(glyph->font);
        may_go_on = cli_check_strike(glyph->font, glyph->font_size, error);
        if (!font->has_color || !may_go_on)
            continue;
        burin_glyph_kind kind = burin_font_glyph_kind(glyph->font, glyph->id);
        const char *cause = kinds_seen >> kind & 1 ? NULL : shortfall(page->settings, kind);
        kinds_seen |= 1U << kind;
        may_go_on = !cause || cli_warn(error, "%s: %s", font->family, cause);
        has_cause |= cause != NULL;
    }
    if (!may_go_on || has_cause || !info->blank_character)
        return may_go_on;
    return cli_warn(error, "U+%04X: is blank, since no font has an outline for it; add one with -f",
                    info->blank_character);
}
