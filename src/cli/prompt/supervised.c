/* The workers' side of supervisor.h. */
#include <sys/socket.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "cli/output.h"
#include "cli/prompt/link.h"
#include "cli/prompt/supervisor.h"

static int channel = -1;
static volatile sig_atomic_t interrupted, resized;
static void (*volatile interrupt_handler)(void);

static bool signal_pending(void)
{
    return interrupted || resized;
}

static void on_signal(int number, UNUSED siginfo_t *info, UNUSED void *context)
{
    if (number == SIGWINCH) {
        resized = true;
    } else if (number == SIGTERM) {
        link_say(channel, WORD_TERMINATE);
    } else {
        interrupted = true;
        if (interrupt_handler)
            interrupt_handler();
    }
}

/*
 * SIGTTOU is among those ignored so that the terminal can be put back even when the shell has
 * already taken it. Everything else that a worker does to it waits for the foreground.
 */
static void leave_signals_to_supervisor(void)
{
    static const int ignored[] = {SIGTSTP, SIGTTOU, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(ignored); i++)
        signal(ignored[i], SIG_IGN);
    link_catch(SIGTERM, on_signal);
}

void supervisor_start(void)
{
    struct termios terminal;
    int ends[2];
    tcgetattr(STDIN_FILENO, &terminal);
#ifdef __linux__
    /* A worker whose parent was killed becomes this process's child, and is not left to init. */
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    link_catch(SIGINT, on_signal);
    const pid_t worker = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? fork() : -1;
    if (worker > 0) {
        close(ends[1]);
        supervise(ends[0], &terminal);
    }
    link_catch(SIGWINCH, on_signal);
    if (worker < 0)
        return;
    close(ends[0]);
    channel = ends[1];
    leave_signals_to_supervisor();
}

static Event event_of(Word word)
{
    return word == WORD_INTERRUPT ? EVENT_INTERRUPT
           : word == WORD_SUSPEND ? EVENT_SUSPEND
           : word == WORD_GONE    ? EVENT_GONE
                                  : EVENT_NONE;
}

Event supervisor_wait(int descriptor, long milliseconds)
{
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    if (channel >= 0)
        FD_SET(channel, &readable);
    const int ready =
        link_await(&readable, MAX_OF(descriptor, channel), milliseconds, signal_pending);
    if (supervisor_interrupted(true))
        return EVENT_INTERRUPT;
    if (resized) {
        resized = false;
        return EVENT_RESIZE;
    }
    if (ready <= 0)
        return EVENT_NONE;
    return channel >= 0 && FD_ISSET(channel, &readable) ? event_of(link_hear(channel))
                                                        : EVENT_READY;
}

static bool await_word(Word wanted)
{
    Word heard = link_hear(channel);
    while (heard != WORD_GONE && heard != wanted)
        heard = link_hear(channel);
    return heard == wanted;
}

static bool say_and_wait(Word word)
{
    link_say(channel, word);
    return await_word(WORD_CONTINUE);
}

bool supervisor_suspend(void)
{
    return say_and_wait(WORD_SUSPEND);
}

bool supervisor_suspend_job(void)
{
    return channel < 0 ? kill(0, SIGTSTP) == 0 : say_and_wait(WORD_SUSPEND_JOB);
}

bool supervisor_in_background(void)
{
    const pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

bool supervisor_await_foreground(void)
{
    while (channel >= 0 && supervisor_in_background())
        if (!say_and_wait(WORD_IN_BACKGROUND))
            return false;
    return true;
}

void supervisor_on_interrupt(void (*handler)(void))
{
    interrupt_handler = handler;
}

bool supervisor_interrupted(bool clear)
{
    const bool was = interrupted;
    if (was && clear)
        interrupted = false;
    return was;
}

void supervisor_finish(void)
{
    if (channel < 0)
        return;
    const pid_t self = getpid();
    signal(SIGTERM, SIG_IGN);
    link_say(channel, WORD_FINISHED);
    output_write_all(channel, (const char *)&self, sizeof self);
}
