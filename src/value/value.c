#include "value/value.h"

#include <stdlib.h>

#include "base/limits.h"
#include "number/arithmetic.h"
#include "value/dict.h"
#include "value/list.h"
#include "value/object.h"
#include "value/range.h"
#include "value/string.h"
#include "value/time.h"

void value_destroy(Value value)
{
    switch (value.kind) {
    case VALUE_STRING:
        free(value.object);
        break;
    case VALUE_LIST:
        list_destroy(value.object);
        break;
    case VALUE_DICT:
        value_release(dict_dismantle(value.object));
        break;
    case VALUE_RANGE:
        range_destroy(value.object);
        break;
    case VALUE_OBJECT:
        object_destroy(value.object);
        break;
    case VALUE_DURATION:
        duration_destroy(value.object);
        break;
    case VALUE_SCALED_BIG:
        number_destroy((Number){.kind = NUMBER_BIG, .big = value.big});
        break;
    default:
        number_destroy(value);
    }
}

unsigned value_depth(const Value *value)
{
    if (value->kind == VALUE_DICT)
        value = &dict_of(value)->values;
    return value->kind == VALUE_LIST ? list_of(value)->depth : 0;
}

bool value_may_nest(Context *cx, const Value *item, size_t levels)
{
    return value_depth(item) + levels <= LIMIT_NESTING ||
           context_fail(cx, "data is nested deeper than the limit of %d", LIMIT_NESTING);
}

/* Shared parts can make small data stand for a vast tree, so a comparison counts its steps. */
typedef struct {
    Context *cx;
    long steps_left;
    bool equal;
} Comparison;

static bool compare(Comparison *comparison, const Value *a, const Value *b);

static bool compare_lists(Comparison *comparison, const List *a, const List *b)
{
    comparison->equal = a->count == b->count;
    for (size_t i = 0; comparison->equal && i < a->count; i++)
        if (!compare(comparison, &a->items[i], &b->items[i]))
            return false;
    return true;
}

static bool compare_dicts(Comparison *comparison, const Dict *a, const Dict *b)
{
    comparison->equal = dict_count(a) == dict_count(b);
    for (size_t i = 0; comparison->equal && i < dict_count(a); i++) {
        const Value *other = dict_find(b, dict_key(a, i));
        comparison->equal = other != NULL;
        if (other && !compare(comparison, dict_value(a, i), other))
            return false;
    }
    return true;
}

static bool compare(Comparison *comparison, const Value *a, const Value *b)
{
    if (comparison->steps_left-- < 0)
        return context_fail(comparison->cx, "more items to compare than the limit of %d",
                            LIMIT_ITEMS);
    if (number_is_operand(a) && number_is_operand(b))
        return number_equal(comparison->cx, a, b, &comparison->equal);
    if (!context_has_stack(comparison->cx))
        return false;
    comparison->equal = a->kind == b->kind;
    if (!comparison->equal || a->pointer == b->pointer)
        return true;
    if (a->kind == VALUE_LIST)
        return compare_lists(comparison, list_of(a), list_of(b));
    if (a->kind == VALUE_DICT)
        return compare_dicts(comparison, dict_of(a), dict_of(b));
    if (a->kind == VALUE_DURATION)
        return compare(comparison, duration_seconds(a), duration_seconds(b));
    if (a->kind == VALUE_RANGE)
        comparison->equal = range_equal(range_of(a), range_of(b));
    else
        comparison->equal =
            a->kind == VALUE_STRING && string_compare(string_of(a), string_of(b)) == 0;
    return true;
}

bool value_equal(Context *cx, const Value *a, const Value *b, bool *equal)
{
    Comparison comparison = {cx, LIMIT_ITEMS, false};
    const bool decided = compare(&comparison, a, b);
    *equal = comparison.equal;
    return decided;
}
