#include "base/estimate.h"

#include <stdint.h>
#include <string.h>

/* The series for ln((1 + t) / (1 - t)). Loading libm for this alone would slow every start. */
double estimate_log2_of(double positive)
{
    uint64_t bits = 0;
    memcpy(&bits, &positive, sizeof bits);
    const long exponent = (long)(bits >> 52) - 1023;
    bits = (bits & ((UINT64_C(1) << 52) - 1)) | UINT64_C(1023) << 52;
    double mantissa = 0;
    memcpy(&mantissa, &bits, sizeof mantissa);

    const double t = (mantissa - 1) / (mantissa + 1);
    double sum = 0;
    for (int k = 27; k > 0; k -= 2)
        sum = sum * t * t + 1.0 / k;
    return (double)exponent + 2 * t * sum * 1.4426950408889634;
}

double estimate_log2(mpz_srcptr z)
{
    if (mpz_sgn(z) == 0)
        return 0;
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, z);
    return (double)exponent + estimate_log2_of(mantissa < 0 ? -mantissa : mantissa);
}
