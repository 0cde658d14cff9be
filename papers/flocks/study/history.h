/* Histories: follows replicas of a few setups of one model through a series of stages. */
#ifndef THRONG_FLOCKS_HISTORY_H
#define THRONG_FLOCKS_HISTORY_H

#include "common/runs.h"
#include "papers/flocks/study/catalogue.h"
#include "papers/flocks/study/schedule.h"

typedef struct {
    const Setup *variants;
    size_t variant_count, stages;
    int replicas;

    /* By default stage k ends, and is observed, after k times this many steps. */
    int stage_steps;

    /* Or this does the stage and fills its values. It may change `setup`, by which the flock runs. */
    void (*stage)(const void *context, size_t index, Setup *setup, Flock *flock, double *values);
    const void *context;
    const char *measures; /* the values' names, MOST_OBSERVABLES at most; NULL for the model's observables */

    /* If not 0, the first replica's particles go to the table "frames" at every such stage, with the columns
     * variant, stage, x, y, z, vx, vy, vz, kind and trait. Open space is seen from the flock's centre, unless
     * `fixed_view` is set. */
    size_t frame_every;
    bool fixed_view;

    const int *replicas_of; /* by variant, in place of `replicas` */
} History;

/* A history's variants take the stream keys from here on, apart from those of any steady states. */
#define HISTORY_FIRST_KEY (UINT64_C(1) << 32)

/* Runs with the one coordinate "variant", and the measure "time" before the others. */
Runs *history_runs(Experiment *run, const char *part, History history);

/* One replica's value at any stage, by its place among the values. */
enum { HISTORY_TIME = -1 };
double history_value(Runs *runs, size_t variant, size_t replica, size_t stage, int value);

/* Writes the table with variant, stage, time and the means of the model's observables. */
void history_write(Runs *runs);

/* Only the table "frames", of one run of each variant: at the start, and after `steps`. */
void history_pictures(Experiment *run, const Setup *variants, size_t count, int steps);

#endif
