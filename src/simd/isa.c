#include "simd/isa.h"

#include <burin/render.h>

#include <stdlib.h>
#include <string.h>

#define ISA_STRING(unused, isa) #isa

const char *burin_isa_name(burin_isa isa)
{
    static const char *const names[] = {FOR_EACH_ISA(ISA_STRING, )};
    return names[isa];
}

#if defined(BURIN_HAS_AVX2) || defined(BURIN_HAS_AVX512)
#include <cpuid.h>

/* The bits of XCR0 that say which registers the system saves when it changes threads. */
#define SAVES_YMM 0x06U
#define SAVES_ZMM 0xE6U

/* Whether the processor has these bits of CPUID's leaf 7, and the system saves their registers. */
static bool runs_extension(unsigned features, unsigned registers)
{
    unsigned a, b, c, d;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE))
        return false;
    __asm__("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    features |= bit_BMI | bit_BMI2;
    return (a & registers) == registers && __get_cpuid_count(7, 0, &a, &b, &c, &d) &&
           (b & features) == features;
}
#endif

burin_isa burin_isa_supported(void)
{
#ifdef BURIN_HAS_AVX2
    if (!runs_extension(bit_AVX2, SAVES_YMM))
        return ISA_avx2 - 1;
#endif
#ifdef BURIN_HAS_AVX512
    if (!runs_extension(bit_AVX512F | bit_AVX512BW | bit_AVX512DQ | bit_AVX512VL, SAVES_ZMM))
        return ISA_avx512 - 1;
#endif
    return ISA_COUNT - 1;
}

#if defined(BURIN_ONE_KERNEL) || !defined(__GNUC__)
burin_isa burin_isa_chosen(void)
{
    return ISA_COUNT - 1;
}
#else
static burin_isa capped_isa(void)
{
    const char *cap = getenv("BURIN_SIMD");
    burin_isa best = burin_isa_supported();
    for (burin_isa isa = ISA_scalar; cap && isa < best; isa++)
        if (strcmp(cap, burin_isa_name(isa)) == 0)
            return isa;
    return best;
}

burin_isa burin_isa_chosen(void)
{
    /* Threads that race here all store the same answer. */
    static burin_isa chosen = ISA_COUNT;
    burin_isa isa = __atomic_load_n(&chosen, __ATOMIC_RELAXED);
    if (isa == ISA_COUNT) {
        isa = capped_isa();
        __atomic_store_n(&chosen, isa, __ATOMIC_RELAXED);
    }
    return isa;
}
#endif

const char *burin_kernel_name(void)
{
    return burin_isa_name(burin_isa_chosen());
}
