#include "cli/compare/report.h"

#include "cli/support/geometry.h"

#include <stdlib.h>
#include <string.h>

/* Burin is within 2 levels of the truth, and so within 4 of a baseline. Where two edges coincide,
 * FreeType enlarged 64 times counts up to half of one of its pixels twice, which is 2 levels, and a
 * corner of small strokes may hold two such pairs. */
enum {
    BASELINE_BOUND = 4,
    FREETYPE_BOUND = 6
};

int report_default_bound(const report *r, double size)
{
    const burin_font_info *info = burin_font_describe(r->font);
    int bound = r->baseline ? BASELINE_BOUND : FREETYPE_BOUND;
    /* stb holds points in whole font units, so its edges may be one unit from FreeType's. */
    if (info->loader == BURIN_LOADER_STB && !r->baseline)
        bound += (int)ceil(fmin(255 * size / info->units_per_em, 255 - bound));
    return bound;
}

int report_bound(const report *r, double size)
{
    return r->max_error >= 0 ? r->max_error : report_default_bound(r, size);
}

void finding_release(finding *found)
{
    free(found->ours.pixels);
    free(found->other.pixels);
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

/* A missing glyph has the number that it had in the baseline. */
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
    int place = r->worst_count++;
    for (; place > 0 && badness(&r->worst[place - 1]) < badness(found); place--)
        r->worst[place] = r->worst[place - 1];
    r->worst[place] = *found;

    for (int i = 0; i < r->worst_count; i++) {
        if (i != place && same_glyph(&r->worst[i], found)) {
            drop(r, max_int(i, place));
            return;
        }
    }
    if (r->worst_count > r->worst_wanted)
        drop(r, r->worst_count - 1);
}

void report_release(report *r)
{
    while (r->worst_count > 0)
        drop(r, r->worst_count - 1);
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
