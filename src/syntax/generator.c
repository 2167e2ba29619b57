/* Generators, whose variables are used before they are named. */
#include "base/limits.h"
#include "syntax/parser.h"

/* clause = "for" name "in" expression */
static Node *parse_for_clause(Parser *p, ScopeMark item_start, ScopeMark item_end)
{
    Node *clause = parser_statement(p, NODE_FOR);
    Node *variable = parser_node(p, NODE_LOCAL);
    variable->symbol = parser_expect_name(p, "a variable");
    node_append(clause, variable);
    if (!variable->symbol || !parser_expect(p, "in") || !parser_add(clause, parse_expression(p)))
        return NULL;
    scope_bind(&p->scope, variable);
    scope_capture(&p->scope, item_start, item_end, variable);
    return parser_finish(p, clause);
}

/* generator = clause { clause | "if" expression } */
Node *parse_generator(Parser *p, Node *item, ScopeMark mark)
{
    const ScopeMark item_end = scope_mark(&p->scope);
    Node *generator = parser_wrap(p, NODE_GENERATOR, item);
    while (parser_at(p, "for") || parser_at(p, "if")) {
        Node *clause =
            parser_accept(p, "if") ? parse_expression(p) : parse_for_clause(p, mark, item_end);
        if (!parser_add(generator, clause))
            return NULL;
        /* Each clause runs inside the one before it. */
        if (generator->number > LIMIT_NESTING)
            return parser_fail_nesting(p);
    }
    generator->height += (uint32_t)generator->number;
    scope_leave(&p->scope, mark);
    return parser_finish(p, generator);
}
