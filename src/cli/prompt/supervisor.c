#include "cli/prompt/supervisor.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/compiler.h"
#include "cli/status.h"

typedef enum {
    WORD_INTERRUPT = 'i',
    WORD_SUSPEND = 'z',
    WORD_IN_BACKGROUND = 'b',
    WORD_CONTINUE = 'c',
    WORD_FINISHED = 'f'
} Word;

enum { ANSWER_WAIT_MS = 500 };

static int channel = -1;
static volatile sig_atomic_t interrupted, resized, suspending, continued, ending;
static void (*volatile interrupt_handler)(void);

static void say(Word word)
{
    const char byte = (char)word;
    while (write(channel, &byte, 1) < 0 && errno == EINTR)
        continue;
}

/* NUL once the other side has gone. */
static char hear(void)
{
    char byte = '\0';
    while (read(channel, &byte, 1) < 0 && errno == EINTR)
        continue;
    return byte;
}

static void catch (int number, void (*handler)(int, siginfo_t *, void *))
{
    sigaction(number,
              &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | SA_RESTART},
              NULL);
}

/* Sleeps with the signals let in, unless `pending` is found to hold while they are kept out. */
static int await(fd_set *readable, int highest, double seconds, bool (*pending)(void))
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const struct timespec limit = {(time_t)seconds,
                                   (long)((seconds - (double)(time_t)seconds) * 1e9)};
    const int ready = pending() ? -1
                                : pselect(highest + 1, readable, NULL, NULL,
                                          seconds < 0 ? NULL : &limit, &before);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ready;
}

static bool signal_pending(void)
{
    return interrupted || resized || suspending || ending;
}

/* ---- The supervisor ---- */

static void on_supervisor_signal(int number, siginfo_t *info, UNUSED void *context)
{
    /* The terminal signals the workers itself, but kill reaches this process alone. */
    if (number == SIGINT)
        interrupted = info->si_code == SI_USER;
    else if (number == SIGTSTP)
        suspending = true;
    else if (number == SIGCONT)
        continued = true;
    else if (number != SIGCHLD)
        ending = number;
}

static void raise_default(int number)
{
    signal(number, SIG_DFL);
    raise(number);
}

static char hear_soon(void)
{
    if (poll(&(struct pollfd){.fd = channel, .events = POLLIN}, 1, ANSWER_WAIT_MS) <= 0)
        return '\0';
    return hear();
}

static void reap(int options)
{
    while (waitpid(-1, NULL, options) > 0)
        continue;
}

/* The workers first put the terminal back, for the shell takes it as soon as this process stops. */
static char suspend(void)
{
    suspending = false;
    say(WORD_SUSPEND);
    const char answer = hear_soon();
    raise_default(SIGTSTP);
    catch (SIGTSTP, on_supervisor_signal);
    if (!ending)
        say(WORD_CONTINUE);
    return answer;
}

/* Stops as any job does that needs the terminal. If no shell is there to continue it, it ends. */
static void wait_in_background(void)
{
    continued = false;
    raise_default(SIGTTOU);
    if (!continued)
        ending = SIGHUP;
    if (!ending)
        say(WORD_CONTINUE);
}

static _Noreturn void supervise(const struct termios *terminal)
{
    static const int caught[] = {SIGINT, SIGTSTP, SIGCONT, SIGCHLD, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        catch (caught[i], on_supervisor_signal);
    char word = WORD_CONTINUE;
    while (word && word != WORD_FINISHED && !ending) {
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(channel, &readable);
        word = (char)(await(&readable, channel, -1, signal_pending) > 0 ? hear() : WORD_CONTINUE);
        if (word == WORD_IN_BACKGROUND)
            wait_in_background();
        reap(WNOHANG);
        if (interrupted)
            say(WORD_INTERRUPT);
        interrupted = false;
        if (suspending && suspend() == WORD_FINISHED)
            word = WORD_FINISHED;
    }
    shutdown(channel, SHUT_WR);
    while (hear_soon())
        continue;
    reap(ending ? WNOHANG : 0);
    if (word != WORD_FINISHED && !supervisor_in_background())
        tcsetattr(STDIN_FILENO, TCSANOW, terminal);
    if (ending)
        raise_default(ending);
    _exit(word == WORD_FINISHED ? EXIT_TRUE : EXIT_ERROR);
}

/* ---- The workers' side ---- */

static void on_worker_signal(int number, UNUSED siginfo_t *info, UNUSED void *context)
{
    if (number == SIGWINCH) {
        resized = true;
        return;
    }
    interrupted = true;
    if (interrupt_handler)
        interrupt_handler();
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
    catch (SIGINT, on_worker_signal);
    const pid_t worker = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? fork() : -1;
    catch (SIGWINCH, on_worker_signal);
    if (worker < 0)
        return;
    channel = ends[worker == 0];
    close(ends[worker != 0]);
    if (worker > 0) {
        signal(SIGWINCH, SIG_DFL);
        supervise(&terminal);
    }
    static const int left_to_supervisor[] = {SIGTSTP, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(left_to_supervisor); i++)
        signal(left_to_supervisor[i], SIG_IGN);
}

static Event event_of(char word)
{
    return word == WORD_INTERRUPT ? EVENT_INTERRUPT
           : word == WORD_SUSPEND ? EVENT_SUSPEND
           : word                 ? EVENT_NONE
                                  : EVENT_GONE;
}

Event supervisor_wait(int descriptor, double seconds)
{
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    if (channel >= 0)
        FD_SET(channel, &readable);
    const int ready = await(&readable, MAX_OF(descriptor, channel), seconds, signal_pending);
    if (supervisor_interrupted(true))
        return EVENT_INTERRUPT;
    if (resized) {
        resized = false;
        return EVENT_RESIZE;
    }
    if (ready <= 0)
        return EVENT_NONE;
    return channel >= 0 && FD_ISSET(channel, &readable) ? event_of(hear()) : EVENT_READY;
}

static bool say_and_wait(Word word)
{
    say(word);
    char answer = hear();
    while (answer && answer != WORD_CONTINUE)
        answer = hear();
    return answer;
}

bool supervisor_suspend(void)
{
    return say_and_wait(WORD_SUSPEND);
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
    if (channel >= 0)
        say(WORD_FINISHED);
}
