/* The command as it behaves under the name bc. */
#ifndef CLI_BC_BC_H
#define CLI_BC_BC_H

#include "calx.h"

bool bc_is_named(const char *path);

/* Takes bc's command line, and gives bc's exit status. */
int bc_main(int argc, char **argv);

/* Under calx's own options: if the dialect is bc, gives it standard input and BC_LINE_LENGTH. */
void bc_attach(Calx *calx);

/* Runs the program on standard input, which it shares with the program's calls of read(). */
CalxStatus bc_run_standard_input(Calx *calx);

#endif
