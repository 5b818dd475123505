/* The reader of --charset files. It gives only ranges of characters, and says where it stopped. */
#include "fuzz/fuzz.h"

#include "cli/atlas/charset.h"

#include <string.h>

static void check_range(void *user, uint32_t first, uint32_t last)
{
    (void)user;
    expect(first <= last && last <= LAST_CHARACTER);
}

static bool check_name(void *user, const char *name, cli_error *error)
{
    (void)user;
    (void)error;
    expect(name[0] && !strpbrk(name, "\"\n"));
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const charset_sink sink = {check_range, check_name, NULL};
    cli_error error = {0};
    if (!charset_parse((const char *)data, size, "list", &sink, &error))
        expect(strstr(error.message, "list, line ") &&
               !charset_is_likely((const char *)data, size));
    return 0;
}
