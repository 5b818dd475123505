#include "simd/isa.h"

#include <burin/render.h>

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#define ISA_STRING(unused, isa) #isa

const char *burin_isa_name(burin_isa isa)
{
    static const char *const names[] = {FOR_EACH_ISA(ISA_STRING, )};
    return names[isa];
}

burin_isa burin_isa_supported(void)
{
#ifdef BURIN_HAS_AVX2
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2"))
        return ISA_avx2 - 1;
#endif
#ifdef BURIN_HAS_AVX512
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx512bw") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512vl"))
        return ISA_avx512 - 1;
#endif
    return ISA_COUNT - 1;
}

static burin_isa choose(void)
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
    static _Atomic burin_isa chosen = ISA_COUNT;
    burin_isa isa = atomic_load_explicit(&chosen, memory_order_relaxed);
    if (isa == ISA_COUNT) {
        isa = choose();
        atomic_store_explicit(&chosen, isa, memory_order_relaxed);
    }
    return isa;
}

const char *burin_kernel_name(void)
{
    return burin_isa_name(burin_isa_chosen());
}
