/* Printing values in other ways than the usual one, which is in machine.h. */
#ifndef EVAL_PRINT_H
#define EVAL_PRINT_H

#include "eval/machine.h"

typedef Formatted ItemPrinter(Machine *m, Buffer *out, const Value *item, bool quoted,
                              const void *state);

/* The limits: on a whole value before it is printed, and on the text so far. */
bool print_may_start(Machine *m, const Value *value);
bool print_may_go_on(Machine *m, const Buffer *out);

/* Lays out lists, at any depth, and leaves everything else to `print`. */
Formatted print_each(Machine *m, Buffer *out, const Value *value, ItemPrinter *print,
                     const void *state);

/* The current format in another base. An integer then shows all its digits, and no places. */
Format print_format_in_base(const Machine *m, const Number *x, int base);
Formatted print_fraction(Machine *m, Buffer *out, const Number *x);

/* What was printed, as a String, or else the failure. Frees the buffer. */
Value print_take(Context *cx, Buffer *text, Formatted printed);

/* The weaker of two outcomes. */
static inline Formatted print_both(Formatted a, Formatted b)
{
    return a == FORMAT_FAILED || b == FORMAT_FAILED ? FORMAT_FAILED : MAX_OF(a, b);
}

#endif
