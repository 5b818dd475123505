#include "cli/compare/drawing/workers.h"

#include "cli/messages/progress.h"

#include <pthread.h>

typedef struct job_queue {
    const parallel_job *job;
    cli_error *error;
    pthread_mutex_t lock; /* for the rest */
    pthread_cond_t turn_changed;
    int workers;
    size_t next_to_start, next_to_collect;
    bool has_failed;
} job_queue;

int parallel_workers(const parallel_job *job)
{
    size_t batches = job->count / job->batch_size + 1;
    return batches < (size_t)job->jobs ? (int)batches : job->jobs;
}

static void *take_batches(void *user)
{
    job_queue *queue = user;
    const parallel_job *job = queue->job;
    pthread_mutex_lock(&queue->lock);
    int worker = queue->workers++;
    while (!queue->has_failed && queue->next_to_start < job->count) {
        size_t first = queue->next_to_start;
        size_t end = job->count - first < job->batch_size ? job->count : first + job->batch_size;
        queue->next_to_start = end;
        pthread_mutex_unlock(&queue->lock);

        cli_error error = {0};
        bool done = job->work(job->user, worker, first, end, &error);

        pthread_mutex_lock(&queue->lock);
        while (!queue->has_failed && queue->next_to_collect != first)
            pthread_cond_wait(&queue->turn_changed, &queue->lock);
        if (queue->has_failed)
            break;
        cli_progress(job->label, first, job->count);
        if (!done || (job->collect && !job->collect(job->user, worker, first, end, &error))) {
            cli_set_error(queue->error, error.is_misuse, "%s", error.message);
            queue->has_failed = true;
        }
        queue->next_to_collect = end;
        pthread_cond_broadcast(&queue->turn_changed);
    }
    pthread_mutex_unlock(&queue->lock);
    return NULL;
}

bool parallel_run(const parallel_job *job, cli_error *error)
{
    job_queue queue = {.job = job,
                       .error = error,
                       .lock = PTHREAD_MUTEX_INITIALIZER,
                       .turn_changed = PTHREAD_COND_INITIALIZER};
    /* A thread that cannot be started leaves its share to the others. */
    pthread_t threads[MAX_WORKERS];
    int started = 0;
    while (started + 1 < parallel_workers(job) &&
           pthread_create(&threads[started], NULL, take_batches, &queue) == 0)
        started++;
    take_batches(&queue);
    while (started > 0)
        pthread_join(threads[--started], NULL);
    cli_progress_clear();
    return !queue.has_failed;
}
