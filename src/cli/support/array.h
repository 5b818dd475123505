/* Growable arrays of any type. One starts zeroed; give `items` back to free. */
#ifndef BURIN_CLI_ARRAY_H
#define BURIN_CLI_ARRAY_H

#include <stdbool.h>
#include <stdlib.h>

/* NOLINTBEGIN(bugprone-macro-parentheses,bugprone-sizeof-expression) */
#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

/* False if memory runs out. Evaluates `array` more than once. */
#define array_push(array, item)                                                                    \
    ((array)->items = array_with_room((array)->items, (array)->count, &(array)->capacity,          \
                                      sizeof *(array)->items),                                     \
     (array)->count < (array)->capacity && ((array)->items[(array)->count++] = (item), true))
/* NOLINTEND(bugprone-macro-parentheses,bugprone-sizeof-expression) */

static inline void *array_with_room(void *items, size_t count, size_t *capacity, size_t item_size)
{
    void *grown = count < *capacity ? NULL : realloc(items, (2 * count + 8) * item_size);
    if (!grown)
        return items;
    *capacity = 2 * count + 8;
    return grown;
}

#endif
