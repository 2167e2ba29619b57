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
    const char *listed; /* the variable that :vars is showing, or NULL */
} Session;

/* conversation.c: takes entries until the user leaves. */
void conversation_run(Session *session);

/* editor.c */
typedef enum { EDIT_LINE, EDIT_CANCELLED, EDIT_END, EDIT_GONE } EditOutcome;
void editor_start(Session *session);
EditOutcome editor_read(const char *prompt, Buffer *line);

/* keys.c */
typedef enum { KEY_NONE, KEY_READY, KEY_SUSPEND, KEY_CLOSED } Key;
void keys_start(void);
bool keys_are_waiting(void);
Key keys_fetch(bool terminal_is_ready); /* after KEY_READY, readline finds a key to read */
void keys_keep_for_next_line(void);
void keys_discard(void);

/* complete.c */
void completion_start(Session *session);

/* history.c */
void history_load(void);
void history_remember(Buffer *entry); /* and empties it */

/* Sets `path` to a file of calx's under an XDG directory. False if there is no home. */
bool xdg_path(Buffer *path, const char *variable, const char *fallback, const char *name);

/* display.c */
CalxWriter display_result;
void display_note(const Session *session, const char *text);

/* advice.c */
CalxReporter advice_report;
void advice_after_failure(const Session *session, const char *program);

/* names.c */
bool session_has_variable(const Session *session, const char *name);

/* watchdog.c: runs `work` so that Ctrl-C, a timeout or exhaustion cannot end the session. */
typedef bool Work(Session *session, const char *text);
bool watchdog_run(Session *session, Work *work, const char *text);

#endif
