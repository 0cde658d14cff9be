#include "papers/flocks/tool/recorder.h"

#include "common/output.h"
#include "common/progress.h"
#include "common/ranks.h"
#include "papers/flocks/model/vicsek/strips.h"
#include "papers/flocks/tool/animation.h"
#include "papers/flocks/tool/chart.h"
#include "papers/flocks/tool/trajectory.h"

#include <stdlib.h>
#include <string.h>

enum {
    WORTH_SHARING = 10000, /* particles, from which a user would miss the other ranks */
    MOST_PLOTTED = 4000    /* observations */
};

typedef struct {
    double cells[2 + MOST_OBSERVABLES]; /* the step and the time come first */
} Row;

typedef struct {
    Table *series;
    Chart *chart;
    Trajectory *trajectory;
    Animation animation;
    int64_t every, last_step, frames, frames_done;
    Progress progress;

    /* For a checkpoint, which must hold all that the run has found so far. */
    void *traces;
    size_t traces_size, columns;
    bool keeps_rows;
    Row *rows;
    uint64_t row_count;
} Recorder;

bool recording_is_wanted(const Recording *recording)
{
    return recording->series || recording->trajectory || recording->animation;
}

static void check_paths(const Recording *recording)
{
    const char *const paths[] = {recording->series, recording->trajectory, recording->animation};
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        if (paths[i] && (!*paths[i] || strcmp(paths[i], "-") == 0))
            fail_input("'%s' is no file name, and standard output carries the summary", paths[i]);
}

static Table *open_series(const char *path, const Model *model)
{
    Table *table = table_open(output_open(path), NULL);
    table_text(table, "step");
    table_text(table, "time");
    for (const char *const *name = model->observables; *name; name++)
        table_text(table, *name);
    table_end_row(table);
    return table;
}

static void add_row(Recorder *recorder, Row row)
{
    if (recorder->series) {
        table_numbers(recorder->series, row.cells, recorder->columns);
        table_end_row(recorder->series);
    }
    const int64_t to_come = (recorder->last_step - (int64_t)row.cells[0]) / recorder->every;
    if (recorder->chart && to_come % (recorder->last_step / recorder->every / MOST_PLOTTED + 1) == 0) {
        Estimate values[MOST_OBSERVABLES];
        for (int k = 0; k < MOST_OBSERVABLES; k++)
            values[k] = estimate_exact(row.cells[2 + k]);
        chart_add_point(recorder->chart, row.cells[1], values);
    }
    if (recorder->keeps_rows)
        APPEND(recorder->rows, recorder->row_count, row);
}

/* A run that goes on from a checkpoint sees that step a second time. */
static void add_to_series(Recorder *recorder, Flock *flock)
{
    Row row = {{(double)flock->steps, flock_time(flock)}};
    if (recorder->row_count > 0 && recorder->rows[recorder->row_count - 1].cells[0] == row.cells[0])
        return;
    flock_observe(flock, row.cells + 2);
    add_row(recorder, row);
}

static void keep_recorder(void *context, Keeper *keeper)
{
    Recorder *recorder = context;
    keeper->copy(keeper, recorder->traces, recorder->traces_size);
    uint64_t count = recorder->row_count;
    KEEP(keeper, count);
    for (uint64_t i = 0; (recorder->series || recorder->chart) && i < count; i++) {
        Row row = keeper->loading ? (Row){0} : recorder->rows[i];
        KEEP_ARRAY(keeper, row.cells, recorder->columns);
        if (keeper->loading)
            add_row(recorder, row);
    }
}

static void watch(Flock *flock, void *context)
{
    Recorder *recorder = context;
    const bool last = flock->steps == recorder->last_step;
    progress_show(&recorder->progress, (double)flock->steps / (double)recorder->last_step);
    if ((recorder->series || recorder->chart) &&
        (flock->steps == 0 || (recorder->last_step - flock->steps) % recorder->every == 0))
        add_to_series(recorder, flock);
    if (!last && (recorder->frames == 1 ||
                  flock->steps * (recorder->frames - 1) < recorder->frames_done * recorder->last_step))
        return;
    recorder->frames_done++;
    if (recorder->trajectory)
        trajectory_add_frame(recorder->trajectory, flock_shown(flock));
    if (recorder->animation.plot.script && (recorder->animation.moving || last))
        animation_add_frame(&recorder->animation, flock_shown(flock));
}

/* Frames need all particles in one place. */
static bool is_shared_out(const Recording *recording, const Steady *steady)
{
    if (ranks_count() == 1 || steady->setup.model != &vicsek_model || steady->schedule.replicas > 1)
        return false;
    const char *obstacle = recording->trajectory || recording->animation
                               ? "--trajectory and --animation need all particles in one place"
                               : strips_obstacle(&steady->setup.vicsek, ranks_count());
    if (obstacle && steady->setup.vicsek.particles >= WORTH_SHARING)
        notify("one rank makes this run alone, since %s", obstacle);
    return !obstacle;
}

static void play(const Recording *recording, Steady steady, uint64_t seed, Observer observer,
                 Checkpoint *checkpoint)
{
    const Model in_strips = strips_model();
    const bool shared_out = is_shared_out(recording, &steady);
    if (shared_out)
        steady.setup.model = &in_strips;
    observer.pause =
        shared_out ? checkpoint_for_all_ranks(checkpoint) : checkpoint_for_first_rank(checkpoint);
    if (shared_out || ranks_is_first())
        steady_play(&steady, random_stream(seed, 0, 0), observer);
}

Trace *recording_run(const Recording *recording, const Steady *steady, uint64_t seed, Checkpoint *checkpoint)
{
    check_paths(recording);
    const Model *model = steady->setup.model;
    Recorder recorder = {.every = steady->schedule.every,
                         .last_step = (int64_t)steady->schedule.burn_in + steady->schedule.steps,
                         .frames = recording->frames,
                         .progress = progress_start(model->name, 0),
                         .traces_size = traced_protocol(model).result_size,
                         .columns = 2 + observable_count(model),
                         .keeps_rows = checkpoint != NULL};
    if (recording->plot)
        recorder.chart = chart_open(recording->plot, model, NULL);
    if (recording->animation)
        recorder.animation = animation_open(recording->animation);
    if (recording->series)
        recorder.series = open_series(recording->series, model);
    if (recording->trajectory)
        recorder.trajectory = trajectory_open(recording->trajectory);

    Observer observer = traced_observer(model);
    observer.watch = watch;
    observer.keep = keep_recorder;
    observer.context = &recorder;
    recorder.traces = observer.result;
    play(recording, *steady, seed, observer, checkpoint);
    progress_end(&recorder.progress);

    if (recorder.series)
        table_close(recorder.series);
    if (recorder.trajectory)
        trajectory_close(recorder.trajectory);
    if (recording->animation)
        plot_close(&recorder.animation.plot);
    if (recorder.chart)
        chart_close(recorder.chart);
    free(recorder.rows);
    ranks_share(recorder.traces, recorder.traces_size);
    return recorder.traces;
}
