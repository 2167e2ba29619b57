/* What arithmetic needs from its calculator: the limits, and a place to say what went wrong. */
#ifndef NUMBER_CONTEXT_H
#define NUMBER_CONTEXT_H

#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/compiler.h"
#include "base/estimate.h"
#include "base/exponent_range.h"
#include "number/float/float_type.h"

enum { DEFAULT_DIGITS = 20, DEFAULT_MAX_DIGITS = 100000000, DEFAULT_MAX_FRACTION = 10000 };

typedef enum {
    FAILURE_ERROR,
    FAILURE_TOO_MANY_DIGITS, /* for an exact number, but not for a Real */
    FAILURE_ASSERTION,
    FAILURE_INCOMPLETE, /* more text could mend it */
    FAILURE_INTERRUPTED,
    FAILURE_EMPTY_FIELD,
    FAILURE_BAD_FIELD,
    FAILURE_HOST, /* the host could not read or write, and knows why */
} Failure;

typedef struct Flint Flint;
typedef struct Real Real;

typedef struct {
    long max_digits;
    long max_fraction;
    long wanted_bits; /* the accuracy that printing will ask for */
    bool strict;
    bool complex;            /* real input may have a complex result */
    FloatType floats;        /* what results are rounded to, if anything */
    bool lacks_signed_words; /* so a message must not offer one */
    atomic_bool interrupted;
    uintptr_t stack_floor; /* the lowest address that recursion may reach */

    const char *doubt; /* a warning that the caller has yet to pass on */
    char doubt_text[256];
    Failure failure;
    char message[1024];

    Real *pi, *e, *euler, *catalan; /* shared, so that each is computed once for a precision */

    const Flint *flint;
    bool flint_sought;
    char flint_problem[256];
} Context;

void context_init(Context *cx);
void context_free(Context *cx);

/* These record a FAILURE_ERROR and return false. */
PRINTF_LIKE(2, 3) bool context_fail(Context *cx, const char *format, ...);
PRINTF_LIKE(2, 0) bool context_vfail(Context *cx, const char *format, va_list values);

/* Adds to the message of the last failure. */
PRINTF_LIKE(2, 3) void context_advise(Context *cx, const char *format, ...);

/* A result that rests on no proof is a warning, or under --strict an error. `claim` ends in no full
 * stop. */
PRINTF_LIKE(2, 3) bool context_doubt(Context *cx, const char *claim, ...);

/* The module, loaded on first use, or NULL. The second then fails, and says what to install. */
const Flint *context_flint(Context *cx);
const Flint *context_require_flint(Context *cx, const char *user);

bool context_fail_interrupted(Context *cx);
bool context_fail_host(Context *cx);

/* False once the host has asked to stop. */
static inline bool context_poll(Context *cx)
{
    return LIKELY(!atomic_load_explicit(&cx->interrupted, memory_order_relaxed)) ||
           context_fail_interrupted(cx);
}

bool context_fail_stack(Context *cx);

/* Each limit on nesting is safe alone, but together they multiply, and a thread's stack may be
 * small. */
static inline bool context_has_stack(Context *cx)
{
    return LIKELY((uintptr_t)__builtin_frame_address(0) >= cx->stack_floor) ||
           context_fail_stack(cx);
}

/* Whether an exact number of at least 2^`bits` may be built. */
bool context_allows_bits(Context *cx, double bits);

#endif
