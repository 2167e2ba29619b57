/* Finding built-in names, and helping with unknown ones. */
#include "eval/machine.h"

enum { LONGEST_SUGGESTED = 24 };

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

/* Edits between two short names, with a swap of neighbours as one, and letter case as none. */
static unsigned distance(const char *a, size_t rows, const char *b, size_t columns)
{
    unsigned table[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                table[i][j] = (unsigned)(i + j);
                continue;
            }
            const unsigned change =
                table[i - 1][j - 1] + (text_lower(a[i - 1]) != text_lower(b[j - 1]));
            table[i][j] = MIN_OF(change, MIN_OF(table[i - 1][j], table[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                table[i][j] = MIN_OF(table[i][j], table[i - 2][j - 2] + 1);
        }
    }
    return table[rows][columns];
}

typedef struct {
    const Symbol *wanted;
    const char *best;
    unsigned score;
} Search;

static void consider(Search *search, const char *candidate)
{
    const Symbol *wanted = search->wanted;
    const size_t length = strlen(candidate);
    if (length > LONGEST_SUGGESTED || wanted->length > LONGEST_SUGGESTED)
        return;
    const unsigned edits = distance(wanted->name, wanted->length, candidate, length);
    const size_t allowed = wanted->length < 2 ? 0 : wanted->length < 5 ? 1 : 2;
    /* A name that was cut short is likelier than one that was mistyped. */
    const unsigned score = 2 * edits + (strncmp(wanted->name, candidate, wanted->length) != 0);
    if (edits <= allowed && edits < length && (!search->best || score < search->score))
        *search = (Search){wanted, candidate, score};
}

static void consider_builtins(Search *search, const Builtin *rows)
{
    for (; rows && rows->name; rows++)
        consider(search, rows->name);
}

static const char *nearest_name(Machine *m, const Symbol *name, bool is_call)
{
    Search search = {.wanted = name};
    for (const Symbol *symbol = NULL; (symbol = symbol_after(&m->symbols, symbol));)
        if (symbol->function || (!is_call && symbol_is_set(symbol)))
            consider(&search, symbol->name);
    consider_builtins(&search, m->rules.functions);
    for (const BuiltinGroup *group = m->library; group->name; group++)
        consider_builtins(&search, group->rows);
    for (const char *const *type = type_names; *type; type++)
        if (lexicon_type(&m->lexicon, symbol_named(&m->symbols, *type)))
            consider(&search, *type);
    consider(&search, "help");
    return search.best;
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
