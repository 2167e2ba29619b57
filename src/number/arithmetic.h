/*
 * Operators on numbers of any kind.
 *
 * Each tries machine words first, then goes to fixed.c, to the reals or to GMP by the kinds of its
 * operands. Results shrink back to the smallest form.
 */
#ifndef NUMBER_ARITHMETIC_H
#define NUMBER_ARITHMETIC_H

#include "number/number.h"

typedef Number NumberUnary(Context *cx, Number x);
typedef Number NumberBinary(Context *cx, Number a, Number b);

typedef enum {
    ROUND_DOWN,
    ROUND_UP,
    ROUND_TO_ZERO,
    ROUND_HALF_AWAY,
    ROUND_HALF_EVEN,
} Rounding;

/* arithmetic.c */
NumberBinary number_add, number_subtract, number_multiply, number_divide;
NumberUnary number_negate, number_abs;
Number number_fail_zero_divisor(Context *cx);

/* The integer that a Real is proved to be, or that a float is. Any other value stays as it is. */
NumberUnary number_whole;

/* rounding.c: the first two truncate, the others floor. */
NumberBinary number_quotient, number_remainder, number_floor_quotient, number_modulo;
Number number_round(Context *cx, Number x, Rounding rounding);
Number number_round_places(Context *cx, Number x, Number places, Rounding rounding);

/* `rounded` = numerator / denominator, for a positive denominator. Returns whether it was exact. */
bool round_ratio(mpz_t rounded, mpz_srcptr numerator, mpz_srcptr denominator, Rounding rounding);

/* power.c */
NumberBinary number_power, number_root, number_hypot;
NumberUnary number_sqrt;

/* Whether the root is rational; if so, stores it. */
bool rational_root(mpq_t root, mpq_srcptr positive, mpz_srcptr degree);

/* base^exponent reduced as `reduce` would, without building the power where all are integers. */
Number number_power_reduced(Context *cx, Number base, Number exponent, Number modulus,
                            NumberBinary *reduce);

/* bitwise.c */
NumberBinary number_and, number_or, number_xor, number_shift_left, number_shift_right;
NumberUnary number_complement;

/* compare.c: the first three store -1, 0 or 1. Exact numbers never make them fail. */
bool number_sign(Context *cx, const Number *x, int *sign);
bool number_compare(Context *cx, const Number *a, const Number *b, int *order);
int number_exact_compare(const Number *a, const Number *b);
bool number_equal(Context *cx, const Number *a, const Number *b, bool *equal);

/* The smaller of two for a `direction` of -1, and the larger for 1. Either may vary. */
Number number_extreme(Context *cx, Number a, Number b, int direction);

/* Brings two short numbers to one scale, at which they cannot overflow. */
static inline unsigned number_align(const Number *a, const Number *b, int128 *left, int128 *right)
{
    const unsigned scale = MAX_OF(a->scale, b->scale);
    *left = (int128)a->small * powers_of_ten[scale - a->scale];
    *right = (int128)b->small * powers_of_ten[scale - b->scale];
    return scale;
}

static inline bool fits_int64(int128 value)
{
    return value == (int64_t)value;
}

#endif
