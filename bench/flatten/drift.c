/* How far rounding carries each method from the true points, as the steps get many. */
#include "report.h"

#include "curve/polygon.h"
#include "flatten/plan.h"
#include "outline/outline.h"

#include <stdio.h>

#define SIZE 2048
#define GLYPHS 20
#define MOST_STEPS 16384

/* Each puts one coordinate of a cubic, at `steps` equal steps from t = 0, into `values`. */
typedef void stepper(const burin_point *cubic, int steps, double *values);

static void halve(const float p[4], int steps, double *values)
{
    if (steps == 1) {
        *values = p[0];
        return;
    }
    float middle = (p[1] + p[2]) / 2;
    float before[4] = {p[0], (p[0] + p[1]) / 2};
    float after[4] = {[2] = (p[2] + p[3]) / 2, p[3]};
    before[2] = (before[1] + middle) / 2;
    after[1] = (middle + after[2]) / 2;
    before[3] = after[0] = (before[2] + after[1]) / 2;
    halve(before, steps / 2, values);
    halve(after, steps / 2, values + steps / 2);
}

static void to_floats(const burin_point *points, float floats[4])
{
    for (int i = 0; i < 4; i++)
        floats[i] = (float)points[i].x;
}

static void by_subdivision(const burin_point *cubic, int steps, double *values)
{
    float p[4];
    to_floats(cubic, p);
    halve(p, steps, values);
}

static void by_horner(const burin_point *cubic, int steps, double *values)
{
    burin_point power[4];
    float a[4];
    burin_curve_to_power(cubic, 3, power);
    to_floats(power, a);
    for (int k = 0; k < steps; k++) {
        float t = (float)k / (float)steps;
        values[k] = ((a[3] * t + a[2]) * t + a[1]) * t + a[0];
    }
}

static void by_forward(const burin_point *cubic, int steps, double *values)
{
    burin_point differences[4];
    float d[4];
    burin_curve_to_differences(cubic, 3, 1.0 / steps, differences);
    to_floats(differences, d);
    for (int k = 0; k < steps; k++) {
        values[k] = d[0];
        for (int j = 0; j < 3; j++)
            d[j] += d[j + 1];
    }
}

static void by_forward_restarted(const burin_point *cubic, int steps, double *values)
{
    for (int k = 0; k < steps; k += MOST_FORWARD_STEPS) {
        int run = min_int(MOST_FORWARD_STEPS, steps - k);
        burin_point part[4];
        burin_curve_part(cubic, 3, (double)k / steps, (double)(k + run) / steps, part);
        by_forward(part, run, values + k);
    }
}

static void by_forward_in_double(const burin_point *cubic, int steps, double *values)
{
    burin_point differences[4];
    burin_curve_to_differences(cubic, 3, 1.0 / steps, differences);
    for (int k = 0; k < steps; k++) {
        values[k] = differences[0].x;
        burin_curve_step(differences, 3);
    }
}

static double drift_of_curve(stepper *step, const burin_point *cubic, int steps)
{
    static double values[MOST_STEPS];
    step(cubic, steps, values);
    double greatest = 0;
    for (int k = 0; k < steps; k++) {
        burin_point truth;
        burin_curve_point(cubic, 3, (double)k / steps, &truth);
        greatest = max_double(greatest, fabs(values[k] - truth.x));
    }
    return greatest;
}

static double drift_of(stepper *step, const glyph_set *set, int steps)
{
    double greatest = 0;
    for (size_t n = 0; n < GLYPHS; n++) {
        const bench_glyph *glyph = &set->glyphs[n * set->count / GLYPHS];
        for (size_t i = 0; i < glyph->outline->boundary.count; i++) {
            segment s = transformed_segment_at(glyph->outline->boundary, i, &glyph->transform);
            if (s.degree == 3)
                greatest = max_double(greatest, drift_of_curve(step, s.points, steps));
        }
    }
    return greatest;
}

void report_drift(workload *cubics)
{
    static stepper *const steppers[] = {by_subdivision, by_horner, by_forward, by_forward_restarted,
                                        by_forward_in_double};
    glyph_set_place(&cubics->set, SIZE);
    printf(
        "\n### Drift\n\nThis is the greatest rounding error of a point's x, in pixels, on the "
        "cubics of %d glyphs "
        "at %d px. All but the last column are in single precision.\n\n"
        "| Steps | Subdivision | Horner | Forward | Forward, afresh every %d | Forward, double |\n"
        "| --- | --- | --- | --- | --- | --- |\n",
        GLYPHS, SIZE, MOST_FORWARD_STEPS);
    for (int steps = 16; steps <= MOST_STEPS; steps *= 4) {
        printf("| %d |", steps);
        for (size_t i = 0; i < sizeof steppers / sizeof *steppers; i++)
            printf(" %.2g |", drift_of(steppers[i], &cubics->set, steps));
        printf("\n");
    }

    printf("\nAt that size and the finest tolerance, %.2g px, the library's own lines come this "
           "near to the curves.\n\n"
           "| Method | Lines a curve | Greatest distance, px |\n| --- | --- | --- |\n",
           BURIN_MIN_TOLERANCE);
    for (int m = 0; m < METHOD_COUNT; m++) {
        trial t = {.method = (burin_flattener)m, .tolerance = BURIN_MIN_TOLERANCE};
        trial_measure(cubics, &t);
        printf("| %s | %.0f | %.2g |\n", method_names[m], t.lines, t.greatest);
    }
}
