/*
 * The evaluator: it walks a tree, and sees only operations and Rules.
 *
 * A failure travels up as a VALUE_FAILED, a FLOW_FAILED or false. Its message is in the Context,
 * and the innermost node that sees it gives it a place.
 */
#ifndef EVAL_MACHINE_H
#define EVAL_MACHINE_H

#include "base/text.h"
#include "eval/rules.h"
#include "notation/data.h"
#include "number/float/float.h"
#include "syntax/parser.h"
#include "value/object.h"
#include "value/random.h"

/* The way out of the machine. The first two return false after recording a failure. */
typedef struct {
    void *state;
    bool (*result)(void *state, const Value *value);
    bool (*write)(void *state, const char *text, size_t length);
    Value (*field)(void *state, size_t number, FieldUse use);
    ParserWarning *warn;
} Host;

struct Machine {
    Context *cx;
    Format *format;
    const DataStyle *data; /* says which decimal mark num() expects */
    Random *random;
    Host host;
    Rules rules;                 /* with the defaults filled in */
    bool shares_operators;       /* the rules replace none of them */
    const BuiltinGroup *library; /* ending in an empty group */

    SymbolTable symbols;
    TypeTable types;
    Lexicon lexicon;
    Heap heap;
    Symbol *ans;

    Variable *locals;
    size_t base, top, capacity;
    int calls;
    uintptr_t stack_floor;
    Tree *tree;           /* at the top level */
    Parser *parser;       /* that made it, while there may be more to read; else NULL */
    const Source *source; /* of the code that is running */
    Value returned;
    const Value *record; /* inside record { ... }, and in a method that sees its members */
    bool branch_taken;   /* by the `if` that ended last */
    int print_depth;
    Big *spares[4]; /* storage for large.c to use again */
    size_t spare_count;
    uintptr_t last_written; /* the address of a list item, to guess the next from */

    bool halted;  /* the program has asked to end */
    bool doubted; /* this statement has had its warning */
    const Source *error_source;
    Span error_span;
};

typedef enum { FLOW_NEXT, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_FAILED } Flow;

/* machine.c */
void machine_init(Machine *m, const Grammar *grammar, const Rules *rules);
void machine_free(Machine *m);

/* Runs one statement. A function's definition is moved out of the tree. */
bool machine_run(Machine *m, Tree *tree);

/* Gives the current failure this place, unless it has one. Returns the failed value. */
Value machine_locate(Machine *m, Span span);
PRINTF_LIKE(3, 4) Value machine_fail(Machine *m, Span span, const char *format, ...);
void machine_pass_doubt(Machine *m, Span span);

/* Every result from outside the evaluator passes through here, to be tied to its place. */
static inline Value machine_check(Machine *m, Value value, Span span)
{
    if (UNLIKELY(m->cx->floats))
        value = float_round_unless_integer(m->cx, value);
    if (UNLIKELY(m->cx->doubt))
        machine_pass_doubt(m, span);
    return value_failed(&value) ? machine_locate(m, span) : value;
}

static inline bool machine_has_stack(Machine *m, const Node *node)
{
    if (context_has_stack(m->cx))
        return true;
    machine_locate(m, node->span);
    return false;
}

void machine_set_ans(Machine *m, Value value); /* unless the value is a failure */
void machine_grow_locals(Machine *m);
Excerpt machine_type_name(const Machine *m, const Type *type);
Excerpt machine_type_of(Machine *m, const Value *value);

static inline void machine_push(Machine *m, Value value)
{
    if (UNLIKELY(m->top == m->capacity))
        machine_grow_locals(m);
    m->locals[m->top++] = (Variable){.value = value};
}

static inline void machine_pop_to(Machine *m, size_t top)
{
    while (m->top > top)
        value_release(m->locals[--m->top].value);
}

static inline Value machine_truth(const Machine *m, bool truth)
{
    return m->rules.numeric_truth ? number_small(truth) : value_bool(truth);
}

static inline Value machine_adopt(Machine *m, Value value)
{
    return m->rules.adopt && !value_failed(&value) ? m->rules.adopt(m, value) : value;
}

static inline Value machine_share(Machine *m, Value value)
{
    return m->rules.share ? m->rules.share(m, value) : value;
}

/* Valid until anything else is evaluated. */
static inline Variable *machine_variable(Machine *m, const Node *name)
{
    return name->kind == NODE_LOCAL ? &m->locals[m->base + name->number] : &name->symbol->variable;
}

static inline Excerpt symbol_excerpt(const Symbol *symbol)
{
    return text_excerpt(symbol->name, symbol->length);
}

/* evaluate.c */
Value evaluate(Machine *m, const Node *node);
Value evaluate_effect(Machine *m, const Node *node); /* may give VALUE_NONE */
bool evaluate_condition(Machine *m, const Node *node, bool *truth);

/* construct.c */
Value evaluate_list(Machine *m, const Node *node);
Value evaluate_dict(Machine *m, const Node *node);
Value evaluate_range(Machine *m, const Node *node);
Value evaluate_new(Machine *m, const Node *node);
Value evaluate_within(Machine *m, const Node *node);

/* record.c */
Value evaluate_attribute(Machine *m, const Node *name);

/* Whether assigning to the NODE_ATTRIBUTE sets a member, and if not, which variable it sets. */
bool record_takes(Machine *m, const Node *name);
const Node *record_variable(Machine *m, const Node *name);

/* fold.c */
void fold_constants(Machine *m, Tree *tree);

/* execute.c */
Flow execute(Machine *m, const Node *statement);

/* assign.c and swap.c */
Value evaluate_assignment(Machine *m, const Node *node);
Value evaluate_step(Machine *m, const Node *node);
bool execute_swap(Machine *m, const Node *node);

/* Checks the variable's constancy and type. On failure it keeps its value. */
bool machine_store(Machine *m, const Node *name, Value value);

/* access.c */
Value evaluate_access(Machine *m, const Node *node);
Value access_item(Machine *m, const Value *container, const Value *key, const Node *access);
bool access_position(Machine *m, const Value *index, size_t count, size_t *position);
const Value *access_attribute(const Machine *m, const Symbol *name); /* NULL if there is none */

/* call.c */
Value evaluate_call(Machine *m, const Node *node);

/* A method with the arguments that a call has in its text, or with some at hand, which are lent. */
Value call_method(Machine *m, const Tree *method, const Value *record, const Node *call);
Value call_method_with(Machine *m, const Tree *method, const Value *record, const Value *args,
                       size_t count);

/* call_builtin.c */
Value call_builtin(Machine *m, const Builtin *builtin, const Value *args, size_t count);
bool call_require(const Call *call, size_t index, ValueKind kind, const char *description);

/* names.c */
const Builtin *names_find(const Builtin *rows, const char *name, size_t length, bool constant);
const Builtin *names_builtin(Machine *m, Symbol *name, bool constant);

/* A name with no value of its own: a constant, a type, or an error. */
Value names_resolve_unset(Machine *m, const Node *name);

/* Adds to the last failure what may have been meant. */
void names_suggest(Machine *m, Symbol *name, bool is_call);

/* operator.c: calx's own rules, which the dialects also build on. */
Value operator_binary(Machine *m, Operation operation, Value a, Value b);
Value operator_unary(Machine *m, Operation operation, Value x);
bool operator_test(Machine *m, const Value *condition, bool *truth);
bool operator_order(Machine *m, const Value *a, const Value *b, int *order);

/* Whether every operator on Ints means what it does in calx, with nothing rounded. */
static inline bool machine_has_plain_integers(const Machine *m)
{
    return m->shares_operators && !m->cx->floats;
}

/* Whether an ordering or equality holds between values whose order is -1, 0 or 1. */
static inline bool operator_holds(Operation comparison, int order)
{
    /* For each comparison, one bit for each order. */
    static const unsigned char accepted[] = {
        [OP_LESS] = 1,          [OP_LESS_EQUAL] = 3, [OP_GREATER] = 4,
        [OP_GREATER_EQUAL] = 6, [OP_EQUAL] = 2,      [OP_NOT_EQUAL] = 5,
    };
    return accepted[comparison] >> (order + 1) & 1;
}

/* Releases the operands, and fails because the operation does not take them. */
Value operator_refuse(Machine *m, Operation operation, Value a, Value b);
const char *operator_verb(Operation operation);

/* convert.c */
Value convert_value(Machine *m, Value x, const Type *type);
Value convert_for_variable(Machine *m, Value x, const Type *type);
Value convert_cast(Machine *m, Operation operation, Value x, const Type *type);

/* print.c */
Formatted print_value(Machine *m, Buffer *out, const Value *value, bool quoted);
Formatted print_shared(Machine *m, Buffer *out, const Value *value, bool quoted);
Value print_to_string(Machine *m, const Value *value);

/* Prints values with spaces between and `after` at the end, and hands the text to the host. Gives
 * no value. */
Value print_line(Machine *m, const Value *values, size_t count, bool quoted, const char *after);

#endif
