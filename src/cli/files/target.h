/* What the name of an output leads to, and filling a file that cannot be replaced. */
#ifndef BURIN_CLI_TARGET_H
#define BURIN_CLI_TARGET_H

#include <stdbool.h>
#include <sys/stat.h>

/* The path of `name` in the folder of `path`. The caller frees it; NULL if memory runs out. */
char *cli_beside(const char *path, const char *name);

/* Likewise, the path that any symbolic links lead to. Unlike realpath, this follows one to a file
 * that does not exist yet, and stops at one that stands for an open descriptor. */
char *cli_follow_links(const char *path);

typedef enum cli_target_kind {
    CLI_TARGET_FILE,
    CLI_TARGET_OWN_DESCRIPTOR,  /* such as /dev/fd/3 */
    CLI_TARGET_OTHER_DESCRIPTOR /* such as /proc/99/fd/3 */
} cli_target_kind;

cli_target_kind cli_kind_of_target(const char *path);

/* Gives the new file `descriptor` the owner and mode of `earlier`, the file at `path`. False if
 * renaming one over the other would still lose something: the owner, a hard link or an ACL. */
bool cli_take_identity(int descriptor, const char *path, const struct stat *earlier);

/* Copies the file `from` into the existing file `to`, which is as it was if there is no room. On
 * an error `errno` has the cause. */
bool cli_overwrite(const char *from, const char *to);

#endif
