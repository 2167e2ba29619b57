/* C-style formats, applied to values. */
#ifndef EVAL_PRINTF_H
#define EVAL_PRINTF_H

#include "eval/machine.h"

/* Appends the text, with each conversion replaced by the next value. All must be used. */
Formatted printf_append(Machine *m, Buffer *out, const char *spec, size_t length,
                        const Value *values, size_t count);

/* A format for results is valid, and takes exactly one value. */
bool printf_check_result_spec(Context *cx, const char *spec, size_t length);

/* Applies such a format to a number, also inside a list. Other values print as usual. */
Formatted printf_result(Machine *m, Buffer *out, const Value *value, const char *spec,
                        size_t length);

#endif
