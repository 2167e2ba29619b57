/* The fewest digits that tell a float from every other value of its format. */
#ifndef NOTATION_SHORTEST_H
#define NOTATION_SHORTEST_H

#include "notation/digits.h"

/* Of several that are equally short, it gives the nearest. */
void shortest_digits(Digits *digits, const Number *floating, int base);

#endif
