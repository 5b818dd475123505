/* A zlib stream, compressed a slice at a time on several threads while the caller makes the next.
 * The bytes do not depend on how many threads there are. */
#ifndef BURIN_CLI_DEFLATE_H
#define BURIN_CLI_DEFLATE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct cli_deflater cli_deflater;

/* Receives the stream in order, on the caller's thread. It may leave by longjmp. */
typedef void cli_deflate_sink(void *user, const unsigned char *bytes, size_t length);

/* For `row_count` rows of `row_size` bytes. With `runs_only`, it looks for no repeats but runs of
 * one byte. Unless `may_start_threads`, the caller does all the work. NULL if memory runs out. */
cli_deflater *cli_deflater_create(size_t row_size, size_t row_count, bool runs_only,
                                  bool may_start_threads, cli_deflate_sink *sink, void *user);
void cli_deflater_destroy(cli_deflater *deflater);

/* Where to put the next row. */
unsigned char *cli_deflater_row(const cli_deflater *deflater);

/* Takes that row, and after the last one finishes the stream. False if memory runs out. */
bool cli_deflater_advance(cli_deflater *deflater);

#endif
