/* Lists of variations, scripts and features. */
#include <burin/opentype.h>

#include "text/face.h"
#include "text/opentype.h"

#include <hb-ot.h>
#include <math.h>
#include <string.h>

#define SPACES " \t\r\n"

static bool is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* Whether a word after a space is another tag, rather than the value of the one before. */
static bool starts_item(const char *word)
{
    size_t length = strcspn(word, SPACES ",");
    if (length == 2 || length == 3) {
        hb_tag_t lower = hb_tag_from_string(word, (int)length) | HB_TAG(' ', ' ', ' ', ' ');
        if (lower == HB_TAG('o', 'n', ' ', ' ') || lower == HB_TAG('o', 'f', 'f', ' '))
            return false;
    }
    word += *word == '+' || *word == '-';
    return is_letter(*word) || *word == '"' || *word == '\'';
}

/* Items end at a comma, or as for hb-shape at a space; but `liga off`, `aalt = 2` and CSS's
 * `"wght" 500` have spaces within. Returns the item's length, and moves `*list` to the next. */
static int take_item(const char **list)
{
    const char *start = *list, *at = start;
    char last = '=', quote = '\0';
    for (; *at && (quote || *at != ','); at++) {
        if (quote || *at == '"' || *at == '\'')
            quote = (char)(!quote ? *at : *at == quote ? '\0' : quote);
        if (!strchr(SPACES, *at))
            last = *at;
        else if (!quote && !strchr("=+-", last) && starts_item(at + 1))
            break;
    }
    *list = at + (*at != '\0');
    *list += strspn(*list, SPACES);
    return (int)(at - start);
}

bool burin_next_feature(const char **list, hb_feature_t *feature)
{
    const char *item = *list;
    return hb_feature_from_string(item, take_item(list), feature);
}

burin_status burin_parse_features(const char *list, burin_feature *features, size_t capacity,
                                  size_t *count)
{
    for (*count = 0; *list; ++*count) {
        hb_feature_t read;
        if (!burin_next_feature(&list, &read))
            return BURIN_ERROR_FEATURE_SYNTAX;
        if (*count < capacity)
            features[*count] = (burin_feature){read.tag, read.value, read.start, read.end};
    }
    return BURIN_OK;
}

burin_status burin_parse_variations(const char *list, burin_variation *variations, size_t capacity,
                                    size_t *count)
{
    for (*count = 0; *list; ++*count) {
        const char *item = list;
        hb_variation_t read;
        /* HarfBuzz would cut "weight" down to a tag. */
        if (strcspn(item + strspn(item, " '\""), " '\"=") > 4 ||
            !hb_variation_from_string(item, take_item(&list), &read) || !isfinite(read.value))
            return BURIN_ERROR_VARIATION_SYNTAX;
        if (*count < capacity)
            variations[*count] = (burin_variation){read.tag, read.value};
    }
    return BURIN_OK;
}

typedef unsigned tag_reader(hb_face_t *face, hb_tag_t table, unsigned first, unsigned *count,
                            hb_tag_t *tags);

static burin_status list_tags(const burin_font *font, tag_reader *read, uint32_t *tags,
                              size_t capacity, size_t *count)
{
    *count = 0;
    text_face face;
    if (burin_face_init(&face, font) != BURIN_OK)
        return BURIN_ERROR_NO_MEMORY;
    hb_face_t *tables = hb_font_get_face(face.shaper);
    hb_set_t *found = hb_set_create();
    hb_tag_t tag;
    for (unsigned i = 0, one = 1; i < read(tables, HB_OT_TAG_GSUB, i, &one, &tag); i++)
        hb_set_add(found, tag);
    for (unsigned i = 0, one = 1; i < read(tables, HB_OT_TAG_GPOS, i, &one, &tag); i++)
        hb_set_add(found, tag);
    for (tag = HB_SET_VALUE_INVALID; hb_set_next(found, &tag); ++*count) {
        if (*count < capacity)
            tags[*count] = tag;
    }
    bool is_whole = hb_set_allocation_successful(found);
    hb_set_destroy(found);
    hb_font_destroy(face.shaper);
    return is_whole ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

burin_status burin_font_list_scripts(const burin_font *font, uint32_t *tags, size_t capacity,
                                     size_t *count)
{
    return list_tags(font, hb_ot_layout_table_get_script_tags, tags, capacity, count);
}

burin_status burin_font_list_features(const burin_font *font, uint32_t *tags, size_t capacity,
                                      size_t *count)
{
    return list_tags(font, hb_ot_layout_table_get_feature_tags, tags, capacity, count);
}
