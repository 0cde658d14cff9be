#include "papers/flocks/study/history.h"

#include "papers/flocks/model/measures.h"

#include <stdlib.h>
#include <string.h>

enum { FRAME_COLUMNS = 8 };

/* A replica's result is its measures by stage, and then its frames. */
typedef struct {
    History history;
    Setup setup;
    size_t measures, most_particles;
} Variant;

static size_t frame_start(const Variant *variant, size_t frame)
{
    return variant->history.stages * variant->measures + frame * variant->most_particles * FRAME_COLUMNS;
}

static void take_frame(const Flock *flock, bool fixed_view, double *frame)
{
    const Vector origin = fixed_view || flock->space.period[0] > 0 ? NO_VECTOR : centre_of(flock);
    for (size_t i = 0; i < flock->count; i++) {
        const Vector p = minus(flock->position[i], origin), v = flock->velocity[i];
        const double row[FRAME_COLUMNS] = {p.x, p.y, p.z, v.x, v.y, v.z, flock->kind[i], flock->trait[i]};
        memcpy(frame + i * FRAME_COLUMNS, row, sizeof row);
    }
}

static void follow(const void *given, Replica replica, void *result)
{
    const Variant *variant = given;
    const History *history = &variant->history;
    Setup setup = variant->setup;
    Flock *flock = setup_start(&setup, replica.random);
    for (size_t stage = 0; stage < history->stages; stage++) {
        double values[MOST_OBSERVABLES] = {0}, *row = (double *)result + stage * variant->measures;
        if (history->stage) {
            history->stage(history->context, stage, &setup, flock, values);
        } else {
            flock_advance(flock, stage ? history->stage_steps : 0);
            flock_observe(flock, values);
        }
        row[0] = flock_time(flock);
        memcpy(row + 1, values, (variant->measures - 1) * sizeof *values);
        if (history->frame_every && replica.number == 0 && stage % history->frame_every == 0)
            take_frame(flock_shown(flock), history->fixed_view,
                       (double *)result + frame_start(variant, stage / history->frame_every));
    }
    flock_free(flock);
}

static size_t particles_of(const Setup *setup)
{
    Flock *flock = setup_start(setup, random_stream(0, 0, 0));
    const size_t count = flock->count;
    flock_free(flock);
    return count;
}

static void write_frames(Experiment *run, Runs *runs)
{
    Table *table = experiment_table(run, "frames", "variant,stage,x,y,z,vx,vy,vz,kind,trait");
    for (size_t v = 0; v < runs_points(runs); v++) {
        const Variant *variant = runs_setup(runs, NTH(v));
        const size_t every = variant->history.frame_every, particles = particles_of(&variant->setup);
        for (size_t stage = 0; stage < variant->history.stages; stage += every) {
            const double *row =
                (const double *)runs_result(runs, NTH(v), 0) + frame_start(variant, stage / every);
            for (size_t i = 0; i < particles; i++) {
                table_number(table, (double)v);
                table_number(table, (double)stage);
                for (int column = 0; column < FRAME_COLUMNS; column++)
                    table_number(table, round(*row++ * 1e4) / 1e4); /* enough for a picture */
                table_end_row(table);
            }
            table_gap(table);
        }
    }
    table_close(table);
}

Runs *history_runs(Experiment *run, const char *part, History history)
{
    if (!experiment_draws(run))
        history.frame_every = 0;
    char *observables = observable_names(history.variants->model),
         *measures = string_format("time,%s", history.measures ? history.measures : observables);
    Variant variant = {.history = history, .measures = 1};
    for (const char *c = measures; *c; c++)
        variant.measures += *c == ',';
    for (size_t v = 0; v < history.variant_count; v++) {
        const size_t particles = particles_of(&history.variants[v]);
        variant.most_particles = particles > variant.most_particles ? particles : variant.most_particles;
    }
    const size_t frames = history.frame_every ? (history.stages - 1) / history.frame_every + 1 : 0;
    const Protocol protocol = {.measures = measures,
                               .setup_size = sizeof variant,
                               .replica = follow,
                               .stages = history.stages,
                               .result_size = frame_start(&variant, frames) * sizeof(double)};
    Runs *runs = runs_new(run, part, protocol, "variant");
    free(observables);
    free(measures);

    runs_key(runs, HISTORY_FIRST_KEY, 0);
    for (size_t v = 0; v < history.variant_count; v++) {
        variant.setup = history.variants[v];
        runs_add(runs, AT((double)v), &variant,
                 history.replicas_of ? history.replicas_of[v] : history.replicas);
    }
    if (frames)
        write_frames(run, runs);
    return runs;
}

double history_value(Runs *runs, size_t variant, size_t replica, size_t stage, int value)
{
    const Variant *own = runs_setup(runs, NTH(variant));
    const double *rows = runs_result(runs, NTH(variant), replica);
    return rows[stage * own->measures + (size_t)(value - HISTORY_TIME)];
}

void history_write(Runs *runs)
{
    const Variant *variant = runs_setup(runs, ALL);
    char *columns = observable_columns(variant->setup.model),
         *header = string_format("variant,stage,time,%s", columns);
    runs_write(runs, header);
    free(columns);
    free(header);
}

void history_pictures(Experiment *run, const Setup *variants, size_t count, int steps)
{
    history_runs(
        run, "frames",
        (History){variants, count, .stages = 2, .replicas = 1, .stage_steps = steps, .frame_every = 1});
}
