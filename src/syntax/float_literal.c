/* Literals under --float. As in C, 2.0 and 2e0 are floats, and 2 is an integer. */
#include "number/float/float.h"
#include "syntax/desk.h"

static bool has_exponent(const Parser *p, const Node *literal)
{
    const Span span = literal->literal.text;
    const char *text = lexer_text(&p->lexer, span.start);
    const char letter = literal->flags & NODE_HEX_OR_BINARY ? 'p' : 'e';
    for (size_t at = 1; span.start + at + 1 < span.end; at++)
        if (text_lower(text[at]) == letter && !text_is_letter(text[at + 1]))
            return true;
    return false;
}

Node *float_literal_round(Parser *p, Node *operand)
{
    Node *literal = operand->kind == NODE_MEASURE ? operand->child : operand;
    if (p->skims || literal->kind != NODE_LITERAL || !value_is_number(&literal->literal.value) ||
        !((literal->flags & NODE_HAS_POINT) || has_exponent(p, literal)))
        return operand;
    Number rounded = float_round(p->cx, value_copy(&literal->literal.value));
    if (number_failed(&rounded))
        return parser_fail_at(p, literal->span);
    rounded.mark = literal->literal.value.mark;
    tree_set_literal(p->tree, literal, rounded);
    return operand;
}
