#include "builtin/desk.h"
#include "builtin/items.h"
#include "builtin/sort.h"
#include "eval/sequence.h"
#include "value/dict.h"
#include "value/list.h"
#include "value/range.h"
#include "value/string.h"

static Flow count_item(UNUSED Machine *m, Value item, void *count)
{
    value_release(item);
    ++*(size_t *)count;
    return FLOW_NEXT;
}

Value builtin_len(const Call *call)
{
    const Value *sequence = object_unwrap(call->args);
    size_t count = 0;
    if (sequence->kind == VALUE_RANGE)
        return number_copy(&range_of(sequence)->count);
    if (sequence->kind == VALUE_LIST)
        count = list_of(sequence)->count;
    else if (sequence->kind == VALUE_DICT)
        count = dict_count(dict_of(sequence));
    else if (sequence->kind == VALUE_STRING)
        count = string_of(sequence)->characters;
    else if (sequence_each(call->m, sequence, count_item, &count) == FLOW_FAILED)
        return value_failure();
    return number_small((int64_t)count);
}

static Value list(const Call *call)
{
    return sequence_to_list(call->m, call->args);
}

static Value sort(const Call *call)
{
    Value items = list(call);
    return value_failed(&items) || sort_list(call->m, &items)
               ? items
               : value_replace(items, value_failure());
}

static Value reverse(const Call *call)
{
    return sequence_reversed(call->m, call->args);
}

static Flow stop_at_truth(Machine *m, Value item, void *wanted)
{
    bool truth = false;
    const bool decided = m->rules.test(m, &item, &truth);
    value_release(item);
    return !decided ? FLOW_FAILED : truth == *(const bool *)wanted ? FLOW_BREAK : FLOW_NEXT;
}

static Value search_truth(const Call *call, bool wanted)
{
    const Flow flow = sequence_each(call->m, call->args, stop_at_truth, &wanted);
    return flow == FLOW_FAILED ? value_failure() : value_bool((flow == FLOW_BREAK) == wanted);
}

static Value any(const Call *call)
{
    return search_truth(call, true);
}

static Value all(const Call *call)
{
    return search_truth(call, false);
}

#define OF_SEQUENCE(name, f, ...)                                                                  \
    BUILTIN(name, "(sequence)", 1, 1, BUILTIN_ITERATES, f, __VA_ARGS__)

const Builtin builtin_sequences[] = {
    OF_SEQUENCE("len", builtin_len, "Counts the items, characters or keys.",
                "len(\"hello\"); len(1..10 by 3)", "5\n4"),
    OF_SEQUENCE("list", list, "Gives the items, characters or keys as a list.", "list(1..4)",
                "[1, 2, 3, 4]"),
    OF_SEQUENCE("sort", sort,
                "Gives a list of the items in rising order. They may be numbers, strings, "
                "durations or dates.",
                "sort([3, 1, 2])", "[1, 2, 3]"),
    OF_SEQUENCE("reverse", reverse,
                "Gives the items as a list from last to first. A string stays a string.",
                "reverse(1..3); reverse(\"abc\")", "[3, 2, 1]\ncba"),
    OF_SEQUENCE("any", any, "Tells whether some item is true, and stops at the first that is.",
                "any(k^2 == 49 for k in 1..10)", "true"),
    OF_SEQUENCE("all", all, "Tells whether every item is true, and stops at the first that is not.",
                "all(k < 5 for k in 1..10)", "false"),
    {0},
};
