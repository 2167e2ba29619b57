/* The functions for which one call of Arb is not enough. The result is none of the operands. */
#ifndef FLINT_MODULE_SPECIAL_H
#define FLINT_MODULE_SPECIAL_H

#include "flint/module/module.h"

void special_log(acb_t result, const acb_t z, slong precision);
void special_gammainc(acb_t result, const acb_t a, const acb_t z, slong precision);
void special_betainc(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong precision);

#endif
