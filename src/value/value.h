/*
 * A value is a Number with more kinds, so numbers pass between the two with no conversion.
 *
 * Ownership: passing a Value by value hands it over, passing a const pointer lends it, and whatever
 * a function returns belongs to the caller. Strings, lists and dictionaries are shared until
 * written, so assignment behaves as a copy. Only an Object has an identity.
 */
#ifndef VALUE_VALUE_H
#define VALUE_VALUE_H

#include "number/number.h"

typedef Number Value;

typedef enum {
    VALUE_FAILED = NUMBER_FAILED,
    VALUE_NONE, /* what an unset variable holds, and what `print` gives */
    VALUE_NIL,
    VALUE_BOOL,
    VALUE_TYPE,
    VALUE_GENERATOR, /* lives only as the argument of a built-in */
    VALUE_DATE,
    VALUE_SCALED, /* `small` / 10^`type`: a decimal that keeps its trailing zeros */
    VALUE_STRING = KIND_HEAP | KIND_NOT_NUMBER,
    VALUE_LIST,
    VALUE_DICT,
    VALUE_RANGE,
    VALUE_OBJECT,
    VALUE_DURATION,
    VALUE_SCALED_BIG, /* as VALUE_SCALED, with its digits in `big` */
} ValueKind;

static inline Value value_none(void)
{
    return (Value){.kind = VALUE_NONE};
}

static inline Value value_nil(void)
{
    return (Value){.kind = VALUE_NIL};
}

static inline Value value_bool(bool truth)
{
    return (Value){.kind = VALUE_BOOL, .small = truth};
}

static inline Value value_failure(void)
{
    return number_failure();
}

static inline bool value_failed(const Value *value)
{
    return number_failed(value);
}

static inline bool value_is_number(const Value *value)
{
    return !(value->kind & KIND_NOT_NUMBER);
}

static inline Value value_copy(const Value *value)
{
    return number_copy(value);
}

void value_destroy(Value value);

static inline void value_release(Value value)
{
    if ((value.kind & KIND_HEAP) && --*value.references == 0)
        value_destroy(value);
}

/* These release the operands and return `result`. */
static inline Value value_replace(Value old, Value result)
{
    value_release(old);
    return result;
}

static inline Value value_replace_both(Value a, Value b, Value result)
{
    value_release(a);
    return value_replace(b, result);
}

/* How many lists and dictionaries deep it goes. The limit on this keeps recursion over data safe.
 */
unsigned value_depth(const Value *value);
bool value_may_nest(Context *cx, const Value *item, size_t levels);

/* Values of unlike kinds are unequal. */
bool value_equal(Context *cx, const Value *a, const Value *b, bool *equal);

#endif
