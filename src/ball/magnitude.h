/*
 * A non-negative bound with 31 bits of mantissa and an exponent as wide as MPFR's.
 *
 * Error radii need little precision, a known direction of rounding, and no allocation. Functions
 * round up unless their name ends in _down.
 */
#ifndef BALL_MAGNITUDE_H
#define BALL_MAGNITUDE_H

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

#include <mpfr.h>

enum { MAGNITUDE_BITS = 31 };

/* mantissa * 2^(exponent - 31), which as in MPFR lies in [2^(exponent - 1), 2^exponent). */
typedef struct {
    uint64_t mantissa;
    long exponent;
} Magnitude;

#define MAGNITUDE_ZERO ((Magnitude){0, LONG_MIN})
#define MAGNITUDE_INFINITE ((Magnitude){UINT64_C(1) << (MAGNITUDE_BITS - 1), LONG_MAX})

static inline bool magnitude_is_zero(Magnitude a)
{
    return a.mantissa == 0;
}

static inline bool magnitude_is_infinite(Magnitude a)
{
    return a.exponent == LONG_MAX;
}

static inline bool magnitude_less(Magnitude a, Magnitude b)
{
    return a.exponent != b.exponent ? a.exponent < b.exponent : a.mantissa < b.mantissa;
}

Magnitude magnitude_power_of_two(long exponent);
Magnitude magnitude_of_integer(uint64_t value);
Magnitude magnitude_of_integer_down(uint64_t value);

/* Bounds on |x|. */
Magnitude magnitude_of(mpfr_srcptr x);
Magnitude magnitude_of_down(mpfr_srcptr x);
void magnitude_get(mpfr_ptr result, Magnitude a);

Magnitude magnitude_add(Magnitude a, Magnitude b);
Magnitude magnitude_add_down(Magnitude a, Magnitude b);
Magnitude magnitude_multiply(Magnitude a, Magnitude b);
Magnitude magnitude_multiply_down(Magnitude a, Magnitude b);

/* Zero where b exceeds a. */
Magnitude magnitude_subtract_down(Magnitude a, Magnitude b);

/* Infinite where b is zero. */
Magnitude magnitude_divide(Magnitude a, Magnitude b);

/* e^a - 1 */
Magnitude magnitude_expm1(Magnitude a);

#endif
