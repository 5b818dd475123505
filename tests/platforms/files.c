/* Opens the files that common.sh lays out, by whichever means the system has. */
#ifdef TWO_FILES
#include "burin.h"
#else
#include <burin/font.h>
#endif

#include <stdio.h>

static bool opens_as(const char *path, burin_status expected)
{
    burin_font *font;
    burin_status status = burin_font_open(path, NULL, &font);
    burin_font_close(font);
    if (status != expected)
        printf("%s: %s\n", path, burin_status_message(status));
    return status == expected;
}

int main(void)
{
    bool right = opens_as("ünï-字-🔤.ttf", BURIN_OK);
    right &= opens_as("absent.ttf", BURIN_ERROR_FILE_NOT_FOUND);
    right &= opens_as("absent/font.ttf", BURIN_ERROR_FILE_NOT_FOUND);
    right &= opens_as("empty.ttf", BURIN_ERROR_FILE_EMPTY);
    right &= opens_as("fonts", BURIN_ERROR_FILE_IS_FOLDER);
    return !right;
}
