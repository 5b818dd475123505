#define _POSIX_C_SOURCE 200809L

#include "font/stream.h"

#ifdef STREAMS_ARE_POSIX

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

burin_status burin_stream_open(const char *path, const burin_allocator *allocator,
                               file_stream *stream)
{
    (void)allocator;
    stream->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return stream->descriptor < 0 ? status_of_errno() : BURIN_OK;
}

void burin_stream_close(file_stream stream)
{
    close(stream.descriptor);
}

burin_status burin_stream_map(file_stream stream, byte_slice *mapped)
{
    struct stat facts;
    if (fstat(stream.descriptor, &facts) != 0)
        return status_of_errno();
    if (!S_ISREG(facts.st_mode))
        return BURIN_OK;
    if (facts.st_size > BURIN_MAX_FONT_FILE_SIZE)
        return BURIN_ERROR_LIMIT_FILE_SIZE;
    void *data = mmap(NULL, (size_t)facts.st_size, PROT_READ, MAP_PRIVATE, stream.descriptor, 0);
    if (data != MAP_FAILED)
        *mapped = (byte_slice){data, (size_t)facts.st_size};
    return BURIN_OK;
}

void burin_stream_unmap(byte_slice mapped)
{
    munmap((void *)mapped.data, mapped.length);
}

burin_status burin_stream_read(file_stream stream, void *buffer, size_t *count)
{
    ssize_t got;
    do {
        got = read(stream.descriptor, buffer, *count);
    } while (got < 0 && errno == EINTR);
    *count = got > 0 ? (size_t)got : 0;
    return got < 0 ? status_of_errno() : BURIN_OK;
}

#endif
