/* The bytes of a font file, shared by a font and all that are varied from it. */
#ifndef BURIN_FONT_FILE_H
#define BURIN_FONT_FILE_H

#include <burin/font.h>

#include "base/array.h"
#include "font/bytes.h"

typedef enum font_container {
    CONTAINER_UNKNOWN,
    CONTAINER_SFNT,
    CONTAINER_COLLECTION,
    CONTAINER_WOFF,      /* or WOFF2 */
    CONTAINER_BITMAP,    /* BDF or PCF */
    CONTAINER_GZIP,      /* no font, unless it holds PCF */
    CONTAINER_POSTSCRIPT /* Type 1, or CFF with no tables round it */
} font_container;

typedef struct font_file {
    burin_allocator allocator;
    size_t users;
    byte_slice bytes; /* mapped, in `copy` or the caller's */
    bool is_mapped;
    ARRAY(unsigned char) copy;
    struct font_file *afm; /* a Type 1 font's metrics, or NULL */
    int packed_faces;      /* if `bytes` is one face unpacked from WOFF, how many that held */
} font_file;

/* Each of these gives a file with one user. */
burin_status burin_font_file_read(const char *path, const burin_allocator *allocator,
                                  font_file **file);
burin_status burin_font_file_borrow(byte_slice bytes, const burin_allocator *allocator,
                                    font_file **file);

void burin_font_file_retain(font_file *file);

/* Accepts NULL. */
void burin_font_file_release(font_file *file);

/* Goes by the first four bytes. */
font_container burin_font_container(byte_slice bytes);

/* Refuses what is empty, too large, no font, or shorter than its WOFF or Type 1 headers say. */
burin_status burin_font_file_check(byte_slice bytes);

#endif
