#include "cli/guards.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <gmp.h>

#include "base/memory.h"
#include "cli/output.h"
#include "cli/status.h"

/* Enough for the limit on calls, and within the gap that Linux always leaves below the stack. */
enum { WANTED_STACK = 96 << 20, HANDLER_STACK = 1 << 16 };

enum { KEPT_BYTES = 16 << 20 };

static uintptr_t stack_top;
static volatile sig_atomic_t *noted_cause;

static _Noreturn void end_with(const char *message)
{
    static atomic_flag ending = ATOMIC_FLAG_INIT;
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    while (atomic_flag_test_and_set(&ending))
        pause();
    output_flush_in_emergency();
    /* Only the prompt watches for this end, and its messages do not name the program. */
    message += noted_cause ? strlen("calx: ") : 0;
    output_write_all(STDERR_FILENO, message, strlen(message));
    if (noted_cause)
        *noted_cause = GUARD_END_EXPLAINED;
    _exit(EXIT_ERROR);
}

static void *checked(void *block, size_t size)
{
    if (!block)
        end_with("calx: error: out of memory\n");
    if (size >= MEMORY_HUGE_BYTES)
        memory_advise_huge(block);
    return block;
}

static void *allocate(size_t size)
{
    return checked(malloc(size), size);
}

static void *reallocate(void *block, UNUSED size_t old_size, size_t size)
{
    return checked(realloc(block, size), size);
}

static void die_of(int number)
{
    if (noted_cause)
        *noted_cause = number;
    output_flush_in_emergency();
    signal(number, SIG_DFL);
    raise(number);
}

static void catch_ending(int number, struct sigaction *before)
{
    struct sigaction action = {.sa_handler = die_of};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, before);
}

/* When memory is short the stack cannot grow either, and that arrives as a fault just below it. */
static void on_fault(int number, siginfo_t *info, UNUSED void *context)
{
    if (info->si_code > 0 && stack_top - (uintptr_t)info->si_addr <= WANTED_STACK + HANDLER_STACK)
        end_with("calx: error: out of memory for the stack\n");
    die_of(number);
}

static void guard_stack(void)
{
    stack_top = (uintptr_t)__builtin_frame_address(0);
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < WANTED_STACK) {
        limit.rlim_cur = MIN_OF(limit.rlim_max, WANTED_STACK);
        setrlimit(RLIMIT_STACK, &limit);
    }
    /* A sanitizer that has its own stack for this also has the better report. */
    static char handler_stack[HANDLER_STACK];
    stack_t existing;
    if (sigaltstack(NULL, &existing) != 0 || !(existing.ss_flags & SS_DISABLE))
        return;
    sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
    sigaction(SIGSEGV,
              &(struct sigaction){.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK},
              NULL);
}

void guards_install(void)
{
    mp_set_memory_functions(allocate, reallocate, NULL);
#ifdef __GLIBC__
    /* GMP takes and frees large scratch blocks all the time. Keeping them saves faulting them in.
     */
    mallopt(M_MMAP_THRESHOLD, KEPT_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * KEPT_BYTES);
#endif
    guard_stack();
    /* A write that cannot be made then fails, and gets an exit status. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static void on_alarm(UNUSED int number)
{
    end_with("calx: error: the time limit has passed (--timeout)\n");
}

void guards_set_timeout(double seconds)
{
    const long microseconds = seconds > 0 ? (long)(seconds * 1e6) + 1 : 0;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    setitimer(ITIMER_REAL,
              &(struct itimerval){.it_value = {microseconds / 1000000, microseconds % 1000000}},
              NULL);
}

void guards_flush_on_termination(void)
{
    static const int endings[] = {SIGINT, SIGTERM, SIGABRT};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction before;
        catch_ending(endings[i], &before);
        if (before.sa_handler == SIG_IGN)
            signal(endings[i], SIG_IGN);
    }
}

void guards_note_end_in(volatile sig_atomic_t *cause)
{
    static const int endings[] = {SIGTERM, SIGXCPU, SIGABRT, SIGBUS, SIGFPE, SIGILL};
    static struct sigaction before[COUNT_OF(endings)];
    noted_cause = cause;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (cause)
            catch_ending(endings[i], &before[i]);
        else
            sigaction(endings[i], &before[i], NULL);
    }
}
