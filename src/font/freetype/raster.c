/* Burin as one of FreeType's "rasters": what turns an FT_Outline into coverage, in a bitmap or as
 * spans. Both sides keep their own y here, so Burin's top row is FreeType's bottom one, and rows
 * are drawn in FreeType's order. */
#include "font/freetype/module.h"

#include "base/memory.h"
#include "base/sync.h"
#include "render/bitmap.h"

#include <burin/freetype.h>

#include <limits.h>

/* Faces of one library may be drawn by several threads, and a span function may itself draw, so
 * each call borrows one of these. */
typedef struct workspace {
    struct workspace *next;
    burin_outline *outline;
    burin_rasterizer *rasterizer;
} workspace;

typedef struct freetype_raster {
    burin_allocator allocator;
    mutex lock;
    workspace *idle;
} freetype_raster;

static void *resize_with_freetype(void *user, void *block, size_t old_size, size_t new_size)
{
    FT_Memory memory = user;
    if (new_size > LONG_MAX)
        return NULL;
    if (new_size > 0 && block)
        return memory->realloc(memory, (long)old_size, (long)new_size, block);
    if (new_size > 0)
        return memory->alloc(memory, (long)new_size);
    if (block)
        memory->free(memory, block);
    return NULL;
}

static void destroy_workspace(const freetype_raster *raster, workspace *space)
{
    burin_outline_destroy(space->outline);
    burin_rasterizer_destroy(space->rasterizer);
    memory_free(&raster->allocator, space, sizeof *space);
}

static workspace *borrow_workspace(freetype_raster *raster)
{
    mutex_lock(&raster->lock);
    workspace *space = raster->idle;
    if (space)
        raster->idle = space->next;
    mutex_unlock(&raster->lock);
    if (space)
        return space;

    space = memory_new(&raster->allocator, sizeof *space);
    if (!space)
        return NULL;
    space->outline = burin_outline_create_with(&raster->allocator);
    space->rasterizer = burin_rasterizer_create_with(&raster->allocator);
    if (space->outline && space->rasterizer)
        return space;
    destroy_workspace(raster, space);
    return NULL;
}

static void return_workspace(freetype_raster *raster, workspace *space)
{
    mutex_lock(&raster->lock);
    space->next = raster->idle;
    raster->idle = space;
    mutex_unlock(&raster->lock);
}

static burin_box clip_to(burin_box box, FT_BBox clip)
{
    FT_Pos right = box.x + box.width, top = box.y + box.height;
    FT_BBox both = {clip.xMin > box.x ? clip.xMin : box.x, clip.yMin > box.y ? clip.yMin : box.y,
                    clip.xMax < right ? clip.xMax : right, clip.yMax < top ? clip.yMax : top};
    if (both.xMin >= both.xMax || both.yMin >= both.yMax)
        return (burin_box){0, 0, 0, 0};
    return (burin_box){(int)both.xMin, (int)both.yMin, (int)(both.xMax - both.xMin),
                       (int)(both.yMax - both.yMin)};
}

static void pass_spans_on(void *user, int y, const burin_span *spans, size_t count)
{
    const FT_Raster_Params *request = user;
    FT_Span batch[16];
    int filled = 0;
    for (size_t i = 0; i < count; i++) {
        /* FreeType 2.12 declares x signed and 2.14 unsigned; the bits are the same. */
        uint16_t x = (uint16_t)spans[i].x;
        memcpy(&batch[filled].x, &x, sizeof x);
        batch[filled].len = (unsigned short)spans[i].length;
        batch[filled].coverage = spans[i].coverage;
        if (++filled == sizeof batch / sizeof *batch || i + 1 == count) {
            request->gray_spans(y, filled, batch, request->user);
            filled = 0;
        }
    }
}

static burin_status draw_spans(workspace *space, burin_box ink, FT_Raster_Params request)
{
    burin_box box = clip_to(ink, request.clip_box);
    if (box.width == 0)
        return BURIN_OK;
    if (box.width > USHRT_MAX)
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    return burin_render_spans(space->rasterizer, space->outline, NULL, &box, pass_spans_on,
                              &request);
}

static bool is_blank(const burin_bitmap *bitmap)
{
    for (int y = 0; y < bitmap->height; y++) {
        const unsigned char *row = bitmap_row(bitmap, y);
        /* All bytes are the first if each is the next. */
        if (row[0] != 0 || memcmp(row, row + 1, (size_t)bitmap->width - 1) != 0)
            return false;
    }
    return true;
}

static void store_spans(void *user, int y, const burin_span *spans, size_t count)
{
    unsigned char *row = bitmap_row(user, y);
    for (size_t i = 0; i < count; i++)
        memset(row + spans[i].x, spans[i].coverage, (size_t)spans[i].length);
}

static burin_status draw_bitmap(workspace *space, burin_box ink, const FT_Bitmap *target)
{
    burin_box box = clip_to(ink, (FT_BBox){0, 0, (FT_Pos)target->width, (FT_Pos)target->rows});
    if (box.width == 0)
        return BURIN_OK;
    ptrdiff_t pitch = target->pitch;
    unsigned char *bottom =
        target->buffer + (pitch > 0 ? ((ptrdiff_t)target->rows - 1) * pitch : 0);
    burin_bitmap part = {bottom - box.y * pitch + box.x, box.width, box.height, -pitch,
                         BURIN_FORMAT_A8};
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform.dx = -box.x;
    options.transform.dy = -box.y;
    if (is_blank(&part))
        return burin_render(space->rasterizer, space->outline, &options, &part);

    /* FreeType leaves alone the pixels that an outline does not cover. */
    box.x = box.y = 0;
    return burin_render_spans(space->rasterizer, space->outline, &options, &box, store_spans,
                              &part);
}

static bool is_for_burin(const FT_Raster_Params *request)
{
    const FT_Outline *source = request->source;
    if (!(request->flags & FT_RASTER_FLAG_AA) || !source || source->n_contours <= 0 ||
        !source->contours || !source->points ||
        source->contours[source->n_contours - 1] + 1 != source->n_points)
        return false;
    if (request->flags & FT_RASTER_FLAG_DIRECT)
        return request->gray_spans != NULL;
    return request->target && request->target->buffer;
}

/* Burin fails before it has drawn anything. So whatever the cause, FreeType can take over, and
 * either draw the outline or give its own error. */
static int render_outline(FT_Raster handle, const FT_Raster_Params *request)
{
    freetype_raster *raster = (freetype_raster *)handle;
    workspace *space = is_for_burin(request) ? borrow_workspace(raster) : NULL;
    if (!space)
        return FT_Err_Cannot_Render_Glyph;
    burin_box ink;
    burin_status status = burin_freetype_load_outline(request->source, space->outline);
    if (status == BURIN_OK)
        status = burin_render_bounds(space->outline, NULL, BURIN_FORMAT_A8, &ink);
    if (status == BURIN_OK)
        status = request->flags & FT_RASTER_FLAG_DIRECT ? draw_spans(space, ink, *request)
                                                        : draw_bitmap(space, ink, request->target);
    return_workspace(raster, space);
    return status == BURIN_OK ? FT_Err_Ok : FT_Err_Cannot_Render_Glyph;
}

static int create_raster(void *memory, FT_Raster *handle)
{
    burin_allocator allocator = {resize_with_freetype, memory};
    freetype_raster *raster = memory_new(&allocator, sizeof *raster);
    if (!raster || !mutex_init(&raster->lock)) {
        memory_free(&allocator, raster, sizeof *raster);
        return FT_Err_Out_Of_Memory;
    }
    raster->allocator = allocator;
    *handle = (FT_Raster)raster;
    return FT_Err_Ok;
}

static void destroy_raster(FT_Raster handle)
{
    freetype_raster *raster = (freetype_raster *)handle;
    for (workspace *space = raster->idle, *next; space; space = next) {
        next = space->next;
        destroy_workspace(raster, space);
    }
    mutex_destroy(&raster->lock);
    burin_allocator allocator = raster->allocator;
    memory_free(&allocator, raster, sizeof *raster);
}

static int ignore_mode(FT_Raster handle, unsigned long mode, void *arguments)
{
    (void)handle;
    (void)mode;
    (void)arguments;
    return FT_Err_Ok;
}

const FT_Raster_Funcs burin_freetype_raster = {
    .glyph_format = FT_GLYPH_FORMAT_OUTLINE,
    .raster_new = create_raster,
    .raster_set_mode = ignore_mode,
    .raster_render = render_outline,
    .raster_done = destroy_raster,
};
