/* Ends that no library call can return from: running out of time, memory or stack. */
#ifndef CLI_GUARDS_H
#define CLI_GUARDS_H

#include <signal.h>
#include <stdbool.h>

/* Call before making a calculator, which reads the stack's limit. */
void guards_install(void);

/* Ends the process with an error after this long, or never for 0. */
void guards_set_timeout(double seconds);

/* Lets results that are still in the buffer out when the process is told to end. */
void guards_flush_on_termination(void);

enum { GUARD_END_UNKNOWN, GUARD_END_EXPLAINED = -1 };

/*
 * Until this is called with NULL, the process notes in `cause` what is about to end it: the number
 * of a signal, or GUARD_END_EXPLAINED if a guard has printed the reason.
 */
void guards_note_end_in(volatile sig_atomic_t *cause);

#endif
