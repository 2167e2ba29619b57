#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include <mpfr.h>

#include "base/compiler.h"
#include "base/exponent_range.h"

enum { MOST_CORES = 16, THREAD_STACK_BYTES = 4 << 20 };

typedef struct {
    Task *task;
    void *state;
    size_t count;
    int cores_each;
    atomic_size_t next;
} Job;

static _Thread_local bool works_alone;

void parallel_allow(bool allowed)
{
    works_alone = !allowed;
}

int parallel_cores(void)
{
    if (works_alone || !mpfr_buildopt_tls_p())
        return 1;
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return MIN_OF(CPU_COUNT(&allowed), MOST_CORES);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online < 1 ? 1 : (int)MIN_OF(online, MOST_CORES);
}

static void work(Job *job)
{
    for (size_t index = job->next++; index < job->count; index = job->next++)
        job->task(job->state, index, job->cores_each);
}

static void *run_thread(void *job)
{
    exponent_range_widen();
    work(job);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

/* The threads start with every signal blocked, so that handlers run on the host's own thread. */
static size_t start_threads(pthread_t *threads, size_t wanted, Job *job)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES);
    size_t started = 0;
    while (started < wanted && pthread_create(&threads[started], &attributes, run_thread, job) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

void parallel_for(size_t count, Task *task, void *state, int cores)
{
    if (count == 0)
        return;
    const size_t workers = MIN_OF(count, (size_t)MIN_OF(MAX_OF(cores, 1), MOST_CORES));
    Job job = {task, state, count, MAX_OF(cores / (int)workers, 1), 0};
    pthread_t threads[MOST_CORES];
    const size_t started = workers > 1 ? start_threads(threads, workers - 1, &job) : 0;
    work(&job);
    for (size_t i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
}
