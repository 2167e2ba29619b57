/* Congruences. Moduli are positive, and results are from 0 up to the modulus. */
#ifndef NUMBER_EXACT_RESIDUES_H
#define NUMBER_EXACT_RESIDUES_H

#include "number/exact/theory.h"

NumberBinary number_jacobi;

/* The least x that leaves each residue. The moduli may share factors. */
Number residues_combine(Context *cx, const Number *residues, const Number *moduli, size_t count);

/* Every x whose square leaves `square`, in order. */
bool residues_square_roots(Context *cx, Integers *roots, const Number *square,
                           const Number *modulus);

#endif
