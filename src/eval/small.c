#include "eval/small.h"

bool small_nested(Machine *m, const Node *node, int64_t *result)
{
    return node->kind == NODE_CHAIN && context_has_stack(m->cx) &&
           small_chain(m, node, NULL, result);
}
