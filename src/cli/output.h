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

/* The size of standard output, or 24 by 80 if that is no terminal. */
Screen output_screen(void);

/* The width of standard error, or 0 if that is no terminal. */
size_t output_message_columns(void);

/* What the environment says of the terminal: whether it shows UTF-8, and can move its cursor. */
bool output_is_unicode(void);
bool output_obeys_escapes(void);

/* Tells a calculator what its plots may use. COLUMNS overrides the width of the screen. */
void output_describe_to(Calx *calx);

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

typedef enum {
    OUTPUT_STARTS,
    OUTPUT_ENDS_LINE,
    OUTPUT_ENDS_MIDLINE,
    OUTPUT_PAUSES, /* the process may be about to wait or to end */
} OutputEvent;

/* Lets a spinner get out of the way of every write, to any descriptor. */
typedef void OutputWatcher(OutputEvent event);
void output_watch(OutputWatcher *watcher);

#endif
