/*
 * Reals whose exact form is known: rationals, rational multiples of pi, and square roots.
 *
 * A multiple of a root is stored as its signed square, so no factoring is ever needed: two roots
 * are multiples of each other exactly when the ratio of their squares is a square.
 */
#include "number/real/real.h"

/*
 * Larger coefficients cost more than they are worth. A rational that is typed as a Real gets the
 * lower bound, because it was made one to escape exact arithmetic.
 */
enum { COEFFICIENT_BITS = 1 << 17, RATIONAL_BITS = 1 << 12 };

const Number *known_rational(const Number *x)
{
    return number_is_real(x) && x->real->form == FORM_RATIONAL ? &x->real->exact : NULL;
}

const Number *known_value(const Number *x)
{
    return number_is_real(x) || (x->kind & KIND_NOT_NUMBER) ? known_rational(x) : x;
}

bool known_equals(const Number *x, long value)
{
    long found = 0;
    return known_value(x) && number_to_long(known_value(x), value, value, &found);
}

static Form form_of(const Number *x)
{
    return real_has_recipe(x) ? x->real->form : FORM_RATIONAL;
}

static mpq_srcptr coefficient(const Number *x, View *view)
{
    return number_mpq(number_is_real(x) ? &x->real->exact : x, view);
}

static size_t bits_of(mpq_srcptr q)
{
    return mpz_sizeinbase(mpq_numref(q), 2) + mpz_sizeinbase(mpq_denref(q), 2);
}

static bool is_workable(const Context *cx, const Number *x)
{
    if (form_of(x) == FORM_NONE)
        return false;
    View view;
    const mpq_srcptr q = coefficient(x, &view);
    if (known_rational(x))
        return bits_of(q) <= RATIONAL_BITS;
    return bits_of(q) <= COEFFICIENT_BITS && (double)mpz_sizeinbase(mpq_denref(q), 2) <=
                                                 64 + (double)cx->max_fraction * BITS_PER_DIGIT;
}

Number known_pi_multiple(Context *cx, Number multiple)
{
    if (number_exact_sign(&multiple) == 0)
        return multiple;
    const Number pi = real_constant(cx, &cx->pi, STEP_PI);
    const Number product = known_equals(&multiple, 1)
                               ? pi
                               : real_binary(cx, STEP_MULTIPLY, pi, number_copy(&multiple));
    if (number_failed(&product))
        return number_replace(multiple, product);
    product.real->form = FORM_PI;
    product.real->exact = number_replace(product.real->exact, multiple);
    return product;
}

/* The square root of |q| with the sign of q, if that is rational. */
static bool signed_rational_root(mpq_t root, mpq_srcptr q)
{
    const Number two = number_small(2);
    View view;
    const int sign = mpq_sgn(q);
    mpq_abs(root, q);
    if (sign != 0 && !rational_root(root, root, number_mpz(&two, &view)))
        return false;
    if (sign < 0)
        mpq_neg(root, root);
    return true;
}

Number known_root(Context *cx, Number signed_square)
{
    View view;
    mpq_t root;
    mpq_init(root);
    if (signed_rational_root(root, number_mpq(&signed_square, &view))) {
        number_release(signed_square);
        return number_take_mpq(cx, root);
    }
    mpq_clear(root);
    return real_leaf(cx, STEP_SIGNED_ROOT, signed_square, FORM_ROOT);
}

static void square_keeping_sign(mpq_t square, mpq_srcptr q)
{
    const bool negative = mpq_sgn(q) < 0;
    mpq_mul(square, q, q);
    if (negative)
        mpq_neg(square, square);
}

bool known_signed_square(mpq_t square, const Number *x)
{
    View view;
    if (form_of(x) == FORM_ROOT)
        mpq_set(square, coefficient(x, &view));
    else if (form_of(x) == FORM_RATIONAL)
        square_keeping_sign(square, coefficient(x, &view));
    else
        return false;
    return true;
}

/* These three leave the coefficient in `q` and return the result's form. */
static Form add_forms(mpq_t q, const Number *a, const Number *b, bool subtract)
{
    View left, right;
    const mpq_srcptr x = coefficient(a, &left), y = coefficient(b, &right);
    if (subtract && form_of(a) == FORM_RATIONAL && mpq_sgn(x) == 0) {
        mpq_neg(q, y);
        return form_of(b);
    }
    if (form_of(a) != form_of(b))
        return FORM_NONE;
    if (form_of(a) != FORM_ROOT) {
        (subtract ? mpq_sub : mpq_add)(q, x, y);
        return form_of(a);
    }
    /* If b = t a, then a + b = (1 + t) a. */
    mpq_div(q, y, x);
    if (!signed_rational_root(q, q))
        return FORM_NONE;
    (subtract ? mpz_sub : mpz_add)(mpq_numref(q), mpq_denref(q), mpq_numref(q));
    square_keeping_sign(q, q);
    mpq_mul(q, q, x);
    return FORM_ROOT;
}

static Form multiply_roots(mpq_t q, const Number *a, const Number *b, bool divide)
{
    mpq_t other;
    mpq_init(other);
    const bool known = known_signed_square(q, a) && known_signed_square(other, b);
    if (known)
        (divide ? mpq_div : mpq_mul)(q, q, other);
    mpq_clear(other);
    return known ? FORM_ROOT : FORM_NONE;
}

static Form multiply_forms(mpq_t q, const Number *a, const Number *b, bool divide)
{
    if (form_of(a) == FORM_ROOT || form_of(b) == FORM_ROOT)
        return multiply_roots(q, a, b, divide);
    const int power_of_pi = (form_of(a) == FORM_PI) + (divide ? -1 : 1) * (form_of(b) == FORM_PI);
    if (power_of_pi != 0 && power_of_pi != 1)
        return FORM_NONE;
    View left, right;
    (divide ? mpq_div : mpq_mul)(q, coefficient(a, &left), coefficient(b, &right));
    return power_of_pi ? FORM_PI : FORM_RATIONAL;
}

/* Clears `q`. A rational result is typed as a Real if an operand was. */
static Number build(Context *cx, Form form, mpq_t q, bool stays_real)
{
    const Number exact = number_wrap_mpq(q);
    const Number result = form == FORM_PI     ? known_pi_multiple(cx, exact)
                          : form == FORM_ROOT ? known_root(cx, exact)
                                              : exact;
    return stays_real ? real_from(cx, result) : result;
}

bool known_combine(Context *cx, KnownOperation operation, const Number *a, const Number *b,
                   Number *result)
{
    if (form_of(a) == FORM_NONE || !is_workable(cx, b) || !is_workable(cx, a))
        return false;
    mpq_t q;
    mpq_init(q);
    const Form form = operation <= KNOWN_SUBTRACT
                          ? add_forms(q, a, b, operation == KNOWN_SUBTRACT)
                          : multiply_forms(q, a, b, operation == KNOWN_DIVIDE);
    if (form == FORM_NONE) {
        mpq_clear(q);
        return false;
    }
    *result = build(cx, form, q, known_rational(a) || known_rational(b));
    return true;
}

bool known_power(Context *cx, const Number *x, long n, Number *result)
{
    const Form form = form_of(x);
    if (form != FORM_ROOT && form != FORM_RATIONAL)
        return false;
    View view;
    const mpq_srcptr base = coefficient(x, &view);
    const bool squares_away = form == FORM_ROOT && n % 2 == 0;
    const unsigned long count = unsigned_abs(n) / (squares_away ? 2 : 1);
    const size_t most = form == FORM_ROOT ? COEFFICIENT_BITS : RATIONAL_BITS;
    if (count > 1 && count > most / bits_of(base))
        return false;
    mpq_t q;
    mpq_init(q);
    mpz_pow_ui(mpq_numref(q), mpq_numref(base), count);
    mpz_pow_ui(mpq_denref(q), mpq_denref(base), count);
    if (n < 0)
        mpq_inv(q, q);
    if (squares_away)
        mpq_abs(q, q);
    *result = squares_away ? number_take_mpq(cx, q) : build(cx, form, q, form == FORM_RATIONAL);
    return true;
}

bool known_compare(const Number *a, const Number *b, int *order)
{
    int difference = 0;
    if (form_of(a) == form_of(b) && form_of(a) != FORM_NONE) {
        View left, right;
        difference = mpq_cmp(coefficient(a, &left), coefficient(b, &right));
    } else if (form_of(a) == FORM_ROOT || form_of(b) == FORM_ROOT) {
        mpq_t left, right;
        mpq_inits(left, right, NULL);
        const bool known = known_signed_square(left, a) && known_signed_square(right, b);
        difference = mpq_cmp(left, right);
        mpq_clears(left, right, NULL);
        if (!known)
            return false;
    } else {
        return false;
    }
    *order = (difference > 0) - (difference < 0);
    return true;
}
