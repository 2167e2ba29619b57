#include "number/real/settle.h"

static mpfr_prec_t raised(mpfr_prec_t precision, mpfr_prec_t enough)
{
    return precision < enough ? MIN_OF(2 * precision + 1, enough) : 2 * precision;
}

/* Once part of the recipe is gone, that part's radius is a floor that precision cannot lower. */
static bool has_stalled(const Real *x, Magnitude before, bool past_enough)
{
    if (!x->limited)
        return false;
    if (!ball_is_bounded(&x->ball))
        return past_enough;
    return !magnitude_is_infinite(before) && x->ball.radius.exponent >= before.exponent - 1;
}

static bool is_irrational(const Real *x)
{
    return x->form == FORM_PI || x->form == FORM_ROOT;
}

Answer real_settle(Context *cx, Real *x, mpfr_prec_t start, Question *ask, void *state)
{
    const mpfr_prec_t base = MAX_OF(start, real_starting_precision(cx));
    const mpfr_prec_t enough = base + EQUALITY_BITS + 64;
    const long most = (long)((double)cx->max_digits * BITS_PER_DIGIT) + 4L * EQUALITY_BITS;
    Magnitude before = MAGNITUDE_INFINITE;

    for (mpfr_prec_t precision = base;; precision = raised(precision, enough)) {
        if (!context_poll(cx) || !real_refine(cx, x, precision))
            return ANSWER_FAILED;
        const Answer answer =
            ball_is_bounded(&x->ball) ? ask(&x->ball, precision, state) : ANSWER_OPEN;
        if (answer == ANSWER_CERTAIN || answer == ANSWER_FAILED)
            return answer;

        const bool stalled = has_stalled(x, before, precision >= enough);
        if (answer == ANSWER_BOUNDARY && (precision >= enough || stalled) &&
            settle_is_narrow(&x->ball) && !is_irrational(x))
            return answer;
        if (stalled) {
            context_fail(cx,
                         "this value took too many steps to be refined, and what is known of it "
                         "is not enough; raise the digits first, before it is computed");
            return ANSWER_OPEN;
        }
        if (precision >= enough && MAX_OF(precision, x->reach) > most) {
            context_fail(cx, "settling this value would take more than %ld digits (--max-digits)",
                         cx->max_digits);
            return ANSWER_OPEN;
        }
        before = x->ball.radius;
        if (x->precision != PRECISION_FINAL)
            precision = MAX_OF(precision, x->precision);
    }
}

bool settle_accept(Context *cx, Answer verdict)
{
    if (verdict != ANSWER_BOUNDARY)
        return verdict == ANSWER_CERTAIN;
    if (cx->strict)
        return context_fail(cx, "two reals agree to within 2^-10000, but cannot be proved equal "
                                "(--strict)");
    cx->doubt = "two reals agree to within 2^-10000 and were taken as equal, without proof";
    return true;
}
