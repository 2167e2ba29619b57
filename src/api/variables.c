/* Variables, as a host sets, shows and forgets them. */
#include "api/calculator.h"
#include "value/string.h"

/* NULL unless the whole text is one name in the current dialect. */
static Symbol *read_name(Calx *calx, const char *name)
{
    Machine *m = calculator_machine(calx);
    Source source;
    source_open_text(&source, "", name, strlen(name));
    Lexer lexer = {.lexicon = &m->lexicon, .syntax = m->lexicon.grammar->syntax, .source = &source};
    Token token;
    lexer_next(&lexer, &token);
    source_close(&source);
    if (token.kind == TOKEN_NAME && token.span.start == 0 && token.span.end == strlen(name))
        return token.symbol;
    context_fail(&calx->cx, "'%s' cannot be a variable's name",
                 text_excerpt(name, strlen(name)).text);
    return NULL;
}

static Symbol *read_free_name(Calx *calx, const char *name)
{
    Symbol *symbol = read_name(calx, name);
    if (!symbol || !(symbol->variable.constant || symbol->variable.type))
        return symbol;
    context_fail(&calx->cx, "'%s' is already declared", symbol_excerpt(symbol).text);
    return NULL;
}

static bool store(Calx *calx, Symbol *symbol, Value given)
{
    const Value rounded = calx->cx.floats ? float_round_unless_integer(&calx->cx, given) : given;
    const Value value = machine_adopt(calculator_machine(calx), rounded);
    if (value_failed(&value))
        return false;
    symbol->variable.value = value_replace(symbol->variable.value, value);
    symbol->reads++;
    return true;
}

static Number read_number(Calx *calx, const char *text)
{
    DataStyle style = {.mark = calx->data.mark};
    return data_read(&calx->cx, text, strlen(text), &style);
}

static Number read_fraction(Calx *calx, const char *numerator, const char *denominator)
{
    const Number above = read_number(calx, numerator);
    return number_failed(&above) ? above
                                 : number_divide(&calx->cx, above, read_number(calx, denominator));
}

static Value read_string(Calx *calx, const char *text, size_t length)
{
    Buffer valid = {0};
    for (size_t at = 0, size = 0; at < length; at += size) {
        uint32_t character = 0;
        size = text_decode(text + at, length - at, &character);
        if (character == TEXT_REPLACEMENT && size == 1) {
            buffer_free(&valid);
            return number_fail(&calx->cx, "the text is not UTF-8 at byte %zu", at + 1);
        }
        buffer_append(&valid, text + at, size);
    }
    return string_take(&calx->cx, &valid);
}

CalxStatus calx_bind(Calx *calx, const char *name, const char *number)
{
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    Symbol *symbol = read_free_name(calx, name);
    const bool bound = symbol && store(calx, symbol, read_number(calx, number));
    return calculator_leave(calx, before, messages_conclude(calx, bound));
}

CalxStatus calx_bind_fraction(Calx *calx, const char *name, const char *numerator,
                              const char *denominator)
{
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    Symbol *symbol = read_free_name(calx, name);
    const bool bound = symbol && store(calx, symbol, read_fraction(calx, numerator, denominator));
    return calculator_leave(calx, before, messages_conclude(calx, bound));
}

CalxStatus calx_bind_string(Calx *calx, const char *name, const char *text, size_t length)
{
    Symbol *symbol = read_free_name(calx, name);
    return messages_conclude(calx, symbol && store(calx, symbol, read_string(calx, text, length)));
}

static bool fail_unknown(Calx *calx, const Symbol *symbol)
{
    return context_fail(&calx->cx, "unknown name '%s'", symbol_excerpt(symbol).text);
}

CalxStatus calx_show_variable(Calx *calx, const char *name)
{
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const Symbol *symbol = symbol_named(&calculator_machine(calx)->symbols, name);
    const bool shown = symbol_is_set(symbol) ? results_deliver(calx, &symbol->variable.value, true)
                                             : fail_unknown(calx, symbol);
    return calculator_leave(calx, before, messages_conclude(calx, shown));
}

static bool forget(Calx *calx, Symbol *symbol)
{
    if (!symbol_is_set(symbol) && !symbol->variable.type && !symbol->function)
        return context_fail(&calx->cx, "you have no variable or function named '%s'",
                            symbol_excerpt(symbol).text);
    value_release(symbol->variable.value);
    symbol->variable = (Variable){.value = value_none()};
    symbol->static_type = NULL;
    tree_delete(symbol->function);
    symbol->function = NULL;
    return true;
}

CalxStatus calx_forget(Calx *calx, const char *name)
{
    Symbol *symbol = read_name(calx, name);
    return messages_conclude(calx, symbol && forget(calx, symbol));
}

/* Whether reading the place again can change nothing, as it might for a[i++] or a[f()]. */
static bool is_plain_place(const Node *node)
{
    if (!node_is_access(node) && node->kind != NODE_CHAIN && node->kind != NODE_UNARY)
        return node->kind == NODE_GLOBAL || node->kind == NODE_LITERAL;
    for (const Node *child = node->child; child; child = child->next)
        if (!is_plain_place(child))
            return false;
    return true;
}

void variables_note_statement(Calx *calx, const Tree *tree)
{
    const Node *root = tree->root;
    if (!root ||
        (root->kind != NODE_ASSIGN && root->kind != NODE_DECLARE && root->kind != NODE_STEP))
        return;
    const Span place = root->child->span;
    calx->assigned.length = 0;
    if (is_plain_place(root->child))
        buffer_append(&calx->assigned, source_at(tree->source, place.start),
                      place.end - place.start);
}

const char *calx_latest_name(Calx *calx)
{
    return calx->assigned.length > 0 ? buffer_text(&calx->assigned) : "ans";
}
