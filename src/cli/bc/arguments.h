/* bc's command line, with the words of BC_ENV_ARGS before it. */
#ifndef CLI_BC_ARGUMENTS_H
#define CLI_BC_ARGUMENTS_H

#include "calx.h"

typedef enum { ASKS_TO_RUN, ASKS_FOR_HELP, ASKS_FOR_VERSION, ASKS_WRONGLY } Request;

typedef struct {
    Request request;
    bool library, quiet, interactive;
    CalxBcExtensions extensions;
    const char **files;
    size_t file_count, file_capacity;
    char *words; /* of BC_ENV_ARGS */
} BcArguments;

void bc_arguments_parse(BcArguments *arguments, int argc, char **argv);
void bc_arguments_free(BcArguments *arguments);
void bc_print_usage(void);

#endif
