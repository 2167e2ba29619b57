/* The questions that arithmetic and printing put to real_settle. */
#include "number/real/settle.h"

enum {
    GUARD_BITS = 32,
    SEARCHED_AGAIN_DEPTH = 100,
    LONGEST_BOUNDARY_BITS = 1 << 22,
    LARGEST_PROVED_INTEGER_BITS = 1 << 22,
};

typedef struct {
    Question question;
    int sign;
} Sign;

static Answer ask_sign(Question *question, const Ball *ball, UNUSED mpfr_prec_t precision)
{
    const bool certain = ball_is_exact(ball) || !magnitude_is_zero(ball_smallest(ball));
    const int sign = mpfr_sgn(ball->middle);
    ((Sign *)question)->sign = certain ? (sign > 0) - (sign < 0) : 0;
    return certain ? ANSWER_CERTAIN : ANSWER_BOUNDARY;
}

static void lean_sign(Question *question, int side)
{
    ((Sign *)question)->sign = side;
}

static bool find_sign(Context *cx, Real *x, int *sign, bool may_lean)
{
    if (x->form != FORM_NONE) {
        *sign = number_exact_sign(&x->exact);
        return true;
    }
    Sign state = {.question = {.ask = ask_sign, .lean = may_lean ? lean_sign : NULL}};
    const bool decided = real_decide(cx, x, &state.question);
    *sign = state.sign;
    return decided;
}

bool real_sign(Context *cx, Real *x, int *sign)
{
    return find_sign(cx, x, sign, true);
}

bool real_locate(Context *cx, Real *x, int *sign)
{
    return find_sign(cx, x, sign, false);
}

/* Which integer x * base^shift rounds to. */
typedef struct {
    Question question;
    Context *cx;
    Rounding rounding;
    int base;
    long shift;
    mpz_t quarters; /* a point that rounds as the scaled value does, times four */
    mpz_t rounded;
    bool may_be_equal; /* the scaled enclosure holds `rounded` */
} Scaled;

static void round_quarters(Scaled *scaled)
{
    const Number four = number_small(4);
    View view;
    round_ratio(scaled->rounded, scaled->quarters, number_mpz(&four, &view), scaled->rounding);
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
static Answer round_ball(Scaled *scaled, const Ball *ball)
{
    if (ball->radius.exponent > -3)
        return ANSWER_OPEN;

    Ball rest;
    ball_init(&rest, ball_precision(ball));
    mpfr_frac(rest.middle, ball->middle, MPFR_RNDN);
    mpfr_abs(rest.middle, rest.middle, MPFR_RNDN);
    mpfr_get_z(scaled->quarters, ball->middle, MPFR_RNDZ);

    const bool upper_half = mpfr_cmp_ui_2exp(rest.middle, 1, -1) > 0;
    const unsigned long boundary = scaled->rounding >= ROUND_HALF_AWAY ? 1 : upper_half ? 2 : 0;
    const bool harmless =
        scaled->rounding == ROUND_TO_ZERO && boundary == 0 && mpz_sgn(scaled->quarters) == 0;
    const bool near = !harmless && is_near(rest.middle, boundary, ball->radius);
    const unsigned long quarters = near ? 2 * boundary : upper_half ? 3 : 1;
    ball_clear(&rest);

    mpz_mul_2exp(scaled->quarters, scaled->quarters, 2);
    (mpfr_sgn(ball->middle) < 0 ? mpz_sub_ui : mpz_add_ui)(scaled->quarters, scaled->quarters,
                                                           quarters);
    round_quarters(scaled);
    return near && !ball_is_exact(ball) ? ANSWER_BOUNDARY : ANSWER_CERTAIN;
}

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

static Answer ask_rounded(Question *question, const Ball *ball, mpfr_prec_t precision)
{
    Scaled *scaled = (Scaled *)question;
    Ball image;
    ball_init(&image, precision);
    scale_ball(&image, ball, scaled->base, scaled->shift);
    question->radius = image.radius;

    const long whole_bits = MIN_OF(ball_smallest(ball).exponent, ball_smallest(&image).exponent);
    const Answer answer = context_allows_bits(scaled->cx, (double)whole_bits - 1)
                              ? round_ball(scaled, &image)
                              : ANSWER_FAILED;
    scaled->may_be_equal = false;
    if (answer == ANSWER_CERTAIN) {
        MPFR_DECL_INIT(gap, 63);
        mpfr_sub_z(gap, image.middle, scaled->rounded, MPFR_RNDZ);
        scaled->may_be_equal = !magnitude_less(image.radius, magnitude_of_down(gap));
    }
    ball_clear(&image);
    return answer;
}

static bool scaled_boundary(const Question *question, mpq_t point)
{
    const Scaled *scaled = (const Scaled *)question;
    if ((double)unsigned_abs(scaled->shift) * estimate_log2_of(scaled->base) >
        LONGEST_BOUNDARY_BITS)
        return false;
    mpz_ui_pow_ui(mpq_denref(point), (unsigned long)scaled->base, unsigned_abs(scaled->shift));
    mpz_set(mpq_numref(point), scaled->quarters);
    if (scaled->shift < 0) {
        mpz_mul(mpq_numref(point), mpq_numref(point), mpq_denref(point));
        mpz_set_ui(mpq_denref(point), 1);
    }
    mpz_mul_2exp(mpq_denref(point), mpq_denref(point), 2);
    mpq_canonicalize(point);
    return true;
}

static void lean_rounded(Question *question, int side)
{
    Scaled *scaled = (Scaled *)question;
    (side < 0 ? mpz_sub_ui : mpz_add_ui)(scaled->quarters, scaled->quarters, 1);
    round_quarters(scaled);
    scaled->may_be_equal = false;
}

/* Whether the scaled value is the integer nearest to it. */
static Answer ask_equal(Question *question, const Ball *ball, mpfr_prec_t precision)
{
    Scaled *scaled = (Scaled *)question;
    const Answer nearest = ask_rounded(question, ball, precision);
    if (nearest != ANSWER_CERTAIN)
        return nearest == ANSWER_BOUNDARY ? ANSWER_CERTAIN : nearest;
    mpz_mul_2exp(scaled->quarters, scaled->rounded, 2);
    return scaled->may_be_equal && !magnitude_is_zero(question->radius) ? ANSWER_BOUNDARY
                                                                        : ANSWER_CERTAIN;
}

/* What the whole part of the scaled value needs, or 0 where the question will refuse it. */
static mpfr_prec_t precision_for(const Scaled *scaled, const Real *x)
{
    const double whole = (double)ball_smallest(&x->ball).exponent;
    const double bits = whole + (double)scaled->shift * estimate_log2_of(scaled->base);
    const bool too_large = MIN_OF(whole, bits) > (double)scaled->cx->max_digits * BITS_PER_DIGIT;
    /* At the far ends of the exponent range, a double cannot hold the sum to within a word. */
    const bool too_rough = unsigned_abs(scaled->shift) > UINT64_C(1) << 48;
    return bits < 0 || too_large || too_rough ? 0 : (mpfr_prec_t)bits + GUARD_BITS;
}

static void scaled_start(Scaled *scaled, Context *cx, const Real *x, Rounding rounding, int base,
                         long shift)
{
    *scaled = (Scaled){
        .question = {.ask = ask_rounded, .boundary = scaled_boundary, .lean = lean_rounded},
        .cx = cx,
        .rounding = rounding,
        .base = base,
        .shift = shift};
    scaled->question.start = precision_for(scaled, x);
    mpz_inits(scaled->quarters, scaled->rounded, NULL);
}

Number real_round(Context *cx, Number x, Rounding rounding)
{
    if (known_rational(&x))
        return number_round(cx, number_replace(x, number_copy(known_rational(&x))), rounding);

    Scaled scaled;
    scaled_start(&scaled, cx, x.real, rounding, 2, 0);
    const bool decided = real_decide(cx, x.real, &scaled.question);
    number_release(x);
    mpz_clear(scaled.quarters);
    if (decided)
        return number_take_mpz(cx, scaled.rounded);
    mpz_clear(scaled.rounded);
    return number_failure();
}

bool real_prove_integer(Context *cx, Real *x)
{
    if (x->form != FORM_NONE || ball_smallest(&x->ball).exponent > LARGEST_PROVED_INTEGER_BITS)
        return x->form == FORM_RATIONAL && number_is_integer(&x->exact);
    Scaled scaled;
    scaled_start(&scaled, cx, x, ROUND_HALF_AWAY, 2, 0);
    scaled.question.ask = ask_equal;
    const bool whole =
        real_settle(cx, x, &scaled.question) == ANSWER_CERTAIN && scaled.may_be_equal;
    if (whole && x->form == FORM_NONE)
        real_become(cx, x, number_from_mpz(scaled.rounded));
    mpz_clears(scaled.quarters, scaled.rounded, NULL);
    return whole;
}

/* Where equality cannot be settled the zeros stay, for they are right digits either way. */
static bool settle_equality(Scaled *scaled, Real *x, bool *equal)
{
    if (!scaled->may_be_equal || !mpz_divisible_ui_p(scaled->rounded, (unsigned)scaled->base))
        return true;
    *equal = magnitude_is_zero(scaled->question.radius);
    if (*equal || x->form != FORM_NONE || x->limited || x->searched)
        return true;

    scaled->question.ask = ask_equal;
    scaled->question.effort = EFFORT_CHEAP;
    const Answer verdict = real_settle(scaled->cx, x, &scaled->question);
    *equal = verdict != ANSWER_OPEN && scaled->may_be_equal;

    /* A loop that prints each step as it converges would replay all its steps each time. */
    x->searched = x->depth > SEARCHED_AGAIN_DEPTH && !*equal;
    return verdict != ANSWER_FAILED;
}

bool real_round_scaled(Context *cx, Real *x, int base, long shift, mpz_t rounded, bool *equal)
{
    Scaled scaled;
    scaled_start(&scaled, cx, x, ROUND_HALF_AWAY, base, shift);
    bool done = real_decide(cx, x, &scaled.question);
    mpz_set(rounded, scaled.rounded);
    if (done && equal) {
        *equal = false;
        done = settle_equality(&scaled, x, equal);
    }
    mpz_clears(scaled.quarters, scaled.rounded, NULL);
    return done;
}
