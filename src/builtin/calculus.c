#include "number/calculus/calculus.h"
#include "base/memory.h"
#include "builtin/unknown.h"
#include "number/calculus/expression.h"
#include "number/complex/complex.h"
#include "value/list.h"

typedef struct {
    const Call *call;
    Unknown names;
    Number unknown, f;
    Number ends[2];
    Stretch stretch;
    bool complex; /* the setting, which is off while the unknown is a real number */
} Problem;

static Number evaluate_side(const Problem *problem, const Node *node, const Number *x)
{
    Machine *m = problem->call->m;
    const Value value = unknown_evaluate(m, problem->names.name, number_copy(x), node);
    if (value_is_number(&value))
        return number_plain(value);
    if (value_failed(&value) || number_is_operand(&value))
        return value;
    return value_replace(
        value, machine_fail(m, node->span, "%s takes an expression that gives a number, not %s",
                            problem->call->builtin->name, machine_type_of(m, &value).text));
}

static const Node *right_side(const Node *node)
{
    const Node *last = node->kind == NODE_CHAIN ? node->child : NULL;
    while (last && last->next)
        last = last->next;
    return last && last->join == OP_EQUAL ? last : NULL;
}

/* An equation is one flat chain, so its left side is a copy of that without the last operand. */
static Number evaluate_left_side(const Problem *problem, const Node *equation, const Number *x)
{
    Node left = *equation, *operands = memory_zeroed(equation->number, sizeof *operands);
    size_t count = 0;
    for (const Node *operand = equation->child; operand->next; operand = operand->next, count++) {
        operands[count] = *operand;
        operands[count].next = operand->next->next ? &operands[count + 1] : NULL;
    }
    left.child = operands;
    left.number = count;
    const Number value = evaluate_side(problem, count == 1 ? operands : &left, x);
    free(operands);
    return value;
}

static Number evaluate_at(const Problem *problem, const Number *x, bool may_be_equation)
{
    const Node *node = problem->names.expression,
               *right = may_be_equation ? right_side(node) : NULL;
    if (!right)
        return evaluate_side(problem, node, x);
    const Number left = evaluate_left_side(problem, node, x);
    return number_failed(&left)
               ? left
               : number_subtract(problem->call->cx, left, evaluate_side(problem, right, x));
}

static bool begin(Problem *problem, const Call *call, bool may_be_equation)
{
    *problem =
        (Problem){.call = call, .unknown = real_unknown(call->cx), .complex = call->cx->complex};
    if (!unknown_find(call, &problem->names))
        return false;
    problem->f = evaluate_at(problem, &problem->unknown, may_be_equation);
    return !number_failed(&problem->f);
}

static Value end(Problem *problem, Value result)
{
    problem->call->cx->complex = problem->complex;
    if (value_failed(&result))
        problem->call->cx->doubt = NULL;
    number_release(problem->unknown);
    number_release(problem->f);
    return number_replace_both(problem->ends[0], problem->ends[1], result);
}

/* 1 for inf, -1 for -inf, and otherwise 0. A variable of that name hides it. */
static int infinity_of(const Node *node)
{
    if (node->kind == NODE_UNARY &&
        (node->op->operation == OP_NEGATE || node->op->operation == OP_PLUS))
        return (node->op->operation == OP_NEGATE ? -1 : 1) * infinity_of(node->child);
    return node->kind == NODE_GLOBAL && !symbol_is_set(node->symbol) &&
           strcmp(node->symbol->name, "inf") == 0;
}

/* Puts the ends in order. `order` is then 0 if they are equal. */
static bool take_ends(Problem *problem, bool may_be_infinite, int *order)
{
    int infinities[2];
    const Node *node = problem->names.rest;
    for (size_t i = 0; i < 2; i++, node = node->next) {
        infinities[i] = infinity_of(node);
        if (infinities[i] && !may_be_infinite)
            return context_fail(
                problem->call->cx,
                "only integrate takes inf; give a finite interval, or none for a polynomial");
        problem->ends[i] = infinities[i] ? number_small(0) : unknown_point(problem->call, node);
        if (number_failed(&problem->ends[i]))
            return false;
    }
    *order = infinities[0] - infinities[1];
    if (may_be_infinite && *order == 0 &&
        (number_varies(&problem->ends[0]) || number_varies(&problem->ends[1])))
        *order = -1;
    else if (!infinities[0] && !infinities[1] &&
             !number_compare(problem->call->cx, &problem->ends[0], &problem->ends[1], order))
        return false;
    const size_t low = *order > 0, high = 1 - low;
    problem->stretch = (Stretch){infinities[low] ? NULL : &problem->ends[low],
                                 infinities[high] ? NULL : &problem->ends[high]};
    return true;
}

/* The unknown was taken to be real, so conj(x) looks like x. One complex value tells them apart. */
static bool holds_off_the_line(const Problem *problem)
{
    Context *cx = problem->call->cx;
    const Number z = complex_new(cx, number_decimal(37, 2), number_decimal(91, 2));
    const Number given = evaluate_at(problem, &z, true);
    const Number im = expression_at(cx, complex_im(&problem->f), &problem->unknown, &z);
    const Number traced =
        number_add(cx, expression_at(cx, complex_re(&problem->f), &problem->unknown, &z),
                   number_multiply(cx, complex_new(cx, number_small(0), number_small(1)), im));
    bool equal = false;
    const bool decided = number_equal(cx, &given, &traced, &equal);
    number_release(z);
    number_release(given);
    number_release(traced);
    return decided &&
           (equal || context_fail(cx, "with re, im or conj of the unknown this is no polynomial; "
                                      "give an interval, for its real roots"));
}

static bool find_roots(Problem *problem, Numbers *roots)
{
    Context *cx = problem->call->cx;
    int order = 0;
    if (cx->complex && !problem->names.rest)
        return calculus_solve_complex(cx, &problem->f, &problem->unknown, roots) &&
               holds_off_the_line(problem);
    if (problem->names.rest && !take_ends(problem, false, &order))
        return false;
    cx->complex = false;
    return calculus_solve(cx, &problem->f, &problem->unknown, problem->stretch, roots);
}

static Value solve(const Call *call)
{
    Problem problem;
    Numbers roots = {0};
    bool done = begin(&problem, call, true) && find_roots(&problem, &roots);
    Value list = list_new(roots.count);
    for (size_t i = 0; done && i < roots.count; i++)
        done = list_append(
            call->cx, &list,
            machine_check(call->m, numbers_copy_of(&roots, i), problem.names.expression->span));
    numbers_free(&roots);
    return end(&problem, done ? list : value_replace(list, value_failure()));
}

static Value integrate(const Call *call)
{
    Problem problem;
    int order = 0;
    if (!begin(&problem, call, false) || !take_ends(&problem, true, &order))
        return end(&problem, value_failure());
    call->cx->complex = false;
    const Number integral =
        order == 0 ? number_small(0)
                   : calculus_integrate(call->cx, &problem.f, &problem.unknown, problem.stretch);
    return end(&problem, order > 0 ? number_negate(call->cx, integral) : integral);
}

static Value derivative(const Call *call)
{
    Problem problem;
    if (!begin(&problem, call, false))
        return end(&problem, value_failure());
    const Number *x = &problem.ends[0];
    problem.ends[0] = unknown_point(call, problem.names.rest);
    call->cx->complex = false;
    return end(&problem, number_failed(x)
                             ? value_failure()
                             : calculus_derivative(call->cx, &problem.f, &problem.unknown, x));
}

const Builtin builtin_calculus[] = {
    BUILTIN("solve", "(equation[, name][, a, b])", 1, 4, BUILTIN_QUOTES, solve,
            "Lists all the real roots from a to b, in order. The equation is written with = or ==, "
            "or as an "
            "expression that is to be 0. A polynomial needs no interval, and under --complex it "
            "gives its complex roots too.",
            "solve(x^2 - x = 6); solve(cos(x) = x, 0, 1)", "[-2, 3]\n[0.73908513321516064166]"),
    BUILTIN("integrate", "(expression[, name], a, b)", 3, 4, BUILTIN_QUOTES, integrate,
            "Gives the integral from a to b. A limit may be inf or -inf. There, and at a singular "
            "point, a warning "
            "says that the digits are not proved.",
            "integrate(exp(-x^2), 0, 1)", "0.74682413281242702540"),
    BUILTIN("derivative", "(expression[, name], at)", 2, 3, BUILTIN_QUOTES, derivative,
            "Gives the slope of the expression at a point. Where there is none, it is an error.",
            "derivative(x^3, 2)", "12"),
    {0},
};
