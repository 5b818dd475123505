/* burin text: text to a picture. */
#include "cli/files/decode.h"
#include "cli/text/batch.h"
#include "cli/text/page.h"

#include <unistd.h>

static bool run(const void *given, char **operands, cli_error *error)
{
    text_settings s = *(const text_settings *)given;
    int sources = !!operands[0] + !!s.text + !!s.text_file + !!s.unicodes + !!s.batch;
    if (sources > 1)
        return cli_misuse(error,
                          "text: takes only one of TEXT, --text-file, --unicodes and --batch");
    if (s.batch && s.destination.path)
        return cli_misuse(error, "--output-file: each line of a batch names its own \"output\"");
    if (s.batch)
        return text_run_batch(&s, error);
    if (sources == 0 && isatty(STDIN_FILENO))
        return cli_misuse(error, "text: needs TEXT, --text-file or --batch; see burin text --help");
    if (!cli_warn_if_file_name(operands[0], error) ||
        !cli_warn_of_idle(&text_command, &s.given, &s, error))
        return false;
    if (sources == 0)
        s.text_file = "-";
    if (operands[0])
        s.text = operands[0];
    text_font_cache cache = {0};
    bool done = text_make_page(&cache, &s, error);
    text_font_cache_close(&cache);
    return done;
}

const cli_command text_command = {
    .name = "text",
    .summary = "draw text",
    .operands = "[TEXT]",
    .description = "Sets TEXT, or else a file or standard input, in any script and direction. It "
                   "writes PNG, PGM, SVG or the layout as JSON, and on a terminal shows a preview. "
                   "Characters that the fonts named lack come from the system's fonts.",
    .examples = "burin text \"Hello, world\" -o hello.png\n"
                "burin text --text-file page.txt -f serif -s 12pt --width 600 -o page.png\n"
                "burin text Caption --foreground white --background none --stroke 3 "
                "--stroke-outside -o caption.png\n"
                "burin text \"Over the hill\" --along \"M0 90 Q160 -60 320 90\" -o hill.svg\n"
                "burin text --markup \"A <b>bold</b> title\" --canvas 600x300 --fit -o card.png\n"
                "burin text --batch labels.jsonl -s 24 --crop\n",
    .max_operands = 1,
    .groups = text_groups,
    .settings_size = sizeof(text_settings),
    .run = run,
    .why_idle = text_why_idle,
    .given_offset = offsetof(text_settings, given),
};
