/* The one routine that decides anything about a real. */
#ifndef NUMBER_REAL_SETTLE_H
#define NUMBER_REAL_SETTLE_H

#include "number/real/real.h"

typedef enum {
    ANSWER_CERTAIN,  /* the same for every point of the enclosure, or proved */
    ANSWER_OPEN,     /* the enclosure is too wide */
    ANSWER_BOUNDARY, /* it holds one point where the answer changes; the answer there is stored */
    ANSWER_FAILED,
} Answer;

typedef enum {
    EFFORT_FULL,
    EFFORT_CHEAP, /* the answer is only nice to have, so the search is short where it is costly */
} Effort;

/* A caller's own question starts with this. */
typedef struct Question Question;
struct Question {
    /* Looks at a bounded enclosure, working at `precision`, and stores its answer. */
    Answer (*ask)(Question *question, const Ball *ball, mpfr_prec_t precision);

    /* After ANSWER_BOUNDARY, that point. False if it is too long to write down. NULL means zero. */
    bool (*boundary)(const Question *question, mpq_t point);

    /* Optional: stores the answer for a value just below (-1) or above (1) that point. */
    void (*lean)(Question *question, int side);

    Effort effort;
    mpfr_prec_t start;
    Magnitude radius; /* in the question's own scale, if `ask` sets it, and else the enclosure's */
};

/*
 * Raises precision until the question is answered. A value that is proved to be on a boundary
 * becomes that rational. ANSWER_BOUNDARY means that a full search could not tell it from one.
 * ANSWER_OPEN means that no precision within reach will do, and like ANSWER_FAILED it leaves a
 * message.
 */
Answer real_settle(Context *cx, Real *x, Question *question);

/* Settles, and says whether the answer may be used. A boundary is a warning, or under --strict an
 * error. */
bool real_decide(Context *cx, Real *x, Question *question);

#endif
