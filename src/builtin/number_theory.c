#include "builtin/builtin.h"
#include "number/exact/continued.h"
#include "number/exact/integer.h"
#include "number/exact/primes.h"
#include "number/exact/residues.h"
#include "number/real/real.h"
#include "value/list.h"
#include "value/range.h"

enum { USUAL_TERMS = 20 };

/* The list takes the row's items over. */
static Value as_list(bool filled, Integers *row)
{
    if (!filled) {
        integers_free(row);
        return value_failure();
    }
    Value result = list_new(0);
    List *list = list_for_writing(&result);
    list->items = row->items;
    list->count = row->count;
    list->capacity = row->capacity;
    return result;
}

static Value isprime(const Call *call)
{
    return number_require_integer(call->cx, call->args, "isprime")
               ? value_bool(number_is_prime(call->args))
               : value_failure();
}

static Value factor(const Call *call)
{
    Integers row = {0};
    return as_list(primes_of(call->cx, &row, call->args), &row);
}

static Value divisors(const Call *call)
{
    Integers row = {0};
    return as_list(primes_divisors(call->cx, &row, call->args), &row);
}

static Value primes(const Call *call)
{
    if (!call_require(call, 0, VALUE_RANGE, "a range such as 1..100"))
        return value_failure();
    Context *cx = call->cx;
    const Range *range = range_of(call->args);
    const bool descends = number_exact_sign(&range->step) < 0 && number_exact_sign(&range->count);
    const Number first =
        descends ? number_plain(range_last(cx, range)) : number_copy(&range->first);
    const Number step = number_abs(cx, number_copy(&range->step));
    Integers row = {0};
    Value list = as_list(primes_among(cx, &row, &first, &step, &range->count), &row);
    if (descends && !value_failed(&list))
        list_reverse(&list);
    return value_replace_both(first, step, list);
}

static Value sqrtmod(const Call *call)
{
    Integers row = {0};
    return as_list(residues_square_roots(call->cx, &row, &call->args[0], &call->args[1]), &row);
}

static bool require_numbers(const Call *call, size_t index)
{
    if (!call_require(call, index, VALUE_LIST, "two lists"))
        return false;
    const List *list = list_of(&call->args[index]);
    for (size_t i = 0; i < list->count; i++)
        if (!value_is_number(&list->items[i]))
            return context_fail(call->cx, "crt takes integers, not %s",
                                machine_type_of(call->m, &list->items[i]).text);
    return true;
}

static Value crt(const Call *call)
{
    if (!require_numbers(call, 0) || !require_numbers(call, 1))
        return value_failure();
    const List *residues = list_of(&call->args[0]), *moduli = list_of(&call->args[1]);
    if (residues->count != moduli->count)
        return number_fail(call->cx, "crt takes as many residues as moduli, not %zu and %zu",
                           residues->count, moduli->count);
    return residues_combine(call->cx, residues->items, moduli->items, moduli->count);
}

static Value cfrac(const Call *call)
{
    const bool is_endless = number_is_real(call->args) && !known_rational(call->args);
    long most = is_endless ? USUAL_TERMS : MOST_TERMS + 1;
    if (call->count > 1 && !number_to_long(&call->args[1], 1, MOST_TERMS, &most))
        return number_fail(
            call->cx, "cfrac takes a whole number of terms, from 1 to the limit of %d", MOST_TERMS);
    Integers row = {0};
    const bool filled =
        continued_terms(call->cx, &row, call->args, (size_t)most) &&
        (row.count <= MOST_TERMS ||
         context_fail(call->cx, "there are more terms than the limit of %d", MOST_TERMS));
    return as_list(filled, &row);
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
    BUILTIN_UNARY("prevprime", "(n)", number_previous_prime,
                  "Gives the last prime below n, by the same test as isprime.", "prevprime(100)",
                  "97"),
    BUILTIN("primes", "(range)", 1, 1, 0, primes, "Lists the primes in a range.", "primes(10..30)",
            "[11, 13, 17, 19, 23, 29]"),
    BUILTIN("factor", "(n)", 1, 1, BUILTIN_NUMERIC, factor,
            "Lists the primes whose product is n, in order and with repeats. For a negative n the "
            "list starts with -1.",
            "factor(360)", "[2, 2, 2, 3, 3, 5]"),
    BUILTIN("divisors", "(n)", 1, 1, BUILTIN_NUMERIC, divisors,
            "Lists the positive integers that divide n, in order.", "divisors(28)",
            "[1, 2, 4, 7, 14, 28]"),
    BUILTIN_UNARY("totient", "(n)", number_totient,
                  "Counts the numbers from 1 to n that share no factor with n.", "totient(36)",
                  "12"),
    BUILTIN_BINARY("jacobi", "(a, n)", number_jacobi,
                   "Gives the Jacobi symbol, for an odd positive n. For a prime n it is 1 if a is "
                   "a square modulo n, -1 if it is not, and 0 if n divides a.",
                   "jacobi(2, 7)", "1"),
    BUILTIN("sqrtmod", "(a, m)", 2, 2, BUILTIN_NUMERIC, sqrtmod,
            "Lists every x from 0 to m - 1 whose square leaves the same remainder as a when "
            "divided by m.",
            "sqrtmod(-1, 125)", "[57, 68]"),
    BUILTIN("crt", "(residues, moduli)", 2, 2, 0, crt,
            "Gives the least number from 0 upward that leaves each residue when divided by its "
            "modulus, as in the Chinese remainder theorem. The moduli may share factors.",
            "crt([2, 3, 2], [3, 5, 7])", "23"),
    BUILTIN("cfrac", "(x[, terms])", 1, 2, BUILTIN_NUMERIC, cfrac,
            "Lists the terms of the continued fraction of x. Unless a count is given, an exact "
            "number gives all of them and a real gives 20.",
            "cfrac(pi, 5); cfrac(0.75)", "[3, 7, 15, 1, 292]\n[0, 1, 3]"),
    {0},
};
