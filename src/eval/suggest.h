/* Advice for a name that has no value, added to the last failure. See also names_suggest. */
#ifndef EVAL_SUGGEST_H
#define EVAL_SUGGEST_H

#include "eval/machine.h"

/* Takes into account what the name follows, as in 5 hours or 255 in hex. */
void suggest_for_variable(Machine *m, const Node *name);

typedef struct {
    const char *names; /* with spaces between */
    const char *advice;
} Hint;

/* Adds to the failure the advice that the table has for the name, if it has any. */
bool suggest_hint(Context *cx, const Symbol *name, const Hint *table, size_t count);

static inline bool suggest_is_digits(const char *text)
{
    return *text && !text[strspn(text, "0123456789")];
}

#endif
