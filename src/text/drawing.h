/* The inside of a drawing. A glyph goes from font units to its own pixels (scaled, slanted, y
 * down), from those to its place in the layout, and from there to the drawing's pixels. */
#ifndef BURIN_TEXT_DRAWING_H
#define BURIN_TEXT_DRAWING_H

#include "text/layout.h"
#include "text/recycler.h"

#include <burin/style.h>

#include <hb.h>

/* Room for the outlines of about 3,000 Chinese characters. */
#define DISTINCT_BUDGET ((size_t)32 << 20)

/* A search finds what is in one of these. */
typedef enum drawing_layer {
    LAYER_PLAIN,
    LAYER_COLOR,
    LAYER_BACKGROUND
} drawing_layer;

/* All that makes a glyph look as it does, but its id. It has no padding, so it can be hashed. */
typedef struct glyph_look {
    double size, slant, embolden;
    const burin_font *font;
    intptr_t turn;
} glyph_look;

/* A glyph, loaded and styled for all the places where it occurs. A decoration is one that occurs
 * once, and whose own pixels are the layout's. */
typedef struct distinct_glyph {
    glyph_look look;
    uint32_t id;
    const burin_layout_decoration *decoration;
    size_t first_corner, corner_count;
    drawing_layer layer;
    bool is_pixel_aligned;      /* a picture that lies alike on the pixels wherever it occurs */
    burin_box picture_box;      /* from its origin */
    burin_transform from_units; /* to its own pixels */

    /* The rest is dropped when these take too much memory, and made again when needed. */
    burin_outline *outline; /* a decoration's */
    burin_styler *styler;   /* NULL if it is in colour */
    /* As if it stood alone; an outside stroke includes the fill. */
    const burin_styled_glyph *styled;
    ARRAY(uint8_t) picture; /* premultiplied RGBA; the count is 0 until it is drawn */
} distinct_glyph;

typedef ARRAY(uint32_t) glyph_list; /* indexes of glyphs */

static inline int compare_glyph_indexes(const void *a, const void *b)
{
    uint32_t first = *(const uint32_t *)a, second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

/* Outlines on their way to a union. */
typedef struct outline_heap {
    burin_outline *batch, *total;
    size_t count;
} outline_heap;

typedef struct placed_glyph {
    burin_point origin;
    burin_rect bounds; /* of its fill or picture, in the drawing's pixels */
    uint32_t distinct;
} placed_glyph;

struct burin_drawing {
    burin_allocator allocator;
    const burin_layout *layout;
    burin_drawing_info info;
    burin_drawing_options options; /* its pointers are not kept */
    burin_render_options render;
    burin_color_options colors;
    burin_glyph_style style;
    burin_styler_options styling;
    double scale; /* no length grows by more than this on its way to the drawing's pixels */

    ARRAY(distinct_glyph) distinct;
    burin_allocator distinct_allocator; /* counts in `distinct_bytes` */
    size_t distinct_bytes;
    hb_map_t *distinct_of; /* a hash table, by look and id */
    glyph_look last_look;
    hb_codepoint_t last_slot; /* of that look's glyph 0 */
    double largest_size;
    ARRAY(placed_glyph) glyphs;  /* the layout's, and then its decorations */
    ARRAY(burin_point) tangents; /* for each of the layout's glyphs, on a path or in columns */
    ARRAY(burin_point) corners;  /* of the decorations */
    ARRAY(burin_rect) branches;  /* a tree of the glyphs' bounds */

    /* Working memory. The outlines and colour glyphs take theirs from `recycling`. */
    recycler spares;
    burin_allocator recycling;
    glyph_list found; /* rising */
    glyph_list group, neighbours;
    ARRAY(bool) is_grouped; /* for each of `found` */
    outline_heap fills, strokes;
    burin_outline *empty, *band;
    burin_styler *group_styler;
    ARRAY(uint8_t) pixels, painted;
    ARRAY(burin_color) tints;
};

static inline distinct_glyph *distinct_at(const burin_drawing *drawing, size_t glyph)
{
    return &drawing->distinct.items[drawing->glyphs.items[glyph].distinct];
}

static inline drawing_layer layer_of(burin_drawing_part part)
{
    return part == BURIN_DRAWING_BACKGROUND ? LAYER_BACKGROUND : LAYER_PLAIN;
}

/* The colour that a run gives to a glyph or decoration, or else `plain`. */
static inline burin_color color_at(const burin_drawing *drawing, size_t glyph, burin_color plain)
{
    const burin_layout_decoration *decoration = distinct_at(drawing, glyph)->decoration;
    if (decoration)
        return decoration->has_color ? decoration->color : plain;
    const run_paint *paint =
        paint_of_run(drawing->layout, drawing->layout->glyphs.items[glyph].run);
    return paint->has_color ? paint->color : plain;
}

/* Turns the x axis to a unit `tangent`, and moves the origin to `point`. */
static inline burin_transform turned_to(burin_point tangent, burin_point point)
{
    return (burin_transform){tangent.x, -tangent.y, tangent.y, tangent.x, point.x, point.y};
}

/* Takes what `to_own` takes to a glyph's own pixels on to the layout. */
static inline burin_transform to_layout(const burin_drawing *drawing, size_t glyph,
                                        const burin_transform *to_own)
{
    burin_point origin = drawing->glyphs.items[glyph].origin;
    burin_point tangent =
        glyph < drawing->tangents.count ? drawing->tangents.items[glyph] : (burin_point){1, 0};
    const burin_transform place = turned_to(tangent, origin);
    return burin_transform_then(to_own, &place);
}

static inline burin_transform to_drawing(const burin_drawing *drawing, size_t glyph,
                                         const burin_transform *to_own)
{
    burin_transform placed = to_layout(drawing, glyph, to_own);
    return burin_transform_then(&placed, &drawing->render.transform);
}

/* For rendering into a bitmap that holds `box` of the drawing. */
static inline burin_render_options options_within(const burin_drawing *drawing,
                                                  burin_transform transform, burin_box box)
{
    burin_render_options options = drawing->render;
    options.transform = transform;
    options.transform.dx -= box.x;
    options.transform.dy -= box.y;
    return options;
}

static inline burin_point origin_in_drawing(const burin_drawing *drawing, size_t glyph)
{
    return point_transform(&drawing->render.transform, drawing->glyphs.items[glyph].origin);
}

static inline burin_box box_moved(burin_box box, int x, int y)
{
    return (burin_box){box.x + x, box.y + y, box.width, box.height};
}

/* Sharing an edge counts, even after rounding. */
static inline bool rects_touch(const burin_rect *a, const burin_rect *b)
{
    const double slack = 1e-6;
    return a->x_min <= b->x_max + slack && b->x_min <= a->x_max + slack &&
           a->y_min <= b->y_max + slack && b->y_min <= a->y_max + slack;
}

/* Places and measures the glyphs and decorations. */
burin_status burin_drawing_arrange(burin_drawing *drawing);

/* Gives the transform another shift. The drawing is not hinted, rounded, stroked or on a path. */
burin_status burin_drawing_move(burin_drawing *drawing, burin_point shift);

/* The index in `distinct` of a glyph, which is added the first time. */
burin_status burin_drawing_distinct(burin_drawing *drawing, const burin_layout_glyph *glyph,
                                    uint32_t *distinct);

/* Makes sure of a glyph's `styled`. It may drop those of all others. */
burin_status burin_drawing_load(burin_drawing *drawing, size_t glyph);

/* Drops what can be made again from every distinct glyph, if they hold more than `allowed` bytes.
 */
void burin_drawing_trim(burin_drawing *drawing, size_t allowed);

/* Fills in `branches`. */
burin_status burin_drawing_index(burin_drawing *drawing);

/* Lists in `found` the glyphs of a layer that are within `reach` pixels of `box`. */
burin_status burin_drawing_find(burin_drawing *drawing, burin_box box, double reach,
                                drawing_layer layer);

/* Adds to `found` the glyphs that a chain of bounds, each within `gap` of the last, joins to it;
 * but no more than a few hundred. */
burin_status burin_drawing_find_joined(burin_drawing *drawing, double gap, drawing_layer layer);

/* Lists in `neighbours` the plain glyphs whose bounds touch this one's. */
burin_status burin_drawing_find_neighbours(burin_drawing *drawing, size_t glyph);

/* False only if the glyphs in `found` are certainly apart. */
bool burin_drawing_may_touch(const burin_drawing *drawing);

/* The part, in the layout's coordinates, that the glyphs in `found` make together. The outline
 * lasts until the next call. */
burin_status burin_drawing_unite(burin_drawing *drawing, burin_drawing_part part,
                                 const burin_outline **outline);

/* Renders `box` of one glyph's fill. */
burin_status burin_drawing_render_alone(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                        size_t glyph, burin_box box, const burin_bitmap *mask);

/* Composites `mask`, which holds `box` of a part, at (x, y) of a surface in the runs' colours. */
burin_status burin_drawing_tint(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                burin_drawing_part part, burin_box box, const burin_bitmap *mask,
                                const burin_bitmap *surface, int x, int y,
                                const burin_composite_options *options);

#endif
