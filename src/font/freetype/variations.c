#include "font/freetype/face.h"

#include "font/sfnt.h"

#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H

#include <math.h>

#define FIXED_ONE 65536.0

static bool list_axes(burin_font *font, const FT_MM_Var *space)
{
    const burin_font_axis *wanted = font->axes;
    font->axes = burin_font_keep(font, space->num_axis * sizeof *font->axes);
    if (!font->axes)
        return false;
    for (FT_UInt i = 0; i < space->num_axis; i++) {
        const FT_Var_Axis *axis = &space->axis[i];
        font->axes[i] = (burin_font_axis){
            .tag = (uint32_t)axis->tag,
            .name = burin_sfnt_name(font, axis->strid, axis->name),
            .minimum = (double)axis->minimum / FIXED_ONE,
            .default_value = (double)axis->def / FIXED_ONE,
            .maximum = (double)axis->maximum / FIXED_ONE,
            .value = wanted ? wanted[i].value : (double)axis->def / FIXED_ONE,
        };
        if (!font->axes[i].name)
            return false;
    }
    font->info.axis_count = (int)space->num_axis;
    return true;
}

static bool list_instances(burin_font *font, const FT_MM_Var *space)
{
    /* Type 1 multiple masters have no list. */
    FT_UInt count = space->namedstyle ? space->num_namedstyles : 0;
    if (count == 0)
        return true;
    font->instances = burin_font_keep(font, count * sizeof *font->instances);
    if (!font->instances)
        return false;
    for (FT_UInt i = 0; i < count; i++) {
        const FT_Var_Named_Style *style = &space->namedstyle[i];
        burin_variation *variations = burin_font_keep(font, space->num_axis * sizeof *variations);
        const char *name = burin_sfnt_name(font, style->strid, NULL);
        if (!variations || !name)
            return false;
        for (FT_UInt axis = 0; axis < space->num_axis; axis++)
            variations[axis] =
                (burin_variation){font->axes[axis].tag, (double)style->coords[axis] / FIXED_ONE};
        font->instances[i] = (burin_font_instance){name, variations};
    }
    font->info.instance_count = (int)count;
    return true;
}

/* FreeType applies `MVAR` to its own copies of the metrics. Subtracting them before the move and
 * adding them after carries the change over. */
static void add_metrics(burin_font_info *info, FT_Face face, double sign)
{
    const TT_OS2 *os2 = FT_Get_Sfnt_Table(face, FT_SFNT_OS2);
    const TT_Postscript *post = FT_Get_Sfnt_Table(face, FT_SFNT_POST);
    if (os2) {
        info->ascender += sign * os2->sTypoAscender;
        info->descender += sign * os2->sTypoDescender;
        info->line_gap += sign * os2->sTypoLineGap;
        info->cap_height += sign * os2->sCapHeight;
        info->x_height += sign * os2->sxHeight;
    }
    if (post) {
        info->underline_position += sign * post->underlinePosition;
        info->underline_thickness += sign * post->underlineThickness;
    }
}

static burin_status move_face(burin_font *font, freetype_font *state)
{
    size_t count = (size_t)font->info.axis_count;
    FT_Fixed *coordinates = burin_font_keep(font, count * sizeof *coordinates);
    if (!coordinates)
        return BURIN_ERROR_NO_MEMORY;
    bool moved = false;
    for (size_t i = 0; i < count; i++) {
        coordinates[i] = lround(font->axes[i].value * FIXED_ONE);
        moved |= font->axes[i].value != font->axes[i].default_value;
    }
    state->whole_units &= !moved;
    add_metrics(&font->info, state->face, -1);
    /* Once its axes have been listed, a CFF2 face loads nothing until this is called. */
    FT_Error error =
        FT_Set_Var_Design_Coordinates(state->face, moved ? (FT_UInt)count : 0, coordinates);
    add_metrics(&font->info, state->face, 1);
    return freetype_status(&state->library, error, BURIN_ERROR_FONT_DAMAGED);
}

burin_status burin_freetype_vary(burin_font *font, freetype_font *state)
{
    FT_MM_Var *space = NULL;
    FT_Error error = FT_Get_MM_Var(state->face, &space);
    burin_status status = freetype_status(&state->library, error, BURIN_ERROR_FONT_DAMAGED);
    if (status == BURIN_OK && space->num_axis > 0) {
        bool listed = list_axes(font, space) && list_instances(font, space);
        status = listed ? move_face(font, state) : BURIN_ERROR_NO_MEMORY;
    }
    FT_Done_MM_Var(state->library.handle, space);
    return status;
}
