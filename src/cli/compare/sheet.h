/* The picture of a report: its worst glyphs from each side and their difference, enlarged. */
#ifndef BURIN_CLI_COMPARE_SHEET_H
#define BURIN_CLI_COMPARE_SHEET_H

#include "cli/compare/report.h"

bool save_sheet(const report *r, const char *path, cli_error *error);

#endif
