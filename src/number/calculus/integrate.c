/* Integrals, piece by piece: exactly for a polynomial, and otherwise as a number that the module
 * defines. */
#include "number/calculus/search.h"
#include "number/complex/complex.h"

enum { NEAR_BITS = 100, NEAR_PRECISION = 400 };

typedef struct {
    Visitor visitor;
    Search *search;
    Number total;
} Integrator;

static Number fail_divergent(Context *cx, Stretch stretch, const char *how)
{
    return number_fail(cx, "the integral from %s to %s %s",
                       search_describe(cx, stretch.low, -1).text,
                       search_describe(cx, stretch.high, 1).text, how);
}

static Number integrate_coefficients(Context *cx, const Numbers *p, Stretch stretch)
{
    Numbers primitive = numbers_of_zeros(p->count + 1);
    for (size_t k = 0; k < p->count; k++)
        numbers_set(&primitive, k + 1,
                    number_divide(cx, numbers_copy_of(p, k), number_small((int64_t)k + 1)));
    const Number integral = number_subtract(cx, polynomial_at(cx, &primitive, stretch.high),
                                            polynomial_at(cx, &primitive, stretch.low));
    numbers_free(&primitive);
    return integral;
}

static Number integrate_polynomial(Context *cx, const Number *f, const Number *unknown,
                                   Stretch stretch)
{
    Numbers p = {0};
    Number integral = number_failure();
    const bool expanded = polynomial_expand(cx, f, unknown, &p);
    if (expanded && stretch.low && stretch.high)
        integral = integrate_coefficients(cx, &p, stretch);
    else if (expanded && polynomial_trim(cx, &p))
        integral = p.count == 0 ? number_small(0) : fail_divergent(cx, stretch, "diverges");
    numbers_free(&p);
    return integral;
}

static bool is_polynomial(const Number *f, const Number *unknown)
{
    const double degree = polynomial_degree(f, unknown);
    return degree >= 0 && degree <= MOST_DEGREE;
}

/* An end is proper if the function is seen to be bounded beside it. */
static bool classify(const Search *search, Curve *curve, const Number *end, int inward,
                     EndKind *kind)
{
    *kind = END_INFINITE;
    if (!end)
        return true;
    mpq_t near, far, reach;
    mpq_inits(near, far, reach, NULL);
    const bool done = search_bound(search->cx, near, end, -inward, NEAR_PRECISION) &&
                      search_bound(search->cx, far, end, inward, NEAR_PRECISION);
    mpq_abs(reach, far);
    if (mpq_sgn(reach) == 0)
        mpq_set_ui(reach, 1, 1);
    mpq_div_2exp(reach, reach, NEAR_BITS);
    (inward > 0 ? mpq_add : mpq_sub)(far, far, reach);
    *kind =
        search->module
                ->bounds(curve, inward > 0 ? near : far, inward > 0 ? far : near, NEAR_PRECISION)
                .is_finite
            ? END_PROPER
            : END_SINGULAR;
    mpq_clears(near, far, reach, NULL);
    return done;
}

/* A proof needs the function off the real line too, and Arb has these only on it. */
static bool is_known_off_line(const Number *f, const Number *unknown)
{
    Expression expression;
    expression_init(&expression, f, unknown);
    bool known = true;
    for (const Term *term = expression.terms; term < expression.terms + expression.count; term++)
        known &= !term->varies ||
                 (term->action.step != STEP_ERFINV && term->action.step != STEP_ERFCINV &&
                  (term->action.step != STEP_LAMBERTW || term->action.index == 0));
    expression_free(&expression);
    return known;
}

static bool doubt_digits(Context *cx, const Number *end, int side, EndKind kind)
{
    if (kind == END_HALFWAY)
        return context_doubt(cx, "the digits of an integral of this function are not proved");
    return context_doubt(cx, "the digits of this integral are not proved, because of its %s at %s",
                         kind == END_INFINITE ? "limit" : "singular point",
                         search_describe(cx, end, side).text);
}

static Number judge(Context *cx, Number integral, Stretch stretch, EndKind low, EndKind high)
{
    if (number_failed(&integral))
        return integral;
    const bool is_proved = low == END_PROPER && high == END_PROPER;
    if (integral.real->defined->is_exhausted)
        return number_replace(integral,
                              fail_divergent(cx, stretch,
                                             "does not settle: it diverges, or else it oscillates "
                                             "or converges too slowly for the limit on the work"));
    const bool allowed = is_proved || (low != END_PROPER ? doubt_digits(cx, stretch.low, -1, low)
                                                         : doubt_digits(cx, stretch.high, 1, high));
    return allowed ? integral : number_replace(integral, number_failure());
}

static Number integrate_smooth(const Search *search, const Number *f, Stretch stretch)
{
    const Number outputs[] = {*f, stretch.low ? *stretch.low : number_small(0),
                              stretch.high ? *stretch.high : number_small(0)};
    Curve *curve = search_curve(search, outputs, COUNT_OF(outputs));
    EndKind low = END_HALFWAY, high = END_HALFWAY;
    const bool classified =
        (stretch.low && stretch.high && !is_known_off_line(f, search->unknown)) ||
        (classify(search, curve, stretch.low, 1, &low) &&
         classify(search, curve, stretch.high, -1, &high));
    Number integral = classified
                          ? search_define(search, search->module->integral(curve, low, high), f)
                          : number_failure();

    /* An end can be too rough for a proof although the function is bounded there. */
    if (!number_failed(&integral) && integral.real->defined->is_exhausted &&
        (low == END_PROPER || high == END_PROPER)) {
        low = MAX_OF(low, END_SINGULAR);
        high = MAX_OF(high, END_SINGULAR);
        integral = number_replace(
            integral, search_define(search, search->module->integral(curve, low, high), f));
    }
    search->module->curve_release(curve);
    return judge(search->cx, integral, stretch, low, high);
}

static bool integrate_piece(Visitor *visitor, const Number *branch, Stretch stretch)
{
    Integrator *integrator = (Integrator *)visitor;
    const Search *search = integrator->search;
    Context *cx = search->cx;
    if (!branch)
        return context_fail(cx, "the expression has no real value between %s and %s",
                            search_describe(cx, stretch.low, -1).text,
                            search_describe(cx, stretch.high, 1).text);
    const Number part = is_polynomial(branch, search->unknown)
                            ? integrate_polynomial(cx, branch, search->unknown, stretch)
                            : integrate_smooth(search, branch, stretch);
    integrator->total = number_add(cx, integrator->total, part);
    return !number_failed(&integrator->total);
}

static Number integrate_real(Context *cx, const Number *f, const Number *unknown, Stretch stretch)
{
    Search search;
    Integrator integrator = {{.piece = integrate_piece}, &search, number_small(0)};
    bool done = search_begin(&search, cx, unknown, "integrate");
    search.may_march_to_infinity = true;
    done = done && pieces_visit(&search, f, stretch, &integrator.visitor);
    search_end(&search);
    return done ? integrator.total : number_replace(integrator.total, number_failure());
}

Number calculus_integrate(Context *cx, const Number *f, const Number *unknown, Stretch stretch)
{
    if (is_polynomial(f, unknown))
        return integrate_polynomial(cx, f, unknown, stretch);
    if ((stretch.low && number_varies(stretch.low)) ||
        (stretch.high && number_varies(stretch.high)))
        return number_fail(
            cx, "the limits of an integral may hold another unknown only if it is of a polynomial");
    const Number re = integrate_real(cx, complex_re(f), unknown, stretch);
    return number_failed(&re) || !number_is_complex(f)
               ? re
               : complex_new(cx, re, integrate_real(cx, complex_im(f), unknown, stretch));
}
