/* What tags and attributes do to a style. A failure gives only the cause. */
#ifndef BURIN_CLI_TEXT_MARKUP_TAGS_H
#define BURIN_CLI_TEXT_MARKUP_TAGS_H

#include "cli/text/markup/markup.h"

typedef struct markup_styler {
    const markup_base *base;
    markup_document *document;
    cli_error *error;
    markup_run style;    /* at first, that of the enclosing tag */
    const char *ignored; /* the first attribute met that Pango has and Burin has not */
} markup_styler;

/* `attributes` are names and values in turn, and end with NULL. */
bool markup_apply_tag(markup_styler *styler, const char *name, const char **attributes);

/* In fonts.c, the attributes that choose a face and its size. */
typedef bool markup_attribute(markup_styler *styler, const char *value);
markup_attribute markup_set_font, markup_set_family, markup_set_size, markup_set_style,
    markup_set_weight, markup_set_stretch, markup_set_variant, markup_set_features,
    markup_set_variations;

/* A copy that lasts as long as the document; NULL if memory runs out. */
void *markup_keep(markup_styler *styler, const void *bytes, size_t size);

/* A number with pt or px, or else so many 1024ths of `bare_unit` pixels. */
bool markup_read_length(const markup_styler *styler, const char *text, double bare_unit,
                        double *pixels);

#endif
