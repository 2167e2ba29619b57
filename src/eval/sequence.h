/* Going through a list, range, string, dictionary or generator, one item at a time. */
#ifndef EVAL_SEQUENCE_H
#define EVAL_SEQUENCE_H

#include "eval/machine.h"
#include "value/range.h"

/* Anything but FLOW_NEXT ends the walk, and is its result. */
typedef Flow Visitor(Machine *m, Value item, void *state);

/* A generator runs in the frame that it was written in, so it must not outlive the call. */
static inline Value sequence_generator(const Node *generator)
{
    return (Value){.kind = VALUE_GENERATOR, .pointer = generator};
}

Flow sequence_each(Machine *m, const Value *sequence, Visitor *visit, void *state);

static ALWAYS_INLINE Flow sequence_count_through(Machine *m, const Range *range, Visitor *visit,
                                                 void *state)
{
    Flow flow = FLOW_NEXT;
    /* Unsigned, because the step after the last item may wrap. */
    uint64_t item = range->first.word;
    for (int64_t left = range->count.small; flow == FLOW_NEXT && left > 0;
         left--, item += range->step.word)
        flow = context_poll(m->cx) ? visit(m, number_small((int64_t)item), state) : FLOW_FAILED;
    return flow;
}

/* Visits the items of an expression. It is inline so that a counting loop can hold its visitor. */
static ALWAYS_INLINE Flow sequence_walk(Machine *m, const Node *expression, Visitor *visit,
                                        void *state)
{
    const Value sequence = expression->kind == NODE_GENERATOR && machine_has_stack(m, expression)
                               ? sequence_generator(expression)
                               : evaluate(m, expression);
    Flow flow = FLOW_FAILED;
    if (sequence.kind == VALUE_RANGE && range_is_small(range_of(&sequence)))
        flow = sequence_count_through(m, range_of(&sequence), visit, state);
    else if (!value_failed(&sequence))
        flow = sequence_each(m, &sequence, visit, state);
    value_release(sequence);
    if (flow == FLOW_FAILED)
        machine_locate(m, expression->span);
    return flow;
}

Value sequence_to_list(Machine *m, const Value *sequence);
Value sequence_reversed(Machine *m, const Value *sequence);

#endif
