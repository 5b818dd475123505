/* The wording that every form of a report shares. */
#include "cli/compare/report/report.h"
#include "cli/font/style.h"

const report_term verdict_terms[VERDICT_COUNT] = {
    [VERDICT_AGREES] = {"agrees", "within the bound"},
    [VERDICT_FREETYPE_FLATTENING] = {"freetype_flattening", "FreeType's own: flattening, rounding"},
    [VERDICT_FREETYPE_OVERLAP] = {"freetype_overlap", "FreeType's own: overlap"},
    [VERDICT_FREETYPE_ROUNDING] = {"freetype_rounding", "FreeType's own: points in whole units"},
    [VERDICT_ROUNDING] = {"rounding", "within the rounding of points"},
    [VERDICT_NOT_COMPARED] = {"not_compared", "not compared: FreeType cannot draw it"},
    [VERDICT_DIFFERS] = {"differs", "beyond the bound"},
    [VERDICT_COLOR_DIFFERS] = {"color_differs", "in colour, beyond the bound"},
    [VERDICT_MISSING] = {"missing", "missing from the font"},
    [VERDICT_UNREADABLE] = {"unreadable", "cannot be drawn"},
};

const report_term change_terms[CHANGE_KINDS] = {
    [CHANGE_METRICS] = {"metrics", "line metrics"},
    [CHANGE_VARIATIONS] = {"variations", "axes and instances"},
    [CHANGE_CHARACTER_MAP] = {"character_map", "character map"},
    [CHANGE_ADVANCE] = {"advance", "advances"},
    [CHANGE_KERNING] = {"kerning", "kerning"},
    [CHANGE_LIGATURE] = {"ligature", "ligatures"},
    [CHANGE_MARK] = {"mark", "mark placement"},
    [CHANGE_FEATURE] = {"feature", "other features"},
    [CHANGE_TEXT] = {"text", "your text"},
};

const char *finding_phrase(const finding *found)
{
    return found->status ? burin_status_message(found->status)
                         : verdict_terms[found->verdict].phrase;
}

const char *report_side_name(const report *r, int side)
{
    static const char *const names[][SIDES] = {
        [AGAINST_FREETYPE] = {"FreeType", "Burin"},
        [AGAINST_BASELINE] = {"Before", "After"},
        [AGAINST_FONT] = {"Before", "After"},
    };
    return names[r->against][side];
}

report_line report_title(const report *r)
{
    static const char *const others[] = {"FreeType", "the baseline in ", ""};
    static const char *const hintings[] = {"", ", with light hinting", ", with full hinting",
                                           ", with full hinting"};
    static const char *const modes[] = {"", ", in 1-bit pixels", ", in LCD pixels"};
    report_line line;
    snprintf(line.text, sizeof line.text, "%.200s %.200s against %s%.500s%s%s",
             burin_font_describe(r->font)->family, cli_style_name(r->font), others[r->against],
             r->other_name ? r->other_name : "", hintings[r->style->hinting],
             modes[r->style->format]);
    return line;
}

report_line report_outcome(const report *r)
{
    size_t failures = report_failures(r), total = report_total(r), changes = report_changes(r);
    size_t compared = total - r->verdicts[VERDICT_NOT_COMPARED];
    report_line line;
    if (changes > 0)
        snprintf(line.text, sizeof line.text,
                 "FAIL: %zu change%s in what moves text, and %zu of %zu renderings", changes,
                 changes > 1 ? "s" : "", failures, total);
    else
        snprintf(line.text, sizeof line.text, "%s: %zu of %zu renderings",
                 failures ? "FAIL" : "PASS", failures ? failures : compared, total);
    return line;
}

report_line finding_place(const finding *found)
{
    const char *instance = found->instance.text;
    report_line line = {""};
    if (found->palette > 0)
        snprintf(line.text, sizeof line.text, " (%s%spalette %d)", instance, *instance ? ", " : "",
                 found->palette);
    else if (*instance)
        snprintf(line.text, sizeof line.text, " (%s)", instance);
    return line;
}

report_line finding_message(const finding *found)
{
    glyph_label label = glyph_key_label(&found->key);
    report_line line, place = finding_place(found);
    snprintf(line.text, sizeof line.text, "shape of %s at %g px%.200s: %s; up to %d levels apart",
             label.text, found->size, place.text, finding_phrase(found), found->apart.worst);
    return line;
}

report_line change_message(const change *found)
{
    const char *instance = found->instance.text;
    report_line line;
    snprintf(line.text, sizeof line.text, "%s: %s \u2192 %s%s%s%s", found->subject,
             found->values[BEFORE], found->values[AFTER], *instance ? " (" : "", instance,
             *instance ? ")" : "");
    return line;
}
