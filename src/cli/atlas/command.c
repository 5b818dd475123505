/* The options of burin atlas, and its steps in order. */
#include "cli/atlas/atlas.h"

#include "cli/files/decode.h"
#include "cli/options/color.h"
#include "cli/support/threads.h"

#include <math.h>
#include <strings.h>

#define FIELD(name) .offset = offsetof(settings, name)

typedef struct settings {
    const char *unicodes, *charset_file, *text_file, *encoding, *path;
    bool with_bmfont, with_msdf_json, no_kerning, no_color;
    int page_side, gutter, palette, jobs;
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
    if (s->text_file && s->charset_file && strcmp(s->text_file, "-") == 0 &&
        strcmp(s->charset_file, "-") == 0)
        return cli_misuse(error, "--text-file and --charset cannot both read standard input");
    if (s->with_msdf_json && cli_is_lcd(s->mode.format))
        return cli_misuse(error, "--msdf-json: that layout has no type for LCD masks");
    if (!s->path)
        return cli_misuse(error, "an atlas is several files; name the first, as in -o atlas.png");
    const char *extension = strrchr(s->path, '.');
    return (extension && strcasecmp(extension, ".png") == 0) ||
           cli_misuse(error, "-o %s: expected a name that ends in .png", s->path);
}

/* A bitmap font has whole pixels of its own for each size. */
static void measure_line(font_atlas *atlas)
{
    const burin_font_info *info = atlas_main_font(atlas);
    const burin_font_strike *strike =
        burin_font_find_strike(atlas->fonts.items[0], atlas->style.font_size);
    double scale = strike ? round(atlas->style.font_size / strike->size) : atlas_scale(atlas, 0);
    double ascender = strike ? strike->ascender : info->ascender;
    double descender = strike ? strike->descender : info->descender;
    atlas->ascender = ascender * scale;
    atlas->descender = descender * scale;
    atlas->line_height = (ascender - descender + (strike ? 0 : info->line_gap)) * scale;
}

static bool describe_atlas(const settings *s, font_atlas *atlas, cli_error *error)
{
    *atlas = (font_atlas){
        .fonts = atlas->fonts,
        .style = BURIN_GLYPH_STYLE_INIT,
        .mode = cli_mode_options[0].choices[s->mode.format],
        .ink = s->ink,
        .paper = s->paper,
        .dpi = s->size.dpi,
        .page_side = s->page_side,
        .gutter = s->gutter,
        .jobs = s->jobs,
        .with_bmfont = s->with_bmfont,
        .with_msdf_json = s->with_msdf_json,
    };
    /* Readers of that layout take a mask from the red channel. */
    if (s->with_msdf_json && s->paper.alpha == 0)
        atlas->paper = (burin_color){0, 0, 0, 255};
    for (int i = 0; i < s->font.names.count; i++)
        if (!atlas_note_input(atlas, s->font.names.items[i], error))
            return false;
    burin_glyph_style *style = &atlas->style;
    style->format = s->mode.format;
    style->spread = s->mode.spread;
    style->hinting = cli_hinting_for(s->hinting, &s->mode);
    style->color_format = s->no_color ? BURIN_FORMAT_A8 : BURIN_FORMAT_RGBA_PREMULTIPLIED;
    style->palette = s->palette;
    style->foreground = s->ink;
    style->slant = cli_style_shear(&s->style);
    style->stroke = s->stroke;
    if (!cli_size_pixels(&s->size, atlas_main_font(atlas)->units_per_em, &style->font_size, error))
        return false;
    for (int i = 0; i < atlas->fonts.count; i++)
        if (!cli_check_strike(atlas->fonts.items[i], style->font_size, error))
            return false;
    measure_line(atlas);
    style->embolden = cli_style_embolden(&s->style, style->font_size);
    atlas->extra_advance = s->style.bold * style->font_size;
    return atlas_note_input(atlas, s->text_file, error);
}

static bool check_msdf_layout(const font_atlas *atlas, cli_error *error)
{
    if (atlas->page_count > atlas->mask_page_count)
        return cli_fail(error,
                        "--msdf-json: that layout cannot hold colour glyphs; add --no-color");
    return atlas->page_count == 1 ||
           cli_fail(
               error,
               "--msdf-json: that layout has one page, and the glyphs take %d; raise --page-size",
               atlas->page_count);
}

static const char *why_idle(const void *given, const char *option)
{
    const settings *s = given;
    const cli_idle_rule rules[] = {
        {s->no_color, "palette", "with --no-color"},
        {cli_is_multichannel(s->mode.format), "foreground background", "on a multi-channel field"},
        {cli_is_lcd(s->mode.format), "foreground background",
         "on LCD masks, which are white on black"},
        {0},
    };
    return cli_first_rule(rules, option);
}

static bool warn_of_idle(const settings *s, const font_atlas *atlas, cli_error *error)
{
    const burin_font_info *info = atlas_main_font(atlas);
    int palettes = 0;
    for (int i = 0; i < atlas->fonts.count; i++)
        palettes += burin_font_describe(atlas->fonts.items[i])->palette_count;
    if (s->palette > 0 && palettes == 0 && !s->no_color &&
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

static void free_atlas(font_atlas *atlas)
{
    for (size_t i = 0; i < atlas->glyphs.count; i++)
        free(atlas->glyphs.items[i].pixels);
    for (size_t i = 0; i < atlas->inputs.count; i++)
        free(atlas->inputs.items[i]);
    free(atlas->glyphs.items);
    free(atlas->inputs.items);
    free(atlas->pairs.items);
    cli_close_fonts(&atlas->fonts);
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
        cli_open_fonts(&s->font, &atlas.fonts, error) && describe_atlas(s, &atlas, error) &&
        atlas_choose_glyphs(&atlas,
                            &(atlas_request){text.data, text.length, s->unicodes, s->charset_file},
                            error) &&
        atlas_measure(&atlas, error) && warn_of_idle(s, &atlas, error);
    if (done)
        atlas_pack(&atlas);
    done = done && (!s->with_msdf_json || check_msdf_layout(&atlas, error)) &&
           atlas_render(&atlas, error) && (s->no_kerning || atlas_find_kerning(&atlas, error)) &&
           atlas_save(&atlas, s->path, error);
    free_atlas(&atlas);
    free(text.data);
    return done;
}

static const cli_option character_options[] = {
    {"unicodes", "LIST", "hexadecimal characters and ranges, such as 20-7E,20AC, or * for all",
     cli_parse_string, FIELD(unicodes), .letter = 'u'},
    {"charset", "FILE", "a list as msdf-atlas-gen or BMFont keeps it; - is standard input",
     cli_parse_string, FIELD(charset_file)},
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
    {"msdf-json", NULL, "also write NAME.msdf.json, in msdf-atlas-gen's layout", cli_parse_flag,
     FIELD(with_msdf_json)},
    {"page-size", "PIXELS", "the most across and down a page", cli_parse_integer, FIELD(page_side),
     .initial = "1024", .min = 16, .max = BURIN_MAX_PAGE_SIDE},
    {"gutter", "PIXELS", "the empty space round each glyph", cli_parse_integer, FIELD(gutter),
     .initial = "1", .max = BURIN_MAX_GUTTER},
    {"no-kerning", NULL, "list no pairs, which is quicker for thousands of characters",
     cli_parse_flag, FIELD(no_kerning)},
    {"jobs", "N", "threads to work in (default one a processor)", cli_parse_integer, FIELD(jobs),
     .letter = 'j', .min = 1, .max = CLI_MAX_JOBS},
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
    {"Font", cli_font_list_options, offsetof(settings, font)},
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
    .description =
        "The atlas holds the characters of TEXT, --unicodes and --charset, or with none of those "
        "printable ASCII. NAME.json gives each glyph's rectangle, bearings and advance, "
        "and the kerning. Further pages are NAME-1.png, NAME-2.png and so on.",
    .examples = "burin atlas -s 32 -o atlas.png\n"
                "burin atlas -u 20-7E,A0-FF --mode sdf --spread 6 --bmfont -o game.png\n"
                "burin atlas -s 32 --mode msdf --spread 2 --msdf-json -o sharp.png\n",
    .max_operands = 1,
    .groups = groups,
    .settings_size = sizeof(settings),
    .run = run,
    .why_idle = why_idle,
};
