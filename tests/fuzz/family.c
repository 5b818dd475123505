/* The parts of an installed font's name. The first byte chooses the family. */
#include "fuzz/fuzz.h"

#include <burin/text.h>

#include <fontconfig/fontconfig.h>
#include <stdio.h>
#include <string.h>

/* Only two shipped fonts are installed, so that an input does the same on every machine. */
static void install_fonts(void)
{
    static FcConfig *config;
    if (config)
        return;
    config = FcConfigCreate();
    expect(
        config && FcConfigSetCurrent(config) &&
        FcConfigAppFontAddFile(config, (const FcChar8 *)SOURCE_ROOT "/fonts/Inter-roman.var.ttf") &&
        FcConfigAppFontAddFile(config,
                               (const FcChar8 *)SOURCE_ROOT "/fonts/Cantarell-Regular.otf"));
    FcConfigDestroy(config);
    atexit(FcFini);
}

/* Whatever a report lists is a piece of the name. */
static void check_list(char list[BURIN_FAMILY_REPORT_CAPACITY], const char *name)
{
    expect(memchr(list, 0, BURIN_FAMILY_REPORT_CAPACITY) != NULL);
    for (const char *part = strtok(list, ":"); part; part = strtok(NULL, ":"))
        expect(strstr(name, part) != NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const families[] = {"Inter:", "Cantarell:", "Inter Bold:", "serif:", ""};
    install_fonts();
    input in = {data, size};
    const char *family = families[take(&in) % 5];
    char name[1200];
    snprintf(name, sizeof name, "%s%.*s", family, (int)in.size,
             in.size ? (const char *)in.data : "");
    burin_font *font;
    burin_family_report report = BURIN_FAMILY_REPORT_INIT;
    burin_status status = burin_font_match_family(name, NULL, &font, &report);
    expect(font ? status == BURIN_OK : status == BURIN_ERROR_NO_FAMILY);
    expect(report.unmet[0] || (!report.is_too_light && !report.is_too_upright));
    if (font && (*family == 'I' || *family == 'C'))
        expect(burin_font_describe(font)->family[0] == *family);
    check_list(report.unknown, name);
    check_list(report.unmet, name);
    burin_font_close(font);
    return 0;
}
