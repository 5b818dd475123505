/* What the command takes from <burin/opentype.h>. A build without libburin-text has no HarfBuzz,
 * and keeps --variations and the lists of burin info through these plainer stand-ins. */
#ifndef BURIN_CLI_FONT_OPENTYPE_H
#define BURIN_CLI_FONT_OPENTYPE_H

#include <burin/opentype.h>

burin_status cli_plain_parse_variations(const char *list, burin_variation *variations,
                                        size_t capacity, size_t *count);
burin_status cli_plain_font_list_scripts(const burin_font *font, uint32_t *tags, size_t capacity,
                                         size_t *count);
burin_status cli_plain_font_list_features(const burin_font *font, uint32_t *tags, size_t capacity,
                                          size_t *count);

#ifdef BURIN_HAS_TEXT
#define OPENTYPE(name) burin_##name
#else
#define OPENTYPE(name) cli_plain_##name
#endif

#endif
