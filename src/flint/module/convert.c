/* Between calx's enclosures and Arb's. Either way the result holds every point of the source. */
#include "flint/module/module.h"

void convert_from_ball(arb_t result, const Ball *x)
{
    arf_set_mpfr(arb_midref(result), x->middle);
    if (!ball_is_bounded(x))
        mag_inf(arb_radref(result));
    else if (ball_is_exact(x))
        mag_zero(arb_radref(result));
    else
        mag_set_ui_2exp_si(arb_radref(result), x->radius.mantissa,
                           x->radius.exponent - MAGNITUDE_BITS);
}

static bool is_above(const fmpz_t exponent, long bound)
{
    return fmpz_cmp_si(exponent, bound) > 0;
}

/* A radius too small for a Magnitude is rounded up to one that fits. */
static Magnitude convert_radius(const mag_t radius)
{
    if (mag_is_zero(radius))
        return MAGNITUDE_ZERO;
    if (mag_is_inf(radius) || is_above(MAG_EXPREF(radius), mpfr_get_emax_max()))
        return MAGNITUDE_INFINITE;
    const bool fits = is_above(MAG_EXPREF(radius), mpfr_get_emin_min());
    return (Magnitude){MAG_MAN(radius) << (MAGNITUDE_BITS - MAG_BITS),
                       fits ? fmpz_get_si(MAG_EXPREF(radius)) : mpfr_get_emin_min()};
}

/* Arb's own conversion takes only the exponents that fit one of its small integers. */
static void convert_middle(mpfr_t result, const arf_t middle)
{
    arf_t scaled;
    arf_init(scaled);
    const slong exponent = arf_is_zero(middle) ? 0 : fmpz_get_si(ARF_EXPREF(middle));
    arf_mul_2exp_si(scaled, middle, -exponent);
    arf_get_mpfr(result, scaled, MPFR_RNDN);
    mpfr_mul_2si(result, result, exponent, MPFR_RNDN);
    arf_clear(scaled);
}

void convert_to_ball(Ball *result, const arb_t x)
{
    mpfr_set_zero(result->middle, 1);
    result->radius = MAGNITUDE_INFINITE;
    result->escaped = false;
    if (!arb_is_finite(x))
        return;

    arb_t rounded;
    arb_init(rounded);
    arb_set_round(rounded, x, ball_precision(result));
    const fmpz *exponent = ARF_EXPREF(arb_midref(rounded));
    if (is_above(exponent, mpfr_get_emin_min()) && !is_above(exponent, mpfr_get_emax_max())) {
        convert_middle(result->middle, arb_midref(rounded));
        result->radius = convert_radius(arb_radref(rounded));
    } else {
        result->escaped = !arb_contains_zero(rounded);
    }
    arb_clear(rounded);
}

Proved convert_side(const arb_t x)
{
    return arb_is_positive(x) ? PROVED_ABOVE : arb_is_negative(x) ? PROVED_BELOW : PROVED_NOTHING;
}

void convert_from_mpq(arb_t result, mpq_srcptr q, slong precision)
{
    fmpq_t ratio;
    fmpq_init(ratio);
    fmpq_set_mpq(ratio, q);
    arb_set_fmpq(result, ratio, precision);
    fmpq_clear(ratio);
}
