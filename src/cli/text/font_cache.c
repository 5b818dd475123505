#include "cli/text/font_cache.h"

#include <stdlib.h>
#include <string.h>

/* Each string follows its length, so that no two sets of options spell the same. NULL if memory
 * runs out. */
static char *key_of(const text_settings *settings)
{
    const cli_font *font = &settings->font;
    char *key = NULL;
    size_t length;
    FILE *file = open_memstream(&key, &length);
    if (!file)
        return NULL;
    fprintf(file, "%d %d %d", font->loader, font->face_index, settings->no_fallback);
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
    for (int i = 0; i < CLI_MAX_FONTS; i++)
        burin_font_close(set->fonts[i]);
    free(set->key);
    *set = (text_font_set){0};
}

static bool open_set(text_font_set *set, const text_settings *settings, cli_error *error)
{
    const cli_font *font = &settings->font;
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = !settings->no_fallback;
    bool done = cli_open_font(font, &set->fonts[0], error) &&
                cli_check(burin_typesetter_create(set->fonts[0], &options, &set->typesetter),
                          cli_font_name(font), error);
    for (int i = 1; done && i < font->names.count; i++)
        done = cli_open_fallback_font(font, i, &set->fonts[i], error) &&
               cli_check(burin_typesetter_add_font(set->typesetter, set->fonts[i]),
                         font->names.items[i], error);
    return done;
}

bool text_font_cache_prepare(text_font_cache *cache, const text_settings *settings,
                             cli_error *error)
{
    if (!cache->rasterizer)
        cache->rasterizer = burin_rasterizer_create();
    text_font_set wanted = {.key = cache->rasterizer ? key_of(settings) : NULL};
    if (!wanted.key)
        return cli_out_of_memory(error);
    text_font_set *sets = cache->sets;
    size_t at = 0;
    while (at < TEXT_KEPT_FONT_SETS - 1 && sets[at].key && strcmp(sets[at].key, wanted.key) != 0)
        at++;
    if (sets[at].key && strcmp(sets[at].key, wanted.key) == 0) {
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
