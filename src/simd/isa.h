/* Choosing among the builds of a kernel.
 *
 * A kernel file is compiled once an instruction set and defines KERNEL(name). Its header says
 * `KERNEL_DECLARE(function_type, name);`, and its caller indexes a table,
 * `static function_type *const kernels[] = KERNEL_TABLE(name);`, by burin_isa_chosen(). */
#ifndef BURIN_SIMD_ISA_H
#define BURIN_SIMD_ISA_H

#include <stdbool.h>

/* A build that names no kernels has one: the best that the compiler's own flags allow, or portable
 * C if BURIN_PORTABLE is defined. The others are written in GCC's vector extensions. */
#ifndef BURIN_HAS_SCALAR
#define BURIN_ONE_KERNEL
#if defined(BURIN_PORTABLE) || !defined(__GNUC__) || __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#define BURIN_ISA scalar
#elif defined(__AVX512BW__) && defined(__AVX512DQ__) && defined(__AVX512VL__)
#define BURIN_ISA avx512
#elif defined(__AVX2__)
#define BURIN_ISA avx2
#elif defined(__SSE2__)
#define BURIN_ISA sse2
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define BURIN_ISA neon
#elif defined(__wasm_simd128__)
#define BURIN_ISA simd128
#else
#define BURIN_ISA scalar
#endif
#endif

/* Otherwise it defines BURIN_HAS_NAME for each, and BURIN_ISA when it compiles one. A processor
 * that runs one runs all before it. */
/* clang-format off */
#ifdef BURIN_ONE_KERNEL
#define FOR_EACH_ISA(f, name) ISA_APPLY(f, name, BURIN_ISA)
#define ISA_APPLY(f, name, isa) f(name, isa)
#else
#define FOR_EACH_ISA(f, name) \
    f(name, scalar) AND_SSE2(f, name) AND_AVX2(f, name) AND_AVX512(f, name) AND_NEON(f, name) \
    AND_SIMD128(f, name)
#endif

#ifdef BURIN_HAS_SSE2
#define AND_SSE2(f, name) , f(name, sse2)
#else
#define AND_SSE2(f, name)
#endif
#ifdef BURIN_HAS_AVX2
#define AND_AVX2(f, name) , f(name, avx2)
#else
#define AND_AVX2(f, name)
#endif
#ifdef BURIN_HAS_AVX512
#define AND_AVX512(f, name) , f(name, avx512)
#else
#define AND_AVX512(f, name)
#endif
#ifdef BURIN_HAS_NEON
#define AND_NEON(f, name) , f(name, neon)
#else
#define AND_NEON(f, name)
#endif
#ifdef BURIN_HAS_SIMD128
#define AND_SIMD128(f, name) , f(name, simd128)
#else
#define AND_SIMD128(f, name)
#endif

#define ISA_PASTE(name, isa) name##_##isa
#define ISA_SUFFIXED(name, isa) ISA_PASTE(name, isa)

/* For #if: whether the kernel being compiled is that of `isa`. */
#define ISA_IS(isa) (ISA_SUFFIXED(ISA_NUMBER, BURIN_ISA) == ISA_NUMBER_##isa)
#define ISA_NUMBER_scalar 1
#define ISA_NUMBER_sse2 2
#define ISA_NUMBER_avx2 3
#define ISA_NUMBER_avx512 4
#define ISA_NUMBER_neon 5
#define ISA_NUMBER_simd128 6

#define KERNEL(name) ISA_SUFFIXED(name, BURIN_ISA)
#define KERNEL_DECLARE(type, name) extern type FOR_EACH_ISA(ISA_PASTE, name)
#define KERNEL_TABLE(name) {FOR_EACH_ISA(ISA_PASTE, name)}
/* clang-format on */

/* A place in the tables. A lone kernel has that of portable C, whatever it is. */
typedef enum burin_isa {
#ifdef BURIN_ONE_KERNEL
    ISA_scalar,
#else
    FOR_EACH_ISA(ISA_PASTE, ISA),
#endif
    ISA_COUNT
} burin_isa;

/* The most lanes that any vector has. Arrays that kernels read or write past their end carry
 * this many spare items. */
#if defined(BURIN_ONE_KERNEL) && ISA_IS(scalar)
#define MAX_LANES 1
#else
#define MAX_LANES 16
#endif

static inline bool isa_is_portable(burin_isa isa)
{
#ifdef BURIN_ONE_KERNEL
    return isa == ISA_scalar && ISA_IS(scalar);
#else
    return isa == ISA_scalar;
#endif
}

/* The best that this processor runs. */
burin_isa burin_isa_supported(void);

/* The same, capped by BURIN_SIMD; decided on the first call. */
burin_isa burin_isa_chosen(void);

const char *burin_isa_name(burin_isa isa);

#endif
