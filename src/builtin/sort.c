#include "builtin/sort.h"

#include "base/memory.h"
#include "value/list.h"

/* After a failure the items are in some order, and all still there. */
static bool merge_sort(Machine *m, Value *items, Value *spare, size_t count)
{
    const size_t half = count / 2;
    if (count < 2)
        return true;
    if (!context_poll(m->cx) || !merge_sort(m, items, spare, half) ||
        !merge_sort(m, items + half, spare, count - half))
        return false;
    memcpy(spare, items, half * sizeof *items);
    size_t left = 0, right = half, out = 0;
    bool ordered = true;
    while (left < half && right < count && ordered) {
        int order = 0;
        ordered = operator_order(m, &spare[left], &items[right], &order);
        items[out++] = order <= 0 ? spare[left++] : items[right++];
    }
    memcpy(items + out, spare + left, (half - left) * sizeof *items);
    return ordered;
}

bool sort_list(Machine *m, Value *list)
{
    const List *own = list_for_writing(list);
    Value *spare = memory_allocate((own->count / 2 + 1) * sizeof *spare);
    const bool sorted = merge_sort(m, own->items, spare, own->count);
    free(spare);
    return sorted;
}
