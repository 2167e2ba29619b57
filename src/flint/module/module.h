/* What the module's files share. flint/interface.h says what the module is for. */
#ifndef FLINT_MODULE_MODULE_H
#define FLINT_MODULE_MODULE_H

#include "base/compiler.h"
#include "flint/interface.h"
#include "flint/module/libraries.h"

/* module.c: each entry calls this first, so that the thread's caches are freed when it ends. */
void module_enter(void);

/* convert.c */
void convert_from_ball(arb_t result, const Ball *x);
void convert_to_ball(Ball *result, const arb_t x);
void convert_from_mpq(arb_t result, mpq_srcptr q, slong precision);
Proved convert_side(const arb_t x); /* of zero, and never PROVED_EQUAL */

/* steps.c */

/* The principal value of a step of analysis. The result is none of the operands. */
void steps_principal(acb_t result, Action action, const acb_srcptr *operands, slong precision);

/* A step with operands, or a constant, at real operands that hold a point of its domain. */
void steps_real(arb_t result, Action action, const arb_srcptr *operands, size_t count,
                slong precision);

/* theory.c */
extern const struct Theory module_theory;

/* prove.c */
Proved prove(const Formula *formula);

/* provable.c */
bool provable_by_size(const Formula *formula);

/* identity.c: as `prove`, but by arithmetic alone, whatever the other steps give. */
Proved identity_compare(const Formula *formula);

#endif
