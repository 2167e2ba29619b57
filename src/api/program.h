/* What stands behind a CalxProgram. */
#ifndef API_PROGRAM_H
#define API_PROGRAM_H

#include "api/calculator.h"
#include "value/string.h"

struct CalxProgram {
    Calx *calx;
    Machine *machine;
    Tree **statements;
    size_t count, capacity;
    CalxField *fields; /* as last listed */
    size_t field_count, field_capacity;
    String *key; /* room for a key that is only looked up, or NULL */
};

/* table_uses.c: makes `$1 in totals` read its field as `totals[$1]` does, if the program has both.
 */
void program_match_keys(CalxProgram *program);

#endif
