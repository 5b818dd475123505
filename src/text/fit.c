/* Searches for the largest size at which text fits a box. */
#include "base/options.h"
#include "text/setting.h"

#define STEPS_A_PIXEL 16

typedef struct fitter {
    burin_typesetter *typesetter;
    const char *text;
    size_t length;
    burin_layout_options options;
    burin_fit_options fit;
} fitter;

static burin_status lay_out(const fitter *f, int steps, burin_layout **layout)
{
    burin_layout_options options = f->options;
    options.font_size = (double)steps / STEPS_A_PIXEL;
    return burin_layout_make(f->typesetter, f->text, f->length, &options, f->options.font_size,
                             layout);
}

static bool layout_fits(const fitter *f, const burin_layout *layout)
{
    if (layout->info.is_truncated || layout->info.has_split_word ||
        (f->fit.depth > 0 && layout->depth > f->fit.depth + WIDTH_SLACK))
        return false;
    for (size_t i = 0; f->options.width > 0 && i < layout->lines.count; i++) {
        if (layout->lines.items[i].length > f->options.width + WIDTH_SLACK)
            return false;
    }
    return !f->fit.accepts || f->fit.accepts(f->fit.user, layout);
}

/* The optical sizes that a trial needed are of no use to later layouts. */
static burin_status try_size(const fitter *f, int steps, bool *fits)
{
    variant_store *varied = &f->typesetter->varied_fonts;
    size_t kept = varied->variants.count;
    burin_layout *layout;
    burin_status status = lay_out(f, steps, &layout);
    *fits = status == BURIN_OK && layout_fits(f, layout);
    burin_layout_destroy(layout);
    if (f->options.optical_scale > 0)
        burin_variants_truncate(varied, &f->typesetter->allocator, kept);
    return status == BURIN_ERROR_LIMIT_FONT_SIZE ? BURIN_OK : status;
}

static burin_status check_fit(const burin_fit_options *fit)
{
    if (!isfinite(fit->depth + fit->smallest + fit->largest))
        return BURIN_ERROR_NOT_FINITE;
    if (fit->depth < 0 || fit->smallest <= 0 || fit->largest < fit->smallest)
        return BURIN_ERROR_ARGUMENT;
    return fit->largest > BURIN_MAX_FONT_SIZE ? BURIN_ERROR_LIMIT_FONT_SIZE : BURIN_OK;
}

burin_status burin_layout_fit(burin_typesetter *typesetter, const char *text, size_t length,
                              const burin_layout_options *options, const burin_fit_options *fit,
                              burin_layout **layout)
{
    *layout = NULL;
    fitter f = {typesetter, text, length, .fit = BURIN_FIT_OPTIONS_INIT};
    burin_status status = burin_layout_read_options(options, &f.options);
    if (status == BURIN_OK)
        status = options_read(&f.fit, sizeof f.fit, SIZE_THROUGH(burin_fit_options, largest), fit);
    if (status == BURIN_OK)
        status = check_fit(&f.fit);
    if (status != BURIN_OK)
        return status;
    /* `low` fits or is the smallest, and `high` does not or is too large. The size is quadrupled
     * until the two are close, and then their range is halved. */
    int low = ceil_int(f.fit.smallest * STEPS_A_PIXEL);
    int high = floor_int(f.fit.largest * STEPS_A_PIXEL) + 1;
    while (status == BURIN_OK && high - low > 1) {
        int trial = min_int(4 * low, low + (high - low) / 2);
        bool fits;
        status = try_size(&f, trial, &fits);
        *(fits ? &low : &high) = trial;
    }
    return status == BURIN_OK ? lay_out(&f, low, layout) : status;
}
