#include "paired.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define SECONDS_A_TURN 0.0004
#define SECONDS_A_TIMING 0.25

/* The thread's own clock, which stands still while another process has the core. */
static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Reading that clock is a system call, whose cost would show in the shortest turns. */
static double clock_cost(void)
{
    double least = INFINITY;
    for (int i = 0; i < 100; i++) {
        double start = now();
        least = fmin(least, now() - start);
    }
    return least;
}

/* One more than a multiple of the contenders. Slices and contenders can then both go round at each
 * turn, so that none finds a slice fresher in the caches, or in the branch predictor, than another
 * does. Timing them for it also warms them up. */
static size_t count_slices(slice_job *job, void *user, int contenders, size_t items)
{
    double slowest = 0;
    for (int i = 0; i < contenders; i++) {
        double start = now();
        job(user, i, 0, items);
        slowest = fmax(slowest, now() - start);
    }
    return (size_t)(contenders * ceil(slowest / SECONDS_A_TURN / contenders)) + 1;
}

paired_times time_paired(slice_job *job, void *user, int contenders, size_t items)
{
    paired_times times = {0};
    size_t slices = count_slices(job, user, contenders, items);
    double overhead = clock_cost(), deadline = now() + SECONDS_A_TIMING;
    for (; times.passes < (now() < deadline ? MOST_PASSES : FEWEST_PASSES); times.passes++) {
        for (size_t turn = 0; turn < slices * (size_t)contenders; turn++) {
            int contender = (int)(turn % (size_t)contenders);
            size_t slice = turn % slices;
            double start = now();
            job(user, contender, slice * items / slices, (slice + 1) * items / slices);
            times.seconds[contender][times.passes] += now() - start - overhead;
        }
    }
    return times;
}

static int ascending(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static estimate estimate_of(double *values, int count)
{
    qsort(values, (size_t)count, sizeof *values, ascending);
    double median = values[count / 2];
    return (estimate){median, fmax(median - values[count / 4], values[3 * count / 4] - median)};
}

estimate paired_seconds(const paired_times *times, int contender)
{
    double values[MOST_PASSES];
    memcpy(values, times->seconds[contender], sizeof values);
    return estimate_of(values, times->passes);
}

estimate paired_ratio(const paired_times *times, int contender, int base)
{
    double values[MOST_PASSES];
    for (int pass = 0; pass < times->passes; pass++)
        values[pass] = times->seconds[contender][pass] / times->seconds[base][pass];
    return estimate_of(values, times->passes);
}
