#include "cli/text/font_cache.h"

#include "cli/text/page.h"

#include <stdlib.h>
#include <string.h>

/* Each string follows its length, so that no two sets of options spell the same. Fonts that
 * opened with a warning must not serve a strict line of a batch. NULL if memory runs out. */
static char *key_of(const text_settings *settings, bool is_strict)
{
    const cli_font *font = &settings->font;
    char *key = NULL;
    size_t length;
    FILE *file = open_memstream(&key, &length);
    if (!file)
        return NULL;
    fprintf(file, "%d %d %d %d %d", font->loader, font->face_index, settings->no_fallback,
            text_shows_color(settings), is_strict);
    const char *const styles[] = {font->variations, font->instance};
    for (int i = 0; i < 2 + font->names.count; i++) {
        const char *text = i < 2 ? styles[i] : font->names.items[i - 2];
        fprintf(file, " %d:%s", text ? (int)strlen(text) : -1, text ? text : "");
    }
    bool is_whole = !ferror(file);
    if (fclose(file) == 0 && is_whole)
        return key;
    free(key);
    return NULL;
}

static void close_set(text_font_set *set)
{
    burin_typesetter_destroy(set->typesetter);
    text_close_faces(&set->faces);
    cli_close_fonts(&set->fonts);
    free(set->key);
    *set = (text_font_set){0};
}

static bool open_set(text_font_set *set, const text_settings *settings, cli_error *error)
{
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = !settings->no_fallback;
    options.outlines_only = !text_shows_color(settings);
    return cli_open_fonts(&settings->font, &set->fonts, error) &&
           cli_make_typesetter(&set->fonts, options, &set->typesetter, error);
}

bool text_font_cache_prepare(text_font_cache *cache, const text_settings *settings,
                             cli_error *error)
{
    if (!cache->rasterizer)
        cache->rasterizer = burin_rasterizer_create();
    text_font_set wanted = {.key = cache->rasterizer ? key_of(settings, error->is_strict) : NULL};
    if (!wanted.key)
        return cli_out_of_memory(error);
    text_font_set *sets = cache->sets;
    size_t at = 0;
    while (at < TEXT_KEPT_FONT_SETS - 1 && sets[at].key && strcmp(sets[at].key, wanted.key) != 0)
        at++;
    /* A set that markup has filled with faces is opened afresh. */
    if (sets[at].key && strcmp(sets[at].key, wanted.key) == 0 &&
        sets[at].faces.count < TEXT_MAX_FACES) {
        free(wanted.key);
        wanted = sets[at];
    } else if (open_set(&wanted, settings, error)) {
        close_set(&sets[at]);
    } else {
        close_set(&wanted);
        return false;
    }
    memmove(sets + 1, sets, at * sizeof *sets);
    sets[0] = wanted;
    return true;
}

void text_font_cache_close(text_font_cache *cache)
{
    for (int i = 0; i < TEXT_KEPT_FONT_SETS; i++)
        close_set(&cache->sets[i]);
    burin_rasterizer_destroy(cache->rasterizer);
}
