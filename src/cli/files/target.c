#include "cli/files/target.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#define MAX_LINK_DEPTH 40

char *cli_beside(const char *path, const char *name)
{
    const char *slash = name[0] == '/' ? NULL : strrchr(path, '/');
    int folder_length = slash ? (int)(slash - path) + 1 : 0;
    size_t size = (size_t)folder_length + strlen(name) + 1;
    char *joined = malloc(size);
    if (joined)
        snprintf(joined, size, "%.*s%s", folder_length, path, name);
    return joined;
}

cli_target_kind cli_kind_of_target(const char *path)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    if (!*name || name[strspn(name, "0123456789")])
        return CLI_TARGET_FILE;
    char *folder_name = cli_beside(path, ".");
    struct stat folder, own;
    bool is_known = folder_name && stat(folder_name, &folder) == 0 &&
                    (stat("/dev/fd", &own) == 0 || stat("/proc/self/fd", &own) == 0);
    free(folder_name);
    if (!is_known || folder.st_dev != own.st_dev)
        return CLI_TARGET_FILE;
    return folder.st_ino == own.st_ino ? CLI_TARGET_OWN_DESCRIPTOR : CLI_TARGET_OTHER_DESCRIPTOR;
}

char *cli_follow_links(const char *path)
{
    char *target = strdup(path);
    for (int depth = 0; target && depth < MAX_LINK_DEPTH; depth++) {
        char link[PATH_MAX];
        ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0 || cli_kind_of_target(target) != CLI_TARGET_FILE)
            break;
        link[length] = '\0';
        char *next = cli_beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

bool cli_take_identity(int descriptor, const char *path, const struct stat *earlier)
{
#ifdef __linux__
    if (getxattr(path, "system.posix_acl_access", NULL, 0) > 0)
        return false;
#else
    (void)path;
#endif
    if (earlier->st_nlink > 1 || fchown(descriptor, earlier->st_uid, earlier->st_gid) != 0)
        return false;
    /* A file system that has no modes refuses this, and has none to lose. */
    fchmod(descriptor, earlier->st_mode & 07777);
    return true;
}

static bool copy_range(int from, int to, off_t start, off_t end)
{
    char block[16384];
    while (start < end) {
        size_t wanted = end - start < (off_t)sizeof block ? (size_t)(end - start) : sizeof block;
        ssize_t length = pread(from, block, wanted, start);
        if (length <= 0 || (length = pwrite(to, block, (size_t)length, start)) <= 0)
            return false;
        start += length;
    }
    return true;
}

/* What lies past the old end goes first, so a full disk is met before any old byte has changed. */
static bool copy_over(int from, int to)
{
    off_t size = lseek(from, 0, SEEK_END), old_size = lseek(to, 0, SEEK_END);
    if (size < 0 || old_size < 0)
        return false;
    bool done = copy_range(from, to, old_size, size) &&
                copy_range(from, to, 0, size < old_size ? size : old_size);
    return ftruncate(to, done ? size : old_size) == 0 && done;
}

bool cli_overwrite(const char *from, const char *to)
{
    int source = open(from, O_RDONLY | O_CLOEXEC);
    if (source < 0)
        return false;
    int target = open(to, O_WRONLY | O_CLOEXEC);
    bool done = target >= 0 && copy_over(source, target);
    close(source);
    return (target < 0 || close(target) == 0) && done;
}
