/* Timing that is fair on a machine whose speed drifts: contenders take turns, and medians count. */
#ifndef BURIN_BENCH_TIMER_H
#define BURIN_BENCH_TIMER_H

#include <stddef.h>

typedef struct contender {
    void (*run)(void *user);
    void *user;
    double seconds; /* the result: the median time of one run */
} contender;

/* Runs each once to warm it, then all in turn for about `budget` seconds and at least 5 rounds. */
void time_interleaved(contender *contenders, size_t count, double budget);

#endif
