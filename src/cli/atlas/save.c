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
        memcpy(band->pixels + row * band->stride + burin_format_stride(band->format, x),
               mask->pixels + (row - y) * mask->stride, (size_t)mask->stride);
}

static bool draw_band(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const page_source *source = user;
    const font_atlas *atlas = source->atlas;
    burin_composite_options white = BURIN_COMPOSITE_OPTIONS_INIT;
    white.color = (burin_color){255, 255, 255, 255};
    bool is_mask = band->format != BURIN_FORMAT_RGBA;
    for (int y = 0; is_mask && y < band->height; y++)
        memset(band->pixels + y * band->stride, 0,
               (size_t)burin_format_stride(band->format, band->width));
    burin_status status = is_mask ? BURIN_OK : burin_fill(band, NULL, source->paper);
    for (size_t i = 0; i < atlas->glyphs.count && status == BURIN_OK; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        if (item->page != source->page || box_is_empty(item->box))
            continue;
        burin_bitmap pixels = atlas_glyph_bitmap(item);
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
    bool is_lcd = !is_color && cli_is_lcd(atlas->style.format);
    burin_format mask_format =
        cli_is_multichannel(atlas->style.format) ? atlas->style.format : BURIN_FORMAT_A8;
    page_source source = {atlas, page, is_lcd ? (burin_color){0, 0, 0, 255} : atlas->paper};
    cli_picture picture = {
        .bitmap = {.width = atlas->width,
                   .height = atlas->height,
                   .format = is_color || is_lcd ? BURIN_FORMAT_RGBA : mask_format},
        .draw = draw_band,
        .user = &source,
        .ink = atlas->ink,
        .paper = atlas->paper,
        .dpi = atlas->dpi,
    };
    return cli_write_png(&picture, output, error);
}

typedef struct description_file {
    const char *extension;
    bool (*write)(const font_atlas *atlas, FILE *file, cli_error *error);
} description_file;

/* Files are numbered: the pages, then their descriptions. */
static description_file description_at(const font_atlas *atlas, int index)
{
    if (index == atlas->page_count)
        return (description_file){"json", atlas_write_json};
    if (index == atlas->page_count + 1 && atlas->with_bmfont)
        return (description_file){"fnt", atlas_write_bmfont};
    return (description_file){"msdf.json", atlas_write_msdf_json};
}

/* NULL if memory runs out. */
static char *file_path(const font_atlas *atlas, const char *first_page, int index)
{
    size_t size = strlen(first_page) + sizeof "-2147483647";
    int stem = (int)(strlen(first_page) - strlen(".png"));
    char *path = malloc(size);
    if (path && index == 0)
        snprintf(path, size, "%s", first_page);
    else if (path && index < atlas->page_count)
        snprintf(path, size, "%.*s-%d%s", stem, first_page, index, first_page + stem);
    else if (path)
        snprintf(path, size, "%.*s.%s", stem, first_page, description_at(atlas, index).extension);
    return path;
}

static bool write_file(const font_atlas *atlas, int index, const char *path, cli_output *output,
                       cli_error *error)
{
    for (size_t i = 0; i < atlas->inputs.count; i++)
        if (!cli_check_not_input(path, atlas->inputs.items[i], error))
            return false;
    return cli_output_open(output, path, error) &&
           (index < atlas->page_count
                ? write_page(atlas, index, output, error)
                : description_at(atlas, index).write(atlas, output->file, error)) &&
           cli_output_close(output, error);
}

bool atlas_save(font_atlas *atlas, const char *path, cli_error *error)
{
    int count = atlas->page_count + 1 + atlas->with_bmfont + atlas->with_msdf_json;
    char **paths = calloc((size_t)count, sizeof *paths);
    atlas->page_files = calloc((size_t)count, sizeof *paths);
    cli_output *outputs = calloc((size_t)count, sizeof *outputs);
    bool done = (paths && atlas->page_files && outputs) || cli_out_of_memory(error);
    int begun = 0;
    for (; done && begun < count; begun++) {
        char *name = paths[begun] = file_path(atlas, path, begun);
        if (name)
            atlas->page_files[begun] = strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
        done = (name || cli_out_of_memory(error)) &&
               write_file(atlas, begun, name, &outputs[begun], error);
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
