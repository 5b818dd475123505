/* Widens the gaps of a line: letter spacing, word spacing and justification. A gap is part of the
 * advance of the cluster on its left. */
#include "text/setting.h"

#include <unicode/uchar.h>

bool burin_script_joins(hb_script_t script)
{
    /* The cursive scripts, then those that hang from an unbroken line or stand on one. */
    static const char joined[][5] = {"Adlm", "Arab", "Chrs", "Mand", "Mani", "Mong", "Nkoo",
                                     "Ougr", "Phag", "Phlp", "Rohg", "Sogd", "Syrc", "Beng",
                                     "Deva", "Guru", "Modi", "Ogam", "Shrd", "Sylo", "Tirh"};
    for (size_t i = 0; i < sizeof joined / sizeof *joined; i++) {
        const char *tag = joined[i];
        if ((hb_tag_t)script == HB_TAG(tag[0], tag[1], tag[2], tag[3]))
            return true;
    }
    return false;
}

static bool ends_cluster(const text_piece *piece, const burin_layout_glyph *glyph, size_t index)
{
    return index + 1 == piece->glyph_count || glyph[1].cluster != glyph->cluster;
}

static bool is_word_space(const text_setting *setting, size_t cluster)
{
    return u_charType(setting->text.items[cluster]) == U_SPACE_SEPARATOR;
}

/* What takes no room, such as a soft hyphen or a mark of direction, gets no spacing either. */
static bool takes_spacing(const text_setting *setting, const text_piece *piece, size_t cluster)
{
    if (is_ellipsis(piece))
        return true;
    UChar32 character = character_at(setting, (int32_t)cluster);
    return !u_hasBinaryProperty(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) &&
           !((U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK)) &&
             burin_script_joins(piece->item.script));
}

void burin_setting_space(text_setting *setting, text_piece *piece)
{
    double letter = style_of(setting, &piece->item)->letter_spacing;
    double word = is_ellipsis(piece) ? 0 : setting->options.word_spacing;
    for (size_t i = 0; (letter != 0 || word != 0) && i < piece->glyph_count; i++) {
        burin_layout_glyph *glyph = &setting->glyphs.items[piece->first_glyph + i];
        if (!ends_cluster(piece, glyph, i))
            continue;
        double extra = (takes_spacing(setting, piece, glyph->cluster) ? letter : 0) +
                       (is_word_space(setting, glyph->cluster) ? word : 0);
        glyph->advance += extra;
        piece->length += extra;
    }
}

double burin_setting_trim_spacing(text_setting *setting, text_span line)
{
    for (size_t i = setting->pieces.count; i-- > 0;) {
        text_piece *piece = &setting->pieces.items[setting->order.items[i]];
        if (is_hanging(piece, line))
            continue;
        double extra = style_of(setting, &piece->item)->letter_spacing;
        if (extra == 0 || piece->glyph_count == 0)
            return 0;
        burin_layout_glyph *last =
            &setting->glyphs.items[piece->first_glyph + piece->glyph_count - 1];
        if (!takes_spacing(setting, piece, last->cluster))
            return 0;
        last->advance -= extra;
        piece->length -= extra;
        return extra;
    }
    return 0;
}

typedef bool gap_test(const text_setting *setting, size_t cluster);

static bool precedes_break(const text_setting *setting, size_t cluster)
{
    int32_t next = next_grapheme(setting, (int32_t)cluster);
    /* Widening a hyphenation point would split its word. */
    return setting->units.items[next].may_start_line && setting->text.items[cluster] != SOFT_HYPHEN;
}

/* Adds `extra` to each cluster that is a gap, short of the line's last, and counts them. */
static size_t widen_gaps(text_setting *setting, text_span line, gap_test *is_gap, double extra)
{
    size_t last = (size_t)previous_grapheme(setting, line.content_end);
    size_t count = 0;
    for (size_t i = 0; i < setting->pieces.count; i++) {
        text_piece *piece = &setting->pieces.items[i];
        for (size_t j = 0; j < piece->glyph_count; j++) {
            burin_layout_glyph *glyph = &setting->glyphs.items[piece->first_glyph + j];
            if (ends_cluster(piece, glyph, j) && glyph->cluster < last &&
                is_gap(setting, glyph->cluster)) {
                glyph->advance += extra;
                piece->length += extra;
                count++;
            }
        }
    }
    return count;
}

/* Stretches the spaces or, in scripts that have none, the places where the line could break. */
double burin_setting_justify(text_setting *setting, text_span line, double length)
{
    double room = setting->options.width - length;
    if (setting->options.align != BURIN_ALIGN_JUSTIFY || line.end == setting->forced_end ||
        line.has_ellipsis || line.content_end == line.start || room <= 0)
        return length;
    gap_test *const tests[] = {is_word_space, precedes_break};
    for (int i = 0; i < 2; i++) {
        size_t gaps = widen_gaps(setting, line, tests[i], 0);
        if (gaps > 0) {
            widen_gaps(setting, line, tests[i], room / (double)gaps);
            return setting->options.width;
        }
    }
    return length;
}
