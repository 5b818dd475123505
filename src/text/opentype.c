/* Lists of variations, scripts and features. */
#include <burin/opentype.h>

#include "text/face.h"

#include <hb-ot.h>
#include <math.h>
#include <string.h>

burin_status burin_parse_variations(const char *list, burin_variation *variations, size_t capacity,
                                    size_t *count)
{
    for (*count = 0; *list; ++*count) {
        size_t length = strcspn(list, ",");
        hb_variation_t read;
        /* HarfBuzz would cut "weight" down to a tag. */
        if (strcspn(list + strspn(list, " '\""), " '\"=") > 4 ||
            !hb_variation_from_string(list, (int)length, &read) || !isfinite(read.value))
            return BURIN_ERROR_VARIATION_SYNTAX;
        if (*count < capacity)
            variations[*count] = (burin_variation){read.tag, read.value};
        list += length + (list[length] == ',');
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
