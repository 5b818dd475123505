#include "overlap/row.h"

/* One node in four reaches each next level, chosen by a hash so that no pattern in an outline
 * lines up with it. */
static int levels_of(int node, int most)
{
    uint32_t hash = (uint32_t)node * 0x9E3779B9U;
    hash = (hash ^ hash >> 15) * 0x85EBCA6BU;
    int levels = 1;
    for (; levels < most && hash >> 30 == 0; hash <<= 2)
        levels++;
    return levels;
}

bool burin_row_init(row *r, const burin_allocator *allocator, byte_array *room, int item_count)
{
    /* A glyph's few chains are found soonest by walking. */
    int most = 1;
    for (int reach = 64; reach < item_count && most < ROW_LEVELS; reach *= 4)
        most++;
    int link_count = most;
    for (int node = 1; node <= item_count; node++)
        link_count += levels_of(node, most);

    size_t node_count = (size_t)item_count + 1;
    size_t size =
        node_count * (sizeof(row_node) + sizeof(int)) + (size_t)link_count * sizeof(row_link);
    if (!array_reserve(allocator, room, size))
        return false;
    r->nodes = memset(room->items, 0, size);
    r->links = (row_link *)(r->nodes + node_count);
    r->node_of = (int *)(r->links + link_count);
    r->nodes[0] = (row_node){NO_ITEM, 0, most};
    for (int item = 0; item < item_count; item++) {
        const row_node *before = &r->nodes[item];
        r->nodes[item + 1] =
            (row_node){item, before->first_link + before->levels, levels_of(item + 1, most)};
        r->node_of[item] = item + 1;
    }
    return true;
}
