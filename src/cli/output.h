/*
 * Standard output. It has its own buffer, and not stdio's, because a signal handler must be able to
 * write out the results so far.
 */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>

#include "base/compiler.h"
#include "calx.h"

void output_open(void);
bool output_is_terminal(void);

typedef struct {
    size_t rows, columns;
} Screen;

Screen output_screen(void);

/* Once a write has failed, these all return false. On a terminal they defuse control characters. */
bool output_text(const char *text, size_t length);
bool output_line(const char *text, size_t length);
PRINTF_LIKE(1, 2) bool output_printf(const char *format, ...);
bool output_flush(void);

/* The first two again, as handlers for a calculator. */
CalxWriter output_print, output_result;

/* For calx's own escape sequences. */
void output_control(const char *sequence);

/* The errno of the write that failed, or 0. */
int output_error(void);

/* Safe in a signal handler. It gives up on a reader that has stalled. */
void output_flush_in_emergency(void);

/* Writes to a descriptor with no buffer. Safe in a signal handler. Returns 0 or an errno. */
int output_write_all(int descriptor, const char *text, size_t length);

/* Lets a spinner get out of the way: called before each write, and with its last byte after it. */
typedef void OutputWatcher(bool before, char last);
void output_watch(OutputWatcher *watcher);

#endif
