#include "flatten/lines.h"

#include "base/memory.h"

bool burin_lines_grow(line_list *lines, size_t wanted)
{
    if (wanted > INT32_MAX / 2 / sizeof(line))
        return false;
    /* An odd number of cache lines an array, so that the four fall in different cache sets. */
    size_t capacity = (wanted + wanted / 2 + 128) / 32 * 32 + 16;
    int32_t *block = memory_new(lines->allocator, capacity * sizeof(line));
    if (!block)
        return false;
    line_list grown = {block, block + capacity, block + 2 * capacity, block + 3 * capacity,
                       0,     capacity,         lines->allocator};
    for (size_t i = 0; i < lines->count; i++)
        lines_add(&grown, lines_get(lines, i));
    burin_lines_free(lines);
    *lines = grown;
    return true;
}

void burin_lines_free(line_list *lines)
{
    memory_free(lines->allocator, lines->x0, lines->capacity * sizeof(line));
}
