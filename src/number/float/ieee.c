#include "number/float/ieee.h"

#include "number/real/settle.h"

enum { SHORT_EXPONENTS = 1024 };

typedef struct {
    Question question;
    mpfr_prec_t precision;
    long largest_exponent; /* in MPFR's terms, where the mantissa is below 1 */
    mpfr_ptr nearest;
    mpfr_t below, above; /* what the ends of the enclosure round to */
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

/* Half way between two values of the format. Beyond the largest, the next would be the limit. */
static void halfway(const Target *target, mpfr_t tie)
{
    mpfr_init2(tie, target->precision + 2);
    if (mpfr_inf_p(target->below) || mpfr_inf_p(target->above)) {
        const bool negative = mpfr_inf_p(target->below);
        mpfr_set_si_2exp(tie, negative ? -1 : 1, target->largest_exponent, MPFR_RNDN);
        mpfr_add(tie, tie, negative ? target->above : target->below, MPFR_RNDN);
    } else {
        mpfr_add(tie, target->below, target->above, MPFR_RNDN);
    }
    mpfr_div_2ui(tie, tie, 1, MPFR_RNDN);
}

static Answer ask_nearest(Question *question, const Ball *ball, UNUSED mpfr_prec_t precision)
{
    Target *target = (Target *)question;
    mpfr_t low, high, tie;
    ball_ends(low, high, ball);
    round_into(target, target->below, low);
    round_into(target, target->above, high);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    mpfr_set(target->nearest, target->below, MPFR_RNDN);
    if (mpfr_equal_p(target->below, target->above))
        return ANSWER_CERTAIN;
    if (!ball_is_accurate(ball, target->precision + 4))
        return ANSWER_OPEN;

    halfway(target, tie);
    round_into(target, target->nearest, tie);
    mpfr_clear(tie);
    question->radius = magnitude_divide(ball->radius, ball_smallest(ball));
    return ANSWER_BOUNDARY;
}

static bool tie_point(const Question *question, mpq_t point)
{
    mpfr_t tie;
    halfway((const Target *)question, tie);
    mpfr_get_q(point, tie);
    mpfr_clear(tie);
    return true;
}

static void lean_nearest(Question *question, int side)
{
    Target *target = (Target *)question;
    mpfr_set(target->nearest, side < 0 ? target->below : target->above, MPFR_RNDN);
}

static bool find_nearest(Context *cx, Target *target, const Number *x)
{
    View view;
    if (known_value(x)) {
        fit_range(target, target->nearest,
                  mpfr_set_q(target->nearest, number_mpq(known_value(x), &view), MPFR_RNDN));
        return true;
    }
    target->question = (Question){.ask = ask_nearest,
                                  .boundary = tie_point,
                                  .lean = lean_nearest,
                                  .start = target->precision + 32};
    mpfr_inits2(target->precision, target->below, target->above, (mpfr_ptr)NULL);
    /* A wide format can tell a tiny value from zero, so a value that cancels is placed first. */
    int sign = 1;
    const bool unplaced = magnitude_is_zero(ball_smallest(&x->real->ball)) &&
                          target->largest_exponent > SHORT_EXPONENTS;
    const bool found = (!unplaced || real_sign(cx, x->real, &sign)) &&
                       (sign == 0 || real_decide(cx, x->real, &target->question));
    if (sign == 0)
        mpfr_set_zero(target->nearest, 1);
    mpfr_clears(target->below, target->above, (mpfr_ptr)NULL);
    return found;
}

static bool fail_overflow(Context *cx, FloatType type)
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
    return false;
}

bool ieee_nearest(Context *cx, mpfr_ptr nearest, const Number *x, FloatType type)
{
    Target target = {.precision = float_precision(type),
                     .largest_exponent = float_exponent_limit(type),
                     .nearest = nearest};
    return find_nearest(cx, &target, x) && (!mpfr_inf_p(nearest) || fail_overflow(cx, type));
}

Number ieee_round(Context *cx, Number x, FloatType type)
{
    mpfr_t nearest;
    mpfr_init2(nearest, float_precision(type));
    Number result = number_failure();
    if (ieee_nearest(cx, nearest, &x, type)) {
        mpq_t q;
        mpq_init(q);
        mpfr_get_q(q, nearest);
        result = number_wrap_mpq(q);
    }
    mpfr_clear(nearest);
    return number_replace(x, result);
}
