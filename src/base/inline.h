/* Hints to the compiler, and what it has been asked to build. */
#ifndef BURIN_BASE_INLINE_H
#define BURIN_BASE_INLINE_H

/* BURIN_SMALL leaves out what a microcontroller can best do without. */
#ifdef BURIN_SMALL
#define IS_SMALL_BUILD 1
#else
#define IS_SMALL_BUILD 0
#endif

/* OUT_OF_LINE is for a slow path, to keep its stack frame out of the fast path that calls it. */
#if defined(__GNUC__)
#define OUT_OF_LINE static __attribute__((noinline))
#define PREFETCH(address) __builtin_prefetch(address)
#elif defined(_MSC_VER)
#define OUT_OF_LINE static __declspec(noinline)
#define PREFETCH(address) (void)(address)
#else
#define OUT_OF_LINE static
#define PREFETCH(address) (void)(address)
#endif

/* Not in a build for size, nor in an unoptimised one, where each copy would get its own stack. */
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#elif defined(_MSC_VER)
#define ALWAYS_INLINE static __forceinline
#else
#define ALWAYS_INLINE static inline
#endif

/* Before a short loop. gcc unrolls none at -O2. */
#if defined(__GNUC__) && !defined(__clang__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define UNROLLED _Pragma("GCC unroll 16")
#else
#define UNROLLED
#endif

#endif
