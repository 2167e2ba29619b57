/* A number as one line of ASCII, the same in every locale. calx(1) gives the rules. */
#ifndef NOTATION_FORMAT_H
#define NOTATION_FORMAT_H

#include "base/buffer.h"
#include "number/number.h"

typedef enum {
    NOTATION_AUTOMATIC,
    NOTATION_SCIENTIFIC,
    NOTATION_ENGINEERING,
    NOTATION_PLAIN, /* never an exponent, and a decimal that ends prints whole */
} Notation;

enum { NO_PLACES = -1 };

typedef struct {
    int base;
    long digits;
    bool digits_asked;
    long places; /* overrides the digits */
    Notation notation;
    bool as_fraction;
    bool grouped;
    uint32_t group_mark; /* a character, or 0 for _ */

    /* The page that a chart is drawn on. */
    int columns; /* 0 means 80 */
    bool unicode;
} Format;

typedef enum { FORMAT_FAILED, FORMAT_EXACT, FORMAT_ROUNDED } Formatted;

static inline Format format_default(void)
{
    return (Format){.base = 10, .digits = DEFAULT_DIGITS, .places = NO_PLACES};
}

/* These tell the Context how accurate reals should be kept. The later of digits and places wins. */
bool format_set_digits(Context *cx, Format *format, long digits);
bool format_set_places(Context *cx, Format *format, long places);
void format_set_base(Context *cx, Format *format, int base);
void format_reset_precision(Context *cx, Format *format);

Formatted format_number(Context *cx, Buffer *out, const Number *x, const Format *format);

#endif
