/* Burin as a module of FreeType. */
#ifndef BURIN_FONT_FREETYPE_MODULE_H
#define BURIN_FONT_FREETYPE_MODULE_H

#include <burin/base.h>

#include <ft2build.h>
#include FT_RENDER_H

/* All that the module calls of FreeType. The preload library links none, and finds these in the
 * one that the program has loaded. */
typedef struct freetype_calls {
    FT_Module (*get_module)(FT_Library library, const char *name);
    FT_Error (*add_module)(FT_Library library, const FT_Module_Class *module_class);
    FT_Error (*set_renderer)(FT_Library library, FT_Renderer renderer, FT_UInt count,
                             FT_Parameter *parameters);
} freetype_calls;

/* As burin_freetype_install. */
burin_status burin_freetype_add_module(FT_Library library, const freetype_calls *calls);

extern const FT_Raster_Funcs burin_freetype_raster;

#endif
