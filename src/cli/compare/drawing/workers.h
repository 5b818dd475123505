/* Work shared among threads, with results that do not depend on how many there are. */
#ifndef BURIN_CLI_COMPARE_WORKERS_H
#define BURIN_CLI_COMPARE_WORKERS_H

#include "cli/messages/error.h"

#define MAX_WORKERS 64

/* Deals with the items from `first` up to `end`, on the thread numbered `worker`. */
typedef bool batch_step(void *user, int worker, size_t first, size_t end, cli_error *error);

typedef struct parallel_job {
    const char *label; /* for the progress line */
    size_t count, batch_size;
    int jobs; /* the most threads, from 1 to MAX_WORKERS */
    batch_step *work;
    /* If set, follows `work` on the same thread, for one batch at a time and in their order. */
    batch_step *collect;
    void *user;
} parallel_job;

/* Workers are numbered below this, which is at least 1. */
int parallel_workers(const parallel_job *job);

/* Stops at the first batch that fails, and gives its error. */
bool parallel_run(const parallel_job *job, cli_error *error);

#endif
