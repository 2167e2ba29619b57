/* Making Ring's objects, and the operators that they overload. */
#include "dialect/ring/rules/rules.h"
#include "dialect/ring/syntax/syntax.h"
#include "value/dict.h"
#include "value/string.h"

static const Type *first_awaited(const Type *class)
{
    while (class && !class->members->awaited)
        class = class->members->parent;
    return class;
}

/* A class that is never declared is empty, as the chapter's examples need. NULL after a failure. */
static const Type *find_class(Machine *m, Symbol *name)
{
    const Type *class = ring_class_named(&m->lexicon, name);
    if (first_awaited(class) && !ring_look_ahead(m))
        return NULL;
    class->members->awaited = false;
    const Type *missing = first_awaited(class);
    if (missing)
        context_fail(m->cx, "unknown class '%s'",
                     text_excerpt(missing->name, strlen(missing->name)).text);
    return missing ? NULL : class;
}

/* Runs the methods with no name, those of the oldest ancestor first. */
static bool set_attributes(Machine *m, const Value *object, const Type *class, const Method *method)
{
    while (class && !(method && method->name[0] == '\0')) {
        class = method ? class : class->members->parent;
        method = method ? method->older : class ? class->members->methods : NULL;
    }
    if (!class)
        return true;
    if (!context_has_stack(m->cx) || !set_attributes(m, object, class, method->older))
        return false;
    const Value outcome = call_method_with(m, method->function, object, NULL, 0);
    value_release(outcome);
    return !value_failed(&outcome);
}

static bool call_init(Machine *m, const Value *object, const Node *call)
{
    const Tree *init = type_find_code(object_of(object)->class, call->symbol->name);
    if (!init)
        return call->number == 0 ||
               context_fail(m->cx, "the class has no method 'init' to take these arguments");
    const Value outcome = call_method(m, init, object, call);
    value_release(outcome);
    return !value_failed(&outcome);
}

Value ring_new(Machine *m, const Node *node)
{
    const Type *class = find_class(m, node->symbol);
    if (!class)
        return machine_locate(m, node->span);
    const Value object = object_new(&m->heap, class, dict_new());
    const bool made = set_attributes(m, &object, class, class->members->methods) &&
                      (!node->child || call_init(m, &object, node->child));
    return made ? object : value_replace(object, machine_locate(m, node->span));
}

Value ring_set_attribute(Machine *m, const Node *node)
{
    const Value value = ring_own(m, evaluate(m, node->child));
    const Value name = string_new(node->symbol->name, node->symbol->length);
    const bool set = dict_set(m->cx, &object_of(m->record)->contents, &name, value);
    return value_replace(name, set ? value_none() : machine_locate(m, node->span));
}

Value ring_self(Machine *m, UNUSED const Node *node)
{
    return value_copy(m->record);
}

static const Tree *operator_of(const Value *x)
{
    return object_is_record(x) ? type_find_code(object_of(x)->class, "operator") : NULL;
}

static Value spell(const Machine *m, Operation operation, bool on_right)
{
    const Operator *op = m->lexicon.grammar->operators;
    while (op->operation != operation)
        op++;
    Buffer text = {0};
    buffer_printf(&text, "%s%s", on_right ? "r" : "",
                  operation == OP_NEGATE ? "neg" : op->spelling);
    return string_take(m->cx, &text);
}

static Value refuse(Machine *m, Operation operation, Value a, Value b)
{
    const bool is_first = object_is_record(&a);
    const char *class = object_of(is_first ? &a : &b)->class->name;
    operator_refuse(m, operation, a, b);
    if (is_first || operation_is_arithmetic(operation))
        context_advise(m->cx, ": for overloading, the class %s needs a method 'operator'",
                       text_excerpt(class, strlen(class)).text);
    else
        context_advise(m->cx, ": overloading this operator needs the object on the left");
    return value_failure();
}

/* One operand is an object. `b` is VALUE_NONE for a prefix operator. */
Value ring_overload(Machine *m, Operation operation, Value a, Value b)
{
    const bool on_right = !operator_of(&a) && operation_is_arithmetic(operation);
    const Value *object = on_right ? &b : &a;
    if (!operator_of(object))
        return refuse(m, operation, a, b);
    const Value other = on_right ? a : b.kind == VALUE_NONE ? number_small(0) : b;
    const Value args[] = {spell(m, operation, on_right), other};
    const Value result = call_method_with(m, operator_of(object), object, args, COUNT_OF(args));
    value_release(args[0]);
    return value_replace_both(a, b, result);
}
