#include "text/fontconfig/catalog.h"

#include "font/spelling.h"

FcPattern *burin_catalog_at(int index)
{
    for (FcSetName name = FcSetSystem; name <= FcSetApplication; name++) {
        const FcFontSet *set = FcConfigGetFonts(NULL, name);
        if (set && index < set->nfont)
            return set->fonts[index];
        index -= set ? set->nfont : 0;
    }
    return NULL;
}

static const char *name_at(const FcPattern *pattern, const char *property, int index)
{
    FcChar8 *name;
    return FcPatternGetString(pattern, property, index, &name) == FcResultMatch ? (char *)name
                                                                                : NULL;
}

const char *burin_catalog_spelling(const FcPattern *font, const char *property, const char *name)
{
    const char *own;
    for (int i = 0; (own = name_at(font, property, i)); i++) {
        if (spelling_is_same(own, name))
            break;
    }
    return own;
}

const char *burin_catalog_find(const char *family, const char *property, const char *name)
{
    const FcPattern *font;
    const char *found = NULL;
    for (int i = 0; !found && (font = burin_catalog_at(i)); i++) {
        if (!family || burin_catalog_spelling(font, FC_FAMILY, family))
            found = burin_catalog_spelling(font, property, name);
    }
    return found;
}

/* Only the first family and style go together: "DejaVu Sans" is also a family of the face that
 * "DejaVu Sans Condensed" calls "Bold". */
static bool is_family_and_style(const FcPattern *font, const char *name)
{
    const char *family = name_at(font, FC_FAMILY, 0), *style = name_at(font, FC_STYLE, 0);
    const char *rest = family && style ? spelling_after(name, family) : NULL;
    return rest && spelling_is_same(rest, style);
}

FcPattern *burin_catalog_face(const char *name)
{
    FcPattern *font, *composed = NULL;
    for (int i = 0; (font = burin_catalog_at(i)); i++) {
        if (burin_catalog_spelling(font, FC_FULLNAME, name) ||
            burin_catalog_spelling(font, FC_POSTSCRIPT_NAME, name))
            return font;
        if (!composed && is_family_and_style(font, name))
            composed = font;
    }
    return composed;
}

/* The families that the configuration would try for this one, in order; NULL if memory runs out. */
static FcPattern *expand(const char *family)
{
    FcPattern *pattern = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, FC_LANG,
                                        FcTypeString, "und", (char *)NULL);
    if (pattern)
        FcConfigSubstitute(NULL, pattern, FcMatchPattern);
    return pattern;
}

static bool heads_generic_family(const char *family)
{
    static const char *const generics[] = {"sans-serif", "serif", "monospace"};
    bool is_head = false;
    for (size_t i = 0; !is_head && i < sizeof generics / sizeof *generics; i++) {
        FcPattern *list = expand(generics[i]);
        const char *head = list ? name_at(list, FC_FAMILY, 0) : NULL;
        is_head = !head || spelling_is_same(head, family);
        if (list)
            FcPatternDestroy(list);
    }
    return is_head;
}

/* The list for a family has first its equals, which are bound strongly, then its near equals, and
 * then the whole list of a generic family, which would do for any other as well. */
const char *burin_catalog_substitute(const char *family)
{
    FcPattern *list = expand(family);
    if (!list)
        return NULL;
    const char *found = NULL;
    FcValue value;
    FcValueBinding binding;
    for (int i = 0;
         !found && FcPatternGetWithBinding(list, FC_FAMILY, i, &value, &binding) == FcResultMatch;
         i++) {
        const char *name = (const char *)value.u.s;
        if (binding == FcValueBindingWeak && heads_generic_family(name))
            break;
        found = burin_catalog_find(NULL, FC_FAMILY, name);
    }
    FcPatternDestroy(list);
    return found;
}

bool burin_catalog_is_default(const char *family)
{
    FcPattern *pattern = expand("sans-serif");
    if (!pattern)
        return false;
    FcDefaultSubstitute(pattern);
    FcResult result;
    FcPattern *best = FcFontMatch(NULL, pattern, &result);
    FcPatternDestroy(pattern);
    if (!best)
        return false;
    bool is_default = burin_catalog_spelling(best, FC_FAMILY, family) != NULL;
    FcPatternDestroy(best);
    return is_default;
}

static bool is_set(const FcPattern *font, const char *property)
{
    FcBool value;
    return FcPatternGetBool(font, property, 0, &value) == FcResultMatch && value;
}

bool burin_catalog_locate(const FcPattern *font, installed_font *found)
{
    *found = (installed_font){name_at(font, FC_FILE, 0), .has_color = is_set(font, FC_COLOR)};
    FcPatternGetInteger(font, FC_INDEX, 0, &found->index);
    found->is_scalable = found->has_color || is_set(font, FC_OUTLINE);
    return found->path != NULL;
}
