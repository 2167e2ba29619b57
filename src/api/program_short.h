/*
 * A short way through the programs that keep totals, such as t[$1] = (t[$1] ?? 0) + $2 * $3.
 *
 * It knows only short decimals and the keys that a dictionary already has. So it allocates nothing
 * and needs no MPFR, and the calculator need not be entered. An attempt has no effect unless it
 * succeeds, and where it gives up the evaluator starts the statement afresh.
 */
#ifndef API_PROGRAM_SHORT_H
#define API_PROGRAM_SHORT_H

#include "api/program.h"
#include "notation/data_short.h"
#include "value/dict.h"

/* A row's work, with the last key that it looked up, since a total is first read and then set. */
typedef struct {
    CalxProgram *program;
    const Dict *dict;
    size_t field;
    FieldUse use;
    Value *entry;
} ShortRow;

/* Returns how many of the program's statements it has run. */
size_t program_run_shorts(CalxProgram *program);

/* program_short_values.c: each is false if it gives up. */
bool short_find_entry(ShortRow *row, const Node *container, const Node *key);
bool short_evaluate(ShortRow *row, const Node *node, ShortData *result);
bool short_decide(ShortRow *row, const Node *condition, bool *truth);

static inline bool short_of_value(const Value *value, ShortData *result)
{
    *result = (ShortData){value->small, value->scale};
    return number_is_short(value) && value->mark == 0;
}

static inline bool short_raise(ShortData *x, unsigned scale)
{
    const int64_t factor = (int64_t)powers_of_ten[scale - x->scale];
    x->scale = scale;
    return !__builtin_mul_overflow(x->mantissa, factor, &x->mantissa);
}

static inline bool short_align(ShortData *a, ShortData *b)
{
    const unsigned scale = MAX_OF(a->scale, b->scale);
    return short_raise(a, scale) && short_raise(b, scale);
}

/* The result replaces `a`. */
static inline bool short_combine(Operation operation, ShortData *a, ShortData b)
{
    if (operation == OP_MULTIPLY)
        return (a->scale += b.scale) <= DECIMAL_MAX_SCALE &&
               !__builtin_mul_overflow(a->mantissa, b.mantissa, &a->mantissa);
    if (!short_align(a, &b))
        return false;
    return operation == OP_ADD ? !__builtin_add_overflow(a->mantissa, b.mantissa, &a->mantissa)
                               : operation == OP_SUBTRACT &&
                                     !__builtin_sub_overflow(a->mantissa, b.mantissa, &a->mantissa);
}

#endif
