/*
 * The commonest functions in 128-bit fixed point, for the first enclosure of a real.
 *
 * At twenty digits MPFR spends most of its time on generality and on rounding correctly, and an
 * enclosure needs neither. Each of these encloses f(x), or returns false to leave x to MPFR.
 */
#ifndef BALL_QUICK_H
#define BALL_QUICK_H

#include "ball/ball.h"

typedef bool Quick(Ball *result, mpfr_srcptr x);

Quick quick_exp, quick_ln, quick_sin, quick_cos, quick_atan;

#endif
