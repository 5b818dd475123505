/* Indices ordered by a number: a heap and a sort, neither of which allocates. */
#ifndef BURIN_BASE_KEYED_H
#define BURIN_BASE_KEYED_H

#include "base/array.h"

typedef struct keyed {
    double key;
    int index;
} keyed;

typedef ARRAY(keyed) keyed_array;

/* Adds to a heap that has room. The least key is at the front. */
static inline void heap_add(keyed_array *heap, keyed item)
{
    size_t hole = heap->count++;
    for (; hole > 0 && item.key < heap->items[(hole - 1) / 2].key; hole = (hole - 1) / 2)
        heap->items[hole] = heap->items[(hole - 1) / 2];
    heap->items[hole] = item;
}

static inline keyed heap_take(keyed_array *heap)
{
    keyed *items = heap->items;
    keyed least = items[0];
    keyed last = items[--heap->count];
    size_t hole = 0;
    for (size_t child = 1; child < heap->count; hole = child, child = 2 * child + 1) {
        child += items[child + 1].key < items[child].key;
        if (!(items[child].key < last.key))
            break;
        items[hole] = items[child];
    }
    items[hole] = last;
    return least;
}

/* By rising key. */
static inline void keyed_sort(keyed_array *array)
{
    keyed *items = array->items;
    size_t count = array->count;
    if (count <= 48) {
        for (size_t i = 1; i < count; i++) {
            keyed item = items[i];
            size_t hole = i;
            for (; hole > 0 && item.key < items[hole - 1].key; hole--)
                items[hole] = items[hole - 1];
            items[hole] = item;
        }
        return;
    }
    /* Heapsort fills the array from the back, so it wants the greatest key first. */
    keyed_array heap = {items, 0, count};
    for (size_t i = 0; i < count; i++)
        heap_add(&heap, (keyed){-items[i].key, items[i].index});
    for (size_t i = count; i-- > 0;) {
        keyed greatest = heap_take(&heap);
        items[i] = (keyed){-greatest.key, greatest.index};
    }
}

#endif
