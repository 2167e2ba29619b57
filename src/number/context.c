#include "number/context.h"

#include <stdio.h>
#include <string.h>

#include "number/real/real.h"

void context_init(Context *cx)
{
    *cx = (Context){
        .max_digits = DEFAULT_MAX_DIGITS,
        .max_fraction = DEFAULT_MAX_FRACTION,
        .wanted_bits = (long)(DEFAULT_DIGITS * BITS_PER_DIGIT) + 1,
    };
}

void context_free(Context *cx)
{
    real_release(cx->pi);
    real_release(cx->e);
    real_release(cx->euler);
    real_release(cx->catalan);
    if (cx->flint)
        cx->flint->free_caches();
}

bool context_vfail(Context *cx, const char *format, va_list values)
{
    vsnprintf(cx->message, sizeof cx->message, format, values);
    cx->failure = FAILURE_ERROR;
    return false;
}

bool context_fail(Context *cx, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    context_vfail(cx, format, values);
    va_end(values);
    return false;
}

void context_advise(Context *cx, const char *format, ...)
{
    const size_t used = strlen(cx->message);
    va_list values;
    va_start(values, format);
    vsnprintf(cx->message + used, sizeof cx->message - used, format, values);
    va_end(values);
}

bool context_doubt(Context *cx, const char *claim, ...)
{
    va_list values;
    va_start(values, claim);
    vsnprintf(cx->doubt_text, sizeof cx->doubt_text, claim, values);
    va_end(values);
    if (cx->strict)
        return context_fail(cx, "%s, which --strict refuses", cx->doubt_text);
    cx->doubt = cx->doubt_text;
    return true;
}

const Flint *context_flint(Context *cx)
{
    if (!cx->flint_sought)
        cx->flint = flint_load(cx->flint_problem, sizeof cx->flint_problem);
    cx->flint_sought = true;
    return cx->flint;
}

const Flint *context_require_flint(Context *cx, const char *user)
{
    if (context_flint(cx))
        return cx->flint;
    if (*cx->flint_problem)
        context_fail(cx, "%s needs calx's FLINT module, which could not be loaded: %s", user,
                     cx->flint_problem);
    else
        context_fail(cx, "%s needs calx's FLINT module, which is not installed", user);
    context_advise(
        cx, "; install FLINT, Arb and Calcium (on Debian 12: libflint-dev, libflint-arb-dev, "
            "libcalcium-dev, libantic-dev) and build calx again");
    return NULL;
}

bool context_fail_interrupted(Context *cx)
{
    context_fail(cx, "interrupted");
    cx->failure = FAILURE_INTERRUPTED;
    return false;
}

bool context_fail_host(Context *cx)
{
    context_fail(cx, "reading or writing failed");
    cx->failure = FAILURE_HOST;
    return false;
}

bool context_fail_stack(Context *cx)
{
    return context_fail(cx, "calls and brackets together are nested deeper than the stack's limit");
}

bool context_allows_bits(Context *cx, double bits)
{
    const double digits = bits / BITS_PER_DIGIT;
    if (digits <= (double)cx->max_digits + 0.5)
        return true;
    if (digits < 1e15)
        context_fail(cx, "the result would have about %ld digits", (long)digits + 1);
    else
        context_fail(cx, "the result would have more than 10^15 digits");
    context_advise(cx, ", over the limit of %ld (--max-digits)", cx->max_digits);
    cx->failure = digits < 1e18 ? FAILURE_TOO_MANY_DIGITS : FAILURE_ERROR;
    return false;
}
