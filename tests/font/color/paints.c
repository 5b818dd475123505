#include "font/color/paints.h"

enum {
    COLR_HEADER_SIZE = 34,
    DELTA_COUNT = 16
};

blob words_blob(const long *words, size_t count)
{
    blob made = {0};
    put_numbers(&made, 2, words, count);
    return made;
}

blob leaf_paint(int format, blob fields)
{
    blob paint = {0};
    PUT(&paint, 1, format);
    put_blob(&paint, fields);
    return paint;
}

blob parent_paint(int format, blob fields, blob child)
{
    blob rest = {0};
    PUT(&rest, 3, 4 + (long)fields.length);
    put_blob(&rest, fields);
    put_blob(&rest, child);
    return leaf_paint(format, rest);
}

blob solid_paint(int entry, int alpha)
{
    return leaf_paint(2, WORDS(entry, alpha));
}

blob clipped_paint(int glyph, blob child)
{
    return parent_paint(10, WORDS(glyph), child);
}

blob layers_paint(int first, int count)
{
    return leaf_paint(1, leaf_paint(count, WORDS(0, first)));
}

blob composite_paint(blob source, int mode, blob backdrop)
{
    blob fields = {0};
    PUT(&fields, 1, mode);
    PUT(&fields, 3, 8 + (long)source.length);
    put_blob(&source, backdrop);
    return parent_paint(32, fields, source);
}

blob color_line(int extend, int count, blob stops)
{
    blob line = leaf_paint(extend, WORDS(count));
    put_blob(&line, stops);
    return line;
}

/* A count, an offset for each paint, and the paints. Those of glyphs have their ids first. */
static blob paint_list(const blob *paints, int most, bool has_ids)
{
    blob list = {0};
    int count = 0;
    while (count < most && paints[count].data)
        count++;
    PUT(&list, 4, count);
    size_t offset = 4 + (size_t)count * (has_ids ? 6 : 4);
    for (int i = 0; i < count; offset += paints[i++].length) {
        if (has_ids)
            PUT(&list, 2, PAINTED + i);
        PUT(&list, 4, (long)offset);
    }
    for (int i = 0; i < count; i++)
        put_blob(&list, paints[i]);
    return list;
}

static blob delta_store(int idle_regions)
{
    blob store = WORDS(1, 0, 12, 1, 0, 22, /* regions */ 1, 1, 0, ONE, ONE);
    PUT(&store, 2, DELTA_COUNT, 1, 1 + idle_regions);
    for (int k = 0; k <= idle_regions; k++)
        PUT(&store, 2, 0);
    for (int i = 0; i < DELTA_COUNT; i++) {
        PUT(&store, 2, (i + 1) * DELTA);
        for (int k = 0; k < idle_regions; k++)
            PUT(&store, 1, 0);
    }
    return store;
}

blob made_colr(painted_font *parts)
{
    blob clips = {0};
    if (parts->clip_box.data) {
        clips = leaf_paint(1, WORDS(0, 1, PAINTED, PAINTED));
        PUT(&clips, 3, 12);
        put_blob(&clips, parts->clip_box);
    }
    const blob lists[] = {paint_list(parts->roots, 2, true),
                          parts->layer_list.data ? parts->layer_list
                                                 : paint_list(parts->layers, 8, false),
                          clips, parts->delta_map, delta_store(parts->idle_regions)};
    blob colr = WORDS(1, 0, 0, 0, 0, 0, 0);
    size_t offset = COLR_HEADER_SIZE;
    for (int i = 0; i < 5; offset += lists[i++].length)
        PUT(&colr, 4, lists[i].data ? (long)offset : 0);
    for (int i = 0; i < 5; i++)
        put_blob(&colr, lists[i]);
    return colr;
}

static blob comb_glyph(void)
{
    made_point points[1000] = {{.x = 0}};
    for (int i = 1; i < 999; i++)
        points[i] = (made_point){.x = i, .y = 10 + i % 2 * 10};
    points[999].x = 999;
    return simple_glyph(points, 1000);
}

blob file_with_colr(blob colr)
{
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 1000));
    made_glyph(&made, 0, square_glyph(0, 500));
    made_glyph(&made, 0, square_glyph(250, 500));
    made_glyph(&made, 0, comb_glyph());
    for (int i = 0; i < 2; i++)
        made_glyph(&made, 0, square_glyph(0, 500));
    PUT(made_table(&made, "cmap"), 2, 0, 1, 3, 1, 0, 12, 6, 14, 0, 'A', 2, PAINTED, PAINTED + 1);
    PUT(made_table(&made, "fvar"), 2, 1, 0, 16, 2, 1, 20, 0, 8);
    PUT(made_table(&made, "fvar"), 4, PAINT_AXIS, 0, 0, 0x10000, 0);
    PUT(made_table(&made, "CPAL"), 2, 0, 3, 2, 6, 0, 16, 0, 3);
    PUT(made_table(&made, "CPAL"), 4, 0xFFFF, 0xFF0000FF, 0xFF0080, 0xFF0000FF, 0xFFFF, 0xFF0080);
    /* These come to exist now, so that COLR follows them. */
    made_table(&made, "head");
    made_table(&made, "hhea");
    made_table(&made, "maxp");
    *made_table(&made, "COLR") = colr;
    return made_file(&made);
}
