/*
 * bc's input. Bytes pass as they are, whatever their encoding. Standard input is given out a line
 * at a time, because the program and its calls of read() take turns at it.
 */
#ifndef CLI_BC_STREAM_H
#define CLI_BC_STREAM_H

#include "base/buffer.h"
#include "calx.h"

typedef struct {
    int descriptor;
    const char *name;
    bool echoes; /* each line goes to standard output too */
    bool edits;  /* lines come from the line editor */
    bool ended;
    Buffer pending;
    size_t given;
} Stream;

/* Both report their failures. A zeroed Stream with a name is standard input. */
bool stream_open(Stream *stream, const char *path);
CalxReader stream_read;
void stream_close(Stream *stream);

#endif
