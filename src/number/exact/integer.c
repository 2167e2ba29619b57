#include "number/exact/integer.h"

#include "number/describe.h"
#include "number/exact/product.h"

/* GMP runs Baillie-PSW for the first 24, and Miller-Rabin rounds for the rest. */
enum { PRIMALITY_ROUNDS = 30 };

enum { SPARSE_BINOMIAL_FROM = 1000 };

static const double log2_of_e = 1.4426950408889634;

bool number_require_integer(Context *cx, const Number *x, const char *user)
{
    if (number_failed(x))
        return false;
    return number_is_integer(x) ||
           context_fail(cx, "%s takes integers, not %s", user, describe_number(cx, x).text);
}

static bool require_natural(Context *cx, const Number *x, const char *user)
{
    return number_require_integer(cx, x, user) &&
           (number_exact_sign(x) >= 0 || context_fail(cx, "%s takes no negative number", user));
}

/* For size estimates: anything beyond a word is too large alike. */
static double rough_size(mpz_srcptr z)
{
    return mpz_size(z) > 1 ? 1e30 : (double)mpz_getlimbn(z, 0);
}

/* Stirling's formula, which is a little under log2(n!). */
static double factorial_bits(double n)
{
    return n < 2 ? 0 : (n + 0.5) * estimate_log2_of(n) - n * log2_of_e + 1.3;
}

static Number from_count(Context *cx, Number n, void (*f)(mpz_ptr, unsigned long), double bits)
{
    if (!context_allows_bits(cx, bits))
        return number_replace(n, number_failure());
    View view;
    mpz_t z;
    mpz_init(z);
    f(z, mpz_get_ui(number_mpz(&n, &view)));
    return number_replace(n, number_take_mpz(cx, z));
}

static double size_of(const Number *integer)
{
    View view;
    return rough_size(number_mpz(integer, &view));
}

Number number_factorial(Context *cx, Number x)
{
    x = number_whole(cx, x);
    if (require_natural(cx, &x, "the factorial"))
        return from_count(cx, x, product_factorial, factorial_bits(size_of(&x)));
    if (!number_failed(&x) && !number_is_integer(&x))
        context_advise(cx, "; gamma(x + 1) extends it");
    return number_replace(x, number_failure());
}

Number number_double_factorial(Context *cx, Number x)
{
    x = number_whole(cx, x);
    if (!require_natural(cx, &x, "the double factorial"))
        return number_replace(x, number_failure());
    return from_count(cx, x, mpz_2fac_ui, factorial_bits(size_of(&x)) / 2);
}

Number number_fibonacci(Context *cx, Number x)
{
    if (!number_require_integer(cx, &x, "fib"))
        return number_replace(x, number_failure());
    View view;
    const bool negative = number_exact_sign(&x) < 0 && mpz_even_p(number_mpz(&x, &view));
    const Number size = from_count(cx, x, mpz_fib_ui, 0.6942419136306174 * size_of(&x) - 2);
    return negative ? number_negate(cx, size) : size;
}

static Number apply(Context *cx, Number x, void (*f)(mpz_ptr, mpz_srcptr))
{
    View view;
    mpz_t z;
    mpz_init(z);
    f(z, number_mpz(&x, &view));
    return number_replace(x, number_take_mpz(cx, z));
}

Number number_isqrt(Context *cx, Number x)
{
    return require_natural(cx, &x, "isqrt") ? apply(cx, x, mpz_sqrt)
                                            : number_replace(x, number_failure());
}

Number number_next_prime(Context *cx, Number x)
{
    return number_require_integer(cx, &x, "nextprime") ? apply(cx, x, mpz_nextprime)
                                                       : number_replace(x, number_failure());
}

bool number_is_prime(const Number *integer)
{
    View view;
    const mpz_srcptr z = number_mpz(integer, &view);
    return mpz_sgn(z) > 0 && mpz_probab_prime_p(z, PRIMALITY_ROUNDS) > 0;
}

static Number apply_to_pair(Context *cx, Number a, Number b, const char *name,
                            void (*f)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    if (!number_require_integer(cx, &a, name) || !number_require_integer(cx, &b, name))
        return number_replace_both(a, b, number_failure());
    View left, right;
    mpz_t z;
    mpz_init(z);
    f(z, number_mpz(&a, &left), number_mpz(&b, &right));
    return number_replace_both(a, b, number_take_mpz(cx, z));
}

Number number_gcd(Context *cx, Number a, Number b)
{
    if (a.kind == NUMBER_SMALL && b.kind == NUMBER_SMALL && a.small > 0 && b.small > 0)
        return number_small((int64_t)mpn_gcd_1(&(mp_limb_t){a.word}, 1, b.word));
    return apply_to_pair(cx, a, b, "gcd", mpz_gcd);
}

Number number_lcm(Context *cx, Number a, Number b)
{
    return apply_to_pair(cx, a, b, "lcm", mpz_lcm);
}

/* A little under log2 of n! / (k! (n - k)!), for 0 < k <= n/2. */
static double binomial_bits(mpz_srcptr n, double k)
{
    const double whole = rough_size(n);
    if (whole > 1000 * k)
        return k * (estimate_log2(n) - 0.002) - factorial_bits(k) - 1;
    return factorial_bits(whole) - factorial_bits(k) - factorial_bits(whole - k) - 1;
}

/* n over k, for n >= 0, times k! if `ordered`. */
static Number choose(Context *cx, mpz_srcptr n, mpz_srcptr k, bool ordered)
{
    if (mpz_sgn(k) < 0 || mpz_cmp(k, n) > 0)
        return number_small(0);
    mpz_t z;
    mpz_init(z);
    mpz_sub(z, n, k);
    const mpz_srcptr fewer = mpz_cmp(z, k) < 0 ? z : k;
    const unsigned long count = mpz_get_ui(fewer);
    const double bits = mpz_size(fewer) > 1 ? 1e30 : count ? binomial_bits(n, (double)count) : 0;
    if (!context_allows_bits(cx, bits + (ordered ? factorial_bits(rough_size(k)) : 0))) {
        mpz_clear(z);
        return number_failure();
    }
    /* GMP takes quadratic time where k is large, but small beside an n that fits a word. */
    const bool sparse = mpz_fits_ulong_p(n) && count > SPARSE_BINOMIAL_FROM &&
                        count <= UINT32_MAX && count <= mpz_get_ui(n) / 16;
    const bool is_whole = !ordered || (sparse && fewer == k);
    if (sparse)
        product_falling(z, mpz_get_ui(n), (uint32_t)count, !(ordered && is_whole));
    else if (mpz_fits_ulong_p(n))
        mpz_bin_uiui(z, mpz_get_ui(n), count);
    else
        mpz_bin_ui(z, n, count);

    const Number ways = number_take_mpz(cx, z);
    if (is_whole)
        return ways;
    return number_multiply(cx, ways, number_factorial(cx, number_small(mpz_get_si(k))));
}

Number number_binomial(Context *cx, Number a, Number b)
{
    if (!number_require_integer(cx, &a, "binomial") || !number_require_integer(cx, &b, "binomial"))
        return number_replace_both(a, b, number_failure());
    View left, right;
    const mpz_srcptr n = number_mpz(&a, &left), k = number_mpz(&b, &right);
    if (mpz_sgn(n) >= 0)
        return number_replace_both(a, b, choose(cx, n, k, false));
    /* For a negative n it is (-1)^k times (k - n - 1) over k. */
    mpz_t top;
    mpz_init(top);
    mpz_sub(top, k, n);
    mpz_sub_ui(top, top, 1);
    const Number size = choose(cx, top, k, false);
    mpz_clear(top);
    return number_replace_both(a, b, mpz_odd_p(k) ? number_negate(cx, size) : size);
}

Number number_permutations(Context *cx, Number a, Number b)
{
    if (!require_natural(cx, &a, "perm") || !require_natural(cx, &b, "perm"))
        return number_replace_both(a, b, number_failure());
    View left, right;
    return number_replace_both(a, b,
                               choose(cx, number_mpz(&a, &left), number_mpz(&b, &right), true));
}

/* Results take the modulus's sign, as `mod` does. */
static Number modular_power(Context *cx, const Number *base, const Number *exponent,
                            const Number *modulus)
{
    View views[3];
    const mpz_srcptr b = number_mpz(base, &views[0]), e = number_mpz(exponent, &views[1]);
    const mpz_srcptr m = number_mpz(modulus, &views[2]);
    if (mpz_sgn(m) == 0)
        return number_fail(cx, "the modulus is zero");
    mpz_t z;
    mpz_init(z);
    if (mpz_sgn(e) < 0 && mpz_cmpabs_ui(m, 1) != 0 && !mpz_invert(z, b, m)) {
        mpz_clear(z);
        return number_fail(cx, "%s has no inverse modulo %s: they share a factor",
                           describe_number(cx, base).text, describe_number(cx, modulus).text);
    }
    if (mpz_cmpabs_ui(m, 1) != 0)
        mpz_powm(z, b, e, m);
    mpz_fdiv_r(z, z, m);
    return number_wrap_mpz(z);
}

Number number_power_modulo(Context *cx, Number base, Number exponent, Number modulus)
{
    const bool valid = number_require_integer(cx, &base, "modular arithmetic") &&
                       number_require_integer(cx, &exponent, "modular arithmetic") &&
                       number_require_integer(cx, &modulus, "modular arithmetic");
    const Number result = valid ? modular_power(cx, &base, &exponent, &modulus) : number_failure();
    return number_replace(modulus, number_replace_both(base, exponent, result));
}

Number number_inverse_modulo(Context *cx, Number a, Number b)
{
    return number_power_modulo(cx, a, number_small(-1), b);
}
