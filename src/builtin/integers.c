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

static Value isprime(const Call *call)
{
    return number_require_integer(call->cx, call->args, "isprime")
               ? value_bool(number_is_prime(call->args))
               : value_failure();
}

const Builtin builtin_integers[] = {
    BUILTIN("gcd", "(a, b, ...)", 2, ANY_COUNT, BUILTIN_NUMERIC, gcd,
            "the greatest common divisor"),
    BUILTIN("lcm", "(a, b, ...)", 2, ANY_COUNT, BUILTIN_NUMERIC, lcm, "the least common multiple"),
    BUILTIN_UNARY("isqrt", "(n)", number_isqrt, "the square root, rounded down"),
    BUILTIN_BINARY("binomial", "(n, k)", number_binomial, "the ways to choose k of n things"),
    BUILTIN_BINARY("perm", "(n, k)", number_permutations, "the ways to arrange k of n things"),
    BUILTIN_UNARY("fib", "(n)", number_fibonacci, "the n-th Fibonacci number, from fib(0) = 0"),
    BUILTIN("powmod", "(a, b, m)", 3, 3, BUILTIN_NUMERIC, powmod,
            "a^b mod m, where b may be negative"),
    BUILTIN_BINARY("invmod", "(a, m)", number_inverse_modulo, "the x for which a * x mod m is 1"),
    BUILTIN("isprime", "(n)", 1, 1, BUILTIN_NUMERIC, isprime,
            "whether n is prime; above 2^64, a strong probable prime"),
    BUILTIN_UNARY("nextprime", "(n)", number_next_prime, "the first prime above n"),
    {0},
};
