#include "cli/files/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINK_DEPTH = 40,
    TEMPORARY_NAME_SIZE = 48
};

static const int interrupts[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};

/* The outputs that have a temporary file. The signal handler takes the lock too, which is safe
 * because a thread holds it only while its signals are blocked. It cannot take a mutex, so the lock
 * spins; threads queue for it at a mutex, where they sleep. */
static cli_output *unfinished;
static atomic_flag unfinished_lock = ATOMIC_FLAG_INIT;
static pthread_mutex_t unfinished_queue = PTHREAD_MUTEX_INITIALIZER;

static void spin_for_lock(void)
{
    while (atomic_flag_test_and_set(&unfinished_lock))
        continue;
}

static sigset_t lock_unfinished(void)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    pthread_mutex_lock(&unfinished_queue);
    spin_for_lock();
    return before;
}

static void unlock_unfinished(const sigset_t *before)
{
    atomic_flag_clear(&unfinished_lock);
    pthread_mutex_unlock(&unfinished_queue);
    pthread_sigmask(SIG_SETMASK, before, NULL);
}

/* Keeps the lock, so that no other thread starts a file before the process ends. */
static void on_interrupt(int number)
{
    sigset_t only;
    spin_for_lock();
    for (const cli_output *output = unfinished; output; output = output->next)
        unlink(output->temporary);
    signal(number, SIG_DFL);
    sigemptyset(&only);
    sigaddset(&only, number);
    raise(number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
}

void cli_output_handle_signals(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    struct sigaction action = {.sa_handler = on_interrupt};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < sizeof interrupts / sizeof *interrupts; i++) {
        struct sigaction before;
        if (sigaction(interrupts[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(interrupts[i], &action, NULL);
    }
}

static bool cannot_write(const char *name, cli_error *error)
{
    if (errno == ENOENT)
        return cli_fail(error, "%s: cannot write: its folder does not exist", name);
    return cli_fail(error, "%s: cannot write: %s", name, strerror(errno ? errno : EIO));
}

/* The path of `name` in the folder of `path`, or NULL. */
static char *beside(const char *path, const char *name)
{
    const char *slash = name[0] == '/' ? NULL : strrchr(path, '/');
    int folder_length = slash ? (int)(slash - path) + 1 : 0;
    size_t size = (size_t)folder_length + strlen(name) + 1;
    char *joined = malloc(size);
    if (joined)
        snprintf(joined, size, "%.*s%s", folder_length, path, name);
    return joined;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    char *target = strdup(path);
    for (int depth = 0; target && depth < MAX_LINK_DEPTH; depth++) {
        char link[PATH_MAX];
        ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            break;
        link[length] = '\0';
        char *next = beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

static int create_temporary(cli_output *output)
{
    static atomic_uint serial;
    int descriptor;
    do {
        char name[TEMPORARY_NAME_SIZE];
        snprintf(name, sizeof name, ".burin-%ld-%u.tmp", (long)getpid(), serial++);
        char *path = beside(output->target, name);
        if (!path)
            return -1;
        sigset_t before = lock_unfinished();
        descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            output->temporary = path;
            output->next = unfinished;
            unfinished = output;
        }
        unlock_unfinished(&before);
        if (descriptor < 0)
            free(path);
    } while (descriptor < 0 && errno == EEXIST);
    return descriptor;
}

/* `earlier` describes the file to be replaced, if there is one. */
static FILE *open_replacement(cli_output *output, const struct stat *earlier)
{
    if (earlier && access(output->name, W_OK) != 0)
        return NULL;
    output->target = follow_links(output->name);
    int descriptor = output->target ? create_temporary(output) : -1;
    if (descriptor < 0)
        return NULL;
    if (earlier)
        fchmod(descriptor, earlier->st_mode & 0777);
    FILE *file = fdopen(descriptor, "wb");
    if (!file)
        close(descriptor);
    return file;
}

bool cli_names_stdout(const char *path)
{
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool cli_check_not_input(const char *path, const char *input, cli_error *error)
{
    struct stat source, target;
    bool is_same = input && !cli_names_stdout(path) && stat(input, &source) == 0 &&
                   S_ISREG(source.st_mode) && stat(path, &target) == 0 &&
                   source.st_dev == target.st_dev && source.st_ino == target.st_ino;
    return !is_same || cli_misuse(error, "%s: is also an input; write to another file", path);
}

bool cli_output_open(cli_output *output, const char *path, cli_error *error)
{
    if (cli_names_stdout(path)) {
        *output = (cli_output){.file = stdout, .name = "standard output"};
        return true;
    }
    *output = (cli_output){.name = path};
    if (!*path)
        return cli_misuse(error, "the output file's name is empty");
    struct stat earlier;
    if (stat(path, &earlier) == 0)
        output->file =
            S_ISREG(earlier.st_mode) ? open_replacement(output, &earlier) : fopen(path, "wb");
    else if (errno == ENOENT)
        output->file = open_replacement(output, NULL);
    if (output->file)
        return true;
    cannot_write(path, error);
    cli_output_discard(output);
    return false;
}

bool cli_output_check(const cli_output *output, cli_error *error)
{
    return !ferror(output->file) || cannot_write(output->name, error);
}

static bool close_file(cli_output *output)
{
    FILE *file = output->file;
    output->file = NULL;
    bool is_whole = !ferror(file);
    return (file == stdout ? fflush(file) : fclose(file)) == 0 && is_whole;
}

static void forget_temporary(cli_output *output)
{
    sigset_t before = lock_unfinished();
    cli_output **link = &unfinished;
    while (*link != output)
        link = &(*link)->next;
    *link = output->next;
    unlock_unfinished(&before);
    free(output->temporary);
    output->temporary = NULL;
}

void cli_output_discard(cli_output *output)
{
    if (output->file)
        close_file(output);
    if (output->temporary) {
        unlink(output->temporary);
        forget_temporary(output);
    }
    free(output->target);
    output->target = NULL;
}

static bool put_in_place(cli_output *output)
{
    if (!output->temporary)
        return true;
    if (rename(output->temporary, output->target) != 0)
        return false;
    forget_temporary(output);
    return true;
}

bool cli_output_commit(cli_output *outputs, size_t count, cli_error *error)
{
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = close_file(&outputs[i]) || cannot_write(outputs[i].name, error);
    for (size_t i = 0; done && i < count; i++)
        done = put_in_place(&outputs[i]) || cannot_write(outputs[i].name, error);
    for (size_t i = 0; i < count; i++)
        cli_output_discard(&outputs[i]);
    return done;
}

bool cli_flush_stdout(cli_error *error)
{
    cli_output output;
    return cli_output_open(&output, NULL, error) && cli_output_commit(&output, 1, error);
}
