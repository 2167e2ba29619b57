/* The special functions of probability: inverse error functions, and gamma and beta in part. */
#include "number/real/arb_step.h"
#include "number/real/functions.h"

/* Up to here these are exact for whole parameters. */
enum { EXACT_BETA_UP_TO = 10000, EXACT_BETAINC_UP_TO = 100 };

static Number between(Context *cx, Step step, Number x, long low, long high, const char *needs)
{
    const Domain above = domain_above(domain_side(cx, &x, low));
    const Domain worse = above == DOMAIN_INSIDE ? domain_below(domain_side(cx, &x, high)) : above;
    if (known_equals(&x, (low + high) / 2))
        return number_replace(x, number_small(0));
    return arb_step(cx, (Action){.step = step}, &x, 1,
                    worse == DOMAIN_OUTSIDE ? DOMAIN_SINGULAR : worse, needs);
}

Number number_erfinv(Context *cx, Number x)
{
    return between(cx, STEP_ERFINV, x, -1, 1, "erfinv takes a number strictly between -1 and 1");
}

Number number_erfcinv(Context *cx, Number x)
{
    return between(cx, STEP_ERFCINV, x, 0, 2,
                   "norminv takes a probability strictly between 0 and 1");
}

static Number minus_root_two(Context *cx)
{
    return known_root(cx, number_small(-2));
}

Number number_normcdf(Context *cx, Number x)
{
    return number_divide(cx,
                         number_erfc(cx, number_divide(cx, number_plain(x), minus_root_two(cx))),
                         number_small(2));
}

Number number_norminv(Context *cx, Number x)
{
    return number_multiply(
        cx, minus_root_two(cx),
        number_erfcinv(cx, number_multiply(cx, number_plain(x), number_small(2))));
}

static Number gamma_within_reason(Context *cx, Number x)
{
    long whole = 0;
    const bool is_long = number_is_integer(&x) && number_exact_sign(&x) > 0 &&
                         !number_to_long(&x, 1, EXACT_BETA_UP_TO, &whole);
    return number_gamma(cx, is_long ? real_from(cx, x) : x);
}

Number number_beta(Context *cx, Number a, Number b)
{
    a = number_plain(a);
    b = number_plain(b);
    const Number sum = number_add(cx, number_copy(&a), number_copy(&b));
    const Number first = gamma_within_reason(cx, a);
    const Number above = number_multiply(cx, first, gamma_within_reason(cx, b));
    bool is_pole = false;
    if (number_failed(&above) || number_failed(&sum) ||
        (!number_is_off_line(&sum) && !number_is_gamma_pole(cx, &sum, &is_pole)))
        return number_replace_both(above, sum, number_failure());
    return is_pole ? number_replace_both(above, sum, number_small(0))
                   : number_divide(cx, above, gamma_within_reason(cx, sum));
}

static Domain of_parameter(Context *cx, const Number *a)
{
    const Domain domain = domain_above(domain_side(cx, a, 0));
    return domain == DOMAIN_OUTSIDE ? DOMAIN_SINGULAR : domain;
}

Number number_gammainc(Context *cx, Number a, Number b)
{
    const Domain parameter = of_parameter(cx, &a), place = domain_above(domain_side(cx, &b, 0));
    if (parameter == DOMAIN_INSIDE && place == DOMAIN_SINGULAR && !number_is_complex(&a))
        return number_replace_both(a, b, number_small(0));
    return arb_step(cx, (Action){.step = STEP_GAMMAINC}, (Number[]){a, b}, 2,
                    MAX_OF(parameter, place),
                    "gammainc(a, x) takes an a above 0, and an x from 0 upward");
}

/* The chance of at least a successes in a + b - 1 trials, each of chance x. It lends x. */
static Number binomial_tail(Context *cx, long a, long b, const Number *x)
{
    const Number miss = number_subtract(cx, number_small(1), number_copy(x));
    Number sum = number_small(1);
    for (long k = b - 1; k > 0; k--) {
        const Number ratio = number_divide(cx, number_small(a + k - 1), number_small(k));
        sum = number_multiply(cx, sum, number_multiply(cx, ratio, number_copy(&miss)));
        sum = number_add(cx, sum, number_small(1));
    }
    number_release(miss);
    return number_multiply(cx, sum, number_power(cx, number_copy(x), number_small(a)));
}

/* False unless the value is plainly rational. The arguments are in the domain. */
static bool exact_betainc(Context *cx, const Number *a, const Number *b, const Number *x,
                          Number *result)
{
    const Number half = number_decimal(5, 1);
    long first = 0, second = 0;
    if (!(a = known_value(a)) || !(b = known_value(b)) || !(x = known_value(x)))
        return false;
    if (number_exact_compare(a, b) == 0 && number_exact_compare(x, &half) == 0)
        *result = half;
    else if (number_to_long(a, 1, EXACT_BETAINC_UP_TO, &first) &&
             number_to_long(b, 1, EXACT_BETAINC_UP_TO, &second))
        *result = binomial_tail(cx, first, second, x);
    else
        return false;
    return true;
}

Number number_betainc(Context *cx, Number a, Number b, Number x)
{
    const Domain first = of_parameter(cx, &a), second = of_parameter(cx, &b);
    const Domain start = domain_above(domain_side(cx, &x, 0)),
                 end = domain_below(domain_side(cx, &x, 1));
    const Domain parameters = MAX_OF(first, second), place = MAX_OF(start, end);
    if (parameters == DOMAIN_INSIDE && place == DOMAIN_SINGULAR && !number_is_complex(&a) &&
        !number_is_complex(&b))
        return number_replace(x, number_replace_both(a, b, number_small(end == DOMAIN_SINGULAR)));
    x = number_plain(x);
    Number exact;
    if (parameters == DOMAIN_INSIDE && place == DOMAIN_INSIDE &&
        exact_betainc(cx, &a, &b, &x, &exact))
        return number_replace(x, number_replace_both(a, b, exact));
    return arb_step(cx, (Action){.step = STEP_BETAINC}, (Number[]){a, b, x}, 3,
                    MAX_OF(parameters, place),
                    "betainc(a, b, x) takes an a and a b above 0, and an x from 0 to 1");
}
