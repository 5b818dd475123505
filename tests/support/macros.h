/* Shorthands for tests, with or without cmocka. */
#ifndef BURIN_TESTS_MACROS_H
#define BURIN_TESTS_MACROS_H

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* The path of a font in this repository. */
#define FONT(name) SOURCE_ROOT "/fonts/" name

#endif
