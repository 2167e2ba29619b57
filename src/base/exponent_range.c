#include "base/exponent_range.h"

#include <mpfr.h>

ExponentRange exponent_range_widen(void)
{
    const ExponentRange before = {mpfr_get_emin(), mpfr_get_emax()};
    exponent_range_set((ExponentRange){mpfr_get_emin_min(), mpfr_get_emax_max()});
    return before;
}

void exponent_range_set(ExponentRange range)
{
    mpfr_set_emin(range.smallest);
    mpfr_set_emax(range.largest);
}
