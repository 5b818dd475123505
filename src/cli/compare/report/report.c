#include "cli/compare/report/report.h"

#include "cli/support/geometry.h"

#include <stdarg.h>
#include <string.h>

/* Burin is within 2 levels of the truth. Where two edges coincide, FreeType enlarged 64 times
 * counts up to half of one of its pixels twice, which is 2 levels, and a corner of small strokes
 * may hold two such pairs. The LCD filter takes weighted means, so it adds nothing. */
enum {
    FREETYPE_BOUND = 6
};

int report_default_bound(const report *r, double size)
{
    if (r->against != AGAINST_FREETYPE)
        return SAME_OUTLINE_BOUND;
    /* stb holds points in whole font units, so its edges may be one unit from FreeType's. */
    const burin_font_info *info = burin_font_describe(r->font);
    double unit = info->outline_source == BURIN_LOADER_STB ? 255 * size / info->units_per_em : 0;
    /* A wrong pixel of a 1-bit rendering is 255 levels off, which must never pass. */
    return (int)fmin(FREETYPE_BOUND + ceil(unit), r->style->format == BURIN_FORMAT_A1 ? 254 : 255);
}

int report_bound(const report *r, double size)
{
    return r->max_error >= 0 ? r->max_error : report_default_bound(r, size);
}

void finding_release(finding *found)
{
    free(found->ours.pixels);
    free(found->other.pixels);
    *found = (finding){0};
}

static void tally(report *r, const finding *found)
{
    size_tally *t = r->sizes;
    while (t < r->sizes + r->size_count && t->size != found->size)
        t++;
    if (t == r->sizes + r->size_count)
        r->sizes[r->size_count++].size = found->size;
    t->glyphs++;
    image_difference_add(&t->apart, &found->apart);
    t->error = max_int(t->error, found->error);
    t->other_error = max_int(t->other_error, found->other_error);
    r->verdicts[found->verdict]++;
}

/* Every failure ranks above every pass. */
static int badness(const finding *found)
{
    if (found->verdict < VERDICT_DIFFERS)
        return found->apart.worst;
    return 256 * (int)found->verdict + found->error;
}

/* A missing glyph has the number that it had in the older font. */
static bool same_glyph(const finding *a, const finding *b)
{
    return a->key.id == b->key.id &&
           (a->verdict == VERDICT_MISSING) == (b->verdict == VERDICT_MISSING);
}

static void drop(report *r, int index)
{
    finding_release(&r->worst[index]);
    r->worst_count--;
    memmove(&r->worst[index], &r->worst[index + 1],
            (size_t)(r->worst_count - index) * sizeof(finding));
}

void report_add(report *r, finding *found)
{
    tally(r, found);
    found->instance = r->instance;
    int place = r->worst_count++;
    for (; place > 0 && badness(&r->worst[place - 1]) < badness(found); place--)
        r->worst[place] = r->worst[place - 1];
    r->worst[place] = *found;
    *found = (finding){0};

    for (int i = 0; i < r->worst_count; i++) {
        if (i != place && same_glyph(&r->worst[i], &r->worst[place])) {
            drop(r, max_int(i, place));
            return;
        }
    }
    bool is_last_kept =
        r->keeps_failures && r->worst[r->worst_count - 1].verdict >= VERDICT_DIFFERS;
    if (r->worst_count > (is_last_kept ? MAX_KEPT : r->worst_wanted))
        drop(r, r->worst_count - 1);
}

static void drop_last_change(change_tally *t)
{
    change *last = &t->kept.items[--t->kept.count];
    free(last->pictures[BEFORE].pixels);
    free(last->pictures[AFTER].pixels);
}

bool report_add_change(report *r, const change *found, cli_error *error)
{
    uint64_t hash =
        hash_text(hash_text(found->identity, found->values[BEFORE]), found->values[AFTER]);
    if (!hash_set_add(&r->reported, hash))
        return !r->reported.is_out_of_memory || cli_out_of_memory(error);
    change_tally *t = &r->changes[found->kind];
    t->count++;
    if (!array_push(&t->kept, *found))
        return cli_out_of_memory(error);
    change *place = t->kept.items + t->kept.count - 1;
    for (; place > t->kept.items && place[-1].severity < found->severity; place--)
        *place = place[-1];
    *place = *found;
    place->instance = r->instance;
    if (t->kept.count > MAX_KEPT)
        drop_last_change(t);
    return true;
}

bool report_add_note(report *r, cli_error *error, const char *format, ...)
{
    report_note note;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note.text, sizeof note.text, format, arguments);
    va_end(arguments);
    return array_push(&r->notes, note) || cli_out_of_memory(error);
}

void report_release(report *r)
{
    while (r->worst_count > 0)
        drop(r, r->worst_count - 1);
    for (change_tally *t = r->changes; t < r->changes + CHANGE_KINDS; t++) {
        while (t->kept.count > 0)
            drop_last_change(t);
        free(t->kept.items);
    }
    free(r->reported.slots);
    free(r->notes.items);
}

static size_t count_from(const report *r, verdict first)
{
    size_t count = 0;
    for (verdict v = first; v < VERDICT_COUNT; v++)
        count += r->verdicts[v];
    return count;
}

size_t report_total(const report *r)
{
    return count_from(r, VERDICT_AGREES);
}

size_t report_failures(const report *r)
{
    return count_from(r, VERDICT_DIFFERS);
}

size_t report_changes(const report *r)
{
    size_t count = 0;
    for (int kind = 0; kind < CHANGE_KINDS; kind++)
        count += r->changes[kind].count;
    return count;
}

int report_listed(const report *r)
{
    return min_int(r->worst_count, r->worst_wanted);
}

bool report_is_telling(const report *r, int rank)
{
    return rank < r->worst_count && badness(&r->worst[rank]) > 0;
}

bool report_passes(const report *r)
{
    return report_failures(r) == 0 && report_changes(r) == 0;
}
