/* The copy that waits beside each calculation, shows the spinner, and takes over if it must. */
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "cli/guards.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"
#include "cli/report.h"
#include "cli/status.h"

static const double spinner_delay = 1.0, spinner_step = 0.1;
static const double grace = 0.06; /* for the calculation to stop by itself, keeping its changes */

/* Who has the cursor. The spinner stays away from a line that the calculation has begun. */
typedef enum { LINE_FREE, LINE_SPINNER, LINE_BEING_DRAWN, LINE_IN_USE } LineState;

typedef struct {
    _Atomic LineState line;
    volatile bool explained; /* the calculation said why it ended */
} Shared;

static Shared *shared;
static Calx *calculating;

static void put(const char *text)
{
    while (write(STDOUT_FILENO, text, strlen(text)) < 0 && errno == EINTR)
        continue;
}

static void erase_spinner(void)
{
    const char *terminal = getenv("TERM");
    put(terminal && strcmp(terminal, "dumb") != 0 ? "\r\033[K" : "\r              \r");
}

static void make_way(bool before, char last)
{
    if (!before) {
        shared->line = last == '\n' ? LINE_FREE : LINE_IN_USE;
        return;
    }
    LineState state = shared->line;
    while (state == LINE_BEING_DRAWN ||
           !atomic_compare_exchange_weak(&shared->line, &state, LINE_IN_USE))
        state = shared->line;
    if (state == LINE_SPINNER)
        erase_spinner();
}

static void draw_spinner(const Session *session, double elapsed)
{
    static const char *const dots[] = {"⠋", "⠙", "⠹", "⠸", "⠼", "⠴", "⠦", "⠧", "⠇", "⠏"};
    static const char *const bars[] = {"|", "/", "-", "\\"};
    LineState state = shared->line;
    if (state == LINE_IN_USE ||
        !atomic_compare_exchange_strong(&shared->line, &state, LINE_BEING_DRAWN))
        return;
    const size_t frame = (size_t)(elapsed / spinner_step);
    char text[64];
    snprintf(text, sizeof text, "\r%s%s %.1f s%s ", session->color ? "\033[2m" : "",
             session->unicode ? dots[frame % COUNT_OF(dots)] : bars[frame % COUNT_OF(bars)],
             elapsed, session->color ? "\033[0m" : "");
    put(text);
    shared->line = LINE_SPINNER;
}

/* Leaves the cursor at the start of an empty line, over any spinner or echoed ^C. */
static void tidy_line(void)
{
    const LineState state = atomic_exchange(&shared->line, LINE_FREE);
    if (state == LINE_IN_USE)
        put("\n");
    else if (state != LINE_FREE)
        erase_spinner();
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Returns only if the calculation has died, and then says why, or NULL if it has said so itself. */
static const char *watch(const Session *session, pid_t calculation, int finished)
{
    double start = now(), deadline = -1;
    for (;;) {
        const Event event =
            supervisor_wait(finished, deadline < 0 ? spinner_step : MAX_OF(deadline - now(), 0));
        char byte = '\0';
        if (event == EVENT_READY && read(finished, &byte, 1) == 1)
            _exit(EXIT_TRUE);
        if (event == EVENT_READY)
            return shared->explained ? NULL
                                     : "the calculation was killed, most likely for want of memory";
        if (event == EVENT_SUSPEND) {
            const double stopped = now();
            kill(calculation, SIGSTOP);
            if (supervisor_suspend())
                kill(calculation, SIGCONT);
            start += now() - stopped;
        } else if (event == EVENT_INTERRUPT && deadline < 0) {
            kill(calculation, SIGINT);
            deadline = now() + grace;
        } else if (event == EVENT_GONE || (deadline >= 0 && now() >= deadline)) {
            kill(calculation, SIGKILL);
            if (event == EVENT_GONE)
                _exit(EXIT_ERROR);
            return "interrupted";
        } else if (deadline < 0 && now() - start >= spinner_delay && !supervisor_in_background()) {
            draw_spinner(session, now() - start);
        }
    }
}

static void interrupt_calculation(void)
{
    calx_interrupt(calculating);
    /* The terminal has echoed ^C, which the next output erases as it would a spinner. */
    LineState state = LINE_FREE;
    atomic_compare_exchange_strong(&shared->line, &state, LINE_SPINNER);
}

static bool calculate(Session *session, Work *work, const char *text)
{
    calculating = session->calx;
    supervisor_on_interrupt(interrupt_calculation);
    output_watch(make_way);
    guards_note_exit_in(&shared->explained);
    guards_set_timeout(session->timeout);
    const bool done = !supervisor_interrupted(false) && work(session, text);
    guards_set_timeout(0);
    output_flush();
    output_watch(NULL);
    supervisor_on_interrupt(NULL);
    calx_resume(session->calx);
    return done;
}

bool watchdog_run(Session *session, Work *work, const char *text)
{
    static Shared unshared;
    if (!shared)
        shared =
            mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        shared = &unshared;
    shared->explained = false;

    const pid_t calculation = getpid();
    int finished[2] = {-1, -1};
    const pid_t watchdog = pipe(finished) == 0 ? fork() : -1;
    if (watchdog == 0) {
        close(finished[1]);
        const char *cause = watch(session, calculation, finished[0]);
        close(finished[0]);
        tidy_line();
        if (cause)
            report_error("%s", cause);
        display_dimmed(session, "(everything is as it was before that line)\n");
        return false;
    }
    close(finished[0]);
    if (watchdog < 0)
        report_warning("no process can be started, so Ctrl-C may be slow: %s", strerror(errno));
    const bool done = calculate(session, work, text);
    if (watchdog > 0 && write(finished[1], "", 1) == 1)
        waitpid(watchdog, NULL, 0);
    close(finished[1]);
    tidy_line();
    return !supervisor_interrupted(true) && done;
}
