#include "base/memory.h"
#include "font/stream.h"

#ifdef STREAMS_ARE_WINDOWS

#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#include <windows.h>

static burin_status status_of_failed_open(const wchar_t *path)
{
    switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
        return BURIN_ERROR_FILE_NOT_FOUND;
    case ERROR_ACCESS_DENIED: {
        DWORD attributes = GetFileAttributesW(path);
        return attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_DIRECTORY
                   ? BURIN_ERROR_FILE_IS_FOLDER
                   : BURIN_ERROR_FILE_DENIED;
    }
    case ERROR_SHARING_VIOLATION:
        return BURIN_ERROR_FILE_DENIED;
    default:
        return BURIN_ERROR_FILE_UNREADABLE;
    }
}

burin_status burin_stream_open(const char *path, const burin_allocator *allocator,
                               file_stream *stream)
{
    int length = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, NULL, 0);
    if (length == 0)
        return BURIN_ERROR_TEXT_ENCODING;
    size_t size = (size_t)length * sizeof(wchar_t);
    wchar_t *wide = memory_new(allocator, size);
    if (!wide)
        return BURIN_ERROR_NO_MEMORY;
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, length);
    stream->handle = CreateFileW(wide, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE, NULL,
                                 OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, NULL);
    burin_status status =
        stream->handle == INVALID_HANDLE_VALUE ? status_of_failed_open(wide) : BURIN_OK;
    memory_free(allocator, wide, size);
    return status;
}

void burin_stream_close(file_stream stream)
{
    CloseHandle(stream.handle);
}

burin_status burin_stream_map(file_stream stream, byte_slice *mapped)
{
    LARGE_INTEGER size;
    if (GetFileType(stream.handle) != FILE_TYPE_DISK || !GetFileSizeEx(stream.handle, &size))
        return BURIN_OK;
    if (size.QuadPart > BURIN_MAX_FONT_FILE_SIZE)
        return BURIN_ERROR_LIMIT_FILE_SIZE;
    HANDLE mapping = CreateFileMappingW(stream.handle, NULL, PAGE_READONLY, 0, 0, NULL);
    if (!mapping)
        return BURIN_OK;
    void *data = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
    CloseHandle(mapping);
    if (data)
        *mapped = (byte_slice){data, (size_t)size.QuadPart};
    return BURIN_OK;
}

void burin_stream_unmap(byte_slice mapped)
{
    UnmapViewOfFile(mapped.data);
}

burin_status burin_stream_read(file_stream stream, void *buffer, size_t *count)
{
    DWORD got = 0;
    /* A pipe tells of its end by an error. */
    bool failed = !ReadFile(stream.handle, buffer, (DWORD)*count, &got, NULL) &&
                  GetLastError() != ERROR_BROKEN_PIPE;
    *count = got;
    return failed ? BURIN_ERROR_FILE_UNREADABLE : BURIN_OK;
}

#endif
