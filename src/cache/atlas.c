#include "cache/atlas.h"

#include "cache/request.h"

#include <limits.h>

enum {
    FIRST_PAGE_HEIGHT = 64,
    SAMPLE_SIZE = 256 /* a search that has found room stops after this many slots or shelves */
};

/* An opening along `shelf`, or, where that is NULL, for a new shelf down `page`. */
typedef struct place {
    opening at;
    atlas_shelf *shelf;
    int page;
} place;

/* Evicting */

static size_t slot_bytes(const glyph_atlas *atlas, const atlas_slot *slot)
{
    burin_format format = atlas->pages.items[slot->shelf->page].bitmap.format;
    return (size_t)burin_format_stride(format, slot->columns.length) *
           (size_t)(slot->box.height + atlas->gutter);
}

static void erase_slot(glyph_atlas *atlas, const atlas_slot *slot)
{
    burin_page_erase(&atlas->pages.items[slot->shelf->page], slot->box);
    atlas->statistics.glyph_bytes -= slot_bytes(atlas, slot);
}

static void evict_slots(glyph_atlas *atlas, const opening *at, int length)
{
    for (stretch *slot; (slot = opening_clear_one(at, length));) {
        erase_slot(atlas, (atlas_slot *)slot);
        atlas->released(atlas->owner, (atlas_slot *)slot);
    }
}

/* `shelf` is in no page's list any more. */
static void evict_shelf(glyph_atlas *atlas, atlas_shelf *shelf)
{
    evict_slots(atlas, &(opening){.link = &shelf->slots.first}, shelf->slots.length);
    if (shelf->group >= 0)
        group_remove(&atlas->groups.items[shelf->group], shelf);
    memory_free(&atlas->allocator, shelf, sizeof *shelf);
}

static void evict_shelves(glyph_atlas *atlas, const opening *at, int length)
{
    for (stretch *shelf; (shelf = opening_clear_one(at, length));)
        evict_shelf(atlas, (atlas_shelf *)shelf);
}

/* Searching */

/* Replaces `best` if the strip has an opening that was used less recently. Adds to `work`. */
static bool search_strip(strip *s, int length, opening *best, int *work)
{
    ++*work;
    if (s->gap < length && s->oldest >= best->used)
        return false;
    *work += s->count;
    if (strip_find(s, length, best))
        return true;
    strip_survey(s);
    return false;
}

static bool has_searched_enough(const place *best, int work)
{
    return best->at.link && (best->at.used == 0 || work >= SAMPLE_SIZE);
}

static void search_group(shelf_group *group, int width, place *best)
{
    const atlas_shelf *first = group->hand;
    int work = 0;
    do {
        atlas_shelf *shelf = group->hand;
        if (search_strip(&shelf->slots, width, &best->at, &work))
            *best = (place){best->at, shelf, shelf->page};
        group->hand = shelf->next;
    } while (group->hand != first && !has_searched_enough(best, work));
}

/* A place that was last used before `frame`, and as long before as a sample shows, in a shelf no
 * higher than `tallest` or in a new one. */
static bool search(glyph_atlas *atlas, const room_request *need, int tallest, uint64_t frame,
                   place *best)
{
    *best = (place){.at.used = frame};
    for (size_t i = 0; i < atlas->groups.count; i++) {
        shelf_group *group = &atlas->groups.items[i];
        if (group->hand && group_suits(group, need, tallest))
            search_group(group, need->width, best);
    }
    int work = 0;
    for (size_t i = 0; i < atlas->pages.count && !has_searched_enough(best, work); i++) {
        atlas->page_hand = (atlas->page_hand + 1) % atlas->pages.count;
        atlas_page *page = &atlas->pages.items[atlas->page_hand];
        if (page_suits(page, need) &&
            search_strip(&page->shelves, need->shelf_height, &best->at, &work))
            *best = (place){best->at, NULL, (int)atlas->page_hand};
    }
    return best->at.link != NULL;
}

/* Growing and shrinking */

static burin_status set_page_height(glyph_atlas *atlas, atlas_page *page, int height)
{
    size_t before = page_bytes(page);
    if (!burin_page_resize(page, &atlas->allocator, height))
        return BURIN_ERROR_NO_MEMORY;
    atlas->statistics.page_bytes += page_bytes(page) - before;
    page->shelves.length = height - atlas->gutter;
    strip_survey(&page->shelves);
    return BURIN_OK;
}

/* The height to which `page` should grow to take a new shelf; 0 if it cannot. */
static int grown_height(const glyph_atlas *atlas, const atlas_page *page, const room_request *need)
{
    int height = page->bitmap.height;
    int least = stretch_end(page->shelves.last) + need->shelf_height + atlas->gutter;
    int wanted = least;
    if (!need->single)
        wanted = min_int(max_int(least, max_int(2 * height, FIRST_PAGE_HEIGHT)), atlas->page_side);
    size_t spare_rows =
        (atlas->budget - atlas->statistics.page_bytes) / (size_t)page->bitmap.stride;
    if ((size_t)(wanted - height) > spare_rows)
        wanted = height + (int)spare_rows;
    return wanted >= least ? wanted : 0;
}

static burin_status add_page(glyph_atlas *atlas, const room_request *need, place *found)
{
    atlas_page page = {
        .bitmap = {NULL, need->page_width, 0, burin_format_stride(need->format, need->page_width),
                   need->format},
        .single = need->single,
    };
    int height = page.bitmap.stride > 0 ? grown_height(atlas, &page, need) : 0;
    if (height == 0)
        return BURIN_ERROR_CACHE_FULL;
    size_t index = 0;
    while (index < atlas->pages.count && atlas->pages.items[index].bitmap.pixels)
        index++;
    if (!array_reserve(&atlas->allocator, &atlas->pages, index + 1) ||
        set_page_height(atlas, &page, height) != BURIN_OK)
        return BURIN_ERROR_NO_MEMORY;
    atlas->pages.items[index] = page;
    atlas->pages.count += index == atlas->pages.count;
    *found = (place){{.link = &atlas->pages.items[index].shelves.first}, NULL, (int)index};
    return BURIN_OK;
}

/* Spends what is left of the budget on room for a new shelf. */
static burin_status grow(glyph_atlas *atlas, const room_request *need, place *found)
{
    for (size_t i = 0; i < atlas->pages.count; i++) {
        atlas_page *page = &atlas->pages.items[i];
        int height = page_suits(page, need) ? grown_height(atlas, page, need) : 0;
        if (height == 0)
            continue;
        *found = (place){strip_after(&page->shelves, page->shelves.last), NULL, (int)i};
        return set_page_height(atlas, page, height);
    }
    return add_page(atlas, need, found);
}

/* When the bottom of the page was last used: its last shelf, or the free rows below that. */
static uint64_t bottom_used(const atlas_page *page)
{
    const stretch *last = page->shelves.last;
    return last && stretch_end(last) == page->shelves.length ? last->used : 0;
}

/* Gives budget back by cutting off the least recently used bottom of a page, if that was last used
 * before `frame`. Pages that suit `spared`, unless it is NULL, are left alone. */
static burin_status shrink(glyph_atlas *atlas, const room_request *spared, uint64_t frame)
{
    atlas_page *oldest = NULL;
    for (size_t i = 0; i < atlas->pages.count; i++) {
        atlas_page *page = &atlas->pages.items[i];
        if (!page->bitmap.pixels || (spared && page_suits(page, spared)))
            continue;
        uint64_t used = bottom_used(page);
        if (used < frame) {
            frame = used;
            oldest = page;
        }
    }
    if (!oldest)
        return BURIN_ERROR_CACHE_FULL;
    if (frame > 0) {
        stretch *last = oldest->shelves.last;
        strip_remove(&oldest->shelves, last);
        evict_shelf(atlas, (atlas_shelf *)last);
    }
    int end = stretch_end(oldest->shelves.last);
    return set_page_height(atlas, oldest, end > 0 ? end + atlas->gutter : 0);
}

/* A gap in the lowest open shelf that has one, up to `tallest`. */
static bool find_gap(glyph_atlas *atlas, const room_request *need, int tallest, place *found)
{
    atlas_shelf *best = NULL;
    for (size_t i = 0; i < atlas->groups.count && tallest >= need->shelf_height; i++) {
        const shelf_group *group = &atlas->groups.items[i];
        atlas_shelf *shelf =
            group_suits(group, need, tallest) ? group_find_gap(group, need->width) : NULL;
        if (shelf) {
            best = shelf;
            tallest = group->height - 1;
        }
    }
    if (best)
        *found = (place){strip_after(&best->slots, best->slots.before_gap), best, best->page};
    return best != NULL;
}

/* Free rows for a new shelf. */
static bool find_rows(glyph_atlas *atlas, const room_request *need, place *found)
{
    for (size_t i = 0; i < atlas->pages.count; i++) {
        atlas_page *page = &atlas->pages.items[i];
        if (page->shelves.gap >= need->shelf_height && page_suits(page, need)) {
            *found = (place){strip_after(&page->shelves, page->shelves.before_gap), NULL, (int)i};
            return true;
        }
    }
    return false;
}

/* How many rows a glyph may waste in a taller shelf before it gets a new one. Shelves that are
 * still open when the budget runs out are waste too, so this rises steeply as the budget is spent.
 */
static int allowed_slack(const glyph_atlas *atlas, const room_request *need)
{
    double spent = (double)atlas->statistics.glyph_bytes / (double)atlas->budget;
    return (int)(need->shelf_height * (spent * spent) * (spent * spent));
}

/* Tries the ways to make room from the cheapest to the dearest. Each round but the last makes the
 * pages smaller, so the rounds end. */
static burin_status find_place(glyph_atlas *atlas, const room_request *need, place *found)
{
    int snug = need->shelf_height;
    for (;;) {
        if (find_gap(atlas, need, snug + allowed_slack(atlas, need), found) ||
            find_rows(atlas, need, found))
            return BURIN_OK;
        burin_status status = grow(atlas, need, found);
        if (status != BURIN_ERROR_CACHE_FULL)
            return status;
        if (find_gap(atlas, need, snug + snug / 2, found))
            return BURIN_OK;

        bool can_evict = search(atlas, need, snug, atlas->frame, found);
        status = shrink(atlas, need, found->at.used);
        if (status == BURIN_ERROR_CACHE_FULL) {
            if (can_evict || search(atlas, need, INT_MAX, atlas->frame, found))
                return BURIN_OK;
            status = shrink(atlas, NULL, atlas->frame);
        }
        if (status != BURIN_OK)
            return status;
    }
}

/* Placing */

/* The index of the group for a new shelf, or -1 if memory runs out. */
static int group_for(glyph_atlas *atlas, const room_request *need)
{
    size_t index = 0;
    while (index < atlas->groups.count &&
           !(atlas->groups.items[index].format == need->format &&
             atlas->groups.items[index].height == need->shelf_height))
        index++;
    bool exists = index < atlas->groups.count ||
                  array_push(&atlas->allocator, &atlas->groups,
                             (shelf_group){need->format, .height = need->shelf_height});
    return exists ? (int)index : -1;
}

/* Turns an opening down a page into one along a new shelf. */
static bool add_shelf(glyph_atlas *atlas, const room_request *need, place *found)
{
    int group = need->single ? -1 : group_for(atlas, need);
    atlas_shelf *shelf =
        need->single || group >= 0 ? memory_new(&atlas->allocator, sizeof *shelf) : NULL;
    if (!shelf)
        return false;
    atlas_page *page = &atlas->pages.items[found->page];
    evict_shelves(atlas, &found->at, need->shelf_height);
    strip_fill(&page->shelves, &found->at, &shelf->rows, need->shelf_height, atlas->frame);
    shelf->page = found->page;
    shelf->group = group;
    shelf->slots.length = shelf->slots.gap = page->bitmap.width - atlas->gutter;
    if (group >= 0)
        group_add(&atlas->groups.items[group], shelf);
    *found = (place){strip_after(&shelf->slots, NULL), shelf, found->page};
    return true;
}

burin_status burin_atlas_place(glyph_atlas *atlas, burin_format format, int width, int height,
                               atlas_slot *slot)
{
    int gutter = atlas->gutter;
    if (max_int(width, height) + 2 * gutter > BURIN_MAX_BITMAP_SIDE ||
        !within_budget(atlas, format, width + 2 * gutter, height + 2 * gutter))
        return BURIN_ERROR_CACHE_FULL;
    room_request need = request_for(atlas, format, width, height);
    place found;
    burin_status status = find_place(atlas, &need, &found);
    if (status != BURIN_OK)
        return status;
    if (!found.shelf && !add_shelf(atlas, &need, &found))
        return BURIN_ERROR_NO_MEMORY;

    evict_slots(atlas, &found.at, need.width);
    strip_fill(&found.shelf->slots, &found.at, &slot->columns, need.width, atlas->frame);
    slot->shelf = found.shelf;
    slot->box =
        (burin_box){found.at.start + gutter, found.shelf->rows.start + gutter, width, height};
    atlas_touch(atlas, slot);
    if (!need.single)
        group_offer(&atlas->groups.items[found.shelf->group], found.shelf);
    burin_page_mark(&atlas->pages.items[found.page], slot->box);
    atlas->statistics.glyph_bytes += slot_bytes(atlas, slot);
    return BURIN_OK;
}

void burin_atlas_remove(glyph_atlas *atlas, atlas_slot *slot)
{
    erase_slot(atlas, slot);
    strip_remove(&slot->shelf->slots, &slot->columns);
}

void burin_atlas_clear(glyph_atlas *atlas)
{
    for (size_t i = 0; i < atlas->pages.count; i++) {
        atlas_page *page = &atlas->pages.items[i];
        if (!page->bitmap.pixels)
            continue;
        evict_shelves(atlas, &(opening){.link = &page->shelves.first}, page->shelves.length);
        set_page_height(atlas, page, 0);
    }
}
