/* The options of burin atlas, and its steps in order. */
#include "cli/atlas/atlas.h"

#include "cli/files/decode.h"
#include "cli/font/font.h"
#include "cli/messages/progress.h"
#include "cli/options/color.h"
#include "cli/options/groups.h"

#include <burin/opentype.h>

#include <strings.h>

#define FIELD(name) .offset = offsetof(settings, name)

typedef struct settings {
    const char *unicodes, *text_file, *encoding, *path;
    bool with_bmfont, no_kerning, no_color;
    int page_side, gutter, palette;
    cli_font font;
    cli_size size;
    cli_mode mode;
    burin_hinting hinting;
    burin_color ink, paper;
    double stroke;
    cli_style style;
} settings;

static bool check_request(const settings *s, const char *operand, cli_error *error)
{
    if (operand && s->text_file)
        return cli_misuse(error, "two texts are given; give TEXT or --text-file, not both");
    if (s->encoding && !operand && !s->text_file &&
        !cli_warn(error, "--encoding: has no effect without a text"))
        return false;
    if (!cli_warn_if_file_name(operand, error))
        return false;
    if (!s->path)
        return cli_misuse(error, "an atlas is several files; name the first, as in -o atlas.png");
    const char *extension = strrchr(s->path, '.');
    return (extension && strcasecmp(extension, ".png") == 0) ||
           cli_misuse(error, "-o %s: expected a name that ends in .png", s->path);
}

static bool describe_atlas(const settings *s, font_atlas *atlas, cli_error *error)
{
    *atlas = (font_atlas){
        .font = atlas->font,
        .style = BURIN_GLYPH_STYLE_INIT,
        .mode = cli_mode_options[0].choices[s->mode.format],
        .ink = s->ink,
        .paper = s->paper,
        .dpi = s->size.dpi,
        .page_side = s->page_side,
        .gutter = s->gutter,
        .text_file = s->text_file,
        .font_file = s->font.names.items[0],
    };
    burin_glyph_style *style = &atlas->style;
    style->format = s->mode.format;
    style->spread = s->mode.spread;
    style->hinting = s->hinting;
    style->color_format = s->no_color ? BURIN_FORMAT_A8 : BURIN_FORMAT_RGBA_PREMULTIPLIED;
    style->palette = s->palette;
    style->foreground = s->ink;
    style->slant = cli_style_shear(&s->style);
    style->stroke = s->stroke;
    if (!cli_size_pixels(&s->size, burin_font_describe(atlas->font)->units_per_em,
                         &style->font_size, error) ||
        !cli_check_strike(atlas->font, style->font_size, error))
        return false;
    style->embolden = cli_style_embolden(&s->style, style->font_size);
    return true;
}

typedef struct pair_search {
    font_atlas *atlas;
    bool has_memory;
} pair_search;

static bool add_pair(void *user, size_t left, size_t right, double units)
{
    pair_search *search = user;
    font_atlas *atlas = search->atlas;
    const atlas_glyph *glyphs = atlas->glyphs.items;
    atlas_pair pair = {glyphs[left].character, glyphs[right].character, units * atlas_scale(atlas)};
    cli_progress("kerning", left, atlas->glyphs.count);
    return search->has_memory = array_push(&atlas->pairs, pair);
}

static bool find_kerning(font_atlas *atlas, cli_error *error)
{
    size_t count = atlas->glyphs.count;
    uint32_t *characters = malloc(count * sizeof *characters);
    for (size_t i = 0; characters && i < count; i++)
        characters[i] = atlas->glyphs.items[i].character;
    pair_search search = {atlas, true};
    bool done = characters && burin_font_find_kerning(atlas->font, characters, count, add_pair,
                                                      &search, NULL) == BURIN_OK;
    cli_progress_clear();
    free(characters);
    return (done && search.has_memory) || cli_out_of_memory(error);
}

static const char *why_idle(const void *given, const char *option)
{
    const settings *s = given;
    bool is_lcd = burin_format_stride(s->mode.format, 1) == 3;
    const cli_idle_rule rules[] = {
        {s->no_color, "palette", "with --no-color"},
        {is_lcd, "foreground background", "on LCD masks, which are white on black"},
        {0},
    };
    return cli_first_rule(rules, option);
}

static bool warn_of_idle(const settings *s, const font_atlas *atlas, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(atlas->font);
    if (s->palette > 0 && info->palette_count == 0 && !s->no_color &&
        !cli_warn(error, "--palette: %s has no palettes", info->family))
        return false;
    bool is_styled =
        s->mode.format != BURIN_FORMAT_A8 || s->stroke > 0 || atlas->style.embolden != 0;
    for (size_t i = 0; is_styled && i < atlas->glyphs.count; i++) {
        if (is_in_color(&atlas->glyphs.items[i]))
            return cli_warn(error,
                            "--mode, --stroke and --embolden have no effect on colour glyphs such "
                            "as U+%04X; --no-color takes their outlines",
                            (unsigned)atlas->glyphs.items[i].character);
    }
    return true;
}

static bool run(const void *given, char **operands, cli_error *error)
{
    const settings *s = given;
    font_atlas atlas = {0};
    cli_bytes text = {0};
    bool has_text = operands[0] || s->text_file;
    bool done =
        check_request(s, operands[0], error) &&
        (!has_text || cli_read_text(operands[0], s->text_file, s->encoding, false, &text, error)) &&
        cli_open_font(&s->font, &atlas.font, error) && describe_atlas(s, &atlas, error) &&
        atlas_choose_glyphs(&atlas, text.data, text.length, s->unicodes, error) &&
        atlas_render(&atlas, error) && warn_of_idle(s, &atlas, error) &&
        (s->no_kerning || find_kerning(&atlas, error));
    for (size_t i = 0; done && i < atlas.glyphs.count; i++) {
        double *advance = &atlas.glyphs.items[i].cached.advance;
        *advance += *advance > 0 ? s->style.bold * atlas.style.font_size : 0;
    }
    if (done)
        atlas_pack(&atlas);
    done = done && atlas_save(&atlas, s->path, s->with_bmfont, error);
    free(atlas.pairs.items);
    free(atlas.glyphs.items);
    burin_cache_destroy(atlas.cache);
    burin_font_close(atlas.font);
    free(text.data);
    return done;
}

static const cli_option character_options[] = {
    {"unicodes", "LIST", "hexadecimal characters and ranges, such as 20-7E,20AC, or * for all",
     cli_parse_string, FIELD(unicodes), .letter = 'u'},
    {"text-file", "FILE", "take the characters from here; - is standard input", cli_parse_string,
     FIELD(text_file)},
    {"encoding", "NAME", "of the text (default UTF-8, or as a byte-order mark says)",
     cli_parse_string, FIELD(encoding)},
    {0},
};

static const cli_option file_options[] = {
    {"output-file", "FILE", "the first page, NAME.png; the other files go beside it",
     cli_parse_string, FIELD(path), .alias = "output", .letter = 'o'},
    {"bmfont", NULL, "also write NAME.fnt, in AngelCode's text format", cli_parse_flag,
     FIELD(with_bmfont)},
    {"page-size", "PIXELS", "the most across and down a page", cli_parse_integer, FIELD(page_side),
     .initial = "1024", .min = 16, .max = BURIN_MAX_PAGE_SIDE},
    {"gutter", "PIXELS", "the empty space round each glyph", cli_parse_integer, FIELD(gutter),
     .initial = "1", .max = BURIN_MAX_GUTTER},
    {"no-kerning", NULL, "list no pairs, which is quicker for thousands of characters",
     cli_parse_flag, FIELD(no_kerning)},
    {0},
};

static const cli_option style_options[] = {
    {"foreground", "COLOR", "a colour as in CSS, such as #c00 or teal", cli_parse_color, FIELD(ink),
     .initial = "white"},
    {"background", "COLOR", "the colour behind; none is transparent", cli_parse_color, FIELD(paper),
     .initial = "none"},
    {"palette", "N", "which of a colour font's palettes", cli_parse_integer, FIELD(palette),
     .initial = "0", .alias = "font-palette", .max = UINT16_MAX},
    {"no-color", NULL, "draw the plain outlines of colour glyphs", cli_parse_flag, FIELD(no_color)},
    {"stroke", "PIXELS", "draw only a band this wide, centred on the edge", cli_parse_number,
     FIELD(stroke), .max = BURIN_MAX_PAGE_SIDE},
    {"embolden", "PIXELS", "move every edge out by this much; negative thins", cli_parse_number,
     FIELD(style.embolden), .min = -BURIN_MAX_PAGE_SIDE, .max = BURIN_MAX_PAGE_SIDE},
    {"slant", "DEGREES", "lean to the right; negative leans left", cli_parse_number,
     FIELD(style.slant), .min = -80, .max = 80},
    {0},
};

static const cli_group groups[] = {
    {"Characters", character_options, 0},
    {"Files", file_options, 0},
    {"Font", cli_font_options, offsetof(settings, font)},
    {NULL, cli_size_options, offsetof(settings, size)},
    {NULL, cli_face_options, offsetof(settings, font)},
    {"Style", style_options, 0},
    {NULL, cli_font_style_options, offsetof(settings, style)},
    {"Rendering", cli_mode_options, offsetof(settings, mode)},
    {NULL, cli_hinting_options, offsetof(settings, hinting)},
    {0},
};

const cli_command atlas_command = {
    .name = "atlas",
    .summary = "pack glyphs into PNG pages, described in JSON and BMFont text",
    .operands = "[TEXT]",
    .description = "The atlas holds the characters of TEXT and of --unicodes, or with neither "
                   "printable ASCII. NAME.json gives each glyph's rectangle, bearings and advance, "
                   "and the kerning. Further pages are NAME-1.png, NAME-2.png and so on.",
    .examples = "burin atlas -s 32 -o atlas.png\n"
                "burin atlas -u 20-7E,A0-FF --mode sdf --spread 6 --bmfont -o game.png\n",
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(settings),
    .run = run,
    .why_idle = why_idle,
};
