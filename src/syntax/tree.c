#include "syntax/tree.h"

#include "base/memory.h"

struct Owned {
    Value value;
    struct Owned *next;
};

void tree_reset(Tree *tree)
{
    for (const struct Owned *owned = tree->owned; owned; owned = owned->next)
        value_release(owned->value);
    arena_reset(&tree->arena);
    tree->owned = NULL;
    tree->root = NULL;
    tree->slot_count = 0;
}

void tree_free(Tree *tree)
{
    tree_reset(tree);
    arena_free(&tree->arena);
    source_close(&tree->kept);
}

Tree *tree_detach(Tree *tree)
{
    Tree *detached = memory_allocate(sizeof *detached);
    *detached = *tree;
    source_copy_span(&detached->kept, tree->source, tree->root->span);
    detached->source = &detached->kept;
    *tree = (Tree){.source = tree->source};
    return detached;
}

void tree_delete(Tree *detached)
{
    if (detached)
        tree_free(detached);
    free(detached);
}

void tree_define(Tree *tree)
{
    const Node *root = tree->root;
    if (root->type) {
        const Method *declared = type_find_method(root->type, root->symbol->name);
        Method *method =
            type_add_method(root->type, root->symbol->name, declared ? declared->signature : NULL);
        method->function = tree_detach(tree);
    } else {
        tree_delete(root->symbol->function);
        root->symbol->function = tree_detach(tree);
    }
}

void tree_set_literal(Tree *tree, Node *literal, Value value)
{
    literal->literal.value = value;
    if (!(value.kind & KIND_HEAP))
        return;
    struct Owned *owned = arena_allocate(&tree->arena, sizeof *owned);
    *owned = (struct Owned){value, tree->owned};
    tree->owned = owned;
}
