/* The socket between the supervisor and the workers, and how either side waits. */
#ifndef CLI_PROMPT_LINK_H
#define CLI_PROMPT_LINK_H

#include <signal.h>
#include <stdbool.h>
#include <sys/select.h>
#include <termios.h>

typedef enum {
    WORD_GONE, /* what is heard once the other side has closed the socket */
    WORD_INTERRUPT,
    WORD_SUSPEND,
    WORD_SUSPEND_JOB,
    WORD_IN_BACKGROUND,
    WORD_CONTINUE,
    WORD_TERMINATE,
    WORD_FINISHED, /* the worker's process id follows it */
} Word;

void link_say(int link, Word word); /* safe in a signal handler */
Word link_hear(int link);

void link_catch(int number, void (*handler)(int, siginfo_t *, void *));

/* Sleeps with the signals let in, unless `pending` is found to hold while they are kept out. */
int link_await(fd_set *readable, int highest, long milliseconds, bool (*pending)(void));

/* supervisor.c: `terminal` is put back if the workers cannot do that. */
_Noreturn void supervise(int link, const struct termios *terminal);

#endif
