/*
 * The tree of one statement.
 *
 * A run of operators that group to the left, such as a * b + c - d, is one node whose children each
 * carry the operator that joins them on. So a sum of any length is flat, and needs no recursion.
 */
#ifndef SYNTAX_TREE_H
#define SYNTAX_TREE_H

#include "base/arena.h"
#include "syntax/grammar.h"
#include "syntax/source.h"
#include "value/symbol.h"

/* The comments name the children. */
typedef enum {
    NODE_LITERAL,
    NODE_GLOBAL,
    NODE_LOCAL,
    NODE_CHAIN,      /* operands */
    NODE_COMPARISON, /* operands, each compared with the one before */
    NODE_ATTRIBUTE,  /* a name that may be a member of the record at hand: maybe its local */
    NODE_FIELD,
    NODE_UNARY,       /* operand */
    NODE_CAST,        /* operand */
    NODE_CONDITIONAL, /* condition, then, else */
    NODE_RANGE,       /* first, end, and maybe step */
    NODE_INDEX,       /* container, index */
    NODE_MEMBER,      /* container */
    NODE_CALL,        /* arguments */
    NODE_METHOD,      /* receiver, arguments; a `type` is the class whose method is wanted */
    NODE_LIST,        /* items */
    NODE_DICT,        /* key, item, key, item, ... */
    NODE_GENERATOR,   /* item, then clauses: a NODE_FOR without a body, or a condition */
    NODE_NEW,
    NODE_WITHIN,  /* record, block */
    NODE_MEASURE, /* 3h: the number, the name, and the duration that it is unless the name is set */
    NODE_FORM,    /* x to hex: operand, the form's name, and maybe a base */
    NODE_NATIVE,  /* whatever its `run` expects */
    NODE_ASSIGN,  /* target, value */
    NODE_STEP,    /* target */

    /* Statements. */
    NODE_SWAP,      /* two targets */
    NODE_DECLARE,   /* variable, and maybe value; as a condition, whether that is not nil */
    NODE_BLOCK,     /* statements */
    NODE_IF,        /* condition, block, condition, block, ..., and maybe a last block */
    NODE_OTHERWISE, /* a statement to run if the last top-level `if` took no branch */
    NODE_WHILE,     /* condition, block */
    NODE_FOR,       /* variable, sequence, block */
    NODE_LOOP,      /* first step, condition, later step, block */
    NODE_BREAK,
    NODE_CONTINUE,
    NODE_RETURN,   /* maybe a value */
    NODE_FUNCTION, /* parameters, body; a method has its class as `type`, and `this` first */
    NODE_CLASS,    /* for each member, a name and a value */
} NodeKind;

typedef enum {
    FIELD_NUMBER,
    FIELD_TEXT,
    FIELD_EITHER,   /* text, unless it is a plain integer */
    FIELD_OPTIONAL, /* a number, or nil if it is empty */
} FieldUse;

typedef enum {
    NODE_GROUPED = 1 << 0,    /* in brackets of its own, which the span includes */
    NODE_AS_WRITTEN = 1 << 1, /* explained by its source text, with the children bracketed */
    NODE_OPAQUE = 1 << 2,     /* explained by its source text alone */
    NODE_ASSIGNED = 1 << 3,   /* a name that is written to */
    NODE_CONSTANT = 1 << 4,   /* declared with `let` */
    NODE_SILENT = 1 << 5,     /* as a statement it prints nothing */
    NODE_HAS_POINT = 1 << 6,
    NODE_HEX_OR_BINARY = 1 << 7,
    NODE_RAISED = 1 << 8,      /* a superscript */
    NODE_NAMES_TYPE = 1 << 9,  /* a call of `type` that typing has answered */
    NODE_GIVES_NEW = 1 << 10,  /* a step whose value is the one after it */
    NODE_RESULT = 1 << 11,     /* the expression that a function ends with */
    NODE_IS_ENTRY = 1 << 12,   /* an index that typing found to be into a dictionary */
    NODE_IS_DEFAULT = 1 << 13, /* the value of a declaration that has none written */
    NODE_UNBRACED = 1 << 14,   /* a NODE_ATTRIBUTE outside record { ... } */
    NODE_MARKED = 1 << 15,     /* the dialect's to use */

    NODE_OF_CLASS = NODE_NAMES_TYPE, /* a method that typing found in a class */
} NodeFlag;

struct Machine;

/* The meaning of a construct that only one language has. It may give VALUE_NONE. */
typedef Value Native(struct Machine *m, const Node *node);

struct Node {
    uint8_t kind;
    uint8_t join; /* the Operation of `joiner`, or a refinement of it */
    uint16_t flags;
    uint32_t height;
    Span span;
    Node *child, *next;
    const Operator *joiner; /* in a chain or comparison */
    union {
        struct {
            Value value;
            Span text;
        } literal;
        struct {
            Node *last; /* the last child, while the tree is built */
            union {
                const Operator *op;
                Symbol *symbol;
                FieldUse use;
            };
            union {
                const Type *type;
                Native *run;
            };
            size_t number; /* a local's slot, a field's number, or a count of children */
        };
    };
};

typedef struct Tree {
    Node *root;
    size_t slot_count; /* for its locals */
    const Source *source;
    Arena arena;
    struct Owned *owned; /* the literals that hold heap values */
    Source kept;         /* the text, once the tree has outlived its source */
} Tree;

/* Empties the tree, ready for the next statement. */
void tree_reset(Tree *tree);
void tree_free(Tree *tree);

/* Moves the contents to a tree on the heap, which has its own copy of the text. */
Tree *tree_detach(Tree *tree);
void tree_delete(Tree *detached);

/* Moves a NODE_FUNCTION's tree to its name, or to its class. */
void tree_define(Tree *tree);

/* Gives the literal a new value, which the tree then owns. */
void tree_set_literal(Tree *tree, Node *literal, Value value);

static inline Node *tree_node(Tree *tree, NodeKind kind, Span span)
{
    Node *node = arena_allocate(&tree->arena, sizeof *node);
    *node = (Node){.kind = (uint8_t)kind, .span = span};
    return node;
}

static inline void node_append(Node *parent, Node *child)
{
    *(parent->child ? &parent->last->next : &parent->child) = child;
    parent->last = child;
    parent->number++;
    parent->height = MAX_OF(parent->height, child->height + 1);
}

static inline bool node_is_variable(const Node *node)
{
    return node->kind == NODE_GLOBAL || node->kind == NODE_LOCAL;
}

static inline bool node_is_access(const Node *node)
{
    return node->kind == NODE_INDEX || node->kind == NODE_MEMBER;
}

static inline bool node_is_statement(const Node *node)
{
    return node->kind >= NODE_SWAP;
}

#endif
