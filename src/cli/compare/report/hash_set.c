#include "cli/compare/report/hash_set.h"

#include <stdlib.h>

/* The slot that holds it, or the empty one where it belongs. */
static uint64_t *find_slot(const hash_set *set, uint64_t hash)
{
    size_t at = (size_t)hash & (set->capacity - 1);
    while (set->slots[at] != 0 && set->slots[at] != hash)
        at = (at + 1) & (set->capacity - 1);
    return &set->slots[at];
}

static bool grow(hash_set *set)
{
    hash_set grown = {.count = set->count, .capacity = set->capacity ? 2 * set->capacity : 64};
    grown.slots = calloc(grown.capacity, sizeof *grown.slots);
    if (!grown.slots)
        return false;
    for (size_t i = 0; i < set->capacity; i++) {
        if (set->slots[i] != 0)
            *find_slot(&grown, set->slots[i]) = set->slots[i];
    }
    free(set->slots);
    *set = grown;
    return true;
}

bool hash_set_add(hash_set *set, uint64_t hash)
{
    if (set->is_out_of_memory || (2 * set->count >= set->capacity && !grow(set))) {
        set->is_out_of_memory = true;
        return false;
    }
    hash += hash == 0; /* 0 marks an empty slot */
    uint64_t *slot = find_slot(set, hash);
    bool is_new = *slot == 0;
    *slot = hash;
    set->count += is_new;
    return is_new;
}
