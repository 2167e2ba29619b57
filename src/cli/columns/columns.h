/* --sum, --stats, --each and --end. */
#ifndef CLI_COLUMNS_COLUMNS_H
#define CLI_COLUMNS_COLUMNS_H

#include "cli/options.h"
#include "cli/status.h"

/* Rows come from `read`. It takes over the calculator's message handler. */
ExitStatus columns_run(Calx *calx, const Options *options, CalxReader *read, void *context);

/* The same for the data that the options name. Sets `passed` if every row passed an assert. */
ExitStatus columns_run_files(Calx *calx, const Options *options, bool *passed);

/* Whether an argument names a file, and is not a program that would run. */
bool columns_is_data_file(Calx *calx, const Options *options, const char *argument);

#endif
