#include "cache/page.h"

#include "base/geometry.h"
#include "base/memory.h"

/* One upload more costs about as much as this many needless pixels. */
enum {
    UPLOAD_COST = 4096
};

bool burin_page_resize(atlas_page *page, const burin_allocator *allocator, int height)
{
    burin_bitmap *bitmap = &page->bitmap;
    size_t old_size = page_bytes(page);
    size_t new_size = (size_t)bitmap->stride * (size_t)height;
    if (height == 0) {
        memory_free(allocator, bitmap->pixels, old_size);
        *page = (atlas_page){.resized = true};
        return true;
    }
    unsigned char *pixels = allocator->resize(allocator->user, bitmap->pixels, old_size, new_size);
    if (!pixels)
        return false;
    if (new_size > old_size)
        memset(pixels + old_size, 0, new_size - old_size);
    bitmap->pixels = pixels;
    bitmap->height = height;
    page->resized = true;
    return true;
}

static int64_t box_area(burin_box box)
{
    return (int64_t)box.width * box.height;
}

void burin_page_mark(atlas_page *page, burin_box changed)
{
    if (page->resized)
        return;
    burin_box *nearest = NULL;
    int64_t least_waste = page->dirty_count < PAGE_DIRTY_BOXES ? UPLOAD_COST : INT64_MAX;
    for (int i = 0; i < page->dirty_count; i++) {
        burin_box *box = &page->dirty[i];
        int64_t waste = box_area(box_union(*box, changed)) - box_area(*box) - box_area(changed);
        if (waste < least_waste) {
            least_waste = waste;
            nearest = box;
        }
    }
    if (nearest)
        *nearest = box_union(*nearest, changed);
    else
        page->dirty[page->dirty_count++] = changed;
}

void burin_page_erase(atlas_page *page, burin_box box)
{
    burin_bitmap view = bitmap_part(&page->bitmap, box);
    size_t row_size = (size_t)burin_format_stride(view.format, view.width);
    for (int y = 0; y < view.height; y++)
        memset(bitmap_row(&view, y), 0, row_size);
    burin_page_mark(page, box);
}

bool burin_page_next_change(atlas_page *page, burin_page_change *change)
{
    if (!page->resized && page->dirty_count == 0)
        return false;
    change->resized = page->resized;
    if (page->resized) {
        change->box = bitmap_box(&page->bitmap);
        page->resized = false;
        page->dirty_count = 0;
    } else {
        change->box = page->dirty[--page->dirty_count];
    }
    return true;
}
