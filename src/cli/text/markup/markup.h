/* The common part of Pango's markup, read into plain text and the styles of its ranges. */
#ifndef BURIN_CLI_TEXT_MARKUP_H
#define BURIN_CLI_TEXT_MARKUP_H

#include "cli/files/input.h"
#include "cli/support/array.h"

#include <burin/text.h>

#define MARKUP_MAX_DEPTH 100
#define MARKUP_MAX_VALUE 1000 /* bytes of an attribute, or of nested lists of features together */
#define MARKUP_MAX_VARIATIONS 64

typedef enum markup_slope {
    MARKUP_SLOPE_AS_NAMED,
    MARKUP_UPRIGHT,
    MARKUP_ITALIC
} markup_slope;

/* Which face is wanted. What is NULL or 0 stays as -f has it. */
typedef struct markup_face {
    const char *family;
    double weight, width; /* as the axes wght and wdth measure them */
    markup_slope slope;
} markup_face;

typedef struct markup_run {
    burin_text_run run; /* has no fonts yet */
    markup_face face;
} markup_run;

/* Where a subscript or superscript goes, in ems of the text that it is attached to. */
typedef struct markup_script {
    double size, shift;
} markup_script;

/* What the text outside all tags is like. */
typedef struct markup_base {
    double font_size, letter_spacing;
    double pixels_per_point;
    burin_color color;
    markup_script subscript, superscript;
} markup_base;

/* It starts zeroed. */
typedef struct markup_document {
    cli_bytes text;
    ARRAY(markup_run) runs;
    ARRAY(void *) blocks; /* the strings and variations that the runs point to */
} markup_document;

/* Reads UTF-8. An error gives its line and column. Release the document even if this fails. */
bool markup_read(const cli_bytes *source, const markup_base *base, markup_document *document,
                 cli_error *error);
void markup_release(markup_document *document);

#endif
