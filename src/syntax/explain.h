/* A statement written out again with every operator in brackets of its own. */
#ifndef SYNTAX_EXPLAIN_H
#define SYNTAX_EXPLAIN_H

#include "syntax/tree.h"

void explain_tree(Buffer *out, const Tree *tree);

#endif
