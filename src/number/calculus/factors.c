/*
 * Each term is written as a core times powers of other terms' cores. A sum takes out the powers
 * that its sides share, so denominators are cleared by their least common multiple, and poles go
 * with them.
 */
#include "base/memory.h"
#include "number/calculus/expression.h"

enum { MOST_EXPONENT = 1 << 30, MOST_POWERS = 256 };

typedef struct {
    size_t base; /* a term */
    long exponent;
} Power;

typedef struct {
    Power *powers; /* by rising base */
    size_t count;
} Product;

typedef struct {
    Context *cx;
    const Expression *expression;
    Numbers cores;
    Product *products;
} Factoring;

static void append(Product *product, size_t base, long exponent)
{
    if (exponent != 0)
        product->powers[product->count++] = (Power){base, exponent};
}

/* The next base of either product, with its exponent in each. */
static size_t next_base(const Product *const *products, size_t *at, long *exponents)
{
    size_t base = SIZE_MAX;
    for (size_t i = 0; i < 2; i++)
        if (at[i] < products[i]->count)
            base = MIN_OF(base, products[i]->powers[at[i]].base);
    for (size_t i = 0; i < 2; i++)
        exponents[i] = at[i] < products[i]->count && products[i]->powers[at[i]].base == base
                           ? products[i]->powers[at[i]++].exponent
                           : 0;
    return base;
}

static Number times_power(const Factoring *factoring, Number x, size_t base, long exponent)
{
    return number_multiply(factoring->cx, x,
                           number_power(factoring->cx, numbers_copy_of(&factoring->cores, base),
                                        number_small(exponent)));
}

static Number take_sum(Factoring *factoring, const Term *term, Product *product)
{
    const Product *sides[2] = {&factoring->products[term->operands[0]],
                               &factoring->products[term->operands[1]]};
    Number cores[2] = {numbers_copy_of(&factoring->cores, term->operands[0]),
                       numbers_copy_of(&factoring->cores, term->operands[1])};
    long exponents[2];
    for (size_t at[2] = {0}, base = 0; (base = next_base(sides, at, exponents)) != SIZE_MAX;) {
        const long shared = MIN_OF(exponents[0], exponents[1]);
        append(product, base, shared);
        for (size_t i = 0; i < 2; i++)
            cores[i] = times_power(factoring, cores[i], base, exponents[i] - shared);
    }
    return expression_apply(factoring->cx, term->action, cores, 2);
}

/* Multiplies by a term to a power. Its core becomes a base, unless that is fixed, and is then
 * returned. */
static Number take_factor(Factoring *factoring, Product *product, size_t factor, long exponent)
{
    const Product before = *product;
    const Product *sides[2] = {&before, &factoring->products[factor]};
    *product = (Product){memory_zeroed(before.count + sides[1]->count + 1, sizeof(Power)), 0};
    const bool is_base = number_varies(&factoring->cores.items[factor]);
    long exponents[2], own = is_base ? exponent : 0;
    for (size_t at[2] = {0}, base = 0; (base = next_base(sides, at, exponents)) != SIZE_MAX;) {
        if (base > factor)
            append(product, factor, own);
        append(product, base, exponents[0] + exponent * exponents[1] + (base == factor ? own : 0));
        own = base >= factor ? 0 : own;
    }
    append(product, factor, own);
    free(before.powers);
    return is_base ? number_small(1) : times_power(factoring, number_small(1), factor, exponent);
}

static Number take_term(Factoring *factoring, size_t at)
{
    const Term *term = &factoring->expression->terms[at];
    const Step step = term->action.step;
    Product *product = &factoring->products[at];
    const size_t a = term->operands[0], b = term->operands[1];
    if (term->varies && (step == STEP_ADD || step == STEP_SUBTRACT)) {
        product->powers = memory_zeroed(factoring->products[a].count + factoring->products[b].count,
                                        sizeof(Power));
        return take_sum(factoring, term, product);
    }
    if (term->varies && (step == STEP_MULTIPLY || step == STEP_DIVIDE)) {
        const Number first = take_factor(factoring, product, a, 1);
        return number_multiply(factoring->cx, first,
                               take_factor(factoring, product, b, step == STEP_DIVIDE ? -1 : 1));
    }
    if (term->varies && step == STEP_NEGATE)
        return number_negate(factoring->cx, take_factor(factoring, product, a, 1));
    if (term->varies && step == STEP_POWER && unsigned_abs(term->action.index) <= MOST_EXPONENT)
        return take_factor(factoring, product, a, term->action.index);
    return numbers_copy_of(&factoring->expression->values, at);
}

static bool is_manageable(const Product *product)
{
    bool manageable = product->count <= MOST_POWERS;
    for (size_t i = 0; i < product->count; i++)
        manageable &= labs(product->powers[i].exponent) <= MOST_EXPONENT;
    return manageable;
}

static bool take_all(Factoring *factoring)
{
    for (size_t at = 0; at < factoring->expression->count; at++) {
        if (!numbers_set(&factoring->cores, at, take_term(factoring, at)))
            return false;
        if (!is_manageable(&factoring->products[at])) {
            factoring->products[at].count = 0;
            numbers_set(&factoring->cores, at, numbers_copy_of(&factoring->expression->values, at));
        }
    }
    return true;
}

bool expression_factors(Context *cx, const Number *f, const Number *unknown, Numbers *factors)
{
    Expression expression;
    expression_init(&expression, f, unknown);
    Factoring factoring = {cx, &expression, numbers_of_zeros(expression.count),
                           memory_zeroed(expression.count, sizeof(Product))};
    const bool done = take_all(&factoring) &&
                      numbers_add(factors, numbers_copy_of(&factoring.cores, expression.output));
    const Product *product = &factoring.products[expression.output];
    for (size_t i = 0; done && i < product->count; i++)
        if (product->powers[i].exponent > 0)
            numbers_add(factors, numbers_copy_of(&factoring.cores, product->powers[i].base));
    for (size_t at = 0; at < expression.count; at++)
        free(factoring.products[at].powers);
    free(factoring.products);
    numbers_free(&factoring.cores);
    expression_free(&expression);
    return done;
}
