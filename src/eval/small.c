#include "eval/small.h"

#include "value/list.h"

enum { STRIDES_AHEAD = 8 };

static bool divide(Operation operation, int64_t a, int64_t b, int64_t *result)
{
    if (b <= 0)
        return false;
    const int64_t rest = a % b;
    *result = operation == OP_MODULO ? rest + (rest < 0 ? b : 0) : a / b - (rest < 0);
    return operation != OP_DIVIDE || rest == 0;
}

static bool multiply_out(int64_t base, int64_t exponent, int64_t *result)
{
    for (*result = 1; exponent > 0; exponent--)
        if (__builtin_mul_overflow(*result, base, result))
            return false;
    return true;
}

static bool apply_count(Operation operation, int64_t a, int64_t count, int64_t *result)
{
    if (count < 0 || count > 62)
        return false;
    if (operation == OP_POWER)
        return multiply_out(a, count, result);
    *result = a >> count;
    return operation == OP_SHIFT_RIGHT || !__builtin_mul_overflow(a, INT64_C(1) << count, result);
}

bool small_other(const Machine *m, Operation operation, int64_t a, int64_t b, int64_t *result)
{
    if (!machine_has_plain_integers(m))
        return false;
    if (operation_is_division(operation))
        return divide(operation, a, b, result);
    if (operation == OP_POWER || operation_is_shift(operation))
        return apply_count(operation, a, b, result);
    *result = operation == OP_BIT_AND ? a & b : operation == OP_BIT_OR ? a | b : a ^ b;
    return operation_is_bitwise(operation);
}

static Value *find_inner_item(Machine *m, const Node *access, bool to_write);

/* Writing needs every list on the way to have no other owner. */
static ALWAYS_INLINE Value *find_item(Machine *m, const Node *access, bool to_write)
{
    const Value *container = NULL;
    if (LIKELY(node_is_variable(access->child))) {
        const Variable *variable = machine_variable(m, access->child);
        container = to_write && variable->constant ? NULL : &variable->value;
    } else if (access->child->kind == NODE_INDEX) {
        container = find_inner_item(m, access->child, to_write);
    }
    int64_t index = 0;
    if (!container || container->kind != VALUE_LIST || m->rules.index ||
        !small_operand(m, access->last, &index))
        return NULL;
    const List *list = list_of(container);
    const size_t position = (size_t)index - (size_t)m->rules.first_index;
    return position < list->count && !(to_write && list->references > 1) ? &list->items[position]
                                                                         : NULL;
}

static Value *find_inner_item(Machine *m, const Node *access, bool to_write)
{
    return context_has_stack(m->cx) ? find_item(m, access, to_write) : NULL;
}

const Value *small_item(Machine *m, const Node *access)
{
    return find_item(m, access, false);
}

bool small_nested(Machine *m, const Node *node, int64_t *result)
{
    if (!context_has_stack(m->cx))
        return false;
    if (node->kind == NODE_CHAIN)
        return small_chain(m, node, NULL, result);
    const Value *item = small_item(m, node);
    if (!item || !value_is_plain_small(item))
        return false;
    *result = item->small;
    return true;
}

/* A loop that strides through a long list would otherwise wait for memory at each item. */
static inline void fetch_ahead(Machine *m, const Value *item)
{
    const uintptr_t address = (uintptr_t)item, stride = address - m->last_written;
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the guess may lie outside the list. */
    __builtin_prefetch((const void *)(address + STRIDES_AHEAD * stride));
    m->last_written = address;
}

Value *small_item_to_write(Machine *m, const Node *target)
{
    if (target->kind != NODE_INDEX || target->type || m->rules.own)
        return NULL;
    Value *item = find_item(m, target, true);
    fetch_ahead(m, item);
    return item;
}

bool small_item_assignment(Machine *m, const Node *statement)
{
    const Node *source = statement->last;
    Value *item = small_item_to_write(m, statement->child);
    if (!item || (item->kind & KIND_HEAP))
        return false;
    if (source->kind == NODE_LITERAL && source->join == OP_NONE &&
        !(source->literal.value.kind & KIND_HEAP)) {
        *item = source->literal.value;
        return true;
    }
    int64_t number = 0;
    if (!small_operand(m, source, &number) ||
        (source->join != OP_NONE &&
         !(value_is_plain_small(item) &&
           small_operation(m, source->join, item->small, number, &number))))
        return false;
    *item = number_small(number);
    return true;
}
