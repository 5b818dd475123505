/* Finds the name that a mistyped word was probably meant to be. */
#ifndef BURIN_CLI_SUGGEST_H
#define BURIN_CLI_SUGGEST_H

#include <stddef.h>

/* Set `typed`, offer every name, and read `best`, which stays NULL if none is close. */
typedef struct cli_suggestion {
    const char *typed;
    const char *best;
    size_t distance;
} cli_suggestion;

void cli_suggestion_offer(cli_suggestion *suggestion, const char *name);

#endif
