/* MPFR's exponent range is state of the thread. Each entry to the library widens and restores it.
 */
#ifndef BASE_EXPONENT_RANGE_H
#define BASE_EXPONENT_RANGE_H

typedef struct {
    long smallest;
    long largest;
} ExponentRange;

ExponentRange exponent_range_widen(void);
void exponent_range_set(ExponentRange range);

#endif
