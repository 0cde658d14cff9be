/* Differential equations that come from a network, as the solvers see them. */
#ifndef THRONG_BOTELLON_EQUATION_H
#define THRONG_BOTELLON_EQUATION_H

#include "papers/botellon/model/network/network.h"
#include "papers/botellon/model/network/watch.h"
#include "papers/botellon/model/ode/interpolant.h"
#include "papers/botellon/model/ode/sparse.h"

/* AUTO starts with Dormand-Prince and turns to the stiff solver, BDF, when that pays. */
typedef enum { SOLVER_AUTO, SOLVER_DORMAND_PRINCE, SOLVER_STIFF } Solver;

typedef enum { STEP_ACCEPTED, STEP_CORRECTED, STEP_REFUSED } Review;

typedef struct {
    const Network *network; /* whose laws and triggers say at which times the slope jumps */
    size_t size;
    Solver solver;
    double absolute, relative; /* tolerances of a step */
    void *context;

    /* False, with a fault, where the slope is undefined. The solver then tries a shorter step. */
    bool (*slope)(void *context, double time, const double *state, double *slope, Fault *fault);
    void (*record)(void *context, size_t point, const double *state);

    /* The rest is optional. */
    void (*after_step)(void *context, double time, const double *state);
    double most_steps;    /* 0 for ODE_MOST_STEPS */
    const double *scales; /* a factor on the absolute tolerance of each component */

    /* The slope's derivatives by the state, always in one pattern, or NULL to have differences taken. Rows
     * and columns past `size` belong to intermediate quantities, so that a total which many laws read does
     * not fill the matrix. */
    const Sparse *(*jacobian)(void *context, double time, const double *state);

    /* Sees a step that met the tolerance, and may correct its end within the tolerance or ask for a shorter
     * one. */
    Review (*review)(void *context, double time, const double *before, double *after);

    /* The part of a step at which the equations change, or INFINITY. The step is then cut there. */
    double (*first_stop)(void *context, const Interpolant *curve);

    /* At time 0, at each such stop and after each jump in time. It may change the state. */
    bool (*restart)(void *context, double time, double *state, Fault *fault);

    Watch watch;
} Ode;

/* A solution under way. */
typedef struct {
    const Ode *ode;
    double time, step, longest_step;
    double *state;
    Fault refusal; /* why the slope was undefined during this step, if it was */
} OdePath;

static inline bool ode_slope(OdePath *path, double time, const double *state, double *slope)
{
    return path->ode->slope(path->ode->context, time, state, slope, &path->refusal);
}

static inline double ode_absolute(const OdePath *path, size_t component)
{
    return path->ode->scales ? path->ode->absolute * path->ode->scales[component] : path->ode->absolute;
}

static inline Review ode_review(const OdePath *path, double time, double *after)
{
    return path->ode->review ? path->ode->review(path->ode->context, time, path->state, after)
                             : STEP_ACCEPTED;
}

#endif
