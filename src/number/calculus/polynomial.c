#include "number/calculus/polynomial.h"

#include "base/memory.h"
#include "number/complex/complex.h"

static double degree_of_term(const Term *term, const double *degrees)
{
    const double a = degrees[term->operands[0]],
                 b = term->count > 1 ? degrees[term->operands[1]] : 0;
    if (!term->varies || term->count == 0)
        return term->varies;
    if (a < 0 || b < 0)
        return NOT_POLYNOMIAL;
    switch (term->action.step) {
    case STEP_ADD:
    case STEP_SUBTRACT:
    case STEP_NEGATE:
        return MAX_OF(a, b);
    case STEP_MULTIPLY:
        return a + b;
    case STEP_DIVIDE:
        return b == 0 ? a : NOT_POLYNOMIAL;
    case STEP_POWER:
        return term->action.index > 0 ? a * (double)term->action.index : NOT_POLYNOMIAL;
    default:
        return NOT_POLYNOMIAL;
    }
}

double polynomial_degree(const Number *f, const Number *unknown)
{
    if (number_is_complex(f)) {
        const double re = polynomial_degree(complex_re(f), unknown),
                     im = polynomial_degree(complex_im(f), unknown);
        return re < 0 || im < 0 ? NOT_POLYNOMIAL : MAX_OF(re, im);
    }
    Expression expression;
    expression_init(&expression, f, unknown);
    double *degrees = memory_zeroed(expression.count, sizeof *degrees);
    for (size_t at = 0; at < expression.count; at++)
        degrees[at] = degree_of_term(&expression.terms[at], degrees);
    const double degree = degrees[expression.output];
    free(degrees);
    expression_free(&expression);
    return degree;
}

static Number coefficient(const Numbers *p, size_t k)
{
    return k < p->count ? numbers_copy_of(p, k) : number_small(0);
}

static bool combine(Context *cx, Numbers *result, const Numbers *a, const Numbers *b,
                    NumberBinary *f)
{
    for (size_t k = 0; k < MAX_OF(a->count, b->count); k++)
        if (!numbers_add(result, f(cx, coefficient(a, k), coefficient(b, k))))
            return false;
    return true;
}

bool polynomial_multiply(Context *cx, Numbers *product, const Numbers *a, const Numbers *b)
{
    Numbers result = numbers_of_zeros(a->count + b->count - 1);
    bool done = true;
    for (size_t j = 0; done && j < a->count; j++) {
        for (size_t k = 0; done && k < b->count && !known_equals(&a->items[j], 0); k++) {
            const Number term = number_multiply(cx, numbers_copy_of(a, j), numbers_copy_of(b, k));
            done =
                numbers_set(&result, j + k, number_add(cx, numbers_copy_of(&result, j + k), term));
        }
        done = done && context_poll(cx);
    }
    numbers_free(product);
    *product = result;
    return done;
}

static bool raise_to(Context *cx, Numbers *result, const Numbers *base, long exponent)
{
    if (exponent == 0)
        return numbers_add(result, number_small(1));
    return raise_to(cx, result, base, exponent / 2) &&
           polynomial_multiply(cx, result, result, result) &&
           (exponent % 2 == 0 || polynomial_multiply(cx, result, result, base));
}

static bool expand_term(Context *cx, const Expression *expression, Numbers *all, size_t at)
{
    const Term *term = &expression->terms[at];
    const Numbers *a = &all[term->operands[0]], *b = &all[term->operands[1]];
    Numbers *result = &all[at];
    if (!term->varies)
        return numbers_add(result, numbers_copy_of(&expression->values, at));
    switch (term->action.step) {
    case STEP_UNKNOWN:
        return numbers_add(result, number_small(0)) && numbers_add(result, number_small(1));
    case STEP_ADD:
        return combine(cx, result, a, b, number_add);
    case STEP_SUBTRACT:
        return combine(cx, result, a, b, number_subtract);
    case STEP_NEGATE:
        return combine(cx, result, &(Numbers){0}, a, number_subtract);
    case STEP_MULTIPLY:
        return polynomial_multiply(cx, result, a, b);
    case STEP_DIVIDE:
        return numbers_add(result, number_divide(cx, number_small(1), numbers_copy_of(b, 0))) &&
               polynomial_multiply(cx, result, result, a);
    default:
        return raise_to(cx, result, a, term->action.index);
    }
}

static bool expand_complex(Context *cx, const Number *f, const Number *unknown, Numbers *p)
{
    Numbers re = {0}, im = {0};
    const bool done = polynomial_expand(cx, complex_re(f), unknown, &re) &&
                      polynomial_expand(cx, complex_im(f), unknown, &im) &&
                      combine(cx, p, &re, &im, complex_new);
    numbers_free(&re);
    numbers_free(&im);
    return done;
}

bool polynomial_expand(Context *cx, const Number *f, const Number *unknown, Numbers *p)
{
    if (number_is_complex(f))
        return expand_complex(cx, f, unknown, p);
    Expression expression;
    expression_init(&expression, f, unknown);
    Numbers *all = memory_zeroed(expression.count, sizeof *all);
    bool done = true;
    for (size_t at = 0; done && at < expression.count; at++)
        done = expand_term(cx, &expression, all, at);
    for (size_t k = 0; done && k < all[expression.output].count; k++) {
        const Number *item = &all[expression.output].items[k];
        numbers_add(p, number_copy(known_value(item) ? known_value(item) : item));
    }
    for (size_t at = 0; at < expression.count; at++)
        numbers_free(&all[at]);
    free(all);
    expression_free(&expression);
    return done;
}

bool polynomial_trim(Context *cx, Numbers *p)
{
    const Number zero = number_small(0);
    for (bool is_zero = true; is_zero && p->count > 0;) {
        if (!number_equal(cx, &p->items[p->count - 1], &zero, &is_zero))
            return false;
        if (is_zero)
            number_release(p->items[--p->count]);
    }
    return true;
}

Number polynomial_at(Context *cx, const Numbers *p, const Number *x)
{
    Number value = number_small(0);
    for (size_t k = p->count; k-- > 0;)
        value = number_add(cx, number_multiply(cx, value, number_copy(x)), numbers_copy_of(p, k));
    return value;
}

bool polynomial_is_rational(const Numbers *p)
{
    for (size_t k = 0; k < p->count; k++)
        if (real_has_recipe(&p->items[k]) || number_is_complex(&p->items[k]))
            return false;
    return true;
}
