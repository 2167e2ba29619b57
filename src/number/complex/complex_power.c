/* Powers on the principal branch. Whole and half exponents keep exact parts exact. */
#include "number/complex/complex.h"
#include "number/real/functions.h"
#include "number/real/real.h"

/* Beyond this, a power goes by its angle, unless the base is a unit such as i. */
enum { SQUARED_EXPONENT_BITS = 64 };

static bool power_is_allowed(Context *cx, const Number *z, mpz_srcptr exponent)
{
    const Number norm = complex_norm(cx, number_copy(z));
    bool allowed = !number_failed(&norm);
    View view;
    if (number_is_int(&norm) && !known_equals(&norm, 1))
        allowed = context_allows_bits(cx, mpz_size(exponent) > 1
                                              ? 1e30
                                              : estimate_log2(number_mpz(&norm, &view)) / 2 *
                                                    mpz_get_d(exponent));
    number_release(norm);
    return allowed;
}

static Number whole_power(Context *cx, Number z, mpz_srcptr exponent)
{
    if (mpz_sgn(exponent) < 0)
        z = number_divide(cx, number_small(1), z);
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(exponent), (mp_size_t)mpz_size(exponent));
    if (number_failed(&z) || !power_is_allowed(cx, &z, size))
        return number_replace(z, number_failure());

    Number power = number_small(1);
    for (size_t bit = mpz_sizeinbase(size, 2); bit-- > 0 && !number_failed(&power);) {
        power = context_poll(cx) ? number_multiply(cx, number_copy(&power), power)
                                 : number_replace(power, number_failure());
        if (mpz_tstbit(size, bit))
            power = number_multiply(cx, power, number_copy(&z));
    }
    return number_replace(z, power);
}

static bool seems_negative(const Number *x)
{
    return number_is_real(x) ? mpfr_signbit(x->real->ball.middle)
                             : !number_varies(x) && number_exact_sign(x) < 0;
}

/* Either part gives the other by a division. The one that is found first is the one with no
 * cancellation. */
static Number square_root(Context *cx, Number z)
{
    const bool left = seems_negative(complex_re(&z));
    int sign = 1;
    if (left && !number_sign(cx, complex_im(&z), &sign))
        return number_replace(z, number_failure());
    const Number sum = (left ? number_subtract : number_add)(cx, number_abs(cx, number_copy(&z)),
                                                             complex_copy_re(&z));
    Number first = number_sqrt(cx, number_divide(cx, sum, number_small(2)));
    if (sign < 0)
        first = number_negate(cx, first);
    const Number second = number_divide(cx, complex_copy_im(&z),
                                        number_multiply(cx, number_small(2), number_copy(&first)));
    return number_replace(z,
                          left ? complex_new(cx, second, first) : complex_new(cx, first, second));
}

/* (r cis t)^(a + bi) = r^a e^(-bt) cis(at + b ln r). An unknown base is taken to be positive. */
static Number polar_power(Context *cx, const Number *z, const Number *w)
{
    const Number r = number_varies(z) ? number_copy(z) : number_abs(cx, number_copy(z));
    const Number t = number_varies(z) ? number_small(0) : complex_arg(cx, number_copy(z));
    const Number shrink =
        number_exp(cx, number_negate(cx, number_multiply(cx, complex_copy_im(w), number_copy(&t))));
    const Number size =
        number_multiply(cx, number_power(cx, number_copy(&r), complex_copy_re(w)), shrink);
    const Number spin = number_multiply(cx, complex_copy_im(w), number_ln(cx, r));
    const Number angle = number_add(cx, number_multiply(cx, complex_copy_re(w), t), spin);
    return number_failed(&size) ? number_replace(angle, size)
                                : number_multiply(cx, size, complex_cis(cx, angle));
}

static Number power_of_zero(Context *cx, const Number *w)
{
    int sign = 0;
    if (!number_sign(cx, complex_re(w), &sign))
        return number_failure();
    return sign > 0 ? number_small(0)
                    : number_fail(cx, "zero has this power only where its real part is positive");
}

static Number power(Context *cx, const Number *z, const Number *w)
{
    int sign = 1;
    if (!number_is_off_line(z) && !number_sign(cx, z, &sign))
        return number_failure();
    if (sign == 0)
        return power_of_zero(cx, w);

    View view;
    const mpq_srcptr q = known_value(w) ? number_mpq(known_value(w), &view) : NULL;
    const bool has_whole_parts = number_is_int(complex_re(z)) && number_is_int(complex_im(z));
    if (!q || mpz_cmp_ui(mpq_denref(q), 2) > 0 ||
        (mpz_sizeinbase(mpq_numref(q), 2) > SQUARED_EXPONENT_BITS && !has_whole_parts))
        return polar_power(cx, z, w);
    return whole_power(
        cx, mpz_cmp_ui(mpq_denref(q), 2) == 0 ? square_root(cx, number_copy(z)) : number_copy(z),
        mpq_numref(q));
}

Number complex_power(Context *cx, Number a, Number b)
{
    return number_replace_both(a, b, power(cx, &a, &b));
}
