/* The keys of groups, numbered in the order in which they are first seen. A zeroed Keys is empty.
 */
#ifndef TABLE_KEYS_H
#define TABLE_KEYS_H

#include "table/field.h"

enum { LIMIT_GROUPS = 10000000 };

typedef struct {
    uint32_t hash;
    uint32_t number; /* plus one, or zero */
} KeySlot;

typedef struct {
    Buffer text;    /* all the keys, one after another */
    size_t *starts; /* one more than there are keys */
    size_t count, capacity;
    KeySlot *slots;
    size_t slot_count;
} Keys;

/* Adds the key if it is new. False if that would pass the limit. */
bool keys_find(Keys *keys, Field key, size_t *number);

static inline Field keys_at(const Keys *keys, size_t number)
{
    const size_t start = keys->starts[number];
    return (Field){keys->text.bytes + start, keys->starts[number + 1] - start};
}

void keys_free(Keys *keys);

#endif
