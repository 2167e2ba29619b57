/* The one routine that decides anything about a real. */
#ifndef NUMBER_REAL_SETTLE_H
#define NUMBER_REAL_SETTLE_H

#include "number/real/real.h"

/* How far precision must rise, and how close two values must then be, to count as equal. */
enum { EQUALITY_BITS = 10000 };

typedef enum {
    ANSWER_CERTAIN,  /* the same for every point of the enclosure */
    ANSWER_OPEN,     /* the enclosure is too wide */
    ANSWER_BOUNDARY, /* it holds one point where the answer changes, and the answer there is stored
                      */
    ANSWER_FAILED,
} Answer;

/* Looks at a bounded enclosure, working at `precision`, and stores its answer in `state`. */
typedef Answer Question(const Ball *ball, mpfr_prec_t precision, void *state);

/*
 * Raises precision from `start` until the question is answered. ANSWER_BOUNDARY means that the
 * value counts as equal to the boundary. ANSWER_OPEN means that no precision within reach will do,
 * and like ANSWER_FAILED it leaves a message.
 */
Answer real_settle(Context *cx, Real *x, mpfr_prec_t start, Question *ask, void *state);

/* Whether a verdict may be used. A boundary is a warning, or under --strict an error. */
bool settle_accept(Context *cx, Answer verdict);

static inline bool settle_is_narrow(const Ball *ball)
{
    return ball->radius.exponent < -EQUALITY_BITS;
}

#endif
