#include "accuracy/figure.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

figure figure_empty(int side)
{
    return (figure){.options = BURIN_RENDER_OPTIONS_INIT, .side = side};
}

void figure_add(figure *f, step s)
{
    if (f->count == 0)
        s.degree = MOVE;
    if (f->count < FIGURE_STEPS)
        f->steps[f->count++] = s;
}

/* The step that retraces steps[i]. */
static step backwards(const step *steps, int i)
{
    step s = steps[i];
    s.to = steps[i - 1].to;
    if (s.degree == 3) {
        s.controls[0] = steps[i].controls[1];
        s.controls[1] = steps[i].controls[0];
    }
    return s;
}

void figure_repeat(figure *f, int first, int end, const burin_transform *transform, bool reversed)
{
    for (int i = 0; i < end - first; i++) {
        step s = f->steps[first + i];
        if (reversed)
            s = i == 0 ? (step){MOVE, .to = f->steps[end - 1].to} : backwards(f->steps, end - i);
        s.to = burin_transform_point(transform, s.to);
        for (int k = 0; k < 2; k++)
            s.controls[k] = burin_transform_point(transform, s.controls[k]);
        figure_add(f, s);
    }
}

void figure_trace(const figure *f, burin_outline *outline)
{
    burin_outline_set_fill_rule(outline, f->rule);
    for (const step *s = f->steps; s < f->steps + f->count; s++) {
        const burin_point *c = s->controls;
        if (s->degree == MOVE)
            burin_outline_move_to(outline, s->to.x, s->to.y);
        else if (s->degree == 1)
            burin_outline_line_to(outline, s->to.x, s->to.y);
        else if (s->degree == 2)
            burin_outline_quad_to(outline, c[0].x, c[0].y, s->to.x, s->to.y);
        else
            burin_outline_cubic_to(outline, c[0].x, c[0].y, c[1].x, c[1].y, s->to.x, s->to.y);
    }
}

void figure_print(const figure *f)
{
    const burin_transform *t = &f->options.transform;
    fprintf(
        stderr,
        "%s, flattener %d, %d px square, transform {%.17g, %.17g, %.17g, %.17g, %.17g, %.17g}\n",
        f->rule == BURIN_FILL_EVEN_ODD ? "even-odd" : "non-zero", f->options.flattener, f->side,
        t->xx, t->xy, t->yx, t->yy, t->dx, t->dy);
    for (const step *s = f->steps; s < f->steps + f->count; s++) {
        fputc("MLQC"[s->degree], stderr);
        for (int k = 0; k < s->degree - 1; k++)
            fprintf(stderr, "%.17g %.17g ", s->controls[k].x, s->controls[k].y);
        fprintf(stderr, "%.17g %.17g", s->to.x, s->to.y);
    }
    fputc('\n', stderr);
}

static void insist(burin_status status)
{
    if (status != BURIN_OK) {
        fprintf(stderr, "cannot render: %s\n", burin_status_message(status));
        abort();
    }
}

void measure_render(const burin_outline *outline, const burin_render_options *options, int width,
                    int height, coverage_error *error)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    unsigned char *pixels = malloc((size_t)width * (size_t)height);
    insist(rasterizer && pixels ? BURIN_OK : BURIN_ERROR_NO_MEMORY);
    burin_bitmap bitmap = {pixels, width, height, width, BURIN_FORMAT_A8};
    insist(burin_render(rasterizer, outline, options, &bitmap));
    double *truth = reference_coverage(outline, &options->transform, width, height);
    coverage_error_add(error, &bitmap, truth);
    free(truth);
    free(pixels);
    burin_rasterizer_destroy(rasterizer);
}

coverage_error figure_error(const figure *f)
{
    burin_outline *outline = burin_outline_create();
    insist(outline ? BURIN_OK : BURIN_ERROR_NO_MEMORY);
    figure_trace(f, outline);
    coverage_error error = {0};
    if (burin_outline_finish(outline) == BURIN_OK)
        measure_render(outline, &f->options, f->side, f->side, &error);
    else
        error.worst = 1000;
    burin_outline_destroy(outline);
    return error;
}

static figure without(const figure *f, int first, int count)
{
    figure less = *f;
    less.count = 0;
    for (int i = 0; i < f->count; i++)
        if (i < first || i >= first + count)
            figure_add(&less, f->steps[i]);
    return less;
}

static figure shrunk(figure f)
{
    for (int run = f.count / 2; run > 0; run--) {
        for (int first = f.count - run; first >= 0; first--) {
            figure less = without(&f, first, run);
            if (less.count < f.count && figure_error(&less).worst > WORST_PIXEL)
                f = less;
        }
    }
    return f;
}

bool figure_is_exact(const figure *f)
{
    if (figure_error(f).worst <= WORST_PIXEL)
        return true;
    figure least = shrunk(*f);
    coverage_error error = figure_error(&least);
    fprintf(stderr, "pixel (%d, %d) is %.2f levels off: ", error.worst_x, error.worst_y,
            error.worst);
    figure_print(&least);
    return false;
}
