#include "font/stream.h"

#ifdef STREAMS_ARE_STDIO

#include <stdio.h>

burin_status burin_stream_open(const char *path, const burin_allocator *allocator,
                               file_stream *stream)
{
    (void)allocator;
    stream->handle = fopen(path, "rb");
    return stream->handle ? BURIN_OK : status_of_errno();
}

void burin_stream_close(file_stream stream)
{
    fclose(stream.handle);
}

burin_status burin_stream_map(file_stream stream, byte_slice *mapped)
{
    (void)stream;
    (void)mapped;
    return BURIN_OK;
}

void burin_stream_unmap(byte_slice mapped)
{
    (void)mapped;
}

burin_status burin_stream_read(file_stream stream, void *buffer, size_t *count)
{
    FILE *file = stream.handle;
    *count = fread(buffer, 1, *count, file);
    if (!ferror(file))
        return BURIN_OK;
#ifdef __wasi__
    /* WASI opens a folder, and then refuses to read it. Hosts differ in the error they give. */
    if (errno == EBADF || errno == ENOTCAPABLE)
        return BURIN_ERROR_FILE_IS_FOLDER;
#endif
    return status_of_errno();
}

#endif
