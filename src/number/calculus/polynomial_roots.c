/* The roots of a polynomial: by formula up to degree 2, and from the module beyond it. */
#include "flint/calculus.h"
#include "number/calculus/polynomial.h"
#include "number/complex/complex.h"

typedef struct {
    Context *cx;
    bool complex_too;
    bool in_pairs; /* a complex root's conjugate is one too */
    Numbers *roots;
    bool sound;
} Collector;

/* The roots of (x - centre)^2 = square. */
static bool add_pair(const Collector *collector, const Number *centre, const Number *square)
{
    Context *cx = collector->cx;
    int sign = 1;
    if (!number_is_complex(square) && !number_sign(cx, square, &sign))
        return false;
    if (sign == 0 || (sign < 0 && !collector->complex_too))
        return sign < 0 || numbers_add(collector->roots, number_copy(centre));
    const Number reach = sign > 0
                             ? number_sqrt(cx, number_copy(square))
                             : complex_new(cx, number_small(0),
                                           number_sqrt(cx, number_negate(cx, number_copy(square))));
    const bool done =
        numbers_add(collector->roots,
                    number_subtract(cx, number_copy(centre), number_copy(&reach))) &&
        numbers_add(collector->roots, number_add(cx, number_copy(centre), number_copy(&reach)));
    number_release(reach);
    return done;
}

static bool add_by_formula(const Collector *collector, const Numbers *p)
{
    Context *cx = collector->cx;
    if (p->count < 2)
        return true;
    const Number last = number_divide(cx, numbers_copy_of(p, 0), numbers_copy_of(p, p->count - 1));
    if (p->count == 2)
        return numbers_add(collector->roots, number_negate(cx, last));
    const Number centre = number_divide(
        cx, number_divide(cx, numbers_copy_of(p, 1), numbers_copy_of(p, 2)), number_small(-2));
    const Number square =
        number_subtract(cx, number_multiply(cx, number_copy(&centre), number_copy(&centre)), last);
    const bool done = add_pair(collector, &centre, &square);
    number_release(centre);
    number_release(square);
    return done;
}

static void collect_factor(void *state, const mpz_srcptr *coefficients, size_t degree)
{
    Collector *collector = state;
    Numbers p = {0};
    for (size_t k = 0; k <= degree; k++)
        numbers_add(&p, number_from_mpz(coefficients[k]));
    collector->sound = collector->sound && add_by_formula(collector, &p);
    numbers_free(&p);
}

static Number part_of(Context *cx, Defined *root, Part part, bool is_present)
{
    return is_present ? real_defined(cx, defined_copy(root), part) : number_small(0);
}

static void collect_root(void *state, Defined *root, bool has_re, bool has_im)
{
    Collector *collector = state;
    Context *cx = collector->cx;
    const Number re = part_of(cx, root, has_im ? PART_REAL : PART_WHOLE, has_re);
    const Number z = complex_new(cx, re, part_of(cx, root, PART_IMAGINARY, has_im));
    defined_release(root);
    collector->sound &= numbers_add(collector->roots, z) &&
                        (!has_im || !collector->in_pairs ||
                         numbers_add(collector->roots, complex_conjugate(cx, number_copy(&z))));
}

static bool add_from_module(Collector *collector, const Numbers *p)
{
    Context *cx = collector->cx;
    const FlintCalculus *module = cx->flint->calculus;
    const RootSink sink = {collector, collect_factor, collect_root};
    const bool is_rational = polynomial_is_rational(p);
    Numbers parts = {0};
    for (size_t k = 0; k < p->count; k++) {
        numbers_add(&parts, complex_copy_re(&p->items[k]));
        if (!is_rational)
            numbers_add(&parts, complex_copy_im(&p->items[k]));
        collector->in_pairs &= !number_is_complex(&p->items[k]);
    }
    Flat flat;
    flatten(&flat, parts.items, parts.count);
    Curve *curve = is_rational || p->count > MOST_COMPLEX_DEGREE + 1
                       ? NULL
                       : module->curve_new(&flat.formula, &cx->interrupted);
    const bool found = is_rational ? module->algebraic_roots(&flat.formula, collector->complex_too,
                                                             &sink, &cx->interrupted)
                                   : curve && module->simple_roots(curve, &sink);
    if (!found && curve)
        context_fail(cx, "two roots of this polynomial could not be told apart; write a repeated "
                         "factor as a power");
    else if (!found)
        context_fail(cx, "complex roots are found only up to the limit of degree %d",
                     MOST_COMPLEX_DEGREE);
    module->curve_release(curve);
    flat_free(&flat);
    numbers_free(&parts);
    return context_poll(cx) && found && collector->sound;
}

/* A polynomial times its conjugate is real. If that is rational, its roots are exact. */
static bool add_by_norm(Context *cx, const Numbers *p, const Numbers *norm, Numbers *roots)
{
    Numbers candidates = {0};
    const Number zero = number_small(0);
    bool done = polynomial_roots(cx, norm, true, &candidates);
    for (size_t k = 0; done && k < candidates.count; k++) {
        const Number value = polynomial_at(cx, p, &candidates.items[k]);
        bool is_root = false;
        done = number_equal(cx, &value, &zero, &is_root) &&
               (!is_root || numbers_add(roots, numbers_copy_of(&candidates, k)));
        number_release(value);
    }
    numbers_free(&candidates);
    return done;
}

static bool has_rational_norm(Context *cx, const Numbers *p, Numbers *norm)
{
    enum { MOST_PROVED_DEGREE = 6 };
    for (size_t k = 0; k < p->count; k++)
        if (!numbers_add(norm, complex_conjugate(cx, numbers_copy_of(p, k))))
            return false;
    return p->count <= MOST_PROVED_DEGREE + 1 && polynomial_multiply(cx, norm, norm, p) &&
           polynomial_is_rational(norm);
}

bool polynomial_roots(Context *cx, const Numbers *p, bool complex_too, Numbers *roots)
{
    Collector collector = {cx, complex_too, .in_pairs = true, roots, .sound = true};
    if (p->count <= 3)
        return add_by_formula(&collector, p);
    Numbers norm = {0};
    const bool done = !polynomial_is_rational(p) && has_rational_norm(cx, p, &norm)
                          ? add_by_norm(cx, p, &norm, roots)
                          : add_from_module(&collector, p);
    numbers_free(&norm);
    return done;
}
