/* What the fuzz targets share. Each defines LLVMFuzzerTestOneInput, and aborts on a finding. */
#ifndef BURIN_TESTS_FUZZ_H
#define BURIN_TESTS_FUZZ_H

#include <burin/base.h>

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define expect(condition)                                                                          \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: expected %s\n", __FILE__, __LINE__, #condition);               \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

typedef struct input {
    const uint8_t *data;
    size_t size;
} input;

/* 0 once the input runs out. */
static inline int take(input *in)
{
    if (in->size == 0)
        return 0;
    in->size--;
    return *in->data++;
}

#endif
