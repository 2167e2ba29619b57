/* The types of literals and operators. */
#include "typing/typing.h"

/* Untyped containers, and numbers of types that the dialect lacks, are checked when they run. */
static const Type *type_of_held(Typer *t, const Value *value)
{
    if (value->kind == VALUE_NIL)
        return type_optional(t->types, typing_simple(t, TYPE_NEVER));
    const Type *type = t->m->rules.type_of(t->types, value);
    const bool foreign = type->kind == TYPE_LIST || type->kind == TYPE_DICT ||
                         type->kind == TYPE_RATIONAL || type->kind == TYPE_REAL;
    return foreign ? typing_simple(t, TYPE_UNKNOWN) : type;
}

const Type *typing_variable(Typer *t, const Node *name)
{
    if (name->kind == NODE_LOCAL)
        return t->locals[name->number].type;
    Symbol *symbol = name->symbol;
    if (symbol_is_set(symbol))
        return symbol->variable.type ? symbol->variable.type
                                     : type_of_held(t, &symbol->variable.value);
    if (symbol->static_type)
        return symbol->static_type;
    const Value builtin = names_resolve_unset(t->m, name);
    const Type *type = value_failed(&builtin) ? NULL : type_of_held(t, &builtin);
    value_release(builtin);
    return type;
}

static bool is_number_literal(const Node *node)
{
    return node->kind == NODE_LITERAL && value_is_number(&node->literal.value);
}

static int written_places(const Typer *t, const Node *literal)
{
    int places = 0;
    if (!(literal->flags & NODE_HAS_POINT))
        return 0;
    for (const char *at = source_at(t->tree->source, literal->literal.text.end - 1); *at != '.';
         at--)
        places += *at != '_' && places < INT16_MAX;
    return places;
}

static const Type *type_number(Typer *t, Node *literal, Span span, bool negative,
                               const Type *expected)
{
    Value value = value_copy(&literal->literal.value);
    if (negative)
        value = number_negate(t->m->cx, value);
    const Type *type =
        t->rules->number(t, &value, written_places(t, literal), typing_without_optionals(expected));
    tree_set_literal(t->tree, literal, value);
    if (!type)
        machine_locate(t->m, span);
    return type;
}

static const Type *refuse(Typer *t, Span span, Operation operation, const Type *a, const Type *b)
{
    typing_fail(t, span, "%s cannot %s %s", t->m->lexicon.grammar->name, operator_verb(operation),
                typing_name(t, a).text);
    if (b)
        context_advise(t->m->cx, " and %s", typing_name(t, b).text);
    if (b && a != b && type_is_number(a) && type_is_number(b))
        context_advise(t->m->cx, "; convert one side, as in %s(...)", typing_name(t, b).text);
    return b && operation == OP_ADD ? typing_advise(t, a, b) : NULL;
}

static const Type *type_unary(Typer *t, Node *node, const Type *expected)
{
    static const Operator folded_sign = {"-", PREFIX, 0, OP_IDENTITY};
    const Operation operation = node->op->operation;
    Node *operand = node->child;
    if (operation == OP_NEGATE && t->rules->number && is_number_literal(operand) &&
        !(operand->flags & NODE_GROUPED)) {
        node->op = &folded_sign;
        return type_number(t, operand, node->span, true, expected);
    }
    if (operation == OP_NOT)
        return typing_require(t, operand, typing_simple(t, TYPE_BOOL)) ? typing_simple(t, TYPE_BOOL)
                                                                       : NULL;
    const Type *type = node->kind == NODE_STEP ? typing_target(t, operand)
                                               : typing_expression(t, operand, expected);
    if (!type || type->kind == TYPE_UNKNOWN)
        return type;
    const Type *result = t->rules->unary(t, operation, type);
    return result ? result : refuse(t, node->span, operation, type, NULL);
}

static bool keeps_type(Operation operation)
{
    return operation_is_arithmetic(operation) || operation_is_bitwise(operation) ||
           operation == OP_COALESCE;
}

static const Type *type_link(Typer *t, const Node *chain, const Type *left, Node *operand,
                             const Type *expected)
{
    const Operation operation = operand->join == OP_RANGE_LAZY ? OP_RANGE_LIST : operand->join;
    const Type *boolean = typing_simple(t, TYPE_BOOL);
    const Span span = {chain->span.start, operand->span.end};
    if (operation == OP_AND || operation == OP_OR) {
        if (!type_accepts(boolean, left))
            return typing_fail(t, span, "expected %s, not %s", typing_name(t, boolean).text,
                               typing_name(t, left).text);
        return typing_require(t, operand, boolean) ? boolean : NULL;
    }
    const bool only_nil = typing_without_optionals(left)->kind == TYPE_NEVER;
    const Type *hint = only_nil ? expected : left;
    const Type *right = typing_expression(t, operand, operation_is_shift(operation) ? NULL : hint);
    if (!right)
        return NULL;
    if (left->kind == TYPE_UNKNOWN || right->kind == TYPE_UNKNOWN)
        return operation_is_ordering(operation) || operation_is_equality(operation)
                   ? boolean
                   : typing_simple(t, TYPE_UNKNOWN);
    const Type *result = t->rules->binary(t, operation, left, right);
    return result ? result : refuse(t, span, operation, left, right);
}

/* The expected type reaches the first operand only if every operator after it keeps the type. */
static const Type *type_chain(Typer *t, Node *chain, const Type *expected)
{
    for (const Node *operand = chain->child->next; operand; operand = operand->next)
        if (!keeps_type(operand->join))
            expected = NULL;
    const Type *type = typing_expression(t, chain->child, expected);
    for (Node *operand = chain->child->next; operand && type; operand = operand->next)
        type = type_link(t, chain, type, operand, expected);
    return type;
}

static const Type *fail_mismatch(Typer *t, const Node *node, const Type *a, const Type *b)
{
    return typing_fail(t, node->span, "the types must match, but are %s and %s",
                       typing_name(t, a).text, typing_name(t, b).text);
}

static const Type *join(Typer *t, const Node *node, const Type *a, const Type *b)
{
    if (!a || !b)
        return NULL;
    if (a->kind == TYPE_UNKNOWN || b->kind == TYPE_UNKNOWN)
        return typing_simple(t, TYPE_UNKNOWN);
    const Type *joined = type_accepts(a, b)   ? a
                         : type_accepts(b, a) ? b
                         : t->rules->join     ? t->rules->join(t, a, b)
                                              : NULL;
    return joined ? joined : fail_mismatch(t, node, a, b);
}

/* An empty list, or a value that is only checked when it runs, could be of the other's type. */
static bool may_be_same(const Type *a, const Type *b)
{
    for (; a->kind == TYPE_LIST && b->kind == TYPE_LIST; b = b->item)
        a = a->item;
    return a == b || a->kind == TYPE_NEVER || a->kind == TYPE_UNKNOWN || b->kind == TYPE_NEVER ||
           b->kind == TYPE_UNKNOWN;
}

static const Type *type_conditional(Typer *t, Node *node, const Type *expected)
{
    if (!typing_require(t, node->child, typing_simple(t, TYPE_BOOL)))
        return NULL;
    const Type *first = typing_expression(t, node->child->next, expected);
    const Type *second = first ? typing_expression(t, node->last, expected) : NULL;
    if (second && t->rules->branches_match && !may_be_same(first, second))
        return fail_mismatch(t, node, first, second);
    return join(t, node, first, second);
}

/* The type of every `stride`-th node from `item` on. */
static const Type *type_items(Typer *t, Node *item, size_t stride, const Type *expected)
{
    const Type *common = typing_simple(t, TYPE_NEVER);
    for (size_t i = 0; item && common; item = item->next, i++)
        if (i % stride == 0)
            common = join(t, item, common, typing_expression(t, item, expected));
    if (common && !typing_may_nest(t->m->cx, common))
        return NULL;
    return common && expected && type_accepts(expected, common) ? expected : common;
}

static const Type *type_collection(Typer *t, Node *node, const Type *expected)
{
    expected = typing_without_optionals(expected);
    if (expected && expected->kind != (node->kind == NODE_LIST ? TYPE_LIST : TYPE_DICT))
        expected = NULL;
    if (node->kind == NODE_LIST) {
        const Type *item = type_items(t, node->child, 1, expected ? expected->item : NULL);
        return item ? type_list(t->types, item) : NULL;
    }
    const Type *key = type_items(t, node->child, 2, expected ? expected->key : NULL);
    const Type *item = key ? type_items(t, node->child ? node->child->next : NULL, 2,
                                        expected ? expected->item : NULL)
                           : NULL;
    return item ? type_dict(t->types, key, item) : NULL;
}

static const Type *type_cast(Typer *t, Node *node)
{
    const Operation operation = node->op->operation;
    if (operation == OP_ASCRIBE)
        return typing_require(t, node->child, node->type) ? node->type : NULL;
    const Type *operand = typing_expression(t, node->child, NULL);
    if (!operand || operation == OP_CONVERT)
        return operand ? node->type : NULL;
    const Type *result = t->rules->cast(t, operation, operand, node->type);
    return result
               ? result
               : typing_fail(t, node->span, "'%s' does not apply to %s and %s", node->op->spelling,
                             typing_name(t, operand).text, typing_name(t, node->type).text);
}

const Type *typing_expression(Typer *t, Node *node, const Type *expected)
{
    if (!machine_has_stack(t->m, node))
        return NULL;
    switch (node->kind) {
    case NODE_LITERAL:
        return t->rules->number && is_number_literal(node)
                   ? type_number(t, node, node->span, false, expected)
                   : type_of_held(t, &node->literal.value);
    case NODE_GLOBAL:
    case NODE_LOCAL:
        return typing_variable(t, node);
    case NODE_CHAIN:
        return type_chain(t, node, expected);
    case NODE_UNARY:
    case NODE_STEP:
        return type_unary(t, node, expected);
    case NODE_CAST:
        return type_cast(t, node);
    case NODE_CONDITIONAL:
        return type_conditional(t, node, expected);
    case NODE_INDEX:
    case NODE_MEMBER:
        return typing_access(t, node, false);
    case NODE_CALL:
    case NODE_METHOD:
        return typing_call(t, node);
    case NODE_LIST:
    case NODE_DICT:
        node->type = type_collection(t, node, expected);
        return node->type;
    case NODE_NEW:
        return node->type;
    case NODE_ASSIGN:
        return typing_assignment(t, node);
    default:
        return typing_simple(t, TYPE_UNKNOWN);
    }
}

bool typing_require(Typer *t, Node *node, const Type *wanted)
{
    const Type *given = typing_expression(t, node, wanted);
    if (!given)
        return false;
    if (type_accepts(wanted, given) || (t->rules->coerces && t->rules->coerces(wanted, given)))
        return true;
    typing_fail(t, node->span, "expected %s, not %s", typing_name(t, wanted).text,
                typing_name(t, given).text);
    return typing_advise(t, wanted, given);
}
