/*
 * The interactive prompt.
 *
 * A long GMP or MPFR call cannot be left safely, so it is stopped by ending its process. Three
 * processes share the work. The one that the shell started only supervises (supervisor.c). Its
 * child edits lines and calculates. Before each calculation that child forks a copy of itself,
 * which watches, and takes over with the state from before the line if the child must die
 * (watchdog.c).
 */
#ifndef CLI_PROMPT_PROMPT_H
#define CLI_PROMPT_PROMPT_H

#include "cli/options.h"
#include "cli/status.h"

ExitStatus prompt_run(Calx *calx, const Options *options);

#endif
