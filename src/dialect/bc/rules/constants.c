/* Constants, which are read in the input base each time that they are reached. */
#include "dialect/bc/rules/rules.h"

/* `number` is where the digits start, and `height`, which only the parser needed, their length. */
static Value run_constant(Machine *m, const Node *node)
{
    Bc *bc = bc_of(m);
    const char *text = source_at(m->source, node->number);
    const size_t length = node->height;
    const long base = m->calls > 0 ? bc->call_base : bc->ibase;
    return machine_check(m, decimal_read_constant(&bc->decimals, text, length, base), node->span);
}

/* A lone digit is the same in every base. */
static void convert(Node *literal)
{
    const Span text = literal->literal.text;
    if (!value_is_decimal(&literal->literal.value) || text.end - text.start < 2)
        return;
    literal->kind = NODE_NATIVE;
    literal->run = run_constant;
    literal->number = text.start;
    literal->height = (uint32_t)(text.end - text.start);
}

static bool convert_all(Machine *m, Node *node)
{
    if (!machine_has_stack(m, node))
        return false;
    if (node->kind == NODE_LITERAL)
        convert(node);
    for (Node *child = node->child; child; child = child->next)
        if (!convert_all(m, child))
            return false;
    return true;
}

bool bc_follow_base(Bc *bc, Node *root)
{
    if (LIKELY(bc->ibase == 10) || (root->flags & NODE_MARKED))
        return true;
    if (!convert_all(bc->m, root))
        return false;
    root->flags |= NODE_MARKED;
    return true;
}
