/* Compares the three flatteners: prints tables, and saves flatten.csv and flatten.png. */
#include "report.h"

#include "common/check.h"

#include <math.h>

#define MATCHED_GREATEST (1.0 / 16)
#define MATCHED_MEAN (1.0 / 128)

static const int fonts[FONT_COUNT] = {BENCH_DEJAVU, BENCH_PAGELLA};
static const double sizes[SIZE_COUNT] = {16, 64, 256, 1024};
static const double tolerances[TOLERANCE_COUNT] = {1.0 / 4, 1.0 / 16, 1.0 / 64, 1.0 / 256};

static void measure_at(workload *w, double tolerance, trial trials[METHOD_COUNT])
{
    for (int m = 0; m < METHOD_COUNT; m++) {
        trials[m] = (trial){.method = (burin_flattener)m, .tolerance = tolerance};
        trial_measure(w, &trials[m]);
    }
}

static double error_of(const trial *t, bool by_mean)
{
    return by_mean ? t->mean / MATCHED_MEAN : t->greatest / MATCHED_GREATEST;
}

/* Moves the tolerance until the error is within 2% of the one to match. The error is nearly
 * proportional to the tolerance. */
static trial match(workload *w, trial t, bool by_mean)
{
    for (int tries = 0; tries < 8 && fabs(error_of(&t, by_mean) - 1) > 0.02; tries++) {
        t.tolerance /= error_of(&t, by_mean);
        trial_measure(w, &t);
    }
    return t;
}

static void measure_panel(workload *w, panel *p)
{
    glyph_set_place(&w->set, p->size);
    measure_at(w, 0, p->exact);
    trials_time_flattening(w, &p->exact, 1);
    trials_time_drawing(w, p->exact);

    for (int m = 0; m < METHOD_COUNT; m++)
        p->control[m] = p->exact[BURIN_FLATTEN_SUBDIVISION];
    trials_time_flattening(w, &p->control, 1);
    trials_time_drawing(w, p->control);

    for (int i = 0; i < TOLERANCE_COUNT; i++)
        measure_at(w, tolerances[i], p->swept[i]);
    trials_time_flattening(w, p->swept, TOLERANCE_COUNT);

    for (int by_mean = 0; by_mean < MATCH_COUNT; by_mean++)
        for (int m = 0; m < METHOD_COUNT; m++)
            p->matched[by_mean][m] = match(w, p->swept[1][m], by_mean);
    trials_time_flattening(w, p->matched, MATCH_COUNT);
}

static void print_default_quality(const panel *panels, int count)
{
    printf("\n### At the default quality\n\n"
           "Forward differencing and Horner's rule take the same equal steps.\n\n"
           "| Font | px | Lines a curve: subdivision | equal steps | Time to flatten: forward | "
           "Horner | Time to draw: forward | Horner |\n"
           "| --- | --: | --: | --: | --: | --: | --: | --: |\n");
    double control_error = 0;
    for (const panel *p = panels; p < panels + count; p++) {
        printf("| %s | %g | %.1f | %.1f |", p->font, p->size, p->exact[0].lines, p->exact[1].lines);
        for (int m = 1; m < METHOD_COUNT; m++)
            print_ratio(p->exact[m].flattening);
        for (int m = 1; m < METHOD_COUNT; m++)
            print_ratio(p->exact[m].drawing);
        printf("\n");
        for (const trial *t = p->control; t < p->control + METHOD_COUNT; t++)
            control_error = fmax(control_error,
                                 fmax(fabs(t->flattening.median - 1), fabs(t->drawing.median - 1)));
    }
    printf("\nAs a control, subdivision was timed against itself in each of these cells. The "
           "ratio furthest from 1 was off by %.3f.\n",
           control_error);
}

static void print_equal_error(const panel *panels, int count)
{
    printf("\n### At equal error\n\n"
           "These are times to flatten. Each method's tolerance is moved until the lines' greatest "
           "distance from the curves is 1/%g px, or until their mean distance is 1/%g px.\n\n"
           "| Font | px | Equal greatest distance: forward | Horner | Equal mean distance: forward "
           "| Horner |\n| --- | --: | --: | --: | --: | --: |\n",
           1 / MATCHED_GREATEST, 1 / MATCHED_MEAN);
    for (const panel *p = panels; p < panels + count; p++) {
        printf("| %s | %g |", p->font, p->size);
        for (int by_mean = 0; by_mean < MATCH_COUNT; by_mean++)
            for (int m = 1; m < METHOD_COUNT; m++)
                print_ratio(p->matched[by_mean][m].flattening);
        printf("\n");
    }
}

static void write_rows(FILE *file, const panel *p, const char *basis, const trial *trials)
{
    for (const trial *t = trials; t < trials + METHOD_COUNT; t++)
        fprintf(file, "%s,%s,%g,%s,%s,%.6g,%.2f,%.4f,%.4f,%.3f,%.6f,%.6f\n", burin_kernel_name(),
                p->font, p->size, basis, method_names[t->method], t->tolerance, t->curve_ns,
                t->flattening.median, t->flattening.spread, t->lines, t->greatest, t->mean);
}

static void save_csv(const panel *panels, int count, const char *path)
{
    FILE *file = fopen(path, "w");
    check(file != NULL, path, "cannot be written");
    fputs("kernel,font,size_px,equal,method,tolerance_px,curve_ns,time_ratio,ratio_spread,"
          "lines_per_curve,greatest_px,mean_px\n",
          file);
    for (const panel *p = panels; p < panels + count; p++) {
        write_rows(file, p, "quality", p->exact);
        for (int i = 0; i < TOLERANCE_COUNT; i++)
            write_rows(file, p, "tolerance", p->swept[i]);
        for (int by_mean = 0; by_mean < MATCH_COUNT; by_mean++)
            write_rows(file, p, by_mean ? "mean" : "greatest", p->matched[by_mean]);
    }
    check(fclose(file) == 0, path, "cannot be written");
}

int main(int argc, char **argv)
{
    check(argc == 2, "usage", "bench-flatten FOLDER");
    workload workloads[FONT_COUNT];
    panel panels[FONT_COUNT * SIZE_COUNT];
    int count = 0;
    for (int f = 0; f < FONT_COUNT; f++) {
        workload_open(&workloads[f], &bench_fonts[fonts[f]]);
        for (int i = 0; i < SIZE_COUNT; i++) {
            panels[count] = (panel){.font = bench_fonts[fonts[f]].name, .size = sizes[i]};
            measure_panel(&workloads[f], &panels[count++]);
        }
    }
    printf("Kernel: %s.\n", burin_kernel_name());
    print_default_quality(panels, count);
    print_equal_error(panels, count);
    report_drift(&workloads[1]);
    report_schemes();
    for (int f = 0; f < FONT_COUNT; f++)
        workload_close(&workloads[f]);

    char path[4096];
    snprintf(path, sizeof path, "%s/flatten.csv", argv[1]);
    save_csv(panels, count, path);
    snprintf(path, sizeof path, "%s/flatten.png", argv[1]);
    save_chart(panels, path);
    fprintf(stderr, "Wrote flatten.csv and flatten.png to %s\n", argv[1]);
    return 0;
}
