/* What every Burin header shares: status codes, the allocator and plain geometry.
 *
 *     burin_transform flip = {.xx = 0.048, .yy = -0.048}, move = BURIN_TRANSFORM_IDENTITY;
 *     move.dy = 44;
 *     burin_transform both = burin_transform_then(&flip, &move);
 *     burin_point top = burin_transform_point(&both, (burin_point){0, 700});
 *
 * These conventions hold throughout the libraries, unless a function's comment says otherwise.
 *
 * - Objects are opaque. What `_create` or `_open` returns, the caller gives back to `_destroy` or
 *   `_close`, and those accept NULL. A `_create_with` function takes an allocator.
 * - No other pointer argument may be NULL, and none is kept after the call.
 * - A pointer that a query returns belongs to the object that was asked, and lasts as long.
 * - Any number of threads may pass one object as `const` at once. A function that takes it
 *   without `const` needs it alone.
 * - An options struct starts from its `_INIT` macro, which records its size so that it can grow.
 *   NULL stands for the defaults. One from a newer header than the library's is refused with
 *   BURIN_ERROR_OPTIONS_SIZE.
 * - Nothing prints, exits or aborts.
 *
 * Where a comment lists errors, only the first has its prefix BURIN_ERROR_ written out. */
#ifndef BURIN_BASE_H
#define BURIN_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Marks what a shared library exports. The build of a DLL defines it as __declspec(dllexport). */
#ifndef BURIN_API
#if defined(__GNUC__) && !defined(_WIN32)
#define BURIN_API __attribute__((visibility("default")))
#else
#define BURIN_API
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* What a function that can fail returns. Later releases may add codes, so treat any unknown one as
 * a failure. */
typedef enum burin_status {
    BURIN_OK = 0,

    BURIN_ERROR_NO_MEMORY = 1,
    BURIN_ERROR_ARGUMENT = 2,
    BURIN_ERROR_OPTIONS_SIZE = 3,
    BURIN_ERROR_NOT_FINITE = 4,
    BURIN_ERROR_NO_CONTOUR = 5,
    BURIN_ERROR_UNFINISHED = 6,
    BURIN_ERROR_BITMAP = 7,
    BURIN_ERROR_PATH_SYNTAX = 8,
    BURIN_ERROR_NOT_BUILT = 9,

    BURIN_ERROR_LIMIT_COORDINATE = 100,
    BURIN_ERROR_LIMIT_SEGMENTS = 101,
    BURIN_ERROR_LIMIT_CROSSINGS = 102,
    BURIN_ERROR_LIMIT_BITMAP_SIDE = 103,
    BURIN_ERROR_LIMIT_DEGREE = 104,
    BURIN_ERROR_LIMIT_SPREAD = 105,
    BURIN_ERROR_LIMIT_FONT_SIZE = 106,
    BURIN_ERROR_LIMIT_FILE_SIZE = 107,
    BURIN_ERROR_LIMIT_COMPOSITE_DEPTH = 108,
    BURIN_ERROR_LIMIT_TEXT_LENGTH = 109,
    BURIN_ERROR_LIMIT_PAINT_DEPTH = 110, /* Since: 0.2 */
    BURIN_ERROR_LIMIT_PAINTS = 111,      /* Since: 0.2 */
    BURIN_ERROR_LIMIT_TEXT_RUNS = 120,   /* Since: 0.2 */
    BURIN_ERROR_LIMIT_RUN_FONTS = 121,   /* Since: 0.2 */

    BURIN_ERROR_FILE_NOT_FOUND = 200,
    BURIN_ERROR_FILE_DENIED = 201,
    BURIN_ERROR_FILE_IS_FOLDER = 202,
    BURIN_ERROR_FILE_UNREADABLE = 203,
    BURIN_ERROR_FILE_EMPTY = 204,
    BURIN_ERROR_NOT_A_FONT = 205,
    BURIN_ERROR_FONT_TRUNCATED = 206,
    BURIN_ERROR_FONT_DAMAGED = 207,
    BURIN_ERROR_GLYPH_DAMAGED = 208,
    BURIN_ERROR_NO_FACE = 209,
    BURIN_ERROR_NO_GLYPH = 210,
    BURIN_ERROR_NO_OUTLINE = 211,
    BURIN_ERROR_NO_AXIS = 212,
    BURIN_ERROR_NO_INSTANCE = 213,
    BURIN_ERROR_NO_PALETTE = 214,
    BURIN_ERROR_NO_TABLE = 215,
    BURIN_ERROR_NO_FAMILY = 216,
    BURIN_ERROR_LOADER_FORMAT = 217,
    BURIN_ERROR_LOADER_VARIATIONS = 218,
    BURIN_ERROR_LOADER_HINTING = 219,
    BURIN_ERROR_LOADER_GLYPH = 220,
    BURIN_ERROR_NO_STRIKE = 221, /* Since: 0.2 */
    /* FreeType was built without one of these libraries. Since: 0.2 */
    BURIN_ERROR_FREETYPE_ZLIB = 230,
    BURIN_ERROR_FREETYPE_BROTLI = 231,
    BURIN_ERROR_FREETYPE_PNG = 232,

    BURIN_ERROR_FREETYPE_RENDERER = 233, /* Since: 0.2 */

    BURIN_ERROR_CACHE_FULL = 300,

    BURIN_ERROR_TEXT_ENCODING = 400,
    BURIN_ERROR_FEATURE_SYNTAX = 401,
    BURIN_ERROR_UNICODE_DATA = 402,
    BURIN_ERROR_VARIATION_SYNTAX = 403 /* Since: 0.2 */
} burin_status;

/* The cause in a few lower-case words. The string is static. */
BURIN_API const char *burin_status_message(burin_status status);

/* The running library's version, such as "0.2.0". The string is static. */
BURIN_API const char *burin_version(void);

/* Where an object gets its memory. Objects copy this struct; `user` must outlive them.
 *
 * `resize` acts as realloc, and is told the block's present size: `block` is NULL for a new one,
 * a `new_size` of 0 frees it, and a failure returns NULL and leaves the block as it was. Blocks
 * are aligned as malloc's are. Wherever an allocator is asked for, NULL means the C library's. */
typedef struct burin_allocator {
    void *(*resize)(void *user, void *block, size_t old_size, size_t new_size);
    void *user;
} burin_allocator;

/* The largest magnitude of a coordinate, in an outline and after a transform. */
#define BURIN_MAX_COORDINATE 1e9

typedef struct burin_point {
    double x, y;
} burin_point;

typedef struct burin_rect {
    double x_min, y_min, x_max, y_max;
} burin_rect;

/* Whole pixels: columns x to x + width - 1 of rows y to y + height - 1. */
typedef struct burin_box {
    int x, y, width, height;
} burin_box;

/* An affine transform, which takes (x, y) to (x', y'):
 *
 *     x' = xx * x + xy * y + dx
 *     y' = yx * x + yy * y + dy */
typedef struct burin_transform {
    double xx, xy, yx, yy, dx, dy;
} burin_transform;

/* clang-format off */
#define BURIN_TRANSFORM_IDENTITY {1, 0, 0, 1, 0, 0}
/* clang-format on */

/* The transform that applies `first`, then `second`. */
BURIN_API burin_transform burin_transform_then(const burin_transform *first,
                                               const burin_transform *second);

/* Where `transform` takes `point`. */
BURIN_API burin_point burin_transform_point(const burin_transform *transform, burin_point point);

#ifdef __cplusplus
}
#endif

#endif
