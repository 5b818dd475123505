/* judge PICTURE.pgm FONT SIZE TEXT [AXIS=VALUE]: finds each character of TEXT, black on white and
 * with its origin on a whole pixel, and prints how many levels the worst pixel of any is from the
 * true coverage. The truth is the reference's, of HarfBuzz's outlines. */
#include "reference/harfbuzz.h"
#include "reference/reference.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct picture {
    int width, height;
    unsigned char pixels[1 << 22];
} picture;

static bool read_pgm(const char *path, picture *p)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    bool is_read = fscanf(file, "P5 %5d %5d 255%*c", &p->width, &p->height) == 2 &&
                   (long)fread(p->pixels, 1, sizeof p->pixels, file) == (long)p->width * p->height;
    fclose(file);
    return is_read;
}

/* Gives up once it reaches `limit`. */
static double error_at(const picture *p, burin_box place, const double *truth, double limit)
{
    double worst = 0;
    for (int i = 0; i < place.width * place.height && worst < limit; i++) {
        int level = p->pixels[(place.y + i / place.width) * p->width + place.x + i % place.width];
        worst = fmax(worst, fabs(255 - level - 255 * truth[i]));
    }
    return worst;
}

static double least_error(const picture *p, hb_font_t *font, double scale, char character)
{
    hb_codepoint_t glyph = 0;
    hb_glyph_extents_t ink = {0};
    hb_font_get_nominal_glyph(font, (hb_codepoint_t)character, &glyph);
    hb_font_get_glyph_extents(font, glyph, &ink);
    double left = floor(ink.x_bearing * scale), top = ceil(ink.y_bearing * scale);
    burin_box place = {.width = (int)(ceil((ink.x_bearing + ink.width) * scale) - left),
                       .height = (int)(top - floor((ink.y_bearing + ink.height) * scale))};
    burin_outline *outline = reference_outline(font, glyph);
    burin_transform placing = {scale, 0, 0, -scale, -left, top};
    double *truth = reference_coverage(outline, &placing, place.width, place.height);

    double least = 255;
    for (place.y = 0; place.y + place.height <= p->height; place.y++) {
        for (place.x = 0; place.x + place.width <= p->width; place.x++)
            least = fmin(least, error_at(p, place, truth, least));
    }
    free(truth);
    burin_outline_destroy(outline);
    return least;
}

int main(int argc, char **argv)
{
    static picture p;
    burin_font *font;
    hb_variation_t variation;
    if (argc < 5 || !read_pgm(argv[1], &p) || burin_font_open(argv[2], NULL, &font) != BURIN_OK ||
        (argc > 5 && !hb_variation_from_string(argv[5], -1, &variation))) {
        fputs("usage: judge PICTURE.pgm FONT SIZE TEXT [AXIS=VALUE]\n", stderr);
        return 2;
    }
    hb_font_t *reader = reference_font(font);
    if (argc > 5)
        hb_font_set_variations(reader, &variation, 1);
    double scale = strtod(argv[3], NULL) / hb_face_get_upem(hb_font_get_face(reader)), worst = 0;
    for (const char *c = argv[4]; *c; c++)
        worst = fmax(worst, least_error(&p, reader, scale, *c));
    printf("%.2f\n", worst);
    hb_font_destroy(reader);
    burin_font_close(font);
    return 0;
}
