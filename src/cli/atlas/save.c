/* Naming the atlas's files, drawing its pages and putting them all in place together. */
#include "cli/atlas/atlas.h"

#include "cli/picture/picture.h"
#include "cli/support/geometry.h"

typedef struct page_source {
    const font_atlas *atlas;
    int page;
    burin_color paper;
} page_source;

static void copy_mask(const burin_bitmap *band, const burin_bitmap *mask, int x, int y)
{
    for (int row = max_int(y, 0); row < min_int(y + mask->height, band->height); row++)
        memcpy(band->pixels + row * band->stride + x, mask->pixels + (row - y) * mask->stride,
               (size_t)mask->width);
}

static bool draw_band(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const page_source *source = user;
    const font_atlas *atlas = source->atlas;
    burin_composite_options white = BURIN_COMPOSITE_OPTIONS_INIT;
    white.color = (burin_color){255, 255, 255, 255};
    bool is_mask = band->format == BURIN_FORMAT_A8;
    for (int y = 0; is_mask && y < band->height; y++)
        memset(band->pixels + y * band->stride, 0, (size_t)band->width);
    burin_status status = is_mask ? BURIN_OK : burin_fill(band, NULL, source->paper);
    for (size_t i = 0; i < atlas->glyphs.count && status == BURIN_OK; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        if (item->page != source->page || box_is_empty(item->box))
            continue;
        burin_box box = item->cached.box;
        burin_bitmap pixels = burin_cache_page(atlas->cache, item->cached.page);
        pixels.pixels += box.y * pixels.stride + burin_format_stride(pixels.format, box.x);
        pixels.width = box.width;
        pixels.height = box.height;
        if (is_mask)
            copy_mask(band, &pixels, item->box.x, item->box.y - top);
        else
            status = burin_composite(band, &pixels, item->box.x, item->box.y - top, &white);
    }
    return cli_check(status, "the atlas", error);
}

/* White on black leaves the three coverages of an LCD mask as red, green and blue. */
static bool write_page(const font_atlas *atlas, int page, cli_output *output, cli_error *error)
{
    bool is_color = page >= atlas->mask_page_count;
    bool is_lcd = !is_color && burin_format_stride(atlas->style.format, 1) == 3;
    page_source source = {atlas, page, is_lcd ? (burin_color){0, 0, 0, 255} : atlas->paper};
    cli_picture picture = {
        .bitmap = {.width = atlas->width,
                   .height = atlas->height,
                   .format = is_color || is_lcd ? BURIN_FORMAT_RGBA : BURIN_FORMAT_A8},
        .draw = draw_band,
        .user = &source,
        .ink = atlas->ink,
        .paper = atlas->paper,
        .dpi = atlas->dpi,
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

static bool write_file(const font_atlas *atlas, int index, cli_output *output, cli_error *error)
{
    if (index < atlas->page_count)
        return write_page(atlas, index, output, error);
    return index == atlas->page_count ? atlas_write_json(atlas, output->file, error)
                                      : atlas_write_bmfont(atlas, output->file, error);
}

bool atlas_save(font_atlas *atlas, const char *path, bool with_bmfont, cli_error *error)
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
        done = (name || cli_out_of_memory(error)) &&
               cli_check_not_input(name, atlas->text_file, error) &&
               cli_check_not_input(name, atlas->font_file, error) &&
               cli_output_open(&outputs[begun], name, error) &&
               write_file(atlas, begun, &outputs[begun], error) &&
               cli_output_close(&outputs[begun], error);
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
