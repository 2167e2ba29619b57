/* Continued fractions. A Real is worked out as far as it takes to make the answer certain. */
#ifndef NUMBER_EXACT_CONTINUED_H
#define NUMBER_EXACT_CONTINUED_H

#include "number/exact/theory.h"

enum { MOST_TERMS = 1000000 };

/* The first `most` terms, or all if there are fewer. The last of all is not 1, unless x is. */
bool continued_terms(Context *cx, Integers *terms, const Number *x, size_t most);

/* The closest fraction whose denominator is at most `largest`, and of two such the simpler. */
Number number_best_fraction(Context *cx, Number x, Number largest);

#endif
