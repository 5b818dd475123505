/* Naming the atlas's files, drawing its pages and putting them all in place together. */
#include "cli/atlas/atlas.h"

#include "base/geometry.h"
#include "cli/common/picture.h"

typedef struct page_source {
    const glyph_atlas *atlas;
    burin_bitmap pixels; /* may be smaller or larger than the picture */
} page_source;

static bool draw_mask(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    (void)error;
    const burin_bitmap *page = &((const page_source *)user)->pixels;
    for (int y = 0; y < band->height; y++) {
        unsigned char *row = memset(band->pixels + y * band->stride, 0, (size_t)band->width);
        if (top + y < page->height)
            memcpy(row, page->pixels + (top + y) * page->stride,
                   (size_t)min_int(band->width, page->width));
    }
    return true;
}

/* White on black leaves the three coverages of an LCD mask as red, green and blue. */
static bool draw_colors(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const page_source *source = user;
    bool is_lcd = burin_format_stride(source->pixels.format, 1) == 3;
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = (burin_color){255, 255, 255, 255};
    burin_status status =
        burin_fill(band, NULL, is_lcd ? (burin_color){0, 0, 0, 255} : source->atlas->paper);
    if (status == BURIN_OK)
        status = burin_composite(band, &source->pixels, 0, -top, &options);
    return cli_check(status, "the atlas", error);
}

static bool write_page(const glyph_atlas *atlas, int page, cli_output *output, cli_error *error)
{
    page_source source = {atlas, burin_cache_page(atlas->cache, page)};
    bool is_mask = burin_format_stride(source.pixels.format, 1) == 1;
    cli_picture picture = {
        .bitmap = {.width = atlas->width,
                   .height = atlas->height,
                   .format = is_mask ? BURIN_FORMAT_A8 : BURIN_FORMAT_RGBA},
        .draw = is_mask ? draw_mask : draw_colors,
        .user = &source,
        .ink = atlas->ink,
        .paper = atlas->paper,
    };
    return cli_write_png(&picture, output, error);
}

/* Files are numbered: the pages, then the JSON, then the BMFont text. NULL if memory runs out. */
static char *file_path(const char *first_page, int index, int page_count)
{
    size_t size = strlen(first_page) + sizeof "-2147483647";
    int stem = (int)(strlen(first_page) - strlen(".png"));
    char *path = malloc(size);
    if (path && index == 0)
        snprintf(path, size, "%s", first_page);
    else if (path && index < page_count)
        snprintf(path, size, "%.*s-%d%s", stem, first_page, index, first_page + stem);
    else if (path)
        snprintf(path, size, "%.*s.%s", stem, first_page, index == page_count ? "json" : "fnt");
    return path;
}

static bool write_file(const glyph_atlas *atlas, int index, cli_output *output, cli_error *error)
{
    if (index < atlas->page_count)
        return write_page(atlas, index, output, error);
    return index == atlas->page_count ? atlas_write_json(atlas, output->file, error)
                                      : atlas_write_bmfont(atlas, output->file, error);
}

bool atlas_save(glyph_atlas *atlas, const char *path, bool with_bmfont, cli_error *error)
{
    int count = atlas->page_count + 1 + with_bmfont;
    char **paths = calloc((size_t)count, sizeof *paths);
    atlas->page_files = calloc((size_t)count, sizeof *paths);
    cli_output *outputs = calloc((size_t)count, sizeof *outputs);
    bool done = (paths && atlas->page_files && outputs) || cli_out_of_memory(error);
    int begun = 0;
    for (; done && begun < count; begun++) {
        char *name = paths[begun] = file_path(path, begun, atlas->page_count);
        if (name)
            atlas->page_files[begun] = strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
        done = (name || cli_out_of_memory(error)) && cli_output_open(&outputs[begun], name, error) &&
               write_file(atlas, begun, &outputs[begun], error);
    }
    done = done && cli_output_commit(outputs, (size_t)count, error);
    for (int i = 0; i < begun; i++) {
        cli_output_discard(&outputs[i]);
        free(paths[i]);
    }
    free(outputs);
    free(atlas->page_files);
    free(paths);
    return done;
}
