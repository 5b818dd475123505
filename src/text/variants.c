#include "text/hash.h"
#include "text/setting.h"

#define OPTICAL_SIZE BURIN_TAG('o', 'p', 's', 'z')

static void release_variant(const burin_allocator *allocator, const text_variant *variant)
{
    memory_free(allocator, variant->key, variant->key_size);
    burin_typesetter_destroy(variant->typesetter);
    hb_font_destroy(variant->face.shaper);
    burin_font_close((burin_font *)variant->face.font);
}

/* The last made goes first, so no slot is freed that probing must pass to reach another. */
void burin_variants_truncate(variant_store *store, const burin_allocator *allocator, size_t count)
{
    while (store->variants.count > count) {
        const text_variant *last = &store->variants.items[--store->variants.count];
        hb_map_del(store->index, last->slot);
        release_variant(allocator, last);
    }
}

void burin_variants_release(variant_store *store, const burin_allocator *allocator)
{
    burin_variants_truncate(store, allocator, 0);
    array_free(allocator, &store->variants);
    hb_map_destroy(store->index);
}

static bool add_to_key(text_setting *setting, const void *bytes, size_t size)
{
    if (!array_reserve(setting->allocator, &setting->key, setting->key.count + size))
        return false;
    memcpy(setting->key.items + setting->key.count, bytes, size);
    setting->key.count += size;
    return true;
}

static bool add_font_to_key(text_setting *setting, const burin_font *font)
{
    return add_to_key(setting, &burin_font_describe(font)->identity, sizeof(burin_font_identity));
}

/* The variant that has the setting's key; else NULL, and `*slot` is where it would go. */
static const text_variant *look_up(const text_setting *setting, variant_store *store,
                                   hb_codepoint_t *slot)
{
    if (!store->index)
        store->index = hb_map_create();
    for (*slot = first_slot(setting->key.items, setting->key.count);; ++*slot) {
        hb_codepoint_t index = hb_map_get(store->index, *slot);
        if (index == HB_MAP_VALUE_INVALID)
            return NULL;
        const text_variant *variant = &store->variants.items[index];
        if (variant->key_size == setting->key.count &&
            memcmp(variant->key, setting->key.items, variant->key_size) == 0)
            return variant;
    }
}

/* Keeps a variant whose making has gone as `status` says, or else releases it. */
static burin_status keep(text_setting *setting, variant_store *store, text_variant made,
                         burin_status status)
{
    made.key_size = setting->key.count;
    made.key = status == BURIN_OK ? memory_new(setting->allocator, made.key_size) : NULL;
    if (!made.key || !array_push(setting->allocator, &store->variants, made)) {
        release_variant(setting->allocator, &made);
        return status == BURIN_OK ? BURIN_ERROR_NO_MEMORY : status;
    }
    memcpy(made.key, setting->key.items, made.key_size);
    hb_map_set(store->index, made.slot, (hb_codepoint_t)store->variants.count - 1);
    return BURIN_OK;
}

/* Calls `take` for each font that follows the run's first, until it returns false. */
static bool each_fallback(const burin_typesetter *parent, const burin_text_run *run,
                          bool (*take)(void *user, const burin_font *font), void *user)
{
    bool goes_on = true;
    for (const burin_font *const *font = run->fallbacks; goes_on && font && *font; font++)
        goes_on = take(user, *font);
    for (size_t i = 0; goes_on && i < parent->faces.count; i++) {
        const face_entry *entry = &parent->faces.items[i];
        if (!entry->path && entry->face.font != run->font)
            goes_on = take(user, entry->face.font);
    }
    return goes_on;
}

static bool take_into_key(void *setting, const burin_font *font)
{
    return add_font_to_key(setting, font);
}

static bool take_into_list(void *typesetter, const burin_font *font)
{
    return burin_typesetter_add_font(typesetter, font) == BURIN_OK;
}

static burin_status make_list(const burin_typesetter *parent, const burin_text_run *run,
                              burin_typesetter **made)
{
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = parent->system_fallback;
    options.allocator = &parent->allocator;
    options.outlines_only = parent->outlines_only;
    /* A run in another family falls back on that family's kind. */
    const char *family = parent->faces.items[0].face.info->family;
    if (strcmp(burin_font_describe(run->font)->family, family) == 0)
        options.generic_family = parent->generic_family;
    burin_status status = burin_typesetter_create(run->font, &options, made);
    if (status != BURIN_OK)
        return status;
    burin_typesetter_set_language(*made, hb_language_from_string(run->language, -1));
    return each_fallback(parent, run, take_into_list, *made) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

burin_status burin_setting_find_fonts(text_setting *setting, const burin_text_run *run,
                                      burin_typesetter **fonts)
{
    burin_typesetter *parent = *fonts = setting->typesetter;
    hb_language_t language = hb_language_from_string(run->language, -1);
    if (run->font == parent->faces.items[0].face.font && language == parent->language &&
        !(run->fallbacks && run->fallbacks[0]))
        return BURIN_OK;
    setting->key.count = 0;
    if (!add_to_key(setting, &language, sizeof(hb_language_t)) ||
        !add_font_to_key(setting, run->font) || !each_fallback(parent, run, take_into_key, setting))
        return BURIN_ERROR_NO_MEMORY;
    text_variant made = {0};
    const text_variant *known = look_up(setting, &parent->font_lists, &made.slot);
    if (known) {
        *fonts = known->typesetter;
        return BURIN_OK;
    }
    if (parent->font_lists.variants.count == setting->most_font_lists)
        return BURIN_ERROR_LIMIT_RUN_FONTS;
    burin_status status = make_list(parent, run, &made.typesetter);
    *fonts = made.typesetter;
    return keep(setting, &parent->font_lists, made, status);
}

static double wanted_value(const text_setting *setting, const text_style *style,
                           const burin_font_axis *axis)
{
    double value = axis->value;
    if (axis->tag == OPTICAL_SIZE && setting->options.optical_scale > 0)
        value = style->size * setting->options.optical_scale;
    for (size_t i = 0; i < style->variation_count; i++) {
        if (style->variations[i].tag == axis->tag)
            value = style->variations[i].value;
    }
    return clamp_double(value, axis->minimum, axis->maximum);
}

/* Lists in `variations`, and spells in `key`, the axes of a font that the style moves. */
static bool list_moved_axes(text_setting *setting, const text_style *style, const burin_font *font)
{
    setting->variations.count = setting->key.count = 0;
    bool has_memory = add_font_to_key(setting, font);
    const burin_font_axis *axis;
    for (int i = 0; has_memory && (axis = burin_font_axis_at(font, i)); i++) {
        burin_variation moved = {axis->tag, wanted_value(setting, style, axis)};
        has_memory = add_to_key(setting, &moved.value, sizeof moved.value) &&
                     (moved.value == axis->value ||
                      array_push(setting->allocator, &setting->variations, moved));
    }
    return has_memory;
}

static burin_status make_face(const text_setting *setting, const burin_font *font, text_face *face)
{
    burin_font *varied;
    burin_status status =
        burin_font_vary(font, setting->variations.items, setting->variations.count, &varied);
    if (status == BURIN_OK)
        status = burin_face_init(face, varied);
    if (status != BURIN_OK)
        *face = (text_face){.font = varied};
    return status;
}

burin_status burin_setting_find_face(text_setting *setting, const text_style *style,
                                     uint32_t choice, text_face *face)
{
    *face = style->fonts->faces.items[choice].face;
    if (face->info->axis_count == 0)
        return BURIN_OK;
    if (!list_moved_axes(setting, style, face->font))
        return BURIN_ERROR_NO_MEMORY;
    if (setting->variations.count == 0)
        return BURIN_OK;
    variant_store *store = &setting->typesetter->varied_fonts;
    text_variant made = {0};
    const text_variant *known = look_up(setting, store, &made.slot);
    if (known) {
        *face = known->face;
        return BURIN_OK;
    }
    if (store->variants.count == setting->most_varied_fonts)
        return BURIN_ERROR_LIMIT_RUN_FONTS;
    burin_status status = make_face(setting, face->font, &made.face);
    *face = made.face;
    return keep(setting, store, made, status);
}
