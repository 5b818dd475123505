/* Growable arrays of any type. One starts zeroed, and a failure to grow leaves it as it was. */
#ifndef BURIN_BASE_ARRAY_H
#define BURIN_BASE_ARRAY_H

#include "base/memory.h"

/* NOLINTBEGIN(bugprone-macro-parentheses,bugprone-sizeof-expression) */
#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

/* Makes room for `wanted` items in all; false if memory runs out. Evaluates its arguments more
 * than once, as all of these do. */
#define array_reserve(allocator, array, wanted)                                                    \
    ((wanted) <= (array)->capacity ||                                                              \
     ((array)->items = array_grown((allocator), (array)->items, &(array)->capacity, (wanted),      \
                                   sizeof *(array)->items),                                        \
      (wanted) <= (array)->capacity))

/* Appends an item; false if memory runs out. */
#define array_push(allocator, array, ...)                                                          \
    (array_reserve((allocator), (array), (array)->count + 1) &&                                    \
     ((array)->items[(array)->count] = (__VA_ARGS__), (array)->count++, true))

#define array_free(allocator, array)                                                               \
    memory_free((allocator), (array)->items, (array)->capacity * sizeof *(array)->items)
/* NOLINTEND(bugprone-macro-parentheses,bugprone-sizeof-expression) */

typedef ARRAY(uint8_t) byte_array;

static inline void *array_grown(const burin_allocator *allocator, void *items, size_t *capacity,
                                size_t wanted, size_t item_size)
{
    if (wanted > SIZE_MAX / 2 / item_size)
        return items;
    size_t roomy = *capacity + *capacity / 2 + 8;
    size_t count = wanted > roomy ? wanted : roomy;
    void *grown =
        allocator->resize(allocator->user, items, *capacity * item_size, count * item_size);
    if (!grown)
        return items;
    *capacity = count;
    return grown;
}

#endif
