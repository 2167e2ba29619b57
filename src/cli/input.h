/*
 * The one way in for files, pipes and columns. Whatever the encoding and the line ends were, it
 * gives whole lines of UTF-8 that end in LF, so no character is ever split.
 */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "calx.h"
#include "cli/encoding.h"

typedef struct {
    int descriptor;
    const char *name;
    bool detected, converts, ended;
    bool after_cr;       /* so an LF that comes next belongs to the line already given */
    const char *problem; /* reported once the lines before it have been given */
    iconv_t converter;
    Buffer raw;     /* read, and not yet converted */
    Buffer pending; /* converted: `given` bytes of lines already handed out, then the rest */
    size_t given;
    Buffer mended;
} Input;

/* The path "-" is standard input. Failures are reported here. */
bool input_open(Input *input, const char *path);
void input_close(Input *input);
CalxReader input_read;

/* Runs the program in a file. */
CalxStatus input_run(Calx *calx, const char *path);

#endif
