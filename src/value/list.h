/* Lists. A function that changes one takes its Value's address, and on failure leaves it as it was.
 */
#ifndef VALUE_LIST_H
#define VALUE_LIST_H

#include "value/value.h"

typedef struct List {
    union {
        size_t references;
        struct List *next_dead; /* once there are none */
    };
    size_t count, capacity;
    unsigned depth;
    Value *items;
} List;

static inline const List *list_of(const Value *value)
{
    return value->pointer;
}

Value list_new(size_t capacity);
Value list_repeating(Context *cx, const Value *item, size_t count);
void list_destroy(List *list);
bool list_may_hold(Context *cx, size_t count);

/* The list, copied first if it is shared. */
List *list_for_writing(Value *list);

bool list_append(Context *cx, Value *list, Value item);
bool list_extend(Context *cx, Value *list, const List *more);
void list_remove(Value *list, size_t index);
void list_reverse(Value *list);

/* Keeps the depth true after the item at `index`, which was `old_depth` deep, has changed. */
void list_note_change(List *list, size_t index, unsigned old_depth);

#endif
