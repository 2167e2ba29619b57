/* Messages on standard error. Each follows the results that came before it. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "base/text.h"
#include "calx.h"

typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

void report_choose_color(ColorChoice choice);
bool report_has_color(void);

/* At the prompt, messages leave out the program's name, and the place of the line just typed. */
void report_for_prompt(const char *typed_source);

/* `lead` and `advice` may be NULL. They go before and after the message's own text. */
void report_message(const CalxMessage *message, const char *lead, const char *advice);
CalxReporter report_plainly;

/* Users' text in the arguments should come through report_quote. Returns false. */
PRINTF_LIKE(1, 2) bool report_error(const char *format, ...);
PRINTF_LIKE(1, 2) void report_warning(const char *format, ...);

static inline Excerpt report_quote(const char *text)
{
    return text_excerpt(text, strlen(text));
}

#endif
