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

static void take_line(char *line)
{
    entered = line;
    has_entry = true;
    rl_callback_handler_remove();
    /* Readline would feed the rest of a macro to the handler that has just gone. */
    rl_free_line_state();
}

static void leave_line(const char *mark)
{
    rl_callback_sigcleanup();
    rl_free_line_state();
    rl_point = rl_end;
    rl_redisplay();
    rl_callback_handler_remove();
    fputs(mark, rl_outstream);
    fflush(rl_outstream);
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
            leave_line("\n");
            return event == EVENT_GONE ? EDIT_END : EDIT_CANCELLED;
        }
        if (event == EVENT_READY)
            rl_callback_read_char();
        else if (event == EVENT_RESIZE)
            rl_resize_terminal();
        else if (event == EVENT_SUSPEND)
            suspend();
    }
    if (!entered)
        return EDIT_END;
    line->length = 0;
    buffer_add(line, entered);
    free(entered);
    return EDIT_LINE;
}
