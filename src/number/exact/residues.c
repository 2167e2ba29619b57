#include "number/exact/residues.h"

#include "base/memory.h"
#include "flint/interface.h"
#include "flint/theory.h"
#include "number/describe.h"
#include "number/exact/integer.h"
#include "number/exact/primes.h"

/* The numbers that leave `residue` when divided by `modulus`. */
typedef struct {
    mpz_t residue, modulus;
} Class;

static void class_init(Class *class)
{
    mpz_init(class->residue);
    mpz_init_set_ui(class->modulus, 1);
}

static void class_clear(Class *class)
{
    mpz_clears(class->residue, class->modulus, NULL);
}

/* Keeps the members that are in another class too. False if there are none. */
static bool class_narrow(Class *class, mpz_srcptr residue, mpz_srcptr modulus)
{
    mpz_t common, inverse, steps;
    mpz_inits(common, inverse, steps, NULL);
    mpz_gcdext(common, inverse, NULL, class->modulus, modulus);
    mpz_sub(steps, residue, class->residue);
    const bool meets = mpz_divisible_p(steps, common);
    if (meets) {
        mpz_divexact(steps, steps, common);
        mpz_divexact(common, modulus, common);
        mpz_mul(steps, steps, inverse);
        mpz_mod(steps, steps, common);
        mpz_addmul(class->residue, steps, class->modulus);
        mpz_mul(class->modulus, class->modulus, common);
    }
    mpz_clears(common, inverse, steps, NULL);
    return meets;
}

static bool require_congruence(Context *cx, const Number *residue, const Number *modulus,
                               const char *user)
{
    return number_require_integer(cx, residue, user) && number_require_integer(cx, modulus, user) &&
           (number_exact_sign(modulus) > 0 ||
            context_fail(cx, "%s takes a positive modulus, not %s", user,
                         describe_number(cx, modulus).text));
}

Number number_jacobi(Context *cx, Number a, Number b)
{
    if (!require_congruence(cx, &a, &b, "jacobi"))
        return number_replace_both(a, b, number_failure());
    View left, right;
    const mpz_srcptr n = number_mpz(&b, &right);
    return number_replace_both(a, b,
                               mpz_odd_p(n) ? number_small(mpz_jacobi(number_mpz(&a, &left), n))
                                            : number_fail(cx, "jacobi takes an odd modulus"));
}

static bool impose(Context *cx, Class *class, const Number *residue, const Number *modulus)
{
    if (!require_congruence(cx, residue, modulus, "crt"))
        return false;
    View left, right;
    if (!class_narrow(class, number_mpz(residue, &left), number_mpz(modulus, &right)))
        return context_fail(cx, "no number leaves %s modulo %s and the residues before it too",
                            describe_number(cx, residue).text, describe_number(cx, modulus).text);
    return context_allows_bits(cx, estimate_log2(class->modulus)) && context_poll(cx);
}

Number residues_combine(Context *cx, const Number *residues, const Number *moduli, size_t count)
{
    Class class;
    class_init(&class);
    bool met = true;
    for (size_t i = 0; met && i < count; i++) {
        const Number residue = number_whole(cx, number_copy(&residues[i]));
        const Number modulus = number_whole(cx, number_copy(&moduli[i]));
        met = impose(cx, &class, &residue, &modulus);
        number_release(residue);
        number_release(modulus);
    }
    const Number least = met ? number_from_mpz(class.residue) : number_failure();
    class_clear(&class);
    return least;
}

/*
 * The square roots modulo p^k are one class and its negative. For a square p^2h u, where p does not
 * divide u, they are p^h times the roots of u modulo p^(k - 2h). Those of a power of 2 repeat after
 * half the modulus. False if there are none.
 */
static bool class_of_roots(const Theory *theory, Class *roots, mpz_srcptr square,
                           const PrimePower *power)
{
    View view;
    const mpz_srcptr p = number_mpz(&power->prime, &view);
    const unsigned long k = power->exponent;
    mpz_pow_ui(roots->modulus, p, k);
    mpz_mod(roots->residue, square, roots->modulus);
    if (mpz_sgn(roots->residue) == 0) {
        mpz_pow_ui(roots->modulus, p, (k + 1) / 2);
        return true;
    }
    const unsigned long twice = mpz_remove(roots->residue, roots->residue, p), h = twice / 2;
    if (twice % 2 || !theory->sqrt_modulo(roots->residue, roots->residue, p, k - twice))
        return false;
    mpz_pow_ui(roots->modulus, p, h);
    mpz_mul(roots->residue, roots->residue, roots->modulus);
    mpz_pow_ui(roots->modulus, p, k - h - (mpz_even_p(p) && k - twice > 1));
    mpz_mod(roots->residue, roots->residue, roots->modulus);
    return true;
}

static bool is_own_negative(const Class *class)
{
    mpz_t twice;
    mpz_init(twice);
    mpz_mul_2exp(twice, class->residue, 1);
    const bool is_own = mpz_divisible_p(twice, class->modulus);
    mpz_clear(twice);
    return is_own;
}

static bool may_list_roots(Context *cx, const Class *classes, size_t count, mpz_srcptr modulus)
{
    mpz_t roots;
    mpz_init_set(roots, modulus);
    for (size_t i = 0; i < count; i++) {
        mpz_divexact(roots, roots, classes[i].modulus);
        mpz_mul_2exp(roots, roots, !is_own_negative(&classes[i]));
    }
    const double many = mpz_fits_ulong_p(roots) ? (double)mpz_get_ui(roots) : (double)UINT64_MAX;
    mpz_clear(roots);
    return integers_may_hold(cx, many, estimate_log2(modulus), "square roots");
}

/* Replaces each member of `roots`, which count modulo `period`, by those in either class. */
static bool narrow_roots(Context *cx, Integers *roots, mpz_srcptr period, Class *by)
{
    Integers narrowed = {0};
    Class class;
    class_init(&class);
    for (int signs = is_own_negative(by) ? 1 : 2; signs > 0; signs--) {
        for (size_t i = 0; i < roots->count && context_poll(cx); i++) {
            View view;
            mpz_set(class.residue, number_mpz(&roots->items[i], &view));
            mpz_set(class.modulus, period);
            class_narrow(&class, by->residue, by->modulus);
            integers_add(&narrowed, number_from_mpz(class.residue));
        }
        mpz_neg(by->residue, by->residue);
    }
    class_clear(&class);
    integers_free(roots);
    *roots = narrowed;
    return context_poll(cx);
}

static bool list_roots(Context *cx, Integers *roots, Class *classes, size_t count,
                       mpz_srcptr modulus)
{
    mpz_t period, next;
    mpz_init_set_ui(period, 1);
    integers_add(roots, number_small(0));
    for (size_t i = 0; i < count && narrow_roots(cx, roots, period, &classes[i]); i++)
        mpz_mul(period, period, classes[i].modulus);
    integers_sort(roots);
    mpz_init(next);
    for (size_t i = 0; context_poll(cx); i++) {
        View view;
        mpz_add(next, number_mpz(&roots->items[i], &view), period);
        if (mpz_cmp(next, modulus) >= 0)
            break;
        integers_add(roots, number_from_mpz(next));
    }
    mpz_clears(period, next, NULL);
    return context_poll(cx);
}

bool residues_square_roots(Context *cx, Integers *roots, const Number *square,
                           const Number *modulus)
{
    Factors factors;
    if (!require_congruence(cx, square, modulus, "sqrtmod") ||
        !factors_find(cx, &factors, modulus, "sqrtmod"))
        return false;
    View left, right;
    const mpz_srcptr a = number_mpz(square, &left), m = number_mpz(modulus, &right);
    Class *classes = memory_zeroed(factors.count + 1, sizeof *classes);
    size_t count = 0;
    bool exist = true;
    for (; exist && count < factors.count; count++) {
        class_init(&classes[count]);
        exist = class_of_roots(cx->flint->theory, &classes[count], a, &factors.powers[count]);
    }
    const bool done = !exist || (may_list_roots(cx, classes, count, m) &&
                                 list_roots(cx, roots, classes, count, m));
    while (count > 0)
        class_clear(&classes[--count]);
    free(classes);
    factors_free(&factors);
    return done;
}
