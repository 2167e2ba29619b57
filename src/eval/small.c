#include "eval/small.h"

bool small_nested(Machine *m, const Node *chain, int64_t *result)
{
    return context_has_stack(m->cx) && small_chain(m, chain, NULL, result);
}
