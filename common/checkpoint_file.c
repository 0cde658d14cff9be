#include "common/checkpoint_file.h"

#include "common/digest.h"
#include "common/memory.h"
#include "common/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char MARK[] = "throng-checkpoint ", FIRST_LINE[] = "throng-checkpoint 1\n";

static bool cannot_read(const CheckpointFile *file, Fault *fault)
{
    return fault_set(fault, "%s: cannot read it: %s", file->path, strerror(errno));
}

static bool check_format(const CheckpointFile *file, Fault *fault)
{
    char line[64] = "";
    if (!fgets(line, sizeof line, file->stream) && ferror(file->stream))
        return cannot_read(file, fault);
    if (!text_starts_with(line, MARK))
        return fault_set(fault, "%s is no checkpoint, or its start is damaged. It was left as it is",
                         file->path);
    return strcmp(line, FIRST_LINE) == 0 || !strchr(line, '\n') ||
           fault_set(fault, "%s has the checkpoint format '%s', and this version reads only format 1",
                     file->path, text_trim(line + strlen(MARK)));
}

/* `size` leaves out the checksum. */
static bool check_sum(const CheckpointFile *file, int64_t size, Fault *fault)
{
    uint64_t digest = DIGEST_START, stored = 0;
    char piece[1 << 16];
    bool whole = size > 0 && fseeko(file->stream, 0, SEEK_SET) == 0;
    for (int64_t left = size; whole && left > 0; left -= (int64_t)sizeof piece) {
        const size_t count = left < (int64_t)sizeof piece ? (size_t)left : sizeof piece;
        whole = fread(piece, 1, count, file->stream) == count;
        digest = whole ? digest_bytes(digest, piece, count) : digest;
    }
    if (whole && fread(&stored, sizeof stored, 1, file->stream) == 1 && stored == digest)
        return true;
    return ferror(file->stream)
               ? cannot_read(file, fault)
               : fault_set(
                     fault,
                     "%s is damaged or cut short: its checksum does not match. Remove it to start again",
                     file->path);
}

static bool check_recipe(const CheckpointFile *file, const char *recipe, Fault *fault)
{
    char *line = NULL;
    size_t room = 0;
    bool same = fseeko(file->stream, (off_t)strlen(FIRST_LINE), SEEK_SET) == 0;
    for (size_t length = 1; same && length > 0; recipe += length + (length > 0)) {
        length = strcspn(recipe, "\n");
        const ssize_t read = getline(&line, &room, file->stream);
        same = read == (ssize_t)length + 1 && memcmp(line, recipe, length) == 0;
        if (!same)
            fault_set(fault,
                      "%s was made with other options: it has '%.200s' where this run has '%.*s'. Give the "
                      "same options, or another checkpoint file",
                      file->path, read > 0 ? text_trim(line) : "", length < 200 ? (int)length : 200, recipe);
    }
    free(line);
    return same;
}

bool checkpoint_file_open(CheckpointFile *file, const char *path, const char *recipe, Fault *fault)
{
    *file = (CheckpointFile){.path = string_copy(path)};
    struct stat status;
    if (stat(path, &status) != 0)
        return cannot_read(file, fault);
    if (!S_ISREG(status.st_mode))
        return fault_set(fault, "%s is no plain file, so it cannot hold a checkpoint", path);
    file->stream = fopen(path, "rbe");
    if (!file->stream)
        return cannot_read(file, fault);
    const int64_t size = status.st_size - (int64_t)sizeof(uint64_t);
    if (!check_format(file, fault) || !check_sum(file, size, fault) || !check_recipe(file, recipe, fault))
        return false;
    file->left = size - ftello(file->stream);
    return true;
}

bool checkpoint_file_read(CheckpointFile *file, void *bytes, size_t size, Fault *fault)
{
    file->left -= (int64_t)size;
    if (file->left < 0)
        return fault_set(fault, "%s holds a smaller state than this run needs", file->path);
    return fread(bytes, 1, size, file->stream) == size || cannot_read(file, fault);
}

static bool cannot_write(const CheckpointFile *file, Fault *fault)
{
    return fault_set(fault, "%s: cannot write the checkpoint: %s", file->path, strerror(errno));
}

bool checkpoint_file_create(CheckpointFile *file, const char *path, const char *recipe, Fault *fault)
{
    char *resolved = realpath(path, NULL); /* a link stays a link */
    *file = (CheckpointFile){.path = resolved ? resolved : string_copy(path), .digest = DIGEST_START};
    file->temporary = string_format("%s.part", file->path);
    file->stream = fopen(file->temporary, "wbe");
    if (!file->stream)
        return cannot_write(file, fault);
    checkpoint_file_write(file, FIRST_LINE, strlen(FIRST_LINE));
    checkpoint_file_write(file, recipe, strlen(recipe));
    checkpoint_file_write(file, "\n", 1);
    return true;
}

void checkpoint_file_write(CheckpointFile *file, const void *bytes, size_t size)
{
    file->digest = digest_bytes(file->digest, bytes, size);
    fwrite(bytes, 1, size, file->stream);
}

bool checkpoint_file_commit(CheckpointFile *file, Fault *fault)
{
    if (fwrite(&file->digest, sizeof file->digest, 1, file->stream) != 1 || fflush(file->stream) != 0 ||
        ferror(file->stream) || fsync(fileno(file->stream)) != 0 || rename(file->temporary, file->path) != 0)
        return cannot_write(file, fault);
    free(file->temporary);
    file->temporary = NULL;
    return true;
}

void checkpoint_file_close(CheckpointFile *file)
{
    if (file->stream && file->temporary)
        unlink(file->temporary);
    if (file->stream)
        fclose(file->stream);
    free(file->temporary);
    free(file->path);
    *file = (CheckpointFile){0};
}
