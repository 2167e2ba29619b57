/*
 * Outside the prompt a signal handler draws the spinner, so it needs no process or thread of its
 * own. The timer counts processor time, so waiting for input never looks like work.
 */
#include "cli/spinner.h"

#include <errno.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "cli/output.h"
#include "cli/report.h"

static struct {
    bool running, color, unicode;
    bool feeds_pipe; /* whose reader may write to this terminal once it has something to read */
    volatile sig_atomic_t shown, kept_away;
    volatile long began; /* the work since the last output, or 0 */
} spinner;

static void add_text(SpinnerFrame *frame, const char *text)
{
    while (*text)
        frame->text[frame->length++] = *text++;
}

static void add_number(SpinnerFrame *frame, size_t number)
{
    if (number >= 10)
        add_number(frame, number / 10);
    frame->text[frame->length++] = (char)('0' + number % 10);
}

SpinnerFrame spinner_frame(long milliseconds, bool color, bool unicode)
{
    static const char *const dots[] = {"⠋", "⠙", "⠹", "⠸", "⠼", "⠴", "⠦", "⠧", "⠇", "⠏"};
    static const char *const bars[] = {"|", "/", "-", "\\"};
    const size_t tenths = (size_t)milliseconds / SPINNER_STEP_MS;
    SpinnerFrame frame = {0};
    add_text(&frame, color ? "\033[2m" : "");
    add_text(&frame, unicode ? dots[tenths % COUNT_OF(dots)] : bars[tenths % COUNT_OF(bars)]);
    const size_t picture_end = frame.length;
    add_text(&frame, " ");
    add_number(&frame, tenths / 10);
    add_text(&frame, ".");
    add_number(&frame, tenths % 10);
    add_text(&frame, " s");
    frame.columns = 1 + frame.length - picture_end;
    add_text(&frame, color ? "\033[0m" : "");
    return frame;
}

long spinner_clock(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

void spinner_put(int descriptor, const char *text)
{
    while (write(descriptor, text, strlen(text)) < 0 && errno == EINTR)
        continue;
}

static bool has_terminal(void)
{
    return tcgetpgrp(STDERR_FILENO) == getpgrp();
}

/* The cursor goes back to where it was, for a script may have begun the line. */
static void draw(long milliseconds)
{
    SpinnerFrame frame = spinner_frame(milliseconds, spinner.color, spinner.unicode);
    add_text(&frame, "\033[");
    add_number(&frame, frame.columns);
    add_text(&frame, "D");
    spinner_put(STDERR_FILENO, frame.text);
    spinner.shown = true;
}

static void on_tick(UNUSED int number)
{
    const int saved = errno;
    const long now = spinner_clock();
    if (!spinner.began)
        spinner.began = now - SPINNER_STEP_MS;
    if (!spinner.kept_away && now - spinner.began >= SPINNER_DELAY_MS && has_terminal())
        draw(now - spinner.began);
    errno = saved;
}

static void hide(void)
{
    if (spinner.shown && has_terminal())
        spinner_put(STDERR_FILENO, "\033[K");
    spinner.shown = false;
}

static void make_way(OutputEvent event)
{
    if (event == OUTPUT_STARTS)
        spinner.kept_away = true;
    hide();
    if (event == OUTPUT_STARTS || event == OUTPUT_PAUSES)
        return;
    spinner.began = 0;
    spinner.kept_away = spinner.feeds_pipe;
}

static void set_timer(long milliseconds)
{
    const struct timeval step = {0, milliseconds * 1000};
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){step, step}, NULL);
}

void spinner_start(void)
{
    if (!output_obeys_escapes() || !isatty(STDERR_FILENO))
        return;
    struct stat output;
    spinner.feeds_pipe =
        fstat(STDOUT_FILENO, &output) == 0 && !S_ISREG(output.st_mode) && !S_ISCHR(output.st_mode);
    spinner.color = report_has_color();
    spinner.unicode = output_is_unicode();
    spinner.running = true;
    struct sigaction action = {.sa_handler = on_tick, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(SIGVTALRM, &action, NULL);
    output_watch(make_way);
    set_timer(SPINNER_STEP_MS);
}

void spinner_stop(void)
{
    if (!spinner.running)
        return;
    set_timer(0);
    make_way(OUTPUT_STARTS);
    output_watch(NULL);
    spinner.running = false;
}
