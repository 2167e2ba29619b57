#include "value/dict.h"

#include "base/memory.h"
#include "base/text.h"
#include "number/arithmetic.h"
#include "value/string.h"

enum { FIRST_SLOT_COUNT = 8 };

static Value make(Value keys, Value values, size_t slot_count)
{
    Dict *dict = memory_allocate(sizeof *dict);
    *dict = (Dict){1, keys, values, memory_zeroed(slot_count, sizeof(uint32_t)), slot_count};
    return (Value){.kind = VALUE_DICT, .object = dict};
}

Value dict_new(void)
{
    return make(list_new(0), list_new(0), FIRST_SLOT_COUNT);
}

Value dict_dismantle(Dict *dict)
{
    const Value values = dict->values;
    value_release(dict->keys);
    free(dict->slots);
    free(dict);
    return values;
}

bool dict_accepts_key(Context *cx, const Value *key)
{
    return key->kind == VALUE_STRING || key->kind == VALUE_BOOL ||
           (value_is_number(key) && !number_is_real(key)) ||
           context_fail(cx, "a key must be a String, a Bool or an exact number");
}

/* Equal numbers have the same, whatever their kinds. */
static uint64_t residues_of(const Value *number)
{
    const unsigned long prime = (UINT64_C(1) << 61) - 2373;
    if (number->kind == NUMBER_SMALL && number->word < prime)
        return number->word + 31;
    View view;
    const mpq_srcptr q = number_mpq(number, &view);
    return mpz_fdiv_ui(mpq_numref(q), prime) + 31 * mpz_fdiv_ui(mpq_denref(q), prime);
}

static uint64_t hash(const Value *key)
{
    if (key->kind == VALUE_STRING)
        return text_hash(string_of(key)->bytes, string_of(key)->length);
    if (key->kind == VALUE_BOOL)
        return key->word;
    const uint128 mixed = (uint128)residues_of(key) * UINT64_C(0x9E3779B97F4A7C15);
    return (uint64_t)(mixed >> 64) ^ (uint64_t)mixed;
}

bool dict_same_key(const Value *a, const Value *b)
{
    if (a->kind == NUMBER_SMALL && b->kind == NUMBER_SMALL)
        return a->small == b->small;
    if (value_is_number(a) && value_is_number(b))
        return number_exact_compare(a, b) == 0;
    if (a->kind != b->kind)
        return false;
    return a->kind == VALUE_BOOL ? a->word == b->word
                                 : string_compare(string_of(a), string_of(b)) == 0;
}

/* The key's slot, or the empty one where it would go. */
static uint32_t *slot_for(const Dict *dict, const Value *key)
{
    for (size_t at = hash(key);; at++) {
        uint32_t *slot = &dict->slots[at & (dict->slot_count - 1)];
        if (*slot == 0 || dict_same_key(dict_key(dict, *slot - 1), key))
            return slot;
    }
}

static void rebuild_index(Dict *dict, size_t slot_count)
{
    free(dict->slots);
    dict->slots = memory_zeroed(slot_count, sizeof(uint32_t));
    dict->slot_count = slot_count;
    for (size_t i = 0; i < dict_count(dict); i++)
        *slot_for(dict, dict_key(dict, i)) = (uint32_t)i + 1;
}

bool dict_position(const Dict *dict, const Value *key, size_t *position)
{
    const uint32_t slot = *slot_for(dict, key);
    *position = (size_t)slot - 1;
    return slot != 0;
}

const Value *dict_find(const Dict *dict, const Value *key)
{
    size_t position = 0;
    return dict_position(dict, key, &position) ? dict_value(dict, position) : NULL;
}

Dict *dict_for_writing(Value *dict)
{
    Dict *shared = dict->object;
    if (shared->references > 1) {
        *dict = make(value_copy(&shared->keys), value_copy(&shared->values), shared->slot_count);
        memcpy(dict_of(dict)->slots, shared->slots, shared->slot_count * sizeof(uint32_t));
        shared->references--;
    }
    return dict->object;
}

bool dict_set(Context *cx, Value *dict, const Value *key, Value item)
{
    if (value_failed(&item) || !value_may_nest(cx, &item, 1)) {
        value_release(item);
        return false;
    }
    Dict *own = dict_for_writing(dict);
    uint32_t *slot = slot_for(own, key);
    if (*slot != 0) {
        List *values = list_for_writing(&own->values);
        const Value old = values->items[*slot - 1];
        values->items[*slot - 1] = item;
        list_note_change(values, *slot - 1, value_depth(&old));
        value_release(old);
        return true;
    }
    if (!list_append(cx, &own->values, item) || !list_append(cx, &own->keys, value_copy(key)))
        return false;
    *slot = (uint32_t)dict_count(own);
    if (2 * dict_count(own) > own->slot_count)
        rebuild_index(own, 2 * own->slot_count);
    return true;
}

void dict_remove(Value *dict, const Value *key)
{
    size_t position = 0;
    if (!dict_position(dict_of(dict), key, &position))
        return;
    Dict *own = dict_for_writing(dict);
    list_remove(&own->keys, position);
    list_remove(&own->values, position);
    rebuild_index(own, own->slot_count);
}
