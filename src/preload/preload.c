/* libburin-preload.so. Every FT_Library gets its modules from FT_Add_Default_Modules, so standing
 * in for that one function installs Burin in them all.
 *
 * It links no FreeType, for that would displace the one that a program brings with it. */
#include "font/freetype/module.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WRAPPED "FT_Add_Default_Modules"

/* Sets a pointer to a function, which ISO C cannot convert from what dlsym returns. */
static bool find_function(void *object, const char *name, void *function)
{
    void *address = object ? dlsym(object, name) : NULL;
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

static void *open_object_at(const void *address)
{
    Dl_info info;
    return dladdr(address, &info) ? dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD) : NULL;
}

/* The object that holds the function which a lookup in `scope` finds, unless that is this one. */
static void *open_definer(void *scope)
{
    void (*found)(FT_Library);
    bool is_other = find_function(scope, WRAPPED, &found) && found != FT_Add_Default_Modules;
    return is_other ? open_object_at(dlsym(scope, WRAPPED)) : NULL;
}

/* The FreeType that the caller would have reached without us. One that came in with a plug-in, as
 * Python's modules do, is not among the global symbols, and is found from the caller's object; or,
 * since a tail call hides the caller, by its usual name. */
static void *open_freetype(const void *caller)
{
    void *freetype = open_definer(RTLD_NEXT);
    void *plugin = freetype ? NULL : open_object_at(caller);
    if (plugin) {
        freetype = open_definer(plugin);
        dlclose(plugin);
    }
    return freetype ? freetype : dlopen("libfreetype.so.6", RTLD_LAZY | RTLD_NOLOAD);
}

static bool is_verbose(void)
{
    const char *setting = getenv("BURIN_PRELOAD_VERBOSE");
    return setting && *setting && strcmp(setting, "0") != 0;
}

BURIN_API void FT_Add_Default_Modules(FT_Library library)
{
    void (*add_default_modules)(FT_Library);
    void *freetype = open_freetype(__builtin_return_address(0));
    if (!find_function(freetype, WRAPPED, &add_default_modules)) {
        fputs("burin-preload: cannot find the program's FreeType\n", stderr);
        return;
    }
    add_default_modules(library);

    freetype_calls calls;
    burin_status status = BURIN_ERROR_FREETYPE_RENDERER;
    if (find_function(freetype, "FT_Get_Module", &calls.get_module) &&
        find_function(freetype, "FT_Add_Module", &calls.add_module) &&
        find_function(freetype, "FT_Set_Renderer", &calls.set_renderer))
        status = burin_freetype_add_module(library, &calls);
    if (status != BURIN_OK)
        fprintf(stderr, "burin-preload: not installed: %s\n", burin_status_message(status));
    else if (is_verbose())
        fputs("burin-preload: installed in a FreeType library\n", stderr);
    dlclose(freetype);
}
