#include "number/real/arb_step.h"

#include "number/complex/complex.h"

/* Arb's time grows with these, and it cannot be stopped. Each is a power of ten. */
enum {
    BESSEL_ORDER_DIGITS = 4,
    PARAMETER_DIGITS = 6,
    COMPLEX_PARAMETER_DIGITS = 3, /* for an order too, if it is complex itself */
    ZETA_HEIGHT_DIGITS = 9,
    ARGUMENT_DIGITS = 100000,
};

static bool exceeds(const Number *x, long digits)
{
    if (number_varies(x))
        return false;
    double bits = 0;
    if (number_is_real(x)) {
        const Magnitude size = ball_smallest(&x->real->ball);
        bits = magnitude_is_zero(size) ? 0
                                       : estimate_log2_of((double)size.mantissa) +
                                             (double)size.exponent - MAGNITUDE_BITS;
    } else {
        View view;
        const mpq_srcptr q = number_mpq(x, &view);
        bits = estimate_log2(mpq_numref(q)) - estimate_log2(mpq_denref(q));
    }
    return bits > (double)digits * BITS_PER_DIGIT + 1e-7;
}

static bool is_within(Context *cx, Step step, const Number *x, long digits, const char *what)
{
    return (!exceeds(complex_re(x), digits) && !exceeds(complex_im(x), digits)) ||
           context_fail(cx, "%s takes %s only up to the limit of 10^%ld", step_name(step), what,
                        digits);
}

static bool parameter_is_allowed(Context *cx, Step step, const Number *parameter, bool is_complex)
{
    if (step >= STEP_BESSELJ && step <= STEP_BESSELK)
        return number_is_complex(parameter)
                   ? is_within(cx, step, parameter, COMPLEX_PARAMETER_DIGITS, "a complex order")
                   : is_within(cx, step, parameter, BESSEL_ORDER_DIGITS, "an order");
    return is_complex ? is_within(cx, step, parameter, COMPLEX_PARAMETER_DIGITS,
                                  "a parameter, for a complex result,")
                      : is_within(cx, step, parameter, PARAMETER_DIGITS, "a parameter");
}

static bool sizes_are_allowed(Context *cx, Step step, const Number *arguments, size_t count,
                              bool is_complex)
{
    for (size_t i = 0; step != STEP_AGM && i + 1 < count; i++)
        if (!parameter_is_allowed(cx, step, &arguments[i], is_complex))
            return false;
    const Number *last = &arguments[count - 1];
    if (step == STEP_ZETA &&
        !is_within(cx, step, complex_im(last), ZETA_HEIGHT_DIGITS, "an imaginary part"))
        return false;
    return is_within(cx, step, last, ARGUMENT_DIGITS, "an argument");
}

static Number part_of(Context *cx, Action action, Part part, const Number *arguments, size_t count)
{
    Number operands[MOST_OPERANDS];
    for (size_t i = 0; i < count; i++) {
        operands[2 * i] = number_copy(complex_re(&arguments[i]));
        operands[2 * i + 1] = number_copy(complex_im(&arguments[i]));
    }
    action.part = part;
    return real_apply(cx, action, operands, 2 * count);
}

/* Whether `factor` times x is a known integer. */
static bool is_multiple(Context *cx, const Number *x, int64_t factor)
{
    if (!known_value(x))
        return false;
    const Number product =
        number_multiply(cx, number_plain(number_copy(known_value(x))), number_small(factor));
    number_release(product);
    return number_is_int(&product);
}

/* The one part that is not zero, where symmetry says so. No enclosure could prove it. */
static Part only_part(Context *cx, Step step, const Number *arguments, size_t count)
{
    const Number *first = arguments, *last = &arguments[count - 1];
    if (count == 1 || number_is_complex(last))
        return PART_WHOLE;
    if (step == STEP_BESSELK && known_equals(complex_re(first), 0))
        return domain_side(cx, last, 0) == 1 ? PART_REAL : PART_WHOLE;
    /* These are x^a times a function that is real below 0. */
    const bool turns = step == STEP_BESSELJ || step == STEP_BESSELI || step == STEP_GAMMAINC ||
                       (step == STEP_BETAINC && !number_is_complex(&arguments[1]));
    if (!turns || !is_multiple(cx, first, 2) || domain_side(cx, last, 0) != -1)
        return PART_WHOLE;
    return is_multiple(cx, first, 1) ? PART_REAL : PART_IMAGINARY;
}

static Number complex_step(Context *cx, Action action, const Number *arguments, size_t count)
{
    if (action.step == STEP_ERFINV || action.step == STEP_ERFCINV)
        return number_fail(cx, "%s takes only a real number", step_name(action.step));
    for (size_t i = 0; i < count; i++)
        if (number_varies(complex_re(&arguments[i])) || number_varies(complex_im(&arguments[i])))
            return number_fail(cx, "%s cannot take an unknown together with a complex number",
                               step_name(action.step));
    const Part only = only_part(cx, action.step, arguments, count);
    const Number re =
        only == PART_IMAGINARY ? number_small(0) : part_of(cx, action, PART_REAL, arguments, count);
    return number_failed(&re) || only == PART_REAL
               ? re
               : complex_new(cx, re, part_of(cx, action, PART_IMAGINARY, arguments, count));
}

static bool may_apply(Context *cx, Step step, const Number *arguments, size_t count, Domain domain,
                      const char *needs)
{
    for (size_t i = 0; i < count; i++)
        if (number_failed(&arguments[i]))
            return false;
    if (domain == DOMAIN_FAILED || !context_require_flint(cx, step_name(step)))
        return false;
    if (domain == DOMAIN_SINGULAR)
        return context_fail(cx, "%s", needs);
    if (domain == DOMAIN_OUTSIDE && !cx->complex) {
        complex_refuse(cx, needs);
        return false;
    }
    return true;
}

Number arb_step(Context *cx, Action action, Number *arguments, size_t count, Domain domain,
                const char *needs)
{
    bool is_complex = domain == DOMAIN_OUTSIDE;
    for (size_t i = 0; i < count; i++)
        is_complex |= number_is_complex(&arguments[i]);

    const bool allowed = may_apply(cx, action.step, arguments, count, domain, needs) &&
                         sizes_are_allowed(cx, action.step, arguments, count, is_complex);
    if (allowed && !is_complex)
        return real_apply(cx, action, arguments, count);
    const Number result = allowed ? complex_step(cx, action, arguments, count) : number_failure();
    while (count > 0)
        number_release(arguments[--count]);
    return result;
}
