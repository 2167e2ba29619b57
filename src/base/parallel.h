/*
 * Sharing large jobs between cores. Threads live for one call, so the library has no pool to own,
 * and a process may fork between calls.
 */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include <stdbool.h>
#include <stddef.h>

/* `cores` is how many the task may use for parts of its own. */
typedef void Task(void *state, size_t index, int cores);

/* Like MPFR's exponent range, this is a setting of the thread that each entry to the library makes.
 */
void parallel_allow(bool allowed);

/* How many cores a job may use: 1 while threads are not allowed. */
int parallel_cores(void);

/* Runs `task` for each index below `count`. If no thread can start, the caller does it all. */
void parallel_for(size_t count, Task *task, void *state, int cores);

#endif
