/*
 * The regularised incomplete gamma and beta functions.
 *
 * For large parameters Arb picks series that cancel, or integrates, and takes minutes. These series
 * have positive terms at real operands. Arb sums them and bounds the rest, so the count of terms
 * that is estimated here bears only on how tight the result is.
 */
#include "flint/module/special.h"

#include <math.h>

enum { LARGE_PARAMETER = 50, GUARD_BITS = 64, MOST_TERMS = 1 << 23 };

static double rough_size(const acb_t z)
{
    mag_t size;
    mag_init(size);
    acb_get_mag(size, z);
    const double rough = mag_get_d(size);
    mag_clear(size);
    return rough;
}

/* Term k + 1 is term k times (above + slope k) / (below + k). Gives `most` if it takes more. */
static slong terms_needed(double above, double slope, double below, slong precision, slong most)
{
    double fallen = 0;
    for (slong k = 0; k < most; k++) {
        const double ratio = (above + slope * (double)k) / (below + (double)k);
        fallen = ratio < 1 ? fallen - log2(ratio) : 0;
        if (fallen > (double)precision)
            return k + 1;
    }
    return most;
}

static void complement(acb_t result, const acb_t z, slong precision)
{
    acb_sub_ui(result, z, 1, precision);
    acb_neg(result, result);
}

/* z^a e^-z / gamma(a + 1) */
static void gamma_factor(acb_t result, const acb_t a, const acb_t z, slong precision)
{
    acb_t part;
    acb_init(part);
    acb_log(result, z, precision);
    acb_mul(result, result, a, precision);
    acb_sub(result, result, z, precision);
    acb_add_ui(part, a, 1, precision);
    acb_lgamma(part, part, precision);
    acb_sub(result, result, part, precision);
    acb_exp(result, result, precision);
    acb_clear(part);
}

static bool is_positive(const acb_t z)
{
    return acb_is_real(z) && arb_is_positive(acb_realref(z));
}

/* For x above both a and 1, what is missing from 1 is at most a times the factor. */
static bool is_all_but_one(acb_t factor, const acb_t a, const acb_t z, slong precision)
{
    if (!acb_is_real(a) || !acb_is_real(z) || !arb_gt(acb_realref(z), acb_realref(a)))
        return false;
    mag_t missing, size;
    mag_init(missing);
    mag_init(size);
    acb_get_mag(missing, factor);
    acb_get_mag(size, a);
    mag_mul(missing, missing, size);
    acb_get_mag_lower(size, z);
    const bool is_negligible =
        mag_cmp_2exp_si(missing, -precision) < 0 && mag_cmp_2exp_si(size, 0) > 0;
    if (is_negligible) {
        acb_one(factor);
        arb_add_error_mag(acb_realref(factor), missing);
    }
    mag_clear(missing);
    mag_clear(size);
    return is_negligible;
}

/* The factor times the sum of z^k / ((a + 1) ... (a + k)). */
static bool gamma_by_series(acb_t result, const acb_t a, const acb_t z, slong precision)
{
    gamma_factor(result, a, z, precision);
    if (is_all_but_one(result, a, z, precision))
        return true;
    if (!(is_positive(a) && is_positive(z)) && rough_size(z) > 2 * rough_size(a))
        return false;
    const double below = arf_get_d(arb_midref(acb_realref(a)), ARF_RND_DOWN) + 1;
    const slong terms = terms_needed(rough_size(z), 0, below, precision, MOST_TERMS);
    acb_t next, sum;
    acb_init(next);
    acb_init(sum);
    acb_add_ui(next, a, 1, precision);
    if (terms < MOST_TERMS)
        acb_hypgeom_pfq_direct(sum, NULL, 0, next, 1, z, terms, precision);
    else
        acb_indeterminate(sum);
    acb_mul(result, result, sum, precision);
    acb_clear(next);
    acb_clear(sum);
    return true;
}

static bool is_large(const acb_t parameter)
{
    return arb_is_positive(acb_realref(parameter)) &&
           arb_rel_accuracy_bits(acb_realref(parameter)) > 1 &&
           arf_cmp_si(arb_midref(acb_realref(parameter)), LARGE_PARAMETER) > 0;
}

void special_gammainc(acb_t result, const acb_t a, const acb_t z, slong precision)
{
    const bool suits = (is_positive(a) && is_positive(z)) || (is_large(a) && !acb_contains_zero(z));
    if (!suits || !gamma_by_series(result, a, z, precision + GUARD_BITS))
        acb_hypgeom_gamma_lower(result, a, z, 1, precision);
}

/* z^a (1 - z)^b / (a beta(a, b)) times the sum of z^k (a + b)_k / (a + 1)_k. */
static void beta_by_series(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong terms,
                           slong precision)
{
    acb_t above, below, part;
    acb_init(above);
    acb_init(below);
    acb_init(part);
    acb_add(above, a, b, precision);
    acb_add_ui(below, a, 1, precision);
    acb_hypgeom_pfq_direct(result, above, 1, below, 1, z, terms, precision);

    acb_lgamma(above, above, precision);
    acb_lgamma(part, below, precision);
    acb_sub(above, above, part, precision);
    acb_lgamma(part, b, precision);
    acb_sub(above, above, part, precision);
    acb_log(part, z, precision);
    acb_addmul(above, part, a, precision);
    complement(part, z, precision);
    acb_log(part, part, precision);
    acb_addmul(above, part, b, precision);
    acb_exp(part, above, precision);
    acb_mul(result, result, part, precision);
    acb_clear(above);
    acb_clear(below);
    acb_clear(part);
}

static slong beta_terms(const acb_t a, const acb_t b, const acb_t z, slong precision, slong most)
{
    const double size = rough_size(z), below = arf_get_d(arb_midref(acb_realref(a)), ARF_RND_DOWN);
    return size < 1 ? terms_needed((rough_size(a) + rough_size(b)) * size, size, below + 1,
                                   precision, most)
                    : most;
}

/* The series at z, or the complement of that at 1 - z with a and b swapped, whichever is shorter.
 */
static bool beta_by_either_series(acb_t result, const acb_t a, const acb_t b, const acb_t z,
                                  slong precision)
{
    acb_t rest;
    acb_init(rest);
    complement(rest, z, precision);
    slong most = 0, direct = 0, swapped = 0;
    while (direct == most && swapped == most && most < MOST_TERMS) {
        most = MAX_OF(2 * most, precision);
        direct = beta_terms(a, b, z, precision, most);
        swapped = beta_terms(b, a, rest, precision, direct);
    }
    if (swapped < direct) {
        beta_by_series(result, b, a, rest, swapped, precision);
        complement(result, result, precision);
    } else if (direct < most) {
        beta_by_series(result, a, b, z, direct, precision);
    }
    acb_clear(rest);
    return swapped < most;
}

void special_betainc(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong precision)
{
    const bool is_real = is_positive(a) && is_positive(b) && is_positive(z) &&
                         arf_cmp_si(arb_midref(acb_realref(z)), 1) <= 0;
    const bool suits =
        is_real || ((is_large(a) || is_large(b)) && arb_is_positive(acb_realref(a)) &&
                    arb_is_positive(acb_realref(b)));
    if (suits && beta_by_either_series(result, a, b, z, precision + GUARD_BITS))
        return;
    if (is_real)
        acb_indeterminate(result);
    else
        acb_hypgeom_beta_lower(result, a, b, z, 1, precision);
}
