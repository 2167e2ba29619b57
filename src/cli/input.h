/* The one way in for files and pipes, be they programs or tables. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "calx.h"
#include "table/lines.h"

typedef struct {
    int descriptor;
    const char *name;
    Lines lines;
} Input;

/* The path "-" is standard input. Failures are reported here. */
bool input_open(Input *input, const char *path);
void input_close(Input *input);
CalxReader input_read;

/* Whether bytes, or the end, come within that time. */
bool input_is_ready(const Input *input, int milliseconds);

/* Runs the program in a file. */
CalxStatus input_run(Calx *calx, const char *path);

#endif
