/* Steps are of the second-order backward formula (BDF2), with lengths that follow the solution. Where that
 * would extrapolate to a negative density the step is implicit Euler's, which keeps densities positive. */
#include "papers/dark/model/groups/history.h"

#include "common/memory.h"
#include "papers/dark/model/groups/newton.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_REFUSALS = 20 /* of steps in a row */ };

typedef struct {
    double *unknowns;
    double gone; /* through the door, less those put back; stepped like a density */
} Level;

typedef struct {
    Groups *groups;
    Jacobian *jacobian;
    bool refilled;
    Level now, before;
    double *past;
    double time, last_length; /* which is 0 before the first step */
    double flux;
} Stepper;

/* So few people that the steps no longer follow them. */
static double negligible(GroupsModel model)
{
    return 1e-6 * fmin(model.mass, 1);
}

/* The straight line through the last two levels, `ahead` times their distance beyond the newer. */
static double extrapolated(const Stepper *stepper, size_t i, double ahead)
{
    return stepper->now.unknowns[i] + ahead * (stepper->now.unknowns[i] - stepper->before.unknowns[i]);
}

/* How far the new densities lie off that line: for all people or for the singles, who make the flux. */
static double departure(const Stepper *stepper, double ratio)
{
    const Groups *groups = stepper->groups;
    double *gap = stepper->past;
    for (size_t i = 0; i < groups->count; i++)
        gap[i] = fabs(groups->unknowns[i] - extrapolated(stepper, i, ratio));
    const double few = negligible(groups->model);
    return fmax(groups_mass(groups, gap) / (groups_mass(groups, groups->unknowns) + few),
                groups_mass_of(groups, gap, 1) / (groups_mass_of(groups, groups->unknowns, 1) + few));
}

/* Takes the step if its departure, which is returned, is within `limit`. NaN means no convergence. */
static double try_step(Stepper *stepper, double length, double limit)
{
    Groups *groups = stepper->groups;
    const size_t last = groups->count - 1;
    const double ratio = stepper->last_length > 0 ? length / stepper->last_length : 0;
    double ahead = ratio * ratio / (1 + 2 * ratio), rate = (1 + 2 * ratio) / (1 + ratio) / length;
    for (size_t i = 0; i < last; i++)
        if (extrapolated(stepper, i, ahead) < 0)
            ahead = 0, rate = 1 / length;
    for (size_t i = 0; i <= last; i++) {
        stepper->past[i] = extrapolated(stepper, i, ahead);
        groups->unknowns[i] = fmax(extrapolated(stepper, i, ratio), 0.1 * stepper->now.unknowns[i]);
    }

    const double flux =
        groups_newton(groups, stepper->jacobian, (GroupsStep){rate, stepper->past, stepper->refilled});
    const double off_line = isnan(flux) ? NAN : departure(stepper, ratio);
    if (off_line <= limit) {
        const Level now = stepper->now;
        const double gone =
            now.gone + ahead * (now.gone - stepper->before.gone) + (flux - groups->unknowns[last]) / rate;
        stepper->now =
            (Level){memcpy(stepper->before.unknowns, groups->unknowns, groups->count * sizeof(double)), gone};
        stepper->before = now;
        stepper->time += length;
        stepper->last_length = length;
        stepper->flux = flux;
    }
    return off_line;
}

/* `proposed` is the length of the next step, before and after. */
static bool advance_to(Stepper *stepper, double until, double tolerance, double *proposed)
{
    for (int refusals = 0; until - stepper->time > 1e-12 * until;) {
        const double left = until - stepper->time, length = left / ceil(left / *proposed);
        /* Singles on the door's nodes leave in the first step, however short it is. */
        const double limit = stepper->time < 3 * length ? INFINITY : 3 * tolerance;
        const double off_line = try_step(stepper, length, limit);
        refusals = off_line <= limit ? 0 : refusals + 1;
        if (refusals > MOST_REFUSALS)
            return false;
        *proposed = length * (isnan(off_line) ? 0.25 : fmin(fmax(sqrt(tolerance / off_line), 0.25), 2));
    }
    return true;
}

bool groups_evolve(Groups *groups, Schedule schedule, double tolerance, Moment *moments)
{
    const GroupsModel model = groups->model;
    Stepper stepper = {.groups = groups,
                       .jacobian = jacobian_new(groups),
                       .refilled = schedule.refilled,
                       .now.unknowns = duplicate(groups->unknowns, groups->count, sizeof(double)),
                       .before.unknowns = duplicate(groups->unknowns, groups->count, sizeof(double)),
                       .past = NEW(double, groups->count)};
    double proposed = tolerance * fmin(0.1 / (1 + model.mass), schedule.times[0]);
    bool converged = true;
    for (size_t i = 0; converged && i < schedule.count; i++) {
        converged = advance_to(&stepper, schedule.times[i], tolerance, &proposed);
        const double mass = groups_mass(groups, stepper.now.unknowns);
        moments[i] = (Moment){mass, stepper.flux, 1 - (mass + stepper.now.gone) / model.mass};
        if (schedule.on_time)
            schedule.on_time();
    }
    jacobian_free(stepper.jacobian);
    free(stepper.now.unknowns);
    free(stepper.before.unknowns);
    free(stepper.past);
    return converged;
}

/* Richardson's extrapolation of the logarithm, so that a vanishing quantity stays positive. */
static Estimate improved(double coarse, double fine)
{
    const double value = coarse > 0 && fine > 0 ? fine * cbrt(fine / coarse) : fine;
    return (Estimate){value, fmax(fabs(value - fine), fabs(fine - coarse) / 3)};
}

bool groups_history(GroupsModel model, int resolution, Schedule schedule, Reading *readings)
{
    Moment *const coarse = NEW(Moment, 2 * schedule.count), *const fine = coarse + schedule.count;
    bool converged = true;
    for (int n = resolution / 2; converged && n <= resolution; n *= 2) {
        Groups groups = groups_new(model, n, MESH_GRADED);
        converged = groups_evolve(&groups, schedule, 0.2 / (n * n), n < resolution ? coarse : fine);
        groups_free(&groups);
    }
    for (size_t i = 0; converged && i < schedule.count; i++)
        if (fine[i].mass < negligible(model))
            readings[i] = (Reading){{0, fine[i].mass}, {0, fabs(fine[i].flux)}, fine[i].lost};
        else
            readings[i] = (Reading){improved(coarse[i].mass, fine[i].mass),
                                    improved(coarse[i].flux, fine[i].flux), fine[i].lost};
    free(coarse);
    return converged;
}
