/* Numbers copied from documents: with a currency sign, or with digits in groups. */
#include "notation/data.h"
#include "number/arithmetic.h"
#include "syntax/desk.h"

enum { CURLY_APOSTROPHE = 0x2019 };

/* An ordinary space is left out, for between two numbers it is more often a missing operator. */
static bool is_group_mark(const Parser *p, uint32_t c)
{
    return c == '\'' || c == CURLY_APOSTROPHE || c == 0xA0 || c == 0x2009 || c == 0x202F ||
           (c == ',' && !parser_parts_items(p));
}

/* Where the digits, points and group marks from `at` end. It is `at` if there is no group mark. */
static size_t end_of_groups(const Parser *p, size_t at)
{
    bool grouped = false;
    for (size_t end = at;;) {
        while (text_is_digit(*lexer_text(&p->lexer, end)))
            end++;
        const char *text = lexer_text(&p->lexer, end);
        uint32_t mark = (unsigned char)*text;
        const size_t size = mark < 0x80 ? 1 : text_decode(text, strnlen(text, 4), &mark);
        if ((mark != '.' && !is_group_mark(p, mark)) || !text_is_digit(text[size]))
            return grouped ? end : at;
        grouped |= mark != '.';
        end += size;
    }
}

/* Makes one token of the groups from `start`, if they can mean only one number. */
static bool regroup(Parser *p, size_t start)
{
    const size_t end = end_of_groups(p, start);
    if (end == start || end < p->token.span.end)
        return false;
    const char *text = lexer_text(&p->lexer, start);
    const Number value = data_read(p->cx, text, end - start, &(DataStyle){0});
    if (number_failed(&value))
        return false;
    p->lexer.at = end;
    p->token.kind = TOKEN_NUMBER;
    p->token.number = number_multiply(p->cx, value, number_small(lex_size_suffix(&p->lexer)));
    p->token.is_short = true;
    p->token.has_point = memchr(text, '.', end - start) != NULL;
    p->token.span.end = p->lexer.at;
    return true;
}

static Node *parse_amount(Parser *p, size_t start)
{
    if (!regroup(p, start) && p->token.kind != TOKEN_NUMBER)
        return parser_fail_unexpected(p, "a number");
    return parse_number(p);
}

/* Steps over a currency sign, and warns if the statement has had another. */
static void take_currency(Parser *p)
{
    uint32_t sign = 0;
    text_decode(lexer_text(&p->lexer, p->token.span.start), p->token.span.end - p->token.span.start,
                &sign);
    if (p->currency && p->currency != sign && p->currency_statement == p->statement_start &&
        p->currency_line == p->lexer.source->line)
        parser_warn(p, p->token.span, "this sum mixes currencies, and none is converted");
    p->currency = sign;
    p->currency_statement = p->statement_start;
    p->currency_line = p->lexer.source->line;
    parser_advance(p);
}

static Node *parse_suffix(Parser *p, Node *number)
{
    if (p->token.kind == TOKEN_CURRENCY)
        take_currency(p);
    else if (token_is_name(&p->token, "e") || token_is_name(&p->token, "E"))
        lookalike_check_exponent(p, number);
    else if (p->token.kind == TOKEN_NAME)
        return parse_time_suffix(p, number);
    return number;
}

Node *parse_pasted_number(Parser *p)
{
    if (p->token.kind == TOKEN_NUMBER && time_clock_is_at(p))
        return parse_clock(p);
    if (p->token.kind == TOKEN_NUMBER)
        lookalike_check_number(p);
    Node *number = parse_amount(p, p->token.span.start);
    return number ? parse_suffix(p, number) : NULL;
}

/* The lexer takes the start of $1,234.56 for a field. */
bool pasted_field_is_money(const Parser *p)
{
    return parser_has(p, SYNTAX_DESK) &&
           end_of_groups(p, p->token.span.start + 1) > p->token.span.end;
}

/* In a list, an amount of money is hardly followed at once by a bare number of three digits. */
static bool splits_amount(const Parser *p)
{
    return parser_at(p, ",") && p->token.span.start == p->previous_end && parser_parts_items(p) &&
           strspn(lexer_text(&p->lexer, p->token.span.end), "0123456789") == 3;
}

/* money = currency number */
Node *parse_money(Parser *p)
{
    const size_t start = p->token.span.start;
    if (p->token.kind == TOKEN_FIELD)
        p->lexer.at = p->token.span.end = start + 1;
    take_currency(p);
    Node *amount = parse_amount(p, p->token.span.start);
    if (amount && splits_amount(p))
        return parser_fail(p, p->token.span,
                           "here a comma parts two items; group digits with _ as in 1_500, or put "
                           "a space after the comma");
    if (amount)
        amount->span.start = start;
    return amount;
}

static bool starts_with_currency(const Parser *p, size_t start)
{
    uint32_t sign = 0;
    text_decode(lexer_text(&p->lexer, start), p->previous_end - start, &sign);
    return text_is_currency(sign);
}

static bool is_money(const Parser *p, const Node *node)
{
    return node_is_number(node) && starts_with_currency(p, node->span.start);
}

static bool is_duration(const Node *node)
{
    while (node->kind == NODE_CHAIN &&
           (node->last->join == OP_ADD || node->last->join == OP_SUBTRACT))
        node = node->child;
    return node->kind == NODE_MEASURE ||
           (node->kind == NODE_LITERAL && node->literal.value.kind == VALUE_DURATION);
}

void pasted_check_wage(Parser *p, const Node *left, const Node *right)
{
    if ((is_money(p, left) && is_duration(right)) || (is_duration(left) && is_money(p, right)))
        parser_warn(p, (Span){left->span.start, right->span.end},
                    "this gives a longer duration; for pay by the hour, divide it by 1h");
}

void pasted_check_brackets(Parser *p, const Node *inner, Span group)
{
    const Span text = inner->span;
    const bool has_cents = text.end - text.start > 3 && *lexer_text(&p->lexer, text.end - 3) == '.';
    if (p->brackets == 0 && has_cents && node_is_number(inner) &&
        (is_money(p, inner) ||
         memchr(lexer_text(&p->lexer, text.start), ',', text.end - text.start)))
        parser_warn(p, group, "these brackets do not make the amount negative; for that, write -");
}
