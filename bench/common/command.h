/* Whole commands as contenders. */
#ifndef BURIN_BENCH_COMMAND_H
#define BURIN_BENCH_COMMAND_H

typedef struct command {
    char *words[12];
    /* Of its last run. */
    double megabytes; /* the most that it held */
    double seconds, processor_seconds;
} command;

/* Runs a `command`, with its standard output thrown away, and stops the benchmark if it fails. */
void run_command(void *user);

#endif
