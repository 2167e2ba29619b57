#include "builtin/builtin.h"
#include "number/exact/integer.h"

static Value isprime(const Call *call)
{
    return number_require_integer(call->cx, call->args, "isprime")
               ? value_bool(number_is_prime(call->args))
               : value_failure();
}

const Builtin builtin_number_theory[] = {
    BUILTIN(
        "isprime", "(n)", 1, 1, BUILTIN_NUMERIC, isprime,
        "Tells whether n is prime. Below 2^64 that is certain. Above, n has passed the Baillie-PSW "
        "test and further Miller-Rabin rounds, which no composite number is known to pass.",
        "isprime(2^61 - 1)", "true"),
    BUILTIN_UNARY("nextprime", "(n)", number_next_prime,
                  "Gives the first prime above n, by the same test as isprime.", "nextprime(100)",
                  "101"),
    {0},
};
