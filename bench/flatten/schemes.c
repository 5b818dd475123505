/* The evaluation schemes of <burin/curve.h>, by degree. */
#include "report.h"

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

enum {
    SCHEME_COUNT = sizeof schemes / sizeof *schemes
};

typedef struct job {
    int degree;
    burin_point (*curves)[MAX_POINTS];
    burin_point points[SCHEME_COUNT][CURVES][STEPS];
} job;

static void evaluate_slice(void *user, int contender, size_t first, size_t end)
{
    job *j = user;
    for (size_t i = first; i < end; i++)
        schemes[contender](j->curves[i], j->degree, j->points[contender][i]);
}

static double distance_from_casteljau(const job *j, int contender)
{
    double greatest = 0;
    for (int i = 0; i < CURVES; i++) {
        for (int k = 0; k < STEPS; k++) {
            burin_point error = point_sub(j->points[contender][i][k], j->points[0][i][k]);
            greatest = max_double(greatest, point_length(error));
        }
    }
    return greatest;
}

static void report_degree(burin_point (*curves)[MAX_POINTS], int degree)
{
    static job j;
    j.degree = degree;
    j.curves = curves;
    paired_times times = time_paired(evaluate_slice, &j, SCHEME_COUNT, CURVES);
    printf("| %d |", degree);
    for (int i = 1; i < SCHEME_COUNT; i++) {
        print_ratio(paired_ratio(&times, i, 0));
        printf(" %.0e |", distance_from_casteljau(&j, i));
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
    printf("\n### Evaluation\n\nThese are the schemes of [`<burin/curve.h>`](curves.md), at %d "
           "equal steps along %d random curves up to 1,000 units across. Times include the set-up, "
           "and are relative to de Casteljau's algorithm. An error is the greatest distance from "
           "its point.\n\n"
           "| Degree | Bernstein sum | error | Horner, Bernstein form | error | Horner, power form "
           "| error | Forward differences | error |\n"
           "| --: | --: | --: | --: | --: | --: | --: | --: | --: |\n",
           STEPS, CURVES);
    const int degrees[] = {2, 3, 5, 10, BURIN_MAX_DEGREE};
    for (size_t i = 0; i < sizeof degrees / sizeof *degrees; i++)
        report_degree(curves, degrees[i]);
}
