/* The complex roots of a polynomial whose coefficients are known only by their enclosures. */
#include "flint/module/curve.h"

enum { FIRST_PRECISION = 128, MOST_LOST_BITS = 4096 };

static slong degree_of(const Curve *curve)
{
    return (slong)curve->formula.output_count / 2 - 1;
}

static void polynomial_init(acb_poly_t p, Curve *curve, slong precision)
{
    curve_prepare(curve, precision);
    acb_t coefficient;
    acb_init(coefficient);
    acb_poly_init(p);
    for (slong k = 0; k <= degree_of(curve); k++) {
        acb_set_arb_arb(coefficient, acb_realref(curve_output(curve, 2 * (size_t)k)),
                        acb_realref(curve_output(curve, 2 * (size_t)k + 1)));
        acb_poly_set_coeff_acb(p, k, coefficient);
    }
    acb_clear(coefficient);
}

static bool has_real_coefficients(const acb_poly_t p)
{
    return _acb_vec_is_real(p->coeffs, p->length);
}

/* With real coefficients, a root that then meets the real axis is on it. */
static bool isolate(acb_ptr roots, Curve *curve, slong precision, bool *is_real)
{
    acb_poly_t p;
    polynomial_init(p, curve, precision);
    *is_real = has_real_coefficients(p);
    const bool apart = acb_poly_find_roots(roots, p, NULL, 4 * degree_of(curve) + precision,
                                           precision) == degree_of(curve) &&
                       (!*is_real || acb_poly_validate_real_roots(roots, p, precision));
    acb_poly_clear(p);
    return apart;
}

/* The old ball holds one root, so the only new ball that meets it holds the same. */
static void refine(Definition *definition, slong precision)
{
    Curve *curve = definition->curve;
    const slong degree = degree_of(curve);
    acb_ptr roots = _acb_vec_init(degree);
    bool is_real = false;
    if (acb_rel_accuracy_bits(definition->value) < precision &&
        isolate(roots, curve, 2 * precision, &is_real)) {
        slong meeting = 0, found = 0;
        for (slong k = 0; k < degree; k++) {
            if (acb_overlaps(roots + k, definition->value)) {
                meeting++;
                found = k;
            }
        }
        if (meeting == 1)
            acb_set(definition->value, roots + found);
    }
    _acb_vec_clear(roots, degree);
}

bool simple_roots(Curve *curve, const RootSink *sink)
{
    const slong degree = degree_of(curve);
    acb_ptr roots = _acb_vec_init(degree);
    bool apart = false, is_real = false;
    for (slong precision = 2L * FIRST_PRECISION;
         !apart && precision <= MOST_LOST_BITS && !*curve->stop; precision *= 2)
        apart = isolate(roots, curve, precision, &is_real);
    for (slong k = 0; apart && k < degree; k++) {
        arb_srcptr im = acb_imagref(roots + k);
        if (is_real && arb_is_negative(im))
            continue;
        Definition *root = definition_new(sizeof *root, curve, refine);
        acb_set(root->value, roots + k);
        sink->root(sink->state, &root->shared, true, !is_real || arb_is_positive(im));
    }
    _acb_vec_clear(roots, degree);
    return apart;
}
