/* The supervisor's own side. supervised.c is the workers'. */
#include "cli/prompt/supervisor.h"

#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/compiler.h"
#include "cli/prompt/link.h"
#include "cli/status.h"

enum { ANSWER_WAIT_MS = 500 };

static volatile sig_atomic_t interrupted, suspending, continued, ending;

static bool signal_pending(void)
{
    return interrupted || suspending || ending;
}

static void on_signal(int number, siginfo_t *info, UNUSED void *context)
{
    /* The terminal signals the workers itself, but kill reaches this process alone. */
    if (number == SIGINT) {
        interrupted = info->si_code == SI_USER;
    } else if (number == SIGTSTP || number == SIGCONT) {
        suspending = number == SIGTSTP;
        continued = !suspending;
    } else if (number != SIGCHLD) {
        ending = number;
    }
}

static Word hear_soon(int link)
{
    if (poll(&(struct pollfd){.fd = link, .events = POLLIN}, 1, ANSWER_WAIT_MS) <= 0)
        return WORD_GONE;
    return link_hear(link);
}

/*
 * When a script started calx, the shell sees the job stop as soon as the script does, and may have
 * continued it by now. The stop is made pending before that is checked, since a later SIGCONT then
 * cancels it.
 */
static void stop_unless_continued(void)
{
    sigset_t stop;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTSTP);
    sigprocmask(SIG_BLOCK, &stop, NULL);
    raise(SIGTSTP);
    signal(SIGTSTP, continued ? SIG_IGN : SIG_DFL);
    suspending = false;
    sigprocmask(SIG_UNBLOCK, &stop, NULL);
    link_catch(SIGTSTP, on_signal);
}

/* The workers first put the terminal back, for the shell takes it as soon as this process stops. */
static Word suspend(int link)
{
    link_say(link, WORD_SUSPEND);
    const Word answer = hear_soon(link);
    stop_unless_continued();
    if (!ending)
        link_say(link, WORD_CONTINUE);
    return answer;
}

/*
 * Stops the whole job, as the terminal would. A job that needs the terminal, and has no shell to
 * continue it, ends.
 */
static void stop_job(int link, int number)
{
    continued = false;
    signal(number, SIG_DFL);
    kill(0, number);
    link_catch(SIGTSTP, on_signal);
    if (!continued && number == SIGTTOU)
        ending = SIGHUP;
    if (!ending)
        link_say(link, WORD_CONTINUE);
}

static Word serve(int link)
{
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(link, &readable);
    const bool spoken = link_await(&readable, link, -1, signal_pending) > 0;
    const Word word = spoken ? link_hear(link) : WORD_CONTINUE;
    if (word == WORD_GONE || word == WORD_FINISHED)
        return word;
    if (word == WORD_IN_BACKGROUND || word == WORD_SUSPEND_JOB)
        stop_job(link, word == WORD_SUSPEND_JOB ? SIGTSTP : SIGTTOU);
    if (word == WORD_TERMINATE)
        ending = SIGTERM;
    while (waitpid(-1, NULL, WNOHANG) > 0)
        continue;
    if (interrupted)
        link_say(link, WORD_INTERRUPT);
    interrupted = false;
    return suspending && suspend(link) == WORD_FINISHED ? WORD_FINISHED : word;
}

/* Other children may have come with the process, as tee does in calx 2> >(tee log). */
static void await_last_worker(int link)
{
    pid_t worker = 0;
    if (recv(link, &worker, sizeof worker, MSG_WAITALL) == sizeof worker)
        waitpid(worker, NULL, 0);
}

void supervise(int link, const struct termios *terminal)
{
    static const int caught[] = {SIGINT, SIGTSTP, SIGCONT, SIGCHLD, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        link_catch(caught[i], on_signal);
    Word word = WORD_CONTINUE;
    while (word != WORD_GONE && word != WORD_FINISHED && !ending)
        word = serve(link);
    if (word == WORD_FINISHED)
        await_last_worker(link);
    shutdown(link, SHUT_WR);
    while (hear_soon(link) != WORD_GONE)
        continue;
    if (word != WORD_FINISHED && !supervisor_in_background())
        tcsetattr(STDIN_FILENO, TCSANOW, terminal);
    if (ending) {
        signal(ending, SIG_DFL);
        raise(ending);
    }
    _exit(word == WORD_FINISHED ? EXIT_TRUE : EXIT_ERROR);
}
