#include "number/describe.h"

#include <stdio.h>

enum { SHOWN_DIGITS = 160, SHOWN_PLACES = 40 };

/* False unless the fraction is a decimal that ends soon. */
static bool describe_decimal(Description *description, mpq_srcptr q)
{
    mpz_t whole, places;
    mpz_inits(whole, places, NULL);
    mpz_tdiv_qr(whole, places, mpq_numref(q), mpq_denref(q));
    mpz_abs(whole, whole);
    mpz_abs(places, places);
    int count = 0;
    for (; count <= SHOWN_PLACES && !mpz_divisible_p(places, mpq_denref(q)); count++)
        mpz_mul_ui(places, places, 10);
    if (count <= SHOWN_PLACES) {
        mpz_divexact(places, places, mpq_denref(q));
        gmp_snprintf(description->text, sizeof description->text, "%s%Zd.%0*Zd",
                     mpq_sgn(q) < 0 ? "-" : "", whole, count, places);
    }
    mpz_clears(whole, places, NULL);
    return count <= SHOWN_PLACES;
}

Description describe_number(UNUSED Context *cx, const Number *x)
{
    Description description = {"a Real"};
    if (number_is_off_line(x))
        return number_varies(x) ? (Description){"an unknown"} : (Description){"a complex number"};
    if (number_is_real(x))
        return description;

    View view;
    const mpq_srcptr q = number_mpq(x, &view);
    if (mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10) <= SHOWN_DIGITS) {
        if (mpz_cmp_ui(mpq_denref(q), 1) == 0 || !describe_decimal(&description, q))
            gmp_snprintf(description.text, sizeof description.text, "%Qd", q);
    } else if (number_is_integer(x)) {
        snprintf(description.text, sizeof description.text, "a number of about %ld digits",
                 (long)(estimate_log2(mpq_numref(q)) / BITS_PER_DIGIT) + 1);
    } else {
        snprintf(description.text, sizeof description.text, "a long fraction");
    }
    return description;
}
