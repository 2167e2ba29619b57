#ifndef CLI_STATUS_H
#define CLI_STATUS_H

#include "calx.h"

typedef enum { EXIT_TRUE, EXIT_FALSE, EXIT_ERROR } ExitStatus;

static inline ExitStatus exit_status_of(CalxStatus status)
{
    return status == CALX_OK                 ? EXIT_TRUE
           : status == CALX_ASSERTION_FAILED ? EXIT_FALSE
                                             : EXIT_ERROR;
}

static inline ExitStatus exit_status_worse(ExitStatus a, ExitStatus b)
{
    return a > b ? a : b;
}

#endif
