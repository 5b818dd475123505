#include "cli/messages/progress.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define ERASE_TO_END "\033[K"

static atomic_bool is_shown;
static atomic_llong last_tenth;

void cli_progress(const char *label, size_t done, size_t total)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    long long tenth = (long long)now.tv_sec * 10 + now.tv_nsec / 100000000;
    if (atomic_exchange(&last_tenth, tenth) == tenth || !isatty(STDERR_FILENO))
        return;
    if (total > 0)
        fprintf(stderr, "\r%s: %zu of %zu" ERASE_TO_END, label, done, total);
    else
        fprintf(stderr, "\r%s: %zu" ERASE_TO_END, label, done);
    is_shown = true;
}

void cli_progress_clear(void)
{
    if (atomic_exchange(&is_shown, false))
        fputs("\r" ERASE_TO_END, stderr);
}
