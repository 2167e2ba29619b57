/*
 * Usage: measure LIMIT INPUT OUTPUT COMMAND...
 * Runs a command and prints its exit status, its wall-clock and processor seconds, and its peak
 * memory in KiB. The status is "late" if it was stopped after LIMIT seconds; 0 is no limit. A child
 * inherits its parent's peak, so the parent has to be this small.
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static double seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec * 1e-6;
}

static _Noreturn void become(char **command, int input, int output, double limit)
{
    const long micro = (long)(limit * 1e6);
    const struct itimerval timer = {.it_value = {micro / 1000000, micro % 1000000}};
    setitimer(ITIMER_REAL, &timer, NULL);
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    execvp(command[0], command);
    _exit(127);
}

int main(int argc, char **argv)
{
    if (argc < 5)
        return 2;
    const double limit = strtod(argv[1], NULL);
    const int input = open(argv[2], O_RDONLY);
    const int output = open(argv[3], O_WRONLY | O_CREAT | O_TRUNC, 0600);
    if (input < 0 || output < 0) {
        perror("measure");
        return 2;
    }
    const double start = now();
    const pid_t child = fork();
    if (child == 0)
        become(argv + 4, input, output, limit);
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0)
        return 2;
    const double wall = now() - start;
    if (limit > 0 && wall >= limit)
        printf("late");
    else
        printf("%d", WIFEXITED(status) ? WEXITSTATUS(status) : 128);
    printf(" %.6f %.6f %ld\n", wall, seconds(usage.ru_utime) + seconds(usage.ru_stime),
           usage.ru_maxrss);
    return 0;
}
