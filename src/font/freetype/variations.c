#include "font/freetype/face.h"

#include "font/sfnt.h"

#include FT_MULTIPLE_MASTERS_H

#include <math.h>

#define FIXED_ONE 65536.0

/* For a Type 1 font with multiple masters, which has no `fvar` table. */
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
            .name = burin_sfnt_name(font, NO_NAME_ID, axis->name),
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
    if (!moved)
        return BURIN_OK;
    state->whole_units = false;
    FT_Error error = FT_Set_Var_Design_Coordinates(state->face, (FT_UInt)count, coordinates);
    return freetype_status(&state->library, error, BURIN_ERROR_FONT_DAMAGED);
}

static burin_status list_masters(burin_font *font, freetype_font *state)
{
    FT_MM_Var *space = NULL;
    FT_Error error = FT_Get_MM_Var(state->face, &space);
    burin_status status = freetype_status(&state->library, error, BURIN_ERROR_FONT_DAMAGED);
    if (status == BURIN_OK && space->num_axis > 0 && !list_axes(font, space))
        status = BURIN_ERROR_NO_MEMORY;
    FT_Done_MM_Var(state->library.handle, space);
    return status;
}

burin_status burin_freetype_vary(burin_font *font, freetype_font *state)
{
    burin_status status = font->info.has_tables ? BURIN_OK : list_masters(font, state);
    return status == BURIN_OK && font->info.axis_count > 0 ? move_face(font, state) : status;
}
