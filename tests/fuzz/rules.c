/* The sampling of a table's rules, read as GPOS, as GSUB and as `kern`. Hexadecimal hides a table's
 * structure from the baseline's fuzzer, so this one takes the bytes themselves. */
#include "cli/compare/layout/rules.h"
#include "fuzz/fuzz.h"

enum {
    GLYPHS = 64,
    LOOKUPS = 24
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Reversed, and without every seventh. */
    uint32_t common_ids[GLYPHS];
    for (uint32_t id = 0; id < GLYPHS; id++)
        common_ids[id] = id % 7 == 6 ? NO_GLYPH : GLYPHS - 1 - id;
    sequence_list found = {0};
    hb_set_t *marks = hb_set_create();
    hb_set_add_range(marks, 10, 14);
    rule_reader reader = {
        common_ids, GLYPHS, &found, {(unsigned char *)data, size}, .marks = marks};
    /* Most of the allowance is spent already, so that the limit is met often, and soon. */
    reader.reads = MAX_RULE_READS - 20000;
    for (unsigned lookup = 0; lookup < LOOKUPS; lookup++) {
        rules_read_positioning(&reader, lookup);
        rules_read_substitution(&reader, lookup);
    }
    rules_read_kern(&reader);
    for (size_t i = 0; i < found.all.count; i++) {
        const sequence *s = &found.all.items[i];
        expect(s->count <= MAX_RULE_LENGTH + 1 && s->start + s->count <= found.pool.count);
    }
    for (size_t i = 0; i < found.pool.count; i++)
        expect(found.pool.items[i] < GLYPHS && (GLYPHS - 1 - found.pool.items[i]) % 7 != 6);
    rules_release(&reader);
    hb_set_destroy(marks);
    free(found.all.items);
    free(found.pool.items);
    return 0;
}
