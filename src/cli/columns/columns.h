/* Tables on the command line: statistics, --by, --each, --end, --all and --any. */
#ifndef CLI_COLUMNS_COLUMNS_H
#define CLI_COLUMNS_COLUMNS_H

#include "cli/options.h"
#include "cli/status.h"

/*
 * Reads the files in the options, or else standard input, and has the calculator's message handler
 * meanwhile. Sets `passed` if every row passed a test that leaves no value, such as an assert.
 */
ExitStatus columns_run_files(Calx *calx, const Options *options, bool *passed);

/* Whether an argument names a file, and is not a program that would run. */
bool columns_is_data_file(Calx *calx, const Options *options, const char *argument);

#endif
