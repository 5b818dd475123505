/* Reading a file by its path, which is UTF-8 on Windows too. Each kind of system has a source file
 * of its own, which is empty on the others. */
#ifndef BURIN_FONT_STREAM_H
#define BURIN_FONT_STREAM_H

#include <burin/font.h>

#include "font/bytes.h"

#include <errno.h>

#if defined(_WIN32)
#define STREAMS_ARE_WINDOWS
#elif defined(__unix__) || defined(__APPLE__)
#define STREAMS_ARE_POSIX
#else
#define STREAMS_ARE_STDIO
#endif

typedef union file_stream {
    int descriptor;
    void *handle;
} file_stream;

burin_status burin_stream_open(const char *path, const burin_allocator *allocator,
                               file_stream *stream);
void burin_stream_close(file_stream stream);

/* Leaves `mapped` alone if the stream cannot be mapped, as a pipe cannot. A mapping outlives its
 * stream. */
burin_status burin_stream_map(file_stream stream, byte_slice *mapped);
void burin_stream_unmap(byte_slice mapped);

/* Reads up to `*count` bytes, and leaves there how many it got: 0 at the end. */
burin_status burin_stream_read(file_stream stream, void *buffer, size_t *count);

static inline burin_status status_of_errno(void)
{
    switch (errno) {
    case ENOENT:
    case ENOTDIR:
        return BURIN_ERROR_FILE_NOT_FOUND;
    case EACCES:
    case EPERM:
        return BURIN_ERROR_FILE_DENIED;
    case EISDIR:
        return BURIN_ERROR_FILE_IS_FOLDER;
    case ENOMEM:
        return BURIN_ERROR_NO_MEMORY;
    default:
        return BURIN_ERROR_FILE_UNREADABLE;
    }
}

#endif
