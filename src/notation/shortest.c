/*
 * The numbers that round to a float fill an interval around it. Take the largest power of the base
 * that is below the interval's width. Some multiple of that lies inside, and at most one multiple
 * of the next power does. If one does it is the shortest, and otherwise the nearest of the first
 * is.
 */
#include "notation/shortest.h"

#include "notation/radix.h"
#include "number/arithmetic.h"

/* In quarters of the last place: the float, and how far the interval reaches on each side. */
typedef struct {
    mpz_t quarters;
    long exponent; /* of a quarter */
    unsigned long below, above;
    bool closed; /* ties go to the even neighbour, so its interval has its ends */
} Interval;

static void find_interval(Interval *interval, mpq_srcptr q, FloatType type)
{
    const long twos = (long)mpz_scan1(mpq_denref(q), 0);
    const long top = (long)mpz_sizeinbase(mpq_numref(q), 2) - twos;
    const long last_place = MAX_OF(top - (long)float_precision(type), float_least_exponent(type));
    interval->exponent = last_place - 2;
    const long shift = -twos - interval->exponent;
    mpz_init(interval->quarters);
    mpz_abs(interval->quarters, mpq_numref(q));
    (shift < 0 ? mpz_tdiv_q_2exp : mpz_mul_2exp)(interval->quarters, interval->quarters,
                                                 unsigned_abs(shift));

    const bool starts_binade =
        mpz_popcount(interval->quarters) == 1 && last_place > float_least_exponent(type);
    interval->below = starts_binade ? 1 : 2;
    interval->above = 2;
    interval->closed = !mpz_tstbit(interval->quarters, 2);
}

/* The multiple of base^power in the interval that is nearest to the float, if there is one. */
static bool nearest_multiple(mpz_t count, const Interval *interval, int base, long power)
{
    /* A quarter is `above` / `below` times base^power. */
    mpz_t above, below, least, most;
    mpz_inits(above, below, least, most, NULL);
    mpz_ui_pow_ui(above, (unsigned long)base, (unsigned long)MAX_OF(-power, 0));
    mpz_ui_pow_ui(below, (unsigned long)base, (unsigned long)MAX_OF(power, 0));
    mpz_ptr shifted = interval->exponent < 0 ? below : above;
    mpz_mul_2exp(shifted, shifted, unsigned_abs(interval->exponent));

    mpz_mul(count, interval->quarters, above);
    mpz_add_ui(least, count, !interval->closed);
    mpz_submul_ui(least, above, interval->below);
    mpz_cdiv_q(least, least, below);
    mpz_sub_ui(most, count, !interval->closed);
    mpz_addmul_ui(most, above, interval->above);
    mpz_fdiv_q(most, most, below);

    round_ratio(count, count, below, ROUND_HALF_EVEN);
    if (mpz_cmp(count, least) < 0 || mpz_cmp(count, most) > 0)
        mpz_set(count, mpz_cmp(count, least) < 0 ? least : most);
    const bool found = mpz_cmp(least, most) <= 0;
    mpz_clears(above, below, least, most, NULL);
    return found;
}

void shortest_digits(Digits *digits, const Number *floating, int base)
{
    View view;
    const mpq_srcptr q = number_mpq(floating, &view);
    *digits = (Digits){.text = digits->text, .negative = mpq_sgn(q) < 0, .exact = true};
    digits->text.length = 0;
    if (mpq_sgn(q) == 0) {
        buffer_put(&digits->text, '0');
        return;
    }

    Interval interval;
    find_interval(&interval, q, floating->type);
    mpz_t count;
    mpz_init(count);
    /* This starts at a power that is wider than the interval, which is four quarters at most. */
    digits->exponent = (long)((double)(interval.exponent + 2) / estimate_log2_of(base)) + 1;
    while (!nearest_multiple(count, &interval, base, digits->exponent))
        digits->exponent--;
    radix_append(&digits->text, count, base);
    digits_trim_zeros(digits);
    mpz_clears(count, interval.quarters, NULL);
}
