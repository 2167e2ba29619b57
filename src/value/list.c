#include "value/list.h"

#include <string.h>

#include "base/limits.h"
#include "base/memory.h"
#include "value/dict.h"

Value list_new(size_t capacity)
{
    List *list = memory_allocate(sizeof *list);
    *list = (List){.references = 1, .capacity = capacity, .depth = 1};
    list->items = capacity ? memory_allocate(capacity * sizeof(Value)) : NULL;
    return (Value){.kind = VALUE_LIST, .object = list};
}

Value list_repeating(Context *cx, const Value *item, size_t count)
{
    if (!list_may_hold(cx, count) || !value_may_nest(cx, item, 1))
        return value_failure();
    const Value made = list_new(count);
    List *list = made.object;
    for (size_t i = 0; i < count; i++)
        list->items[i] = value_copy(item);
    list->count = count;
    list->depth += count ? value_depth(item) : 0;
    return made;
}

/* Releases an item, but puts a list that dies with it on `dead`. */
static void release_item(Value item, List **dead)
{
    if (item.kind == VALUE_DICT && *item.references == 1)
        item = dict_dismantle(item.object);
    if (item.kind != VALUE_LIST || *item.references > 1) {
        value_release(item);
        return;
    }
    List *list = item.object;
    list->next_dead = *dead;
    *dead = list;
}

/* Freeing cannot fail, so it must not need a stack as deep as the data. */
void list_destroy(List *list)
{
    list->next_dead = NULL;
    for (List *dead = list; (list = dead);) {
        dead = list->next_dead;
        for (size_t i = 0; i < list->count; i++)
            if (list->items[i].kind & KIND_HEAP)
                release_item(list->items[i], &dead);
        free(list->items);
        free(list);
    }
}

bool list_may_hold(Context *cx, size_t count)
{
    return count <= LIMIT_ITEMS ||
           context_fail(cx, "the list would have more items than the limit of %d", LIMIT_ITEMS);
}

static void copy_items(List *to, const List *from)
{
    const size_t count = from->count;
    for (size_t i = 0; i < count; i++)
        to->items[to->count + i] = value_copy(&from->items[i]);
    to->count += count;
    to->depth = MAX_OF(to->depth, from->depth);
}

static List *make_room(Value *value, size_t extra)
{
    List *list = value->object;
    if (list->references > 1) {
        *value = list_new(list->count + extra);
        copy_items(value->object, list);
        list->references--;
        return value->object;
    }
    if (list->count + extra > list->capacity)
        list->items = memory_grow(list->items, &list->capacity, list->count + extra, sizeof(Value));
    return list;
}

List *list_for_writing(Value *list)
{
    return make_room(list, 0);
}

OUT_OF_LINE static bool append_any(Context *cx, Value *list, Value item)
{
    if (value_failed(&item) || !list_may_hold(cx, list_of(list)->count + 1) ||
        !value_may_nest(cx, &item, 1)) {
        value_release(item);
        return false;
    }
    List *roomy = make_room(list, 1);
    roomy->depth = MAX_OF(roomy->depth, value_depth(&item) + 1);
    roomy->items[roomy->count++] = item;
    return true;
}

bool list_append(Context *cx, Value *list, Value item)
{
    List *own = list->object;
    if ((item.kind & KIND_HEAP) || item.kind == VALUE_FAILED || own->references > 1 ||
        own->count >= MIN_OF(own->capacity, LIMIT_ITEMS))
        return append_any(cx, list, item);
    own->items[own->count++] = item;
    return true;
}

bool list_extend(Context *cx, Value *list, const List *more)
{
    if (!list_may_hold(cx, list_of(list)->count + more->count))
        return false;
    copy_items(make_room(list, more->count), more);
    return true;
}

void list_note_change(List *list, size_t index, unsigned old_depth)
{
    const unsigned before = list->depth;
    const unsigned depth = value_depth(&list->items[index]) + 1;
    if (depth >= before || old_depth + 1 < before) {
        list->depth = MAX_OF(before, depth);
        return;
    }
    /* Searching onward from the change finds an equally deep item at once in a loop over rows. */
    list->depth = depth;
    for (size_t i = 1; i < list->count && list->depth < before; i++)
        list->depth = MAX_OF(list->depth, value_depth(&list->items[(index + i) % list->count]) + 1);
}

void list_remove(Value *list, size_t index)
{
    List *own = list_for_writing(list);
    const Value removed = own->items[index];
    own->items[index] = value_nil();
    list_note_change(own, index, value_depth(&removed));
    memmove(own->items + index, own->items + index + 1, (--own->count - index) * sizeof(Value));
    value_release(removed);
}

void list_reverse(Value *list)
{
    const List *own = list_for_writing(list);
    for (size_t low = 0, high = own->count; low + 1 < high; low++, high--) {
        const Value item = own->items[low];
        own->items[low] = own->items[high - 1];
        own->items[high - 1] = item;
    }
}
