#include "number/calculus/search.h"
#include "number/complex/complex.h"

typedef struct {
    Visitor visitor;
    Search *search;
    Numbers *roots;
} Solver;

static bool solve_piece(Visitor *visitor, const Number *branch, Stretch stretch)
{
    const Solver *solver = (Solver *)visitor;
    Context *cx = solver->search->cx;
    Numbers roots = {0};
    const Found found =
        branch ? roots_of_smooth(solver->search, branch, stretch, &roots) : FOUND_ROOTS;
    for (size_t i = 0; i < roots.count; i++)
        numbers_add(solver->roots, numbers_copy_of(&roots, i));
    numbers_free(&roots);
    if (found == FOUND_EVERYWHERE)
        return context_fail(cx, "every number between %s and %s is a root",
                            search_describe(cx, stretch.low, -1).text,
                            search_describe(cx, stretch.high, 1).text);
    return found == FOUND_ROOTS;
}

static bool solve_point(Visitor *visitor, const Number *value, const Number *x)
{
    const Solver *solver = (Solver *)visitor;
    int sign = 0;
    return number_sign(solver->search->cx, value, &sign) &&
           (sign != 0 || numbers_add(solver->roots, number_copy(x)));
}

static bool solve_real(Search *search, const Number *f, Stretch stretch, Numbers *roots)
{
    Solver solver = {{solve_piece, solve_point}, search, roots};
    int order = -1;
    if (!stretch.low)
        return pieces_visit(search, f, stretch, &solver.visitor);
    return number_compare(search->cx, stretch.low, stretch.high, &order) &&
           pieces_visit_point(search, f, stretch.low, &solver.visitor) &&
           (order == 0 || (pieces_visit(search, f, stretch, &solver.visitor) &&
                           pieces_visit_point(search, f, stretch.high, &solver.visitor)));
}

/* Keeps the numbers at which g is defined and zero, or else merely defined. */
static bool keep_where(Context *cx, const Number *g, const Number *unknown, bool must_vanish,
                       Numbers *roots)
{
    const Number zero = number_small(0);
    Numbers kept = {0};
    bool done = true;
    for (size_t i = 0; done && i < roots->count; i++) {
        const Number value = expression_at(cx, g, unknown, &roots->items[i]);
        bool keeps = !number_failed(&value);
        done =
            context_poll(cx) && (!keeps || !must_vanish || number_equal(cx, &value, &zero, &keeps));
        if (keeps)
            numbers_add(&kept, numbers_copy_of(roots, i));
        number_release(value);
    }
    numbers_free(roots);
    *roots = kept;
    return done;
}

bool calculus_solve(Context *cx, const Number *f, const Number *unknown, Stretch stretch,
                    Numbers *roots)
{
    const bool by_re = !number_is_complex(f) || !known_equals(complex_re(f), 0);
    Search search;
    const bool done =
        search_begin(&search, cx, unknown, "solve") &&
        solve_real(&search, by_re ? complex_re(f) : complex_im(f), stretch, roots) &&
        (!number_is_complex(f) || !by_re || keep_where(cx, complex_im(f), unknown, true, roots));
    search_end(&search);
    return done;
}

static bool add_complex_roots(Context *cx, const Number *factor, const Number *unknown,
                              Numbers *roots)
{
    const double degree = polynomial_degree(factor, unknown);
    if (degree < 0)
        return context_fail(cx, "this is no polynomial, so it needs an interval of real numbers; "
                                "add its two ends, as in solve(..., 0, 10)");
    if (degree > MOST_DEGREE)
        return context_fail(cx, "without an interval, the limit on a polynomial's degree is %d",
                            MOST_DEGREE);
    Numbers p = {0};
    const bool done = polynomial_expand(cx, factor, unknown, &p) && polynomial_trim(cx, &p) &&
                      (p.count > 0 || context_fail(cx, "every number is a root")) &&
                      polynomial_roots(cx, &p, true, roots);
    numbers_free(&p);
    return done;
}

bool calculus_solve_complex(Context *cx, const Number *f, const Number *unknown, Numbers *roots)
{
    Numbers factors = {0};
    bool done = context_require_flint(cx, "solve") &&
                (number_is_complex(f) ? numbers_add(&factors, number_copy(f))
                                      : expression_factors(cx, f, unknown, &factors));
    for (size_t i = 0; done && i < factors.count; i++)
        done = add_complex_roots(cx, &factors.items[i], unknown, roots);
    numbers_free(&factors);
    return done &&
           (polynomial_degree(f, unknown) >= 0 || keep_where(cx, f, unknown, false, roots)) &&
           numbers_sort_distinct(cx, roots);
}
