/* Reading a line through readline's callback interface, so that signals are dealt with between
 * keys. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <readline/readline.h>

#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"

static char *entered;
static bool has_entry;

void editor_start(Session *session)
{
    rl_readline_name = "calx";
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    completion_start(session);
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

static void suspend(void)
{
    rl_cleanup_after_signal();
    supervisor_suspend();
    rl_reset_after_signal();
    rl_reset_screen_size();
    rl_forced_update_display();
}

EditOutcome editor_read(const char *prompt, Buffer *line)
{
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
        else if (event == EVENT_SUSPEND)
            suspend();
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
