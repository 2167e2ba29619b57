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
