#include "papers/botellon/model/ode/ode.h"

#include "common/memory.h"
#include "papers/botellon/model/ode/bdf.h"
#include "papers/botellon/model/ode/dormand_prince.h"
#include "papers/botellon/model/ode/switches.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    OdePath path;
    Grid grid;
    size_t point; /* the next to record */
    DormandPrince *pair;
    Bdf *bdf; /* once the equations are taken as stiff */
    Interpolant curve;
    double *between;
    int limited_steps; /* recent steps at the stability limit */
    int failures;      /* since the time last moved on */
    double failed_at, checked_at, steps;
    Fault *fault;
} Integration;

static bool may_turn_stiff(const Integration *run)
{
    const Ode *ode = run->path.ode;
    return ode->solver == SOLVER_AUTO && !run->bdf && (ode->jacobian || ode->size <= ODE_MOST_STIFF_SIZE);
}

/* The pair is stable on the real axis up to a reach of 3.3, and the step control swings about that. At a
 * tight tolerance fast modes can hold it well below, which counts only if the way is long. A Jacobian by
 * differences costs more, so there the steps saved must grow with the size. */
static void watch_stiffness(Integration *run)
{
    if (!may_turn_stiff(run))
        return;
    const OdePath *path = &run->path;
    const double size = path->ode->jacobian ? 0 : (double)path->ode->size,
                 steps_left = (run->grid.until - path->time) / path->step;
    const bool limited = dormand_prince_reach(run->pair) > (steps_left > 1e5 ? 0.5 : 2.5);
    run->limited_steps += limited ? 1 : -(run->limited_steps > 0);
    if (run->limited_steps > 50 && steps_left > 5000 + size * size)
        run->bdf = bdf_new(path->ode->size);
}

static bool restart(Integration *run)
{
    const Ode *ode = run->path.ode;
    dormand_prince_restart(run->pair);
    if (run->bdf)
        bdf_restart(run->bdf);
    return !ode->restart || ode->restart(ode->context, run->path.time, run->path.state, run->fault);
}

/* A fresh start of BDF has its own clock, and so gets through a change that is faster than the time resolves.
 */
static bool recover(Integration *run)
{
    const OdePath *path = &run->path;
    run->failures = path->time > run->failed_at * (1 + 1e-9) ? 1 : run->failures + 1;
    run->failed_at = path->time;
    if (may_turn_stiff(run))
        run->bdf = bdf_new(path->ode->size);
    if (run->bdf && run->failures <= 3) {
        bdf_restart(run->bdf);
        return true;
    }
    return path->refusal.text[0]
               ? fault_set(run->fault, "%s", path->refusal.text)
               : fault_set(run->fault,
                           "the solution cannot be continued past time %.6g, where it grows "
                           "without bound or a rate is singular",
                           path->time);
}

static const double *state_at(const Integration *run, double part)
{
    for (size_t i = 0; i < run->path.ode->size; i++)
        run->between[i] = interpolant_value(&run->curve, i, part);
    return run->between;
}

/* Records the points within the step, and goes back to its first stop if it has one. Returns whether it has.
 */
static bool look_back(Integration *run, double from)
{
    OdePath *path = &run->path;
    const Ode *ode = path->ode;
    Interpolant *curve = &run->curve;
    if (!ode->first_stop && grid_time(run->grid, run->point) >= path->time)
        return false;
    if (!curve->terms)
        curve->terms = allocate(ode->size, sizeof *curve->terms);
    *curve = (Interpolant){from, path->time, curve->terms, path->state};
    if (run->bdf)
        bdf_curve(run->bdf, curve);
    else
        dormand_prince_curve(run->pair, curve);
    const double stop = ode->first_stop ? ode->first_stop(ode->context, curve) : INFINITY;
    path->time = interpolant_time(curve, stop);
    for (; grid_time(run->grid, run->point) < path->time; run->point++)
        ode->record(ode->context, run->point,
                    state_at(run, (grid_time(run->grid, run->point) - from) / (curve->to - from)));
    if (stop < 1)
        memcpy(path->state, state_at(run, stop), ode->size * sizeof(double));
    return stop <= 1;
}

static bool may_go_on(Integration *run)
{
    enum { STALLED_STEPS = 100000 };
    const Ode *ode = run->path.ode;
    const double time = run->path.time, most_steps = ode->most_steps > 0 ? ode->most_steps : ODE_MOST_STEPS;
    if (run->steps > most_steps)
        return fault_set(run->fault,
                         "the solver had only reached time %.6g at its limit of %.0f steps; "
                         "the model is too stiff for it, or a rate switches back and forth",
                         time, most_steps);
    if ((uint64_t)run->steps % STALLED_STEPS == 0) {
        if (time < run->checked_at * (1 + 1e-7))
            return fault_set(run->fault,
                             "the solution stalls at time %.6g, where a rate is singular or events pile up",
                             time);
        run->checked_at = time;
    }
    return (uint64_t)run->steps % (ode->size < 100 ? 256 : 4) != 0 ||
           watch_allows(ode->watch, time, run->fault);
}

/* Dormand-Prince lands on each point of the grid. BDF would lose its order, so it interpolates. */
static bool take_step(Integration *run, double next_jump)
{
    OdePath *path = &run->path;
    const Ode *ode = path->ode;
    const double from = path->time;
    path->refusal.text[0] = '\0';
    if (!(run->bdf ? bdf_step(run->bdf, path, fmin(next_jump, run->grid.until))
                   : dormand_prince_step(run->pair, path, fmin(next_jump, grid_time(run->grid, run->point)))))
        return recover(run);
    run->steps++;
    if (!may_go_on(run) || (look_back(run, from) && !restart(run)))
        return false;
    if (ode->after_step)
        ode->after_step(ode->context, path->time, path->state);
    watch_stiffness(run);
    return true;
}

static bool integrate(Integration *run, Switches *switches)
{
    OdePath *path = &run->path;
    Interval jump = switches_next(switches, 0, run->grid.until);
    bool sound = restart(run);
    while (sound && run->point < run->grid.points) {
        if (path->time >= grid_time(run->grid, run->point)) {
            path->ode->record(path->ode->context, run->point++, path->state);
        } else if (path->time >= jump.low) {
            path->time = jump.high;
            sound = restart(run);
            jump = switches_next(switches, path->time, run->grid.until);
        } else {
            sound = take_step(run, jump.low);
        }
    }
    return sound;
}

bool ode_solve(const Ode *ode, Grid grid, double *state, OdeEffort *effort, Fault *fault)
{
    if (ode->solver == SOLVER_STIFF && !ode->jacobian && ode->size > ODE_MOST_STIFF_SIZE)
        return fault_set(fault, "without a Jacobian the stiff solver takes at most %d equations, not %zu",
                         ODE_MOST_STIFF_SIZE, ode->size);
    /* A state at rest says nothing of a smooth pulse to come, so laws of time get a thousand looks at least.
     */
    Integration run = {
        .path = {.ode = ode,
                 .step = fmin(1e-6 * grid.until, 1e-3),
                 .longest_step = network_reads_time(ode->network, ALL_FLUXES) ? grid.until / 1000 : INFINITY},
        .grid = grid,
        .pair = dormand_prince_new(ode->size),
        .bdf = ode->solver == SOLVER_STIFF ? bdf_new(ode->size) : NULL,
        .between = NEW(double, ode->size),
        .fault = fault};
    run.path.state = state;
    Switches switches = switches_new(ode->network);
    const bool solved = integrate(&run, &switches);
    *effort = (OdeEffort){run.steps, run.bdf != NULL};
    switches_free(&switches);
    dormand_prince_free(run.pair);
    bdf_free(run.bdf);
    free(run.curve.terms);
    free(run.between);
    return solved;
}
