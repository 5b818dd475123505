/* What the user asked of burin compare. */
#ifndef BURIN_CLI_COMPARE_SETTINGS_H
#define BURIN_CLI_COMPARE_SETTINGS_H

#include "cli/compare/check.h"
#include "cli/font/font.h"
#include "cli/options/groups.h"

/* For an option whose default depends on what is compared. */
typedef struct optional_int {
    int value;
    bool is_given;
} optional_int;

typedef struct compare_settings {
    cli_font font;
    cli_flatten flatten;
    size_list sizes;
    const char *text, *text_file, *encoding, *save, *against, *diff, *html, *junit;
    optional_int max_error, hinting, mode, instances;
    int worst, jobs;
    bool json, is_shapes_only;
} compare_settings;

/* In setup.c. Opens the fonts, the texts and, unless `baseline` is NULL, the file of that name, and
 * makes a zeroed checker ready. Release it even if this fails. */
bool set_up_checker(checker *c, const compare_settings *s, const char *baseline, cli_error *error);

#endif
