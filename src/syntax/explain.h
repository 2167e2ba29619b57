/* A statement written out again with every operator in brackets of its own. */
#ifndef SYNTAX_EXPLAIN_H
#define SYNTAX_EXPLAIN_H

#include "syntax/tree.h"

bool explain_tree(Context *cx, Buffer *out, const Tree *tree);

#endif
