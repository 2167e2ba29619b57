/*
 * The functions of the -l library.
 *
 * MPFR gives each value with a known error, and precision rises until every number within that
 * error has the same digits. That ends, because at a rational argument these functions are
 * transcendental, apart from the few cases that are answered at once.
 */
#include "dialect/bc/number/decimal.h"

#include <mpfr.h>

enum { FIRST_GUARD_BITS = 32, LARGEST_BESSEL_SERIES = 30000 };

typedef int Elementary(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding);

typedef struct {
    Elementary *function; /* NULL for the Bessel function */
    long order;

    /*
     * An argument and a result that are rounded to p bits leave an error of at most
     * 2^(lost - p + 3).
     */
    double lost;
} Problem;

/* An upper bound on log2 |x|, and at least 0. */
static double size_of(const Value *x)
{
    View view;
    const double bits = (double)mpz_sizeinbase(decimal_digits(x, &view), 2) + 1 -
                        (double)decimal_scale(x) * BITS_PER_DIGIT;
    return MAX_OF(bits, 0);
}

static void approximate(Decimals *d, mpfr_ptr y, const Problem *problem, const Value *x)
{
    View view;
    const mpz_srcptr digits = decimal_digits(x, &view);
    mpfr_t argument;
    mpfr_init2(argument, mpfr_get_prec(y));
    mpfr_set_z(argument, digits, MPFR_RNDN);
    mpfr_div_z(argument, argument, decimals_power(d, decimal_scale(x)), MPFR_RNDN);
    if (problem->function)
        problem->function(y, argument, MPFR_RNDN);
    else
        mpfr_jn(y, problem->order, argument, MPFR_RNDN);
    mpfr_clear(argument);
}

/* `y` is within 2^-`good` of the value. Says whether that settles its digits, and spoils it. */
static bool settle(Decimals *d, mpz_ptr digits, mpfr_ptr y, mp_bitcnt_t good)
{
    mpfr_mul_2ui(y, y, good, MPFR_RNDN);
    mpfr_get_z(digits, y, MPFR_RNDN);
    mpz_sub_ui(d->left, digits, 2);
    mpz_add_ui(digits, digits, 2);
    const mpz_ptr ends[] = {d->left, digits};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        mpz_mul(ends[i], ends[i], decimals_power(d, d->scale));
        mpz_tdiv_q_2exp(ends[i], ends[i], good);
    }
    return mpz_cmp(d->left, digits) == 0;
}

static Value solve(Decimals *d, const Problem *problem, const Value *x)
{
    const double wanted = (double)d->scale * BITS_PER_DIGIT;
    mpz_t digits;
    mpz_init(digits);
    bool settled = false;
    for (long guard = FIRST_GUARD_BITS;
         !settled && context_poll(d->cx) &&
         context_allows_bits(d->cx, (double)decimal_scale(x) * BITS_PER_DIGIT) &&
         context_allows_bits(d->cx, wanted + problem->lost + (double)(guard - FIRST_GUARD_BITS));
         guard *= 4) {
        const long good = (long)wanted + guard;
        mpfr_t y;
        mpfr_init2(y, good + (long)problem->lost + 4);
        approximate(d, y, problem, x);
        settled = settle(d, digits, y, (mp_bitcnt_t)good);
        mpfr_clear(y);
    }
    return settled ? decimal_take(d, digits, d->scale) : (mpz_clear(digits), value_failure());
}

static Value at_scale(Decimals *d, long integer)
{
    const Value exact = number_small(integer), one = number_small(1);
    return decimal_divide(d, &exact, &one);
}

/* These three change no faster than their argument, and stay below 2. */
Value decimal_sin(Decimals *d, const Value *x)
{
    return solve(d, &(Problem){.function = mpfr_sin, .lost = size_of(x)}, x);
}

Value decimal_cos(Decimals *d, const Value *x)
{
    return decimal_sign(x) == 0 ? at_scale(d, 1)
                                : solve(d, &(Problem){.function = mpfr_cos, .lost = size_of(x)}, x);
}

/* A large argument costs nothing here: the slope falls faster than the argument's error grows. */
Value decimal_atan(Decimals *d, const Value *x)
{
    return solve(d, &(Problem){.function = mpfr_atan}, x);
}

/* Where there is no logarithm, bc's answer is the number 1 - 10^scale. */
static Value no_logarithm(Decimals *d)
{
    mpz_t digits;
    mpz_init_set_ui(digits, 1);
    bool fits = decimal_shift(d, digits, digits, d->scale);
    mpz_ui_sub(digits, 1, digits);
    fits = fits && decimal_shift(d, digits, digits, d->scale);
    return fits ? decimal_take(d, digits, d->scale) : (mpz_clear(digits), value_failure());
}

Value decimal_ln(Decimals *d, const Value *x)
{
    if (decimal_sign(x) <= 0)
        return no_logarithm(d);
    const double largest = size_of(x) + (double)decimal_scale(x) * BITS_PER_DIGIT + 2;
    return solve(d, &(Problem){.function = mpfr_log, .lost = estimate_log2_of(largest)}, x);
}

Value decimal_exp(Decimals *d, const Value *x)
{
    static const double log2_of_e = 1.4426950409;
    const double growth = ((double)decimal_to_long(d, x) + 1) * log2_of_e;
    if (decimal_sign(x) == 0)
        return at_scale(d, 1);
    if (growth < -((double)d->scale + 1) * BITS_PER_DIGIT)
        return at_scale(d, 0);
    return solve(d, &(Problem){.function = mpfr_exp, .lost = MAX_OF(growth, 0) + size_of(x)}, x);
}

Value decimal_bessel(Decimals *d, const Value *a, const Value *b)
{
    const long order = decimal_to_long(d, a);
    const double n = (double)unsigned_abs(order);
    const double x = (double)unsigned_abs(decimal_to_long(d, b)) + 1;
    if (decimal_sign(b) == 0)
        return at_scale(d, order == 0);
    /* |J| is at most (e x / 2n)^n, which is below 2^-n here. */
    if (n >= 3 * x && n > (double)d->scale * BITS_PER_DIGIT)
        return at_scale(d, 0);
    if (x > LARGEST_BESSEL_SERIES && n * n > x)
        return number_fail(d->cx, "j(n, x) needs n^2 below x once x is over the limit of %d",
                           LARGEST_BESSEL_SERIES);
    return solve(d, &(Problem){.order = order, .lost = size_of(b)}, b);
}
