/* Lists of features, as the layout reads them. */
#ifndef BURIN_TEXT_OPENTYPE_H
#define BURIN_TEXT_OPENTYPE_H

#include <hb.h>
#include <stdbool.h>

/* Reads the first item of a list that is not empty, and moves past it. False if it is no feature.
 */
bool burin_next_feature(const char **list, hb_feature_t *feature);

#endif
