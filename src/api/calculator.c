/* A calculator's life, and its dialects. */
#include "api/calculator.h"

#include <sys/resource.h>

#include <mpfr.h>

#include "base/memory.h"
#include "base/stack.h"

enum { LARGEST_STACK = 96 << 20, LARGEST_ARGUMENTS = 2 << 20 };

const char *calx_version(void)
{
    return PACKAGE_VERSION;
}

static Workspace *workspace_for(Calx *calx, const Dialect *dialect)
{
    for (Workspace *workspace = calx->workspaces; workspace; workspace = workspace->next)
        if (workspace->dialect == dialect)
            return workspace;
    Workspace *workspace = memory_zeroed(1, sizeof *workspace);
    workspace->dialect = dialect;
    workspace->next = calx->workspaces;
    calx->workspaces = workspace;

    Machine *m = &workspace->machine;
    machine_init(m, &dialect->grammar, &dialect->rules);
    m->cx = &calx->cx;
    m->format = &calx->format;
    m->data = &calx->data;
    m->random = &calx->random;
    m->host = results_host(calx);
    m->library = builtin_library;
    if (dialect->prepare)
        dialect->prepare(m);
    return workspace;
}

/* The arguments and the environment may take up to a quarter of the limit. */
static long usable_stack(void)
{
    struct rlimit limit;
    const bool lower = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < LARGEST_STACK;
    const long size = lower ? (long)limit.rlim_cur : LARGEST_STACK;
    return size - MIN_OF(size / 4, LARGEST_ARGUMENTS);
}

Calx *calx_new(void)
{
    Calx *calx = memory_zeroed(1, sizeof *calx);
    context_init(&calx->cx);
    calx->format = format_default();
    calx->last = value_none();
    calx->uses_threads = true;
    calx->stack_bytes = usable_stack();
    calx->error.message = (CalxMessage){.text = "", .excerpt = ""};
    calx->current = workspace_for(calx, dialect_at(0));
    return calx;
}

void calx_free(Calx *calx)
{
    if (!calx)
        return;
    results_forget(calx);
    while (calx->workspaces) {
        Workspace *workspace = calx->workspaces;
        calx->workspaces = workspace->next;
        machine_free(&workspace->machine);
        free(workspace);
    }
    context_free(&calx->cx);
    buffer_free(&calx->text);
    for (size_t i = 0; i < DETAIL_COUNT; i++)
        buffer_free(&calx->details[i]);
    buffer_free(&calx->assigned);
    messages_free(&calx->error);
    messages_free(&calx->warning);
    free(calx->field_styles);
    free(calx->result_spec);
    free(calx);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

ExponentRange calculator_enter(Calx *calx, Machine *m)
{
    calx->cx.stack_floor = m->stack_floor = stack_find_floor((size_t)calx->stack_bytes);
    return host_pause(calx);
}

CalxStatus calculator_leave(Calx *calx, ExponentRange before, CalxStatus status)
{
    if (calx->cx.doubt)
        messages_warn(calx, NULL, (Span){0}, calx->cx.doubt);
    calx->cx.doubt = NULL;
    if (status == CALX_INTERRUPTED)
        calx_resume(calx);
    host_resume(calx, before);
    return status;
}

bool calx_has_flint(Calx *calx)
{
    return context_flint(&calx->cx) != NULL;
}

void calx_interrupt(Calx *calx)
{
    atomic_store(&calx->cx.interrupted, true);
}

void calx_resume(Calx *calx)
{
    atomic_store(&calx->cx.interrupted, false);
}

static bool crosses_dialects(const Value *value)
{
    return value_is_number(value) || value->kind == VALUE_STRING || value->kind == VALUE_BOOL;
}

static void carry_value(Value value, const Symbol *name, Machine *to)
{
    Variable *variable = crosses_dialects(&value)
                             ? &symbol_intern(&to->symbols, name->name, name->length)->variable
                             : NULL;
    if (!variable || variable->constant || variable->type) {
        value_release(value);
        return;
    }
    variable->value = value_replace(variable->value, machine_adopt(to, value));
    variable->value.mark = 0;
}

static void carry_variables(Machine *from, Machine *to)
{
    for (const Symbol *symbol = NULL; (symbol = symbol_after(&from->symbols, symbol));)
        if (symbol_is_set(symbol))
            carry_value(machine_share(from, value_copy(&symbol->variable.value)), symbol, to);
}

CalxStatus calx_set_dialect(Calx *calx, const char *name)
{
    for (size_t i = 0; dialect_at(i); i++) {
        if (!text_equals_folded(name, strlen(name), calx_dialect_name(i)))
            continue;
        Workspace *workspace = workspace_for(calx, dialect_at(i));
        if (workspace != calx->current)
            carry_variables(calculator_machine(calx), &workspace->machine);
        results_forget(calx);
        calx->assigned.length = 0;
        calx->current = workspace;
        Machine *m = &workspace->machine;
        calx->cx.lacks_signed_words =
            !lexicon_type(&m->lexicon, symbol_named(&m->symbols, "SWord8"));
        return CALX_OK;
    }
    context_fail(&calx->cx, "unknown dialect '%s'; choose", text_excerpt(name, strlen(name)).text);
    for (size_t i = 0; dialect_at(i); i++)
        context_advise(&calx->cx, "%s %s",
                       i == 0              ? ""
                       : dialect_at(i + 1) ? ","
                                           : " or",
                       calx_dialect_name(i));
    return messages_conclude(calx, false);
}

const char *calx_dialect(const Calx *calx)
{
    return calx->current->dialect->grammar.name;
}

const char *calx_dialect_name(size_t index)
{
    return dialect_at(index) ? dialect_at(index)->grammar.name : NULL;
}
