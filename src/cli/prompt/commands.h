/* The commands that start with a colon. Each reports its own failure, and then returns false. */
#ifndef CLI_PROMPT_COMMANDS_H
#define CLI_PROMPT_COMMANDS_H

#include "cli/prompt/session.h"

typedef struct {
    const char *name, *parameter, *help;
    Work *run;
} Command;

extern const Command commands[];            /* ending in an empty row */
const Command *command_first_setting(void); /* all from there on change a setting */

/* Whether the line is a command, and not a program. */
bool command_recognises(const Session *session, const char *line);
Work command_run;

/* names.c */
Work command_vars, command_full, command_forget;

/* settings.c */
Work command_digits, command_places, command_base, command_sci, command_eng, command_fraction,
    command_group, command_format, command_reset, command_int, command_float, command_complex,
    command_strict, command_dialect, command_explain;

/* help.c */
Work help_show;

/* topics.c: a line that starts with "> " is an example, and one with a tab is a term and its text.
 */
typedef struct {
    const char *name, *other_names, *text;
} Topic;

const Topic *help_topic(size_t index); /* NULL past the last */
const char *help_topic_name(size_t index);

#endif
