/* The roots of a smooth expression: factor by factor, and exactly where a factor is a polynomial.
 */
#include "number/calculus/search.h"

enum { QUICKLY_FACTORED_DEGREE = 64, TRIAL_WORK = 500000 };

static bool is_inside(Context *cx, const Number *x, Stretch stretch, bool *inside)
{
    int above = 1, below = -1;
    const bool decided =
        (!stretch.low || number_compare(cx, x, stretch.low, &above)) &&
        (above <= 0 || !stretch.high || number_compare(cx, x, stretch.high, &below));
    *inside = above > 0 && below < 0;
    return decided;
}

static bool add_polynomial_roots(Context *cx, const Numbers *p, Stretch stretch, Numbers *roots)
{
    Numbers all = {0};
    bool done = polynomial_roots(cx, p, false, &all), inside = false;
    for (size_t i = 0; done && i < all.count; i++)
        done = is_inside(cx, &all.items[i], stretch, &inside) &&
               (!inside || numbers_add(roots, numbers_copy_of(&all, i)));
    numbers_free(&all);
    return done;
}

/* No root is as large as 2 + the sum of the other coefficients' sizes over the leading one. */
static Number root_bound(Context *cx, const Numbers *p)
{
    Number sum = number_small(0);
    for (size_t k = 0; k + 1 < p->count; k++)
        sum = number_add(cx, sum, number_abs(cx, numbers_copy_of(p, k)));
    return number_add(cx, number_small(2),
                      number_divide(cx, sum, number_abs(cx, numbers_copy_of(p, p->count - 1))));
}

static bool march_within_bound(Search *search, const Number *g, const Numbers *p, Stretch stretch,
                               Numbers *roots)
{
    Context *cx = search->cx;
    const Number *finite = stretch.low ? stretch.low : stretch.high;
    const Number high = number_add(cx, root_bound(cx, p),
                                   finite ? number_abs(cx, number_copy(finite)) : number_small(0));
    const Number low = number_negate(cx, number_copy(&high));
    const bool done =
        !number_failed(&low) && march_through(search, g,
                                              (Stretch){stretch.low ? stretch.low : &low,
                                                        stretch.high ? stretch.high : &high},
                                              roots);
    number_release(low);
    number_release(high);
    return done;
}

/* Factoring a long polynomial can take minutes, while the form that it was written in may be short.
 */
static bool try_marching(Search *search, const Number *g, const Numbers *p, Stretch stretch,
                         Numbers *roots)
{
    const double most_work = search->most_work;
    search->most_work = MIN_OF(most_work, search->work + TRIAL_WORK);
    Numbers found = {0};
    const bool done = march_within_bound(search, g, p, stretch, &found);
    search->most_work = most_work;
    for (size_t i = 0; done && i < found.count; i++)
        numbers_add(roots, numbers_copy_of(&found, i));
    numbers_free(&found);
    return done;
}

static bool add_roots_of_expanded(Search *search, const Number *g, const Numbers *p,
                                  Stretch stretch, Numbers *roots)
{
    if (p->count > 3 && !polynomial_is_rational(p))
        return march_within_bound(search, g, p, stretch, roots);
    return (p->count > QUICKLY_FACTORED_DEGREE + 1 && try_marching(search, g, p, stretch, roots)) ||
           (context_poll(search->cx) && add_polynomial_roots(search->cx, p, stretch, roots));
}

static Found roots_of_polynomial(Search *search, const Number *g, Stretch stretch, Numbers *roots)
{
    Context *cx = search->cx;
    Numbers p = {0};
    bool done = polynomial_expand(cx, g, search->unknown, &p) && polynomial_trim(cx, &p);
    const bool vanishes = done && p.count == 0;
    done = done && (vanishes || add_roots_of_expanded(search, g, &p, stretch, roots));
    numbers_free(&p);
    return vanishes ? FOUND_EVERYWHERE : done ? FOUND_ROOTS : FOUND_FAILURE;
}

/* Where a function is zero only if its argument is this. */
static bool has_one_zero(Step step, long *argument)
{
    *argument = (step >= STEP_LN && step <= STEP_LOG10) || step == STEP_ACOS || step == STEP_ACOSH;
    return *argument || step == STEP_ROOT || step == STEP_POWER || step == STEP_ASIN ||
           step == STEP_ATAN || step == STEP_SINH || step == STEP_TANH || step == STEP_ASINH ||
           step == STEP_ATANH || step == STEP_ERF;
}

static bool fail_without_interval(Search *search, double degree)
{
    if (degree > 0)
        context_fail(search->cx, "without an interval, the limit on a polynomial's degree is %d",
                     MOST_DEGREE);
    else
        context_fail(search->cx, "this is no polynomial, so it needs an interval");
    context_advise(search->cx, "; add its two ends, as in solve(..., 0, 10)");
    return false;
}

static Found add_roots(Search *search, const Number *g, Stretch stretch, Numbers *roots);

static Found roots_of_factor(Search *search, const Number *g, Stretch stretch, Numbers *roots)
{
    const double degree = polynomial_degree(g, search->unknown);
    if (degree >= 0 && degree <= MOST_DEGREE)
        return roots_of_polynomial(search, g, stretch, roots);
    const Step step = g->real->step;
    long argument = 0;
    if (step == STEP_EXP || step == STEP_COSH || step == STEP_RAISE)
        return FOUND_ROOTS;
    if (has_one_zero(step, &argument)) {
        const Number inner =
            number_subtract(search->cx, real_copy(g->real->operands[0]), number_small(argument));
        const Found found =
            number_failed(&inner) ? FOUND_FAILURE : add_roots(search, &inner, stretch, roots);
        number_release(inner);
        return found;
    }
    const bool may_march = (stretch.low && stretch.high) || search->may_march_to_infinity ||
                           fail_without_interval(search, degree);
    return may_march && march_through(search, g, stretch, roots) ? FOUND_ROOTS : FOUND_FAILURE;
}

static Found add_roots(Search *search, const Number *g, Stretch stretch, Numbers *roots)
{
    Numbers factors = {0};
    Found found = context_has_stack(search->cx) &&
                          expression_factors(search->cx, g, search->unknown, &factors)
                      ? FOUND_ROOTS
                      : FOUND_FAILURE;
    for (size_t i = 0; found == FOUND_ROOTS && i < factors.count; i++)
        found = roots_of_factor(search, &factors.items[i], stretch, roots);
    numbers_free(&factors);
    return found;
}

Found roots_of_smooth(Search *search, const Number *g, Stretch stretch, Numbers *roots)
{
    const Found found = add_roots(search, g, stretch, roots);
    return found == FOUND_ROOTS && !numbers_sort_distinct(search->cx, roots) ? FOUND_FAILURE
                                                                             : found;
}
