#include "cli/files/output.h"

#include "cli/files/target.h"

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

#define TEMPORARY_NAME_SIZE 48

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
    if (errno == EBADF)
        return cli_fail(error, "%s: cannot write: the descriptor is not open for writing", name);
    return cli_fail(error, "%s: cannot write: %s", name, strerror(errno ? errno : EIO));
}

static int create_temporary(cli_output *output, const char *neighbour, mode_t mode)
{
    static atomic_uint serial;
    int descriptor;
    do {
        char name[TEMPORARY_NAME_SIZE];
        snprintf(name, sizeof name, ".burin-%ld-%u.tmp", (long)getpid(), serial++);
        char *path = cli_beside(neighbour, name);
        if (!path)
            return -1;
        sigset_t before = lock_unfinished();
        descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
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

static int open_replacement(cli_output *output, const struct stat *earlier)
{
    if (access(output->target, W_OK) != 0)
        return -1;
    int descriptor = create_temporary(output, output->target, 0600);
    if (descriptor >= 0) {
        output->is_copied = !cli_take_identity(descriptor, output->target, earlier);
    } else if (errno == EACCES || errno == EPERM || errno == EROFS) {
        const char *folder = getenv("TMPDIR");
        char neighbour[PATH_MAX];
        snprintf(neighbour, sizeof neighbour, "%s/", folder && *folder ? folder : "/tmp");
        output->is_copied = true;
        int cause = errno;
        if ((descriptor = create_temporary(output, neighbour, 0600)) < 0)
            errno = cause;
    }
    return descriptor;
}

/* One that would close on exec was not inherited: it is a file of our own, which the user cannot
 * have meant. */
static int share_descriptor(const char *path)
{
    const char *slash = strrchr(path, '/');
    long number = strtol(slash ? slash + 1 : path, NULL, 10);
    if (number <= INT_MAX && fcntl((int)number, F_GETFD) == 0 &&
        (fcntl((int)number, F_GETFL) & O_ACCMODE) != O_RDONLY)
        return fcntl((int)number, F_DUPFD_CLOEXEC, 0);
    errno = EBADF;
    return -1;
}

static int open_target(cli_output *output)
{
    cli_target_kind kind = cli_kind_of_target(output->target);
    if (kind == CLI_TARGET_OWN_DESCRIPTOR)
        return share_descriptor(output->target);
    struct stat earlier;
    if (stat(output->name, &earlier) != 0)
        return errno == ENOENT ? create_temporary(output, output->target, 0666) : -1;
    if (S_ISREG(earlier.st_mode) && kind == CLI_TARGET_FILE)
        return open_replacement(output, &earlier);
    return open(output->name, O_WRONLY | O_CLOEXEC | (S_ISREG(earlier.st_mode) ? O_APPEND : 0));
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
    output->target = cli_follow_links(path);
    int descriptor = output->target ? open_target(output) : -1;
    if (descriptor >= 0 && (output->file = fdopen(descriptor, "wb")))
        return true;
    cannot_write(path, error);
    if (descriptor >= 0)
        close(descriptor);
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

bool cli_output_close(cli_output *output, cli_error *error)
{
    return !output->file || close_file(output) || cannot_write(output->name, error);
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
    if (!output->is_copied && rename(output->temporary, output->target) == 0) {
        forget_temporary(output);
        return true;
    }
    /* A file that is mounted by itself, as in a container, cannot be renamed over. */
    if (!output->is_copied && errno != EBUSY)
        return false;
    sigset_t before = lock_unfinished(); /* an interrupt waits until the file is whole */
    bool done = cli_overwrite(output->temporary, output->target);
    unlock_unfinished(&before);
    return done;
}

bool cli_output_commit(cli_output *outputs, size_t count, cli_error *error)
{
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = cli_output_close(&outputs[i], error);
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
