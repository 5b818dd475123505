#include "cli/picture/picture.h"

#include "cli/support/geometry.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

/* In the order of cli_file_format. */
static const char *const pixel_formats[] = {"auto", "png", "pgm", "ansi", NULL};
static const char *const all_formats[] = {"auto", "png", "pgm", "ansi", "svg", "json", NULL};

/* clang-format off */
#define OUTPUT_OPTIONS(formats) { \
    {"output-file", "FILE", "where to write; without it, or with -, standard output", \
     cli_parse_string, offsetof(cli_destination, path), .alias = "output", .letter = 'o'}, \
    {"output-format", "FORMAT", "in place of the file's extension", cli_parse_choice, \
     offsetof(cli_destination, format), .letter = 'O', .choices = (formats)}, \
    {0}}
/* clang-format on */

const cli_option cli_output_options[] = OUTPUT_OPTIONS(pixel_formats);
const cli_option cli_vector_output_options[] = OUTPUT_OPTIONS(all_formats);

bool cli_check_picture_size(double width, double height, cli_error *error)
{
    if (!(width <= BURIN_MAX_BITMAP_SIDE && height <= BURIN_MAX_BITMAP_SIDE))
        return cli_fail(error, "the picture: %.0f x %.0f pixels is above the limit of %d a side",
                        width, height, BURIN_MAX_BITMAP_SIDE);
    if (width * height > CLI_MAX_PICTURE_AREA)
        return cli_fail(error, "the picture: %.0f x %.0f pixels is above the limit of %.0f in area",
                        width, height, CLI_MAX_PICTURE_AREA);
    return true;
}

bool cli_frame(burin_rect content, const cli_margin *margin, burin_box *frame, cli_error *error)
{
    double x = floor(content.x_min) - margin->left;
    double y = floor(content.y_min) - margin->top;
    double width = fmax(ceil(content.x_max) + margin->right - x, 1);
    double height = fmax(ceil(content.y_max) + margin->bottom - y, 1);
    if (!cli_check_picture_size(width, height, error))
        return false;
    if (!(fabs(x) <= BURIN_MAX_COORDINATE && fabs(y) <= BURIN_MAX_COORDINATE))
        return cli_check(BURIN_ERROR_LIMIT_COORDINATE, "the picture", error);
    *frame = (burin_box){(int)x, (int)y, (int)width, (int)height};
    return true;
}

/* A PNG under one of these names would mislead whatever opens it. */
static bool is_foreign_extension(const char *extension)
{
    /* clang-format off */
    static const char *const foreign[] = {
        "ai", "astc", "avif", "basis", "bmp", "bz2", "c", "cgm", "css", "csv", "cur", "dds", "dib",
        "dng", "doc", "docx", "dxf", "emf", "eps", "exr", "ff", "fits", "fnt", "gif", "gz", "h",
        "hdr", "heic", "heif", "htm", "html", "icns", "ico", "j2k", "jfif", "jp2", "jpe", "jpeg",
        "jpg", "js", "jxl", "jxr", "ktx", "ktx2", "md", "miff", "mov", "mp4", "npy", "otf",
        "pam", "pbm", "pcx", "pdf", "pfm", "pict", "pnm", "ppm", "ps", "psd", "pvr", "qoi", "raw",
        "rgb", "rgba", "rtf", "sgi", "six", "sixel", "svgz", "tex", "tga", "tif", "tiff", "ttf",
        "txt", "wbmp", "webm", "webp", "wmf", "woff", "woff2", "xbm", "xcf", "xhtml", "xml", "xpm",
        "xps", "xz", "yaml", "yml", "zip", "zst",
    };
    /* clang-format on */
    for (size_t i = 0; i < sizeof foreign / sizeof *foreign; i++) {
        if (strcasecmp(extension, foreign[i]) == 0)
            return true;
    }
    return false;
}

bool cli_choose_format(const cli_destination *destination, cli_file_format *format,
                       cli_error *error)
{
    *format = destination->format;
    if (cli_names_stdout(destination->path) && isatty(STDOUT_FILENO)) {
        if (*format == CLI_FILE_PNG || *format == CLI_FILE_PGM)
            return cli_misuse(error, "standard output: a terminal cannot show a %s file; use -o",
                              all_formats[*format]);
        if (*format == CLI_FILE_AUTO)
            *format = CLI_FILE_ANSI;
    }
    if (*format != CLI_FILE_AUTO)
        return true;
    const char *dot = destination->path ? strrchr(destination->path, '.') : NULL;
    const char *extension = dot ? dot + 1 : "";
    *format = CLI_FILE_PNG;
    for (cli_file_format known = CLI_FILE_PNG; all_formats[known]; known++) {
        if (strcasecmp(extension, all_formats[known]) == 0)
            *format = known;
    }
    return !is_foreign_extension(extension) ||
           cli_misuse(error, "%s: Burin does not write .%s files; end the name in .png",
                      destination->path, extension);
}

cli_file_format cli_format_of(const cli_destination *destination)
{
    cli_file_format format;
    cli_error reported_later = {0};
    cli_choose_format(destination, &format, &reported_later);
    return format;
}

bool cli_choose_pixel_format(const cli_destination *destination, cli_file_format *format,
                             cli_error *error)
{
    return cli_choose_format(destination, format, error) &&
           (*format <= CLI_FILE_ANSI ||
            cli_misuse(error, "%s: this command does not write .%s files; end the name in .png",
                       destination->path, all_formats[*format]));
}

bool cli_save_picture(const cli_picture *picture, const cli_destination *destination,
                      cli_error *error)
{
    cli_file_format format;
    if (!cli_choose_pixel_format(destination, &format, error) ||
        !cli_check_picture_size(picture->bitmap.width, picture->bitmap.height, error))
        return false;
    if (format == CLI_FILE_PGM && cli_is_multichannel(picture->bitmap.format))
        return cli_misuse(error,
                          "--mode: a PGM file has one channel; write a PNG, or take --mode sdf");
    cli_output output;
    if (!cli_output_open(&output, destination->path, error))
        return false;
    bool written = format == CLI_FILE_PNG   ? cli_write_png(picture, &output, error)
                   : format == CLI_FILE_PGM ? cli_write_pgm(picture, &output, error)
                                            : cli_write_preview(picture, &output, error);
    if (written)
        return cli_output_commit(&output, 1, error);
    cli_output_discard(&output);
    return false;
}
