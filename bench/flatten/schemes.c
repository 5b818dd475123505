/* The evaluation schemes of <burin/curve.h>, by degree. */
#include "report.h"

#include "common/timer.h"
#include "support/random.h"

#include "curve/polygon.h"

#include <stdio.h>

enum {
    CURVES = 100,
    STEPS = 60 /* not a power of two, which would spare some rounding */
};

/* Each gives a curve's points at equal steps, and pays for its own set-up. */
typedef void scheme(const burin_point *curve, int degree, burin_point *points);

static void by_bernstein(const burin_point *curve, int degree, burin_point *points)
{
    for (int k = 0; k < STEPS; k++)
        burin_curve_point_bernstein(curve, degree, (double)k / STEPS, &points[k]);
}

static void by_casteljau(const burin_point *curve, int degree, burin_point *points)
{
    for (int k = 0; k < STEPS; k++)
        burin_curve_point(curve, degree, (double)k / STEPS, &points[k]);
}

static void by_horner(const burin_point *curve, int degree, burin_point *points)
{
    for (int k = 0; k < STEPS; k++)
        burin_curve_point_horner(curve, degree, (double)k / STEPS, &points[k]);
}

static void by_power_form(const burin_point *curve, int degree, burin_point *points)
{
    burin_point power[MAX_POINTS];
    burin_curve_to_power(curve, degree, power);
    for (int k = 0; k < STEPS; k++)
        burin_curve_power_point(power, degree, (double)k / STEPS, &points[k]);
}

static void by_differences(const burin_point *curve, int degree, burin_point *points)
{
    burin_point differences[MAX_POINTS];
    burin_curve_to_differences(curve, degree, 1.0 / STEPS, differences);
    for (int k = 0; k < STEPS; k++) {
        points[k] = differences[0];
        burin_curve_step(differences, degree);
    }
}

static scheme *const schemes[] = {by_casteljau, by_bernstein, by_horner, by_power_form,
                                  by_differences};

#define SCHEME_COUNT (sizeof schemes / sizeof *schemes)

typedef struct job {
    scheme *evaluate;
    int degree;
    burin_point (*curves)[MAX_POINTS];
    burin_point points[CURVES][STEPS];
} job;

static void run(void *user)
{
    job *j = user;
    for (int i = 0; i < CURVES; i++)
        j->evaluate(j->curves[i], j->degree, j->points[i]);
}

static double greatest_difference(const job *a, const job *b)
{
    double greatest = 0;
    for (int i = 0; i < CURVES; i++)
        for (int k = 0; k < STEPS; k++)
            greatest =
                max_double(greatest, point_length(point_sub(a->points[i][k], b->points[i][k])));
    return greatest;
}

static void report_degree(burin_point (*curves)[MAX_POINTS], int degree)
{
    static job jobs[SCHEME_COUNT];
    contender contenders[SCHEME_COUNT];
    for (size_t i = 0; i < SCHEME_COUNT; i++) {
        jobs[i] = (job){.evaluate = schemes[i], .degree = degree, .curves = curves};
        contenders[i] = (contender){run, &jobs[i], 0};
    }
    time_interleaved(contenders, SCHEME_COUNT, 0.1);
    printf("| %d |", degree);
    for (size_t i = 0; i < SCHEME_COUNT; i++) {
        printf(" %.1f", contenders[i].seconds * 1e9 / (CURVES * STEPS));
        if (i > 0)
            printf(" (%.0e)", greatest_difference(&jobs[i], &jobs[0]));
        printf(" |");
    }
    printf("\n");
}

void report_schemes(void)
{
    static burin_point curves[CURVES][MAX_POINTS];
    uint64_t seed = 1;
    for (int i = 0; i < CURVES; i++) {
        for (int k = 0; k < MAX_POINTS; k++) {
            curves[i][k].x = random_between(&seed, 0, 1000);
            curves[i][k].y = random_between(&seed, 0, 1000);
        }
    }
    printf(
        "\n### Evaluation\n\nNanoseconds a point, at %d equal steps along %d random curves up to "
        "1000 across, with set-up; in brackets, the greatest distance from de Casteljau's "
        "point.\n\n"
        "| degree | de Casteljau | Bernstein sum | Horner, Bernstein form | Horner, power form | "
        "forward differences |\n| --- | --- | --- | --- | --- | --- |\n",
        STEPS, CURVES);
    const int degrees[] = {2, 3, 5, 10, BURIN_MAX_DEGREE};
    for (size_t i = 0; i < sizeof degrees / sizeof *degrees; i++)
        report_degree(curves, degrees[i]);
}
