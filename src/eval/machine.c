#include "eval/machine.h"

#include "base/memory.h"
#include "eval/large.h"

void machine_init(Machine *m, const Grammar *grammar, const Rules *rules)
{
    *m = (Machine){.rules = *rules, .returned = value_none()};
    machine_grow_locals(m); /* so that even an empty frame has an address */
    m->shares_operators = !rules->binary && !rules->compound && !rules->unary;
    Rules *own = &m->rules;
    own->binary = own->binary ? own->binary : operator_binary;
    own->compound = own->compound ? own->compound : own->binary;
    own->unary = own->unary ? own->unary : operator_unary;
    own->test = own->test ? own->test : operator_test;
    own->convert = own->convert ? own->convert : convert_value;
    own->coerce = own->coerce ? own->coerce : convert_for_variable;
    own->print = own->print ? own->print : print_shared;
    own->name_type = own->name_type ? own->name_type : type_append_name;
    own->type_of = own->type_of ? own->type_of : type_of_value;
    own->nil_name = own->nil_name ? own->nil_name : "nil";
    lexicon_init(&m->lexicon, grammar, &m->symbols, &m->types);
    m->ans = symbol_named(&m->symbols, "ans");
}

static void delete_methods(const Type *type)
{
    for (Method *method = type->members ? type->members->methods : NULL; method;
         method = method->older)
        tree_delete(method->function);
}

void machine_free(Machine *m)
{
    if (m->rules.release)
        m->rules.release(m);
    for (Symbol *symbol = NULL; (symbol = symbol_after(&m->symbols, symbol));)
        tree_delete(symbol->function);
    for (const Type *type = m->types.newest; type; type = type->older)
        delete_methods(type);
    symbol_table_free(&m->symbols);
    type_table_free(&m->types);
    heap_free(&m->heap);
    lexicon_free(&m->lexicon);
    large_free_spares(m);
    free(m->locals);
}

/* A function, a loop, or a statement with a generator, whose variable has a slot. */
static bool repeats(const Tree *tree)
{
    const NodeKind kind = tree->root->kind;
    return kind == NODE_FUNCTION || (kind >= NODE_WHILE && kind <= NODE_LOOP) ||
           tree->slot_count > 0;
}

bool machine_run(Machine *m, Tree *tree)
{
    m->tree = tree;
    m->source = tree->source;
    m->error_source = NULL;
    m->doubted = false;
    if (repeats(tree))
        fold_constants(m, tree);
    if (tree->root->kind == NODE_FUNCTION) {
        tree_define(tree);
        return true;
    }
    for (size_t i = 0; i < tree->slot_count; i++)
        machine_push(m, value_none());
    const bool done = context_poll(m->cx) && execute(m, tree->root) != FLOW_FAILED;
    machine_pop_to(m, 0);
    if (!done)
        machine_locate(m, tree->root->span);
    return done;
}

Value machine_locate(Machine *m, Span span)
{
    if (!m->error_source) {
        m->error_source = m->source;
        m->error_span = span;
    }
    return value_failure();
}

Value machine_fail(Machine *m, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    context_vfail(m->cx, format, values);
    va_end(values);
    return machine_locate(m, span);
}

void machine_pass_doubt(Machine *m, Span span)
{
    if (!m->doubted)
        m->host.warn(m->host.state, m->source, span, m->cx->doubt);
    m->doubted = true;
    m->cx->doubt = NULL;
}

void machine_set_ans(Machine *m, Value value)
{
    Variable *ans = &m->ans->variable;
    if (value_failed(&value) || ans->constant || ans->type)
        value_release(value);
    else
        ans->value = value_replace(ans->value, value);
}

void machine_grow_locals(Machine *m)
{
    m->locals = memory_grow(m->locals, &m->capacity, m->top + 1, sizeof *m->locals);
}

Excerpt machine_type_name(const Machine *m, const Type *type)
{
    Buffer name = {0};
    m->rules.name_type(&name, type);
    const Excerpt excerpt = text_excerpt(buffer_text(&name), name.length);
    buffer_free(&name);
    return excerpt;
}

Excerpt machine_type_of(Machine *m, const Value *value)
{
    return machine_type_name(m, m->rules.type_of(&m->types, value));
}
