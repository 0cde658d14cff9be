/* A distribution on a finite projection of the chain, which grows ahead of it as time goes on.
 *
 * As in Munsky and Khammash's finite state projection, the probability that has ever reached the chain's edge
 * bounds the error of every probability. We call it lost, and let it grow at most in proportion to the time.
 * A stretch of time that loses more is taken back, and the chain grows where it lost most. */
#ifndef THRONG_BOTELLON_PROJECTION_H
#define THRONG_BOTELLON_PROJECTION_H

#include "papers/botellon/model/master/chain.h"
#include "papers/botellon/model/network/grid.h"

typedef struct {
    Grid grid;
    double most_lost; /* by the end */
    Watch watch;

    double time, lost;
    size_t point;   /* of the grid: the next to report */
    double stretch; /* the length of time to try next */
    double *distribution;
    double *overflow; /* by state: what the stretch that was taken back left on the edge */
    size_t states;    /* the length of both */
} Projection;

Projection projection_new(Grid grid, double most_lost, Watch watch);
void projection_free(const Projection *projection);

/* Whether the distribution may become `next` at the time `end`. If so, it adds to what is lost, and leaves
 * the rest to the caller. */
bool projection_accepts(Projection *projection, const Chain *chain, const double *next, double end);

/* Call it before the first stretch, and after each that was not accepted. `by_half` always grows it by half,
 * for a solver whose every attempt starts again from time 0. MASTER_TOO_LARGE means that the chain is at its
 * limit. */
MasterOutcome projection_grow(Projection *projection, Chain *chain, bool by_half, Fault *fault);

#endif
