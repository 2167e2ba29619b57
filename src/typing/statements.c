/* The types of variables, and the statements that declare and change them. */
#include "base/memory.h"
#include "typing/typing.h"
#include "value/dict.h"

const Type *typing_target(Typer *t, Node *target)
{
    if (node_is_access(target))
        return typing_access(t, target, true);
    const Symbol *symbol = target->symbol;
    const bool is_local = target->kind == NODE_LOCAL;
    if (is_local ? t->locals[target->number].constant : symbol->variable.constant)
        return typing_fail(t, target->span, "'%s' is a constant, and cannot be changed",
                           symbol_excerpt(symbol).text);
    if (!is_local && !symbol_is_set(symbol) && !symbol->static_type)
        return typing_fail(t, target->span, "'%s' is not declared; declare it with var",
                           symbol_excerpt(symbol).text);
    return typing_variable(t, target);
}

/* An entry of a dictionary takes nil too, which removes it. */
static const Type *as_stored(Typer *t, const Node *target, const Type *type)
{
    return type && (target->flags & NODE_IS_ENTRY) ? type_optional(t->types, type) : type;
}

/* A member that its class did not declare takes the type of its first value. */
static const Type *declare_member(Typer *t, const Type *class, Node *assignment)
{
    const Type *type = typing_expression(t, assignment->last, NULL);
    const Value *name = &assignment->child->last->literal.value;
    return type && dict_set(t->m->cx, &class->members->types, name, value_type(type)) ? type : NULL;
}

const Type *typing_assignment(Typer *t, Node *node)
{
    Node *target = node->child;
    const Type *class = typing_class_without(t, target);
    if (class)
        return declare_member(t, class, node);
    const Type *type = typing_target(t, target);
    if (!type)
        return NULL;
    const Type *wanted = as_stored(t, target, type);
    if (node_is_access(target))
        target->type = wanted;
    return typing_require(t, node->last, wanted) ? type : NULL;
}

static bool bind(Typer *t, const Node *variable, const Type *type, bool constant)
{
    if (variable->kind == NODE_LOCAL) {
        t->locals[variable->number] = (Declared){type, constant};
        return true;
    }
    if (variable->symbol->variable.type && !t->may_redeclare)
        return typing_fail(t, variable->span, "'%s' is already declared",
                           symbol_excerpt(variable->symbol).text);
    variable->symbol->static_type = type;
    return true;
}

static bool check_declaration(Typer *t, Node *node)
{
    Node *value = node->child->next;
    if (!value)
        return typing_fail(t, node->span, "a variable needs its first value");
    if (node->type && !(value->flags & NODE_IS_DEFAULT) && !typing_require(t, value, node->type))
        return false;
    if (!node->type)
        node->type = typing_expression(t, value, NULL);
    if (node->type && node->type->kind == TYPE_VOID)
        return typing_fail(t, value->span, "this gives no value");
    return node->type && bind(t, node->child, node->type, node->flags & NODE_CONSTANT);
}

static bool check_condition(Typer *t, Node *node)
{
    if (node->kind != NODE_DECLARE)
        return typing_require(t, node, typing_simple(t, TYPE_BOOL));
    const Type *given = typing_expression(t, node->last, node->type);
    if (given && given->kind != TYPE_OPTIONAL)
        return typing_fail(t, node->last->span, "expected an optional, not %s",
                           typing_name(t, given).text);
    if (given && !node->type)
        node->type = given->item;
    return given && bind(t, node->child, node->type, node->flags & NODE_CONSTANT);
}

static bool check_loop_head(Typer *t, Node *loop)
{
    Node *sequence = loop->child->next;
    const Type *type = typing_expression(t, sequence, NULL);
    if (!type)
        return false;
    const Type *item = type->kind == TYPE_LIST   ? type->item
                       : type->kind == TYPE_DICT ? type->key
                                                 : type;
    if (item == type && type->kind != TYPE_STRING && type->kind != TYPE_UNKNOWN)
        return typing_fail(t, sequence->span, "a loop needs an array, not %s",
                           typing_name(t, type).text);
    if (loop->type && !type_accepts(loop->type, item))
        return typing_fail(t, sequence->span, "expected items of %s, not of %s",
                           typing_name(t, loop->type).text, typing_name(t, item).text);
    return bind(t, loop->child, loop->type ? loop->type : item, false);
}

static bool check_swap(Typer *t, Node *node)
{
    const Type *first = as_stored(t, node->child, typing_target(t, node->child));
    const Type *second = first ? as_stored(t, node->last, typing_target(t, node->last)) : NULL;
    if (second && first != second)
        return typing_fail(t, node->span, "a swap needs equal types, not %s and %s",
                           typing_name(t, first).text, typing_name(t, second).text);
    return second != NULL;
}

bool typing_statement(Typer *t, Node *node)
{
    if (!machine_has_stack(t->m, node))
        return false;
    switch (node->kind) {
    case NODE_DECLARE:
        return check_declaration(t, node);
    case NODE_SWAP:
        return check_swap(t, node);
    case NODE_FOR:
        return check_loop_head(t, node) && typing_statement(t, node->last);
    case NODE_FUNCTION:
        return typing_function(t, node);
    case NODE_CLASS:
        return true;
    default:
        if (!node_is_statement(node))
            return typing_expression(t, node, NULL);
    }
    const bool has_conditions = node->kind == NODE_IF || node->kind == NODE_WHILE;
    for (Node *part = node->child; part; part = part->next)
        if (!(has_conditions && part->kind != NODE_BLOCK ? check_condition(t, part)
                                                         : typing_statement(t, part)))
            return false;
    return true;
}

bool typing_check(Machine *m, const Typing *rules, Tree *tree, bool may_redeclare)
{
    Typer t = {m,
               &m->types,
               rules,
               tree,
               memory_zeroed(tree->slot_count, sizeof(Declared)),
               may_redeclare};
    m->source = tree->source;
    m->error_source = NULL;
    const bool typed = typing_statement(&t, tree->root);
    free(t.locals);
    if (!typed)
        machine_locate(m, tree->root->span);
    return typed;
}
