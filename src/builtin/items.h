/* The items that a statistic is taken of: those of one sequence, or else the arguments. */
#ifndef BUILTIN_ITEMS_H
#define BUILTIN_ITEMS_H

#include "builtin/builtin.h"
#include "eval/sequence.h"
#include "value/time.h"

bool items_visit(const Call *call, Visitor *visit, void *state);

/* The range, if that is the only argument and has items. Such a range is never walked. */
const Range *items_range(const Call *call);

/* What a statistic has been given so far. Durations count by their seconds. */
typedef enum { ITEMS_NONE, ITEMS_NUMBERS, ITEMS_DURATIONS } ItemKind;

bool items_take_other(Machine *m, ItemKind *kind, Value *item);

/* Makes the item a number. If it is not of the kind before it, releases it and fails. */
static inline bool items_take(Machine *m, ItemKind *kind, Value *item)
{
    return LIKELY(*kind == ITEMS_NUMBERS && value_is_number(item)) ||
           items_take_other(m, kind, item);
}

static inline Value items_result(ItemKind kind, Number x)
{
    return kind == ITEMS_DURATIONS ? duration_new(x) : x;
}

Value items_fail_empty(const Call *call);
Number items_middle_of_range(Context *cx, const Range *range);

/* totals.c */
BuiltinFunction builtin_sum, builtin_prod, builtin_min, builtin_max;

#endif
