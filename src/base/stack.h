/*
 * The machine's stack, which grows downwards: how far a recursion may go, and more room for the
 * few that must go further.
 */
#ifndef BASE_STACK_H
#define BASE_STACK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/*
 * The lowest address that a recursion starting here may reach, if it is to use at most `allowed`
 * bytes and stay inside the calling thread's stack. Room is left below it for GMP and the handlers.
 */
uintptr_t stack_find_floor(size_t allowed);

/* A further stack, with those that follow it. They are kept for use again. NULL is none yet. */
typedef struct StackExtension StackExtension;

enum { STACK_EXTENSION_BYTES = 32 << 20 };

/* `floor` is as above, and `next` is where this task keeps an extension of its own. */
typedef void StackTask(void *state, uintptr_t floor, StackExtension **next);

/* Runs the task on the extension, in the same thread. False if there is no memory for one. */
bool stack_extend(StackExtension **extension, StackTask *task, void *state);
void stack_free_extensions(StackExtension *first);

#endif
