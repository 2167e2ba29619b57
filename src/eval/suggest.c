/* Helping with unknown names. A wrong hint is worse than none, so each must be probably right. */
#include "eval/suggest.h"
#include "base/spelling.h"

/* Names that people bring from other tools. */
static const Hint hints[] = {
    {"help", "run calx --help, or type :help at the prompt"},
    {"quit exit", "a script simply ends, and only the prompt needs quit or exit"},
    {"fact", "write n!"},
    {"length strlen count", "write len(x)"},
    {"null none", "write nil"},
    {"last", "the last result is ans"},
    {"define def function", "write fn name(x) { ... } or name(x) = ..."},
    {"inf infinity", "there is no infinity"},
    {"nan", "there is no NaN"},
    {"std stddev sd", "write stdev(...)"},
    {"float", "write Float32(x) or Float64(x) to round as a machine would, or num(text)"},
    {"double", "write Float64(x)"},
    {"ceiling roundup", "write ceil(x)"},
    {"rounddown", "write floor(x) or trunc(x)"},
    {"sgn", "write sign(x)"},
    {"fabs", "write abs(x)"},
    {"fmod", "write a % b"},
    {"power", "write x^y"},
    {"lg", "write log10(x) or log2(x)"},
    {"tg", "write tan(x)"},
    {"cosec", "write csc(x)"},
    {"hcf", "write gcd(a, b)"},
    {"comb", "write binomial(n, k)"},
    {"product", "write prod(...)"},
    {"sorted", "write sort(sequence)"},
    {"range", "a range is written 1..10, or 0..<10 without its end"},
    {"rand", "write random() or randint(a, b)"},
    {"sprintf", "write format(spec, ...)"},
    {"int_max int_min uint_max long_max size_max", "write as in Int32.max or UInt64.max"},
    {"sizeof", "a type's name gives its bits, so an Int32 has 4 bytes"},
    {"math numpy np", "the functions need no prefix, so write as in sqrt(2) or pi"},
    {"if", "write condition ? a : b"},
    {"now", "today is the date, and there is no time of day"},
    {"tomorrow yesterday", "write today + 1 or today - 1"},
    {"pmt", "a payment is loan * rate / (1 - (1 + rate)^-periods)"},
    {"vat", "a percent needs no name after it, so write as in 100 + 20%"},
    {"percent", "write %, as in 15% or x to percent"},
    {"to", "a conversion is written as in 255 to hex, or 0.25 to percent"},
    {"of", "'of' follows a percent or a fraction, as in 15% of 200"},
};

static const struct {
    char letter;
    const char *name;
} bc_functions[] = {{'s', "sin"}, {'c', "cos"}, {'a', "atan"}, {'l', "ln"}, {'e', "exp"}};

bool suggest_hint(Context *cx, const Symbol *name, const Hint *table, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (text_is_among_folded(name->name, name->length, table[i].names)) {
            context_advise(cx, "; %s", table[i].advice);
            return true;
        }
    }
    return false;
}

static void consider_builtins(Spelling *search, const Builtin *rows)
{
    for (; rows && rows->name; rows++)
        spelling_consider(search, rows->name);
}

/* A user who has defined a name is likely to mean it, so only the others need caution. */
static const char *nearest_name(Machine *m, const Symbol *name, bool is_call)
{
    Spelling search = {.typed = name->name, .length = name->length};
    for (const Symbol *symbol = NULL; (symbol = symbol_after(&m->symbols, symbol));)
        if (symbol->function || (!is_call && symbol_is_set(symbol) && symbol != m->ans))
            spelling_consider(&search, symbol->name);
    search.cautious = true;
    consider_builtins(&search, m->rules.functions);
    for (const BuiltinGroup *group = m->library; group->name; group++)
        consider_builtins(&search, group->rows);
    for (const char *const *type = type_names; *type; type++)
        if (lexicon_type(&m->lexicon, symbol_named(&m->symbols, *type)))
            spelling_consider(&search, *type);
    spelling_consider(&search, "help");
    spelling_consider(&search, "ans");
    return search.nearest;
}

/* Whether the name is a function's and then digits, as in sin30. */
static bool suggest_brackets(Machine *m, const Symbol *name)
{
    for (size_t length = name->length - 1; length > 1 && suggest_is_digits(name->name + length);
         length--) {
        Symbol *start = symbol_intern(&m->symbols, name->name, length);
        if (names_builtin(m, start, false)) {
            context_advise(m->cx, "; a function's arguments go in brackets, as in %s(...)",
                           start->name);
            return true;
        }
    }
    return false;
}

/* Short words such as fee and bad are made of hex digits too. */
static bool suggest_hex(Context *cx, const Symbol *name)
{
    const size_t digits = strspn(name->name, "0123456789abcdefABCDEF");
    const bool is_hex = (digits == name->length || strcmp(name->name + digits, "h") == 0) &&
                        (digits > 6 || (digits > 1 && text_equals_folded(name->name, 2, "ff")));
    if (is_hex)
        context_advise(cx, "; a hex number starts with 0x");
    return is_hex;
}

static void suggest_for_call(Machine *m, Symbol *name)
{
    const Excerpt shown = symbol_excerpt(name);
    if (symbol_is_set(name) || names_builtin(m, name, true))
        context_advise(m->cx, "; to multiply, write %s*(...)", shown.text);
    else if (strcmp(name->name, "x") == 0)
        context_advise(m->cx, "; to multiply, write *");
    else if (strcmp(name->name, "C") == 0 || strcmp(name->name, "P") == 0)
        context_advise(m->cx, "; write n%sr(n, k)", name->name);
    for (size_t i = 0; name->length == 1 && i < COUNT_OF(bc_functions); i++)
        if (name->name[0] == bc_functions[i].letter)
            context_advise(m->cx, "; bc's %s(x) is %s(x)", shown.text, bc_functions[i].name);
}

void names_suggest(Machine *m, Symbol *name, bool is_call)
{
    const size_t before = strlen(m->cx->message);
    if (is_call)
        suggest_for_call(m, name);
    else if (name->function || names_builtin(m, name, false))
        context_advise(m->cx, "; it is a function, so write %s(...)", symbol_excerpt(name).text);
    if (m->cx->message[before] || suggest_hint(m->cx, name, hints, COUNT_OF(hints)) ||
        lexicon_suggest_type(&m->lexicon, m->cx, name) ||
        (!is_call && (suggest_brackets(m, name) || suggest_hex(m->cx, name))))
        return;
    const char *nearest = nearest_name(m, name, is_call);
    if (nearest)
        context_advise(m->cx, "; did you mean '%s'?", nearest);
}
