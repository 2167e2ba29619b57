/* The values and conditions that the short way through a program knows. */
#include "api/fields.h"
#include "api/program_short.h"
#include "base/memory.h"
#include "eval/small.h"
#include "value/string.h"

enum { LONGEST_KEY = 256, DEEPEST = 12 };

static inline bool read_field(const ShortRow *row, const Node *field, const char **text,
                              size_t *length)
{
    const Calx *calx = row->program->calx;
    return field->number > 0 && field->number != FIELD_UNBOUND &&
           calx->read_field(calx->field_context, field->number, text, length);
}

/* The key lives in the program's own room, and is only ever compared. */
static inline bool read_key(const ShortRow *row, const Node *field, Value *key)
{
    const char *text = NULL;
    size_t length = 0;
    if (!read_field(row, field, &text, &length) || length > LONGEST_KEY)
        return false;
    if (field->use == FIELD_EITHER && fields_is_plain_integer(text, length)) {
        ShortData found;
        const bool is_short = data_read_short(text, length, &(DataStyle){0}, &found);
        *key = number_small(is_short ? found.mantissa : 0);
        return is_short;
    }
    if (UNLIKELY(!row->program->key))
        row->program->key = memory_zeroed(1, sizeof(String) + LONGEST_KEY + 1);
    String *room = row->program->key;
    memcpy(room->bytes, text, room->length = length);
    *key = (Value){.kind = VALUE_STRING, .object = room};
    return true;
}

bool short_find_entry(ShortRow *row, const Node *container, const Node *key)
{
    if (container->kind != NODE_GLOBAL || container->symbol->variable.value.kind != VALUE_DICT ||
        key->kind != NODE_FIELD || (key->use != FIELD_EITHER && key->use != FIELD_TEXT))
        return false;
    const Dict *dict = dict_of(&container->symbol->variable.value);
    if (dict == row->dict && key->number == row->field && key->use == row->use)
        return true;
    Value value;
    size_t position = 0;
    /* An absent key is left to the evaluator too, which may first have to mend its text. */
    if (!read_key(row, key, &value) || !dict_position(dict, &value, &position))
        return false;
    List *values = dict->values.object;
    *row = (ShortRow){row->program, dict, key->number, key->use, &values->items[position]};
    return true;
}

static bool evaluate_field(const ShortRow *row, const Node *field, ShortData *result)
{
    const char *text = NULL;
    size_t length = 0;
    return (field->use == FIELD_NUMBER || field->use == FIELD_OPTIONAL) &&
           read_field(row, field, &text, &length) &&
           data_read_short(text, length, fields_style(row->program->calx, field->number), result);
}

static inline bool evaluate_operand(ShortRow *row, const Node *node, ShortData *result)
{
    if (node->kind == NODE_FIELD)
        return evaluate_field(row, node, result);
    if (node->kind == NODE_INDEX)
        return short_find_entry(row, node->child, node->last) && short_of_value(row->entry, result);
    return short_evaluate(row, node, result);
}

/* The operands before `end`, which may be NULL. A number is not nil, so ?? passes over its right.
 */
static bool evaluate_chain(ShortRow *row, const Node *chain, const Node *end, ShortData *result)
{
    if (chain->height > DEEPEST || !evaluate_operand(row, chain->child, result))
        return false;
    ShortData right;
    for (const Node *operand = chain->child->next; operand != end; operand = operand->next)
        if (operand->join != OP_COALESCE && (!evaluate_operand(row, operand, &right) ||
                                             !short_combine(operand->join, result, right)))
            return false;
    return true;
}

bool short_evaluate(ShortRow *row, const Node *node, ShortData *result)
{
    if (node->kind == NODE_CHAIN)
        return evaluate_chain(row, node, NULL, result);
    if (node->kind == NODE_LITERAL)
        return short_of_value(&node->literal.value, result);
    if (node->kind == NODE_GLOBAL)
        return short_of_value(&node->symbol->variable.value, result);
    return (node->kind == NODE_FIELD || node->kind == NODE_INDEX) &&
           evaluate_operand(row, node, result);
}

/* Text outside ASCII that differs might yet be equal once it has been mended. */
static bool compare_text(const ShortRow *row, const Node *field, const Node *literal, bool *truth)
{
    const char *text = NULL;
    size_t length = 0;
    if (field->kind != NODE_FIELD || field->use != FIELD_TEXT || literal->kind != NODE_LITERAL ||
        literal->literal.value.kind != VALUE_STRING || !read_field(row, field, &text, &length))
        return false;
    const String *wanted = string_of(&literal->literal.value);
    const bool is_equal = wanted->length == length && memcmp(wanted->bytes, text, length) == 0;
    *truth = is_equal == (literal->join == OP_EQUAL);
    return is_equal || wanted->characters == wanted->length;
}

bool short_decide(ShortRow *row, const Node *condition, bool *truth)
{
    if (condition->kind != NODE_CHAIN)
        return false;
    const Node *first = condition->child, *last = condition->last;
    const bool is_pair = first->next == last;
    if (last->join == OP_IN)
        return *truth = is_pair && short_find_entry(row, last, first);
    if (is_pair && (last->join == OP_EQUAL || last->join == OP_NOT_EQUAL) &&
        compare_text(row, first, last, truth))
        return true;
    ShortData left, right;
    if (!small_compares(last->join) || !evaluate_chain(row, condition, last, &left) ||
        !short_evaluate(row, last, &right) || !short_align(&left, &right))
        return false;
    *truth = small_holds(last->join, left.mantissa, right.mantissa);
    return true;
}
