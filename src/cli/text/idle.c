/* Settings of burin text that have no effect: because of other settings, because the fonts lack
 * what they ask for, or because they name nothing that exists. */
#include "cli/font/tag.h"
#include "cli/picture/scene.h"
#include "cli/support/array.h"
#include "cli/text/page.h"

#include <burin/opentype.h>

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>
#include <unicode/uloc.h>
#include <unicode/ustring.h>

const char *text_why_idle(const void *settings, const char *option)
{
    const text_settings *s = settings;
    cli_file_format format = cli_format_of(&s->destination);
    bool is_vector = format == CLI_FILE_SVG || format == CLI_FILE_JSON;
    bool has_canvas = s->canvas.width > 0, wraps = s->width > 0 || text_canvas_room(s).x > 0;
    const cli_idle_rule rules[] = {
        {!s->batch, "jobs", "without --batch"},
        {s->unicodes != NULL, "encoding replace-invalid", "on --unicodes"},
        {!has_canvas, "valign", "without --canvas"},
        {has_canvas, "logical", "with --canvas"},
        {has_canvas && s->along, "valign margin crop", "with --along, whose path is on the canvas"},
        {!s->fit, "max-size", "without --fit"},
        {s->fit && !s->has_markup, "size", "with --fit; --max-size sets a limit"},
        {!wraps, "word-break", "without --width or --canvas"},
        {s->direction < BURIN_DIRECTION_TTB, "text-orientation", "without --direction ttb"},
        {!s->along, "along-offset", "without --along"},
        {s->along != NULL, "logical subpixel-bits", "with --along"},
        {fmod(s->style.rotate, 180) != 0, "subpixel-bits", "with --rotate"},
        {s->crop, "logical", "with --crop"},
        {s->hinting == BURIN_HINTING_FULL && s->subpixel_bits != 0, "subpixel-bits",
         "with --hinting full"},
        {s->align == BURIN_ALIGN_JUSTIFY && !wraps, "align", "without --width to fill"},
        {!text_shows_color(s), "palette", "when no colour glyph is drawn"},
        {s->size.em.per_inch == 0 && !s->has_markup && format != CLI_FILE_PNG, "dpi",
         "on a size in pixels"},
        {is_vector, "gamma flatten quality tolerance", "on a file that holds no pixels"},
        {format == CLI_FILE_JSON, "foreground background stroke-color palette", "on a layout"},
        {0},
    };
    const char *why = cli_first_rule(rules, option);
    return why ? why : cli_why_no_color(&s->colors, &s->mode, format, option);
}

/* The code of the language that English calls `name`, or NULL. */
static const char *language_called(const char *name)
{
    for (const char *const *code = uloc_getISOLanguages(); *code; code++) {
        UChar wide[64];
        char english[sizeof wide];
        UErrorCode status = U_ZERO_ERROR;
        int32_t length = uloc_getDisplayLanguage(*code, "en", wide, 64, &status);
        u_strToUTF8(english, sizeof english, NULL, wide, length, &status);
        if (U_SUCCESS(status) && status != U_STRING_NOT_TERMINATED_WARNING &&
            strcasecmp(english, name) == 0)
            return *code;
    }
    return NULL;
}

/* ICU lists every code of two letters, but knows many of three only by their likely script. */
static bool is_language(const char *code)
{
    char full[ULOC_FULLNAME_CAPACITY];
    UErrorCode status = U_ZERO_ERROR;
    return strlen(code) <= 3 && (*uloc_getISO3Language(code) ||
                                 uloc_addLikelySubtags(code, full, sizeof full, &status) > 3);
}

static bool warn_of_language(const char *option, const char *tag, cli_error *error)
{
    /* After x- come private tags, such as HarfBuzz's x-hbotSRB. */
    if (!tag || !*tag || strncasecmp(tag, "x-", 2) == 0 || strstr(tag, "-x-"))
        return true;
    char code[16];
    snprintf(code, sizeof code, "%.*s", (int)strcspn(tag, "-_.@"), tag);
    if (is_language(code))
        return true;
    const char *meant = language_called(code);
    return meant ? cli_warn(error, "%s: \"%s\" is not a language's code; did you mean %s?", option,
                            code, meant)
                 : cli_warn(error,
                            "%s: \"%s\" is no language code that ICU knows; try one such "
                            "as ja or zh-Hant",
                            option, code);
}

/* OpenType's registry, but for the numbered features. */
static const char registered_features[] = "aalt abvf abvm abvs afrc akhn apkn blwf blwm blws c2pc "
                                          "c2sc calt case ccmp cfar chws cjct clig "
                                          "cpct cpsp cswh curs dist dlig dnom dtls expt falt fin2 "
                                          "fin3 fina flac frac fwid half haln halt "
                                          "hist hkna hlig hngl hojo hwid init isol ital jalt jp04 "
                                          "jp78 jp83 jp90 kern lfbd liga ljmo lnum "
                                          "locl ltra ltrm mark med2 medi mgrk mkmk mset nalt nlck "
                                          "nukt numr onum opbd ordn ornm palt pcap "
                                          "pkna pnum pref pres pstf psts pwid qwid rand rclt rkrf "
                                          "rlig rphf rtbd rtla rtlm ruby rvrn salt "
                                          "sinf size smcp smpl ssty stch subs sups swsh titl tjmo "
                                          "tnam tnum trad twid unic valt vapk vatu "
                                          "vchw vert vhal vjmo vkna vkrn vpal vrt2 vrtr zero";

static bool is_registered(const char *tag)
{
    bool is_numbered = isdigit((unsigned char)tag[2]) && isdigit((unsigned char)tag[3]);
    return is_numbered ? strncmp(tag, "ss", 2) == 0 || strncmp(tag, "cv", 2) == 0
                       : !strchr(tag, ' ') && strstr(registered_features, tag);
}

static bool has_table(const burin_font *font, uint32_t tag)
{
    const unsigned char *data;
    size_t length;
    return burin_font_table(font, tag, &data, &length) == BURIN_OK;
}

/* HarfBuzz also kerns without GPOS, and maps features onto Apple's own, which are not listed. If
 * memory runs out, the font gets the benefit of the doubt. */
static bool has_feature(const burin_font *font, uint32_t tag)
{
    if (has_table(font, BURIN_TAG('m', 'o', 'r', 'x')) ||
        (tag == BURIN_TAG('k', 'e', 'r', 'n') &&
         (has_table(font, tag) || !burin_font_describe(font)->has_tables)))
        return true;
    uint32_t tags[512];
    size_t count, most = sizeof tags / sizeof *tags;
    bool has = burin_font_list_features(font, tags, most, &count) != BURIN_OK || count > most;
    for (size_t i = 0; !has && i < count; i++)
        has = tags[i] == tag;
    return has;
}

typedef ARRAY(const burin_font *) font_list;

/* Turning off what no font has gives what was asked for, unless the tag is mistyped. */
static bool warn_of_feature(const char *option, const font_list *fonts, burin_feature feature,
                            cli_error *error)
{
    cli_tag name = cli_tag_name(feature.tag), lower = name;
    if (feature.value == 0 && is_registered(name.text))
        return true;
    for (size_t i = 0; i < fonts->count; i++) {
        if (has_feature(fonts->items[i], feature.tag))
            return true;
    }
    for (char *c = lower.text; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    if (!is_registered(name.text) && is_registered(lower.text))
        return cli_warn(error, "%s: no font of this text has \"%s\"; did you mean %s?", option,
                        name.text, lower.text);
    return cli_warn(error,
                    "%s: no font of this text has \"%s\"; burin info lists a font's features",
                    option, name.text);
}

static bool warn_of_features(const char *option, const char *list, const font_list *fonts,
                             cli_error *error)
{
    size_t count = 0;
    if (!list || burin_parse_features(list, NULL, 0, &count) != BURIN_OK || count == 0)
        return true;
    burin_feature *features = calloc(count, sizeof *features);
    bool done = features ? burin_parse_features(list, features, count, &count) == BURIN_OK
                         : cli_out_of_memory(error);
    for (size_t i = 0; done && i < count; i++)
        done = warn_of_feature(option, fonts, features[i], error);
    free(features);
    return done;
}

static bool warn_of_palette(const text_settings *s, const font_list *fonts, cli_error *error)
{
    bool has = s->palette == 0 || !text_shows_color(s);
    for (size_t i = 0; i < fonts->count; i++)
        has |= s->palette < burin_font_describe(fonts->items[i])->palette_count;
    return has || cli_warn(error, "--palette: no font of this text has a palette %d", s->palette);
}

static bool has_axis(const font_list *fonts, uint32_t tag)
{
    for (size_t i = 0; i < fonts->count; i++) {
        if (burin_font_find_axis(fonts->items[i], tag))
            return true;
    }
    return false;
}

static bool warn_of_optical_size(const text_settings *s, const font_list *fonts, cli_error *error)
{
    return !s->sets_optical_size || has_axis(fonts, BURIN_TAG('o', 'p', 's', 'z')) ||
           cli_warn(error, "--optical-size: no font of this text has the axis opsz");
}

/* Each value of an attribute is looked at once, and only so many of them. */
typedef struct seen_values {
    struct {
        const void *bytes;
        size_t size;
    } items[32];
    size_t count;
} seen_values;

static bool is_new(seen_values *seen, const void *bytes, size_t size)
{
    bool is = size > 0 && seen->count < sizeof seen->items / sizeof *seen->items;
    for (size_t i = 0; is && i < seen->count; i++)
        is = seen->items[i].size != size || memcmp(seen->items[i].bytes, bytes, size) != 0;
    if (is) {
        seen->items[seen->count].bytes = bytes;
        seen->items[seen->count++].size = size;
    }
    return is;
}

static bool is_new_string(seen_values *seen, const char *text)
{
    return text && is_new(seen, text, strlen(text));
}

static bool warn_of_runs(const text_page *page, const font_list *fonts, cli_error *error)
{
    seen_values languages = {0}, features = {0}, axes = {0};
    bool done = true, has_color = page->has_run_colors;
    for (size_t i = 0; done && i < page->run_count; i++) {
        const burin_text_run *run = &page->runs[i];
        has_color |= run->background.alpha > 0;
        done = (!is_new_string(&languages, run->language) ||
                warn_of_language("--markup", run->language, error)) &&
               (!is_new_string(&features, run->features) ||
                warn_of_features("--markup", run->features, fonts, error));
        for (size_t j = 0; done && j < run->variation_count; j++) {
            const uint32_t *tag = &run->variations[j].tag;
            done = !is_new(&axes, tag, sizeof *tag) || has_axis(fonts, *tag) ||
                   cli_warn(error, "--markup: no font of this text has the axis %s",
                            cli_tag_name(*tag).text);
        }
    }
    return done && (!has_color || !cli_is_field(page->settings->mode.format) ||
                    cli_warn(error, "--markup: colours have no effect on a distance field"));
}

static bool add_font(font_list *fonts, const burin_font *font)
{
    for (size_t i = fonts->count; i-- > 0;) {
        if (fonts->items[i] == font)
            return true;
    }
    return array_push(fonts, font);
}

bool text_warn_of_idle(const text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    font_list fonts = {0};
    bool has_memory = add_font(&fonts, page->font);
    const burin_layout_glyph *glyph;
    for (size_t i = 0; has_memory && (glyph = burin_layout_glyph_at(page->layout, i)); i++)
        has_memory = add_font(&fonts, glyph->font);
    bool has_color = page->drawing && burin_drawing_describe(page->drawing)->has_color;
    bool is_thickened = s->stroke.width > 0 || s->style.embolden != 0 || s->style.bold != 0;
    bool done = (has_memory || cli_out_of_memory(error)) &&
                warn_of_language("--language", s->language, error) &&
                warn_of_features("--features", s->features, &fonts, error) &&
                warn_of_runs(page, &fonts, error) && warn_of_optical_size(s, &fonts, error) &&
                warn_of_palette(s, &fonts, error) &&
                (!has_color || !is_thickened ||
                 cli_warn(error, "colour glyphs are not stroked or emboldened"));
    free(fonts.items);
    return done;
}
