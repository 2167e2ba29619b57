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
           (name->function || (lexicon->is_built_in && lexicon->is_built_in(name)));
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
    return p->brackets > 0 && p->item_brackets != p->brackets &&
           *text_at(p, p->opener.start) == '[';
}

static const char *advice_after_number(const Parser *p)
{
    const char *text = text_at(p, p->token.span.start);
    const size_t digits = strspn(text, "0123456789");
    if (parser_at(p, ":") && is_in_index(p))
        return "a slice takes a range, as in a[1..<3]";
    if (parser_at(p, ":"))
        return p->token.span.start == p->previous_end ? advice_on_colon(p) : "to divide, write /";
    if (p->token.kind == TOKEN_NUMBER && text[digits] == '/')
        return "a mixed fraction is a sum, as in (1 + 1/2)";
    if (p->token.kind == TOKEN_NUMBER && digits >= 3)
        return "to group digits, write _ as in 1_000";
    return NULL;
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
    if ((name && parser_knows_variable(p, name)) ||
        (p->token.kind == TOKEN_NAME && parser_knows_variable(p, p->token.symbol)))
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
    const char before = at > p->statement_start ? *text_at(p, at - 1) : '(';
    return text_is_digit(before) || before == ')' || before == '%';
}

void advise_on_operator(Parser *p)
{
    const Symbol *before = previous_name(p);
    const Symbol *here = p->token.kind == TOKEN_NAME ? p->token.symbol : NULL;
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

void advise_on_value(Parser *p)
{
    const char *before = text_at(p, p->previous_end);
    const size_t written = p->previous_end - p->statement_start;
    if (parser_at(p, "|"))
        context_advise(p->cx, "; for an absolute value, write abs(x)");
    else if (parser_at(p, "=") && written == 0)
        context_advise(p->cx, "; leave out the = that a spreadsheet needs");
    else if (parser_at(p, ">") && written > 0 && (before[-1] == '-' || before[-1] == '='))
        context_advise(p->cx, "; a conversion is written as in 255 to hex");
    else if (parser_at(p, ">") && written > 0 && before[-1] == '<')
        context_advise(p->cx, "; for unequal, write !=");
    else if (parser_at(p, ">") && written > 0 && before[-1] == '>')
        context_advise(p->cx, "; >> shifts zeros into an unsigned type, as in Word32(x) >> 1");
    else if (written > 3 && strncmp(before - 3, "...", 3) == 0 && text_is_digit(before[-4]))
        context_advise(p->cx, "; write a repeating decimal as a fraction, such as 1/3");
}

void advise_on_bad_token(Parser *p)
{
    const char *text = text_at(p, p->token.span.start);
    uint32_t c = 0;
    text_decode(text, p->token.span.end - p->token.span.start, &c);
    if ((c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215E))
        context_advise(p->cx, "; write a fraction as in 1/2, and a mixed one as in (1 + 1/2)");
    else if (c == '\'' && p->follows_number)
        context_advise(p->cx, "; a ' in a number groups three digits, as in 1'000");
    else if (c == '@' && p->previous_end > p->statement_start)
        context_advise(p->cx, "; to multiply, write *");
    else if (c == 0xA2)
        context_advise(p->cx, "; write cents as in $0.50");
    else if (c == 0x221B)
        context_advise(p->cx, "; write cbrt(x)");
}

void advise_on_braces(Parser *p)
{
    context_advise(p->cx, "; braces make a dictionary, and round brackets group");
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
