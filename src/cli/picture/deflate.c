/* Each slice is deflated by itself and ends on a byte, so that the pieces can simply be joined.
 * Helper threads take slices in order, and so does the caller when it would otherwise wait. */
#include "cli/picture/deflate.h"

#include "cli/support/geometry.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

enum {
    /* On a page of text, zlib's default takes twice as long, for a file 6% smaller. */
    LEVEL = 3,
    /* Past 64 KB zlib keeps sliding its tables, even those that a search for runs does not use. */
    RUNS_PIECE_SIZE = 64000,
    SLICE_SIZE = 4 * RUNS_PIECE_SIZE,
    MOST_HELPERS = 4, /* about as many as one thread can draw for */
    MOST_SLICES = MOST_HELPERS + 3,
    HEADER_SIZE = 2,
    TRAILER_SIZE = 4,
    FLUSH_SIZE = 16 /* room for the empty block that ends a piece */
};

typedef struct slice {
    z_stream stream;
    unsigned char *plain, *packed; /* `packed` starts with room for the header */
    size_t length;
    uLong checksum;
    bool is_last, is_done;
} slice;

struct cli_deflater {
    size_t row_size, rows_left, slice_size, packed_size;
    bool runs_only;
    cli_deflate_sink *sink;
    void *user;
    uLong checksum;
    slice slices[MOST_SLICES]; /* a ring */
    size_t slice_count;
    size_t delivered; /* how many slices have been */

    pthread_t helpers[MOST_HELPERS];
    int helper_count;
    pthread_mutex_t lock; /* for the rest, and for each slice's `is_done` */
    pthread_cond_t changed;
    size_t filled, taken; /* likewise */
    bool is_closing;
};

static int memory_level(const cli_deflater *d)
{
    if (!d->runs_only)
        return 8; /* zlib's default */
    /* More memory gives longer blocks, and so fewer Huffman trees to build: 4% of a page's time. A
     * label would only pay for clearing it. */
    return d->slice_size > SLICE_SIZE / 2 ? MAX_MEM_LEVEL : 7;
}

static bool open_slice(const cli_deflater *d, slice *s)
{
    if (s->plain)
        return true;
    s->plain = malloc(d->slice_size);
    s->packed = malloc(HEADER_SIZE + d->packed_size + TRAILER_SIZE);
    return s->plain && s->packed &&
           deflateInit2(&s->stream, LEVEL, Z_DEFLATED, -MAX_WBITS, memory_level(d),
                        d->runs_only ? Z_RLE : Z_DEFAULT_STRATEGY) == Z_OK;
}

/* The stream has all its memory and room for the worst case, so this cannot fail. */
static void compress_slice(const cli_deflater *d, slice *s)
{
    size_t piece_size = d->runs_only ? RUNS_PIECE_SIZE : d->slice_size;
    s->checksum = adler32(adler32(0, NULL, 0), s->plain, (uInt)s->length);
    s->stream.next_in = s->plain;
    s->stream.next_out = s->packed + HEADER_SIZE;
    s->stream.avail_out = (uInt)d->packed_size;
    for (size_t rest = s->length; rest > 0;) {
        if (s->stream.total_in > 0)
            deflateReset(&s->stream);
        s->stream.avail_in = (uInt)(rest < piece_size ? rest : piece_size);
        rest -= s->stream.avail_in;
        deflate(&s->stream, s->is_last && rest == 0 ? Z_FINISH : Z_SYNC_FLUSH);
    }
}

/* Compresses whatever slices are waiting, until `*condition` holds. */
static void work_until(cli_deflater *d, const bool *condition)
{
    pthread_mutex_lock(&d->lock);
    while (!*condition) {
        if (d->taken == d->filled) {
            pthread_cond_wait(&d->changed, &d->lock);
            continue;
        }
        slice *s = &d->slices[d->taken++ % d->slice_count];
        pthread_mutex_unlock(&d->lock);
        compress_slice(d, s);
        pthread_mutex_lock(&d->lock);
        s->is_done = true;
        pthread_cond_broadcast(&d->changed);
    }
    pthread_mutex_unlock(&d->lock);
}

static void *help(void *user)
{
    cli_deflater *d = user;
    work_until(d, &d->is_closing);
    return NULL;
}

cli_deflater *cli_deflater_create(size_t row_size, size_t row_count, bool runs_only,
                                  bool may_start_threads, cli_deflate_sink *sink, void *user)
{
    cli_deflater *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    size_t rows = row_size < SLICE_SIZE ? SLICE_SIZE / row_size : 1;
    size_t size = row_size * (rows < row_count ? rows : row_count);
    int processors = may_start_threads && rows < row_count ? (int)sysconf(_SC_NPROCESSORS_ONLN) : 1;
    int helpers = max_int(min_int(processors - 1, MOST_HELPERS), 0);
    *d = (cli_deflater){
        .row_size = row_size,
        .rows_left = row_count,
        .slice_size = size,
        .packed_size = deflateBound(NULL, size) + FLUSH_SIZE * (size / RUNS_PIECE_SIZE + 1),
        .runs_only = runs_only,
        .sink = sink,
        .user = user,
        .checksum = adler32(0, NULL, 0),
        .slice_count = (size_t)helpers + 3,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .changed = PTHREAD_COND_INITIALIZER,
    };
    while (d->helper_count < helpers &&
           pthread_create(&d->helpers[d->helper_count], NULL, help, d) == 0)
        d->helper_count++;
    if (open_slice(d, d->slices))
        return d;
    cli_deflater_destroy(d);
    return NULL;
}

void cli_deflater_destroy(cli_deflater *deflater)
{
    if (!deflater)
        return;
    pthread_mutex_lock(&deflater->lock);
    deflater->is_closing = true;
    pthread_cond_broadcast(&deflater->changed);
    pthread_mutex_unlock(&deflater->lock);
    for (int i = 0; i < deflater->helper_count; i++)
        pthread_join(deflater->helpers[i], NULL);
    for (slice *s = deflater->slices; s < deflater->slices + deflater->slice_count; s++) {
        deflateEnd(&s->stream);
        free(s->plain);
        free(s->packed);
    }
    pthread_cond_destroy(&deflater->changed);
    pthread_mutex_destroy(&deflater->lock);
    free(deflater);
}

unsigned char *cli_deflater_row(const cli_deflater *deflater)
{
    const slice *s = &deflater->slices[deflater->filled % deflater->slice_count];
    return s->plain + s->length;
}

static void deliver_slice(cli_deflater *d)
{
    static const unsigned char header[HEADER_SIZE] = {0x78, 0x5e}; /* a 32 KB window, fast */
    slice *s = &d->slices[d->delivered % d->slice_count];
    work_until(d, &s->is_done);
    unsigned char *start = s->packed + HEADER_SIZE, *end = s->stream.next_out;
    if (d->delivered++ == 0)
        start = memcpy(s->packed, header, HEADER_SIZE);
    d->checksum = adler32_combine(d->checksum, s->checksum, (z_off_t)s->length);
    for (int i = TRAILER_SIZE; s->is_last && i-- > 0;)
        *end++ = (unsigned char)(d->checksum >> 8 * i);
    s->length = 0;
    d->sink(d->user, start, (size_t)(end - start));
}

bool cli_deflater_advance(cli_deflater *deflater)
{
    cli_deflater *d = deflater;
    slice *s = &d->slices[d->filled % d->slice_count];
    s->length += d->row_size;
    s->is_last = --d->rows_left == 0;
    if (!s->is_last && s->length < d->slice_size)
        return true;
    pthread_mutex_lock(&d->lock);
    s->is_done = false;
    d->filled++;
    pthread_cond_broadcast(&d->changed);
    pthread_mutex_unlock(&d->lock);
    while (d->filled - d->delivered > (s->is_last ? 0 : d->slice_count - 1))
        deliver_slice(d);
    return s->is_last || open_slice(d, &d->slices[d->filled % d->slice_count]);
}
