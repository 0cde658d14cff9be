/* Tables 1 and 2: the cost of simulation and of the fluid solution as the population grows. */
#ifndef THRONG_BOTELLON_COSTS_H
#define THRONG_BOTELLON_COSTS_H

#include "papers/botellon/study/problem.h"

enum { LARGE_CROWD = 10000 };

typedef struct {
    const char *first_square; /* where everyone starts */
    Numbers crowds;
    double crowding;       /* c times the crowd */
    const char *published; /* the path of the paper's times */
    double haste;          /* everyone moves faster by this power of the crowd over the first crowd */
    bool fluid_only;
    int large_runs; /* above LARGE_CROWD, at most so many runs are timed and then scaled to all; 0 for no
                       limit */
} CostPlan;

typedef struct {
    Estimate events, direct_time, fluid_time; /* exponents of the population */
    Estimate slowest_fluid;                   /* seconds */
    double fluid_step_ratio;                  /* the largest crowd's steps over the smallest's */

    /* For the largest crowd: simulation's time over the fluid's, as a power of ten, and its events. */
    Estimate fluid_advantage, last_events;
} CrowdCosts;

/* A ratio as a power of ten. The error of a timing is a factor, so claims on speed take this form. */
Estimate in_decades(Estimate ratio);

/* Asks for the options --haste and --fluid-only, which serve the controls. */
void costs_ask(Options *options, CostPlan *plan);

/* Times `problem` with each crowd, and writes the table. */
CrowdCosts costs_by_crowd(Experiment *run, Problem problem, CostPlan plan);

#endif
