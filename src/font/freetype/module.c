/* FreeType draws in two layers. A renderer chooses a glyph's box, allocates its bitmap and applies
 * the LCD filter, and calls a raster for the coverage. Burin's module is a copy of the class of
 * FreeType's own "smooth" renderer with the raster replaced. So boxes, filters and the ownership of
 * pixels stay FreeType's, and so does the size of a renderer's private record. */
#include "font/freetype/module.h"

#include <stdlib.h>

#define MODULE_NAME "burin"

/* FT_OUTLINE_OVERLAP, spelt out for releases before 2.10.3. */
#define OVERLAP_FLAG 0x40

typedef struct derived_class {
    FT_Renderer_Class base;
    FT_Raster_Funcs raster;
    FT_Renderer_RenderFunc render_smoothly;
} derived_class;

/* A module's record starts with its class, as the public macro FT_FACE_DRIVER_NAME relies on. */
static void *class_of(void *module)
{
    return *(void **)module;
}

/* For a glyph that is marked as overlapping, the renderer would ask for 4 × 4 samples a pixel. */
static FT_Error render_unmarked(FT_Renderer renderer, FT_GlyphSlot slot, FT_Render_Mode mode,
                                const FT_Vector *origin)
{
    const derived_class *derived = class_of(renderer);
    int flags = slot->outline.flags;
    slot->outline.flags &= ~OVERLAP_FLAG;
    FT_Error error = derived->render_smoothly(renderer, slot, mode, origin);
    slot->outline.flags = flags;
    return error;
}

/* FreeType's last use of a class is to call this. */
static void free_class(FT_Module module)
{
    free(class_of(module));
}

static burin_status add_derived_class(FT_Library library, const freetype_calls *calls)
{
    FT_Module smooth = calls->get_module(library, "smooth");
    if (!smooth)
        return BURIN_ERROR_FREETYPE_RENDERER;
    derived_class *derived = malloc(sizeof *derived);
    if (!derived)
        return BURIN_ERROR_NO_MEMORY;
    const FT_Renderer_Class *original = class_of(smooth);
    *derived = (derived_class){*original, burin_freetype_raster, original->render_glyph};
    derived->base.root.module_name = MODULE_NAME;
    derived->base.root.module_init = NULL; /* which would reset the library's LCD geometry */
    derived->base.root.module_done = free_class;
    derived->base.render_glyph = render_unmarked;
    derived->base.raster_class = &derived->raster;

    FT_Error error = calls->add_module(library, &derived->base.root);
    if (!error)
        return BURIN_OK; /* NOLINT(clang-analyzer-unix.Malloc): the module has it now */
    free(derived);
    return error == FT_Err_Out_Of_Memory ? BURIN_ERROR_NO_MEMORY : BURIN_ERROR_FREETYPE_RENDERER;
}

burin_status burin_freetype_add_module(FT_Library library, const freetype_calls *calls)
{
    if (!library)
        return BURIN_ERROR_ARGUMENT;
    burin_status status =
        calls->get_module(library, MODULE_NAME) ? BURIN_OK : add_derived_class(library, calls);
    if (status != BURIN_OK)
        return status;
    /* This puts it first. FreeType tries the next renderer with whatever one declines. */
    FT_Renderer renderer = (FT_Renderer)calls->get_module(library, MODULE_NAME);
    return calls->set_renderer(library, renderer, 0, NULL) ? BURIN_ERROR_FREETYPE_RENDERER
                                                           : BURIN_OK;
}
