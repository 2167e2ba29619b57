#include "builtin/builtin.h"
#include "number/complex/complex.h"
#include "number/real/functions.h"
#include "number/real/real.h"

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

static Value euler(const Call *call)
{
    return real_constant(call->cx, &call->cx->euler, STEP_EULER);
}

static Value catalan(const Call *call)
{
    return real_constant(call->cx, &call->cx->catalan, STEP_CATALAN);
}

static Value imaginary_unit(const Call *call)
{
    return complex_new(call->cx, number_small(0), number_small(1));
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

#define CONSTANT(name, f, ...) BUILTIN(name, "", 0, 0, BUILTIN_CONSTANT, f, __VA_ARGS__)

const Builtin builtin_constants[] = {
    CONSTANT("pi", pi, "This is a circle's circumference divided by its diameter.", "pi",
             "3.1415926535897932385"),
    CONSTANT("tau", tau, "This is 2 pi, the angle of a whole turn.", "tau",
             "6.2831853071795864769"),
    CONSTANT("e", e, "This is the base of natural logarithms.", "e", "2.7182818284590452354"),
    CONSTANT("phi", phi, "This is the golden ratio.", "phi", "1.6180339887498948482"),
    CONSTANT("euler", euler, "This is the Euler-Mascheroni constant.", "euler",
             "0.57721566490153286061"),
    CONSTANT("catalan", catalan, "This is Catalan's constant.", "catalan",
             "0.91596559417721901505"),
    CONSTANT("i", imaginary_unit,
             "This is the imaginary unit. A variable of yours that is named i hides it.", "i^2",
             "-1"),
    CONSTANT("deg", deg,
             "This is one degree in radians. Write it after a number of degrees, or divide an "
             "angle by it.",
             "sin(30deg); asin(0.5) / deg", "0.5\n30"),
    CONSTANT("true", yes, "This is the Bool that a comparison gives when it holds.",
             "(1 < 2) == true", "true"),
    CONSTANT("false", no, "This is the Bool that a comparison gives when it does not hold.",
             "not false", "true"),
    CONSTANT("nil", nil,
             "This stands for no value, as of a missing key or a conversion that failed.",
             "{\"a\": 1}.b", "nil"),
    CONSTANT("ans", ans, "This is the last result.", "6 * 7; ans + 1", "42\n43"),
    {0},
};
