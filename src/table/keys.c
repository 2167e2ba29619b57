#include "table/keys.h"

#include "base/memory.h"

enum { FIRST_SLOTS = 256 };

static inline uint64_t mix(uint64_t hash, uint64_t word)
{
    const uint128 product = (uint128)(hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return (uint64_t)product ^ (uint64_t)(product >> 64);
}

static inline uint64_t load(const char *at, size_t size)
{
    uint64_t word = 0;
    memcpy(&word, at, size);
    return word;
}

/* By whole words, of which the last two may overlap. */
static inline uint32_t hash_of(Field key)
{
    const char *at = key.text, *end = at + key.length;
    uint64_t hash = key.length * UINT64_C(0xD6E8FEB86659FD93), last = 0;
    for (; end - at > 8; at += 8)
        hash = mix(hash, load(at, 8));
    if (key.length >= 8)
        last = load(end - 8, 8);
    else if (key.length >= 4)
        last = load(at, 4) << 32 | load(end - 4, 4);
    else if (key.length > 0)
        last = load(at, 1) << 16 | load(at + key.length / 2, 1) << 8 | load(end - 1, 1);
    return (uint32_t)mix(hash, last);
}

static void place(Keys *keys, KeySlot slot)
{
    size_t at = slot.hash & (keys->slot_count - 1);
    while (keys->slots[at].number)
        at = (at + 1) & (keys->slot_count - 1);
    keys->slots[at] = slot;
}

static void grow_slots(Keys *keys)
{
    KeySlot *old = keys->slots;
    const size_t old_count = keys->slot_count;
    keys->slot_count = MAX_OF(2 * old_count, FIRST_SLOTS);
    keys->slots = memory_zeroed(keys->slot_count, sizeof *old);
    for (size_t i = 0; i < old_count; i++)
        if (old[i].number)
            place(keys, old[i]);
    free(old);
}

OUT_OF_LINE static bool add(Keys *keys, Field key, uint32_t hash, size_t *number)
{
    if (keys->count == LIMIT_GROUPS)
        return false;
    if (2 * keys->count >= keys->slot_count)
        grow_slots(keys);
    keys->starts = memory_grow(keys->starts, &keys->capacity, keys->count + 2, sizeof(size_t));
    *number = keys->count++;
    keys->starts[*number] = keys->text.length;
    buffer_append(&keys->text, key.text, key.length);
    keys->starts[keys->count] = keys->text.length;
    place(keys, (KeySlot){hash, (uint32_t)keys->count});
    return true;
}

/* Most keys are short, and a call of memcmp would cost more than all the rest. */
static inline bool is_same(Field a, Field b)
{
    if (a.length != b.length || a.length < 4 || a.length > 16)
        return field_equals(a, b);
    const size_t last = a.length - 4, step = a.length > 8 ? 4 : 0;
    return ((load(a.text, 4) ^ load(b.text, 4)) |
            (load(a.text + step, 4) ^ load(b.text + step, 4)) |
            (load(a.text + last - step, 4) ^ load(b.text + last - step, 4)) |
            (load(a.text + last, 4) ^ load(b.text + last, 4))) == 0;
}

bool keys_find(Keys *keys, Field key, size_t *number)
{
    const uint32_t hash = hash_of(key);
    const size_t mask = keys->slot_count - 1;
    for (size_t at = hash & mask; keys->count > 0 && keys->slots[at].number; at = (at + 1) & mask) {
        *number = keys->slots[at].number - 1;
        if (keys->slots[at].hash == hash && is_same(keys_at(keys, *number), key))
            return true;
    }
    return add(keys, key, hash, number);
}

void keys_free(Keys *keys)
{
    buffer_free(&keys->text);
    free(keys->starts);
    free(keys->slots);
}
