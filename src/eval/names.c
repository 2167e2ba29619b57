/* Finding built-in names, and helping with unknown ones. */
#include "base/spelling.h"
#include "eval/machine.h"

/* Names that people bring from other tools. */
static const struct {
    const char *name;
    const char *advice;
} hints[] = {
    {"help", "run calx --help, or type :help at the prompt"},
    {"quit", "a script simply ends, and only the prompt needs quit"},
    {"exit", "a script simply ends, and only the prompt needs exit"},
    {"pow", "write x^y"},
    {"factorial", "write n!"},
    {"fact", "write n!"},
    {"length", "write len(x)"},
    {"avg", "write mean(...)"},
    {"average", "write mean(...)"},
    {"null", "write nil"},
    {"last", "the last result is ans"},
    {"define", "write fn name(x) { ... } or name(x) = ..."},
    {"inf", "there is no infinity"},
    {"nan", "there is no NaN"},
};

static const struct {
    char letter;
    const char *name;
} bc_functions[] = {{'s', "sin"}, {'c', "cos"}, {'a', "atan"}, {'l', "ln"}, {'e', "exp"}};

const Builtin *names_find(const Builtin *rows, const char *name, size_t length, bool constant)
{
    for (; rows && rows->name; rows++)
        if (!!(rows->flags & BUILTIN_CONSTANT) == constant &&
            text_equals_folded(name, length, rows->name))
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
    const Builtin *constant = names_builtin(m, symbol, true);
    if (constant)
        return machine_check(m, call_builtin(m, constant, NULL, 0), name->span);
    if (lexicon_type(&m->lexicon, symbol))
        return value_type(symbol->type);
    context_fail(m->cx, "unknown name '%s'", symbol_excerpt(symbol).text);
    names_suggest(m, symbol, false);
    return machine_locate(m, name->span);
}

static void consider_builtins(Spelling *search, const Builtin *rows)
{
    for (; rows && rows->name; rows++)
        spelling_consider(search, rows->name);
}

static const char *nearest_name(Machine *m, const Symbol *name, bool is_call)
{
    Spelling search = {.typed = name->name, .length = name->length};
    for (const Symbol *symbol = NULL; (symbol = symbol_after(&m->symbols, symbol));)
        if (symbol->function || (!is_call && symbol_is_set(symbol)))
            spelling_consider(&search, symbol->name);
    consider_builtins(&search, m->rules.functions);
    for (const BuiltinGroup *group = m->library; group->name; group++)
        consider_builtins(&search, group->rows);
    for (const char *const *type = type_names; *type; type++)
        if (lexicon_type(&m->lexicon, symbol_named(&m->symbols, *type)))
            spelling_consider(&search, *type);
    spelling_consider(&search, "help");
    return search.nearest;
}

void names_suggest(Machine *m, Symbol *name, bool is_call)
{
    Context *cx = m->cx;
    const Excerpt shown = symbol_excerpt(name);
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        if (strcmp(name->name, hints[i].name) == 0) {
            context_advise(cx, "; %s", hints[i].advice);
            return;
        }
    }
    const char *suffix = lex_size_suffix_like(name->name, name->length);
    if (suffix && (m->lexicon.grammar->syntax & SYNTAX_DESK)) {
        context_advise(cx, "; the size suffix is spelled %s, and follows a number", suffix);
        return;
    }
    const bool is_value = symbol_is_set(name) || names_builtin(m, name, true);
    if (is_call && is_value)
        context_advise(cx, "; to multiply, write %s*(...)", shown.text);
    for (size_t i = 0; is_call && name->length == 1 && i < COUNT_OF(bc_functions); i++)
        if (name->name[0] == bc_functions[i].letter)
            context_advise(cx, "; bc's %s(x) is %s(x)", shown.text, bc_functions[i].name);
    if (is_call && is_value)
        return;
    if (!is_call && (name->function || names_builtin(m, name, false))) {
        context_advise(cx, "; it is a function, so write %s(...)", shown.text);
        return;
    }
    const char *nearest = nearest_name(m, name, is_call);
    if (nearest)
        context_advise(cx, "; did you mean '%s'?", nearest);
}
