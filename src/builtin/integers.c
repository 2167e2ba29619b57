#include "builtin/builtin.h"
#include "number/exact/integer.h"

static Value fold(const Call *call, NumberBinary *f)
{
    Number result = call_argument(call, 0);
    for (size_t i = 1; i < call->count; i++)
        result = f(call->cx, result, call_argument(call, i));
    return result;
}

static Value gcd(const Call *call)
{
    return fold(call, number_gcd);
}

static Value lcm(const Call *call)
{
    return fold(call, number_lcm);
}

static Value powmod(const Call *call)
{
    return number_power_modulo(call->cx, call_argument(call, 0), call_argument(call, 1),
                               call_argument(call, 2));
}

const Builtin builtin_integers[] = {
    BUILTIN("gcd", "(a, b, ...)", 2, ANY_COUNT, BUILTIN_NUMERIC, gcd,
            "Gives the greatest common divisor.", "gcd(12, 18)", "6"),
    BUILTIN("lcm", "(a, b, ...)", 2, ANY_COUNT, BUILTIN_NUMERIC, lcm,
            "Gives the least common multiple.", "lcm(4, 6, 10)", "60"),
    BUILTIN_UNARY("isqrt", "(n)", number_isqrt, "Gives the square root, rounded down.", "isqrt(99)",
                  "9"),
    BUILTIN_UNARY("factorial", "(n)", number_factorial,
                  "Gives the product of the numbers from 1 to n, as n! does.", "factorial(5)",
                  "120"),
    BUILTIN_BINARY("binomial", "(n, k)", number_binomial,
                   "Counts the ways to choose k of n things.", "binomial(5, 2)", "10",
                   .aliases = "nCr choose"),
    BUILTIN_BINARY("perm", "(n, k)", number_permutations,
                   "Counts the ways to arrange k of n things in a row.", "perm(5, 2)", "20",
                   .aliases = "nPr"),
    BUILTIN_UNARY("fib", "(n)", number_fibonacci,
                  "Gives the n-th Fibonacci number, counting from fib(0) = 0.", "fib(10)", "55"),
    BUILTIN("powmod", "(a, b, m)", 3, 3, BUILTIN_NUMERIC, powmod,
            "Gives a^b mod m, with the sign of m. The exponent may be negative.",
            "powmod(2, 100, 1000)", "376"),
    BUILTIN_BINARY("invmod", "(a, m)", number_inverse_modulo,
                   "Gives the x for which a * x mod m is 1, with the sign of m.", "invmod(3, 7)",
                   "5"),
    {0},
};
