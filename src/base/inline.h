/* Overruling the compiler's choice of what to inline. */
#ifndef BURIN_BASE_INLINE_H
#define BURIN_BASE_INLINE_H

/* For a slow path, to keep its stack frame out of the fast path that calls it. */
#if defined(__GNUC__)
#define OUT_OF_LINE static __attribute__((noinline))
#else
#define OUT_OF_LINE static
#endif

#endif
