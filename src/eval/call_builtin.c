#include "eval/call_builtin.h"

#include "base/memory.h"
#include "eval/sequence.h"
#include "number/complex/complex.h"
#include "number/float/quick.h"
#include "value/time.h"

enum { USUAL_ARGUMENTS = 4 };

Value call_fail_count(Machine *m, const Node *call, size_t least, long most, const char *usage)
{
    Context *cx = m->cx;
    context_fail(cx, "%s takes ", symbol_excerpt(call->symbol).text);
    if (most == ANY_COUNT)
        context_advise(cx, "at least ");
    else if ((size_t)most != least)
        context_advise(cx, "%zu to ", least);
    const size_t last = most == ANY_COUNT ? least : (size_t)most;
    context_advise(cx, "%zu argument%s, not %zu", last, last == 1 ? "" : "s",
                   call->number - (call->kind == NODE_METHOD));
    if (usage)
        context_advise(cx, ": %s", usage);
    for (const Node *argument = call->child; argument && argument->next;
         argument = argument->next) {
        if (argument->next->kind == NODE_LITERAL &&
            argument->next->span.start == argument->span.end + 1 &&
            text_is_digit(*source_at(m->source, argument->span.end - 1))) {
            context_advise(cx, "; a comma separates arguments, so write numbers as 1_000 or 1.9");
            break;
        }
    }
    return machine_locate(m, call->span);
}

bool call_require(const Call *call, size_t index, ValueKind kind, const char *description)
{
    return call->args[index].kind == kind ||
           context_fail(call->cx, "%s takes %s, not %s", call->builtin->name, description,
                        machine_type_of(call->m, &call->args[index]).text);
}

/* A function that hands its argument back must not hand back a dialect's type with it. */
static Number bare(const Number *x)
{
    Number copy = number_copy(x);
    copy.mark = 0;
    return UNLIKELY(number_is_float(x)) ? number_plain(copy) : copy;
}

static Value run(Machine *m, const Builtin *builtin, const Value *args, size_t count)
{
    if (builtin->function)
        return machine_adopt(m, builtin->function(&(Call){m, m->cx, builtin, args, count}));
    return count == 1 ? builtin->unary(m->cx, bare(&args[0]))
                      : builtin->binary(m->cx, bare(&args[0]), bare(&args[1]));
}

/*
 * A Real that is proved whole serves wherever an integer does. Proofs take time, so one is sought
 * only once the function has refused its arguments as they are.
 */
OUT_OF_LINE static Value run_with_integers(Machine *m, const Builtin *builtin, const Value *args,
                                           size_t count)
{
    Context *cx = m->cx;
    char refusal[sizeof cx->message];
    memcpy(refusal, cx->message, sizeof refusal);
    Value *wholes = memory_zeroed(count, sizeof *wholes);
    bool changed = false;
    for (size_t i = 0; i < count; i++) {
        wholes[i] = number_whole(cx, value_copy(&args[i]));
        changed |= wholes[i].kind != args[i].kind;
    }
    const Value result = changed            ? run(m, builtin, wholes, count)
                         : context_poll(cx) ? number_fail(cx, "%s", refusal)
                                            : value_failure();
    while (count > 0)
        value_release(wholes[--count]);
    free(wholes);
    return result;
}

static Value refuse(Machine *m, const Builtin *builtin, const Value *argument)
{
    if (builtin->unary == number_abs && argument->kind == VALUE_DURATION)
        return duration_new(number_abs(m->cx, number_copy(duration_seconds(argument))));
    if (number_varies(argument))
        return number_fail(m->cx, "%s cannot take an unknown, which has no value", builtin->name);
    return number_fail(m->cx, "%s takes %snumbers, not %s%s", builtin->name,
                       number_is_complex(argument) ? "real " : "",
                       machine_type_of(m, argument).text,
                       argument->kind == VALUE_STRING ? "; num(text) reads one" : "");
}

static bool has_float(const Value *args, size_t count)
{
    while (count > 0 && !number_is_float(complex_re(&args[count - 1])) &&
           !number_is_float(complex_im(&args[count - 1])))
        count--;
    return count > 0;
}

OUT_OF_LINE static Value finish_unusual(Machine *m, const Builtin *builtin, const Value *args,
                                        size_t count, Value result)
{
    if (value_failed(&result))
        return m->cx->failure == FAILURE_ERROR && !m->error_source
                   ? run_with_integers(m, builtin, args, count)
                   : result;
    if (number_is_complex(&result) &&
        !lexicon_type(&m->lexicon, symbol_named(&m->symbols, "Complex")))
        return value_replace(result,
                             number_fail(m->cx, "%s gives a complex number, and %s has none",
                                         builtin->name, m->lexicon.grammar->name));
    const bool stays_float =
        (builtin->flags & (BUILTIN_ANALYTIC | BUILTIN_GIVES_INT)) == BUILTIN_ANALYTIC;
    return m->cx->floats && stays_float && number_is_operand(&result) && has_float(args, count)
               ? float_round(m->cx, result)
               : result;
}

Value call_builtin(Machine *m, const Builtin *builtin, const Value *args, size_t count)
{
    Value quick;
    if (UNLIKELY(m->cx->floats) && builtin->unary &&
        float_quick_function(m->cx, builtin->unary, args, &quick))
        return quick;
    const bool numeric =
        !builtin->function || (builtin->flags & (BUILTIN_NUMERIC | BUILTIN_ANALYTIC));
    for (size_t i = 0; numeric && i < count; i++)
        if (!value_is_number(&args[i]) &&
            !(number_is_off_line(&args[i]) && (builtin->flags & BUILTIN_ANALYTIC)))
            return refuse(m, builtin, &args[i]);

    const Value result = run(m, builtin, args, count);
    return LIKELY(value_is_number(&result) && !m->cx->floats)
               ? result
               : finish_unusual(m, builtin, args, count, result);
}

Value call_with_arguments(Machine *m, const Node *call, const Builtin *builtin)
{
    const size_t receivers = call->kind == NODE_METHOD, given = call->number - receivers;
    if (given < (size_t)builtin->least ||
        (builtin->most != ANY_COUNT && given > (size_t)builtin->most))
        return call_fail_count(m, call, (size_t)builtin->least, builtin->most, builtin->usage);

    if (UNLIKELY(builtin->flags & BUILTIN_QUOTES)) {
        const Value node = {.kind = VALUE_NONE, .pointer = call};
        return machine_check(
            m, machine_adopt(m, builtin->function(&(Call){m, m->cx, builtin, &node, given})),
            call->span);
    }

    Value usual[USUAL_ARGUMENTS] = {0};
    Value *args =
        call->number <= USUAL_ARGUMENTS ? usual : memory_zeroed(call->number, sizeof *args);
    size_t count = 0;
    bool ready = true;
    for (const Node *argument = call->child; argument && ready; argument = argument->next) {
        const bool lazy = argument->kind == NODE_GENERATOR && (builtin->flags & BUILTIN_ITERATES);
        args[count] = lazy ? sequence_generator(argument) : evaluate(m, argument);
        ready = !value_failed(&args[count++]);
    }
    const Value result = ready ? call_builtin(m, builtin, args, count) : value_failure();
    while (count > 0)
        value_release(args[--count]);
    if (args != usual)
        free(args);
    return machine_check(m, result, call->span);
}
