/* What the parts of the prompt share. prompt.h says how its processes fit together. */
#ifndef CLI_PROMPT_SESSION_H
#define CLI_PROMPT_SESSION_H

#include "base/buffer.h"
#include "calx.h"

#define TYPED_SOURCE "<prompt>"

typedef struct {
    Calx *calx;
    bool color, unicode;
    double timeout;
    bool quitting;
    Buffer last_result; /* in full */
} Session;

/* editor.c */
typedef enum { EDIT_LINE, EDIT_CANCELLED, EDIT_END, EDIT_GONE } EditOutcome;
void editor_start(Session *session);
EditOutcome editor_read(const char *prompt, Buffer *line);

/* complete.c */
void completion_start(Session *session);

/* history.c */
void history_load(void);
void history_remember(const char *line);

/* Sets `path` to a file of calx's under an XDG directory. False if there is no home. */
bool xdg_path(Buffer *path, const char *variable, const char *fallback, const char *name);

/* display.c */
CalxWriter display_result;
void display_dimmed(const Session *session, const char *text);

/* commands.c */
typedef struct {
    const char *name, *parameter, *help;
    void (*run)(Session *session, const char *argument);
} Command;

extern const Command commands[]; /* ending in an empty row */

/* Whether the line is a command, and not a program. */
bool command_recognises(Session *session, const char *line);
void command_run(Session *session, const char *line);

/* help.c */
void help_show(Session *session, const char *subject);
const char *help_topic_name(size_t index); /* NULL past the last */

/* watchdog.c: runs `work` so that Ctrl-C, a timeout or exhaustion cannot end the session. */
typedef bool Work(Session *session, const char *text);
bool watchdog_run(Session *session, Work *work, const char *text);

#endif
