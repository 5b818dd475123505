#include "cache/atlas.h"

#include "base/geometry.h"

#include <limits.h>

enum {
    FIRST_PAGE_HEIGHT = 64
};

/* What a glyph needs, its own share of the gutters included. */
typedef struct request {
    burin_format format;
    int width, height;
    int shelf_height; /* of a shelf made for it */
    int page_width;   /* of a page made for it */
    bool single;
} request;

/* An opening along `shelf`, or, where that is NULL, for a new shelf down `page`. */
typedef struct place {
    opening at;
    atlas_shelf *shelf;
    int page;
} place;

static bool within_budget(const glyph_atlas *atlas, burin_format format, int width, int height)
{
    uint64_t pixel_size = (uint64_t)burin_format_stride(format, 1);
    return (uint64_t)width * (uint64_t)height * pixel_size <= atlas->budget;
}

/* Rounds up to four significant bits, so that glyphs of nearly one height share shelves. */
static int shelf_height_for(int height)
{
    int step = 1;
    while (height > 16 * step)
        step *= 2;
    return round_up_int(height, step);
}

static request request_for(const glyph_atlas *atlas, burin_format format, int width, int height)
{
    int gutter = atlas->gutter;
    request need = {format, width + gutter, height + gutter, .page_width = atlas->page_side};
    need.shelf_height = min_int(shelf_height_for(need.height), atlas->page_side - gutter);
    /* Each height has a shelf that is still filling. Narrow pages keep those a small share of a
     * small budget. */
    while (!within_budget(atlas, format, need.page_width, 4 * need.page_width))
        need.page_width /= 2;
    need.single = need.width + gutter > need.page_width || need.height > need.shelf_height ||
                  !within_budget(atlas, format, need.page_width, need.shelf_height + gutter);
    if (need.single) {
        need.shelf_height = need.height;
        need.page_width = need.width + gutter;
    }
    return need;
}

static bool page_suits(const atlas_page *page, const request *need)
{
    return page->bitmap.pixels && page->bitmap.format == need->format && !page->single &&
           !need->single;
}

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
    memory_free(&atlas->allocator, shelf, sizeof *shelf);
}

static void evict_shelves(glyph_atlas *atlas, const opening *at, int length)
{
    for (stretch *shelf; (shelf = opening_clear_one(at, length));)
        evict_shelf(atlas, (atlas_shelf *)shelf);
}

/* Searching */

static void survey(atlas_shelf *shelf)
{
    int end = 0;
    int widest_gap = 0;
    shelf->oldest = UINT64_MAX;
    for (const stretch *slot = shelf->slots.first; slot; slot = slot->next) {
        widest_gap = max_int(widest_gap, slot->start - end);
        shelf->oldest = slot->used < shelf->oldest ? slot->used : shelf->oldest;
        end = stretch_end(slot);
    }
    shelf->widest_gap = max_int(widest_gap, shelf->slots.length - end);
}

static void search_shelf(atlas_shelf *shelf, int width, place *best)
{
    if (shelf->widest_gap < width && shelf->oldest >= best->at.used)
        return;
    if (strip_find(&shelf->slots, width, &best->at)) {
        best->shelf = shelf;
        best->page = shelf->page;
    } else {
        survey(shelf);
    }
}

/* The least recently used place that was last used before `frame`, in a shelf no higher than
 * `tallest` or in a new one. Frame 1 therefore finds only free room. */
static bool search(glyph_atlas *atlas, const request *need, int tallest, uint64_t frame,
                   place *best)
{
    *best = (place){.at.used = frame};
    for (size_t i = 0; i < atlas->pages.count; i++) {
        if (!page_suits(&atlas->pages.items[i], need))
            continue;
        for (stretch *rows = atlas->pages.items[i].shelves.first; rows && best->at.used > 0;
             rows = rows->next)
            if (rows->length >= need->shelf_height && rows->length <= tallest)
                search_shelf((atlas_shelf *)rows, need->width, best);
    }
    for (size_t i = 0; i < atlas->pages.count && best->at.used > 0; i++) {
        atlas_page *page = &atlas->pages.items[i];
        if (page_suits(page, need) && strip_find(&page->shelves, need->shelf_height, &best->at))
            *best = (place){best->at, NULL, (int)i};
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
    return BURIN_OK;
}

/* The height to which `page` should grow to take a new shelf; 0 if it cannot. */
static int grown_height(const glyph_atlas *atlas, const atlas_page *page, const request *need)
{
    int height = page->bitmap.height;
    int least = stretch_end(strip_last(&page->shelves)) + need->shelf_height + atlas->gutter;
    int wanted = least;
    if (!need->single)
        wanted = min_int(max_int(least, max_int(2 * height, FIRST_PAGE_HEIGHT)), atlas->page_side);
    size_t spare_rows =
        (atlas->budget - atlas->statistics.page_bytes) / (size_t)page->bitmap.stride;
    if ((size_t)(wanted - height) > spare_rows)
        wanted = height + (int)spare_rows;
    return wanted >= least ? wanted : 0;
}

static burin_status add_page(glyph_atlas *atlas, const request *need, place *found)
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
static burin_status grow(glyph_atlas *atlas, const request *need, place *found)
{
    for (size_t i = 0; i < atlas->pages.count; i++) {
        atlas_page *page = &atlas->pages.items[i];
        int height = page_suits(page, need) ? grown_height(atlas, page, need) : 0;
        if (height == 0)
            continue;
        stretch *last = strip_last(&page->shelves);
        stretch **link = last ? &last->next : &page->shelves.first;
        *found = (place){{link, stretch_end(last), 0}, NULL, (int)i};
        return set_page_height(atlas, page, height);
    }
    return add_page(atlas, need, found);
}

/* When the bottom of the page was last used: its last shelf, or the free rows below that. */
static uint64_t bottom_used(const atlas_page *page)
{
    const stretch *last = strip_last(&page->shelves);
    return last && stretch_end(last) == page->shelves.length ? last->used : 0;
}

/* Gives budget back by cutting off the least recently used bottom of a page, if that was last used
 * before `frame`. Pages that suit `spared`, unless it is NULL, are left alone. */
static burin_status shrink(glyph_atlas *atlas, const request *spared, uint64_t frame)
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
        stretch *last = strip_last(&oldest->shelves);
        strip_remove(&oldest->shelves, last);
        evict_shelf(atlas, (atlas_shelf *)last);
    }
    int end = stretch_end(strip_last(&oldest->shelves));
    return set_page_height(atlas, oldest, end > 0 ? end + atlas->gutter : 0);
}

/* A gap in the lowest shelf that has one, up to `tallest`. */
static bool find_gap(glyph_atlas *atlas, const request *need, int tallest, place *found)
{
    *found = (place){0};
    for (size_t i = 0; i < atlas->pages.count; i++) {
        if (!page_suits(&atlas->pages.items[i], need))
            continue;
        for (stretch *rows = atlas->pages.items[i].shelves.first; rows; rows = rows->next) {
            atlas_shelf *shelf = (atlas_shelf *)rows;
            if (rows->length >= need->height && rows->length <= tallest &&
                shelf->widest_gap >= need->width) {
                *found = (place){.at.used = 1, shelf, shelf->page};
                tallest = rows->length - 1;
            }
        }
    }
    return found->shelf && strip_find(&found->shelf->slots, need->width, &found->at);
}

/* How many rows a glyph may waste in a taller shelf before it gets a new one. Shelves that are
 * still open when the budget runs out are waste too, so this rises steeply as the budget is spent.
 */
static int allowed_slack(const glyph_atlas *atlas, const request *need)
{
    double spent = (double)atlas->statistics.glyph_bytes / (double)atlas->budget;
    return (int)(need->shelf_height * (spent * spent) * (spent * spent));
}

/* Tries the ways to make room from the cheapest to the dearest. Each round but the last makes the
 * pages smaller, so the rounds end. */
static burin_status find_place(glyph_atlas *atlas, const request *need, place *found)
{
    int snug = need->shelf_height;
    for (;;) {
        if (find_gap(atlas, need, snug + allowed_slack(atlas, need), found) ||
            search(atlas, need, snug, 1, found))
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

/* Turns an opening down a page into one along a new shelf. */
static bool add_shelf(glyph_atlas *atlas, int height, place *found)
{
    atlas_shelf *shelf = memory_new(&atlas->allocator, sizeof *shelf);
    if (!shelf)
        return false;
    evict_shelves(atlas, &found->at, height);
    opening_fill(&found->at, &shelf->rows, height, atlas->frame);
    shelf->page = found->page;
    shelf->slots.length = atlas->pages.items[found->page].bitmap.width - atlas->gutter;
    *found = (place){{.link = &shelf->slots.first}, shelf, found->page};
    return true;
}

burin_status burin_atlas_place(glyph_atlas *atlas, burin_format format, int width, int height,
                               atlas_slot *slot)
{
    int gutter = atlas->gutter;
    if (max_int(width, height) + 2 * gutter > BURIN_MAX_BITMAP_SIDE ||
        !within_budget(atlas, format, width + 2 * gutter, height + 2 * gutter))
        return BURIN_ERROR_CACHE_FULL;
    request need = request_for(atlas, format, width, height);
    place found;
    burin_status status = find_place(atlas, &need, &found);
    if (status != BURIN_OK)
        return status;
    if (!found.shelf && !add_shelf(atlas, need.shelf_height, &found))
        return BURIN_ERROR_NO_MEMORY;

    evict_slots(atlas, &found.at, need.width);
    opening_fill(&found.at, &slot->columns, need.width, atlas->frame);
    slot->shelf = found.shelf;
    slot->box =
        (burin_box){found.at.start + gutter, found.shelf->rows.start + gutter, width, height};
    atlas_touch(atlas, slot);
    survey(found.shelf);
    burin_page_mark(&atlas->pages.items[found.page], slot->box);
    atlas->statistics.glyph_bytes += slot_bytes(atlas, slot);
    return BURIN_OK;
}

void burin_atlas_remove(glyph_atlas *atlas, atlas_slot *slot)
{
    erase_slot(atlas, slot);
    strip_remove(&slot->shelf->slots, &slot->columns);
    survey(slot->shelf);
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
