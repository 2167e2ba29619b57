/* Names, as a host lists them. */
#include "api/calculator.h"

static const char *or_empty(const char *text)
{
    return text ? text : "";
}

static CalxBuiltin describe_row(const BuiltinGroup *group, const Builtin *row)
{
    return (CalxBuiltin){
        .name = row->name,
        .usage = row->usage,
        .help = or_empty(row->help),
        .group = group->name,
        .example = or_empty(row->example),
        .output = or_empty(row->output),
        .aliases = or_empty(row->aliases),
        .group_help = or_empty(group->help),
    };
}

static const CalxBuiltin *find_row(Calx *calx, const BuiltinGroup *group, size_t *index)
{
    for (const Builtin *row = group->rows; row && row->name; row++) {
        if ((*index)-- == 0) {
            calx->builtin = describe_row(group, row);
            return &calx->builtin;
        }
    }
    return NULL;
}

const CalxBuiltin *calx_builtin(Calx *calx, size_t index)
{
    const Machine *m = calculator_machine(calx);
    const CalxBuiltin *found = find_row(
        calx, &(BuiltinGroup){.name = calx_dialect(calx), .rows = m->rules.functions}, &index);
    for (const BuiltinGroup *group = m->library; !found && group->name; group++)
        found = find_row(calx, group, &index);
    return found;
}

static void visit_function(const Symbol *symbol, CalxNameVisitor *visit, void *context)
{
    const Tree *tree = symbol->function;
    Buffer text = {0};
    buffer_append(&text, source_at(tree->source, tree->root->span.start),
                  tree->root->span.end - tree->root->span.start);
    visit(context, CALX_NAME_FUNCTION, symbol->name, buffer_text(&text));
    buffer_free(&text);
}

void calx_each_name(Calx *calx, CalxNameVisitor *visit, void *context)
{
    Machine *m = calculator_machine(calx);
    for (const char *const *name = type_names; *name; name++)
        if (lexicon_type(&m->lexicon, symbol_named(&m->symbols, *name)))
            visit(context, CALX_NAME_TYPE, *name, NULL);
    for (const Symbol *symbol = NULL; (symbol = symbol_after(&m->symbols, symbol));) {
        if (symbol_is_set(symbol))
            visit(context, CALX_NAME_VARIABLE, symbol->name, NULL);
        if (symbol->function)
            visit_function(symbol, visit, context);
        if (symbol->type && symbol->type->name)
            visit(context, CALX_NAME_TYPE, symbol->name, NULL);
        if (symbol->keyword)
            visit(context, CALX_NAME_KEYWORD, symbol->name, NULL);
    }
}
