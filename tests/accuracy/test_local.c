/* The quick way to a boundary, on seeded paths that have no overlap or barely one, and whose
 * vertices often lie on each other's edges. A wrong verdict shows as wrong pixels. An argument
 * gives a number of rounds, for a long run. */
#include "accuracy/sample_path.h"
#include "support/random.h"
#include "support/test.h"

static long rounds = 4000;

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

static void what_it_is_sure_of_is_true(void **state)
{
    int blobs = *(const int *)*state;
    burin_outline *outline = burin_outline_create();
    long verdicts[3] = {0};
    for (long round = 0; round < rounds; round++) {
        uint64_t seed = (uint64_t)round * 0x9E3779B97F4A7C15U;
        sample_path f = random_sample_path(&seed, blobs);
        assert_ok(sample_path_load(&f, outline));
        local_verdict verdict = local_verdict_on(outline);
        verdicts[verdict]++;
        assert_true(verdict == LOCAL_UNSURE || sample_path_is_exact(&f));
    }
    print_message("%ld are their own boundary, %ld resolved, %ld left to the sweep line\n",
                  verdicts[LOCAL_OWN_BOUNDARY], verdicts[LOCAL_RESOLVED], verdicts[LOCAL_UNSURE]);
    assert_true(verdicts[LOCAL_OWN_BOUNDARY] >= rounds / 100);
    assert_true(verdicts[LOCAL_RESOLVED] >= rounds / 100);
    burin_outline_destroy(outline);
}

int main(int argc, char **argv)
{
    static int blobs[] = {1, 2, 3};
    const struct CMUnitTest tests[] = {
        {"one contour", what_it_is_sure_of_is_true, NULL, NULL, &blobs[0]},
        {"two contours", what_it_is_sure_of_is_true, NULL, NULL, &blobs[1]},
        {"three contours", what_it_is_sure_of_is_true, NULL, NULL, &blobs[2]},
    };
    if (argc > 1)
        rounds = strtol(argv[1], NULL, 10);
    require(rounds > 0, "the argument is a number of rounds");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
