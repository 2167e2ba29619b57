/* The table of flint/theory.h. */
#include "flint/theory.h"
#include "flint/module/module.h"

static bool sqrt_modulo(mpz_ptr root, mpz_srcptr square, mpz_srcptr prime)
{
    module_enter();
    fmpz_t r, a, p;
    fmpz_init(r);
    fmpz_init_set_readonly(a, square);
    fmpz_init_set_readonly(p, prime);
    const bool exists = fmpz_sqrtmod(r, a, p);
    fmpz_get_mpz(root, r);
    fmpz_clear(r);
    fmpz_clear_readonly(a);
    fmpz_clear_readonly(p);
    return exists;
}

const Theory module_theory = {.sqrt_modulo = sqrt_modulo};
