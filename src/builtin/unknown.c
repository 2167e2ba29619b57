#include "builtin/unknown.h"

/* The names that an inner call keeps to itself. */
typedef struct Hidden {
    const Symbol *symbol;
    const struct Hidden *outer;
} Hidden;

typedef struct {
    Machine *m;
    const Node *first, *second; /* names without a value */
    const Node *taken;          /* a name with one */
} Names;

static bool is_named(const Builtin *builtin, const Node *call)
{
    return (call->number - (size_t)builtin->least) % 2 == 1;
}

static const Builtin *quoting_builtin(Machine *m, const Node *node)
{
    if (node->kind != NODE_CALL || !node->child || node->symbol->function)
        return NULL;
    const Builtin *builtin = names_builtin(m, node->symbol, false);
    return builtin && (builtin->flags & BUILTIN_QUOTES) ? builtin : NULL;
}

static void note_name(Names *names, const Node *name, const Hidden *hidden)
{
    Symbol *symbol = name->symbol;
    for (; hidden; hidden = hidden->outer)
        if (hidden->symbol == symbol)
            return;
    if (symbol_is_set(symbol) || names_builtin(names->m, symbol, true)) {
        if (!names->taken || !symbol_is_set(names->taken->symbol))
            names->taken = name;
    } else if (!lexicon_type(&names->m->lexicon, symbol) && strcmp(symbol->name, "_") != 0) {
        if (!names->first)
            names->first = name;
        else if (names->first->symbol != symbol && !names->second)
            names->second = name;
    }
}

static bool collect(Names *names, const Node *node, const Hidden *hidden)
{
    if (!context_has_stack(names->m->cx))
        return false;
    if (node->kind == NODE_GLOBAL)
        note_name(names, node, hidden);
    const Node *child = node->child;
    const Builtin *inner = quoting_builtin(names->m, node);
    if (inner) {
        const Node *name = is_named(inner, node) ? child->next : NULL;
        if (name && node_is_variable(name) &&
            !collect(names, child, &(Hidden){name->symbol, hidden}))
            return false;
        child = name ? name->next : child->next;
    }
    for (; child; child = child->next)
        if (!(inner && child->kind == NODE_GLOBAL && strcmp(child->symbol->name, "inf") == 0) &&
            !collect(names, child, hidden))
            return false;
    return true;
}

static bool fail_unclear(const Call *call, const Names *names, bool has_more)
{
    Context *cx = call->cx;
    const Node *example = names->first ? names->first : names->taken;
    const Excerpt name = example ? symbol_excerpt(example->symbol) : text_excerpt("x", 1);
    if (names->second)
        return context_fail(cx,
                            "%s takes one unknown, and neither '%s' nor '%s' has a value; give one "
                            "of them a value first, or write * between names that multiply",
                            call->builtin->name, name.text,
                            symbol_excerpt(names->second->symbol).text);
    context_fail(cx, "%s found no unknown", call->builtin->name);
    if (example)
        context_advise(cx, ", because '%s' has a value", name.text);
    context_advise(cx, "; name the unknown after the expression, as in %s(..., %s%s)",
                   call->builtin->name, name.text, has_more ? ", ..." : "");
    return false;
}

static bool names_function(Machine *m, const Node *node)
{
    return node->kind == NODE_GLOBAL && !symbol_is_set(node->symbol) &&
           (node->symbol->function || names_builtin(m, node->symbol, false));
}

bool unknown_find(const Call *call, Unknown *unknown)
{
    const Node *node = call->args->pointer, *expression = node->child;
    if (is_named(call->builtin, node)) {
        *unknown = (Unknown){expression, expression->next, expression->next->next};
        return node_is_variable(unknown->name) ||
               context_fail(call->cx,
                            "with %zu arguments, the second must be the unknown's name: %s",
                            call->count, call->builtin->usage);
    }
    if (names_function(call->m, expression))
        return context_fail(call->cx, "%s takes an expression, not a function's name; write %s(x)",
                            call->builtin->name, symbol_excerpt(expression->symbol).text);
    Names names = {.m = call->m};
    if (!collect(&names, expression, NULL))
        return false;
    *unknown = (Unknown){expression, names.first, expression->next};
    return (names.first && !names.second) || fail_unclear(call, &names, unknown->rest);
}

Value unknown_evaluate(Machine *m, const Node *name, Value value, const Node *node)
{
    const Variable own = *machine_variable(m, name);
    *machine_variable(m, name) = (Variable){.value = value};
    const Value result = evaluate(m, node);
    value_release(machine_variable(m, name)->value);
    *machine_variable(m, name) = own;
    return result;
}

Number unknown_point(const Call *call, const Node *argument)
{
    const Value value = evaluate(call->m, argument);
    if (value_is_number(&value))
        return number_plain(value);
    if (value_failed(&value) || number_varies(&value))
        return value;
    return value_replace(
        value, machine_fail(call->m, argument->span, "%s takes a real number here, not %s",
                            call->builtin->name, machine_type_of(call->m, &value).text));
}
