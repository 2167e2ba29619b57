/* A run without the prompt: programs from arguments, files and pipes, and then any table. */
#ifndef CLI_SCRIPT_H
#define CLI_SCRIPT_H

#include "cli/options.h"
#include "cli/status.h"

/* It moves the arguments that name tables from the options' program to their files. */
ExitStatus script_run(Calx *calx, Options *options);

/* Whether the command line holds a program, so that none is read from standard input. */
bool script_is_given(const Options *options);

#endif
