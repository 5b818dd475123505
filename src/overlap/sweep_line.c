/* Finds the boundary with a line that sweeps down the outline (Bentley and Ottmann's scheme, on
 * chains of curves). It keeps the chains that it meets in order from left to right, and stops only
 * where one starts, ends, or crosses or joins its neighbour. Counting directions from the left
 * gives the winding number beside each chain, and the fill rule says whether it is boundary.
 *
 * Rounding can put two chains in the wrong order only where they are next to touching, and that
 * costs a sliver of the same width: no decision here can break the boundary open. */
#include "overlap/sweep_line.h"

#include "overlap/order.h"
#include "overlap/row.h"
#include "overlap/tracer.h"

typedef struct chain_state {
    double due;   /* when to look at it again */
    bool crosses; /* and whether it then swaps with its right neighbour */
    bool active, to_order, to_count;
    bool touched;   /* at the present height */
    bool coincides; /* with its right neighbour, so that nothing between them counts */
    bool filled;    /* on its right */
    int winding;    /* on its right */
} chain_state;

/* `starts` and the lists after it have room for every chain. */
typedef struct sweep {
    const burin_allocator *allocator;
    burin_fill_rule rule;
    chain_set set;
    row row;
    tracer tracer;
    chain_state *states;
    double y;
    size_t crossings, extra_halvings;

    keyed_array events; /* a heap by `due`; an entry is stale once that has changed */
    keyed_array starts, arrivals, to_order, touched;
} sweep;

/* Curves that run a hair apart count as crossings too, or they could take minutes. */
static bool within_limit(const sweep *s)
{
    return s->crossings + s->extra_halvings / 512 <= BURIN_MAX_CROSSINGS;
}

static chain *chain_at(const sweep *s, int index)
{
    return &s->set.chains.items[index];
}

static void touch(sweep *s, int index)
{
    chain_state *state = &s->states[index];
    if (!state->touched)
        s->touched.items[s->touched.count++].index = index;
    state->touched = true;
}

/* The chain has a new left neighbour, or none is known to be true. */
static void recount(sweep *s, int index)
{
    if (index == NO_ITEM)
        return;
    s->states[index].to_count = true;
    touch(s, index);
}

/* The chain has a new right neighbour, or has reached the end of what was known of the two. */
static void reorder(sweep *s, int index)
{
    if (index == NO_ITEM)
        return;
    chain_state *state = &s->states[index];
    if (!state->to_order)
        s->to_order.items[s->to_order.count++].index = index;
    state->to_order = true;
    state->crosses = false;
}

static void swap_with_next(sweep *s, int index)
{
    int next = row_next(&s->row, index);
    reorder(s, row_previous(&s->row, index));
    row_swap(&s->row, index, next);
    reorder(s, index);
    reorder(s, next);
    recount(s, next);
    recount(s, index);
    recount(s, row_next(&s->row, index));
    s->crossings++;
}

static void take_events(sweep *s)
{
    while (s->events.count > 0 && s->events.items[0].key == s->y) {
        int index = heap_take(&s->events).index;
        chain_state *state = &s->states[index];
        if (!state->active || state->due != s->y)
            continue;
        if (chain_bottom(&s->set, chain_at(s, index)) == s->y) {
            reorder(s, row_previous(&s->row, index));
            recount(s, row_next(&s->row, index));
            row_remove(&s->row, index);
            state->active = false;
            tracer_note(&s->tracer, index, 0, s->y);
        } else if (state->crosses) {
            swap_with_next(s, index);
        } else {
            reorder(s, index);
        }
    }
}

/* Where a new chain goes in the row. Near-ties may go either way; ordering puts them right. */
static bool starts_right_of(void *user, int index, int other)
{
    sweep *s = user;
    const segment *own = &s->set.pieces.items[chain_at(s, index)->first];
    const segment *piece = chain_piece_at(&s->set, chain_at(s, other), s->y);
    burin_point start = segment_start(own);
    if (start.x > piece_right(piece) || start.x < piece_left(piece))
        return start.x > piece_right(piece);
    double x = burin_piece_spot(piece, s->y).point.x;
    if (x != start.x)
        return start.x > x;
    return point_cross(point_sub(segment_end(own), start), point_sub(segment_end(piece), start)) >
           0;
}

/* Equal for equal chains, and seldom for others. */
static double fingerprint(const sweep *s, const chain *c)
{
    const burin_point *top = s->set.pieces.items[c->first].points;
    const burin_point *bottom = s->set.pieces.items[c->last].points;
    return top[0].x + 0.013 * (top[1].x + c->left) + 0.007 * (bottom[3].x + c->right) +
           0.003 * (top[1].y + bottom[3].y);
}

/* Exact copies go in as one chain, or they would all cross whatever one of them crosses. */
static void take_starts(sweep *s)
{
    s->arrivals.count = 0;
    for (; s->starts.count > 0 && s->starts.items->key == s->y;
         s->starts.items++, s->starts.count--) {
        int index = s->starts.items->index;
        s->arrivals.items[s->arrivals.count++] = (keyed){fingerprint(s, chain_at(s, index)), index};
    }
    keyed_sort(&s->arrivals);
    for (size_t i = 0; i < s->arrivals.count; i++) {
        const keyed *arrival = &s->arrivals.items[i];
        int index = arrival->index;
        chain *own = chain_at(s, index);
        if (i + 1 < s->arrivals.count && arrival[1].key == arrival->key &&
            burin_chains_equal(&s->set, own, chain_at(s, arrival[1].index))) {
            chain_at(s, arrival[1].index)->direction += own->direction;
        } else if (own->direction != 0) {
            row_insert(&s->row, index, starts_right_of, s);
            s->states[index] = (chain_state){.due = NAN, .active = true};
            reorder(s, row_previous(&s->row, index));
            reorder(s, index);
            recount(s, index);
            recount(s, row_next(&s->row, index));
        }
    }
}

/* Swaps neighbours until all are in order just below y, and books each one's next event. */
static bool settle_order(sweep *s)
{
    while (s->to_order.count > 0 && within_limit(s)) {
        int index = s->to_order.items[--s->to_order.count].index;
        chain_state *state = &s->states[index];
        state->to_order = false;
        if (!state->active)
            continue;
        int next = row_next(&s->row, index);
        order found = {ON_THE_LEFT, chain_bottom(&s->set, chain_at(s, index)), false, 0};
        if (next != NO_ITEM)
            found = burin_chains_order(&s->set, chain_at(s, index), chain_at(s, next), s->y);
        s->extra_halvings += found.extra_halvings;
        if (found.side == ON_THE_RIGHT) {
            swap_with_next(s, index);
            continue;
        }
        if (state->coincides != (found.side == COINCIDENT)) {
            state->coincides = !state->coincides;
            recount(s, index);
        }
        /* If it is the neighbour's end that limits the order, that event will bring us back. */
        if (next != NO_ITEM && found.until == chain_bottom(&s->set, chain_at(s, next)))
            found.until = chain_bottom(&s->set, chain_at(s, index));
        state->crosses = found.crosses;
        if (state->due != found.until) {
            state->due = found.until;
            if (!array_reserve(s->allocator, &s->events, s->events.count + 1))
                return false;
            heap_add(&s->events, (keyed){found.until, index});
        }
    }
    return true;
}

static chain_state state_left_of(const sweep *s, int index)
{
    int previous = row_previous(&s->row, index);
    return previous == NO_ITEM ? (chain_state){0} : s->states[previous];
}

/* Counts rightward from the leftmost of a run of doubtful chains, until nothing changes. */
static void count_from(sweep *s, int index)
{
    while (state_left_of(s, index).to_count)
        index = row_previous(&s->row, index);
    chain_state left = state_left_of(s, index);
    for (bool changed = false; index != NO_ITEM; index = row_next(&s->row, index)) {
        chain_state *state = &s->states[index];
        if (!changed && !state->to_count)
            break;
        s->crossings += !state->touched; /* by a level edge */
        touch(s, index);
        left.winding += chain_at(s, index)->direction;
        if (!state->coincides)
            left.filled = s->rule == BURIN_FILL_NONZERO ? left.winding != 0 : left.winding % 2 != 0;
        changed = state->winding != left.winding || state->filled != left.filled;
        state->winding = left.winding;
        state->filled = left.filled;
        state->to_count = false;
    }
}

/* Any order gives the same counts. Going from left to right keeps a change from running down the
 * whole row before the change that cancels it is made. */
static void settle_windings(sweep *s)
{
    size_t doubtful = s->touched.count;
    for (size_t i = 0; i < doubtful; i++) {
        keyed *item = &s->touched.items[i];
        item->key = piece_chord_x(chain_piece_at(&s->set, chain_at(s, item->index), s->y), s->y);
    }
    keyed_sort(&s->touched);
    for (size_t i = 0; i < doubtful; i++) {
        int index = s->touched.items[i].index;
        if (s->states[index].active && s->states[index].to_count)
            count_from(s, index);
    }
    for (size_t i = 0; i < s->touched.count; i++) {
        int index = s->touched.items[i].index;
        chain_state *state = &s->states[index];
        state->touched = false;
        if (state->active)
            tracer_note(&s->tracer, index, state->filled - state_left_of(s, index).filled, s->y);
    }
    s->touched.count = 0;
}

static bool prepare(sweep *s, sweep_memory *memory)
{
    size_t count = s->set.chains.count;
    keyed_array *lists[] = {&s->starts, &s->arrivals, &s->to_order, &s->touched,
                            &s->tracer.changes};
    size_t list_count = sizeof lists / sizeof *lists;
    size_t size = count * (sizeof(chain_state) + sizeof(trace) + list_count * sizeof(keyed));
    if (!array_reserve(s->allocator, &memory->states, size) ||
        !burin_row_init(&s->row, s->allocator, &memory->row, (int)count) ||
        !array_reserve(s->allocator, &s->events, count))
        return false;
    s->states = memset(memory->states.items, 0, size);
    s->tracer.traces = (trace *)(s->states + count);
    for (size_t i = 0; i < list_count; i++)
        *lists[i] = (keyed_array){(keyed *)(s->tracer.traces + count) + i * count, 0, count};

    for (int i = 0; i < (int)count; i++)
        s->starts.items[i] = (keyed){piece_top(&s->set.pieces.items[chain_at(s, i)->first]), i};
    s->starts.count = count;
    keyed_sort(&s->starts);
    return true;
}

static burin_status run(sweep *s, sweep_memory *memory)
{
    if (s->set.chains.count > 0 && !prepare(s, memory))
        return BURIN_ERROR_NO_MEMORY;
    while (s->starts.count > 0 || s->events.count > 0) {
        s->y = min_double(s->starts.count > 0 ? s->starts.items->key : INFINITY,
                          s->events.count > 0 ? s->events.items->key : INFINITY);
        take_events(s);
        take_starts(s);
        if (!settle_order(s))
            return BURIN_ERROR_NO_MEMORY;
        settle_windings(s);
        if (!within_limit(s))
            return BURIN_ERROR_LIMIT_CROSSINGS;
        if (!burin_tracer_flush(&s->tracer))
            return BURIN_ERROR_NO_MEMORY;
    }
    return BURIN_OK;
}

burin_status burin_overlap_sweep(const burin_allocator *allocator, sweep_memory *memory,
                                 const segment_array *segments, burin_rect bounds,
                                 burin_fill_rule rule, segment_array *boundary)
{
    sweep s = {.allocator = allocator, .rule = rule, .set = memory->set, .events = memory->events};
    s.tracer = (tracer){.allocator = allocator, .set = &s.set, .boundary = boundary};
    boundary->count = s.set.pieces.count = s.set.chains.count = s.events.count = 0;
    burin_status status = burin_chains_build(&s.set, allocator, segments, bounds)
                              ? run(&s, memory)
                              : BURIN_ERROR_NO_MEMORY;
    memory->set = s.set;
    memory->events = s.events;
    return status;
}

void burin_sweep_memory_free(sweep_memory *memory, const burin_allocator *allocator)
{
    array_free(allocator, &memory->set.pieces);
    array_free(allocator, &memory->set.chains);
    array_free(allocator, &memory->events);
    array_free(allocator, &memory->states);
    array_free(allocator, &memory->row);
    *memory = (sweep_memory){0};
}
