/* The loop that parses and runs one statement after another. */
#include "api/calculator.h"
#include "syntax/explain.h"
#include "value/string.h"

void run_start_parser(Calx *calx, Parser *p, Source *source, Tree *tree)
{
    Machine *m = calculator_machine(calx);
    parser_init(p, &calx->cx, &m->lexicon, source, tree);
    if (calx->literal_type)
        p->literal_type = type_with_detail(&m->types, TYPE_FIXED, calx->literal_type);
    p->may_redeclare = calx->interactive;
    p->joins_lines = calx->interactive && !parser_has(p, SYNTAX_STRICT_LINES);
    p->warn = messages_warn;
    p->warn_state = calx;
    p->follows_open_if = calx->current->follows_open_if;
    p->follows_class = calx->current->follows_class;
}

bool run_check_types(Calx *calx, Tree *tree)
{
    const Typing *typing = calx->current->dialect->typing;
    return !typing || typing_check(calculator_machine(calx), typing, tree, calx->interactive);
}

OUT_OF_LINE static CalxStatus explain(Calx *calx, const Tree *tree)
{
    Buffer text = {0};
    const bool fits = explain_tree(&calx->cx, &text, tree);
    const Value explained = fits ? string_take(&calx->cx, &text) : value_failure();
    buffer_free(&text);
    const bool shown = !value_failed(&explained) && results_deliver(calx, &explained, false);
    value_release(explained);
    return messages_conclude(calx, shown);
}

static CalxStatus run_statement(Calx *calx, Tree *tree)
{
    Machine *m = calculator_machine(calx);
    if (calx->explain)
        return explain(calx, tree);
    if (!run_check_types(calx, tree) || !machine_run(m, tree))
        return m->halted ? CALX_OK : messages_fail(calx, m->error_source, m->error_span);
    if (calx->interactive)
        variables_note_statement(calx, tree);
    return CALX_OK;
}

static CalxStatus run_statements(Calx *calx, Parser *p)
{
    const Source *source = p->lexer.source;
    CalxStatus worst = CALX_OK;
    Machine *m = calculator_machine(calx);
    for (m->halted = false; !m->halted;) {
        const bool parsed = parser_next(p);
        /* Text that was cut off by a failed read must not run as if it were whole. */
        if (source->broken)
            return messages_conclude(calx, context_fail_host(&calx->cx));
        if (!parsed && !p->failed)
            return worst;
        const CalxStatus status =
            parsed ? run_statement(calx, p->tree) : messages_fail(calx, source, p->error_span);
        if (status == CALX_OK)
            continue;
        p->follows_open_if = false;
        if (!calx->keep_going || status == CALX_INTERRUPTED || status == CALX_STOPPED)
            return status;
        parser_skip_line(p);
        worst = worst > CALX_ASSERTION_FAILED ? worst : status;
    }
    return worst;
}

/* Closes the source. */
static CalxStatus run_source(Calx *calx, Source *source)
{
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    Tree tree = {0};
    Parser parser;
    run_start_parser(calx, &parser, source, &tree);
    results_forget(calx);
    Machine *m = calculator_machine(calx);
    m->parser = &parser;
    const CalxStatus status = run_statements(calx, &parser);
    m->parser = NULL;
    calx->current->follows_open_if = parser.follows_open_if;
    calx->current->follows_class = parser.follows_class;
    parser_free(&parser);
    tree_free(&tree);
    source_close(source);
    return calculator_leave(calx, before, status);
}

CalxStatus calx_run(Calx *calx, const char *name, CalxReader *read, void *context)
{
    Source source;
    HostReader reader = {calx, read, context};
    source_open(&source, name, host_read, &reader);
    return run_source(calx, &source);
}

CalxStatus calx_run_text(Calx *calx, const char *name, const char *text, size_t length)
{
    Source source;
    source_open_text(&source, name, text, length);
    return run_source(calx, &source);
}

CalxStatus calx_eval(Calx *calx, const char *program)
{
    return calx_run_text(calx, "<text>", program, strlen(program));
}

bool calx_is_complete(Calx *calx, const char *text, size_t length)
{
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    Source source;
    Tree tree = {0};
    Parser parser;
    source_open_text(&source, "", text, length);
    run_start_parser(calx, &parser, &source, &tree);
    parser.skims = true;
    parser.warn = NULL;
    while (parser_next(&parser))
        continue;
    parser_free(&parser);
    tree_free(&tree);
    source_close(&source);
    calculator_leave(calx, before, CALX_OK);
    return !parser.failed || calx->cx.failure != FAILURE_INCOMPLETE;
}

bool calx_halted(const Calx *calx)
{
    return calculator_machine(calx)->halted;
}

void calx_finish(Calx *calx)
{
    static const struct {
        const char *name;
        const char *warning;
    } bc_settings[] = {
        {"scale", "scale was set but never read: it is an ordinary variable here; for places, use "
                  "-p N or places(N)"},
        {"obase", "obase was set but never read: it is an ordinary variable here; to print in a "
                  "base, use -b N"},
        {"ibase", "ibase was set but never read: it is an ordinary variable here; write 0x, 0o or "
                  "0b before a number, and use -b N for output"},
    };
    for (size_t i = 0; i < COUNT_OF(bc_settings); i++) {
        Symbol *symbol = symbol_named(&calculator_machine(calx)->symbols, bc_settings[i].name);
        if (symbol_is_set(symbol) && symbol->reads == 0) {
            messages_warn(calx, NULL, (Span){0}, bc_settings[i].warning);
            symbol->reads++;
        }
    }
}
