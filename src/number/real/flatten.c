#include "number/real/flatten.h"

#include <string.h>

#include "base/memory.h"
#include "number/real/walk.h"

static bool has_exact(const Term *term)
{
    return term->action.step == STEP_RATIONAL || term->action.step == STEP_SIGNED_ROOT;
}

/* A leaf with no recipe and no exact value equals only itself. */
static const void *identity(const Term *term)
{
    if (term->action.step == STEP_DEFINED)
        return term->defined;
    return term->action.step == STEP_FROZEN || term->action.step == STEP_UNKNOWN ? term->ball
                                                                                 : NULL;
}

static uint64_t hash(const Term *term)
{
    uint64_t mixed =
        term->action.step + (uintptr_t)identity(term) + ((uint64_t)term->action.index << 8);
    if (has_exact(term))
        mixed += mpz_get_ui(mpq_numref(term->exact)) * 1021 +
                 mpz_get_ui(mpq_denref(term->exact)) * 65599;
    for (size_t i = 0; i < term->count; i++)
        mixed = mixed * 1000003 + term->operands[i];
    return (mixed * UINT64_C(0x9E3779B97F4A7C15)) >> 32;
}

static bool are_alike(const Term *a, const Term *b)
{
    return a->action.step == b->action.step && a->action.part == b->action.part &&
           a->action.index == b->action.index && a->count == b->count &&
           memcmp(a->operands, b->operands, sizeof a->operands) == 0 &&
           identity(a) == identity(b) && (!has_exact(a) || mpq_equal(a->exact, b->exact));
}

static uint32_t intern(Flat *flat, Term term, Number origin)
{
    const Step step = term.action.step;
    if ((step == STEP_ADD || step == STEP_MULTIPLY) && term.operands[0] > term.operands[1]) {
        const uint32_t first = term.operands[0];
        term.operands[0] = term.operands[1];
        term.operands[1] = first;
    }
    Formula *formula = &flat->formula;
    for (size_t at = hash(&term);; at++) {
        uint32_t *slot = &flat->slots[at % flat->slot_count];
        if (*slot == 0) {
            flat->origins[formula->count] = origin;
            formula->terms[formula->count++] = term;
            *slot = (uint32_t)formula->count;
        }
        if (are_alike(&formula->terms[*slot - 1], &term))
            return *slot - 1;
    }
}

static uint32_t add_exact(Flat *flat, Step step, const Number *exact, Real *real)
{
    View *view = arena_allocate(&flat->arena, sizeof *view);
    return intern(flat,
                  (Term){.action.step = step,
                         .ball = real ? &real->ball : NULL,
                         .exact = number_mpq(exact, view)},
                  real ? real_number(real) : *exact);
}

static uint32_t add_node(Flat *flat, const Listed *item, const uint32_t *terms)
{
    Real *real = item->node;
    if (real->step == STEP_RATIONAL || real->step == STEP_SIGNED_ROOT)
        return add_exact(flat, real->step, &real->exact, real);

    Term term = {.action = real_action(real),
                 .count = real->count,
                 .varies = real->varies,
                 .ball = &real->ball};
    if (real->step == STEP_DEFINED)
        term.defined = real->defined;
    for (size_t i = 0; i < real->count; i++)
        term.operands[i + (real->embedding == EMBEDS_FIRST)] = terms[item->operands[i]];
    if (real->embedding != EMBEDS_NONE) {
        term.operands[real->embedding == EMBEDS_SECOND] =
            add_exact(flat, STEP_RATIONAL, &real->exact, NULL);
        term.count++;
    }
    return intern(flat, term, real_number(real));
}

void flatten(Flat *flat, const Number *outputs, size_t count)
{
    Real **roots = memory_zeroed(count, sizeof(Real *));
    size_t root_count = 0;
    for (size_t i = 0; i < count; i++)
        if (real_has_recipe(&outputs[i]))
            roots[root_count++] = outputs[i].real;
    uint32_t *positions = memory_zeroed(count, sizeof *positions);
    const Listing listing = walk_listing(roots, positions, root_count, NULL, 0);

    const size_t most = 2 * listing.count + count;
    *flat = (Flat){
        .formula = {.terms = memory_zeroed(most, sizeof(Term)),
                    .outputs = memory_zeroed(count, sizeof(uint32_t)),
                    .output_count = count},
        .origins = memory_zeroed(most, sizeof(Number)),
        .slots = memory_zeroed(2 * most, sizeof(uint32_t)),
        .slot_count = 2 * most,
    };
    uint32_t *terms = memory_zeroed(listing.count, sizeof *terms);
    for (size_t i = 0; i < listing.count; i++)
        terms[i] = add_node(flat, &listing.items[i], terms);
    for (size_t i = 0, root = 0; i < count; i++)
        flat->formula.outputs[i] = real_has_recipe(&outputs[i])
                                       ? terms[positions[root++]]
                                       : add_exact(flat, STEP_RATIONAL, &outputs[i], NULL);

    free(terms);
    free(listing.items);
    free(positions);
    free(roots);
}

void flat_free(Flat *flat)
{
    free(flat->formula.terms);
    free(flat->formula.outputs);
    free(flat->origins);
    free(flat->slots);
    arena_free(&flat->arena);
}
