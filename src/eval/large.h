/*
 * Operators on Ints of moderate size, where getting memory costs more than the arithmetic.
 *
 * The storage of a result that has been used up is kept for the next, so a loop allocates nothing.
 */
#ifndef EVAL_LARGE_H
#define EVAL_LARGE_H

#include "eval/machine.h"

enum { LARGE_LIMBS = 2048 };

/* Takes two Ints and gives what the general code would. It declines with VALUE_NONE, and then the
 * operands are still the caller's. */
Value large_binary(Machine *m, Operation operation, Value a, Value b);

/* Whether the operation was done here. If so, the result has replaced `*left`. */
static ALWAYS_INLINE bool large_applies(Machine *m, Operation operation, Value *left, Value right)
{
    if (!number_is_int(left) || !number_is_int(&right) || !machine_has_plain_integers(m) ||
        !context_poll(m->cx))
        return false;
    const Value result = large_binary(m, operation, *left, right);
    if (result.kind != VALUE_NONE)
        *left = result;
    return result.kind != VALUE_NONE;
}

/* As value_release, but it may keep the storage. */
static inline void large_release(Machine *m, Value value)
{
    if (value.kind == NUMBER_BIG && value.big->references == 1 &&
        m->spare_count < COUNT_OF(m->spares) && mpz_size(value.big->z) <= LARGE_LIMBS)
        m->spares[m->spare_count++] = value.big;
    else
        value_release(value);
}

void large_free_spares(Machine *m);

#endif
