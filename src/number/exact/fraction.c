#include "number/exact/fraction.h"

#include <stdbool.h>

#include "base/compiler.h"
#include "number/fixed/wrapping_power.h"

static const double bits_per_five = 2.321928094887362;

/* A denominator of 2^twos 5^fives. */
typedef struct {
    unsigned long twos, fives;
} Decimal;

/* Its size leaves one candidate, and its low word rules out nearly all that are not that. */
static bool is_decimal(mpz_srcptr denominator, Decimal *decimal, mpz_t scratch)
{
    decimal->twos = mpz_scan1(denominator, 0);
    decimal->fives =
        (unsigned long)((double)(mpz_sizeinbase(denominator, 2) - decimal->twos) / bits_per_five);
    mpz_tdiv_q_2exp(scratch, denominator, decimal->twos);
    if (mpz_get_ui(scratch) != wrapping_word_power(5, decimal->fives))
        return false;
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 5, decimal->fives);
    const bool equal = mpz_cmp(power, scratch) == 0;
    mpz_clear(power);
    return equal;
}

static void scale_up(mpz_t scaled, mpz_srcptr z, Decimal from, Decimal to)
{
    mpz_ui_pow_ui(scaled, 5, to.fives - from.fives);
    mpz_mul(scaled, scaled, z);
    mpz_mul_2exp(scaled, scaled, to.twos - from.twos);
}

/* Only twos and fives can cancel. Where there are many fives, GMP finds them sooner. */
static void reduce(mpq_ptr q, Decimal decimal)
{
    const unsigned long twos = MIN_OF(mpz_scan1(mpq_numref(q), 0), decimal.twos);
    mpz_tdiv_q_2exp(mpq_numref(q), mpq_numref(q), twos);
    mpz_tdiv_q_2exp(mpq_denref(q), mpq_denref(q), twos);
    for (unsigned long fives = 0; fives < decimal.fives && mpz_divisible_ui_p(mpq_numref(q), 5);
         fives++) {
        if (fives == 16) {
            mpq_canonicalize(q);
            return;
        }
        mpz_divexact_ui(mpq_numref(q), mpq_numref(q), 5);
        mpz_divexact_ui(mpq_denref(q), mpq_denref(q), 5);
    }
}

static bool add_decimals(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b, bool subtract)
{
    Decimal first, second;
    if (MIN_OF(mpz_size(mpq_denref(a)), mpz_size(mpq_denref(b))) < FRACTION_DECIMAL_LIMBS ||
        !is_decimal(mpq_denref(a), &first, mpq_denref(sum)) ||
        !is_decimal(mpq_denref(b), &second, mpq_denref(sum)))
        return false;
    const Decimal common = {MAX_OF(first.twos, second.twos), MAX_OF(first.fives, second.fives)};
    scale_up(mpq_numref(sum), mpq_numref(a), first, common);
    scale_up(mpq_denref(sum), mpq_numref(b), second, common);
    (subtract ? mpz_sub : mpz_add)(mpq_numref(sum), mpq_numref(sum), mpq_denref(sum));
    scale_up(mpq_denref(sum), mpq_denref(a), first, common);
    reduce(sum, common);
    return true;
}

void fraction_add(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b)
{
    if (!add_decimals(sum, a, b, false))
        mpq_add(sum, a, b);
}

void fraction_subtract(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b)
{
    if (!add_decimals(sum, a, b, true))
        mpq_sub(sum, a, b);
}
