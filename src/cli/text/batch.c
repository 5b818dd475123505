#include "cli/text/batch.h"

#include "cli/files/decode.h"
#include "cli/messages/progress.h"
#include "cli/support/geometry.h"
#include "cli/support/threads.h"
#include "cli/text/entries.h"
#include "cli/text/line.h"
#include "cli/text/page.h"

#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define KEY_SIZE (PATH_MAX + 48)

typedef struct batch {
    const text_settings *settings;
    bool is_strict;
    size_t total;
    atomic_size_t finished, failed;

    pthread_mutex_t lock; /* for the rest */
    batch_cursor cursor;
    json_t *claims; /* from a file's key to the line that writes it, or minus one that reads it */
} batch;

/* The same however the path is spelt, and whether or not the file exists yet. */
static void file_key(const char *path, char key[KEY_SIZE])
{
    char target[PATH_MAX];
    struct stat found;
    if (stat(path, &found) == 0 && found.st_nlink > 1) {
        snprintf(key, KEY_SIZE, "%ju %ju", (uintmax_t)found.st_dev, (uintmax_t)found.st_ino);
        return;
    }
    if (lstat(path, &found) == 0 && S_ISLNK(found.st_mode) && realpath(path, target))
        path = target;
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    snprintf(key, KEY_SIZE, "%.*s.", (int)(name - path), path);
    if (stat(key, &found) == 0)
        snprintf(key, KEY_SIZE, "%ju %ju %s", (uintmax_t)found.st_dev, (uintmax_t)found.st_ino,
                 name);
    else
        snprintf(key, KEY_SIZE, "? %s", path);
}

static bool add_claim(batch *b, const char *key, json_int_t claim, cli_error *error)
{
    return json_object_set_new_nocheck(b->claims, key, json_integer(claim)) == 0 ||
           cli_out_of_memory(error);
}

/* Counts the lines and notes the files that they read, before any is written. An option of the
 * command line is only a default, so it is idle only if it is so for every line. */
static bool survey(batch *b, cli_error *error)
{
    const char *name = cli_input_name(b->settings->batch);
    cli_given idle = b->settings->given;
    batch_line sample = {0};
    bool done = true, has_object = false;
    for (batch_cursor at = b->cursor; done && batch_cursor_next(&at); b->total++) {
        has_object |= batch_cursor_is_at_object(&at);
        batch_line line;
        cli_error reported_later = {0};
        if (!batch_line_read(&line, b->settings, at.start, (size_t)(at.end - at.start),
                             &reported_later)) {
            batch_line_release(&line);
            continue;
        }
        for (cli_cursor option = {0}; cli_next_option(&text_command, &option);) {
            if (idle.has[option.index])
                idle.has[option.index] =
                    cli_why_idle(&text_command, option, &line.settings) != NULL;
        }
        if (line.settings.text_file) {
            char key[KEY_SIZE];
            file_key(line.settings.text_file, key);
            done = add_claim(b, key, -(json_int_t)at.line, error);
        }
        batch_line_release(&sample);
        sample = line;
    }
    done = done &&
           (!sample.strings || cli_warn_of_idle(&text_command, &idle, &sample.settings, error));
    batch_line_release(&sample);
    if (b->total == 0)
        return cli_warn(error, "%s: the batch is empty, so no picture is made", name);
    return done && (has_object ||
                    cli_fail(error,
                             "%s: not a batch, which is JSON with an object for each picture, such "
                             "as " BATCH_EXAMPLE "; --text-file draws plain text",
                             name));
}

/* An output must destroy neither another line's work nor its text. */
static bool claim_output(batch *b, const char *path, cli_error *error)
{
    char key[KEY_SIZE];
    file_key(path, key);
    long long claim = json_integer_value(json_object_get(b->claims, key));
    if (claim > 0)
        return cli_fail(error, "%s: line %lld writes this file too", path, claim);
    if (claim < 0)
        return cli_fail(error, "%s: line %lld reads this file; write to another", path, -claim);
    return add_claim(b, key, (json_int_t)b->cursor.line, error);
}

/* False once there are no more lines. */
static bool do_next_line(batch *b, text_font_cache *cache)
{
    batch_line line = {0};
    char place[512];
    cli_error error = {.is_strict = b->is_strict, .place = place};
    pthread_mutex_lock(&b->lock);
    bool has_line = batch_cursor_next(&b->cursor);
    batch_cursor at = b->cursor;
    bool done =
        has_line &&
        batch_line_read(&line, b->settings, at.start, (size_t)(at.end - at.start), &error) &&
        claim_output(b, line.settings.destination.path, &error);
    pthread_mutex_unlock(&b->lock);
    if (!has_line)
        return false;

    const char *name = cli_input_name(b->settings->batch);
    if (at.is_one_a_line)
        snprintf(place, sizeof place, "%.400s, line %zu: ", name, at.line);
    else
        snprintf(place, sizeof place, "%.400s, line %zu, entry %zu: ", name, at.line, at.number);
    if (!done || !cli_warn_of_idle(&text_command, &line.settings.given, &line.settings, &error) ||
        !text_make_page(cache, &line.settings, &error)) {
        cli_report("%s%s", place, error.message);
        b->failed++;
    }
    batch_line_release(&line);
    cli_progress("pictures", ++b->finished, b->total);
    return true;
}

static void *work(void *b)
{
    text_font_cache cache = {0};
    while (do_next_line(b, &cache))
        continue;
    text_font_cache_close(&cache);
    return NULL;
}

bool text_run_batch(const text_settings *settings, cli_error *error)
{
    cli_bytes file = {0};
    batch b = {settings, error->is_strict, .lock = PTHREAD_MUTEX_INITIALIZER,
               .claims = json_object()};
    bool done =
        (b.claims || cli_out_of_memory(error)) &&
        cli_read_data_file(settings->batch, settings->encoding, TEXT_MAX_BATCH_SIZE, &file, error);
    if (done) {
        b.cursor = batch_cursor_start(file.data, file.length);
        done = survey(&b, error);
    }
    if (done)
        cli_work_in_threads(work, &b, settings->jobs, b.total);
    cli_progress_clear();
    json_decref(b.claims);
    free(file.data);
    return done && (b.failed == 0 ||
                    cli_fail(error, "%s: %zu of %zu %s failed", cli_input_name(settings->batch),
                             b.failed, b.total, b.cursor.is_one_a_line ? "lines" : "entries"));
}
