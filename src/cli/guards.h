/* Ends that no library call can return from: running out of time, memory or stack. */
#ifndef CLI_GUARDS_H
#define CLI_GUARDS_H

#include <stdbool.h>

/* Call before making a calculator, which reads the stack's limit. */
void guards_install(void);

/* Ends the process with an error after this long, or never for 0. */
void guards_set_timeout(double seconds);

/* Lets results that are still in the buffer out when the process is told to end. */
void guards_flush_on_termination(void);

/* `flag` is set just before a guard ends the process, which has then said why. It may be NULL. */
void guards_note_exit_in(volatile bool *flag);

#endif
