#include "cli/font/opentype.h"

#include "cli/options/options.h"

#include <string.h>

burin_status cli_plain_parse_variations(const char *list, burin_variation *variations,
                                        size_t capacity, size_t *count)
{
    for (*count = 0; *(list += strspn(list, ", '\"")); ++*count) {
        char name[] = "    ";
        size_t length = strcspn(list, ", '\"=");
        length = length < 4 ? length : 4;
        memcpy(name, list, length);
        list += length + strspn(list + length, " '\"=");
        burin_variation read = {BURIN_TAG(name[0], name[1], name[2], name[3]), 0};
        if (length == 0 || !cli_scan_number(&list, &read.value) || !strchr(", ", *list))
            return BURIN_ERROR_VARIATION_SYNTAX;
        if (*count < capacity)
            variations[*count] = read;
    }
    return BURIN_OK;
}

/* Past the table's end it is 0. */
static uint32_t number_at(const unsigned char *table, size_t length, size_t at, size_t size)
{
    uint32_t number = 0;
    for (size_t i = at; i < at + size && at + size <= length; i++)
        number = number << 8 | table[i];
    return number;
}

/* The least tag above `last` in a list of GSUB and GPOS, or 0. The list's offset is at `field`, and
 * it holds a count and then records of six bytes that start with their tags. */
static uint32_t next_tag(const burin_font *font, size_t field, uint32_t last)
{
    uint32_t least = 0;
    for (int which = 0; which < 2; which++) {
        const unsigned char *table;
        size_t length;
        burin_font_table(font,
                         which ? BURIN_TAG('G', 'P', 'O', 'S') : BURIN_TAG('G', 'S', 'U', 'B'),
                         &table, &length);
        size_t list = number_at(table, length, field, 2);
        for (size_t i = 0; list > 0 && i < number_at(table, length, list, 2); i++) {
            uint32_t tag = number_at(table, length, list + 2 + 6 * i, 4);
            least = tag > last && (least == 0 || tag < least) ? tag : least;
        }
    }
    return least;
}

static burin_status list_tags(const burin_font *font, size_t field, uint32_t *tags, size_t capacity,
                              size_t *count)
{
    const size_t most = 1000; /* each takes a pass over the lists; a few hundred are registered */
    *count = 0;
    for (uint32_t tag = 0; *count < most && (tag = next_tag(font, field, tag)) != 0; ++*count)
        if (*count < capacity)
            tags[*count] = tag;
    return BURIN_OK;
}

burin_status cli_plain_font_list_scripts(const burin_font *font, uint32_t *tags, size_t capacity,
                                         size_t *count)
{
    return list_tags(font, 4, tags, capacity, count);
}

burin_status cli_plain_font_list_features(const burin_font *font, uint32_t *tags, size_t capacity,
                                          size_t *count)
{
    return list_tags(font, 6, tags, capacity, count);
}
