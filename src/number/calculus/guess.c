/*
 * Roots of simple forms. A sign change cannot show that a root is exactly 3, and a double root has
 * no sign change at all. But a good guess can be proved.
 */
#include "number/calculus/search.h"
#include "number/real/functions.h"

enum {
    MOST_UNPROVED = 3,  /* each such try takes a full search */
    STRIKING_BITS = 24, /* by which a guess is simpler than chance would give */
};

typedef enum { SHAPE_RATIONAL, SHAPE_PI, SHAPE_ROOT, SHAPE_E, SHAPE_LOGARITHM, SHAPE_COUNT } Shape;

static bool is_known_zero(const Search *search, const Number *g, const Number *x)
{
    const Numbers *known = &search->known_zeros;
    bool found = false;
    for (size_t at = 0; !found && number_is_real(x) && at < known->count; at += 2) {
        if (known->items[at + 1].real != x->real)
            continue;
        Flat flat;
        flatten(&flat, (const Number[]){*g, known->items[at]}, 2);
        found = flat.formula.outputs[0] == flat.formula.outputs[1];
        flat_free(&flat);
    }
    return found;
}

Zero guess_is_zero(Search *search, const Number *g, const Number *x)
{
    if (is_known_zero(search, g, x))
        return ZERO_PROVED;
    Context *cx = search->cx;
    const bool strict = cx->strict;
    cx->strict = true;
    const Number value = expression_at(cx, g, search->unknown, x);
    int sign = 0;
    const bool decided = number_sign(cx, &value, &sign);
    cx->strict = strict;
    number_release(value);
    if (number_failed(&value))
        return ZERO_UNDEFINED;
    search->unproved += !decided;
    return !decided ? ZERO_UNPROVED : sign == 0 ? ZERO_PROVED : ZERO_NOT;
}

/* The fraction with the smallest terms from low to high, which are positive and are changed. */
static void simplest_positive(mpq_t simplest, mpq_t low, mpq_t high)
{
    mpz_ptr above = mpq_numref(simplest), below = mpq_denref(simplest);
    mpz_t whole, above_before, below_before;
    mpz_inits(whole, above_before, below_before, NULL);
    mpz_set_ui(above, 1);
    mpz_set_ui(below, 0);
    mpz_set_ui(below_before, 1);
    for (bool found = false; !found;) {
        mpz_fdiv_qr(whole, mpq_numref(low), mpq_numref(low), mpq_denref(low));
        mpz_submul(mpq_numref(high), whole, mpq_denref(high));
        found = mpq_sgn(low) == 0 || mpz_cmp(mpq_numref(high), mpq_denref(high)) >= 0;
        mpz_add_ui(whole, whole, found && mpq_sgn(low) != 0);
        mpz_addmul(above_before, whole, above);
        mpz_addmul(below_before, whole, below);
        mpz_swap(above, above_before);
        mpz_swap(below, below_before);
        mpq_swap(low, high);
        mpz_swap(mpq_numref(low), mpq_denref(low));
        mpz_swap(mpq_numref(high), mpq_denref(high));
    }
    mpz_clears(whole, above_before, below_before, NULL);
}

/* What would be rational, if x had that shape. It need only be close. */
static void take_apart(mpq_t part, mpq_srcptr x, Shape shape, mpfr_prec_t precision)
{
    mpfr_t value, unit;
    mpfr_inits2(precision, value, unit, NULL);
    mpfr_set_q(value, x, MPFR_RNDN);
    mpfr_set_ui(unit, 1, MPFR_RNDN);
    if (shape == SHAPE_PI)
        mpfr_const_pi(unit, MPFR_RNDN);
    else if (shape == SHAPE_E)
        mpfr_exp(unit, unit, MPFR_RNDN);
    else if (shape != SHAPE_RATIONAL)
        (shape == SHAPE_ROOT ? mpfr_sqr : mpfr_exp)(value, value, MPFR_RNDN);
    mpfr_div(value, value, unit, MPFR_RNDN);
    mpfr_get_q(part, value);
    mpfr_clears(value, unit, NULL);
}

static Number put_together(Context *cx, Number part, Shape shape)
{
    return shape == SHAPE_RATIONAL ? part
           : shape == SHAPE_ROOT   ? number_sqrt(cx, part)
           : shape == SHAPE_LOGARITHM
               ? number_ln(cx, part)
               : number_multiply(cx, part, (shape == SHAPE_PI ? number_pi : number_e)(cx));
}

static long bits_of(mpq_srcptr q)
{
    return (long)(mpz_sizeinbase(mpq_numref(q), 2) + mpz_sizeinbase(mpq_denref(q), 2));
}

/* For bounds that are both positive. A failure has no message. */
static Number simplest_of_shape(Context *cx, mpq_srcptr low, mpq_srcptr high, Shape shape, bool any)
{
    mpq_t from, to, simplest, width;
    mpq_inits(from, to, simplest, width, NULL);
    const mpfr_prec_t precision = bits_of(low) + bits_of(high) + 64;
    take_apart(from, low, shape, precision);
    take_apart(to, high, shape, precision);
    mpq_sub(width, to, from);
    const double width_bits =
        mpq_sgn(width) ? estimate_log2(mpq_numref(width)) - estimate_log2(mpq_denref(width)) : -1e9;
    simplest_positive(simplest, from, to);
    const bool likely =
        any || 2 * estimate_log2(mpq_denref(simplest)) + STRIKING_BITS < -width_bits;
    mpq_clears(from, to, width, NULL);
    const Number part = number_wrap_mpq(simplest);
    return likely ? put_together(cx, part, shape) : number_replace(part, number_failure());
}

static bool lies_between(Context *cx, const Number *x, mpq_srcptr low, mpq_srcptr high)
{
    mpq_t below, above;
    mpq_inits(below, above, NULL);
    const long precision = bits_of(low) + bits_of(high) + 64;
    const bool inside = search_bound(cx, below, x, -1, precision) &&
                        search_bound(cx, above, x, 1, precision) && mpq_cmp(low, below) <= 0 &&
                        mpq_cmp(above, high) <= 0;
    mpq_clears(below, above, NULL);
    return inside;
}

static bool holds(Search *search, const Number *g, mpq_srcptr low, mpq_srcptr high, Number guess,
                  Number *root)
{
    const bool proved = !number_failed(&guess) && search->unproved < MOST_UNPROVED &&
                        lies_between(search->cx, &guess, low, high) &&
                        guess_is_zero(search, g, &guess) == ZERO_PROVED;
    *root = proved ? guess : number_replace(guess, number_failure());
    return proved;
}

bool guess_root(Search *search, const Number *g, mpq_srcptr low, mpq_srcptr high, bool any,
                Number *root)
{
    if (mpq_sgn(low) * mpq_sgn(high) <= 0)
        return holds(search, g, low, high, number_small(0), root);
    const int sign = mpq_sgn(low);
    mpq_t least, most;
    mpq_inits(least, most, NULL);
    mpq_abs(least, sign > 0 ? low : high);
    mpq_abs(most, sign > 0 ? high : low);
    const Shape shapes = mpq_cmp_ui(most, 100, 1) < 0 ? SHAPE_COUNT : SHAPE_LOGARITHM;
    bool proved = false;
    for (Shape shape = 0; !proved && shape < shapes; shape++) {
        const Number size = simplest_of_shape(search->cx, least, most, shape, any);
        proved = holds(search, g, low, high, number_multiply(search->cx, number_small(sign), size),
                       root);
    }
    mpq_clears(least, most, NULL);
    return proved;
}
