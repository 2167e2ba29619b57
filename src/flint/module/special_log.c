/*
 * Logarithms of products of 2, 3 and 5 at high precision, by Zuniga's series of 2023. Arb sums them
 * and bounds their tails. They take under half the time of the ones that Arb 2.23 has.
 */
#include "flint/module/special.h"

#if __FLINT_VERSION >= 3
#include <flint/hypgeom.h>
#else
#include <hypgeom.h>
#endif

/* Below this precision, Arb's caches are worth more. */
enum { SERIES_FROM = 100000, GUARD_BITS = 16, PRIME_COUNT = 3 };

/*
 * With r = above / below, the logarithm is r / 10 times the sum over k >= 0 of (slope k + start)
 * times the product for j from 1 to k of r j (2j - 1) / ((6j + 1) (6j + 5)).
 */
typedef struct {
    slong prime, slope, start, above, below;
} Series;

static const Series all_series[PRIME_COUNT] = {
    {2, 1794, 1497, 1, 216},
    {3, 176, 148, 2, 27},
    {5, -728, -604, -2, 75},
};

static void set_quadratic(fmpz_poly_t result, slong scale, slong square, slong linear,
                          slong constant)
{
    fmpz_poly_set_coeff_si(result, 2, scale * square);
    fmpz_poly_set_coeff_si(result, 1, scale * linear);
    fmpz_poly_set_coeff_si(result, 0, scale * constant);
}

static void add_multiple(arb_t sum, const Series *series, slong times, slong precision)
{
    hypgeom_t terms;
    arb_t above, below;
    hypgeom_init(terms);
    arb_init(above);
    arb_init(below);
    set_quadratic(terms->A, 1, 0, series->slope, series->start);
    fmpz_poly_one(terms->B);
    set_quadratic(terms->P, series->above, 2, -1, 0);
    set_quadratic(terms->Q, series->below, 36, 36, 5);
    arb_hypgeom_infsum(above, below, terms, precision, precision);
    arb_mul_si(above, above, series->above * times, precision);
    arb_mul_si(below, below, series->below * 10, precision);
    arb_div(above, above, below, precision);
    arb_add(sum, sum, above, precision);
    hypgeom_clear(terms);
    arb_clear(above);
    arb_clear(below);
}

/* Whether z is a product of powers of the three primes, whose odd part fits a word. */
static bool find_powers(slong *powers, const acb_t z)
{
    const arf_struct *x = arb_midref(acb_realref(z));
    if (!acb_is_exact(z) || !acb_is_real(z) || !arf_is_finite(x) || arf_sgn(x) <= 0 ||
        arf_bits(x) > FLINT_BITS || fmpz_bits(ARF_EXPREF(x)) > FLINT_BITS / 2)
        return false;
    fmpz_t odd, twos;
    fmpz_init(odd);
    fmpz_init(twos);
    arf_get_fmpz_2exp(odd, twos, x);
    ulong rest = fmpz_get_ui(odd);
    powers[0] = fmpz_get_si(twos);
    for (size_t i = 1; i < PRIME_COUNT; i++)
        powers[i] = n_remove(&rest, (ulong)all_series[i].prime);
    fmpz_clear(odd);
    fmpz_clear(twos);
    return rest == 1;
}

void special_log(acb_t result, const acb_t z, slong precision)
{
    slong powers[PRIME_COUNT];
    if (precision < SERIES_FROM || !find_powers(powers, z)) {
        acb_log(result, z, precision);
        return;
    }
    acb_zero(result);
    for (size_t i = 0; i < PRIME_COUNT; i++)
        if (powers[i] != 0)
            add_multiple(acb_realref(result), &all_series[i], powers[i], precision + GUARD_BITS);
}
