/* Powers modulo 2^width, in a time that hardly depends on the exponent. */
#ifndef NUMBER_FIXED_WRAPPING_POWER_H
#define NUMBER_FIXED_WRAPPING_POWER_H

#include <stdint.h>

#include <gmp.h>

/* This many low bits of an exponent cost a squaring each. The rest go into one series. */
enum { WRAPPING_SQUARED_BITS = 256 };

/* The exponent is not negative, and `result` is neither operand. */
void wrapping_power(mpz_ptr result, mpz_srcptr base, mpz_srcptr exponent, unsigned width);

uint64_t wrapping_word_power(uint64_t base, uint64_t exponent);

#endif
