/* The master equation of a network (Appendix C, equation 1). It takes all reachable states
 * if they fit, and otherwise a finite projection that grows as needed. */
#ifndef THRONG_BOTELLON_MASTER_H
#define THRONG_BOTELLON_MASTER_H

#include "papers/botellon/model/master/outcome.h"
#include "papers/botellon/model/network/grid.h"
#include "papers/botellon/model/network/network.h"
#include "papers/botellon/model/network/watch.h"

enum { MASTER_MOST_STATES = 1000000 };
#define MASTER_MOST_LOST 1e-10

typedef struct {
    size_t most_states; /* 0 for MASTER_MOST_STATES */
    double most_lost;   /* the probability that a projection may lose; 0 for MASTER_MOST_LOST */
    Watch watch;
} MasterPlan;

typedef struct {
    double states;
    bool projected; /* whether some reachable states were left out */
    double lost;    /* the probability of leaving those taken, at any time */
} MasterNotes;

/* Fills a row of means and one of standard deviations for each point, for a network without events. Unless it
 * is solved there is a fault, which for a space that is too large gives its size. */
MasterOutcome master_moments(const Network *network, MasterPlan plan, Grid grid, double *means,
                             double *deviations, MasterNotes *notes, Fault *fault);

#endif
