#include "cli/compare/layout/sets.h"

enum {
    SAMPLES_OF_CLASS_0 = 4
};

unsigned read_word(rule_reader *r, size_t at)
{
    r->is_over_limit |= ++r->reads > MAX_RULE_READS;
    if (r->is_over_limit || r->is_out_of_memory || at >= r->table.length ||
        r->table.length - at < 2)
        return 0;
    return (unsigned)r->table.data[at] << 8 | r->table.data[at + 1];
}

size_t follow(rule_reader *r, size_t base, size_t field)
{
    unsigned offset = read_word(r, base + field);
    return offset ? base + offset : NOWHERE;
}

bool next_covered(rule_reader *r, coverage_cursor *at)
{
    unsigned format = read_word(r, at->table);
    if (format == 2 && at->glyph < at->last_of_range) {
        at->glyph++;
        at->index++;
        return true;
    }
    size_t entry = at->entries_begun++;
    if ((format != 1 && format != 2) || entry >= read_word(r, at->table + 2))
        return false;
    size_t place = at->table + 4 + entry * (format == 1 ? 2 : 6);
    at->glyph = read_word(r, place);
    at->last_of_range = format == 1 ? 0 : read_word(r, place + 2);
    at->index = format == 1 ? entry : read_word(r, place + 4);
    return true;
}

static unsigned class_of(rule_reader *r, size_t classes, unsigned glyph)
{
    unsigned format = read_word(r, classes);
    if (format == 1) {
        unsigned index = glyph - read_word(r, classes + 2);
        return index < read_word(r, classes + 4) ? read_word(r, classes + 6 + 2 * index) : 0;
    }
    for (size_t low = 0, high = format == 2 ? read_word(r, classes + 2) : 0; low < high;) {
        size_t middle = (low + high) / 2, range = classes + 4 + 6 * middle;
        if (glyph < read_word(r, range))
            high = middle;
        else if (glyph > read_word(r, range + 2))
            low = middle + 1;
        else
            return read_word(r, range + 4);
    }
    return 0;
}

glyph_set open_set(const rule_reader *r)
{
    return (glyph_set){r->members.count, 0};
}

void add_member(rule_reader *r, unsigned glyph, unsigned class_id)
{
    r->is_over_limit |= ++r->reads > MAX_RULE_READS || r->members.count > MAX_SEQUENCE_ITEMS;
    if (glyph < r->glyph_count && r->common_ids[glyph] != NO_GLYPH && !r->is_over_limit)
        r->is_out_of_memory |= !array_push(&r->members, class_id << 16 | r->common_ids[glyph]);
}

static int compare_numbers(const void *a, const void *b)
{
    uint32_t first = *(const uint32_t *)a, second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

void sort_numbers(uint32_t *numbers, size_t count)
{
    if (count > 1)
        qsort(numbers, count, sizeof *numbers, compare_numbers);
}

void close_set(rule_reader *r, glyph_set *set)
{
    set->count = r->members.count - set->start;
    if (set->count > 1)
        sort_numbers(r->members.items + set->start, set->count);
}

glyph_set set_of_glyph(rule_reader *r, unsigned glyph)
{
    glyph_set set = open_set(r);
    add_member(r, glyph, 0);
    close_set(r, &set);
    return set;
}

glyph_set set_of_coverage(rule_reader *r, size_t coverage, size_t classes)
{
    glyph_set set = open_set(r);
    for (coverage_cursor at = {.table = coverage}; next_covered(r, &at);)
        add_member(r, at.glyph, class_of(r, classes, at.glyph));
    close_set(r, &set);
    return set;
}

glyph_set set_of_all(rule_reader *r, size_t classes)
{
    glyph_set set = open_set(r);
    for (unsigned glyph = 0; glyph < r->glyph_count && !r->is_over_limit; glyph++)
        add_member(r, glyph, class_of(r, classes, glyph));
    close_set(r, &set);
    return set;
}

static size_t count_below(const uint32_t *numbers, glyph_set within, unsigned key)
{
    size_t low = 0, high = within.count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (numbers[within.start + middle] >> 16 < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

glyph_set find_stretch(const uint32_t *numbers, glyph_set within, unsigned key)
{
    size_t below = count_below(numbers, within, key);
    return (glyph_set){within.start + below, count_below(numbers, within, key + 1) - below};
}

glyph_set subset(const rule_reader *r, glyph_set set, unsigned class_id)
{
    return find_stretch(r->members.items, set, class_id);
}

glyph_set subset_of_all(const rule_reader *r, glyph_set set, unsigned class_id)
{
    glyph_set part = subset(r, set, class_id);
    if (class_id == 0 && part.count > SAMPLES_OF_CLASS_0)
        part.count = SAMPLES_OF_CLASS_0;
    return part;
}

void add_rule(rule_reader *r, const glyph_set *places, size_t count, sample_kind kind,
              unsigned value)
{
    size_t largest = 0;
    for (size_t i = 0; i < count; i++) {
        if (places[i].count == 0)
            return;
        largest = places[i].count > largest ? places[i].count : largest;
    }
    number_list *pool = &r->found->pool;
    r->reads += largest * count;
    r->is_over_limit |= pool->count + largest * count > MAX_SEQUENCE_ITEMS;
    for (size_t k = 0; k < largest && !r->is_over_limit && !r->is_out_of_memory; k++) {
        sequence added = {(uint32_t)pool->count, (uint16_t)count, (uint8_t)kind, (uint8_t)value};
        bool done = true;
        for (const glyph_set *set = places; done && set < places + count; set++)
            done = array_push(pool, r->members.items[set->start + k % set->count] & 0xFFFF);
        r->is_out_of_memory = !done || !array_push(&r->found->all, added);
    }
}

static glyph_set set_of_common_id(rule_reader *r, uint32_t id)
{
    glyph_set set = open_set(r);
    r->is_out_of_memory |= !array_push(&r->members, id);
    close_set(r, &set);
    return set;
}

void add_intervening_marks(rule_reader *r, size_t first, size_t most)
{
    size_t originals = r->found->all.count - first;
    if (originals == 0)
        return;
    glyph_set marks = open_set(r);
    for (hb_codepoint_t mark = HB_SET_VALUE_INVALID; hb_set_next(r->marks, &mark);)
        add_member(r, mark, 0);
    close_set(r, &marks);
    size_t count = marks.count < most ? marks.count : most;
    for (size_t k = 0; k < count; k++) {
        sequence original = r->found->all.items[first + k * originals / count];
        if (original.count < 2 || original.kind == SAMPLE_LIGATURE_MARK)
            continue;
        glyph_set places[MAX_RULE_LENGTH + 1];
        places[1] = (glyph_set){marks.start + k * marks.count / count, 1};
        for (size_t i = 0; i < original.count; i++)
            places[i + (i > 0)] = set_of_common_id(r, r->found->pool.items[original.start + i]);
        add_rule(r, places, original.count + 1U, original.kind, original.value);
    }
}
