/* One conversion of a C-style format, such as %-8.2f. It is exact at any size, and needs no printf.
 */
#ifndef NOTATION_CONVERSION_H
#define NOTATION_CONVERSION_H

#include "notation/format.h"

enum { CONVERSION_WIDTH_LIMIT = 100000, CONVERSION_UNSET = -1, CONVERSION_STAR = -2 };

typedef struct {
    bool left, zeros, alternate, grouped;
    char positive_sign;    /* + or a space, or NUL */
    long width, precision; /* or CONVERSION_UNSET, or CONVERSION_STAR for an argument */
    char letter;
} Conversion;

/* conversion.c: reads what follows a %, and gives its end, or NULL after a failure. */
const char *conversion_read(Context *cx, const char *at, const char *end, Conversion *conversion);

/* Checks the width and the precision, once no star is left. */
bool conversion_is_within_limits(Context *cx, const Conversion *conversion);

/* Fills up to the width the text from `start`. Zeros, if it takes any, go in at `digits_start`. */
void conversion_pad(Buffer *out, size_t start, size_t digits_start, const Conversion *conversion);

/* conversion_number.c: for any letter but s, c and %. */
Formatted conversion_format(Context *cx, Buffer *out, const Number *x,
                            const Conversion *conversion);

#endif
