#ifndef CLI_COMPARE_H
#define CLI_COMPARE_H

#include "cli/options.h"
#include "cli/status.h"

/* Prints a row for each dialect. It is an error only if no dialect can run the program. */
ExitStatus compare_dialects(const Options *options);

#endif
