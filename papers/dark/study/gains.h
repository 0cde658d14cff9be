/* The gain from buddying, which is the flux per walker over its exact value at T = 0, by threshold and crowd.
 */
#ifndef THRONG_DARK_GAINS_H
#define THRONG_DARK_GAINS_H

#include "common/runs.h"

/* A row of a table with LATTICE_COLUMNS. */
typedef struct {
    double threshold, walkers, steps, replicas;
    Estimate flux, gain;
} Gain;

/* Starts as {0}. Free `rows`. */
typedef struct {
    Gain *rows;
    size_t count;
} Gains;

/* Adds every point of runs of OUTGOING_FLUX. `exact` is the flux per walker at T = 0. */
void gains_add_runs(Gains *gains, Runs *runs, double exact);

/* Adds the rows of Figure 9's table that have one of these thresholds and lie within the range of these
 * crowds. If that figure has not been made, it says so and adds none. */
void gains_add_figure_9(Gains *gains, Experiment *run, Numbers thresholds, Numbers crowds);

/* Whether some row has this threshold, and a crowd within a tenth of this one. */
bool gains_cover(Gains gains, double threshold, double walkers);

/* Sorts the rows, and writes them as the experiment's main table. */
void gains_write(Gains gains, Experiment *run);

/* The crowd at which a threshold's gain falls through 1. NaN unless the largest crowd is clearly hindered. */
Estimate gains_turn(Gains gains, double threshold);

#endif
