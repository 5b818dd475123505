#include "font/maker.h"

#include "support/test.h"

#include <string.h>

void put_bytes(blob *to, const void *data, size_t length)
{
    if (length == 0)
        return;
    unsigned char *grown = realloc(to->data, to->length + length);
    require(grown, "out of memory");
    memcpy(grown + to->length, data, length);
    *to = (blob){grown, to->length + length};
}

void put_numbers(blob *to, int width, const long *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (int shift = 8 * (width - 1); shift >= 0; shift -= 8)
            put_bytes(to, &(unsigned char){(unsigned char)(numbers[i] >> shift)}, 1);
    }
}

void put_blob(blob *to, blob part)
{
    put_bytes(to, part.data, part.length);
    free(part.data);
}

blob *made_table(made_font *font, const char *tag)
{
    int i = 0;
    while (i < font->table_count && strcmp(font->tags[i], tag) != 0)
        i++;
    if (i == font->table_count)
        font->tags[font->table_count++] = tag;
    return &font->tables[i];
}

int made_metrics(made_font *font, int bearing)
{
    PUT(made_table(font, "hmtx"), 2, 600, bearing);
    return font->glyph_count++;
}

int made_glyph(made_font *font, int bearing, blob data)
{
    blob *glyf = made_table(font, "glyf"), *loca = made_table(font, "loca");
    if (loca->length == 0)
        PUT(loca, 4, 0);
    put_blob(glyf, data);
    PUT(loca, 4, (long)glyf->length);
    return made_metrics(font, bearing);
}

blob simple_glyph(const made_point *points, int count)
{
    blob ends = {0}, flags = {0}, xs = {0}, ys = {0}, glyph = {0};
    for (int i = 0; i < count; i++) {
        if (points[i].ends_contour || i == count - 1)
            PUT(&ends, 2, i);
        PUT(&flags, 1, !points[i].off_curve);
        PUT(&xs, 2, points[i].x - (i > 0 ? points[i - 1].x : 0));
        PUT(&ys, 2, points[i].y - (i > 0 ? points[i - 1].y : 0));
    }
    PUT(&glyph, 2, (long)ends.length / 2, 0, 0, 0, 0);
    put_blob(&glyph, ends);
    PUT(&glyph, 2, 0); /* no instructions */
    put_blob(&glyph, flags);
    put_blob(&glyph, xs);
    put_blob(&glyph, ys);
    return glyph;
}

blob square_glyph(int x, int side)
{
    made_point corners[] = {
        {.x = x}, {.x = x, .y = side}, {.x = x + side, .y = side}, {.x = x + side}};
    return simple_glyph(corners, 4);
}

blob composite_glyph(void)
{
    blob glyph = {0};
    PUT(&glyph, 2, -1, 0, 0, 0, 0);
    return glyph;
}

static void add_headers(made_font *font, bool truetype)
{
    blob *head = made_table(font, "head");
    PUT(head, 4, 0x10000, 0x10000, 0, 0x5F0F3CF5);
    PUT(head, 2, 0, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1000, 1000, 0, 8, 2, 1, 0);
    blob *hhea = made_table(font, "hhea");
    if (hhea->length == 0)
        PUT(hhea, 2, 1, 0, 800, -200, 0);
    PUT(hhea, 2, 600, 0, 0, 600, 1, 0, 0, 0, 0, 0, 0, 0, font->glyph_count);
    blob *maxp = made_table(font, "maxp");
    PUT(maxp, 4, truetype ? 0x10000 : 0x5000);
    PUT(maxp, 2, font->glyph_count);
    if (truetype)
        PUT(maxp, 2, 64, 8, 64, 8, 2, 0, 0, 0, 0, 0, 0, 8, 32);
}

void made_append(made_font *font, blob *file)
{
    bool truetype = true;
    for (int i = 0; i < font->table_count; i++)
        truetype &= strncmp(font->tags[i], "CFF", 3) != 0;
    add_headers(font, truetype);
    size_t offset = file->length + 12 + 16 * (size_t)font->table_count;
    put_bytes(file, truetype ? "\0\1\0\0" : "OTTO", 4);
    PUT(file, 2, font->table_count, 0, 0, 0);
    for (int i = 0; i < font->table_count; i++) {
        put_bytes(file, font->tags[i], 4);
        PUT(file, 4, 0, (long)offset, (long)font->tables[i].length);
        offset += font->tables[i].length;
    }
    for (int i = 0; i < font->table_count; i++)
        put_blob(file, font->tables[i]);
}

blob made_file(made_font *font)
{
    blob file = {0};
    made_append(font, &file);
    return file;
}
