/* The sign that a long calculation is still alive. */
#ifndef CLI_SPINNER_H
#define CLI_SPINNER_H

#include <stdbool.h>
#include <stddef.h>

enum { SPINNER_STEP_MS = 100, SPINNER_DELAY_MS = 1000 };

typedef struct {
    char text[64];
    size_t length, columns;
} SpinnerFrame;

/* The picture and the time, after that long. These three are safe in a signal handler. */
SpinnerFrame spinner_frame(long milliseconds, bool color, bool unicode);
long spinner_clock(void); /* in milliseconds */
void spinner_put(int descriptor, const char *text);

/* Between these two, long work shows a spinner on standard error, if that is a terminal. */
void spinner_start(void);
void spinner_stop(void);

#endif
