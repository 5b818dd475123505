/* Sharing work among the processors. */
#ifndef BURIN_CLI_THREADS_H
#define BURIN_CLI_THREADS_H

#include <pthread.h>
#include <stddef.h>
#include <unistd.h>

#define CLI_MAX_JOBS 256

/* Calls `work` in `jobs` threads, or with 0 in one a processor, but in no more than there are
 * `tasks`. This thread is one of them, so the work gets done however few others will start. */
static inline void cli_work_in_threads(void *(*work)(void *user), void *user, int jobs,
                                       size_t tasks)
{
    long wanted = jobs > 0 ? jobs : sysconf(_SC_NPROCESSORS_ONLN), started = 1;
    pthread_t threads[CLI_MAX_JOBS];
    while (started < wanted && started < CLI_MAX_JOBS && (size_t)started < tasks &&
           pthread_create(&threads[started], NULL, work, user) == 0)
        started++;
    work(user);
    while (--started > 0)
        pthread_join(threads[started], NULL);
}

#endif
