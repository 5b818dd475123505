#include <burin/base.h>

const char *burin_version(void)
{
    return BURIN_VERSION;
}

/* A switch, so that the compiler finds a status with no message.
 * NOLINTNEXTLINE(readability-function-size) */
const char *burin_status_message(burin_status status)
{
    switch (status) {
    case BURIN_OK:
        return "no error";
    case BURIN_ERROR_NO_MEMORY:
        return "out of memory";
    case BURIN_ERROR_ARGUMENT:
        return "an argument or option is out of range";
    case BURIN_ERROR_OPTIONS_SIZE:
        return "an options struct was not started from its _INIT macro, or is newer than the "
               "library";
    case BURIN_ERROR_NOT_FINITE:
        return "a number is NaN or infinite";
    case BURIN_ERROR_NO_CONTOUR:
        return "a segment comes before any move_to";
    case BURIN_ERROR_UNFINISHED:
        return "the outline is not finished";
    case BURIN_ERROR_BITMAP:
        return "the bitmap has no pixels, a negative side, too short a stride or the wrong format";
    case BURIN_ERROR_PATH_SYNTAX:
        return "not valid SVG path data";
    case BURIN_ERROR_NOT_BUILT:
        return "this build of Burin leaves that feature out";
    case BURIN_ERROR_LIMIT_COORDINATE:
        return "a coordinate is beyond the limit (BURIN_MAX_COORDINATE)";
    case BURIN_ERROR_LIMIT_SEGMENTS:
        return "the outline has more segments than the limit (BURIN_MAX_SEGMENTS)";
    case BURIN_ERROR_LIMIT_CROSSINGS:
        return "the outline has more crossings than the limit (BURIN_MAX_CROSSINGS)";
    case BURIN_ERROR_LIMIT_BITMAP_SIDE:
        return "the bitmap is wider or taller than the limit (BURIN_MAX_BITMAP_SIDE)";
    case BURIN_ERROR_LIMIT_DEGREE:
        return "the curve's degree is above the limit (BURIN_MAX_DEGREE)";
    case BURIN_ERROR_LIMIT_SPREAD:
        return "the distance field's spread is above the limit (BURIN_MAX_SPREAD)";
    case BURIN_ERROR_LIMIT_FONT_SIZE:
        return "the font size is above the limit (BURIN_MAX_FONT_SIZE)";
    case BURIN_ERROR_LIMIT_FILE_SIZE:
        return "the font file is larger than the limit (BURIN_MAX_FONT_FILE_SIZE)";
    case BURIN_ERROR_LIMIT_COMPOSITE_DEPTH:
        return "composite glyphs nest deeper than the limit (BURIN_MAX_COMPOSITE_DEPTH)";
    case BURIN_ERROR_LIMIT_TEXT_LENGTH:
        return "the text is longer than the limit (BURIN_MAX_TEXT_LENGTH)";
    case BURIN_ERROR_LIMIT_PAINT_DEPTH:
        return "a colour glyph contains itself, or nests deeper than the limit "
               "(BURIN_MAX_PAINT_DEPTH)";
    case BURIN_ERROR_LIMIT_PAINTS:
        return "a colour glyph unfolds into more work than the limit (BURIN_MAX_PAINTS)";
    case BURIN_ERROR_LIMIT_TEXT_RUNS:
        return "there are more styled runs than the limit (BURIN_MAX_TEXT_RUNS)";
    case BURIN_ERROR_LIMIT_RUN_FONTS:
        return "the styled runs need more fonts than the limit (BURIN_MAX_RUN_FONTS)";
    case BURIN_ERROR_FILE_NOT_FOUND:
        return "no such file";
    case BURIN_ERROR_FILE_DENIED:
        return "no permission to read the file";
    case BURIN_ERROR_FILE_IS_FOLDER:
        return "a folder, not a file";
    case BURIN_ERROR_FILE_UNREADABLE:
        return "the file cannot be read";
    case BURIN_ERROR_FILE_EMPTY:
        return "the file is empty";
    case BURIN_ERROR_NOT_A_FONT:
        return "not a font in any known format";
    case BURIN_ERROR_FONT_TRUNCATED:
        return "the font is truncated";
    case BURIN_ERROR_FONT_DAMAGED:
        return "the font is damaged";
    case BURIN_ERROR_GLYPH_DAMAGED:
        return "the glyph's data is damaged";
    case BURIN_ERROR_NO_FACE:
        return "the file has no face of that index";
    case BURIN_ERROR_NO_GLYPH:
        return "the font has no glyph of that id";
    case BURIN_ERROR_NO_OUTLINE:
        return "the glyph is a picture, not an outline";
    case BURIN_ERROR_NO_AXIS:
        return "the font has no such variation axis";
    case BURIN_ERROR_NO_INSTANCE:
        return "the font has no such named instance";
    case BURIN_ERROR_NO_PALETTE:
        return "the font has no such palette";
    case BURIN_ERROR_NO_TABLE:
        return "the font has no such table";
    case BURIN_ERROR_NO_FAMILY:
        return "no installed font has that family name";
    case BURIN_ERROR_LOADER_FORMAT:
        return "this loader cannot read such a font; use the FreeType loader";
    case BURIN_ERROR_LOADER_VARIATIONS:
        return "the stb loader cannot vary a font; use the FreeType loader";
    case BURIN_ERROR_LOADER_HINTING:
        return "this loader cannot hint; use the FreeType loader";
    case BURIN_ERROR_LOADER_GLYPH:
        return "the stb loader would misread how this glyph is composed; use the FreeType loader";
    case BURIN_ERROR_FREETYPE_ZLIB:
        return "this FreeType was built without zlib, which WOFF fonts need";
    case BURIN_ERROR_FREETYPE_BROTLI:
        return "this FreeType was built without Brotli, which WOFF2 fonts need";
    case BURIN_ERROR_FREETYPE_PNG:
        return "this FreeType was built without libpng, which colour pictures need";
    case BURIN_ERROR_NO_STRIKE:
        return "the bitmap font has no such size, nor one that it is a whole multiple of";
    case BURIN_ERROR_FREETYPE_RENDERER:
        return "this FreeType has no anti-aliasing renderer, or no room for another";
    case BURIN_ERROR_CACHE_FULL:
        return "the cache's budget is taken up by glyphs of the current frame";
    case BURIN_ERROR_TEXT_ENCODING:
        return "the text is not valid UTF-8";
    case BURIN_ERROR_VARIATION_SYNTAX:
        return "not a valid list of axes and values";
    case BURIN_ERROR_FEATURE_SYNTAX:
        return "not a valid list of font features";
    case BURIN_ERROR_UNICODE_DATA:
        return "ICU's Unicode data could not be used";
    }
    return "unknown status";
}
