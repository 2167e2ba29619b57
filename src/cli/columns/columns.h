/* --sum, --stats, --each and --end. */
#ifndef CLI_COLUMNS_COLUMNS_H
#define CLI_COLUMNS_COLUMNS_H

#include "cli/options.h"
#include "cli/status.h"

/* Rows come from `read`. It takes over the calculator's message handler. */
ExitStatus columns_run(Calx *calx, const Options *options, CalxReader *read, void *context);

#endif
