#include "papers/botellon/model/fluid/fluid.h"

#include "common/memory.h"
#include "papers/botellon/model/fluid/crossing.h"
#include "papers/botellon/model/fluid/jacobian.h"
#include "papers/botellon/model/fluid/sliding.h"
#include "papers/botellon/model/network/events.h"
#include "papers/botellon/model/network/observer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A step that ends below zero by no more than this share of the tolerance is lifted to zero. Lifts break
 * conservation, and they add up. */
static const double LIFTED = 1e-6;

typedef struct {
    const Network *network;
    Flows *flows;
    Thresholds *thresholds; /* these four are NULL where the model has no need of them */
    Sliding *sliding;
    Events *events;
    Jacobian *jacobian;
    Random ties;
    Observer observer;
    Grid grid;
    double tolerance;
    double *scales;   /* by species: its unit */
    double *noise;    /* by species: how far below zero the solver's own error can reach */
    bool *below_zero; /* by species: whether the model itself has taken it below zero */
    double *floored, *floor_slope, *rows;
    FluidNotes *notes;
} Fluid;

static bool slope(void *context, double time, const double *amounts, double *change, Fault *fault)
{
    const Fluid *fluid = context;
    if (!flows_evaluate(fluid->flows, time, amounts, fault))
        return false;
    if (sliding_now(fluid->sliding))
        sliding_mix(fluid->sliding, time, amounts);
    flows_sum(fluid->flows, change);
    return true;
}

/* While the state slides, the shares depend on it too, which only differences show. */
static const Sparse *jacobian(void *context, double time, const double *amounts)
{
    Fluid *fluid = context;
    const Flows *flows = fluid->flows;
    if (sliding_now(fluid->sliding))
        return NULL;
    if (!fluid->jacobian)
        fluid->jacobian = jacobian_new(flows);
    program_run(&flows->formulas, flows->program, amounts, time, flows->values);
    return jacobian_evaluate(fluid->jacobian);
}

/* An amount can pass zero only if it still falls there. Otherwise the step has overshot. */
static Review review(void *context, double time, const double *before, double *after)
{
    const Fluid *fluid = context;
    const size_t size = fluid->network->species_count;
    bool passed = false;
    for (size_t i = 0; i < size; i++)
        passed |= after[i] < 0 && before[i] >= 0;
    if (!passed)
        return STEP_ACCEPTED;
    for (size_t i = 0; i < size; i++)
        fluid->floored[i] = after[i] < 0 && before[i] >= 0 ? 0 : after[i];
    Fault undefined;
    if (!slope(context, time, fluid->floored, fluid->floor_slope, &undefined))
        return STEP_ACCEPTED;
    Review verdict = STEP_ACCEPTED;
    for (size_t i = 0; i < size; i++) {
        if (fluid->floored[i] == after[i] || fluid->floor_slope[i] < -1e-12 * fabs(fluid->flows->losses[i]))
            continue;
        if (after[i] < -LIFTED * fluid->tolerance * fluid->scales[i])
            return STEP_REFUSED;
        after[i] = 0;
        verdict = STEP_CORRECTED;
    }
    return verdict;
}

static double first_stop(void *context, const Interpolant *curve)
{
    const Fluid *fluid = context;
    const double crossing = thresholds_first_crossing(fluid->thresholds, curve);
    return isinf(crossing) && sliding_ends(fluid->sliding, curve->to, curve->end) ? 1 : crossing;
}

/* A step's polynomial may dip just below zero between its ends. */
static void lift_dips(const Fluid *fluid, double *amounts)
{
    for (size_t i = 0; i < fluid->network->species_count; i++)
        if (amounts[i] < 0 && amounts[i] > -fluid->tolerance * fluid->scales[i] && !fluid->below_zero[i])
            amounts[i] = 0;
}

static bool restart(void *context, double time, double *amounts, Fault *fault)
{
    Fluid *fluid = context;
    Thresholds *thresholds = fluid->thresholds;
    bool fired = false;
    if (thresholds)
        thresholds_settle(thresholds, time, amounts);
    if (fluid->events && !events_settle(fluid->events, time, amounts, &fluid->ties, &fired, fault))
        return false;
    if (!thresholds)
        return true;
    if (fired)
        thresholds_settle(thresholds, time, amounts);
    if (time > 0)
        lift_dips(fluid, amounts);
    thresholds_stay(thresholds, time, amounts);
    return sliding_settle(fluid->sliding, time, amounts, fault);
}

static size_t first_negative_rate(const Fluid *fluid)
{
    const Network *network = fluid->network;
    const double noise = fmax(1e-6, 100 * fluid->tolerance);
    size_t r = 0;
    while (r < network->reaction_count &&
           !(fluid->flows->rates[r] < -noise && !network->reactions[r].reversible))
        r++;
    return r;
}

/* The rates at hand are those of the step's last trial, which only raise a suspicion. */
static void watch_signs(void *context, double time, const double *amounts)
{
    const Fluid *fluid = context;
    const Network *network = fluid->network;
    FluidNotes *notes = fluid->notes;
    for (size_t i = 0; i < network->species_count; i++) {
        fluid->below_zero[i] = amounts[i] < 0;
        if (amounts[i] < -fluid->noise[i] && i + network->real_count < network->species_count &&
            !notes->negative_amount.text[0])
            fault_set(&notes->negative_amount, "the amount of '%s' is negative at time %.6g",
                      network->species[i], time);
    }
    Fault undefined;
    if (notes->negative_rate.text[0] || first_negative_rate(fluid) == network->reaction_count ||
        !slope(context, time, amounts, fluid->floor_slope, &undefined))
        return;
    const size_t r = first_negative_rate(fluid);
    if (r < network->reaction_count)
        network_blame_rate(network, r, fluid->flows->rates[r], time, amounts, &notes->negative_rate);
}

static void record(void *context, size_t point, const double *amounts)
{
    const Fluid *fluid = context;
    double *row = fluid->rows + point * fluid->observer.width;
    memcpy(row, amounts, fluid->network->species_count * sizeof(double));
    if (point > 0)
        lift_dips(fluid, row);
    observer_complete(&fluid->observer, grid_time(fluid->grid, point), row);
}

static double unit_of(const Network *network, size_t species)
{
    return network->volumes ? fmin(network->volumes[species], 1) : 1;
}

static int ascending(const void *left, const void *right)
{
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

/* The smallest concentration at the start. One far below the median may only stand for zero. */
static double small_concentration(const Network *network, const double *start)
{
    double *sizes = NEW(double, network->species_count);
    size_t count = 0;
    for (size_t i = 0; i < network->species_count - network->real_count; i++)
        if (start[i] != 0)
            sizes[count++] = fmin(fabs(start[i]) / unit_of(network, i), 1);
    qsort(sizes, count, sizeof(double), ascending);
    const double small = count ? fmax(sizes[0], 1e-3 * sizes[count / 2]) : 1;
    free(sizes);
    return small;
}

/* The absolute tolerance is meant for counts. A model in moles may have amounts of 1e-20, so a species that
 * starts below 1 is measured by its start, and one that starts at 0 by the others and by its volume. */
static void choose_scales(const Fluid *fluid, const double *start)
{
    const double small = small_concentration(fluid->network, start);
    for (size_t i = 0; i < fluid->network->species_count; i++) {
        const double unit = unit_of(fluid->network, i);
        fluid->scales[i] = fmax(start[i] != 0 ? fmin(fabs(start[i]), unit) : small * unit, 1e-24 * unit);
        fluid->noise[i] = fmax(1e-6, 100 * fluid->tolerance) * fluid->scales[i];
    }
}

bool fluid_solve(const Network *network, FluidPlan plan, Grid grid, double *rows, FluidNotes *notes,
                 Fault *fault)
{
    const size_t size = network->species_count;
    *notes = (FluidNotes){0};
    Fluid fluid = {.network = network,
                   .events = network->event_count ? events_new(network, false) : NULL,
                   .ties = random_stream(plan.seed, 0, 0),
                   .observer = observer_new(network, grid),
                   .grid = grid,
                   .tolerance = plan.tolerance > 0 ? plan.tolerance : FLUID_TOLERANCE,
                   .scales = NEW(double, size),
                   .noise = NEW(double, size),
                   .below_zero = NEW(bool, size),
                   .floored = NEW(double, size),
                   .floor_slope = NEW(double, size),
                   .notes = notes};
    fluid.rows = rows;
    double *amounts = duplicate(plan.start ? plan.start : network->initial, size, sizeof(double));
    choose_scales(&fluid, amounts);
    fluid.flows = flows_new(network, fluid.noise);
    fluid.thresholds = thresholds_new(fluid.flows, fluid.scales, fluid.tolerance);
    fluid.sliding = fluid.thresholds ? sliding_new(fluid.thresholds) : NULL;
    const Ode ode = {.network = network,
                     .size = size,
                     .solver = size ? plan.solver : SOLVER_DORMAND_PRINCE,
                     .absolute = fluid.tolerance,
                     .relative = fluid.tolerance,
                     .context = &fluid,
                     .slope = slope,
                     .record = record,
                     .after_step = watch_signs,
                     .most_steps = plan.most_steps,
                     .scales = fluid.scales,
                     .jacobian = jacobian,
                     .review = review,
                     .first_stop = fluid.thresholds ? first_stop : NULL,
                     .restart = restart,
                     .watch = plan.watch};
    const bool solved = ode_solve(&ode, grid, amounts, &notes->effort, fault);
    if (!solved && notes->negative_amount.text[0])
        fault_set(fault, "%s (before that, %s)", fault->text, notes->negative_amount.text);
    sliding_free(fluid.sliding);
    thresholds_free(fluid.thresholds);
    jacobian_free(fluid.jacobian);
    flows_free(fluid.flows);
    events_free(fluid.events);
    observer_free(&fluid.observer);
    void *const blocks[] = {amounts,          fluid.scales,  fluid.noise,
                            fluid.below_zero, fluid.floored, fluid.floor_slope};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
    return solved;
}
