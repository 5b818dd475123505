/* The subtables of GSUB and GPOS, each read only as far as the glyphs that it matches. The offsets
 * of their fields are those of the OpenType specification. */
#include "cli/compare/layout/sets.h"

enum {
    USES_MARK_SET = 0x10,
    MARK_ATTACHMENT_TYPE = 0xFF00,
    SAMPLES_WITH_ANY_MARK = 8,
    MOST_ALTERNATES = 254 /* HarfBuzz has 8 bits for a feature's value, and 255 means at random */
};

/* The same as `follow`, for an item of the list of offsets whose count is at `base + field`. */
static size_t follow_item(rule_reader *r, size_t base, size_t field, size_t index)
{
    return index < read_word(r, base + field) ? follow(r, base, field + 2 + 2 * index) : NOWHERE;
}

/* Contextual rules */

enum {
    BACKTRACK,
    INPUT,
    LOOKAHEAD,
    PARTS
};

typedef struct context {
    sample_kind kind;
    size_t subtable;
    unsigned format;          /* a rule lists 1: glyphs, 2: classes, 3: offsets of coverage */
    glyph_set classes[PARTS]; /* for format 2 */
    glyph_set places[MAX_RULE_LENGTH];
    size_t count; /* above MAX_RULE_LENGTH for a rule that HarfBuzz would never match */
} context;

static void add_place(context *c, glyph_set set)
{
    if (c->count < MAX_RULE_LENGTH)
        c->places[c->count] = set;
    c->count++;
}

/* Adds the places that `count` words from `at` stand for, and returns where those end. */
static size_t read_part(rule_reader *r, context *c, int part, size_t at, size_t count)
{
    for (size_t i = 0; i < count && c->count <= MAX_RULE_LENGTH; i++) {
        /* What comes before the input is listed from the nearest glyph backward. */
        unsigned word = read_word(r, at + 2 * (part == BACKTRACK ? count - 1 - i : i));
        add_place(c, c->format == 1   ? set_of_glyph(r, word)
                     : c->format == 2 ? subset_of_all(r, c->classes[part], word)
                                      : set_of_coverage(r, c->subtable + word, NOWHERE));
    }
    return at + 2 * count;
}

/* `first` is the first glyph of the input, or NULL if the rule lists that too. */
static void read_rule(rule_reader *r, context *c, size_t at, bool is_chained,
                      const glyph_set *first)
{
    size_t kept = r->members.count;
    c->count = 0;
    if (is_chained)
        at = read_part(r, c, BACKTRACK, at + 2, read_word(r, at));
    size_t inputs = read_word(r, at);
    if (first && inputs > 0) {
        add_place(c, *first);
        inputs--;
    }
    at = read_part(r, c, INPUT, at + (is_chained ? 2 : 4), inputs);
    if (is_chained)
        read_part(r, c, LOOKAHEAD, at + 2, read_word(r, at));
    if (c->count <= MAX_RULE_LENGTH)
        add_rule(r, c->places, c->count, c->kind, 1);
    r->members.count = kept;
}

static void read_rule_set(rule_reader *r, context *c, size_t set, bool is_chained, glyph_set first)
{
    for (size_t i = 0; first.count > 0 && i < read_word(r, set); i++)
        read_rule(r, c, follow(r, set, 2 + 2 * i), is_chained, &first);
}

static void read_context(rule_reader *r, size_t at, bool is_chained, sample_kind kind)
{
    context c = {.kind = kind, .subtable = at, .format = read_word(r, at)};
    if (c.format == 1) {
        for (coverage_cursor g = {.table = follow(r, at, 2)}; next_covered(r, &g);)
            read_rule_set(r, &c, follow_item(r, at, 4, g.index), is_chained,
                          set_of_glyph(r, g.glyph));
    } else if (c.format == 2) {
        size_t input_classes = follow(r, at, is_chained ? 6 : 4), sets = is_chained ? 10 : 6;
        c.classes[INPUT] = set_of_all(r, input_classes);
        if (is_chained) {
            c.classes[BACKTRACK] = set_of_all(r, follow(r, at, 4));
            c.classes[LOOKAHEAD] = set_of_all(r, follow(r, at, 8));
        }
        glyph_set firsts = set_of_coverage(r, follow(r, at, 2), input_classes);
        for (unsigned i = 0; i < read_word(r, at + sets); i++)
            read_rule_set(r, &c, follow(r, at, sets + 2 + 2 * i), is_chained, subset(r, firsts, i));
    } else if (c.format == 3) {
        read_rule(r, &c, at + 2, is_chained, NULL);
    }
}

/* Substitution */

static void read_singles(rule_reader *r, size_t at, sample_kind kind)
{
    glyph_set covered = set_of_coverage(r, follow(r, at, 2), NOWHERE);
    add_rule(r, &covered, 1, kind, 1);
}

static void read_alternates(rule_reader *r, size_t at)
{
    for (unsigned value = 1; value <= MOST_ALTERNATES; value++) {
        glyph_set set = open_set(r);
        for (coverage_cursor g = {.table = follow(r, at, 2)}; next_covered(r, &g);) {
            if (value <= read_word(r, follow_item(r, at, 4, g.index)))
                add_member(r, g.glyph, 0);
        }
        close_set(r, &set);
        if (set.count == 0)
            return;
        add_rule(r, &set, 1, SAMPLE_SUBSTITUTION, value);
    }
}

/* A mark after a ligature sits on its last component. To reach each of the others, the mark must
 * stand after that component while the ligature forms. */
static void add_marks_within(rule_reader *r, const context *c, unsigned ligature)
{
    const uint32_t *carried = r->ligature_marks.items;
    glyph_set stretch = find_stretch(carried, (glyph_set){0, r->ligature_marks.count}, ligature);
    glyph_set marks = open_set(r);
    for (size_t i = 0; i < stretch.count; i++)
        add_member(r, carried[stretch.start + i] & 0xFFFF, 0);
    close_set(r, &marks);
    for (size_t gap = 1; gap < c->count; gap++) {
        glyph_set places[MAX_RULE_LENGTH + 1];
        for (size_t i = 0; i <= c->count; i++)
            places[i] = i == gap ? marks : c->places[i - (i > gap)];
        add_rule(r, places, c->count + 1, SAMPLE_LIGATURE_MARK, 1);
    }
}

static void read_ligatures(rule_reader *r, size_t at)
{
    context c = {.format = 1};
    for (coverage_cursor g = {.table = follow(r, at, 2)}; next_covered(r, &g);) {
        size_t set = follow_item(r, at, 4, g.index);
        for (size_t i = 0; i < read_word(r, set); i++) {
            size_t ligature = follow(r, set, 2 + 2 * i), components = read_word(r, ligature + 2);
            if (components < 1 || components > MAX_RULE_LENGTH)
                continue;
            r->members.count = c.count = 0;
            add_place(&c, set_of_glyph(r, g.glyph));
            read_part(r, &c, INPUT, ligature + 4, components - 1);
            add_rule(r, c.places, c.count, SAMPLE_SUBSTITUTION, 1);
            add_marks_within(r, &c, read_word(r, ligature));
        }
    }
}

static void read_reverse_context(rule_reader *r, size_t at)
{
    context c = {.subtable = at, .format = 3};
    size_t lookahead = read_part(r, &c, BACKTRACK, at + 6, read_word(r, at + 4));
    add_place(&c, set_of_coverage(r, follow(r, at, 2), NOWHERE));
    read_part(r, &c, LOOKAHEAD, lookahead + 2, read_word(r, lookahead));
    if (c.count <= MAX_RULE_LENGTH)
        add_rule(r, c.places, c.count, SAMPLE_SUBSTITUTION, 1);
}

static void read_substitution(rule_reader *r, unsigned type, size_t at)
{
    if (type == 1 || type == 2)
        read_singles(r, at, SAMPLE_SUBSTITUTION);
    else if (type == 3)
        read_alternates(r, at);
    else if (type == 4)
        read_ligatures(r, at);
    else if (type == 5 || type == 6)
        read_context(r, at, type == 6, SAMPLE_SUBSTITUTION);
    else if (type == 8)
        read_reverse_context(r, at);
}

/* Positioning */

static void add_pair(rule_reader *r, glyph_set first, glyph_set second)
{
    add_rule(r, (const glyph_set[]){first, second}, 2, SAMPLE_POSITIONING, 1);
}

static void add_glyph_pair(rule_reader *r, unsigned first, unsigned second)
{
    r->members.count = 0;
    glyph_set left = set_of_glyph(r, first);
    add_pair(r, left, set_of_glyph(r, second));
}

static bool has_any_word(rule_reader *r, size_t at, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (read_word(r, at + 2 * i) != 0)
            return true;
    }
    return false;
}

static void read_pairs(rule_reader *r, size_t at)
{
    /* A pair's values have a word for each bit of their two formats. */
    size_t words = 0;
    for (unsigned bits = read_word(r, at + 4) << 16 | read_word(r, at + 6); bits; bits >>= 1)
        words += bits & 1;
    if (read_word(r, at) == 1) {
        for (coverage_cursor g = {.table = follow(r, at, 2)}; next_covered(r, &g);) {
            size_t set = follow_item(r, at, 8, g.index);
            for (size_t i = 0; i < read_word(r, set); i++)
                add_glyph_pair(r, g.glyph, read_word(r, set + 2 + 2 * i * (1 + words)));
        }
        return;
    }
    glyph_set firsts = set_of_coverage(r, follow(r, at, 2), follow(r, at, 8));
    glyph_set seconds = set_of_all(r, follow(r, at, 10));
    /* Most pairs of classes do not kern. If one does in the other font, that font gives it. */
    size_t columns = read_word(r, at + 14), pairs = words > 0 ? read_word(r, at + 12) * columns : 0;
    for (size_t i = 0, values = at + 16; i < pairs && values < r->table.length && !r->is_over_limit;
         i++, values += 2 * words) {
        if (has_any_word(r, values, words))
            add_pair(r, subset(r, firsts, (unsigned)(i / columns)),
                     subset_of_all(r, seconds, (unsigned)(i % columns)));
    }
}

/* The covered glyphs that have an anchor in one column of an array with a row for each. */
static glyph_set set_with_anchor(rule_reader *r, size_t coverage, size_t column, size_t columns)
{
    glyph_set set = open_set(r);
    for (coverage_cursor g = {.table = coverage}; next_covered(r, &g);) {
        if (read_word(r, column + 2 * columns * g.index) != 0)
            add_member(r, g.glyph, 0);
    }
    close_set(r, &set);
    return set;
}

static void read_cursive(rule_reader *r, size_t at)
{
    glyph_set exits = set_with_anchor(r, follow(r, at, 2), at + 8, 2);
    add_pair(r, exits, set_with_anchor(r, follow(r, at, 2), at + 6, 2));
}

static void note_ligature_mark(rule_reader *r, size_t ligatures, glyph_set marks, size_t coverage)
{
    /* The set holds common ids, and the note needs the font's own. */
    coverage_cursor mark = {.table = coverage};
    uint32_t wanted = r->members.items[marks.start] & 0xFFFF;
    while (next_covered(r, &mark) &&
           (mark.glyph >= r->glyph_count || r->common_ids[mark.glyph] != wanted))
        continue;
    for (coverage_cursor g = {.table = ligatures}; next_covered(r, &g);) {
        r->is_over_limit |= r->ligature_marks.count > MAX_SEQUENCE_ITEMS;
        r->is_out_of_memory |= !array_push(&r->ligature_marks, g.glyph << 16 | mark.glyph);
    }
}

static void read_marks(rule_reader *r, size_t at, bool is_on_ligatures)
{
    size_t carriers = follow(r, at, 4), mark_array = follow(r, at, 8);
    glyph_set all = open_set(r);
    for (coverage_cursor g = {.table = follow(r, at, 2)}; next_covered(r, &g);)
        add_member(r, g.glyph, read_word(r, mark_array + 2 + 4 * g.index));
    close_set(r, &all);
    for (unsigned class_id = 0, classes; class_id < (classes = read_word(r, at + 6)); class_id++) {
        glyph_set marks = subset(r, all, class_id);
        if (marks.count == 0)
            continue;
        size_t column = follow(r, at, 10) + 2 + 2 * class_id;
        add_pair(r,
                 is_on_ligatures ? set_of_coverage(r, carriers, NOWHERE)
                                 : set_with_anchor(r, carriers, column, classes),
                 marks);
        if (is_on_ligatures)
            note_ligature_mark(r, carriers, marks, follow(r, at, 2));
    }
}

static void read_positioning(rule_reader *r, unsigned type, size_t at)
{
    if (type == 1)
        read_singles(r, at, SAMPLE_POSITIONING);
    else if (type == 2)
        read_pairs(r, at);
    else if (type == 3)
        read_cursive(r, at);
    else if (type >= 4 && type <= 6)
        read_marks(r, at, type == 5);
    else if (type == 7 || type == 8)
        read_context(r, at, type == 8, SAMPLE_POSITIONING);
}

/* Lookups */

static void read_lookup(rule_reader *r, unsigned index, unsigned extension_type,
                        void (*read_subtable)(rule_reader *r, unsigned type, size_t at))
{
    size_t lookup = follow_item(r, follow(r, 0, 8), 0, index), first = r->found->all.count;
    for (size_t i = 0; i < read_word(r, lookup + 4); i++) {
        unsigned type = read_word(r, lookup);
        size_t at = follow(r, lookup, 6 + 2 * i);
        if (type == extension_type) {
            type = read_word(r, at + 2);
            at += read_word(r, at + 4) << 16 | read_word(r, at + 6);
        }
        r->members.count = 0;
        read_subtable(r, type, at);
    }
    /* The lookup's flags say which marks it passes over: all, none, or those of some set. */
    bool tells_marks_apart = read_word(r, lookup + 2) & (USES_MARK_SET | MARK_ATTACHMENT_TYPE);
    add_intervening_marks(r, first, tells_marks_apart ? MAX_GLYPHS : SAMPLES_WITH_ANY_MARK);
}

void rules_read_positioning(rule_reader *reader, unsigned lookup)
{
    size_t noted = reader->ligature_marks.count;
    read_lookup(reader, lookup, 9, read_positioning);
    if (reader->ligature_marks.count > noted) {
        reader->reads += reader->ligature_marks.count;
        sort_numbers(reader->ligature_marks.items, reader->ligature_marks.count);
    }
}

void rules_read_substitution(rule_reader *reader, unsigned lookup)
{
    read_lookup(reader, lookup, 7, read_substitution);
}

void rules_read_kern(rule_reader *reader)
{
    /* Apple's version has longer headers, with the format in another byte. */
    bool is_apples = read_word(reader, 0) == 1;
    size_t at = is_apples ? 8 : 4;
    for (size_t i = 0; i < read_word(reader, is_apples ? 6 : 2) && at < reader->table.length; i++) {
        unsigned coverage = read_word(reader, at + 4);
        size_t pairs = at + (is_apples ? 8 : 6);
        bool lists_pairs = (is_apples ? coverage & 0xFF : coverage >> 8) == 0;
        for (size_t k = 0; lists_pairs && k < read_word(reader, pairs); k++)
            add_glyph_pair(reader, read_word(reader, pairs + 8 + 6 * k),
                           read_word(reader, pairs + 10 + 6 * k));
        at += (is_apples ? read_word(reader, at) << 16 : 0) | read_word(reader, at + 2);
    }
}

void rules_release(rule_reader *reader)
{
    free(reader->members.items);
    free(reader->ligature_marks.items);
}
