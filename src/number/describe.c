#include "number/describe.h"

#include <stdio.h>

#include "notation/format.h"

enum { SHOWN_DIGITS = 160 };

Description describe_number(Context *cx, const Number *x)
{
    Description description = {"a Real"};
    if (number_is_real(x))
        return description;
    View view;
    const mpq_srcptr q = number_mpq(x, &view);
    if (mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10) > SHOWN_DIGITS) {
        if (number_is_integer(x))
            snprintf(description.text, sizeof description.text, "a number of about %ld digits",
                     (long)(estimate_log2(mpq_numref(q)) / BITS_PER_DIGIT) + 1);
        else
            snprintf(description.text, sizeof description.text, "a long fraction");
        return description;
    }
    Format format = format_default();
    Buffer text = {0};
    if (format_number(cx, &text, x, &format) != FORMAT_EXACT) {
        text.length = 0;
        format.as_fraction = true;
        format_number(cx, &text, x, &format);
    }
    snprintf(description.text, sizeof description.text, "%s", buffer_text(&text));
    buffer_free(&text);
    return description;
}
