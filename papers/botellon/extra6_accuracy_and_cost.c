/** # Beyond the paper: simulation against equations, at equal accuracy
 *
 * Tables 1 and 2 time a fixed number of runs, however accurate their mean is. A modeller asks something else:
 * which method gives the mean to the accuracy that I need, in the least time? We ask it of five methods on
 * the ring, with everyone in A at first, up to $t$ = {{until}}. They are the fluid equations, the linear
 * noise approximation (LNA), tau-leaping, exact simulation and the master equation.
 *
 * An error is the largest gap in any square at any time, as a share of that square's largest mean. The
 * reference is the master equation for up to {{people}} people, and an ensemble of exact runs for more. The
 * error of a simulation is its largest standard error, which falls with the square root of the number of
 * runs. So its curve follows from the measured scatter and time of a run. `throng-biopepa compare` does the
 * same for any model.
 */
#include "common/ranks.h"
#include "papers/botellon/study/compare/cost.h"
#include "papers/botellon/study/costs.h"

#include <math.h>

static Comparison *compare_ring(const Model *ring, ComparisonPlan plan, double people, double crowding)
{
    return comparison_run(model_compile(ring, SETTINGS({"P@sqA", people}, {"c", crowding / people})), plan);
}

static void write_costs(Table *table, int panel, const Comparison *comparison)
{
    for (Method method = FLUID; method <= TAU; method++)
        for (int step = 0; comparison->entries[method].solution && step <= (method_has_runs(method) ? 36 : 0);
             step++) {
            const MethodCost cost = cost_of_runs(comparison, method, round(pow(2, 1 + step / 2.0)));
            table_number(table, panel);
            table_text(table, method_name(method));
            TABLE_ROW(table, cost.runs, cost.seconds, cost.error, cost.deviation_error,
                      comparison->entries[method].mean.low, comparison->entries[method].deviation.low);
        }
}

static void write_cheapest(Table *table, const Comparison *comparison)
{
    const double tolerance = comparison->plan.tolerance;
    const Gap fluid = comparison->entries[FLUID].mean;
    const Method best = cheapest_method(comparison, tolerance);
    table_text(table, best > TAU || (fluid.low <= tolerance && fluid.high > tolerance) ? "undecided"
                                                                                       : method_name(best));
    table_numbers(table, (const double[]){fluid.value, fluid.low, fluid.high}, 3);
    for (Method method = FLUID; method <= TAU; method++) {
        const double seconds = cost_of_error(comparison, method, tolerance).seconds;
        table_number(table, isfinite(seconds) ? seconds : NAN);
    }
    table_end_row(table);
}

/* How many times as long `slow` takes as `fast`. Two timings differ by about 30% from one run to the next. */
static Estimate speed_up(MethodCost slow, MethodCost fast)
{
    return (Estimate){slow.seconds / fast.seconds, 0.3 * slow.seconds / fast.seconds};
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    ComparisonPlan plan = {.grid.points = 51, .budget = INFINITY};
    plan.grid.until =
        option_real(options, "until", 100, 1e-3, 1e6, "the end time (chosen: the default of compare)");
    plan.tolerance =
        option_real(options, "tolerance", 0.02, 1e-4, 1,
                    "the error accepted in a mean (chosen: at 1% most of the map stays undecided)");
    const int people = option_int(options, "people", 60, 1, 100, "the small crowd (section 4)"),
              many = option_int(options, "many", 60000, 1, 10000000,
                                "the large crowd (Table 1; chosen since leaps did not pay for 6000)");
    const double low = option_real(options, "low", 0.3, 0, 10,
                                   "the chat probability times the crowd, far below the threshold (Table 1)"),
                 near = option_real(
                     options, "near", 3, 0, 10,
                     "the chat probability times the crowd, just below the threshold (c = 0.05 in Figure 5)");
    const Numbers crowds = option_numbers(
                      options, "crowds",
                      BY_SCALE(run, "10,30,100,300,1000,3000,10000", "10,30,100,300,1000,3000,10000,30000"),
                      10, 1e7, "the crowds of the map (chosen)"),
                  crowdings = option_numbers(
                      options, "crowdings", BY_SCALE(run, "0.3,2,3,3.2,4", "0.3,1,2,2.5,3,3.2,3.5,4,6"), 0, 9,
                      "the chat probability times the crowd on the map (chosen: closest near the threshold)");
    plan.most_events = option_real(options, "events", BY_SCALE(run, 6e7, 3e8), 1, 1e15,
                                   "the most events for one ensemble (chosen)");
    experiment_begin(run);
    if (ranks_count() > 1)
        fail_input("timings run on one rank, without a launcher");
    plan.seed = experiment_seed(run);
    plan.most_states = (size_t)(people + 1) * (size_t)(people + 2) * (size_t)(people + 3) / 6;
    const Model *ring = model_load(experiment_input(run, "ring.biopepa"));

    /** Three cases in full: far from the threshold, near it, and near it with a large crowd. */
    const Comparison *cases[3];
    Table *table =
        experiment_table(run, "", "case,method,runs,seconds,error,sd_error,error_low,sd_error_low");
    for (int i = 0; i < 3; i++, plan.stream++)
        write_costs(table, i + 1, cases[i] = compare_ring(ring, plan, i < 2 ? people : many, i ? near : low));
    table_close(table);
    const Comparison *far = cases[0], *close = cases[1], *large = cases[2];
    claim(run, "fluid-accurate", estimate_exact(100 * far->entries[FLUID].mean.value));
    claim(run, "runs-to-match", estimate_exact(runs_to_match_fluid(far)));
    claim(run, "fluid-faster",
          in_decades(speed_up(cost_of_error(far, SSA, plan.tolerance), cost_of_runs(far, FLUID, 0))));
    claim(run, "lna-accurate", estimate_exact(100 * far->entries[LNA].deviation.value));
    claim(run, "fluid-fails", estimate_exact(100 * close->entries[FLUID].mean.value));
    claim(run, "few-runs-match", estimate_exact(runs_to_match_fluid(close)));
    claim(run, "lna-fails", estimate_exact(100 * close->entries[LNA].deviation.value));
    const Estimate leaping = speed_up(cost_of_runs(large, SSA, 1000), cost_of_runs(large, TAU, 1000));
    claim(run, "tau-faster", in_decades(leaping));
    experiment_value(run, "speed-up-of-leaps", leaping);
    const Entry *sampled = &far->entries[SSA];
    claim(run, "simulation-unbiased",
          (Estimate){sampled->mean.value / cost_of_runs(far, SSA, sampled->solution->runs).error, 0.5});
    experiment_value(run, "speed-up-at-equal-error",
                     speed_up(cost_of_runs(far, SSA, runs_to_match_fluid(far)), cost_of_runs(far, FLUID, 0)));

    /** The map: each ensemble grows only until the fluid's error is known to lie above or below the tolerance. */
    table = experiment_table(run, "map",
                             "people,crowding,cheapest,fluid_error,fluid_error_low,fluid_error_high,"
                             "fluid_seconds,ssa_seconds,exact_seconds,lna_seconds,tau_seconds");
    plan.verdict_only = true;
    for (size_t i = 0; experiment_draws(run) && i < crowds.count * crowdings.count; i++, plan.stream++) {
        const double at[] = {crowds.values[i / crowdings.count], crowdings.values[i % crowdings.count]};
        table_numbers(table, at, 2);
        write_cheapest(table, compare_ring(ring, plan, at[0], at[1]));
    }
    table_close(table);
    return experiment_end(run);
}

/** ## What we find
 *
 * Far from the threshold the equations win by a wide margin, even for {{people}} people. They are within
 * {{fluid-accurate~}}% of the exact mean. Simulation needs {{runs-to-match~}} runs to do as well, which takes
 * {{speed-up-at-equal-error~}} times as long. The LNA adds the standard deviations, to {{lna-accurate~}}%.
 *
 * Just below the threshold the party in A dissolves slowly, and at a different time in each run. There the
 * fluid equations miss the mean by {{fluid-fails~}}%, and {{few-runs-match}} runs of simulation do as well.
 * The LNA has the same means, and misses the deviations by {{lna-fails~}}%. With {{many}} people a run of
 * tau-leaping is {{speed-up-of-leaps~}} times as fast as an exact one. With {{people}} it has too few events
 * to leap over, and takes exact steps.
 *
 * The map shows the cheapest method for each crowd and chat probability. The LNA never wins there, since it
 * costs more than the fluid equations and has their means. Tau-leaping gets only enough runs there to time
 * it, and counts as accurate enough unless those show a bias above the tolerance. It wins only if it is 1.5
 * times as fast as the others. The times belong to the machine that made this page, so close races can end
 * otherwise on another.
 */
