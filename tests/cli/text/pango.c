/* Marked-up paragraphs break into the lines that pango-view gives them. */
#include "cli/runner.h"

#include <stdio.h>

/* Each names the fonts that it needs, so that neither program has to choose one. */
static const struct {
    const char *family, *markup;
} paragraphs[] = {
    {"Noto Sans",
     "The <b>quick brown</b> fox <i>jumps over the <b>lazy</b> dog</i>, and AV<span "
     "color='red'>ATAR</span> is a well-known <u>office waffle</u> of H<sub>2</sub>O &amp; "
     "mc<sup>2</sup>, <s>or so</s> they say."},
    {"Noto Serif",
     "A <big>burin <big>is</big></big> a <small>steel tool with a sharpened</small> point. <span "
     "size='30pt' weight='bold'>The engraver</span> pushes <span font='DejaVu Sans Bold 14'>it "
     "through the metal</span>, <span size='150%'>and the line</span> swells."},
    {"DejaVu Sans", "Call <tt>burin_layout_create()</tt> with <span face='DejaVu Serif' "
                    "font_features='liga=0'>official fine print</span>, then <span size='x-large' "
                    "rise='4096'>draw it</span> again and again (twice or more)."},
    {"DejaVu Sans",
     "שלום <b>לכל העולם</b> כולו, <big>היום 123 ומחר</big> with some <b>Latin words</b> באמצע "
     "המשפט <u>הארוך הזה</u> מאוד."},
    {"Noto Naskh Arabic",
     "السلام <b>عليكم ورحمة</b> الله <span color='red'>وبرك</span>اته <big>هذه فقرة طويلة</big> "
     "من النص العربي الذي يلتف على عدة أسطر"},
    {"Noto Sans CJK JP",
     "吾輩は<b>猫である。</b>名前は<big>まだ無い。</big>どこで生れたか「とんと」見当がつかぬ。"},
};

static void list_starts(const json_t *lines, const char *key, char *list, size_t capacity)
{
    *list = 0;
    for (size_t i = 0; i < json_array_size(lines); i++)
        snprintf(list + strlen(list), capacity - strlen(list), " %d",
                 (int)json_integer_value(member_at(json_array_get(lines, i), key)));
}

static void compare_at(const char *family, int width)
{
    require(shell("pango-view -q --markup --font '%s, 20' --dpi 72 --width %d --wrap word-char "
                  "--hinting none --hint-metrics off --subpixel-positions "
                  "--serialize-to pango.json markup",
                  family, width) == 0,
            "%s", complained);
    char arguments[256], expected[256], found[256];
    snprintf(arguments, sizeof arguments,
             "--markup --text-file markup -f '%s' -s 20pt --dpi 72 --width %d", family, width);
    json_t *ours = layout_of(arguments), *theirs = json_load_file("pango.json", 0, NULL);
    list_starts(member_at(theirs, "output.lines"), "start-index", expected, sizeof expected);
    list_starts(member_at(ours, "lines"), "start", found, sizeof found);
    require(strcmp(found, expected) == 0, "%s in %d:%s, but Pango has%s", family, width, found,
            expected);
    json_decref(ours);
    json_decref(theirs);
}

static void lines_break_as_in_pango(void **state)
{
    (void)state;
    if (shell("pango-view --help-all | grep -q serialize-to") != 0)
        skip();
    for (size_t i = 0; i < COUNT(paragraphs); i++) {
        if (shell("burin info '%s:bold' --strict", paragraphs[i].family) != 0)
            skip();
        write_file("markup", paragraphs[i].markup, strlen(paragraphs[i].markup));
        /* pango-view hashes the font of each run that it writes, and this one is large. */
        int step = strstr(paragraphs[i].family, "CJK") ? 999 : 94;
        for (int width = 250; width < 600; width += step)
            compare_at(paragraphs[i].family, width);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_break_as_in_pango),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
