/** # Table 2: what a larger crowd costs, on the grid
 *
 * We repeat the timings of Table 1 for the nine squares of Figure 10, with {{runs}} simulation run to $t$
 * = {{until}}. The paper's largest run takes 27 minutes, and its fluid solution 20 ms for every crowd.
 */
#include "papers/botellon/study/costs.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    CostPlan plan = {.first_square = "P@sq00", .published = "data/published/botellon/table2.csv"};
    plan.crowds =
        option_numbers(options, "people", BY_SCALE(run, "60,600,6000,60000", "60,600,6000,60000,600000"), 1,
                       1e9, "the crowds (Table 2, and 6000 to fill its gap)");
    plan.crowding =
        option_real(options, "crowding", 0.3, 0, 1, "the chat probability times the crowd (Table 2)");
    const double until = option_real(options, "until", 500, 1e-3, 1e6, "the end time (Table 2)");
    const int runs = option_int(options, "runs", 1, 1, 1000000, "simulation runs (Table 2)");
    costs_ask(options, &plan);
    experiment_begin(run);

    const Problem grid = {.model = model_load(experiment_input(run, "grid.biopepa")),
                          .grid = {until, 101},
                          .runs = runs,
                          .fluid.solver = SOLVER_DORMAND_PRINCE};
    const CrowdCosts costs = costs_by_crowd(run, grid, plan);
    claim(run, "simulation-linear", costs.direct_time);
    claim(run, "events-linear", costs.events);
    claim(run, "fluid-flat", costs.fluid_time);
    claim(run, "fluid-under-a-second", costs.slowest_fluid);
    return experiment_end(run);
}
