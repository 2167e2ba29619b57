/* Dictionaries: two lists in the order of insertion, and a hash index into them. */
#ifndef VALUE_DICT_H
#define VALUE_DICT_H

#include "value/list.h"

typedef struct {
    size_t references;
    Value keys, values;
    uint32_t *slots; /* a position plus one, or zero */
    size_t slot_count;
} Dict;

static inline const Dict *dict_of(const Value *value)
{
    return value->pointer;
}

static inline size_t dict_count(const Dict *dict)
{
    return list_of(&dict->keys)->count;
}

static inline const Value *dict_key(const Dict *dict, size_t position)
{
    return &list_of(&dict->keys)->items[position];
}

static inline const Value *dict_value(const Dict *dict, size_t position)
{
    return &list_of(&dict->values)->items[position];
}

Value dict_new(void);

/* Frees all but the list of values, which it hands over. */
Value dict_dismantle(Dict *dict);

/* The functions below need a key that this accepts. Numbers are keys by value. */
bool dict_accepts_key(Context *cx, const Value *key);

bool dict_same_key(const Value *a, const Value *b);
bool dict_position(const Dict *dict, const Value *key, size_t *position);
const Value *dict_find(const Dict *dict, const Value *key); /* NULL if absent */

/* The dictionary, copied first if it is shared. */
Dict *dict_for_writing(Value *dict);
bool dict_set(Context *cx, Value *dict, const Value *key, Value item);
void dict_remove(Value *dict, const Value *key);

#endif
