/* Reading a line through readline's callbacks, so that signals are dealt with between keys. */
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
    keys_start();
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
    keys_keep_for_next_line();
    stop_editing();
}

static void put(const char *text)
{
    fputs(text, rl_outstream);
    fflush(rl_outstream);
}

static void abandon_line(const char *mark)
{
    keys_discard();
    rl_callback_sigcleanup();
    rl_point = rl_end;
    rl_redisplay();
    put(mark);
    stop_editing();
    put("\n");
}

static bool suspend(bool (*stop)(void))
{
    rl_cleanup_after_signal();
    if (!stop() || !supervisor_await_foreground())
        return false;
    rl_reset_after_signal();
    rl_reset_screen_size();
    rl_forced_update_display();
    return true;
}

/* Gives EDIT_LINE for as long as the editing can go on. */
static EditOutcome take_event(void)
{
    const Event event = supervisor_wait(STDIN_FILENO, keys_are_waiting() ? 0 : -1);
    const Key key =
        event == EVENT_READY || event == EVENT_NONE ? keys_fetch(event == EVENT_READY) : KEY_NONE;
    if (event == EVENT_INTERRUPT || event == EVENT_GONE || key == KEY_CLOSED) {
        abandon_line(event == EVENT_INTERRUPT ? "^C" : "");
        return event == EVENT_INTERRUPT ? EDIT_CANCELLED : EDIT_GONE;
    }
    if (event == EVENT_SUSPEND || key == KEY_SUSPEND)
        return suspend(key == KEY_SUSPEND ? supervisor_suspend_job : supervisor_suspend)
                   ? EDIT_LINE
                   : EDIT_GONE;
    if (key == KEY_READY)
        rl_callback_read_char();
    else if (event == EVENT_RESIZE)
        rl_resize_terminal();
    return EDIT_LINE;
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
        const EditOutcome outcome = take_event();
        if (outcome != EDIT_LINE)
            return outcome;
    }
    if (supervisor_interrupted(true)) {
        keys_discard();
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
