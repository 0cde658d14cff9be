/* A simulation's choice of method, and its limits. */
#ifndef THRONG_BOTELLON_SSA_PLAN_H
#define THRONG_BOTELLON_SSA_PLAN_H

#include "papers/botellon/model/network/watch.h"

#define SSA_MOST_EVENTS 1e10
#define SSA_LARGEST_COUNT 1e15

enum { SSA_LANES = 32 };

typedef struct {
    bool direct_only;   /* Gillespie's direct method throughout, without rejection for large counts */
    bool one_by_one;    /* an ensemble's runs in turn, never side by side */
    double most_events; /* in one run; 0 for SSA_MOST_EVENTS */
    Watch watch;
} SsaPlan;

typedef enum { RUN_GOES_ON, RUN_FINISHED, RUN_FAILED } RunState;

#endif
