/* Products that are large enough to share between cores. The results are GMP's own. */
#ifndef NUMBER_EXACT_PRODUCT_H
#define NUMBER_EXACT_PRODUCT_H

#include <gmp.h>

enum { PRODUCT_PARALLEL_LIMBS = 20000, PRODUCT_PARALLEL_FACTORIAL = 50000 };

/* `product` must not be an operand. */
void product_multiply(mpz_ptr product, mpz_srcptr a, mpz_srcptr b);
void product_factorial(mpz_ptr product, unsigned long n);

#endif
