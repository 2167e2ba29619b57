/* The types of the user's functions and methods, and of their arguments. */
#include "eval/call_builtin.h"
#include "typing/typing.h"

static bool check_body(Typer *t, Node *function)
{
    for (const Node *parameter = function->child; parameter->next; parameter = parameter->next)
        t->locals[parameter->number] = (Declared){parameter->type, false};
    return typing_statement(t, function->last);
}

static bool fail_other_types(Typer *t, const Node *function)
{
    return typing_fail(t, function->span, "'%s' was declared with other types",
                       symbol_excerpt(function->symbol).text);
}

static bool check_method(Typer *t, Node *function)
{
    const Method *declared = type_find_method(function->type, function->symbol->name);
    if (!declared)
        return typing_fail(t, function->span, "the class %s does not declare a method '%s'",
                           typing_name(t, function->type).text,
                           symbol_excerpt(function->symbol).text);
    return declared->signature == function->last->type ? check_body(t, function)
                                                       : fail_other_types(t, function);
}

bool typing_function(Typer *t, Node *function)
{
    if (function->type)
        return check_method(t, function);
    Symbol *name = function->symbol;
    const Type *earlier = name->signature;
    if (earlier && earlier != function->last->type && !t->may_redeclare)
        return fail_other_types(t, function);
    /* The body may call the function itself. */
    name->signature = function->last->type;
    const bool typed = check_body(t, function);
    name->signature = typed ? name->signature : earlier;
    return typed;
}

const Type *typing_arguments(Typer *t, const Node *call, Node *first, const Type *signature)
{
    size_t count = 0;
    for (const Type *rest = signature; rest->key; rest = rest->item)
        count++;
    if (count != call->number - (call->kind == NODE_METHOD)) {
        call_fail_count(t->m, call, count, (long)count, NULL);
        return NULL;
    }
    for (Node *argument = first; argument; argument = argument->next, signature = signature->item)
        if (!typing_require(t, argument, signature->key))
            return NULL;
    return signature->item;
}
