#include "common/journal.h"

#include "common/digest.h"
#include "common/memory.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct Journal {
    FILE *file;
    char *path;
    uint64_t key;
    size_t result_size;
};

static _Noreturn void give_up(const Journal *journal)
{
    fail_run("%s: cannot save the finished tasks of the sweep: %s", journal->path, strerror(errno));
}

static uint64_t checksum(const Journal *journal, uint64_t task, const void *result)
{
    return digest_bytes(digest_bytes(journal->key, &task, sizeof task), result, journal->result_size);
}

Journal *journal_open(const char *path, uint64_t key, size_t result_size)
{
    Journal *journal = NEW(Journal, 1);
    *journal = (Journal){fopen(path, "a+be"), string_copy(path), key, result_size};
    if (!journal->file)
        give_up(journal);
    rewind(journal->file);
    return journal;
}

bool journal_next(Journal *journal, uint64_t *task, void *result)
{
    const off_t start = ftello(journal->file);
    uint64_t head[2];
    if (fread(head, sizeof head, 1, journal->file) == 1 &&
        fread(result, journal->result_size, 1, journal->file) == 1 &&
        head[1] == checksum(journal, head[0], result)) {
        *task = head[0];
        return true;
    }
    if (fseeko(journal->file, start, SEEK_SET) != 0 || ftruncate(fileno(journal->file), start) != 0)
        give_up(journal);
    return false;
}

void journal_add(Journal *journal, uint64_t task, const void *result)
{
    const uint64_t head[2] = {task, checksum(journal, task, result)};
    if (fwrite(head, sizeof head, 1, journal->file) != 1 ||
        fwrite(result, journal->result_size, 1, journal->file) != 1 || fflush(journal->file) != 0)
        give_up(journal);
}

void journal_close(Journal *journal)
{
    fclose(journal->file);
    free(journal->path);
    free(journal);
}
