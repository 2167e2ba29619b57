/* What a host can set in the dialect bc. */
#include "dialect/bc/bc.h"

#include "api/calculator.h"
#include "base/memory.h"

enum { SHORTEST_LINE = 3 };

static Bc *choose_bc(Calx *calx)
{
    if (calx->current->dialect != &dialect_bc)
        calx_set_dialect(calx, dialect_bc.grammar.name);
    return bc_of(calculator_machine(calx));
}

void calx_bc_configure(Calx *calx, CalxBcExtensions extensions, long line_length)
{
    Bc *bc = choose_bc(calx);
    bc->extensions = extensions == CALX_BC_REFUSE ? EXTENSIONS_REFUSED
                     : extensions == CALX_BC_WARN ? EXTENSIONS_WARN
                                                  : EXTENSIONS_ALLOWED;
    const bool is_usable = line_length == 0 || line_length >= SHORTEST_LINE;
    bc->line_length = (size_t)(is_usable ? line_length : BC_LINE_LENGTH);
}

void calx_bc_load_library(Calx *calx)
{
    bc_load_library(choose_bc(calx));
}

void calx_bc_on_read(Calx *calx, CalxReader *read, void *context)
{
    Bc *bc = choose_bc(calx);
    HostReader *reader = memory_resize(bc->read_state, sizeof *reader);
    *reader = (HostReader){calx, read, context};
    bc->read = read ? host_read : NULL;
    bc->read_state = reader;
}
