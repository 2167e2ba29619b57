#include "value/random.h"

#include "builtin/desk.h"
#include "number/exact/integer.h"

static Value random_fraction(const Call *call)
{
    const Number bound = number_small(powers_of_ten[DECIMAL_MAX_SCALE]);
    return number_decimal(random_integer(call->m->random, &bound).small, DECIMAL_MAX_SCALE);
}

static Number randint_from(const Call *call, Number least, Number most)
{
    Context *cx = call->cx;
    const Number gap = number_subtract(cx, most, number_copy(&least));
    const Number count = number_add(cx, gap, number_small(1));
    if (number_failed(&count))
        return number_replace(least, count);
    return number_replace(count, number_add(cx, least, random_integer(call->m->random, &count)));
}

static Value randint(const Call *call)
{
    if (!number_require_integer(call->cx, &call->args[0], "randint") ||
        !number_require_integer(call->cx, &call->args[1], "randint"))
        return value_failure();
    if (number_exact_compare(&call->args[0], &call->args[1]) > 0)
        return number_fail(call->cx, "randint takes the smaller end first");
    return randint_from(call, number_plain(call_argument(call, 0)),
                        number_plain(call_argument(call, 1)));
}

const Builtin builtin_random[] = {
    BUILTIN("random", "()", 0, 0, 0, random_fraction,
            "Gives a random number of 18 decimal places that is at least 0 and less than 1.",
            "0 <= random() < 1", "true"),
    BUILTIN("randint", "(a, b)", 2, 2, BUILTIN_NUMERIC, randint,
            "Gives a random integer from a to b, both included. Each is equally likely.",
            "randint(1, 6) in 1..6", "true"),
    {0},
};
