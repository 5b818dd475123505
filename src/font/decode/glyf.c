/* Assembles a TrueType glyph from its components, and varies it. */
#include "font/font.h"

typedef struct glyf_job {
    const burin_font *font;
    glyph_points *points;
    size_t components_left, work_left;
} glyf_job;

static burin_status add_glyph(glyf_job *job, uint32_t glyph, int depth, float *origin);

burin_status burin_glyf_open(burin_font *font)
{
    size_t offset_size = font->glyf.long_offsets ? 4 : 2;
    if (font->glyf.loca.length / offset_size <= font->info.glyph_count)
        return BURIN_ERROR_FONT_DAMAGED;
    return burin_gvar_open(font);
}

/* Varies the points from `first` on, and the origin with them. */
static burin_status vary_points(glyf_job *job, uint32_t glyph, size_t first, float *origin)
{
    if (!job->font->gvar.data.data)
        return BURIN_OK;
    return burin_gvar_apply(job->font, glyph, job->points, first, origin, &job->work_left);
}

/* `gvar` takes each component's offset for a point, and a contour of its own. Adds those. */
static burin_status add_offsets(byte_slice records, glyph_points *points)
{
    do {
        glyf_component component;
        if (points->count >= MAX_GLYPH_POINTS || !burin_glyf_next_component(&records, &component))
            return BURIN_ERROR_GLYPH_DAMAGED;
        burin_status status = points_make_room(points, 1);
        if (status != BURIN_OK)
            return status;
        points->arrays.x[points->count] = (float)component.transform.dx;
        points->arrays.y[points->count] = (float)component.transform.dy;
        points->arrays.kinds[points->count++] = BURIN_POINT_LAST;
    } while (records.data);
    return BURIN_OK;
}

static void remove_points(glyph_points *points, size_t first, size_t end)
{
    burin_point_arrays arrays = points->arrays;
    size_t rest = points->count - end;
    memmove(arrays.x + first, arrays.x + end, rest * sizeof *arrays.x);
    memmove(arrays.y + first, arrays.y + end, rest * sizeof *arrays.y);
    memmove(arrays.kinds + first, arrays.kinds + end, rest);
    points->count = first + rest;
}

/* The composite's points start at `first`, and the component's at `own`. */
static bool place_component(const glyph_points *points, const glyf_component *component,
                            size_t first, size_t own)
{
    burin_transform transform = glyf_placement(component);
    if (component->is_scaled)
        points_transform(points, own, transform);
    else
        points_move(points, own, (float)transform.dx, (float)transform.dy);
    if (!component->matches_points)
        return true;
    size_t to = first + component->earlier_point, from = own + component->own_point;
    if (to >= own || from >= points->count)
        return false;
    const float *x = points->arrays.x, *y = points->arrays.y;
    points_move(points, own, x[to] - x[from], y[to] - y[from]);
    return true;
}

static burin_status add_composite(glyf_job *job, uint32_t glyph, byte_slice records, int depth,
                                  float *origin)
{
    glyph_points *points = job->points;
    size_t offsets = points->count;
    bool is_varied = job->font->gvar.data.data;
    burin_status status = is_varied ? add_offsets(records, points) : BURIN_OK;
    if (status == BURIN_OK)
        status = vary_points(job, glyph, offsets, origin);
    size_t first = points->count;
    for (size_t i = offsets; status == BURIN_OK && (records.data || i == offsets); i++) {
        glyf_component component;
        if (job->components_left-- == 0 || !burin_glyf_next_component(&records, &component))
            return BURIN_ERROR_GLYPH_DAMAGED;
        if (is_varied) {
            component.transform.dx = points->arrays.x[i];
            component.transform.dy = points->arrays.y[i];
        }
        size_t own = points->count;
        float own_origin;
        status = add_glyph(job, component.glyph, depth + 1,
                           component.gives_metrics ? origin : &own_origin);
        if (status == BURIN_OK && !place_component(points, &component, first, own))
            return BURIN_ERROR_GLYPH_DAMAGED;
    }
    if (status == BURIN_OK && is_varied)
        remove_points(points, offsets, first);
    return status;
}

/* A glyph is drawn so that the left of its stored box falls on its left side bearing. */
static burin_status add_glyph(glyf_job *job, uint32_t glyph, int depth, float *origin)
{
    const burin_font *font = job->font;
    byte_slice data = glyf_data(&font->glyf, glyph);
    if (glyph >= font->info.glyph_count || (data.length > 0 && data.length < GLYF_HEADER_SIZE))
        return BURIN_ERROR_GLYPH_DAMAGED;
    *origin = (float)(read_i16(data, 2) - hmtx_bearing(&font->hmtx, glyph));
    if (glyf_is_composite(data)) {
        if (depth == BURIN_MAX_COMPOSITE_DEPTH)
            return BURIN_ERROR_LIMIT_COMPOSITE_DEPTH;
        return add_composite(job, glyph, slice_from(data, GLYF_HEADER_SIZE), depth, origin);
    }
    size_t first = job->points->count;
    burin_status status = read_u16(data, 0) ? burin_glyf_read_simple(data, job->points) : BURIN_OK;
    return status == BURIN_OK ? vary_points(job, glyph, first, origin) : status;
}

burin_status burin_glyf_decode(const burin_font *font, uint32_t glyph, glyph_points *points,
                               float *origin)
{
    glyf_job job = {font, points, MAX_GLYPH_COMPONENTS, GVAR_MAX_WORK};
    burin_status status = add_glyph(&job, glyph, 0, origin);
    if (status == BURIN_OK)
        points_move(points, 0, -*origin, 0);
    return status;
}

burin_status burin_glyf_advance(const burin_font *font, uint32_t glyph, double *advance)
{
    for (int depth = 0; depth <= BURIN_MAX_COMPOSITE_DEPTH; depth++) {
        byte_slice data = glyf_data(&font->glyf, glyph);
        byte_slice records = slice_from(data, GLYF_HEADER_SIZE);
        size_t count = read_i16(data, 0) > 0 ? glyf_point_count(data) : 0;
        bool borrows = false;
        glyf_component component;
        while (glyf_is_composite(data) && count < MAX_GLYPH_COMPONENTS &&
               burin_glyf_next_component(&records, &component)) {
            count++;
            borrows |= component.gives_metrics;
            glyph = component.gives_metrics ? component.glyph : glyph;
        }
        if (!borrows) {
            *advance = hmtx_advance(&font->hmtx, glyph);
            return burin_gvar_vary_advance(font, glyph, count, advance);
        }
    }
    return BURIN_ERROR_LIMIT_COMPOSITE_DEPTH;
}
