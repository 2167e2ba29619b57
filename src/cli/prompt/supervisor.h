/*
 * The process that the shell knows. It outlives any of the processes that do the work, and passes
 * on to them, over a socket, what the shell asks of it. When it goes, the socket closes and they go
 * too.
 */
#ifndef CLI_PROMPT_SUPERVISOR_H
#define CLI_PROMPT_SUPERVISOR_H

#include <stdbool.h>

typedef enum {
    EVENT_NONE, /* the time has passed, or another signal came */
    EVENT_READY,
    EVENT_INTERRUPT,
    EVENT_RESIZE,
    EVENT_SUSPEND, /* get ready, then call supervisor_suspend */
    EVENT_GONE,
} Event;

/* Returns only in the process that is to do the work. */
void supervisor_start(void);

/* Waits for `descriptor` to be readable or for another event, for ever if the time is negative. */
Event supervisor_wait(int descriptor, long milliseconds);

/* These let the supervisor stop, and return when it goes on. They return false if it has gone. */
bool supervisor_suspend(void);
bool supervisor_suspend_job(void); /* when no signal has asked for it */
bool supervisor_await_foreground(void);

bool supervisor_in_background(void);

/* Ctrl-C also calls `handler` from the signal handler, unless that is NULL. */
void supervisor_on_interrupt(void (*handler)(void));

/* Whether Ctrl-C has been pressed and not yet dealt with; `clear` deals with it. */
bool supervisor_interrupted(bool clear);

/* Says that the session ended as it should. */
void supervisor_finish(void);

#endif
