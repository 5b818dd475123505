/* With ICU's code linked into the command, its 30 MB of data stay in their shared library, which is
 * loaded when they are first asked for. A plain line of text never asks.
 *
 * Linking to that library would not do: the archive refers to the data as if they were near, so the
 * loader would copy them all on each run. It gets an empty package in their place, and the linker's
 * --wrap sends here the two functions through which ICU opens any of them. */
#include <dlfcn.h>
#include <pthread.h>
#include <unicode/udata.h>

#define SPELT(name) #name
#define SYMBOL(prefix, name) prefix SPELT(name) /* ICU's names are macros that add its version */

/* A header, padded to 16 bytes, and a table of contents. */
typedef struct package {
    uint16_t header_size;
    uint8_t magic[2];
    UDataInfo info;
    uint8_t padding[8];
    uint32_t item_count, reserved;
} package;

_Alignas(16) const package U_ICUDATA_ENTRY_POINT = {
    .header_size = offsetof(package, item_count),
    .magic = {0xda, 0x27},
    .info = {.size = sizeof(UDataInfo),
             .isBigEndian = U_IS_BIG_ENDIAN,
             .charsetFamily = U_CHARSET_FAMILY,
             .sizeofUChar = U_SIZEOF_UCHAR,
             .dataFormat = {'T', 'o', 'C', 'P'},
             .formatVersion = {1}},
};

/* If this fails, whatever needs the data says so. */
static void load_data(void)
{
    void *library = dlopen("libicudata.so." U_ICU_VERSION_SHORT, RTLD_LAZY);
    UErrorCode code = U_ZERO_ERROR;
    if (library)
        udata_setCommonData(dlsym(library, SYMBOL("", U_ICUDATA_ENTRY_POINT)), &code);
}

static pthread_once_t loading = PTHREAD_ONCE_INIT;

__typeof__(udata_open) real_open __asm__(SYMBOL("__real_", udata_open));
__typeof__(udata_open) load_and_open __asm__(SYMBOL("__wrap_", udata_open));
__typeof__(udata_openChoice) real_choose __asm__(SYMBOL("__real_", udata_openChoice));
__typeof__(udata_openChoice) load_and_choose __asm__(SYMBOL("__wrap_", udata_openChoice));

UDataMemory *load_and_open(const char *path, const char *type, const char *name, UErrorCode *code)
{
    pthread_once(&loading, load_data);
    return real_open(path, type, name, code);
}

UDataMemory *load_and_choose(const char *path, const char *type, const char *name,
                             UDataMemoryIsAcceptable *is_acceptable, void *user, UErrorCode *code)
{
    pthread_once(&loading, load_data);
    return real_choose(path, type, name, is_acceptable, user, code);
}
