#include "render/modes.h"

enum {
    SPANS_A_CALL = 64
};

typedef struct span_target {
    burin_span_sink sink;
    void *user;
} span_target;

/* Where the run of equal bytes that starts at `from` ends. */
static int run_end(const uint8_t *coverage, int from, int width)
{
    int end = from + 1;
    while (end + 8 <= width && memcmp(coverage + end - 1, coverage + end, 8) == 0)
        end += 8;
    while (end < width && coverage[end] == coverage[from])
        end++;
    return end;
}

static void give_row(void *user, int x, int y, int width, const uint8_t *coverage)
{
    const span_target *target = user;
    burin_span spans[SPANS_A_CALL];
    size_t count = 0;
    for (int from = 0, end; from < width; from = end) {
        end = run_end(coverage, from, width);
        spans[count] = (burin_span){x + from, end - from, coverage[from]};
        count += coverage[from] != 0;
        if (count == SPANS_A_CALL || (count > 0 && end == width)) {
            target->sink(target->user, y, spans, count);
            count = 0;
        }
    }
}

burin_status burin_render_span_rows(burin_rasterizer *rasterizer, const burin_outline *outline,
                                    const burin_flatten_options *options, burin_box clip,
                                    burin_span_sink sink, void *user)
{
    return burin_raster_rows(rasterizer, outline, options, clip, give_row,
                             &(span_target){sink, user});
}
