#include "text/typesetter.h"

#include "base/options.h"

static burin_status start_libraries(burin_typesetter *typesetter)
{
    typesetter->choices = hb_map_create();
    typesetter->buffer = hb_buffer_create();
    typesetter->bidi = ubidi_open();
    if (!hb_map_allocation_successful(typesetter->choices) ||
        !hb_buffer_allocation_successful(typesetter->buffer) || !typesetter->bidi)
        return BURIN_ERROR_NO_MEMORY;
    UErrorCode code = U_ZERO_ERROR;
    typesetter->nfc = unorm2_getNFCInstance(&code);
    return status_from_icu(code);
}

burin_status burin_typesetter_create(const burin_font *font,
                                     const burin_typesetter_options *options,
                                     burin_typesetter **typesetter)
{
    *typesetter = NULL;
    burin_typesetter_options settings = BURIN_TYPESETTER_OPTIONS_INIT;
    burin_status status = options_read(&settings, sizeof settings,
                                       SIZE_THROUGH(burin_typesetter_options, allocator), options);
    if (status != BURIN_OK)
        return status;
    const char *generic = settings.generic_family ? settings.generic_family : "";
    if (strlen(generic) >= sizeof((*typesetter)->generic_family))
        return BURIN_ERROR_ARGUMENT;
    burin_allocator allocator = memory_allocator(settings.allocator);
    burin_typesetter *made = memory_new(&allocator, sizeof *made);
    if (!made)
        return BURIN_ERROR_NO_MEMORY;
    made->allocator = allocator;
    made->system_fallback = settings.system_fallback;
    made->outlines_only = settings.outlines_only;
    memcpy(made->generic_family, generic, strlen(generic) + 1);
    status = start_libraries(made);
    if (status == BURIN_OK)
        status = burin_typesetter_add_font(made, font);
    if (status == BURIN_OK)
        *typesetter = made;
    else
        burin_typesetter_destroy(made);
    return status;
}

static void release_entry(const burin_allocator *allocator, const face_entry *entry)
{
    hb_font_destroy(entry->face.shaper);
    if (entry->path) {
        burin_font_close((burin_font *)entry->face.font);
        memory_free(allocator, entry->path, strlen(entry->path) + 1);
    }
}

void burin_typesetter_destroy(burin_typesetter *typesetter)
{
    if (!typesetter)
        return;
    burin_allocator allocator = typesetter->allocator;
    burin_variants_release(&typesetter->varied_fonts, &allocator);
    burin_variants_release(&typesetter->font_lists, &allocator);
    for (size_t i = 0; i < typesetter->faces.count; i++)
        release_entry(&allocator, &typesetter->faces.items[i]);
    array_free(&allocator, &typesetter->faces);
    hb_map_destroy(typesetter->choices);
    burin_outline_destroy(typesetter->trial);
    burin_installed_destroy(typesetter->installed);
    hb_buffer_destroy(typesetter->buffer);
    ubidi_close(typesetter->bidi);
    ubrk_close(typesetter->graphemes);
    ubrk_close(typesetter->lines);
    memory_free(&allocator, typesetter, sizeof *typesetter);
}

burin_status burin_typesetter_add_font(burin_typesetter *typesetter, const burin_font *font)
{
    if (!array_reserve(&typesetter->allocator, &typesetter->faces, typesetter->faces.count + 1))
        return BURIN_ERROR_NO_MEMORY;
    face_entry entry = {0};
    burin_status status = burin_face_init(&entry.face, font);
    if (status != BURIN_OK)
        return status;
    typesetter->faces.items[typesetter->faces.count++] = entry;
    hb_map_clear(typesetter->choices);
    return BURIN_OK;
}

void burin_typesetter_set_language(burin_typesetter *typesetter, hb_language_t language)
{
    if (language == typesetter->language)
        return;
    typesetter->language = language;
    burin_installed_destroy(typesetter->installed);
    typesetter->installed = NULL;
    typesetter->is_ranked = false;
    hb_map_clear(typesetter->choices);
}

/* A font that is unusable leaves the face empty, and is no error: the next in rank will do. */
static burin_status open_face(const burin_allocator *allocator, const installed_font *found,
                              text_face *face)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.allocator = allocator;
    burin_font *font;
    burin_status status = burin_installed_open(found, &options, &font);
    if (status != BURIN_OK)
        return status == BURIN_ERROR_NO_MEMORY ? status : BURIN_OK;
    status = burin_face_init(face, font);
    if (status != BURIN_OK)
        burin_font_close(font);
    return status;
}

burin_status burin_typesetter_open(burin_typesetter *typesetter, const installed_font *found,
                                   uint32_t *face)
{
    for (*face = 0; *face < typesetter->faces.count; ++*face) {
        const face_entry *entry = &typesetter->faces.items[*face];
        if (entry->path && entry->index == found->index && strcmp(entry->path, found->path) == 0)
            return BURIN_OK;
    }
    const burin_allocator *allocator = &typesetter->allocator;
    size_t path_size = strlen(found->path) + 1;
    if (!array_reserve(allocator, &typesetter->faces, typesetter->faces.count + 1))
        return BURIN_ERROR_NO_MEMORY;
    face_entry entry = {.path = memory_new(allocator, path_size), .index = found->index};
    if (!entry.path)
        return BURIN_ERROR_NO_MEMORY;
    memcpy(entry.path, found->path, path_size);
    burin_status status = open_face(allocator, found, &entry.face);
    if (status == BURIN_OK)
        typesetter->faces.items[typesetter->faces.count++] = entry;
    else
        memory_free(allocator, entry.path, path_size);
    return status;
}
