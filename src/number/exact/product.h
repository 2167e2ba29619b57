/* Products that are large enough to share between cores. The results are GMP's own. */
#ifndef NUMBER_EXACT_PRODUCT_H
#define NUMBER_EXACT_PRODUCT_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

enum {
    PRODUCT_PARALLEL_LIMBS = 20000,
    PRODUCT_PARALLEL_FACTORIAL = 50000,
    PRODUCT_LEAF_WORDS = 16
};

/* `product` must not be an operand. */
void product_multiply(mpz_ptr product, mpz_srcptr a, mpz_srcptr b);
void product_factorial(mpz_ptr product, unsigned long n);

/* n (n - 1) ... (n - k + 1), or that over k!, for 0 < k <= n. */
void product_falling(mpz_ptr product, uint64_t n, uint32_t k, bool over_factorial);

#endif
