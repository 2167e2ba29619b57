#include "syntax/desk.h"

static const char comma_warning[] =
    "this comma parts two items; put a space after it, or group digits with _ as in 1_500";

static Node *fail_unfinished(Parser *p, Span span)
{
    p->cx->failure = FAILURE_INCOMPLETE;
    return parser_fail_at(p, span);
}

static Node *fail_comma(Parser *p)
{
    return parser_fail(p, p->token.span,
                       "this comma could group digits or mark decimals: write 1_000 or 1000 for "
                       "the first, and 1.9 for the second");
}

static bool at_comma_in_number(const Parser *p)
{
    return parser_at(p, ",") && p->follows_number && p->previous_end == p->token.span.start &&
           text_is_digit(*lexer_text(&p->lexer, p->token.span.end));
}

static bool at_foreign_operator(const Parser *p, bool wants_value)
{
    static const char *const words[] = {"and", "or", "xor", "div", "mod", "in", "as", "isa"};
    const Lexeme *lexeme = p->token.lexeme;
    if (lexeme->foreign)
        return true;
    if (parser_has(p, SYNTAX_DESK))
        return false;
    for (size_t i = 0; p->token.kind == TOKEN_NAME && i < COUNT_OF(words); i++)
        if (strcmp(p->token.symbol->name, words[i]) == 0)
            return !wants_value;
    return wants_value ? parser_at(p, "+") : parser_at(p, "!");
}

Node *parser_fail_unexpected(Parser *p, const char *expected)
{
    const Token *token = &p->token;
    const Excerpt found = parser_excerpt(p, token->span.start, token->span.end);
    const char *language = p->lexer.lexicon->grammar->name;
    const bool wants_value = strcmp(expected, "a value") == 0;
    void (*advise)(Parser * p) = NULL;
    if (token->kind == TOKEN_ERROR) {
        parser_fail(p, token->span, "%s", token->problem);
        if (token->unfinished)
            return fail_unfinished(p, token->span);
        advise = advise_on_bad_token;
    } else if (token->kind == TOKEN_END && p->brackets > 0) {
        context_fail(p->cx, "this '%s' is never closed",
                     parser_excerpt(p, p->opener.start, p->opener.end).text);
        return fail_unfinished(p, p->opener);
    } else if (token->kind == TOKEN_END || token->kind == TOKEN_NEWLINE) {
        parser_fail(p, (Span){p->previous_end, p->previous_end},
                    "expected %s before the end of the line", expected);
        if (p->joins_lines && wants_value && p->operators > 0)
            return fail_unfinished(p, p->error_span);
        advise = wants_value ? advise_on_value : NULL;
    } else if (at_comma_in_number(p)) {
        fail_comma(p);
    } else if (at_foreign_operator(p, wants_value)) {
        return parser_fail(p, token->span, "%s has no operator '%s' here%s", language, found.text,
                           parser_at(p, "^^") && parser_has(p, SYNTAX_DESK)
                               ? "; for exclusive or, write xor"
                               : "");
    } else if (token->lexeme->assigning && !wants_value) {
        parser_fail(p, token->span, "%s is not an expression%s",
                    parser_at(p, "<->") ? "a swap" : "an assignment",
                    parser_at(p, "=") ? "; to compare, write ==" : "");
    } else {
        parser_fail(p, token->span, "expected %s, but found '%s'", expected, found.text);
        advise = wants_value ? advise_on_value : advise_on_operator;
        if (parser_at(p, "}") && *lexer_text(&p->lexer, p->opener.start) == '{' &&
            strcmp(expected, "':'") == 0)
            advise = advise_on_braces;
    }
    if (!parser_has(p, SYNTAX_DESK))
        context_advise(p->cx, " (in %s)", language);
    else if (advise)
        advise(p);
    return NULL;
}

/* Between items, 1,234 is two numbers. But nobody writes a second number as 000 or 050. */
bool pitfall_check_comma(Parser *p, const Node *item, Span *doubtful)
{
    const char *text = lexer_text(&p->lexer, p->token.span.end);
    if (!text_is_digit(text[0]) || !text_is_digit(text[1]))
        return true;
    if (item->kind == NODE_FIELD && item->number >= 10 && item->span.end == p->token.span.start &&
        strspn(text, "0123456789") == 3)
        parser_warn(p, p->token.span, comma_warning);
    if (!at_comma_in_number(p) || strspn(text, "0123456789") != 3)
        return true;
    if (doubtful->end == 0)
        *doubtful = p->token.span;
    if (text[0] != '0')
        return true;
    fail_comma(p);
    context_advise(p->cx, "; for two numbers, put a space after it");
    return false;
}

/* In sum(1,500 + 2,250) the spaces show that the commas were not meant to part anything. */
void pitfall_check_spacing(Parser *p, Span items, Span doubtful)
{
    if (doubtful.end > 0 &&
        memchr(lexer_text(&p->lexer, items.start), ' ', items.end - items.start))
        parser_warn(p, doubtful, comma_warning);
}

/* The eye takes x² as one thing, where x^2 would let the 2 go first. */
bool pitfall_check_superscript(Parser *p, const Node *base)
{
    const Lexeme *next = p->token.lexeme;
    if (!(next->infix && next->infix->operation == OP_POWER) && !parser_at(p, "!") &&
        !parser_at(p, "!!"))
        return true;
    return parser_fail(p, (Span){base->span.start, p->token.span.end},
                       "ambiguous: write (%s)%s..., or write the exponent after ^",
                       parser_excerpt(p, base->span.start, p->previous_end).text, next->spelling);
}

/* The division, power or root at the right edge of `node`, which a product might fall under. */
static const Node *open_operation(const Node *node)
{
    for (; !(node->flags & NODE_GROUPED); node = node->last) {
        if (node->kind == NODE_CHAIN) {
            if (operation_is_division(node->last->join) || node->last->join == OP_POWER)
                return node;
        } else if (node->kind != NODE_UNARY || node->op->fixity != PREFIX) {
            break;
        } else if (node->op->operation == OP_SQUARE_ROOT) {
            return node;
        }
    }
    return NULL;
}

bool pitfall_check_product(Parser *p, const Node *left, const Node *right)
{
    const Node *open = open_operation(left);
    if (!open)
        return true;
    if (!advise_against_function_power(p, open, (Span){open->span.start, right->span.end}))
        return false;
    const Span last = open->last->span;
    const Excerpt head = parser_excerpt(p, open->span.start, last.start);
    const Excerpt middle = parser_excerpt(p, last.start, last.end);
    const Excerpt tail = parser_excerpt(p, right->span.start, right->span.end);
    parser_fail(p, (Span){open->span.start, right->span.end},
                "ambiguous: write (%s%s)*%s or %s(%s*%s)", head.text, middle.text, tail.text,
                head.text, middle.text, tail.text);
    advise_on_factor(p, right);
    return false;
}

void pitfall_check_power(Parser *p, const Operator *op, const Node *power)
{
    if (op->operation == OP_POWER && op->spelling[0] == '^')
        parser_warn(p, power->span,
                    "^ is a power; for exclusive or, write xor (or write ** to keep the power)");
}
