/* The questions that arithmetic and printing put to real_settle. */
#include "number/real/settle.h"

enum {
    GUARD_BITS = 32,
    /* Equality is judged in absolute terms, which for a larger number is not worth a few zeros. */
    TRIMMED_EXPONENT = 1 << 20,
};

static Answer ask_sign(const Ball *ball, UNUSED mpfr_prec_t precision, void *state)
{
    const bool certain = ball_is_exact(ball) || !magnitude_is_zero(ball_smallest(ball));
    const int sign = mpfr_sgn(ball->middle);
    *(int *)state = certain ? (sign > 0) - (sign < 0) : 0;
    return certain ? ANSWER_CERTAIN : ANSWER_BOUNDARY;
}

bool real_sign(Context *cx, Real *x, int *sign)
{
    if (x->form == FORM_NONE)
        return settle_accept(cx, real_settle(cx, x, 0, ask_sign, sign));
    *sign = number_exact_sign(&x->exact);
    return true;
}

/* Whether |fraction| is within `radius` of halves/2. */
static bool is_near(mpfr_srcptr fraction, unsigned long halves, Magnitude radius)
{
    MPFR_DECL_INIT(gap, 63);
    mpfr_set_ui_2exp(gap, halves, -1, MPFR_RNDN);
    mpfr_sub(gap, fraction, gap, MPFR_RNDZ);
    return !magnitude_less(radius, magnitude_of_down(gap));
}

/*
 * Rounding only needs to know the whole part and which quarter the rest is nearest to without
 * crossing a half, so the ball is replaced by such a point and rounded as a ratio.
 */
static Answer round_ball(mpz_t rounded, const Ball *ball, Rounding rounding)
{
    if (ball->radius.exponent > -3)
        return ANSWER_OPEN;
    mpfr_t fraction;
    mpfr_init2(fraction, ball_precision(ball));
    mpfr_frac(fraction, ball->middle, MPFR_RNDN);
    mpfr_abs(fraction, fraction, MPFR_RNDN);
    mpfr_get_z(rounded, ball->middle, MPFR_RNDZ);

    const bool upper_half = mpfr_cmp_ui_2exp(fraction, 1, -1) > 0;
    const unsigned long boundary = rounding >= ROUND_HALF_AWAY ? 1 : upper_half ? 2 : 0;
    const bool harmless = rounding == ROUND_TO_ZERO && boundary == 0 && mpz_sgn(rounded) == 0;
    const bool near = !harmless && is_near(fraction, boundary, ball->radius);
    const unsigned long quarters = near ? 2 * boundary : upper_half ? 3 : 1;
    mpfr_clear(fraction);

    const Number four = number_small(4);
    View view;
    mpz_mul_2exp(rounded, rounded, 2);
    (mpfr_sgn(ball->middle) < 0 ? mpz_sub_ui : mpz_add_ui)(rounded, rounded, quarters);
    round_ratio(rounded, rounded, number_mpz(&four, &view), rounding);
    return near && !ball_is_exact(ball) ? ANSWER_BOUNDARY : ANSWER_CERTAIN;
}

typedef struct {
    Context *cx;
    Rounding rounding;
    int base;
    long shift;
    mpz_ptr rounded;
    bool may_be_equal; /* the scaled enclosure holds `rounded` */
    Magnitude radius;  /* of the scaled enclosure */
} Scaled;

static void scale_ball(Ball *scaled, const Ball *ball, int base, long shift)
{
    const unsigned long count = unsigned_abs(shift);
    const double bits = (double)count * estimate_log2_of(base);
    Ball power;
    if (bits < (double)ball_precision(scaled)) {
        mpz_t exact;
        mpz_init(exact);
        mpz_ui_pow_ui(exact, (unsigned long)base, count);
        ball_init(&power, (mpfr_prec_t)(mpz_sizeinbase(exact, 2) - mpz_scan1(exact, 0)) + 1);
        ball_integer(&power, exact);
        mpz_clear(exact);
    } else {
        ball_init(&power, ball_precision(scaled));
        ball_finish(&power, mpfr_ui_pow_ui(power.middle, (unsigned long)base, count, MPFR_RNDN),
                    MAGNITUDE_ZERO);
    }
    (shift < 0 ? ball_divide : ball_multiply)(scaled, ball, &power);
    ball_clear(&power);
}

static Answer ask_rounded(const Ball *ball, mpfr_prec_t precision, void *state)
{
    Scaled *question = state;
    Ball scaled;
    ball_init(&scaled, precision);
    scale_ball(&scaled, ball, question->base, question->shift);

    const long whole_bits = MIN_OF(ball_smallest(ball).exponent, ball_smallest(&scaled).exponent);
    Answer answer = context_allows_bits(question->cx, (double)whole_bits - 1)
                        ? round_ball(question->rounded, &scaled, question->rounding)
                        : ANSWER_FAILED;
    if (answer == ANSWER_BOUNDARY && !settle_is_narrow(&scaled))
        answer = ANSWER_OPEN;
    question->may_be_equal = false;
    if (answer == ANSWER_CERTAIN) {
        MPFR_DECL_INIT(gap, 63);
        mpfr_sub_z(gap, scaled.middle, question->rounded, MPFR_RNDZ);
        question->may_be_equal = !magnitude_less(scaled.radius, magnitude_of_down(gap));
        question->radius = scaled.radius;
    }
    ball_clear(&scaled);
    return answer;
}

static Answer ask_equal(const Ball *ball, mpfr_prec_t precision, void *state)
{
    const Scaled *question = state;
    if (ask_rounded(ball, precision, state) != ANSWER_CERTAIN)
        return ANSWER_OPEN;
    if (!question->may_be_equal || magnitude_is_zero(question->radius))
        return ANSWER_CERTAIN;
    return question->radius.exponent < -EQUALITY_BITS ? ANSWER_BOUNDARY : ANSWER_OPEN;
}

/* What the whole part of the scaled value needs, or 0 where the question will refuse it. */
static mpfr_prec_t precision_for(const Scaled *question, const Real *x)
{
    const double whole = (double)ball_smallest(&x->ball).exponent;
    const double bits = whole + (double)question->shift * estimate_log2_of(question->base);
    const bool too_large = MIN_OF(whole, bits) > (double)question->cx->max_digits * BITS_PER_DIGIT;
    /* At the far ends of the exponent range, a double cannot hold the sum to within a word. */
    const bool too_rough = unsigned_abs(question->shift) > UINT64_C(1) << 48;
    return bits < 0 || too_large || too_rough ? 0 : (mpfr_prec_t)bits + GUARD_BITS;
}

Number real_round(Context *cx, Number x, Rounding rounding)
{
    if (known_rational(&x)) {
        const Number exact = number_copy(known_rational(&x));
        number_release(x);
        return number_round(cx, exact, rounding);
    }
    mpz_t rounded;
    mpz_init(rounded);
    Scaled question = {.cx = cx, .rounding = rounding, .base = 2, .rounded = rounded};
    const Answer verdict =
        real_settle(cx, x.real, precision_for(&question, x.real), ask_rounded, &question);
    number_release(x);
    const bool is_tie = verdict == ANSWER_BOUNDARY && rounding >= ROUND_HALF_AWAY;
    if (is_tie || settle_accept(cx, verdict))
        return number_take_mpz(cx, rounded);
    mpz_clear(rounded);
    return number_failure();
}

/* Where equality cannot be settled the zeros stay, for they are right digits either way. */
static bool settle_equality(Scaled *question, Real *x, mpfr_prec_t start, bool *equal)
{
    if (!question->may_be_equal || !mpz_divisible_ui_p(question->rounded, (unsigned)question->base))
        return true;
    *equal = magnitude_is_zero(question->radius);
    if (*equal || x->form != FORM_NONE || ball_largest(&x->ball).exponent > TRIMMED_EXPONENT)
        return true;
    mpz_t scratch;
    mpz_init(scratch);
    Scaled again = *question;
    again.rounded = scratch;
    const Answer verdict = real_settle(question->cx, x, start, ask_equal, &again);
    mpz_clear(scratch);
    *equal = verdict != ANSWER_OPEN && again.may_be_equal;
    return verdict != ANSWER_FAILED;
}

bool real_round_scaled(Context *cx, Real *x, int base, long shift, mpz_t rounded, bool *equal)
{
    Scaled question = {
        .cx = cx, .rounding = ROUND_HALF_AWAY, .base = base, .shift = shift, .rounded = rounded};
    const mpfr_prec_t start = precision_for(&question, x);
    const Answer verdict = real_settle(cx, x, start, ask_rounded, &question);
    if (verdict != ANSWER_CERTAIN && verdict != ANSWER_BOUNDARY)
        return false;
    if (!equal)
        return true;
    *equal = false;
    return settle_equality(&question, x, start, equal);
}
