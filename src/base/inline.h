/* Hints to the compiler. */
#ifndef BURIN_BASE_INLINE_H
#define BURIN_BASE_INLINE_H

/* OUT_OF_LINE is for a slow path, to keep its stack frame out of the fast path that calls it. */
#if defined(__GNUC__)
#define OUT_OF_LINE static __attribute__((noinline))
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define OUT_OF_LINE static
#define ALWAYS_INLINE static inline
#define PREFETCH(address) (void)(address)
#endif

/* Before a short loop. gcc unrolls none at -O2. */
#if defined(__GNUC__) && !defined(__clang__) && defined(__OPTIMIZE__)
#define UNROLLED _Pragma("GCC unroll 16")
#else
#define UNROLLED
#endif

#endif
