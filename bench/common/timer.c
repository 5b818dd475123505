#include "common/timer.h"

#include "common/check.h"

#include <time.h>

enum {
    FEWEST_ROUNDS = 5,
    MOST_ROUNDS = 1001
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static int ascending(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

void time_interleaved(contender *contenders, size_t count, double budget)
{
    double(*times)[MOST_ROUNDS] = allocate(count, sizeof *times);
    for (size_t i = 0; i < count; i++)
        contenders[i].run(contenders[i].user);

    size_t rounds = 0;
    double deadline = now() + budget;
    for (; rounds < FEWEST_ROUNDS || (rounds < MOST_ROUNDS && now() < deadline); rounds++) {
        for (size_t turn = 0; turn < count; turn++) {
            size_t i = (rounds + turn) % count;
            double start = now();
            contenders[i].run(contenders[i].user);
            times[i][rounds] = now() - start;
        }
    }
    for (size_t i = 0; i < count; i++) {
        qsort(times[i], rounds, sizeof(double), ascending);
        contenders[i].seconds = (times[i][(rounds - 1) / 2] + times[i][rounds / 2]) / 2;
    }
    free(times);
}
