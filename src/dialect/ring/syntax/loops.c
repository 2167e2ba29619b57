/* Ring's loops. The variable of `for v in list` stands for the item itself. */
#include "dialect/ring/rules/rules.h"
#include "dialect/ring/syntax/syntax.h"

static Node *parse_loop_statements(Parser *p)
{
    static const char *const loop_ends[] = {"next", "end", NULL};
    return parse_statements(p, loop_ends);
}

/* count = "=" expression "to" expression [ "step" expression ] */
static Node *parse_count(Parser *p)
{
    static const Operator to = {"..", NON_ASSOCIATIVE, 0, OP_RANGE};
    Node *first = parser_expect(p, "=") ? parse_expression(p) : NULL;
    if (!first)
        return NULL;
    Node *range = parser_wrap(p, NODE_RANGE, first);
    range->op = &to;
    range->flags = NODE_AS_WRITTEN;
    if (!parser_expect(p, "to") || !parser_add(range, parse_expression(p)) ||
        (parser_accept(p, "step") && !parser_add(range, parse_expression(p))))
        return NULL;
    return parser_finish(p, range);
}

static Node *close_loop(Parser *p, Node *loop, const Nest *nest)
{
    return loop && parser_close(p, nest, parser_at(p, "end") ? "end" : "next")
               ? parser_finish(p, loop)
               : NULL;
}

/* while = "while" expression statements "end" */
Node *ring_parse_while(Parser *p)
{
    Node *loop = parser_node(p, NODE_WHILE);
    loop->flags = NODE_AS_WRITTEN;
    Nest nest;
    if (!parser_open(p, &nest, false) || !parser_add(loop, parse_expression(p)))
        return NULL;
    return close_loop(p, parser_loop_body(p, loop, parse_loop_statements), &nest);
}

static Node *hidden_local(Parser *p, const Node *variable, size_t slot)
{
    Node *local = tree_node(p->tree, NODE_LOCAL, variable->span);
    local->symbol = variable->symbol;
    local->number = slot;
    return local;
}

enum { SLOT_LIST, SLOT_LENGTH, SLOT_PLACE, SLOT_COUNT };

static Node *loop_part(Parser *p, Native *run, Node *first, const Node *variable, size_t slots)
{
    Node *part = ring_native(p, run, first->span);
    node_append(part, first);
    for (size_t i = 0; i < SLOT_COUNT; i++)
        node_append(part, hidden_local(p, variable, slots + i));
    return part;
}

/* Turns a use of the variable into list[place]. */
static void refer_to_item(Parser *p, Node *name, size_t slots)
{
    Node *list = hidden_local(p, name, slots + SLOT_LIST);
    Node *place = hidden_local(p, name, slots + SLOT_PLACE);
    name->kind = NODE_INDEX;
    name->flags |= NODE_OPAQUE;
    name->number = 0;
    name->symbol = NULL;
    node_append(name, list);
    node_append(name, place);
}

/* A range of numbers has no items to change, and need not be built. */
static bool is_range(const Node *sequence)
{
    return sequence->kind == NODE_RANGE ||
           (sequence->kind == NODE_CHAIN && sequence->last->join == OP_RANGE_LIST);
}

static Node *parse_for_body(Parser *p, Node *loop, Node *variable, Node *sequence)
{
    const size_t slots = p->scope.slot_count, first_name = p->scope.name_count;
    if (is_range(sequence)) {
        node_append(loop, variable);
        node_append(loop, sequence);
    } else {
        p->scope.slot_count += SLOT_COUNT;
        loop->kind = NODE_LOOP;
        node_append(loop, loop_part(p, ring_start_loop, sequence, variable, slots));
        node_append(loop, loop_part(p, ring_test_loop, variable, variable, slots));
        node_append(loop, tree_node(p->tree, NODE_BLOCK, variable->span));
    }
    if (!parser_loop_body(p, loop, parse_loop_statements))
        return NULL;
    for (size_t i = first_name; i < p->scope.name_count; i++) {
        Node *name = p->scope.names[i];
        if (name->symbol != variable->symbol || (name->flags & NODE_MARKED))
            continue;
        name->flags |= NODE_MARKED;
        if (loop->kind == NODE_LOOP)
            refer_to_item(p, name, slots);
    }
    return loop;
}

/* for = "for" name ( "in" expression | count ) statements "next" */
Node *ring_parse_for(Parser *p)
{
    Node *loop = parser_node(p, NODE_FOR);
    loop->flags = NODE_AS_WRITTEN;
    Nest nest;
    if (!parser_open(p, &nest, false))
        return NULL;
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "a variable");
    if (!name)
        return NULL;
    Node *variable = ring_variable(p, name, span);
    variable->flags |= NODE_MARKED;
    Node *sequence = parser_accept(p, "in") ? parse_expression(p) : parse_count(p);
    return sequence ? close_loop(p, parse_for_body(p, loop, variable, sequence), &nest) : NULL;
}
