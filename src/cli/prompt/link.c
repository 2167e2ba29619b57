#include "cli/prompt/link.h"

#include <errno.h>
#include <unistd.h>

void link_say(int link, Word word)
{
    const char byte = (char)word;
    while (write(link, &byte, 1) < 0 && errno == EINTR)
        continue;
}

Word link_hear(int link)
{
    char byte = WORD_GONE;
    while (read(link, &byte, 1) < 0 && errno == EINTR)
        continue;
    return (Word)byte;
}

void link_catch(int number, void (*handler)(int, siginfo_t *, void *))
{
    sigaction(number,
              &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | SA_RESTART},
              NULL);
}

int link_await(fd_set *readable, int highest, long milliseconds, bool (*pending)(void))
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const struct timespec limit = {milliseconds / 1000, milliseconds % 1000 * 1000000};
    const int ready = pending() ? -1
                                : pselect(highest + 1, readable, NULL, NULL,
                                          milliseconds < 0 ? NULL : &limit, &before);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ready;
}
