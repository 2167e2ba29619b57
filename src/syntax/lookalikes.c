/* Notations that are also sums. The value stands, with a warning where it is hardly what was meant.
 */
#include "notation/date.h"
#include "syntax/desk.h"

/* Three runs of digits with one mark between them, as in 12/25/2026. */
typedef struct {
    char mark;
    long values[3];
    size_t lengths[3], length;
    bool has_leading_zero;
} Triple;

static size_t count_digits(const char *text)
{
    return text_leading_digits(text, SIZE_MAX);
}

static bool read_triple(const char *text, Triple *triple)
{
    *triple = (Triple){.mark = text[count_digits(text)]};
    const char *at = text;
    for (size_t i = 0; i < 3; i++) {
        const size_t length = triple->lengths[i] = count_digits(at);
        if (length == 0 || length > 4 || (i < 2 && at[length] != triple->mark))
            return false;
        triple->has_leading_zero |= length > 1 && *at == '0';
        for (size_t k = 0; k < length; k++)
            triple->values[i] = 10 * triple->values[i] + (*at++ - '0');
        at += i < 2;
    }
    triple->length = (size_t)(at - text);
    return *at != '.' && *at != triple->mark;
}

static bool has_shape(const Triple *triple, size_t first, size_t second, size_t third)
{
    return triple->lengths[0] == first && triple->lengths[1] == second &&
           triple->lengths[2] == third;
}

static bool is_recent(long year)
{
    return year >= 1900 && year < 2100;
}

/* 2000/12/30 is more likely a yearly amount, by the day. */
static bool starts_with_year(const Triple *t)
{
    if (!has_shape(t, 4, 2, 2) ||
        !date_number((CivilDate){t->values[0], t->values[1], t->values[2]}))
        return false;
    return t->mark == '-' || t->has_leading_zero ||
           (is_recent(t->values[0]) && t->values[0] % 50 != 0);
}

static bool ends_with_year(const Triple *t)
{
    const bool is_short = has_shape(t, 2, 2, 2) && t->has_leading_zero;
    const long year = t->values[2] + (is_short ? 2000 : 0);
    return is_recent(year) && t->lengths[0] <= 2 && t->lengths[1] <= 2 &&
           (date_number((CivilDate){year, t->values[0], t->values[1]}) ||
            date_number((CivilDate){year, t->values[1], t->values[0]}));
}

/* A sum of round amounts, such as 500-200-1000, has the same shape. */
static bool is_phone_number(const Triple *t)
{
    const bool round = t->values[0] % 10 == 0 && t->values[1] % 10 == 0 && t->values[2] % 10 == 0;
    return t->mark == '-' && (has_shape(t, 3, 3, 4) || has_shape(t, 3, 2, 4)) &&
           (t->has_leading_zero || !round);
}

static const char *triple_warning(const Triple *t)
{
    if (starts_with_year(t) || ends_with_year(t))
        return t->mark == '-' ? "this looks like a date, but subtracts; write date(\"YYYY-MM-DD\") "
                                "for a date, or put spaces around each -"
                              : "this looks like a date, but divides; write date(\"YYYY-MM-DD\") "
                                "for a date, or put spaces around each /";
    return is_phone_number(t) ? "this looks like a phone number or a code, but subtracts; put "
                                "spaces around each - if that is meant"
                              : NULL;
}

/* The size of the (6) in 0.1(6), or 0. */
static size_t repetend_length(const Parser *p)
{
    const char *text = lexer_text(&p->lexer, p->token.span.end);
    const size_t digits = *text == '(' ? count_digits(text + 1) : 0;
    return p->token.has_point && digits > 0 && text[1 + digits] == ')' ? digits + 2 : 0;
}

static bool is_beside_bit_operator(const Parser *p)
{
    const Token next = parser_token_after(p, &p->token);
    const char *before = lexer_text(&p->lexer, p->previous_end);
    return (next.lexeme->infix && operation_is_bitwise(next.lexeme->infix->operation)) ||
           (p->token.span.start > p->statement_start && strchr("&|~", before[-1])) ||
           words_start_form(p, &next);
}

/* 0755 is octal in C and in the shell. Where no bits are in sight, the zero is only padding. */
static bool is_octal_mask(const Parser *p, const char *text)
{
    const size_t length = p->token.span.end - p->token.span.start;
    return *text == '0' && length >= 3 && strspn(text, "01234567") == length &&
           strspn(text, "0") < length - 1 && is_beside_bit_operator(p);
}

void lookalike_check_number(Parser *p)
{
    const size_t start = p->token.span.start;
    const char *text = lexer_text(&p->lexer, start);
    Triple triple;
    const char mark = *lexer_text(&p->lexer, p->token.span.end);
    if ((mark == '-' || mark == '/') && read_triple(text, &triple) && triple_warning(&triple))
        parser_warn(p, (Span){start, start + triple.length}, triple_warning(&triple));
    else if (repetend_length(p) > 0)
        parser_warn(p, (Span){start, p->token.span.end + repetend_length(p)},
                    "this looks like a repeating decimal, but multiplies; write a fraction, such "
                    "as 1/6 for 0.1(6), or write * before the bracket");
    else if (is_octal_mask(p, text))
        parser_warn(p, p->token.span,
                    "a leading zero leaves a number decimal; write 0o for octal, or 0b for binary");
}

/* 1.5 e-3 and 1.5e -3 are 1.5*e - 3. Even spacing, as in 2e - 3, shows that this is meant. */
void lookalike_check_exponent(Parser *p, const Node *number)
{
    const Token sign = parser_token_after(p, &p->token);
    if ((!token_is(&sign, "-") && !token_is(&sign, "+")) ||
        parser_knows_variable(p, p->token.symbol))
        return;
    const Token power = parser_token_after(p, &sign);
    if (power.kind == TOKEN_NUMBER && !power.has_point &&
        (sign.span.start == p->token.span.end || sign.span.end == power.span.start))
        parser_warn(p, (Span){number->span.start, power.span.end},
                    "this e is the constant 2.718...; write an exponent with no spaces, as in "
                    "1.5e-3");
}

static bool is_plain_sum(const Node *node)
{
    return node->kind == NODE_CHAIN && operation_is_arithmetic(node->last->join) &&
           node->last->join != OP_POWER && node_is_number(node->child);
}

/* In school, 2[3 + 4] is a product. */
void lookalike_check_index(Parser *p, const Node *index)
{
    const Node *whole = index->child;
    const bool is_decimal = node_is_number(whole) && !(whole->flags & NODE_HEX_OR_BINARY);
    if ((is_decimal || is_plain_sum(whole)) && is_plain_sum(index->last))
        parser_warn(p, index->span,
                    "square brackets after a number pick one of its bits; to multiply, use round "
                    "ones");
}

/* A generator names its variable after the item that uses it. */
static bool generator_may_bind(const Parser *p, const Symbol *name)
{
    bool follows_for = false;
    for (Token token = p->token;
         p->brackets > 0 && !parser_ends_statement(&token) && token.kind != TOKEN_ERROR;
         token = parser_token_after(p, &token)) {
        if (follows_for && token.kind == TOKEN_NAME && token.symbol == name)
            return true;
        follows_for = token_is(&token, "for");
    }
    return false;
}

/* After `for i in 1..3 {}`, 4i is 12. */
void lookalike_check_imaginary(Parser *p)
{
    if (!p->follows_number || p->previous_end != p->token.span.start ||
        !token_is_name(&p->token, "i") || !p->token.symbol->left_by_loop)
        return;
    if (!parser_binds(p, p->token.symbol) && !generator_may_bind(p, p->token.symbol))
        parser_warn(p, p->token.span,
                    "this i is the variable that a loop left behind, and not the imaginary unit; "
                    "give the loop's variable another name, or write * to multiply by it");
}
