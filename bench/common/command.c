#define _DEFAULT_SOURCE
#include "common/command.h"

#include "common/check.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

extern char **environ;

void run_command(void *user)
{
    command *c = user;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 1, "/dev/null", O_WRONLY, 0);
    pid_t child;
    int status;
    struct rusage usage;
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    check(posix_spawnp(&child, c->words[0], &actions, NULL, c->words, environ) == 0, c->words[0],
          "cannot be started");
    check(wait4(child, &status, 0, &usage) == child && status == 0, c->words[0], "failed");
    clock_gettime(CLOCK_MONOTONIC, &end);
    posix_spawn_file_actions_destroy(&actions);
    c->megabytes = (double)usage.ru_maxrss * 1024 / 1e6;
    c->seconds = (double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec) / 1e9;
    c->processor_seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}
