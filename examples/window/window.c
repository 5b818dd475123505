/* window FONT: an editable, wrapping text field. Arrows, Home, End and the mouse move the caret;
 * Ctrl with + or -, or the wheel, zooms; Escape quits. */
#include "textures.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define MARGIN 16
#define ZOOM_STEP 1.25

typedef struct text_field {
    char text[16384];
    size_t length;
    burin_cursor cursor;
    double font_size;
    burin_point origin; /* of the layout, in the window */
    burin_typesetter *typesetter;
    burin_layout *layout;
} text_field;

static void replace(text_field *field, size_t start, size_t end, const char *with)
{
    size_t added = strlen(with);
    if (field->length - (end - start) + added > sizeof field->text)
        return;
    memmove(field->text + start + added, field->text + end, field->length - end);
    for (size_t i = 0; i < added; i++)
        field->text[start + i] = with[i];
    field->length = field->length - (end - start) + added;
    field->cursor = (burin_cursor){start + added, added > 0 && *with != '\n'};
}

static void zoom(text_field *field, int steps)
{
    field->font_size = fmin(fmax(field->font_size * pow(ZOOM_STEP, steps), 6), 400);
}

/* Moves the caret to the place nearest to where an offset from it leads. */
static void move_caret(text_field *field, double right, int lines_down)
{
    burin_rect caret = burin_layout_caret(field->layout, field->cursor).box;
    double y = caret.y_min + (lines_down + 0.5) * (caret.y_max - caret.y_min);
    field->cursor = burin_layout_hit(field->layout, (burin_point){caret.x_min + right, y});
}

static void press_key(text_field *field, SDL_Keysym key)
{
    size_t here = field->cursor.offset;
    size_t before = burin_layout_previous_offset(field->layout, here);
    size_t after = burin_layout_next_offset(field->layout, here);
    bool control = key.mod & KMOD_CTRL;
    if (key.sym == SDLK_BACKSPACE)
        replace(field, before, here, "");
    else if (key.sym == SDLK_DELETE)
        replace(field, here, after, "");
    else if (key.sym == SDLK_RETURN)
        replace(field, here, here, "\n");
    else if (key.sym == SDLK_LEFT || key.sym == SDLK_RIGHT)
        field->cursor = (burin_cursor){key.sym == SDLK_LEFT ? before : after, false};
    else if (key.sym == SDLK_UP || key.sym == SDLK_DOWN)
        move_caret(field, 0, key.sym == SDLK_UP ? -1 : 1);
    else if (key.sym == SDLK_HOME || key.sym == SDLK_END)
        move_caret(field, key.sym == SDLK_HOME ? -1e6 : 1e6, 0);
    else if (control && (key.sym == SDLK_PLUS || key.sym == SDLK_EQUALS || key.sym == SDLK_MINUS))
        zoom(field, key.sym == SDLK_MINUS ? -1 : 1);
}

/* False when it is time to quit. */
static bool handle(text_field *field, const SDL_Event *event)
{
    if (event->type == SDL_TEXTINPUT && !(SDL_GetModState() & KMOD_CTRL)) {
        replace(field, field->cursor.offset, field->cursor.offset, event->text.text);
    } else if (event->type == SDL_KEYDOWN) {
        press_key(field, event->key.keysym);
        return event->key.keysym.sym != SDLK_ESCAPE;
    } else if (event->type == SDL_MOUSEBUTTONDOWN) {
        burin_point point = {event->button.x - field->origin.x, event->button.y - field->origin.y};
        field->cursor = burin_layout_hit(field->layout, point);
    } else if (event->type == SDL_MOUSEWHEEL) {
        zoom(field, event->wheel.y);
    }
    return event->type != SDL_QUIT;
}

static burin_status redraw(text_field *field, glyph_textures *textures)
{
    SDL_Renderer *renderer = textures->renderer;
    int width, height;
    SDL_GetRendererOutputSize(renderer, &width, &height);
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.font_size = field->font_size;
    options.width = fmax(width - 2 * MARGIN, 1);
    burin_layout_destroy(field->layout);
    burin_status status = burin_layout_create(field->typesetter, field->text, field->length,
                                              &options, &field->layout);
    if (status != BURIN_OK)
        return status;

    /* Scroll just enough to keep the caret in sight. */
    burin_rect caret = burin_layout_caret(field->layout, field->cursor).box;
    field->origin = (burin_point){MARGIN, floor(fmin(MARGIN, height - MARGIN - caret.y_max))};
    SDL_Rect bar = {(int)(field->origin.x + caret.x_min), (int)(field->origin.y + caret.y_min), 2,
                    (int)(caret.y_max - caret.y_min)};

    SDL_SetRenderDrawColor(renderer, 255, 255, 255, 255);
    SDL_RenderClear(renderer);
    SDL_SetRenderDrawColor(renderer, 255, 0, 0, 255);
    SDL_RenderFillRect(renderer, &bar);
    status = draw_layout(textures, field->layout, field->origin, (burin_color){0, 0, 0, 255});
    SDL_RenderPresent(renderer);
    return status;
}

static burin_status edit(const char *font_path, SDL_Renderer *renderer)
{
    text_field field = {.font_size = 32};
    glyph_textures textures = {.renderer = renderer};
    burin_font *font;
    burin_status status = burin_font_open(font_path, NULL, &font);
    if (status == BURIN_OK)
        status = burin_typesetter_create(font, NULL, &field.typesetter);
    if (status == BURIN_OK)
        status = burin_cache_create(NULL, &textures.cache);

    for (bool open = true; open && status == BURIN_OK;) {
        status = redraw(&field, &textures);
        SDL_Event event;
        open = status == BURIN_OK && SDL_WaitEvent(&event) && handle(&field, &event);
    }
    burin_cache_destroy(textures.cache);
    burin_layout_destroy(field.layout);
    burin_typesetter_destroy(field.typesetter);
    burin_font_close(font);
    return status;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: window FONT\n", stderr);
        return 2;
    }
    SDL_Window *window;
    SDL_Renderer *renderer;
    if (SDL_Init(SDL_INIT_VIDEO) != 0 ||
        SDL_CreateWindowAndRenderer(640, 400, SDL_WINDOW_RESIZABLE, &window, &renderer) != 0) {
        fprintf(stderr, "%s\n", SDL_GetError());
        return 1;
    }
    SDL_SetWindowTitle(window, "Burin");
    burin_status status = edit(argv[1], renderer);
    if (status != BURIN_OK)
        fprintf(stderr, "%s: %s\n", argv[1], burin_status_message(status));
    SDL_DestroyRenderer(renderer);
    SDL_DestroyWindow(window);
    SDL_Quit();
    return status != BURIN_OK;
}
