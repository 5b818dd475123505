/* Lines in fixed point, in no order: what the flatteners make and the accumulator takes. */
#ifndef BURIN_FLATTEN_LINES_H
#define BURIN_FLATTEN_LINES_H

#include <burin/base.h>

#define SUBPIXEL_BITS 12
#define SUBPIXELS (1 << SUBPIXEL_BITS)

typedef struct line {
    int32_t x0, y0, x1, y1;
} line;

/* An array a coordinate, all in one block. */
typedef struct line_list {
    int32_t *x0, *y0, *x1, *y1;
    size_t count, capacity;
    const burin_allocator *allocator;
} line_list;

bool burin_lines_grow(line_list *lines, size_t wanted);
void burin_lines_free(line_list *lines);

/* Makes room for `more` lines; false if memory runs out. */
static inline bool lines_make_room(line_list *lines, size_t more)
{
    return lines->count + more <= lines->capacity || burin_lines_grow(lines, lines->count + more);
}

static inline line lines_get(const line_list *lines, size_t i)
{
    return (line){lines->x0[i], lines->y0[i], lines->x1[i], lines->y1[i]};
}

/* There must be room. */
static inline void lines_add(line_list *lines, line l)
{
    size_t i = lines->count++;
    lines->x0[i] = l.x0;
    lines->y0[i] = l.y0;
    lines->x1[i] = l.x1;
    lines->y1[i] = l.y1;
}

#endif
