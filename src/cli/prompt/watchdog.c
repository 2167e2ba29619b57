/* The copy that waits beside each calculation, shows the spinner, and takes over if it must. */
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/guards.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"
#include "cli/report.h"
#include "cli/spinner.h"
#include "cli/status.h"

enum { GRACE_MS = 60 }; /* for the calculation to stop by itself, keeping its changes */

/* Who has the cursor. The spinner stays away from a line that the calculation has begun. */
typedef enum { LINE_FREE, LINE_SPINNER, LINE_BEING_DRAWN, LINE_IN_USE } LineState;

typedef struct {
    _Atomic LineState line;
    volatile sig_atomic_t cause; /* of the calculation's death */
} Shared;

static Shared *shared;
static Calx *calculating;

static void put(const char *text)
{
    spinner_put(STDOUT_FILENO, text);
}

static void erase_spinner(void)
{
    put(output_obeys_escapes() ? "\r\033[K" : "\r              \r");
}

static void make_way(OutputEvent event)
{
    if (event == OUTPUT_ENDS_LINE || event == OUTPUT_ENDS_MIDLINE)
        shared->line = event == OUTPUT_ENDS_LINE ? LINE_FREE : LINE_IN_USE;
    if (event != OUTPUT_STARTS)
        return;
    LineState state = shared->line;
    while (state == LINE_BEING_DRAWN ||
           !atomic_compare_exchange_weak(&shared->line, &state, LINE_IN_USE))
        state = shared->line;
    if (state == LINE_SPINNER)
        erase_spinner();
}

static void draw_spinner(const Session *session, long milliseconds)
{
    LineState state = shared->line;
    if (state == LINE_IN_USE ||
        !atomic_compare_exchange_strong(&shared->line, &state, LINE_BEING_DRAWN))
        return;
    put("\r");
    put(spinner_frame(milliseconds, session->color, session->unicode).text);
    put(" ");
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

/* Returns how long the job was stopped. */
static long suspend(pid_t calculation)
{
    const long stopped = spinner_clock();
    kill(calculation, SIGSTOP);
    if (supervisor_suspend())
        kill(calculation, SIGCONT);
    return spinner_clock() - stopped;
}

/* Returns only if the calculation has died, and then says whether that was for Ctrl-C. */
static bool watch(const Session *session, pid_t calculation, int finished)
{
    for (long start = spinner_clock(), deadline = -1;;) {
        const Event event = supervisor_wait(
            finished, deadline < 0 ? SPINNER_STEP_MS : MAX_OF(deadline - spinner_clock(), 0));
        const long now = spinner_clock();
        char byte = '\0';
        if (event == EVENT_READY && read(finished, &byte, 1) == 1)
            _exit(EXIT_TRUE);
        if (event == EVENT_READY)
            return false;
        if (event == EVENT_SUSPEND) {
            start += suspend(calculation);
        } else if (event == EVENT_INTERRUPT && deadline < 0) {
            kill(calculation, SIGINT);
            deadline = now + GRACE_MS;
        } else if (event == EVENT_GONE || (deadline >= 0 && now >= deadline)) {
            kill(calculation, SIGKILL);
            if (event == EVENT_GONE)
                _exit(EXIT_ERROR);
            return true;
        } else if (deadline < 0 && now - start >= SPINNER_DELAY_MS && !supervisor_in_background()) {
            draw_spinner(session, now - start);
        }
    }
}

static void report_death(int cause)
{
    if (cause == GUARD_END_UNKNOWN)
        report_error("the calculation was killed, perhaps by the system for want of memory");
    else if (cause == SIGTERM || cause == SIGXCPU)
        report_error("the calculation was ended by a signal (%s)", strsignal(cause));
    else if (cause != GUARD_END_EXPLAINED)
        report_error("the calculation crashed (%s), which is a fault in calx", strsignal(cause));
}

static void take_over(const Session *session, pid_t calculation, int finished)
{
    const bool interrupted = watch(session, calculation, finished);
    close(finished);
    tidy_line();
    keys_discard();
    if (interrupted)
        report_error("interrupted");
    else
        report_death(shared->cause);
    display_note(session, "(everything is as it was before that line)");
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
    guards_note_end_in(&shared->cause);
    guards_set_timeout(session->timeout);
    const bool done = !supervisor_interrupted(false) && work(session, text);
    guards_set_timeout(0);
    guards_note_end_in(NULL);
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
    shared->cause = GUARD_END_UNKNOWN;

    const pid_t calculation = getpid();
    int finished[2] = {-1, -1};
    const pid_t watchdog = pipe(finished) == 0 ? fork() : -1;
    if (watchdog == 0) {
        close(finished[1]);
        take_over(session, calculation, finished[0]);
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
    if (!supervisor_interrupted(true))
        return done;
    keys_discard();
    return false;
}
