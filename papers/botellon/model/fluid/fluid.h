/* The fluid equations of a network: dx/dt = D v(x, t) (Appendix B). */
#ifndef THRONG_BOTELLON_FLUID_H
#define THRONG_BOTELLON_FLUID_H

#include "papers/botellon/model/ode/ode.h"

#define FLUID_TOLERANCE 1e-10

typedef struct {
    Solver solver;
    double tolerance;    /* of a step, absolute and relative; 0 for FLUID_TOLERANCE */
    const double *start; /* amounts, which need not be whole; NULL for the network's own */
    double most_steps;   /* 0 for ODE_MOST_STEPS */
    uint64_t seed;       /* for the order of simultaneous events with equal priorities */
    Watch watch;
} FluidPlan;

typedef struct {
    OdeEffort effort;
    Fault negative_rate, negative_amount; /* warnings about the first of each, or empty */
} FluidNotes;

/* Fills a row for each point of the grid. */
bool fluid_solve(const Network *network, FluidPlan plan, Grid grid, double *rows, FluidNotes *notes,
                 Fault *fault);

#endif
