/* Expressions: the dispatch on node kinds, and the operators. */
#include "eval/form.h"
#include "eval/large.h"
#include "eval/sequence.h"
#include "eval/small.h"
#include "eval/time.h"

static inline Value evaluate_variable(Machine *m, const Node *name)
{
    const Value *value = &machine_variable(m, name)->value;
    return LIKELY(value->kind != VALUE_NONE) ? value_copy(value) : names_resolve_unset(m, name);
}

/* Most operands are leaves, and are read here without a call. */
static inline Value evaluate_operand(Machine *m, const Node *node)
{
    if (node->kind == NODE_LITERAL)
        return value_copy(&node->literal.value);
    return node_is_variable(node) ? evaluate_variable(m, node) : evaluate(m, node);
}

/* From the start of a chain through one of its operands. */
static Span span_through(const Node *chain, const Node *operand)
{
    return operand->next
               ? (Span){chain->span.start + !!(chain->flags & NODE_GROUPED), operand->span.end}
               : chain->span;
}

static void suggest_real_power(Machine *m, const Node *chain, const Node *exponent)
{
    const Span base = chain->child->span;
    if (m->cx->failure != FAILURE_TOO_MANY_DIGITS || chain->child->next != exponent ||
        !lexicon_type(&m->lexicon, symbol_named(&m->symbols, "Real")))
        return;
    context_advise(
        m->cx, "; Real(%s)%s gives the leading ones",
        text_excerpt(source_at(m->source, base.start), base.end - base.start).text,
        text_excerpt(source_at(m->source, base.end), exponent->span.end - base.end).text);
}

OUT_OF_LINE static Value apply(Machine *m, const Node *chain, const Node *operand, Value a, Value b)
{
    if (value_failed(&b))
        return value_replace(a, b);
    const Value result = context_poll(m->cx) ? m->rules.binary(m, operand->join, a, b)
                                             : value_replace_both(a, b, value_failure());
    if (value_failed(&result) && operand->join == OP_POWER)
        suggest_real_power(m, chain, operand);
    else if (value_failed(&result) &&
             (chain->child->kind == NODE_FORM || operand->kind == NODE_FORM))
        context_advise(m->cx, "; 'to' gives text, so convert last");
    return machine_check(m, result, span_through(chain, operand));
}

static bool test(Machine *m, Value condition, Span span, bool *truth)
{
    if (LIKELY(condition.kind == VALUE_BOOL)) {
        *truth = condition.small;
        return true;
    }
    const bool decided = !value_failed(&condition) && m->rules.test(m, &condition, truth);
    machine_check(m, value_replace(condition, decided ? value_nil() : value_failure()), span);
    return decided;
}

bool evaluate_condition(Machine *m, const Node *node, bool *truth)
{
    return small_condition(m, node, truth) || test(m, evaluate(m, node), node->span, truth);
}

/* Gives 1, or the operand that was false. */
OUT_OF_LINE static Value evaluate_keeping_false(Machine *m, const Node *operand, Value left)
{
    bool truth = false;
    if (!test(m, value_copy(&left), operand->span, &truth))
        return value_replace(left, value_failure());
    if (!truth)
        return left;
    const Value right = value_replace(left, evaluate(m, operand));
    if (!test(m, value_copy(&right), operand->span, &truth))
        return value_replace(right, value_failure());
    return truth ? value_replace(right, machine_truth(m, true)) : right;
}

/* `left` is what the chain has come to, up to `before`. */
static Value evaluate_lazily(Machine *m, const Node *chain, const Node *before, Value left)
{
    const Node *operand = before->next;
    if (operand->join == OP_COALESCE)
        return left.kind == VALUE_NIL ? evaluate(m, operand) : left;
    if (UNLIKELY(m->rules.and_keeps_false) && operand->join == OP_AND)
        return evaluate_keeping_false(m, operand, left);
    bool truth = false;
    if (!test(m, left, span_through(chain, before), &truth))
        return value_failure();
    if (truth == (operand->join == OP_AND) && !evaluate_condition(m, operand, &truth))
        return value_failure();
    return machine_truth(m, truth);
}

static bool is_plain_integer(const Value *value)
{
    return number_is_integer(value) && value->mark == 0;
}

/* Takes two operands at once: the exponent and then the modulus. */
static Value evaluate_reduced_power(Machine *m, const Node *chain, const Node *power, Value base)
{
    const Node *reduction = power->next;
    const Value exponent = evaluate(m, power);
    const Value modulus = value_failed(&exponent) ? exponent : evaluate(m, reduction);
    if (value_failed(&modulus))
        return value_replace_both(base, exponent, modulus);
    Value result;
    if (m->rules.reduces_powers && is_plain_integer(&base) && is_plain_integer(&exponent) &&
        is_plain_integer(&modulus)) {
        result =
            number_power_reduced(m->cx, base, exponent, modulus,
                                 reduction->join == OP_MODULO ? number_modulo : number_remainder);
    } else {
        result = machine_check(m, m->rules.binary(m, OP_POWER, base, exponent),
                               span_through(chain, power));
        result = value_failed(&result) ? value_replace(modulus, result)
                                       : m->rules.binary(m, reduction->join, result, modulus);
    }
    return machine_check(m, result, span_through(chain, reduction));
}

OUT_OF_LINE static Value evaluate_special(Machine *m, const Node *chain, const Node *before,
                                          Value left)
{
    return before->next->join == OP_POWER_REDUCED
               ? evaluate_reduced_power(m, chain, before->next, left)
               : evaluate_lazily(m, chain, before, left);
}

static Value evaluate_chain(Machine *m, const Node *chain)
{
    const Node *before = chain->child;
    Value left = evaluate_operand(m, before);
    for (; before->next && !value_failed(&left); before = before->next) {
        const Node *operand = before->next;
        if (UNLIKELY(operand->join >= OP_AND)) {
            left = evaluate_special(m, chain, before, left);
            before = operand->join == OP_POWER_REDUCED ? operand : before;
            continue;
        }
        const Value right = evaluate_operand(m, operand);
        if (!small_binary(m, operand->join, &left, &right, &left) &&
            !small_float(m, operand->join, &left, &right) &&
            !large_applies(m, operand->join, &left, right))
            left = apply(m, chain, operand, left, right);
    }
    return left;
}

static Value evaluate_comparison(Machine *m, const Node *chain)
{
    Value left = evaluate(m, chain->child);
    for (const Node *operand = chain->child->next; operand; operand = operand->next) {
        if (value_failed(&left))
            return left;
        const Value right = evaluate(m, operand);
        const Value holds = apply(m, chain, operand, left, value_copy(&right));
        if (value_failed(&holds) || !holds.small)
            return value_replace(right, holds);
        left = right;
    }
    return value_replace(left, machine_truth(m, true));
}

static Value evaluate_unary(Machine *m, const Node *node)
{
    const Value operand = evaluate(m, node->child);
    if (value_failed(&operand))
        return operand;
    const Value result = node->kind == NODE_CAST
                             ? convert_cast(m, node->op->operation, operand, node->type)
                             : m->rules.unary(m, node->op->operation, operand);
    return machine_check(m, result, node->span);
}

/* NULL after a failure. */
static const Node *choose_branch(Machine *m, const Node *conditional)
{
    bool truth = false;
    if (!evaluate_condition(m, conditional->child, &truth))
        return NULL;
    return truth ? conditional->child->next : conditional->last;
}

OUT_OF_LINE static Value fail_no_value(Machine *m, const Node *call)
{
    return machine_fail(m, call->span, "%s(...) gives no value", symbol_excerpt(call->symbol).text);
}

OUT_OF_LINE static Value evaluate_rare(Machine *m, const Node *node)
{
    switch (node->kind) {
    case NODE_COMPARISON:
        return evaluate_comparison(m, node);
    case NODE_ATTRIBUTE:
        return evaluate_attribute(m, node);
    case NODE_FIELD:
        return machine_check(m, m->host.field(m->host.state, node->number, node->use), node->span);
    case NODE_RANGE:
        return evaluate_range(m, node);
    case NODE_LIST:
        return evaluate_list(m, node);
    case NODE_DICT:
        return evaluate_dict(m, node);
    case NODE_GENERATOR: {
        const Value generator = sequence_generator(node);
        return machine_check(m, sequence_to_list(m, &generator), node->span);
    }
    case NODE_MEASURE:
        return evaluate_measure(m, node);
    case NODE_FORM:
        return evaluate_form(m, node);
    case NODE_NEW:
        return evaluate_new(m, node);
    case NODE_WITHIN:
        return evaluate_within(m, node);
    default:
        return evaluate_unary(m, node);
    }
}

Value evaluate(Machine *m, const Node *node)
{
    if (!machine_has_stack(m, node))
        return value_failure();
    switch (node->kind) {
    case NODE_LITERAL:
    case NODE_GLOBAL:
    case NODE_LOCAL:
        return evaluate_operand(m, node);
    case NODE_CHAIN:
        return evaluate_chain(m, node);
    case NODE_CONDITIONAL:
        node = choose_branch(m, node);
        return node ? evaluate(m, node) : value_failure();
    case NODE_CALL:
    case NODE_METHOD: {
        const Value result = evaluate_call(m, node);
        return result.kind == VALUE_NONE ? fail_no_value(m, node) : result;
    }
    case NODE_INDEX:
    case NODE_MEMBER:
        return evaluate_access(m, node);
    case NODE_ASSIGN:
        return evaluate_assignment(m, node);
    case NODE_STEP:
        return evaluate_step(m, node);
    case NODE_NATIVE:
        return node->run(m, node);
    default:
        return evaluate_rare(m, node);
    }
}

Value evaluate_effect(Machine *m, const Node *node)
{
    while (node && node->kind == NODE_CONDITIONAL)
        node = choose_branch(m, node);
    if (!node)
        return value_failure();
    return node->kind == NODE_CALL || node->kind == NODE_METHOD ? evaluate_call(m, node)
                                                                : evaluate(m, node);
}
