/* Reading a line through readline's callback interface, so that signals are dealt with between
 * keys. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <readline/readline.h>

#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"

enum { KEY_WAIT_MS = 50 };

static int keyboard;
static char *entered;
static bool has_entry;

/*
 * Ctrl-C discards what has been typed, so a key that was ready may be gone when it is read. The
 * terminal is opened a second time, where reads can be made not to wait without affecting the
 * shell.
 */
static int read_key(UNUSED FILE *stream)
{
    for (unsigned char key = 0; !supervisor_interrupted(false);) {
        const ssize_t count = read(keyboard, &key, 1);
        if (count > 0)
            return key;
        if (count == 0 || (errno != EAGAIN && errno != EINTR))
            break;
        poll(&(struct pollfd){.fd = keyboard, .events = POLLIN}, 1, KEY_WAIT_MS);
    }
    return EOF;
}

void editor_start(Session *session)
{
    const int reopened = tcgetpgrp(STDIN_FILENO) > 0 ? open("/dev/tty", O_RDONLY | O_NONBLOCK) : -1;
    keyboard = reopened < 0 ? STDIN_FILENO : reopened;
    rl_getc_function = read_key;
    rl_readline_name = "calx";
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    rl_completion_query_items = 0; /* the callback interface cannot wait for the answer */
    completion_start(session);
    rl_initialize();
    /* In the C locale a pasted minus or times sign would be taken for Meta keys, and vanish. */
    rl_variable_bind("input-meta", "on");
    rl_variable_bind("convert-meta", "off");
}

static void draw_nothing(void)
{
}

/* Also ends any macro, whose rest readline would feed to a handler that has gone. */
static void stop_editing(void)
{
    rl_voidfunc_t *const draw = rl_redisplay_function;
    rl_redisplay_function = draw_nothing;
    rl_free_line_state();
    rl_redisplay_function = draw;
    rl_callback_handler_remove();
}

static void take_line(char *line)
{
    entered = line;
    has_entry = true;
    stop_editing();
}

static void put(const char *text)
{
    fputs(text, rl_outstream);
    fflush(rl_outstream);
}

static void abandon_line(const char *mark)
{
    rl_callback_sigcleanup();
    rl_point = rl_end;
    rl_redisplay();
    put(mark);
    stop_editing();
    put("\n");
}

static bool suspend(void)
{
    rl_cleanup_after_signal();
    if (!supervisor_suspend() || !supervisor_await_foreground())
        return false;
    rl_reset_after_signal();
    rl_reset_screen_size();
    rl_forced_update_display();
    return true;
}

EditOutcome editor_read(const char *prompt, Buffer *line)
{
    /* In the background, readline would take the shell's terminal settings for the usual ones. */
    if (!supervisor_await_foreground())
        return EDIT_GONE;
    has_entry = false;
    rl_callback_handler_install(prompt, take_line);
    /* The window may have changed during a calculation. */
    rl_reset_screen_size();
    while (!has_entry) {
        const Event event = supervisor_wait(STDIN_FILENO, -1);
        if (event == EVENT_INTERRUPT || event == EVENT_GONE) {
            abandon_line(event == EVENT_GONE ? "" : "^C");
            return event == EVENT_GONE ? EDIT_GONE : EDIT_CANCELLED;
        }
        if (event == EVENT_READY)
            rl_callback_read_char();
        else if (event == EVENT_RESIZE)
            rl_resize_terminal();
        else if (event == EVENT_SUSPEND && !suspend())
            return EDIT_GONE;
    }
    if (supervisor_interrupted(true)) {
        free(entered);
        return EDIT_CANCELLED;
    }
    if (!entered) {
        /* Readline ends the line itself only when it has paste mode to turn off. */
        const char *pastes = rl_variable_value("enable-bracketed-paste");
        put(pastes && strcmp(pastes, "on") == 0 ? "" : "\n");
        return EDIT_END;
    }
    line->length = 0;
    buffer_add(line, entered);
    free(entered);
    return EDIT_LINE;
}
