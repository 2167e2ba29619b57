/* Programs that are parsed once, and run for each row. */
#include "api/program.h"

#include "api/program_short.h"
#include "base/memory.h"

static CalxStatus compile(CalxProgram *program, Parser *p)
{
    Calx *calx = program->calx;
    Machine *m = program->machine;
    while (parser_next(p)) {
        if (!run_check_types(calx, p->tree))
            return messages_fail(calx, m->error_source, m->error_span);
        if (p->tree->root->kind == NODE_FUNCTION) {
            machine_run(m, p->tree);
            continue;
        }
        program->statements = memory_grow(program->statements, &program->capacity,
                                          program->count + 1, sizeof(Tree *));
        program->statements[program->count++] = tree_detach(p->tree);
    }
    program_match_keys(program);
    return p->failed ? messages_fail(calx, p->lexer.source, p->error_span) : CALX_OK;
}

CalxProgram *calx_compile(Calx *calx, const char *name, const char *text, size_t length)
{
    CalxProgram *program = memory_allocate(sizeof *program);
    *program = (CalxProgram){.calx = calx, .machine = calculator_machine(calx)};
    const ExponentRange before = calculator_enter(calx, program->machine);
    Source source;
    Tree tree = {0};
    Parser parser;
    source_open_text(&source, name, text, length);
    run_start_parser(calx, &parser, &source, &tree);
    const CalxStatus status = compile(program, &parser);
    parser_free(&parser);
    tree_free(&tree);
    source_close(&source);
    if (calculator_leave(calx, before, status) == CALX_OK)
        return program;
    calx_program_free(program);
    return NULL;
}

void calx_program_free(CalxProgram *program)
{
    if (!program)
        return;
    while (program->count > 0)
        tree_delete(program->statements[--program->count]);
    free(program->statements);
    free(program->fields);
    free(program->key);
    free(program);
}

OUT_OF_LINE static CalxStatus run_from(CalxProgram *program, size_t first, CalxTally *tally)
{
    Calx *calx = program->calx;
    Machine *m = program->machine;
    const ExponentRange before = calculator_enter(calx, m);
    CalxStatus status = CALX_OK;
    calx->collector = tally;
    results_forget(calx);
    for (size_t i = first; i < program->count && status == CALX_OK; i++)
        if (!machine_run(m, program->statements[i]))
            status = messages_fail(calx, m->error_source, m->error_span);
    calx->collector = NULL;
    if (tally)
        status = statistics_close_row(tally, status);
    return calculator_leave(calx, before, status);
}

CalxStatus calx_execute(CalxProgram *program, CalxTally *tally)
{
    Calx *calx = program->calx;
    if (program->machine != calculator_machine(calx))
        return messages_conclude(
            calx, context_fail(&calx->cx, "the program was compiled under another dialect"));
    const size_t done = program_run_shorts(program);
    return done == program->count && calx->last.kind == VALUE_NONE ? CALX_OK
                                                                   : run_from(program, done, tally);
}
