/** # Table 1: what a larger crowd costs, on the ring
 *
 * The paper times {{runs}} simulation runs and one fluid solution, to $t$ = {{until}}, for 60 to 600,000
 * people, with the chat probability $c$ falling as the crowd $N$ grows, so that $cN$ stays {{crowding}}. Its
 * simulations take from a quarter of a second to 39 minutes, and the fluid solution about 10 ms throughout.
 * Those times are from a Mac Pro of 2009: compare the growth, not the milliseconds.
 *
 * Our times are processor times on one core, and include compiling the model. A short time is the fastest of
 * many repeats, which are spread over the whole measurement so that a busy spell cannot slow one row alone.
 * Its error combines the gap between the two fastest repeats with an allowance of 20% for the state of the
 * machine at a rerun. For over 10,000 people we time {{large-runs}} runs, and scale the time and the events
 * to {{runs}}.
 *
 * The growth is measured with Gillespie's direct method, as in the paper. By default our simulator turns to
 * an exact rejection method for large counts, and we compare the fluid solution with that faster one. The
 * quick scale leaves out the largest crowd.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/costs.h"

#include <math.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    CostPlan plan = {.first_square = "P@sqA", .published = "data/published/botellon/table1.csv"};
    plan.crowds =
        option_numbers(options, "people", BY_SCALE(run, "60,600,6000,60000", "60,600,6000,60000,600000"), 1,
                       1e9, "the crowds (Table 1, and 6000 to fill its gap)");
    plan.crowding =
        option_real(options, "crowding", 0.3, 0, 1, "the chat probability times the crowd (Table 1)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (Table 1)");
    const int runs = option_int(options, "runs", 10, 1, 1000000, "simulation runs (Table 1)");
    plan.large_runs = option_int(options, "large-runs", BY_SCALE(run, 2, 10), 1, 1000000,
                                 "the runs that are timed for over 10,000 people, and scaled to --runs "
                                 "(chosen: two give the time as well)");
    const double tolerance =
        option_real(options, "tolerance", FLUID_TOLERANCE, 1e-14, 0.1, "of the ODE solver's step (open)");
    const int points =
        option_int(options, "points", 101, 2, 1000000, "times at which the solvers report (open)");
    costs_ask(options, &plan);
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    const Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                          .overrides = overrides,
                          .grid = {until, (size_t)points},
                          .runs = runs,
                          .fluid = {SOLVER_DORMAND_PRINCE, tolerance}};
    const CrowdCosts costs = costs_by_crowd(run, ring, plan);
    claim(run, "simulation-linear", costs.direct_time);
    claim(run, "simulation-exponential", costs.events);
    claim(run, "fluid-flat", costs.fluid_time);
    claim(run, "fluid-under-a-second", costs.slowest_fluid);
    claim(run, "fluid-much-faster", costs.fluid_advantage);
    claim(run, "fluid-fewer-steps", estimate_exact(costs.fluid_step_ratio));
    claim(run, "same-steps-here", estimate_exact(costs.fluid_step_ratio));

    /** Once the crowd has spread, each person moves at the rate of a square with a quarter of it. */
    const double people = plan.crowds.values[plan.crowds.count - 1],
                 expected = runs * until * people * pow(1 - plan.crowding / people, people / 4 - 1);
    claim(run, "events-as-expected", estimate_ratio(costs.last_events, estimate_exact(expected)));
    return experiment_end(run);
}

/** ## What we find
 *
 * The tables' message holds: simulation costs more with the crowd, and the fluid solution does not. One
 * remark in the text differs, and another needs the authors' program.
 *
 * Section 5 says that the time of a simulation would grow exponentially with the crowd. The paper's own table
 * grows linearly, and so does our count of events, with the exponent {{simulation-exponential}}. Each person
 * moves at a rate of at most 1, whatever the others do, so the events cannot grow faster than the crowd.
 *
 * Section 8 explains the fall from 11 to 6 ms by longer steps of the ODE solver for a larger crowd. With $cN$
 * fixed, however, the equations for the shares $p/N$ are almost the same in every row. Our largest crowd
 * takes {{fluid-fewer-steps}} times the steps of the smallest, and {{fluid-fewer-steps@loose-solver}} times
 * with a loose tolerance. We use the paper's method, Dormand-Prince, but not its program or its rule for
 * the step size, so we pass no verdict on what shortened its times.
 */
