/* Locks, on whatever the system has. They are all that the libraries need of threads: few things
 * are shared and written, and none of them often. */
#ifndef BURIN_BASE_SYNC_H
#define BURIN_BASE_SYNC_H

#include <stdbool.h>

/* A static mutex starts from MUTEX_INIT. Any other starts with mutex_init, which is false if it
 * fails, and ends with mutex_destroy. */
/* clang-format off */
#if defined(_WIN32)

/* Declared as <windows.h> does, which would also bring macros called `near` and `small`. */
struct _RTL_SRWLOCK;
__declspec(dllimport) void __stdcall AcquireSRWLockExclusive(struct _RTL_SRWLOCK *);
__declspec(dllimport) void __stdcall ReleaseSRWLockExclusive(struct _RTL_SRWLOCK *);

typedef void *mutex;
#define MUTEX_INIT 0
static inline bool mutex_init(mutex *m) { *m = MUTEX_INIT; return true; }
static inline void mutex_destroy(mutex *m) { (void)m; }
static inline void mutex_lock(mutex *m) { AcquireSRWLockExclusive((struct _RTL_SRWLOCK *)m); }
static inline void mutex_unlock(mutex *m) { ReleaseSRWLockExclusive((struct _RTL_SRWLOCK *)m); }

#elif defined(__unix__) || defined(__APPLE__) || defined(__HAIKU__) || defined(_REENTRANT)

#include <pthread.h>

typedef pthread_mutex_t mutex;
#define MUTEX_INIT PTHREAD_MUTEX_INITIALIZER
static inline bool mutex_init(mutex *m) { return pthread_mutex_init(m, NULL) == 0; }
static inline void mutex_destroy(mutex *m) { pthread_mutex_destroy(m); }
static inline void mutex_lock(mutex *m) { pthread_mutex_lock(m); }
static inline void mutex_unlock(mutex *m) { pthread_mutex_unlock(m); }

#else /* no threads: WASI and bare metal */

typedef char mutex;
#define MUTEX_INIT 0
static inline bool mutex_init(mutex *m) { *m = MUTEX_INIT; return true; }
static inline void mutex_destroy(mutex *m) { (void)m; }
static inline void mutex_lock(mutex *m) { (void)m; }
static inline void mutex_unlock(mutex *m) { (void)m; }

#endif
/* clang-format on */

#endif
