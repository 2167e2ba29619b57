#include "builtin/builtin.h"
#include "number/real/functions.h"

static Value pi(const Call *call)
{
    return number_pi(call->cx);
}

static Value tau(const Call *call)
{
    return number_multiply(call->cx, number_small(2), number_pi(call->cx));
}

static Value e(const Call *call)
{
    return number_e(call->cx);
}

static Value phi(const Call *call)
{
    const Number half = number_decimal(5, 1);
    return number_add(call->cx, half, number_sqrt(call->cx, number_decimal(125, 2)));
}

static Value deg(const Call *call)
{
    return number_degrees(call->cx, number_small(1));
}

static Value yes(UNUSED const Call *call)
{
    return value_bool(true);
}

static Value no(UNUSED const Call *call)
{
    return value_bool(false);
}

static Value nil(UNUSED const Call *call)
{
    return value_nil();
}

static Value ans(const Call *call)
{
    const Symbol *last = call->m->ans;
    return symbol_is_set(last)
               ? value_copy(&last->variable.value)
               : number_fail(call->cx, "ans has no value until there has been a result");
}

#define CONSTANT(name, f, help) BUILTIN(name, "", 0, 0, BUILTIN_CONSTANT, f, help)

const Builtin builtin_constants[] = {
    CONSTANT("pi", pi, "a circle's circumference over its diameter"),
    CONSTANT("tau", tau, "2 pi, a whole turn"),
    CONSTANT("e", e, "the base of natural logarithms"),
    CONSTANT("phi", phi, "the golden ratio"),
    CONSTANT("deg", deg, "one degree in radians: sin(30deg), asin(0.5) / deg"),
    CONSTANT("true", yes, "the Bool that holds"),
    CONSTANT("false", no, "the Bool that does not hold"),
    CONSTANT("nil", nil, "no value: a missing key, or a failed as?"),
    CONSTANT("ans", ans, "the last result"),
    {0},
};
