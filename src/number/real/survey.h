/* How large a recipe's numbers are, and what a replay would cost. Neither depends on a clock. */
#ifndef NUMBER_REAL_SURVEY_H
#define NUMBER_REAL_SURVEY_H

#include "number/real/real.h"

typedef struct {
    long reach; /* the largest binary exponent, up or down */
    long
        sizes; /* that, or the bits of the longest exact number, or of the nearest miss of a step */
    mpfr_prec_t finest;    /* the highest precision that some part has been run at */
    double sums, products; /* the cost in steps of linear time, and in multiplications, */
    double slow;           /* and the further ones for each limb of precision */
    bool has_integral, needs_flint;
} Survey;

Survey survey_recipe(Real *real);

/* Roughly the highest precision at which one replay takes that long. */
mpfr_prec_t survey_affordable(const Survey *survey, double microseconds);

#endif
