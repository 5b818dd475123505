/* The quick proof that an outline has no overlap, on seeded paths that have none or barely one.
 * A path that it passes is drawn as it was built, so a false proof shows as wrong pixels. An
 * argument gives a number of rounds, for a long run. */
#include "accuracy/sample_path.h"
#include "support/random.h"
#include "support/test.h"

static long rounds = 48000;

static sample_path random_sample_path(uint64_t *seed, int blobs)
{
    sample_path f = sample_path_empty(22);
    for (int i = 0; i < blobs; i++) {
        uint64_t high = random_next(seed);
        sample_path_add_blob(&f, high << 32 | random_next(seed));
    }
    f.rule = random_below(seed, 2) ? BURIN_FILL_EVEN_ODD : BURIN_FILL_NONZERO;
    /* Half a pixel over, where an edge that counts twice or cancels is plainest. */
    f.options.transform.dx = f.options.transform.dy = 0.5;
    return f;
}

static void what_it_proves_is_true(void **state)
{
    int blobs = *(const int *)*state;
    burin_outline *outline = burin_outline_create();
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    /* Fewer contours are proved more often, and drawing them is what takes the time. */
    long count = rounds >> 2 * (3 - blobs), proved = 0;
    for (long round = 0; round < count; round++) {
        uint64_t seed = (uint64_t)round * 0x9E3779B97F4A7C15U;
        sample_path f = random_sample_path(&seed, blobs);
        burin_outline_clear(outline);
        sample_path_trace(&f, outline);
        burin_outline_set_fill_rule(outline, BURIN_FILL_NONZERO);
        assert_ok(burin_outline_finish(outline));
        if (is_proved_simple(outline)) {
            assert_true(sample_path_is_exact(&f));
            proved++;
        }
    }
    print_message("proved %ld of %ld\n", proved, count);
    assert_in_range(proved, count / 100, count - count / 100);
    burin_outline_destroy(outline);
}

int main(int argc, char **argv)
{
    static int blobs[] = {1, 2, 3};
    const struct CMUnitTest tests[] = {
        {"one contour", what_it_proves_is_true, NULL, NULL, &blobs[0]},
        {"two contours", what_it_proves_is_true, NULL, NULL, &blobs[1]},
        {"three contours", what_it_proves_is_true, NULL, NULL, &blobs[2]},
    };
    if (argc > 1)
        rounds = strtol(argv[1], NULL, 10);
    require(rounds > 0, "the argument is a number of rounds");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
