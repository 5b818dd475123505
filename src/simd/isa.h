/* Choosing among the builds of a kernel.
 *
 * A kernel file is compiled once an instruction set and defines KERNEL(name). Its header says
 * `KERNEL_DECLARE(function_type, name);`, and its caller indexes a table,
 * `static function_type *const kernels[] = KERNEL_TABLE(name);`, by burin_isa_chosen(). */
#ifndef BURIN_SIMD_ISA_H
#define BURIN_SIMD_ISA_H

/* The build says which vector kernels there are. A processor that runs one runs all before it. */
/* clang-format off */
#define FOR_EACH_ISA(f, name) \
    f(name, scalar) AND_SSE2(f, name) AND_AVX2(f, name) AND_AVX512(f, name) AND_NEON(f, name)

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

#define ISA_PASTE(name, isa) name##_##isa
#define ISA_SUFFIXED(name, isa) ISA_PASTE(name, isa)

#define KERNEL(name) ISA_SUFFIXED(name, BURIN_ISA)
#define KERNEL_DECLARE(type, name) extern type FOR_EACH_ISA(ISA_PASTE, name)
#define KERNEL_TABLE(name) {FOR_EACH_ISA(ISA_PASTE, name)}
/* clang-format on */

typedef enum burin_isa {
    FOR_EACH_ISA(ISA_PASTE, ISA),
    ISA_COUNT
} burin_isa;

/* The most lanes that any vector has. Arrays that kernels read or write past their end carry
 * this many spare items. */
#define MAX_LANES 16

/* The best that this processor runs. */
burin_isa burin_isa_supported(void);

/* The same, capped by BURIN_SIMD; decided on the first call. */
burin_isa burin_isa_chosen(void);

const char *burin_isa_name(burin_isa isa);

#endif
