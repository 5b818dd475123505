/* Each slice is deflated by itself and ends on a byte, so that the pieces can simply be joined. */
#include "cli/common/deflate.h"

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
    SLICE_SIZE = 6 * RUNS_PIECE_SIZE,
    MOST_SLICES = 8,
    /* Touching the 256 KB of zlib's usual tables takes longer than compressing this little. */
    SMALL_SIZE = 1 << 17,
    HEADER_SIZE = 2,
    TRAILER_SIZE = 4,
    FLUSH_SIZE = 16 /* room for the empty block that ends a piece */
};

typedef struct slice {
    z_stream stream;
    unsigned char *plain, *packed; /* `packed` starts with room for the header */
    size_t length, piece_size;
    uLong checksum;
    bool is_last, is_pending, has_thread;
    pthread_t thread;
} slice;

struct cli_deflater {
    size_t row_size, rows_left, slice_size, packed_size;
    bool runs_only, is_small, has_header;
    cli_deflate_sink *sink;
    void *user;
    uLong checksum;
    slice slices[MOST_SLICES]; /* a ring */
    int slice_count, current;
};

static bool open_slice(const cli_deflater *d, slice *s)
{
    if (s->plain)
        return true;
    s->piece_size = d->runs_only ? RUNS_PIECE_SIZE : d->slice_size;
    s->plain = malloc(d->slice_size);
    s->packed = malloc(HEADER_SIZE + d->packed_size + TRAILER_SIZE);
    return s->plain && s->packed &&
           deflateInit2(&s->stream, LEVEL, Z_DEFLATED, d->is_small ? -12 : -MAX_WBITS,
                        d->is_small ? 6 : 8, d->runs_only ? Z_RLE : Z_DEFAULT_STRATEGY) == Z_OK;
}

cli_deflater *cli_deflater_create(size_t row_size, size_t row_count, bool runs_only,
                                  cli_deflate_sink *sink, void *user)
{
    cli_deflater *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    size_t rows = row_size < SLICE_SIZE ? SLICE_SIZE / row_size : 1;
    size_t size = row_size * (rows < row_count ? rows : row_count);
    long processors = rows < row_count ? sysconf(_SC_NPROCESSORS_ONLN) : 1;
    *d = (cli_deflater){
        .row_size = row_size,
        .rows_left = row_count,
        .slice_size = size,
        .packed_size = deflateBound(NULL, size) + FLUSH_SIZE * (size / RUNS_PIECE_SIZE + 1),
        .runs_only = runs_only && size > SMALL_SIZE,
        .is_small = size <= SMALL_SIZE,
        .sink = sink,
        .user = user,
        .checksum = adler32(0, NULL, 0),
        .slice_count =
            processors > 0 && processors < MOST_SLICES ? (int)processors + 1 : MOST_SLICES,
    };
    if (open_slice(d, d->slices))
        return d;
    cli_deflater_destroy(d);
    return NULL;
}

static void await(slice *s)
{
    if (s->has_thread)
        pthread_join(s->thread, NULL);
    s->has_thread = false;
}

void cli_deflater_destroy(cli_deflater *deflater)
{
    for (int i = 0; deflater && i < deflater->slice_count; i++) {
        slice *s = &deflater->slices[i];
        await(s);
        deflateEnd(&s->stream);
        free(s->plain);
        free(s->packed);
    }
    free(deflater);
}

unsigned char *cli_deflater_row(const cli_deflater *deflater)
{
    const slice *s = &deflater->slices[deflater->current];
    return s->plain + s->length;
}

/* The stream has all its memory and room for the worst case, so this cannot fail. */
static void *compress_slice(void *user)
{
    slice *s = user;
    s->checksum = adler32(adler32(0, NULL, 0), s->plain, (uInt)s->length);
    for (size_t rest = s->length; rest > 0;) {
        if (s->stream.total_in > 0)
            deflateReset(&s->stream);
        s->stream.avail_in = (uInt)(rest < s->piece_size ? rest : s->piece_size);
        rest -= s->stream.avail_in;
        deflate(&s->stream, s->is_last && rest == 0 ? Z_FINISH : Z_SYNC_FLUSH);
    }
    return NULL;
}

static void start_slice(const cli_deflater *d, slice *s)
{
    s->stream.next_in = s->plain;
    s->stream.next_out = s->packed + HEADER_SIZE;
    s->stream.avail_out = (uInt)d->packed_size;
    s->is_last = d->rows_left == 0;
    s->is_pending = true;
    s->has_thread = !s->is_last && pthread_create(&s->thread, NULL, compress_slice, s) == 0;
    if (!s->has_thread)
        compress_slice(s);
}

static void deliver_slice(cli_deflater *d, slice *s)
{
    if (!s->is_pending)
        return;
    await(s);
    unsigned char *start = s->packed + HEADER_SIZE, *end = s->stream.next_out;
    if (!d->has_header) {
        static const unsigned char header[HEADER_SIZE] = {0x78, 0x5e}; /* a 32 KB window, fast */
        start = memcpy(s->packed, header, HEADER_SIZE);
    }
    d->has_header = true;
    d->checksum = adler32_combine(d->checksum, s->checksum, (z_off_t)s->length);
    for (int i = TRAILER_SIZE; s->is_last && i-- > 0;)
        *end++ = (unsigned char)(d->checksum >> 8 * i);
    s->is_pending = false;
    s->length = 0;
    d->sink(d->user, start, (size_t)(end - start));
}

bool cli_deflater_advance(cli_deflater *deflater)
{
    cli_deflater *d = deflater;
    slice *s = &d->slices[d->current];
    s->length += d->row_size;
    if (--d->rows_left > 0 && s->length < d->slice_size)
        return true;
    start_slice(d, s);
    /* Makes way for the next slice, or at the end goes all round the ring. */
    for (int i = d->rows_left > 0 ? 1 : d->slice_count; i > 0; i--) {
        d->current = (d->current + 1) % d->slice_count;
        deliver_slice(d, &d->slices[d->current]);
    }
    return open_slice(d, &d->slices[d->current]);
}
