/* Timing that tells contenders 1% apart, on a machine whose speed drifts by far more.
 *
 * The work is cut into slices of under a millisecond, and the contenders take turns at them. In one
 * pass each does every slice once, so all meet the same drift, and it cancels in their ratio. */
#ifndef BURIN_BENCH_FLATTEN_PAIRED_H
#define BURIN_BENCH_FLATTEN_PAIRED_H

#include <stddef.h>

enum {
    FEWEST_PASSES = 15,
    MOST_PASSES = 201,
    MOST_PAIRED = 12
};

/* Does the items from `first` to before `end`, in one contender's way. */
typedef void slice_job(void *user, int contender, size_t first, size_t end);

typedef struct paired_times {
    int passes;
    double seconds[MOST_PAIRED][MOST_PASSES];
} paired_times;

/* Makes more than the fewest passes if they are quick. */
paired_times time_paired(slice_job *job, void *user, int contenders, size_t items);

/* A median over the passes, and how far from it the further quartile lies. */
typedef struct estimate {
    double median, spread;
} estimate;

estimate paired_seconds(const paired_times *times, int contender);
estimate paired_ratio(const paired_times *times, int contender, int base);

#endif
