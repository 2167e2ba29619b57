/* Sums of fractions. The results are GMP's own, and `sum` is neither operand. */
#ifndef NUMBER_EXACT_FRACTION_H
#define NUMBER_EXACT_FRACTION_H

#include <gmp.h>

/* From this length on, two decimals are added without looking for a greatest common divisor. */
enum { FRACTION_DECIMAL_LIMBS = 4 };

void fraction_add(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b);
void fraction_subtract(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b);

#endif
