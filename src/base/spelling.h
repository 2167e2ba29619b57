/* Finding the known name that a mistyped one was meant to be. */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include <stdbool.h>
#include <stddef.h>

/* Start with `typed` and `length`, and the rest zero. */
typedef struct {
    const char *typed;
    size_t length;
    const char *nearest; /* NULL until a candidate is near enough */
    unsigned score;
    bool cautious; /* the word may well be right, and unknown: cot is no slip for cos */
} Spelling;

/* The candidate is kept, not copied. Of two that are equally near, the first wins. */
void spelling_consider(Spelling *search, const char *candidate);

#endif
