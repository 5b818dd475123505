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
    trials_time(w, p->exact);
    for (int i = 0; i < TOLERANCE_COUNT; i++) {
        measure_at(w, tolerances[i], p->swept[i]);
        trials_time(w, p->swept[i]);
    }
    for (int by_mean = 0; by_mean < MATCH_COUNT; by_mean++) {
        for (int m = 0; m < METHOD_COUNT; m++)
            p->matched[by_mean][m] = match(w, p->swept[1][m], by_mean);
        trials_time(w, p->matched[by_mean]);
    }
}

static void print_heading(const char *title)
{
    printf("\n### %s\n\n"
           "| font | px | tolerance | ns a curve | lines a curve | greatest | mean | µs a glyph |\n"
           "| --- | --- | --- | --- | --- | --- | --- | --- |\n",
           title);
}

static void print_cell(int decimals, double scale, double a, double b, double c)
{
    printf(" %.*f / %.*f / %.*f |", decimals, a * scale, decimals, b * scale, decimals, c * scale);
}

static void print_row(const panel *p, const trial t[METHOD_COUNT], bool is_matched)
{
    printf("| %s | %g |", p->font, p->size);
    if (is_matched)
        print_cell(1, 1000, t[0].tolerance, t[1].tolerance, t[2].tolerance);
    else if (t->tolerance > 0)
        printf(" %.1f |", t->tolerance * 1000);
    else
        printf(" exact |");
    print_cell(1, 1, t[0].curve_ns, t[1].curve_ns, t[2].curve_ns);
    print_cell(1, 1, t[0].lines, t[1].lines, t[2].lines);
    print_cell(1, 1000, t[0].greatest, t[1].greatest, t[2].greatest);
    print_cell(1, 1000, t[0].mean, t[1].mean, t[2].mean);
    print_cell(2, 1e-3, t[0].glyph_ns, t[1].glyph_ns, t[2].glyph_ns);
    printf("\n");
}

static void print_tables(const panel *panels, int count)
{
    printf("Kernel: %s. Each cell is %s / %s / %s. Tolerances and distances are in "
           "thousandths of a pixel, and distances are from every %dth glyph.\n",
           burin_kernel_name(), method_names[0], method_names[1], method_names[2],
           MEASURED_GLYPH_STRIDE);
    print_heading("At the default quality");
    for (const panel *p = panels; p < panels + count; p++)
        print_row(p, p->exact, false);
    print_heading("At equal tolerance");
    for (const panel *p = panels; p < panels + count; p++)
        for (int i = 0; i < TOLERANCE_COUNT; i++)
            print_row(p, p->swept[i], false);
    for (int by_mean = 0; by_mean < MATCH_COUNT; by_mean++) {
        print_heading(by_mean ? "At equal mean distance" : "At equal greatest distance");
        for (const panel *p = panels; p < panels + count; p++)
            print_row(p, p->matched[by_mean], true);
    }
}

static void write_rows(FILE *file, const panel *p, const char *basis, const trial *trials)
{
    for (const trial *t = trials; t < trials + METHOD_COUNT; t++)
        fprintf(file, "%s,%s,%g,%s,%s,%.6g,%.2f,%.3f,%.6f,%.6f,%.0f\n", burin_kernel_name(),
                p->font, p->size, basis, method_names[t->method], t->tolerance, t->curve_ns,
                t->lines, t->greatest, t->mean, t->glyph_ns);
}

static void save_csv(const panel *panels, int count, const char *path)
{
    FILE *file = fopen(path, "w");
    check(file != NULL, path, "cannot be written");
    fputs("kernel,font,size_px,equal,method,tolerance_px,curve_ns,lines_per_curve,greatest_px,"
          "mean_px,glyph_ns\n",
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
    print_tables(panels, count);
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
