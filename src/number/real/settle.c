#include "number/real/settle.h"

#include "number/real/flatten.h"
#include "number/real/freeze.h"
#include "number/real/survey.h"

enum {
    EQUALITY_BITS =
        10000, /* a search goes at least this far, unless it is cheap or of an integral */
    SHORT_SEARCH_BITS = 192,
    SIZE_MULTIPLE = 4, /* a difference can be the fourth power of the smallest number in sight */
    PROVED_NODES = 5000,
    HOPELESS_BITS = 1 << 17, /* Arb that bounds nothing here never will */
};

/* What one replay may take: in a search, in a cheap one, and before a proof is worth trying first.
 */
static const double search_microseconds = 5e5, cheap_microseconds = 1e5, proof_microseconds = 3e3;

typedef struct {
    Context *cx;
    Real *x;
    Question *question;
    mpfr_prec_t base, precision;
    Survey survey;
    mpfr_prec_t enough; /* where the search ends */
    bool thorough;      /* that is as far as the digits and the sizes call for */
    bool worthwhile;    /* or at least far enough to go by */
    bool proof_tried;
    bool apart; /* the value is proved to be off the boundary */
} Search;

static void plan(Search *search)
{
    const Survey *survey = &search->survey;
    const bool cheap = search->question->effort == EFFORT_CHEAP;
    const long usual = EQUALITY_BITS + (cheap ? 0 : search->cx->wanted_bits);
    const long wanted = usual + SIZE_MULTIPLE * MAX_OF(survey->sizes, cheap ? 0 : survey->reach);
    const long least = cheap || survey->has_integral ? SHORT_SEARCH_BITS + search->base / 8 : usual;
    const long affordable =
        survey_affordable(survey, cheap ? cheap_microseconds : search_microseconds) - search->base;

    const long extra = MAX_OF(least, MIN_OF(wanted, affordable));
    search->enough = search->base + extra;
    search->thorough = extra >= wanted;
    search->worthwhile = !cheap || extra >= 2 * survey->sizes;
}

static Proved compare_with(Context *cx, Real *x, const Number *point)
{
    Flat flat;
    flatten(&flat, (const Number[]){real_number(x), *point}, 2);
    const Formula *formula = &flat.formula;
    const Term *last = &formula->terms[formula->outputs[0]];
    Proved proved = PROVED_NOTHING;
    if (last->action.step == STEP_SUBTRACT && last->operands[0] == last->operands[1])
        proved = (Proved)-number_exact_sign(point);
    else if (formula->count <= PROVED_NODES && context_flint(cx))
        proved = cx->flint->prove(formula);
    flat_free(&flat);
    return proved;
}

/* Whether a proof has answered the question. */
static bool try_proof(Search *search)
{
    Question *question = search->question;
    if (search->proof_tried)
        return false;
    search->proof_tried = true;

    mpq_t q;
    mpq_init(q);
    const bool written = !question->boundary || question->boundary(question, q);
    const Number point = number_wrap_mpq(q);
    const Proved proved = written ? compare_with(search->cx, search->x, &point) : PROVED_NOTHING;
    if (proved == PROVED_EQUAL) {
        real_become(search->cx, search->x, point);
        return true;
    }
    number_release(point);
    search->apart = proved != PROVED_NOTHING;
    if (search->apart && question->lean)
        question->lean(question, proved);
    return search->apart && question->lean;
}

/* Once part of the recipe is gone, that part's radius is a floor that precision cannot lower. */
static bool has_stalled(const Search *search, Magnitude before)
{
    const Real *x = search->x;
    if (!x->limited)
        return false;
    if (!ball_is_bounded(&x->ball))
        return search->precision >= search->enough;
    return x->ball.radius.exponent >= before.exponent - 1 &&
           search->precision >= MIN_OF(search->enough, search->base + 2 * search->survey.sizes);
}

/* Whether the search at a boundary is over. */
static bool is_spent(const Search *search, bool stalled)
{
    const long narrow =
        stalled ? EQUALITY_BITS : MIN_OF(search->enough - search->base, EQUALITY_BITS);
    const bool irrational = search->x->form == FORM_PI || search->x->form == FORM_ROOT;
    return (stalled || search->precision >= search->enough) &&
           search->question->radius.exponent < -narrow && !irrational && !search->apart;
}

/* Fails if a higher precision is out of the question. */
static bool may_go_on(const Search *search)
{
    Context *cx = search->cx;
    const Survey *survey = &search->survey;
    if (search->precision < search->enough)
        return true;
    const long most = (long)((double)cx->max_digits * BITS_PER_DIGIT) + 4L * EQUALITY_BITS;
    if (MAX_OF(search->precision, survey->reach) > most)
        return context_fail(cx,
                            "settling this value would take more than %ld digits (--max-digits)",
                            cx->max_digits);
    if (survey->has_integral && search->precision > 4 * search->enough)
        return context_fail(
            cx, "this integral cannot be computed closely enough within the limit on its work");
    if (survey->needs_flint && search->precision > 4 * search->base + HOPELESS_BITS &&
        !ball_is_accurate(&search->x->ball, 1))
        return context_fail(cx,
                            "no digit of this value could be found within the limit on its work");
    return true;
}

/* Returns ANSWER_OPEN, and sets `goes_on`, to ask for more precision. */
static Answer weigh(Search *search, Answer answer, Magnitude before, bool *goes_on)
{
    const bool cheap = search->question->effort == EFFORT_CHEAP;
    search->survey = survey_recipe(search->x);
    plan(search);
    const bool stalled = has_stalled(search, before);

    if (answer == ANSWER_BOUNDARY && search->x->form == FORM_NONE) {
        const bool spent = is_spent(search, stalled);
        const bool costly =
            search->precision >= survey_affordable(&search->survey, proof_microseconds) &&
            !(cheap && search->thorough);
        if ((costly || stalled || (spent && !cheap) || !search->worthwhile) && try_proof(search))
            return ANSWER_CERTAIN;
        if (is_spent(search, stalled) && search->worthwhile)
            return ANSWER_BOUNDARY;
    }
    if (stalled)
        freeze_fail(search->cx, search->x, answer == ANSWER_BOUNDARY);
    else
        *goes_on = search->worthwhile && may_go_on(search);
    return ANSWER_OPEN;
}

static mpfr_prec_t raised(const Search *search)
{
    const mpfr_prec_t reached = search->x->precision == PRECISION_FINAL ? 0 : search->x->precision;
    const mpfr_prec_t precision = MAX_OF(search->precision, reached);
    return precision < search->enough ? MIN_OF(2 * precision + 1, search->enough) : 2 * precision;
}

Answer real_settle(Context *cx, Real *x, Question *question)
{
    const mpfr_prec_t base = MAX_OF(question->start, real_starting_precision(cx));
    Search search = {.cx = cx, .x = x, .question = question, .base = base, .precision = base};
    for (Magnitude before = MAGNITUDE_INFINITE;; search.precision = raised(&search)) {
        if (!context_poll(cx) || !real_refine(cx, x, search.precision))
            return ANSWER_FAILED;
        question->radius = x->ball.radius;
        Answer answer = ball_is_bounded(&x->ball)
                            ? question->ask(question, &x->ball, search.precision)
                            : ANSWER_OPEN;
        if (LIKELY(answer == ANSWER_CERTAIN || answer == ANSWER_FAILED))
            return answer;

        bool goes_on = false;
        answer = weigh(&search, answer, before, &goes_on);
        if (!goes_on)
            return answer;
        before = x->ball.radius;
    }
}

bool real_decide(Context *cx, Real *x, Question *question)
{
    const Answer verdict = real_settle(cx, x, question);
    if (verdict != ANSWER_BOUNDARY)
        return verdict == ANSWER_CERTAIN;
    return context_doubt(cx,
                         "two reals agree to within 2^%ld and were taken as equal, without proof",
                         question->radius.exponent);
}
