/* The points of a variable font that --instances all visits. Two fonts' are paired by name. */
#ifndef BURIN_CLI_COMPARE_INSTANCES_H
#define BURIN_CLI_COMPARE_INSTANCES_H

#include "cli/compare/baseline/survey.h"

typedef struct listed_instance {
    instance_name name;
    const burin_font_instance *named; /* or NULL, for the default with one axis at `extreme` */
    burin_variation extreme;          /* its tag is 0 for the default itself */
    bool is_repeat;                   /* of the point of one before it */
} listed_instance;

typedef ARRAY(listed_instance) instance_list;

/* Adds the named instances, the default and each axis's ends. Without `takes_all`, or for a static
 * font, it is just the font as it stands, with an empty name. */
bool list_instances(instance_list *list, const burin_font *font, bool takes_all, cli_error *error);

/* NULL if there is none. */
const listed_instance *find_listed(const instance_list *list, const instance_name *name);

burin_status open_listed(const listed_instance *instance, const burin_font *font,
                         burin_font **opened);

#endif
