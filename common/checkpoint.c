#include "common/checkpoint.h"

#include "common/checkpoint_file.h"
#include "common/clock.h"
#include "common/memory.h"
#include "common/output.h"
#include "common/program.h"
#include "common/ranks.h"
#include "common/text.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const int STOPS[] = {SIGTERM, SIGINT};
static volatile sig_atomic_t stop_wanted = 0;

struct Checkpoint {
    Pause pause;    /* first, so that a Pause leads back here */
    bool all_ranks; /* hold a part of the state */
    bool alone;     /* the first rank runs while the others take no part */
    bool found;
    const char *path;
    char *recipe;
    double interval, due_at;
    CheckpointFile file;
    struct sigaction usual[COUNT_OF(STOPS)];
};

typedef struct {
    Keeper keeper;
    CheckpointFile *file;
    bool all_ranks;
} FileKeeper;

Checkpoint *checkpoint_ask(Options *options)
{
    const char *path =
        option_text(options, "checkpoint", "FILE", NULL,
                    "save the run's state there at intervals and on SIGTERM; if the file exists, "
                    "resume from it, on any number of MPI ranks");
    const double interval =
        option_real(options, "checkpoint-every", 60, 0, 1e9, "seconds between two checkpoints");
    if (!path && option_given(options, "checkpoint-every"))
        option_require(options, "checkpoint");
    if (!path)
        return NULL;
    Checkpoint *checkpoint = NEW(Checkpoint, 1);
    *checkpoint = (Checkpoint){.path = path, .interval = interval, .recipe = string_copy("")};
    return checkpoint;
}

void checkpoint_depends_on(Checkpoint *checkpoint, const char *name, const char *value)
{
    char *line = string_format("%s %s", name, value);
    for (char *end = line; (end = strchr(end, '\n'));)
        *end = ' ';
    char *longer = string_format("%s%s\n", checkpoint->recipe, text_trim(line));
    free(checkpoint->recipe);
    free(line);
    checkpoint->recipe = longer;
}

static void note_options(Checkpoint *checkpoint, const Options *options, const char *free_options)
{
    size_t count = 0;
    const OptionEntry *entries = options_entries(options, &count);
    for (const OptionEntry *entry = entries; entry < entries + count; entry++)
        if (entry->value && !option_names_file(entry) && !text_has_word(free_options, entry->name) &&
            strcmp(entry->name, "checkpoint-every") != 0) {
            char *name = string_format("--%s", entry->name);
            checkpoint_depends_on(checkpoint, name, entry->value);
            free(name);
        }
}

/* A place that cannot be written is better found now than after an interval's work. An empty file, as mktemp
 * leaves, is a place for a new checkpoint. */
static bool look_at_file(Checkpoint *checkpoint)
{
    if (!*checkpoint->path || strcmp(checkpoint->path, "-") == 0)
        fail_input("--checkpoint is '%s', which is no file name", checkpoint->path);
    struct stat status;
    const bool found = stat(checkpoint->path, &status) == 0 ? status.st_size > 0 || !S_ISREG(status.st_mode)
                                                            : errno != ENOENT;
    Fault fault;
    if (found && !checkpoint_file_open(&checkpoint->file, checkpoint->path, checkpoint->recipe, &fault))
        fail_input("%s", fault.text);
    CheckpointFile trial;
    if (!checkpoint_file_create(&trial, checkpoint->path, "", &fault))
        fail_run("%s", fault.text);
    checkpoint_file_close(&trial);
    return found;
}

static void on_stop(int number)
{
    (void)number;
    stop_wanted = 1;
}

void checkpoint_open(Checkpoint *checkpoint, const Options *options, const char *free_options)
{
    note_options(checkpoint, options, free_options);
    checkpoint->found = ranks_is_first() && look_at_file(checkpoint);
    ranks_share(&checkpoint->found, sizeof checkpoint->found);
    if (checkpoint->found)
        notify("going on from the checkpoint %s", checkpoint->path);
    output_guard();
    const struct sigaction note = {.sa_handler = on_stop, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < COUNT_OF(STOPS); i++)
        if (sigaction(STOPS[i], NULL, &checkpoint->usual[i]) == 0 &&
            checkpoint->usual[i].sa_handler != SIG_IGN)
            sigaction(STOPS[i], &note, NULL);
    checkpoint->due_at = clock_wall() + checkpoint->interval;
}

static void copy_with_file(Keeper *keeper, void *bytes, size_t size)
{
    const FileKeeper *own = (const FileKeeper *)keeper;
    Fault fault;
    if (ranks_is_first() && !keeper->loading)
        checkpoint_file_write(own->file, bytes, size);
    else if (ranks_is_first() && !checkpoint_file_read(own->file, bytes, size, &fault))
        fail_input("%s", fault.text);
    if (keeper->loading && own->all_ranks)
        ranks_share(bytes, size);
}

void checkpoint_load(Checkpoint *checkpoint, KeepState *keep, void *state)
{
    FileKeeper loader = {{true, copy_with_file}, &checkpoint->file, checkpoint->all_ranks};
    if (checkpoint->found && (checkpoint->all_ranks || ranks_is_first()))
        keep(state, &loader.keeper);
    if (checkpoint->file.left != 0)
        fail_input("%s holds a larger state than this run needs", checkpoint->path);
    checkpoint_file_close(&checkpoint->file);
}

static bool on_any_rank(const Checkpoint *checkpoint, bool is_so)
{
    return checkpoint->alone ? is_so : ranks_any(is_so);
}

void checkpoint_save(Checkpoint *checkpoint, KeepState *keep, void *state, bool finished)
{
    CheckpointFile file = {0};
    FileKeeper saver = {{false, copy_with_file}, &file, checkpoint->all_ranks};
    Fault fault;
    if (ranks_is_first() && !checkpoint_file_create(&file, checkpoint->path, checkpoint->recipe, &fault))
        fail_run("%s", fault.text);
    if (checkpoint->all_ranks || ranks_is_first())
        keep(state, &saver.keeper);
    const bool written = !ranks_is_first() || checkpoint_file_commit(&file, &fault);
    checkpoint_file_close(&file);
    if (!written)
        fail_run("%s", fault.text);
    checkpoint->due_at = clock_wall() + checkpoint->interval;

    /* No rank may leave before the first has written, or the launcher would end that one too. */
    if (on_any_rank(checkpoint, stop_wanted) && !finished) {
        notify("stopped by a signal. The run is saved in %s, and the same command resumes it",
               checkpoint->path);
        program_fail(EXIT_RUN_FAILED);
    }
}

bool checkpoint_is_due(const Checkpoint *checkpoint)
{
    return stop_wanted || clock_wall() >= checkpoint->due_at;
}

static void resume(Pause *pause, KeepState *keep, void *state)
{
    checkpoint_load((Checkpoint *)pause, keep, state);
}

static bool offer(Pause *pause, KeepState *keep, void *state, double share_done)
{
    Checkpoint *checkpoint = (Checkpoint *)pause;
    if (share_done >= 1 || on_any_rank(checkpoint, checkpoint_is_due(checkpoint)))
        checkpoint_save(checkpoint, keep, state, share_done >= 1);
    return false;
}

Pause *checkpoint_for_all_ranks(Checkpoint *checkpoint)
{
    if (!checkpoint)
        return NULL;
    checkpoint->all_ranks = true;
    checkpoint->pause = (Pause){resume, offer};
    return &checkpoint->pause;
}

Pause *checkpoint_for_first_rank(Checkpoint *checkpoint)
{
    if (!checkpoint)
        return NULL;
    checkpoint->alone = true;
    checkpoint->pause = (Pause){resume, offer};
    return &checkpoint->pause;
}

void checkpoint_close(Checkpoint *checkpoint)
{
    if (!checkpoint)
        return;
    for (size_t i = 0; i < COUNT_OF(STOPS); i++)
        sigaction(STOPS[i], &checkpoint->usual[i], NULL);
    checkpoint_file_close(&checkpoint->file);
    free(checkpoint->recipe);
    free(checkpoint);
}
