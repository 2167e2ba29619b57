/* What a program asks of a table, found by walking its trees before any row is read. */
#include "api/program.h"
#include "base/memory.h"
#include "value/string.h"

/* `is_certain` is whether every run that gets so far reaches the node. */
typedef void NodeVisitor(void *state, Node *node, bool is_certain);

static bool is_always_reached(const Node *parent, const Node *child)
{
    if (parent->kind == NODE_CHAIN)
        return child == parent->child ||
               (child->join != OP_AND && child->join != OP_OR && child->join != OP_COALESCE);
    if (parent->kind == NODE_CONDITIONAL || parent->kind == NODE_IF || parent->kind == NODE_WHILE)
        return child == parent->child;
    if (parent->kind == NODE_FOR)
        return child->next != NULL;
    return parent->kind != NODE_GENERATOR && parent->kind != NODE_OTHERWISE &&
           parent->kind != NODE_LOOP && parent->kind != NODE_NATIVE;
}

/* The height of a tree has a limit, and so has this recursion. */
static void walk(Node *node, bool is_certain, NodeVisitor *visit, void *state)
{
    visit(state, node, is_certain);
    for (Node *child = node->child; child; child = child->next)
        walk(child, is_certain && is_always_reached(node, child), visit, state);
}

static void walk_program(const CalxProgram *program, NodeVisitor *visit, void *state)
{
    for (size_t i = 0; i < program->count; i++)
        walk(program->statements[i]->root, true, visit, state);
    for (Symbol *symbol = NULL; (symbol = symbol_after(&program->machine->symbols, symbol));)
        if (symbol->function)
            walk(symbol->function->root, false, visit, state);
    for (const Type *type = program->machine->types.newest; type; type = type->older)
        for (const Method *method = type->members ? type->members->methods : NULL; method;
             method = method->older)
            if (method->function)
                walk(method->function->root, false, visit, state);
}

static const char *name_of(const Node *field)
{
    return field->child ? string_of(&field->child->literal.value)->bytes : NULL;
}

static bool is_same_field(const CalxField *a, const CalxField *b)
{
    return a->name && b->name ? strcmp(a->name, b->name) == 0
                              : a->name == b->name && a->number == b->number;
}

typedef struct {
    const Symbol *dictionary;
    Node *key;
} Membership;

static bool is_same_column(const Node *a, const Node *b)
{
    return is_same_field(&(CalxField){.name = name_of(a), .number = a->number},
                         &(CalxField){.name = name_of(b), .number = b->number});
}

static void copy_use_of_index(void *state, Node *node, UNUSED bool is_certain)
{
    const Membership *test = state;
    if (node->kind == NODE_INDEX && node->child->kind == NODE_GLOBAL &&
        node->child->symbol == test->dictionary && node->last->kind == NODE_FIELD &&
        is_same_column(node->last, test->key))
        test->key->use = node->last->use;
}

static void match_membership(void *program, Node *node, UNUSED bool is_certain)
{
    if (node->kind == NODE_CHAIN && node->child->kind == NODE_FIELD &&
        node->child->next->join == OP_IN && node->child->next->kind == NODE_GLOBAL &&
        node->child->next->symbol->variable.value.kind == VALUE_DICT)
        walk_program(program, copy_use_of_index,
                     &(Membership){node->child->next->symbol, node->child});
}

void program_match_keys(CalxProgram *program)
{
    walk_program(program, match_membership, program);
}

static void list_field(void *state, Node *node, bool is_certain)
{
    CalxProgram *program = state;
    if (node->kind != NODE_FIELD)
        return;
    const CalxField found = {.name = name_of(node), .number = node->child ? 0 : node->number};
    size_t at = 0;
    while (at < program->field_count && !is_same_field(&program->fields[at], &found))
        at++;
    if (at == program->field_count) {
        program->fields =
            memory_grow(program->fields, &program->field_capacity, at + 1, sizeof found);
        program->fields[program->field_count++] = found;
    }
    const bool is_numeric = node->use == FIELD_NUMBER || node->use == FIELD_OPTIONAL;
    program->fields[at].is_numeric |= is_numeric;
    program->fields[at].is_certain |= is_numeric && is_certain;
}

const CalxField *calx_program_field(CalxProgram *program, size_t index)
{
    if (index == 0 || !program->fields) {
        program->field_count = 0;
        walk_program(program, list_field, program);
    }
    return index < program->field_count ? &program->fields[index] : NULL;
}

static void number_field(void *state, Node *node, UNUSED bool is_certain)
{
    const CalxField *field = state;
    if (node->kind == NODE_FIELD && node->child && strcmp(name_of(node), field->name) == 0)
        node->number = field->number;
}

void calx_program_name_field(CalxProgram *program, const char *name, size_t number)
{
    walk_program(program, number_field, &(CalxField){.name = name, .number = number});
}

typedef struct {
    const Symbol *symbol;
    unsigned uses;
} Search;

static void note_use(void *state, Node *node, UNUSED bool is_certain)
{
    Search *search = state;
    const bool is_declaration = node->kind == NODE_DECLARE;
    const Node *name = is_declaration ? node->child : node;
    if ((name->kind != NODE_GLOBAL && name->kind != NODE_CALL) || name->symbol != search->symbol)
        return;
    search->uses |= name->kind == NODE_CALL                           ? CALX_USE_CALLS
                    : is_declaration || (name->flags & NODE_ASSIGNED) ? CALX_USE_SETS
                                                                      : CALX_USE_READS;
}

unsigned calx_program_uses(CalxProgram *program, const char *name)
{
    Search search = {symbol_named(&program->machine->symbols, name), 0};
    walk_program(program, note_use, &search);
    return search.uses | (symbol_is_set(search.symbol) ? CALX_USE_SETS : 0U);
}
