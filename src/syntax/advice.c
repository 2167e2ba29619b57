/* What to write instead of text that does not parse. Each hint is given only where it fits. */
#include "syntax/desk.h"

static const struct {
    const char *word, *advice;
} operator_words[] = {
    {"plus", "write +"},
    {"minus", "write -"},
    {"times", "write *"},
    {"multiplied", "write *"},
    {"over", "write /"},
    {"divided", "write /"},
    {"per", "write /"},
    {"out", "to divide, write /"},
    {"modulo", "write mod"},
    {"x", "x is a variable here, so write * to multiply"},
    {"X", "to multiply, write * or x"},
    {"of", "'of' follows a percent or a fraction, as in 15% of 200"},
    {"off", "to take a share off, write as in 200 - 15%"},
    {"TO", "write to"},
    {"To", "write to"},
    {"less", "write -"},
    {"tip", "write as in 15% of 80 for the tip, or 80 + 15% for the total"},
    {"root", "write sqrt(x), cbrt(x) or root(x, n)"},
    {"percent", "write %, as in 15% of 200"},
    {"to", "write a range as 1..10, a conversion as 255 to hex, and rounding as round(x, 2)"},
    {"is", "to compare, write ==; to find a share, write as in 20/50 to percent"},
    {"choose", "write choose(n, k)"},
    {"C", "write nCr(n, k)"},
    {"P", "write nPr(n, k)"},
    {"AND", "write & for bits, or 'and' for conditions"},
    {"OR", "write | for bits, or 'or' for conditions"},
    {"XOR", "write xor"},
    {"MOD", "write mod"},
};

static const char *text_at(const Parser *p, size_t offset)
{
    return lexer_text(&p->lexer, offset);
}

static bool is_function(const Parser *p, const Symbol *name)
{
    const Lexicon *lexicon = p->lexer.lexicon;
    return !parser_knows_variable(p, name) &&
           (name->function || (lexicon->is_built_in && lexicon->is_built_in(name, false)));
}

static bool has_value(const Parser *p, const Symbol *name)
{
    const Lexicon *lexicon = p->lexer.lexicon;
    return parser_knows_variable(p, name) ||
           (lexicon->is_built_in && lexicon->is_built_in(name, true));
}

/* The name that the last token taken was, or NULL. */
static const Symbol *previous_name(const Parser *p)
{
    size_t start = p->previous_end;
    while (start > p->statement_start && lexer_is_name_character(*text_at(p, start - 1)))
        start--;
    while (start < p->previous_end && text_is_digit(*text_at(p, start)))
        start++;
    if (p->follows_number || start == p->previous_end)
        return NULL;
    return symbol_intern(p->lexer.lexicon->symbols, text_at(p, start), p->previous_end - start);
}

static bool advise_on_word(Parser *p, const Symbol *word)
{
    for (size_t i = 0; word && i < COUNT_OF(operator_words); i++) {
        if (strcmp(word->name, operator_words[i].word) == 0) {
            context_advise(p->cx, "; %s", operator_words[i].advice);
            return true;
        }
    }
    return false;
}

static bool is_variable_x(const Parser *p, const Symbol *name)
{
    return name && strcmp(name->name, "x") == 0 && !parser_knows_variable(p, name);
}

static const char *advice_on_colon(const Parser *p)
{
    const char *text = text_at(p, p->token.span.end);
    const size_t digits = strspn(text, "0123456789");
    if (digits == 2 && text_is_letter(text[2 + (text[2] == ' ')]))
        return "a time is written H:MM or H:MM:SS, with 24 hours and no suffix";
    if (digits == 2 && text[2] == '.')
        return "minutes and seconds are written as in 0:01:30.5 or 1min30.5s";
    return "a duration is H:MM or H:MM:SS, with two digits below 60; for a ratio, write /";
}

static bool is_in_index(const Parser *p)
{
    return p->brackets > 0 && !parser_parts_items(p) && *text_at(p, p->opener.start) == '[';
}

static const char *advice_after_number(const Parser *p)
{
    const char *text = text_at(p, p->token.span.start);
    const size_t digits = strspn(text, "0123456789");
    if (parser_at(p, ":") && is_in_index(p))
        return "a slice takes a range, as in a[1..<3]";
    if (parser_at(p, ":"))
        return p->token.span.start == p->previous_end ? advice_on_colon(p) : "to divide, write /";
    if (*text == '\'' && p->token.span.start == p->previous_end)
        return "a ' in a number groups three digits, as in 1'000";
    if (p->token.kind == TOKEN_NUMBER && text[digits] == '/')
        return "a mixed fraction is a sum, as in (1 + 1/2)";
    if (p->token.kind == TOKEN_NUMBER && digits >= 3)
        return "to group digits, write _ as in 1_000";
    return p->token.kind == TOKEN_NUMBER && parser_parts_items(p)
               ? "commas part the items in brackets"
               : NULL;
}

/* Whether the last tokens were a lone name in brackets, as in C's (int). */
static bool follows_cast(const Parser *p)
{
    size_t at = p->previous_end;
    if (at == p->statement_start || *text_at(p, --at) != ')')
        return false;
    while (at > p->statement_start && lexer_is_name_character(*text_at(p, at - 1)))
        at--;
    return at > p->statement_start && *text_at(p, at - 1) == '(' &&
           text_is_letter(*text_at(p, at)) &&
           (at - 1 == p->statement_start || !lexer_is_name_character(*text_at(p, at - 2)));
}

/* A variable beside anything, or a constant beside another name, as in pi r. */
static bool is_product(const Parser *p, const Symbol *name)
{
    const Symbol *next = p->token.kind == TOKEN_NAME ? p->token.symbol : NULL;
    return (name && parser_knows_variable(p, name)) || (next && parser_knows_variable(p, next)) ||
           (name && next && has_value(p, name) && (next->length == 1 || has_value(p, next)));
}

/* Notations that are known by the text before the gap. */
static const char *advice_on_name(const Parser *p, const Symbol *name)
{
    const bool follows_d = p->previous_end - name->length >= p->statement_start + 2 &&
                           strncmp(text_at(p, p->previous_end - name->length - 2), "d/d", 3) == 0;
    if (follows_d && name->length == 2)
        return "write derivative(x^2, 3) for the slope at a point";
    if (parser_at(p, ":") && name->length > 1 && text_is_digit(name->name[1]) && p->brackets > 0)
        return "there are no cells; to add a column of a file, run calx --sum";
    if (token_is_name(&p->token, "to") && text_is_among_folded(name->name, name->length, "am pm"))
        return "subtract times written with 24 hours, as in 17:00 - 9:00";
    return NULL;
}

static const char *advice_on_gap(const Parser *p, const Symbol *name)
{
    const char *before = text_at(p, p->previous_end);
    if (parser_at(p, ";") && p->brackets > 0 && *text_at(p, p->opener.start) != '{')
        return "commas part the items in brackets";
    if (p->follows_number)
        return advice_after_number(p);
    if (!token_starts_operand(&p->token) || p->previous_end <= p->statement_start)
        return NULL;
    if (follows_cast(p))
        return "to convert, call the type, as in Int(3.7) or Word8(300)";
    if (name && text_is_among_folded(name->name, name->length, "usd eur gbp chf"))
        return "write a sign before the amount, as in $12.50, or leave it out";
    if (name && is_function(p, name))
        return "a function's arguments go in brackets";
    if (p->previous_end - p->statement_start >= 2 && strncmp(before - 2, "°", 2) == 0)
        return p->token.kind == TOKEN_NUMBER ? "write minutes of arc as in (12 + 30/60)°"
                                             : "° is an angle, and there are no temperatures";
    if (is_product(p, name))
        return "to multiply, write *";
    return name || p->token.kind == TOKEN_STRING || text_is_digit(before[-1])
               ? NULL
               : "to multiply, write *";
}

/* Whether the last name stood between two operands, as in `5 plus 3`, and not first. */
static bool follows_operand(const Parser *p, const Symbol *name)
{
    size_t at = p->previous_end - name->length;
    while (at > p->statement_start && *text_at(p, at - 1) == ' ')
        at--;
    const char before = (char)(at > p->statement_start ? *text_at(p, at - 1) : '(');
    return text_is_digit(before) || before == ')' || before == '%';
}

void advise_on_operator(Parser *p)
{
    const Symbol *before = previous_name(p);
    const Symbol *here = p->token.kind == TOKEN_NAME ? p->token.symbol : NULL;
    if (before && advice_on_name(p, before)) {
        context_advise(p->cx, "; %s", advice_on_name(p, before));
        return;
    }
    if (before && follows_operand(p, before) && !is_variable_x(p, before) &&
        advise_on_word(p, before))
        return;
    const bool applies_function = before && is_function(p, before);
    if (!applies_function && !is_variable_x(p, here) && advise_on_word(p, here))
        return;
    const char *advice = advice_on_gap(p, before);
    if (advice)
        context_advise(p->cx, "; %s", advice);
}

bool advise_against_function_power(Parser *p, const Node *power, Span span)
{
    const Node *base = power->kind == NODE_CHAIN ? power->child : NULL;
    if (!base || base->kind != NODE_GLOBAL || base->next != power->last ||
        power->last->join != OP_POWER || !is_function(p, base->symbol))
        return true;
    const Excerpt name = parser_excerpt(p, base->span.start, base->span.end);
    const Excerpt exponent = parser_excerpt(p, base->span.end, power->span.end);
    parser_fail(p, span, "a function's power follows its arguments: write %s(x)%s", name.text,
                exponent.text);
    if (strstr(exponent.text, "-1") || strstr(exponent.text, "⁻¹"))
        context_advise(p->cx, "; an inverse has a name of its own, such as asin");
    return false;
}

/* What follows a quotient or a power may be a word or a unit, and no factor at all. */
void advise_on_factor(Parser *p, const Node *factor)
{
    if (factor->kind != NODE_GLOBAL || has_value(p, factor->symbol) ||
        strcmp(factor->symbol->name, "x") == 0)
        return;
    const Excerpt name = parser_excerpt(p, factor->span.start, factor->span.end);
    if (strcmp(name.text, "to") == 0) {
        context_fail(p->cx, "'to' needs a form after it, such as hex");
        context_advise(p->cx,
                       "; for places, write round(x, 2), and for significant digits, digits(3)");
    } else if (*text_at(p, factor->span.start - 1) == ' ' || strcmp(name.text, "f") == 0) {
        context_advise(p->cx, "; if %s is a unit or a suffix, leave it out", name.text);
    }
}
