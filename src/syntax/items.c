/* What commas part: arguments, lists and dictionaries. */
#include "syntax/desk.h"

static bool at_equation(const Parser *p, const Node *call)
{
    return parser_at(p, "=") && parser_has(p, SYNTAX_DESK) && call->kind == NODE_CALL &&
           !call->child && !call->symbol->function &&
           text_equals_folded(call->symbol->name, call->symbol->length, "solve");
}

/* equation = expression "=" expression, which only solve takes */
static Node *parse_equation(Parser *p, Node *left)
{
    parser_advance(p);
    Node *right = parse_right_side(p, LEVEL_EXPRESSION);
    return right ? parser_join(p, left, parser_infix(p, "=="), right) : NULL;
}

/* items = [ expression ( generator | { "," expression } [ "," ] ) ] */
static Node *parse_items_within(Parser *p, Node *parent, const char *closer)
{
    Nest nest;
    if (!parser_open(p, &nest, true))
        return NULL;
    const size_t start = p->token.span.start;
    Span doubtful_comma = {0};
    while (!parser_at(p, closer)) {
        const ScopeMark mark = scope_mark(&p->scope);
        Node *item = parse_expression(p);
        if (item && at_equation(p, parent))
            item = parse_equation(p, item);
        if (item && parser_at(p, "for") && parser_has(p, SYNTAX_DESK))
            item = parse_generator(p, item, mark);
        if (!item)
            return NULL;
        const bool stands_alone = item->kind == NODE_GENERATOR && !(item->flags & NODE_GROUPED);
        if (stands_alone && parent->child)
            return parser_fail(p, item->span,
                               "a generator beside other items needs its own brackets");
        node_append(parent, item);
        if (stands_alone || !parser_at(p, ","))
            break;
        if (!pitfall_check_comma(p, item, &doubtful_comma))
            return NULL;
        parser_advance(p);
    }
    pitfall_check_spacing(p, (Span){start, p->previous_end}, doubtful_comma);
    return parser_close(p, &nest, closer) ? parser_finish(p, parent) : NULL;
}

/* dictionary = "{" [ expression ":" expression { "," ... } [ "," ] ] "}" */
static Node *parse_entries(Parser *p, Node *node)
{
    Nest nest;
    if (!parser_open(p, &nest, true))
        return NULL;
    while (!parser_at(p, "}")) {
        if (!parser_add(node, parse_before_colon(p, LEVEL_EXPRESSION)))
            return NULL;
        node_use_field_as(node->last, FIELD_EITHER);
        if (!parser_expect(p, ":") || !parser_add(node, parse_expression(p)))
            return NULL;
        if (!parser_accept(p, ","))
            break;
    }
    return parser_close(p, &nest, "}") ? parser_finish(p, node) : NULL;
}

Node *parse_items(Parser *p, Node *parent, const char *closer)
{
    const int outer = p->item_brackets;
    p->item_brackets = p->brackets + 1;
    Node *node = parent->kind == NODE_DICT ? parse_entries(p, parent)
                                           : parse_items_within(p, parent, closer);
    p->item_brackets = outer;
    return node;
}

Node *parse_arguments(Parser *p, Node *call)
{
    if (!parse_items(p, call, ")"))
        return NULL;
    field_choose_uses(p, call);
    if (parser_has(p, SYNTAX_DESK))
        float_pattern_check_call(p, call);
    return call;
}
