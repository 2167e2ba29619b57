/* The types of items, members and calls. */
#include "typing/typing.h"
#include "value/dict.h"

static const Type *type_builtin(Typer *t, const Node *node, const Builtin *builtin,
                                const Type *first)
{
    const Type *result = t->rules->builtin(t, builtin, first);
    if (result)
        return result;
    typing_fail(t, node->span, "'%s' does not apply to %s", builtin->name,
                typing_name(t, first).text);
    return builtin->most > 0 ? typing_advise(t, NULL, first) : NULL;
}

static const Type *type_index(Typer *t, Node *node, const Type *container, bool is_target)
{
    if (container->kind == TYPE_DICT) {
        if (!typing_require(t, node->last, container->key))
            return NULL;
        node->flags |= NODE_IS_ENTRY;
        return is_target ? container->item : type_optional(t->types, container->item);
    }
    const Type *index = typing_expression(t, node->last, NULL);
    if (!index)
        return NULL;
    if (container->kind == TYPE_UNKNOWN)
        return container;
    if (container->kind != TYPE_LIST && container->kind != TYPE_STRING)
        return typing_fail(t, node->span, "%s has no items to index%s",
                           typing_name(t, container).text,
                           container->kind == TYPE_OPTIONAL ? "; unwrap it with !" : "");
    if (index->kind != TYPE_UNKNOWN && !t->rules->is_integer(index))
        return typing_fail(t, node->last->span, "an index must be an integer, not %s",
                           typing_name(t, index).text);
    return container->kind == TYPE_LIST ? container->item : container;
}

static const Type *find_member(const Type *class, const Node *access)
{
    for (; class; class = class->members->parent) {
        const Value *member =
            dict_find(dict_of(&class->members->types), &access->last->literal.value);
        if (member)
            return member->pointer;
    }
    return NULL;
}

static const Type *type_member(Typer *t, const Node *node, const Type *container)
{
    const Symbol *name = node->symbol;
    if (container->kind == TYPE_UNKNOWN)
        return container;
    if (container->kind == TYPE_CLASS) {
        if (find_member(container, node))
            return find_member(container, node);
    } else {
        const Builtin *property = names_find(t->m->rules.methods, name->name, name->length, true);
        /* The property of a type, as in Int8.max, is one of its values. */
        if (property && container->kind == TYPE_TYPE && node->child->kind == NODE_GLOBAL &&
            node->child->symbol->type)
            return node->child->symbol->type;
        if (property)
            return type_builtin(t, node, property, container);
    }
    return typing_fail(t, node->span, "%s has no member '%s'", typing_name(t, container).text,
                       symbol_excerpt(name).text);
}

const Type *typing_access(Typer *t, Node *node, bool is_target)
{
    if (!machine_has_stack(t->m, node))
        return NULL;
    const Type *container = node_is_access(node->child) ? typing_access(t, node->child, is_target)
                                                        : typing_expression(t, node->child, NULL);
    if (!container)
        return NULL;
    return node->kind == NODE_INDEX ? type_index(t, node, container, is_target)
                                    : type_member(t, node, container);
}

const Type *typing_class_without(Typer *t, Node *target)
{
    if (target->kind != NODE_MEMBER || !node_is_variable(target->child))
        return NULL;
    const Type *class = typing_variable(t, target->child);
    return class && class->kind == TYPE_CLASS && !find_member(class, target) ? class : NULL;
}

static bool is_written_number(const Node *node)
{
    if (node->kind == NODE_UNARY && node->op->operation == OP_NEGATE)
        node = node->child;
    return node->kind == NODE_LITERAL;
}

/* A literal must fit the type that converts it, even where other values would wrap. */
static const Type *type_conversion(Typer *t, Node *call, const Type *target)
{
    if (call->number != 1)
        return typing_fail(t, call->span, "a conversion takes 1 argument");
    const Type *given =
        typing_expression(t, call->child, is_written_number(call->child) ? target : NULL);
    if (given && !(type_is_number(target) && type_accepts(typing_simple(t, TYPE_NUMBER), given)))
        return typing_fail(t, call->span, "%s cannot be converted to %s",
                           typing_name(t, given).text, typing_name(t, target).text);
    return given ? target : NULL;
}

static const Type *type_own_method(Typer *t, Node *call, const Type *class)
{
    const Method *method = type_find_method(class, call->symbol->name);
    call->flags |= NODE_OF_CLASS;
    return method ? typing_arguments(t, call, call->child->next, method->signature)
                  : typing_fail(t, call->span, "the class %s has no method '%s'",
                                typing_name(t, class).text, symbol_excerpt(call->symbol).text);
}

static const Type *type_method(Typer *t, Node *call)
{
    const Type *receiver = typing_expression(t, call->child, NULL);
    if (receiver && receiver->kind == TYPE_CLASS)
        return type_own_method(t, call, call->type ? call->type : receiver);
    for (Node *argument = call->child->next; argument && receiver; argument = argument->next)
        if (!typing_require(t, argument, receiver))
            return NULL;
    const Builtin *method =
        names_find(t->m->rules.methods, call->symbol->name, call->symbol->length, false);
    if (!receiver || !method)
        return receiver ? typing_simple(t, TYPE_UNKNOWN) : NULL;
    return type_builtin(t, call, method, receiver);
}

const Type *typing_call(Typer *t, Node *node)
{
    Symbol *name = node->symbol;
    if (node->kind == NODE_METHOD)
        return type_method(t, node);
    if (name->signature)
        return typing_arguments(t, node, node->child, name->signature);
    const Builtin *builtin = names_builtin(t->m, name, false);
    if (!builtin && lexicon_type(&t->m->lexicon, name))
        return type_conversion(t, node, name->type);

    const Type *first = NULL;
    for (Node *argument = node->child; argument; argument = argument->next) {
        const Type *type = typing_expression(t, argument, NULL);
        if (!type)
            return NULL;
        first = first ? first : type;
    }
    if (first && builtin &&
        builtin == names_find(t->m->rules.functions, name->name, name->length, false))
        return type_builtin(t, node, builtin, first);
    if (!first || !builtin || strcmp(builtin->name, "type") != 0 || node->number != 1)
        return typing_simple(t, TYPE_UNKNOWN);
    if (first->kind != TYPE_UNKNOWN) {
        node->flags |= NODE_NAMES_TYPE;
        node->type = first;
    }
    return typing_simple(t, TYPE_STRING);
}
