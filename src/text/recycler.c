#include "text/recycler.h"

#include "base/memory.h"

#define SMALLEST_POWER 6 /* leaves room for the link */

/* RECYCLED_SIZES if the block is too large. */
static int power_of(size_t size)
{
    int power = SMALLEST_POWER;
    while (power < RECYCLED_SIZES && size > (size_t)1 << power)
        power++;
    return power;
}

static size_t rounded_size(size_t size)
{
    int power = power_of(size);
    return power < RECYCLED_SIZES ? (size_t)1 << power : size;
}

static void *take_block(recycler *blocks, size_t size)
{
    int power = power_of(size);
    void **spare = power < RECYCLED_SIZES ? blocks->spares[power] : NULL;
    if (!spare)
        return blocks->source.resize(blocks->source.user, NULL, 0, rounded_size(size));
    blocks->spares[power] = *spare;
    return spare;
}

static void give_back(recycler *blocks, void *block, size_t size)
{
    int power = power_of(size);
    if (power == RECYCLED_SIZES) {
        memory_free(&blocks->source, block, size);
        return;
    }
    *(void **)block = blocks->spares[power];
    blocks->spares[power] = block;
}

static void *resize_recycled(void *user, void *block, size_t old_size, size_t new_size)
{
    recycler *blocks = user;
    if (block && new_size > 0 && rounded_size(old_size) == rounded_size(new_size))
        return block;
    if (block && power_of(old_size) == RECYCLED_SIZES && power_of(new_size) == RECYCLED_SIZES)
        return blocks->source.resize(blocks->source.user, block, old_size, new_size);
    void *resized = new_size > 0 ? take_block(blocks, new_size) : NULL;
    if (block && resized)
        memcpy(resized, block, old_size < new_size ? old_size : new_size);
    if (block && (resized || new_size == 0))
        give_back(blocks, block, old_size);
    return resized;
}

burin_allocator burin_recycler_allocator(recycler *blocks)
{
    return (burin_allocator){resize_recycled, blocks};
}

void burin_recycler_release(recycler *blocks)
{
    for (int power = 0; power < RECYCLED_SIZES; power++) {
        size_t size = (size_t)1 << power;
        while (blocks->spares[power])
            memory_free(&blocks->source, take_block(blocks, size), size);
    }
}
