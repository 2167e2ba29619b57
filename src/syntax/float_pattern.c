/* A hex or binary literal beside a float type, which is usually meant as the float's bits. */
#include "number/fixed/fixed.h"
#include "number/float/float_type.h"
#include "syntax/desk.h"

/* 0 unless the node is such a literal and fits the float type. */
static unsigned pattern_width(const Node *node, const Type *type)
{
    if (!type || type->kind != TYPE_IEEE || !(node->flags & NODE_HEX_OR_BINARY) ||
        node->kind != NODE_LITERAL || (node->flags & NODE_HAS_POINT) ||
        !number_is_int(&node->literal.value))
        return 0;
    const unsigned width = float_width(type->detail);
    return fixed_holds(width, &node->literal.value) ? width : 0;
}

/* A short literal, such as 0xff, is more likely the number. */
void float_pattern_check(Parser *p, const Node *operand, const Type *type)
{
    const unsigned width = pattern_width(operand, type);
    if (width > 0 && !fixed_holds(width - 8, &operand->literal.value))
        parser_warn(p, operand->span,
                    "this converts the integer's value; to read it as a float's bits, write "
                    "frombits(pattern, type)");
}

void float_pattern_check_call(Parser *p, Node *call)
{
    const Lexicon *lexicon = p->lexer.lexicon;
    Node *first = call->child;
    if (!first || !(first->flags & NODE_HEX_OR_BINARY) || call->symbol->function)
        return;
    if (!first->next) {
        float_pattern_check(p, first, lexicon_type(lexicon, call->symbol));
        return;
    }
    if (!text_equals_folded(call->symbol->name, call->symbol->length, "bits") ||
        first->next->kind != NODE_GLOBAL)
        return;
    const unsigned width = pattern_width(first, lexicon_type(lexicon, first->next->symbol));
    if (width > 0)
        tree_set_literal(p->tree, first,
                         fixed_convert(p->cx, value_copy(&first->literal.value), width));
}
