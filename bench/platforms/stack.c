/* The most stack that drawing a glyph takes, over all the glyphs of some fonts. Each kind of
 * drawing runs in a thread whose stack starts full of a pattern. */
#include <burin/cache.h>

#include "common/check.h"
#include "support/macros.h"

#include <pthread.h>
#include <string.h>

enum {
    STACK_SIZE = 1 << 20,
    UNTOUCHED = 0xA5,
    GLYPH_STEP = 3
};

typedef struct trial {
    const char *name;
    double font_size, stroke;
    burin_format format;
    burin_hinting hinting;
    bool in_color;
} trial;

static void draw_font(const trial *t, const char *path)
{
    burin_font *font;
    burin_cache *cache;
    check_status(burin_font_open(path, NULL, &font), path);
    check_status(burin_cache_create(NULL, &cache), "cache");
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.font_size = t->font_size;
    style.stroke = t->stroke;
    style.format = t->format;
    style.hinting = t->hinting;
    for (uint32_t glyph = 0; glyph < burin_font_describe(font)->glyph_count; glyph += GLYPH_STEP) {
        burin_cached_glyph cached;
        burin_cache_next_frame(cache);
        check_status(burin_cache_lookup(cache, font, &style, glyph, (burin_point){0, 0}, &cached),
                     path);
    }
    burin_cache_destroy(cache);
    burin_font_close(font);
}

/* With no trial it shows what the thread itself takes. */
static void *run_trial(void *user)
{
    static const char *const plain[] = {FONT("NotoSans-Regular.ttf"), FONT("Inter-roman.var.ttf"),
                                        FONT("Cantarell-Regular.otf"),
                                        FONT("SourceCodeVF-Upright.otf"), NULL};
    static const char *const colored[] = {FONT("AmiriQuranColored.ttf"),
                                          FONT("NotoColorEmoji-Smileys.ttf"), NULL};
    const trial *t = user;
    for (const char *const *path = t && t->in_color ? colored : plain; t && *path; path++)
        draw_font(t, *path);
    return NULL;
}

static size_t stack_taken(trial *t)
{
    static _Alignas(4096) unsigned char stack[STACK_SIZE];
    memset(stack, UNTOUCHED, sizeof stack);
    pthread_attr_t attributes;
    pthread_t thread;
    check(!pthread_attr_init(&attributes) &&
              !pthread_attr_setstack(&attributes, stack, sizeof stack) &&
              !pthread_create(&thread, &attributes, run_trial, t) && !pthread_join(thread, NULL),
          "thread", "cannot start");
    pthread_attr_destroy(&attributes);
    size_t untouched = 0;
    while (stack[untouched] == UNTOUCHED)
        untouched++;
    return sizeof stack - untouched;
}

int main(void)
{
    static trial trials[] = {
        {.name = "16 px", .font_size = 16},
        {.name = "300 px", .font_size = 300},
        {.name = "stroked", .font_size = 32, .stroke = 2},
        {.name = "distance field", .font_size = 32, .format = BURIN_FORMAT_SDF},
        {.name = "in colour", .font_size = 32, .in_color = true},
        {.name = "hinted by FreeType", .font_size = 16, .hinting = BURIN_HINTING_LIGHT},
    };
    size_t idle = stack_taken(NULL);
    printf("Kernel: %s\n\n| glyph | stack, KB |\n| --- | ---: |\n", burin_kernel_name());
    for (int i = 0; i < COUNT(trials); i++)
        printf("| %s | %zu |\n", trials[i].name, (stack_taken(&trials[i]) - idle + 1023) / 1024);
    return 0;
}
