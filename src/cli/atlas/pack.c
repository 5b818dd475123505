/* Placing the glyphs on pages. Unlike a cache, this knows them all beforehand, so it can fill rows
 * from the tallest glyph down, which leaves few gaps. */
#include "cli/atlas/atlas.h"

#include "cli/support/geometry.h"

static int by_character(const void *first, const void *second)
{
    const atlas_glyph *a = first, *b = second;
    return (a->character > b->character) - (a->character < b->character);
}

static int by_kind_and_height(const void *first, const void *second)
{
    const atlas_glyph *a = first, *b = second;
    if (is_in_color(a) != is_in_color(b))
        return is_in_color(a) - is_in_color(b);
    int taller = b->bounds.height - a->bounds.height;
    return taller != 0 ? taller : by_character(first, second);
}

/* Fills pages of the atlas's present size. False if a glyph or a kind of glyph overflows one. */
static bool fill_rows(font_atlas *atlas)
{
    int gutter = atlas->gutter, x = 0, y = 0, next_y = 0;
    const atlas_glyph *last = NULL;
    bool fits = true;
    atlas->page_count = atlas->mask_page_count = 0;
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        atlas_glyph *item = &atlas->glyphs.items[i];
        burin_box box = item->bounds;
        if (box_is_empty(box))
            continue;
        if (x + box.width + gutter > atlas->width) {
            x = gutter;
            y = next_y;
        }
        bool starts_kind = !last || is_in_color(last) != is_in_color(item);
        if (starts_kind || y + box.height + gutter > atlas->height) {
            x = y = next_y = gutter;
            atlas->page_count++;
            atlas->mask_page_count += !is_in_color(item);
            fits &= starts_kind;
        }
        item->page = atlas->page_count - 1;
        item->box = (burin_box){x, y, box.width, box.height};
        x += box.width + gutter;
        next_y = max_int(next_y, y + box.height + gutter);
        fits &= x <= atlas->width && next_y <= atlas->height;
        last = item;
    }
    return fits;
}

/* Sides are powers of two, which older graphics hardware wants, and double by turns. */
void atlas_pack(font_atlas *atlas)
{
    qsort(atlas->glyphs.items, atlas->glyphs.count, sizeof(atlas_glyph), by_kind_and_height);
    atlas->width = atlas->height = 1;
    while (!fill_rows(atlas) && atlas->height < atlas->page_side) {
        int *side = atlas->width == atlas->height ? &atlas->width : &atlas->height;
        *side = min_int(2 * *side, atlas->page_side);
    }
    if (atlas->page_count == 0)
        atlas->page_count = atlas->mask_page_count = 1;
    qsort(atlas->glyphs.items, atlas->glyphs.count, sizeof(atlas_glyph), by_character);
}
