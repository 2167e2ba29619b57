/*
 * Usage: measure [-c] [-l LIMIT] INPUT OUTPUT COMMAND...
 * Runs a command and prints its exit status, wall-clock seconds (with -c, processor seconds) and
 * peak memory in KiB. The status is "late" if it was stopped after LIMIT seconds. A child inherits
 * its parent's peak, so the parent has to be this small.
 */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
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

static volatile pid_t child;

static void stop_child(int number)
{
    (void)number;
    kill(child, SIGKILL);
}

static void stop_child_after(double limit)
{
    const long micro = (long)(limit * 1e6);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = stop_child, .sa_flags = SA_RESTART}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {micro / 1000000, micro % 1000000}},
              NULL);
}

static _Noreturn void become(char **command, int input, int output)
{
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    execvp(command[0], command);
    _exit(127);
}

int main(int argc, char **argv)
{
    bool by_processor = false;
    double limit = 0;
    for (int option = 0; (option = getopt(argc, argv, "+cl:")) != -1;) {
        by_processor |= option == 'c';
        limit = option == 'l' ? strtod(optarg, NULL) : limit;
    }
    if (argc - optind < 3)
        return 2;
    const int input = open(argv[optind], O_RDONLY);
    const int output = open(argv[optind + 1], O_WRONLY | O_CREAT | O_TRUNC, 0600);
    if (input < 0 || output < 0) {
        perror("measure");
        return 2;
    }
    const double start = now();
    child = fork();
    if (child < 0)
        return 2;
    if (child == 0)
        become(argv + optind + 2, input, output);
    stop_child_after(limit);
    int status = 0;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) < 0)
        return 2;
    const double wall = now() - start;
    stop_child_after(0);
    if (limit > 0 && wall >= limit)
        printf("late");
    else
        printf("%d", WIFEXITED(status) ? WEXITSTATUS(status) : 128);
    printf(" %.6f %ld\n", by_processor ? seconds(usage.ru_utime) + seconds(usage.ru_stime) : wall,
           usage.ru_maxrss);
    return 0;
}
