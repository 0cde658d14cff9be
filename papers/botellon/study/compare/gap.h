/* How far one solution is from another: the largest gap in any species at any time. */
#ifndef THRONG_BOTELLON_GAP_H
#define THRONG_BOTELLON_GAP_H

#include "papers/botellon/study/attempt.h"

enum { GAP_FEWEST_RUNS = 8 }; /* with fewer the scatter is unknown */

/* Gaps in a mean are shares of that species' largest mean in the reference, and gaps in a standard deviation
 * are shares of its largest deviation. Neither unit is less than one count. */
typedef struct {
    const Ensemble *reference;
    size_t width, cells;
    double *peak_means, *peak_deviations; /* by column; NaN for one that is no species */
    double noise;    /* the largest deviation of a single run, in the unit of the means */
    size_t noisiest; /* its cell */
} ErrorNorm;

ErrorNorm norm_new(const Network *network, Grid grid, const Ensemble *reference);
void norm_free(const ErrorNorm *norm);

/* The largest of many noisy gaps overstates the true one, which lies between `low` and `high` with a
 * confidence of about 99%. `cell` is where it is surest to be large. */
typedef struct {
    double value, low, high;
    size_t cell;
    double proven; /* the gap in that cell, or 0 if chance could explain it */
} Gap;

typedef enum { IN_MEANS, IN_DEVIATIONS } Moment;

Gap norm_gap(const ErrorNorm *norm, const Ensemble *solution, Moment moment);

/* The largest gap at one point of the grid. */
double norm_gap_at(const ErrorNorm *norm, const Ensemble *solution, size_t point);

#endif
