/* What the parts of a name such as "Inter:bold:wdth=80" ask for. fontconfig's own parser passes
 * over what it does not know, and keeps no record by which the result could be checked. */
#ifndef BURIN_TEXT_FONTCONFIG_WISHES_H
#define BURIN_TEXT_FONTCONFIG_WISHES_H

#include "text/fontconfig/catalog.h"

#define WEIGHT_AXIS BURIN_TAG('w', 'g', 'h', 't')
#define WIDTH_AXIS BURIN_TAG('w', 'd', 't', 'h')
#define ITALIC_AXIS BURIN_TAG('i', 't', 'a', 'l')
#define SLANT_AXIS BURIN_TAG('s', 'l', 'n', 't')

enum {
    LONGEST_FONT_NAME = 1023, /* bytes */
    MOST_WISHES = 64
};

typedef enum wish_kind {
    WISH_UNKNOWN, /* it says nothing of which face is wanted */
    WISH_NUMBER,  /* for an axis; a static face may have the value of one of the registered ones */
    WISH_WORD,    /* the same by a word such as "bold", which is not exact */
    WISH_STYLE,   /* a style's name */
    WISH_PROPERTY /* any other of fontconfig's that tells faces apart */
} wish_kind;

typedef struct font_wish {
    wish_kind kind;
    const char *part;  /* as it was written */
    const char *value; /* the end of that, after any "property=" */
    burin_variation axis;
} font_wish;

typedef struct font_wishes {
    const char *family; /* NULL for a generic one */
    FcPattern *pattern; /* which gains what is wished for */
    font_wish items[MOST_WISHES];
    int count;
} font_wishes;

/* Cuts up `parts`, which is what follows a name's first colon, and must outlive the wishes. Fails
 * with BURIN_ERROR_NO_MEMORY, or NO_FAMILY for too many wishes or for a lone word that is no style;
 * that word is then the last wish. */
burin_status burin_wishes_read(font_wishes *wishes, char *parts);

/* The fontconfig pattern of a WISH_PROPERTY, or NULL. */
FcPattern *burin_wish_pattern(const font_wish *wish);

#endif
