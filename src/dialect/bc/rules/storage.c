/*
 * Array elements and the settings, which are read and changed in ways of their own.
 *
 * An array is an Object, so that it can be passed by reference. It holds a list of pages, which are
 * shared until written, so a copy or a distant subscript costs little.
 */
#include "dialect/bc/rules/rules.h"
#include "eval/small.h"
#include "value/list.h"

enum { PAGE_ITEMS = 1024, LARGEST_IBASE = 36, LARGEST_STANDARD_IBASE = 16 };

Value bc_new_array(Machine *m)
{
    return object_new(&m->heap, NULL, list_new(0));
}

OUT_OF_LINE static bool cut_subscript(Machine *m, const Node *element, const Value *subscript,
                                      size_t *position)
{
    const long whole = decimal_to_long(&bc_of(m)->decimals, subscript);
    *position = (size_t)whole;
    if (*position <= BC_LAST_SUBSCRIPT && (whole > 0 || decimal_sign(subscript) == 0))
        return true;
    machine_fail(m, element->span, "a subscript of %s must be 0, or from 1 to %d",
                 symbol_excerpt(element->symbol).text, BC_LAST_SUBSCRIPT);
    return false;
}

static inline bool position_of(Machine *m, const Node *element, const Value *subscript,
                               size_t *position)
{
    *position = subscript->word;
    return LIKELY(subscript->kind == NUMBER_SMALL && *position <= BC_LAST_SUBSCRIPT) ||
           cut_subscript(m, element, subscript, position);
}

static Value *pages_of(const Node *element)
{
    return &object_of(&element->symbol->variable.value)->contents;
}

static inline Value load_element(Machine *m, const Node *element, const Value *subscript)
{
    size_t position = 0;
    if (!position_of(m, element, subscript, &position))
        return value_failure();
    const List *pages = list_of(pages_of(element));
    if (position / PAGE_ITEMS >= pages->count)
        return number_small(0);
    const List *page = list_of(&pages->items[position / PAGE_ITEMS]);
    return position % PAGE_ITEMS < page->count ? value_copy(&page->items[position % PAGE_ITEMS])
                                               : number_small(0);
}

OUT_OF_LINE static void make_pages_writable(Machine *m, Value *pages, size_t index)
{
    while (list_of(pages)->count <= index)
        list_append(m->cx, pages, list_new(0));
    list_for_writing(pages);
}

/* Only the first page grows by steps, for most arrays are short. */
OUT_OF_LINE static void make_page_writable(Machine *m, Value *page, size_t position)
{
    if (position >= PAGE_ITEMS && list_of(page)->count == 0) {
        *page = value_replace(*page, list_new(PAGE_ITEMS));
        for (List *items = list_for_writing(page); items->count < PAGE_ITEMS; items->count++)
            items->items[items->count] = number_small(0);
    }
    while (list_of(page)->count <= position % PAGE_ITEMS)
        list_append(m->cx, page, number_small(0));
    list_for_writing(page);
}

static inline bool is_writable(const Value *list, size_t index)
{
    return LIKELY(index < list_of(list)->count && list_of(list)->references == 1);
}

static inline bool store_element(Machine *m, const Node *element, const Value *subscript,
                                 const Value *x)
{
    size_t position = 0;
    if (!position_of(m, element, subscript, &position))
        return false;
    Value *pages = pages_of(element);
    if (!is_writable(pages, position / PAGE_ITEMS))
        make_pages_writable(m, pages, position / PAGE_ITEMS);
    Value *page = &list_of(pages)->items[position / PAGE_ITEMS];
    if (!is_writable(page, position % PAGE_ITEMS))
        make_page_writable(m, page, position);
    Value *item = &list_of(page)->items[position % PAGE_ITEMS];
    *item = value_replace(*item, value_copy(x));
    return true;
}

Value bc_run_element(Machine *m, const Node *node)
{
    const Value subscript = small_or_value(m, node->child);
    return value_failed(&subscript) ? subscript
                                    : value_replace(subscript, load_element(m, node, &subscript));
}

static long *setting_of(Bc *bc, const Node *node)
{
    long *const settings[] = {&bc->decimals.scale, &bc->ibase, &bc->obase, &bc->history};
    return settings[node->number];
}

Value bc_run_setting(Machine *m, const Node *node)
{
    return number_small(*setting_of(bc_of(m), node));
}

OUT_OF_LINE static bool store_setting(Machine *m, const Node *node, const Value *x)
{
    static const struct {
        long least, most;
        const char *warning;
    } ranges[] = {
        [SETTING_SCALE] = {0, INT32_MAX, "scale is kept from 0 to 2147483647"},
        [SETTING_IBASE] = {2, LARGEST_IBASE, "ibase is kept from 2 to 36, or to 16 under POSIX"},
        [SETTING_OBASE] = {2, INT32_MAX, "obase is kept from 2 to 2147483647"},
        [SETTING_HISTORY] = {-1, INT32_MAX, NULL},
    };
    Bc *bc = bc_of(m);
    const bool is_standard = node->number == SETTING_IBASE && bc->extensions == EXTENSIONS_REFUSED;
    const long most = is_standard ? LARGEST_STANDARD_IBASE : ranges[node->number].most;
    const long wanted = decimal_to_long(&bc->decimals, x);
    const long kept = MAX_OF(MIN_OF(wanted, most), ranges[node->number].least);
    *setting_of(bc, node) = kept;
    if (kept != wanted && ranges[node->number].warning)
        m->host.warn(m->host.state, m->source, node->span, ranges[node->number].warning);
    return bc_follow_base(bc, bc->running);
}

static Value load(Machine *m, const Node *target, const Value *subscript)
{
    return target->child ? load_element(m, target, subscript) : bc_run_setting(m, target);
}

static ALWAYS_INLINE bool store(Machine *m, const Node *target, const Value *subscript,
                                const Value *x)
{
    return !value_failed(x) &&
           (target->child ? store_element(m, target, subscript, x) : store_setting(m, target, x));
}

OUT_OF_LINE static Value step(Machine *m, const Node *node, const Value *subscript)
{
    const Value old = load(m, node->child, subscript);
    if (value_failed(&old))
        return old;
    const Value stepped = bc_unary(m, node->op->operation, value_copy(&old));
    if (!store(m, node->child, subscript, &stepped))
        return value_replace_both(old, stepped, value_failure());
    value_release(stepped);
    return node->op->fixity == PREFIX ? value_replace(old, load(m, node->child, subscript)) : old;
}

static Value assign(Machine *m, const Node *node, const Value *subscript)
{
    const Operation operation = node->op->operation;
    const Value old = operation == OP_NONE ? value_none() : load(m, node->child, subscript);
    Value x = value_failed(&old) ? old : small_or_value(m, node->last);
    if (operation != OP_NONE)
        x = value_failed(&x) ? value_replace(old, x) : bc_binary(m, operation, old, x);
    return store(m, node->child, subscript, &x) ? x : value_replace(x, value_failure());
}

OUT_OF_LINE static Value store_anything(Machine *m, const Node *node)
{
    const Node *target = node->child;
    const Value subscript = target->child ? small_or_value(m, target->child) : value_none();
    if (value_failed(&subscript))
        return subscript;
    const Value result = target->next ? assign(m, node, &subscript) : step(m, node, &subscript);
    return machine_check(m, value_replace(subscript, result), node->span);
}

/* Most stores put a small integer into an element. */
Value bc_run_store(Machine *m, const Node *node)
{
    const Node *target = node->child;
    Value subscript = number_small(0), x = number_small(0);
    if (node->op->operation != OP_NONE || !target->child ||
        !small_operand(m, target->child, &subscript.small) ||
        !small_operand(m, node->last, &x.small))
        return store_anything(m, node);
    return store_element(m, target, &subscript, &x) ? x : value_failure();
}
