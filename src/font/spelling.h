/* Names of families and styles are compared as people vary them: "Semi Bold", "SemiBold" and
 * "semi-bold" are one name. */
#ifndef BURIN_FONT_SPELLING_H
#define BURIN_FONT_SPELLING_H

#include <stdbool.h>
#include <string.h>

static inline const char *spelling_skip_gaps(const char *text)
{
    return text + strspn(text, " -_");
}

/* Unlike tolower, it does not depend on the locale. */
static inline char spelling_fold(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

/* What follows `name` in `text`, or NULL if `text` does not start with it. */
static inline const char *spelling_after(const char *text, const char *name)
{
    for (;; text++, name++) {
        text = spelling_skip_gaps(text);
        name = spelling_skip_gaps(name);
        if (!*name)
            return text;
        if (spelling_fold(*text) != spelling_fold(*name))
            return NULL;
    }
}

static inline bool spelling_is_same(const char *a, const char *b)
{
    const char *rest = spelling_after(a, b);
    return rest && !*rest;
}

#endif
