/* From an integer to its digits. */
#ifndef NOTATION_RADIX_H
#define NOTATION_RADIX_H

#include <stdint.h>

#include <gmp.h>

#include "base/buffer.h"

enum { RADIX_PARALLEL_DIGITS = 60000 };

/* Appends the digits of |z|, in lower case. Long ones are shared between cores. */
void radix_append(Buffer *out, mpz_srcptr z, int base);

/* Appends at least `width` decimal digits. */
void radix_append_word(Buffer *out, uint64_t value, unsigned width);

#endif
