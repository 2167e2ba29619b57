/* Rough logarithms, for judging the size of a result before it is computed. */
#ifndef BASE_ESTIMATE_H
#define BASE_ESTIMATE_H

#include <gmp.h>

#define BITS_PER_DIGIT 3.3219280948873624

/* log2 of |z|, good to about 12 digits, for size estimates. Zero gives 0. */
double estimate_log2(mpz_srcptr z);
double estimate_log2_of(double positive);

#endif
