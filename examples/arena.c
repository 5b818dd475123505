/* The core alone, on a fixed block of memory: draws a ring with a bar across it, as text. */
#include <burin/burin.h>

#include <stdalign.h>
#include <stdio.h>
#include <string.h>

enum {
    WIDTH = 64,
    HEIGHT = 28
};

typedef struct arena {
    alignas(max_align_t) unsigned char bytes[256 * 1024];
    size_t used;
} arena;

/* Hands out memory from front to back and never takes any back. That is enough, since outlines
 * and rasterizers keep what they have, and stop asking once they fit the work. */
static void *arena_resize(void *user, void *block, size_t old_size, size_t new_size)
{
    arena *pool = user;
    if (new_size == 0 || new_size > sizeof pool->bytes - pool->used)
        return NULL;
    void *fresh = pool->bytes + pool->used;
    pool->used += (new_size + alignof(max_align_t) - 1) & -alignof(max_align_t);
    return block ? memcpy(fresh, block, old_size < new_size ? old_size : new_size) : fresh;
}

/* A negative `turn` draws it the other way round, which makes a hole. */
static void add_circle(burin_outline *outline, double radius, double turn)
{
    const double quarter = 0.70710678118654752; /* the cosine of half a right angle */
    double rise = radius * turn;
    burin_outline_move_to(outline, radius, 0);
    burin_outline_conic_to(outline, radius, rise, 0, rise, quarter);
    burin_outline_conic_to(outline, -radius, rise, -radius, 0, quarter);
    burin_outline_conic_to(outline, -radius, -rise, 0, -rise, quarter);
    burin_outline_conic_to(outline, radius, -rise, radius, 0, quarter);
}

static burin_status draw(burin_outline *outline, burin_rasterizer *rasterizer,
                         const burin_bitmap *bitmap)
{
    add_circle(outline, 13, 1);
    add_circle(outline, 9, -1);
    burin_outline_move_to(outline, -15, -2);
    burin_outline_line_to(outline, 15, -2);
    burin_outline_line_to(outline, 15, 2);
    burin_outline_line_to(outline, -15, 2);
    burin_status status = burin_outline_finish(outline);

    /* A character is about twice as tall as it is wide. */
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){.xx = 2, .yy = 1, .dx = WIDTH / 2.0, .dy = HEIGHT / 2.0};
    return status == BURIN_OK ? burin_render(rasterizer, outline, &options, bitmap) : status;
}

int main(void)
{
    static arena pool;
    static unsigned char pixels[HEIGHT * WIDTH];
    burin_allocator allocator = {arena_resize, &pool};
    burin_outline *outline = burin_outline_create_with(&allocator);
    burin_rasterizer *rasterizer = burin_rasterizer_create_with(&allocator);
    burin_bitmap bitmap = {pixels, WIDTH, HEIGHT, WIDTH, BURIN_FORMAT_A8};
    burin_status status =
        outline && rasterizer ? draw(outline, rasterizer, &bitmap) : BURIN_ERROR_NO_MEMORY;
    if (status != BURIN_OK) {
        fprintf(stderr, "%s\n", burin_status_message(status));
        return 1;
    }
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++)
            putchar(" .:-=+*#@"[pixels[y * WIDTH + x] * 8 / 255]);
        putchar('\n');
    }
    printf("%zu bytes of the arena used\n", pool.used);
    return 0;
}
