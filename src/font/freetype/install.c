/* Apart from module.c, which the preload library takes and which must name no FreeType symbol. */
#include <burin/freetype.h>

#include "font/freetype/module.h"

burin_status burin_freetype_install(FT_Library library)
{
    freetype_calls calls = {FT_Get_Module, FT_Add_Module, FT_Set_Renderer};
    return burin_freetype_add_module(library, &calls);
}
