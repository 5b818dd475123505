/* The quick way to a glyph's boundary.
 *
 * Few of a glyph's segments meet, and most often none. The contours are cut where they do. Between
 * two cuts nothing crosses a contour, so the winding numbers on its two sides stay the same, and
 * one probe tells whether that whole stretch is boundary, and which way round. A contour that
 * nothing meets is a single stretch.
 *
 * Each step gives up rather than guess, and the stretches that are kept must join up exactly. */
#include "overlap/contacts.h"
#include "overlap/piece.h"
#include "overlap/probe.h"

#define MOST_STRETCHES 128

static survey_kernel *const survey_kernels[] = KERNEL_TABLE(burin_take_survey);
static sift_kernel *const sift_kernels[] = KERNEL_TABLE(burin_sift_pairs);

/* Part of a contour that has fill on one side only. */
typedef struct boundary_stretch {
    cut from, to;
    int side; /* as burin_probe_fill gives it */
} boundary_stretch;

typedef struct local_job {
    survey survey;
    burin_isa isa;
    burin_fill_rule rule;
    cut_list cuts;
    boundary_stretch kept[MOST_STRETCHES];
    int kept_count;
    bool is_whole; /* every stretch so far is kept, with its fill on the same side */
} local_job;

/* A total order, so that it does not matter in which order a kernel found the pairs. */
static bool cut_precedes(const cut *a, const cut *b)
{
    if (a->segment != b->segment)
        return a->segment < b->segment;
    return a->t != b->t ? a->t < b->t : a->x != b->x ? a->x < b->x : a->y < b->y;
}

static void sort_cuts(cut_list *cuts)
{
    for (int i = 1; i < cuts->count; i++) {
        cut moving = cuts->items[i];
        int hole = i;
        for (; hole > 0 && cut_precedes(&moving, &cuts->items[hole - 1]); hole--)
            cuts->items[hole] = cuts->items[hole - 1];
        cuts->items[hole] = moving;
    }
}

static bool find_cuts(local_job *job, bool may_meet)
{
    pair_list pairs;
    if (!survey_kernels[job->isa](&job->survey, &pairs) ||
        !sift_kernels[job->isa](&job->survey, &pairs) || (pairs.count > 0 && !may_meet))
        return false;
    job->cuts.count = 0;
    for (int i = 0; i < pairs.count; i++)
        if (!burin_find_contacts(job->survey.segments, pair_first(pairs.pairs[i]),
                                 pair_second(pairs.pairs[i]), &job->cuts))
            return false;
    sort_cuts(&job->cuts);
    return true;
}

static cut cut_at_end(const float_segment *segments, int index, int end)
{
    return (cut){end, index, segments[index].x[end ? 3 : 0], segments[index].y[end ? 3 : 0]};
}

static bool cuts_coincide(const cut *a, const cut *b)
{
    return (a->x == b->x) & (a->y == b->y);
}

/* The part of one segment that a stretch holds. False if it has no length. */
static bool part_of_stretch(const float_segment *segments, const boundary_stretch *stretch,
                            int index, float_segment *part)
{
    cut start = cut_at_end(segments, index, 0), end = cut_at_end(segments, index, 1);
    const cut *from = index == stretch->from.segment ? &stretch->from : &start;
    const cut *to = index == stretch->to.segment ? &stretch->to : &end;
    *part = segments[index];
    if (part->degree == 1) {
        *part = (float_segment){{from->x, to->x, to->x, to->x}, {from->y, to->y, to->y, to->y}, 1};
    } else if (!cuts_coincide(from, &start) || !cuts_coincide(to, &end)) {
        segment curve = segment_widened(part);
        curve = burin_piece_between(&curve, (piece_spot){from->t, {from->x, from->y}},
                                    (piece_spot){to->t, {to->x, to->y}});
        *part = segment_narrowed(&curve, (burin_point){0, 0}, (burin_point){1, 1});
    }
    return !cuts_coincide(from, to);
}

/* Probes its parts in turn until one is sure, from the second, which is the likelier to be whole.
 */
static bool judge_stretch(local_job *job, const cut *start, const cut *end)
{
    if (job->kept_count == MOST_STRETCHES)
        return false;
    boundary_stretch *stretch = &job->kept[job->kept_count];
    *stretch = (boundary_stretch){*start, *end, PROBE_UNSURE};
    bool has_length = false;
    for (int next = start->segment + 1; next <= end->segment + 1 && stretch->side == PROBE_UNSURE;
         next++) {
        int index = next <= end->segment ? next : start->segment;
        float_segment part;
        if (!part_of_stretch(job->survey.segments, stretch, index, &part))
            continue;
        has_length = true;
        stretch->side = burin_probe_fill(job->isa, &job->survey, job->rule, index, &part);
    }
    if (stretch->side == PROBE_UNSURE)
        return !has_length;
    job->kept_count += stretch->side != 0;
    job->is_whole &= stretch->side != 0 && stretch->side == job->kept[0].side;
    return true;
}

static bool judge_contours(local_job *job, const contour_array *contours)
{
    const cut *next = job->cuts.items, *no_more = next + job->cuts.count;
    job->kept_count = 0;
    job->is_whole = true;
    for (const contour *c = contours->items; c < contours->items + contours->count; c++) {
        if (c->count == 0)
            continue;
        cut start = cut_at_end(job->survey.segments, (int)c->first, 0);
        cut end = cut_at_end(job->survey.segments, (int)(c->first + c->count) - 1, 1);
        const cut *from = &start;
        for (; next < no_more && next->segment <= end.segment; from = next++)
            if (!judge_stretch(job, from, next))
                return false;
        if (!judge_stretch(job, from, &end))
            return false;
    }
    return true;
}

/* The usual case, in short: nothing meets, and each contour has the fill on the same side. */
static bool uncut_contours_agree(const local_job *job, const contour_array *contours)
{
    int sum = 0;
    for (size_t k = 0; k < contours->count && contours->count > 1; k++) {
        const contour *c = &contours->items[k];
        int side = c->count == 0 ? PROBE_UNSURE
                                 : burin_probe_fill(job->isa, &job->survey, job->rule,
                                                    (int)c->first, &job->survey.segments[c->first]);
        sum += side;
        if (side == PROBE_UNSURE || abs(sum) <= (int)k)
            return false;
    }
    return true;
}

/* As many stretches must leave each point as arrive there, or the fill would leak. */
static bool stretches_join_up(const local_job *job)
{
    const boundary_stretch *first = job->kept, *end = first + job->kept_count;
    for (const boundary_stretch *s = first; s < end; s++) {
        const cut *start = s->side > 0 ? &s->from : &s->to;
        int surplus = 0;
        for (const boundary_stretch *other = first; other < end; other++)
            surplus += other->side *
                       (cuts_coincide(&other->from, start) - cuts_coincide(&other->to, start));
        if (surplus != 0)
            return false;
    }
    return true;
}

static float_segment float_segment_reversed(float_segment s)
{
    return (float_segment){
        {s.x[3], s.x[2], s.x[1], s.x[0]}, {s.y[3], s.y[2], s.y[1], s.y[0]}, s.degree};
}

/* Returns the place after the last segment that it writes. */
static float_segment *write_stretch(const float_segment *segments, const boundary_stretch *stretch,
                                    bool reverse, float_segment *out)
{
    float_segment *start = out;
    for (int i = stretch->from.segment; i <= stretch->to.segment; i++) {
        if (i > stretch->from.segment && i < stretch->to.segment)
            *out++ = segments[i];
        else
            out += part_of_stretch(segments, stretch, i, out);
    }
    for (; reverse && start < out; start++)
        *start = float_segment_reversed(*start);
    return out;
}

local_verdict burin_overlap_resolve_locally(burin_isa isa, const burin_allocator *allocator,
                                            const float_outline *outline,
                                            float_segment_array *boundary)
{
    size_t count = outline->segments->count;
    const int *by_degree = outline->census->counts;
    if (count == 0 || count > MOST_LOCAL_SEGMENTS || (by_degree[2] > 0 && by_degree[3] > 0))
        return LOCAL_UNSURE;
    local_job job;
    job.isa = isa;
    job.rule = outline->rule;
    job.survey.segments = outline->segments->items;
    job.survey.count = (int)count;
    job.survey.has_quadratics = by_degree[2] > 0;
    job.survey.magnitude = outline->census->magnitude;
    job.survey.margin = job.survey.magnitude * SURVEY_MARGIN;
    if (!find_cuts(&job, boundary != NULL))
        return LOCAL_UNSURE;
    if (job.cuts.count == 0 && uncut_contours_agree(&job, outline->contours))
        return LOCAL_OWN_BOUNDARY;
    if (!judge_contours(&job, outline->contours))
        return LOCAL_UNSURE;
    if (job.is_whole)
        return LOCAL_OWN_BOUNDARY;
    if (!boundary || !stretches_join_up(&job))
        return LOCAL_UNSURE;
    if (!array_reserve(allocator, boundary, count + (size_t)job.cuts.count + 1))
        return LOCAL_NO_MEMORY;

    float_segment *out = boundary->items;
    for (int i = 0; i < job.kept_count; i++)
        out = write_stretch(job.survey.segments, &job.kept[i], job.kept[i].side != job.kept[0].side,
                            out);
    boundary->count = (size_t)(out - boundary->items);
    return LOCAL_RESOLVED;
}
