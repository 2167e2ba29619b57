/* Finding built-in names. */
#include "eval/suggest.h"

static bool is_named(const Builtin *row, const char *name, size_t length)
{
    return text_equals_folded(name, length, row->name) ||
           (row->aliases && text_is_among_folded(name, length, row->aliases));
}

const Builtin *names_find(const Builtin *rows, const char *name, size_t length, bool constant)
{
    for (; rows && rows->name; rows++)
        if (!!(rows->flags & BUILTIN_CONSTANT) == constant && is_named(rows, name, length))
            return rows;
    return NULL;
}

const Builtin *names_builtin(Machine *m, Symbol *name, bool constant)
{
    const Builtin **found = constant ? &name->constant : &name->builtin;
    if (!*found)
        *found = names_find(m->rules.functions, name->name, name->length, constant);
    for (const BuiltinGroup *group = m->library; !*found && group->name; group++)
        *found = names_find(group->rows, name->name, name->length, constant);
    return *found;
}

Value names_resolve_unset(Machine *m, const Node *name)
{
    Symbol *symbol = name->symbol;
    if (machine_variable(m, name)->type)
        return machine_fail(m, name->span, "'%s' has no value yet", symbol_excerpt(symbol).text);
    if (name->kind == NODE_LOCAL)
        return machine_fail(m, name->span,
                            "'%s' has no value yet; a name that a function assigns is local to it",
                            symbol_excerpt(symbol).text);
    if (strcmp(symbol->name, "_") == 0 && symbol_is_set(m->ans))
        return value_copy(&m->ans->variable.value);
    const Builtin *constant = names_builtin(m, symbol, true);
    if (constant)
        return machine_check(m, call_builtin(m, constant, NULL, 0), name->span);
    if (lexicon_type(&m->lexicon, symbol))
        return value_type(symbol->type);
    context_fail(m->cx, "unknown name '%s'", symbol_excerpt(symbol).text);
    suggest_for_variable(m, name);
    return machine_locate(m, name->span);
}
