#include "number/float/ieee.h"

#include "number/real/settle.h"

typedef struct {
    mpfr_prec_t precision;
    long largest_exponent; /* in MPFR's terms, where the mantissa is below 1 */
    mpfr_t nearest;
} Target;

/* Finishes a rounding to the format's precision by applying its exponent range. */
static void fit_range(const Target *target, mpfr_t x, int inexact)
{
    const ExponentRange before = exponent_range_widen();
    const long smallest = 4 - target->largest_exponent - target->precision;
    exponent_range_set((ExponentRange){smallest, target->largest_exponent});
    mpfr_subnormalize(x, mpfr_check_range(x, inexact, MPFR_RNDN), MPFR_RNDN);
    exponent_range_set(before);
}

static void round_into(const Target *target, mpfr_t rounded, mpfr_srcptr x)
{
    fit_range(target, rounded, mpfr_set(rounded, x, MPFR_RNDN));
}

static Answer ask_nearest(const Ball *ball, UNUSED mpfr_prec_t precision, void *state)
{
    Target *target = state;
    mpfr_t low, high, other;
    ball_ends(low, high, ball);
    mpfr_init2(other, target->precision);
    round_into(target, target->nearest, low);
    round_into(target, other, high);
    const bool certain = mpfr_equal_p(target->nearest, other);
    if (!certain) {
        /* Only a narrow ball is taken at this word, and one more bit then lands on the tie. */
        mpfr_set_prec(low, target->precision + 1);
        mpfr_set(low, ball->middle, MPFR_RNDN);
        round_into(target, target->nearest, low);
    }
    mpfr_clears(low, high, other, (mpfr_ptr)NULL);
    return certain ? ANSWER_CERTAIN : ANSWER_BOUNDARY;
}

static bool find_nearest(Context *cx, Target *target, const Number *x)
{
    if (!known_value(x)) {
        const Answer verdict = real_settle(cx, x->real, 0, ask_nearest, target);
        return verdict == ANSWER_CERTAIN || verdict == ANSWER_BOUNDARY;
    }
    View view;
    fit_range(target, target->nearest,
              mpfr_set_q(target->nearest, number_mpq(known_value(x), &view), MPFR_RNDN));
    return true;
}

static Number fail_overflow(Context *cx, FloatType type)
{
    MPFR_DECL_INIT(largest, 64);
    mpfr_set_si_2exp(largest, -1, -(long)float_precision(type), MPFR_RNDN);
    mpfr_add_ui(largest, largest, 1, MPFR_RNDN);
    mpfr_mul_2si(largest, largest, float_exponent_limit(type), MPFR_RNDN);
    mpfr_exp_t exponent = 0;
    char digits[8];
    mpfr_get_str(digits, &exponent, 10, 2, largest, MPFR_RNDN);

    const bool chosen = float_exponent_bits(type) == FLOAT_WIDE_EXPONENT_BITS;
    context_fail(cx, "overflow: the value is beyond %s%s, whose largest is ",
                 chosen ? "--float " : "", float_name(type).text);
    if (mpfr_fits_ulong_p(largest, MPFR_RNDN))
        context_advise(cx, "%lu", mpfr_get_ui(largest, MPFR_RNDN));
    else
        context_advise(cx, "about %c.%ce%ld", digits[0], digits[1], exponent - 1);
    return number_failure();
}

Number ieee_round(Context *cx, Number x, FloatType type)
{
    if (type < FLOAT_EXPONENT_UNIT)
        type = type == 16 ? FLOAT16 : type == 32 ? FLOAT32 : FLOAT64;
    Target target = {.precision = float_precision(type),
                     .largest_exponent = float_exponent_limit(type)};
    mpfr_init2(target.nearest, target.precision);

    Number result = number_failure();
    const bool found = find_nearest(cx, &target, &x);
    if (found && mpfr_inf_p(target.nearest)) {
        fail_overflow(cx, type);
    } else if (found) {
        mpq_t q;
        mpq_init(q);
        mpfr_get_q(q, target.nearest);
        result = number_wrap_mpq(q);
    }
    mpfr_clear(target.nearest);
    return number_replace(x, result);
}
