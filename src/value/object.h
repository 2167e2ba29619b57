/*
 * Things held by reference: a record, whose contents are a dictionary, or a list with an identity.
 *
 * Objects can form long chains and cycles. Each belongs to a Heap, which frees chains without
 * recursion and, at its own end, the cycles.
 */
#ifndef VALUE_OBJECT_H
#define VALUE_OBJECT_H

#include "value/type.h"

typedef struct Object Object;

typedef struct {
    Object *living;
    Object *doomed;
    bool sweeping;
} Heap;

struct Object {
    size_t references;
    const Type *class; /* NULL for a list */
    Value contents;
    Heap *heap;
    Object *next, **link; /* `link` is what points here */
};

static inline Object *object_of(const Value *value)
{
    return value->object;
}

static inline bool object_is_list(const Value *value)
{
    return value->kind == VALUE_OBJECT && !object_of(value)->class;
}

static inline bool object_is_record(const Value *value)
{
    return value->kind == VALUE_OBJECT && object_of(value)->class;
}

/* The list inside a list held by reference. Any other value is itself. */
static inline const Value *object_unwrap(const Value *value)
{
    return object_is_list(value) ? &object_of(value)->contents : value;
}

Value object_new(Heap *heap, const Type *class, Value contents);
void object_destroy(Object *object);

/* Call once nothing outside the heap refers to its objects. */
void heap_free(Heap *heap);

#endif
