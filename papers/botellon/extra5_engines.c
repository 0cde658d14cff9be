/** # Checks: every solver against known answers
 *
 * The paper's claims are mostly about where a crowd ends, and a solver that ran at the wrong speed or had the
 * wrong noise could meet them all. So we test each of ours on small problems whose whole distribution is
 * known:
 *
 * - Without chat people walk independently, and each square's count is binomial at any time.
 * - After a long time the counts follow the stationary distribution of `extra4`, with an extra factor
 * $v_i^{p_i}$ for a square $i$ of $p_i$ people, where $v$ is the eigenvector of the paper's section 7. We use
 * a ring of unequal squares, the grid, and a town whose model is written from its list of streets.
 * - A decay at a rate that rises with time, and a reaction between a pair, have elementary solutions.
 *
 * The table gives the largest miss of any species' mean or standard deviation. For the three ways to simulate
 * it is in standard errors of {{runs}} runs, and the largest of so many such misses is expected near 3. For
 * the master equation and the fluid solvers it is in counts. A case that a solver cannot take has no entry.
 */
#include "papers/botellon/study/known.h"
#include "papers/botellon/study/one_step.h"
#include "papers/botellon/study/streets.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

typedef enum { DIRECT, REJECTION, LANES, MASTER, DORMAND_PRINCE, STIFF, WAYS } Way;

static double miss_of(Experiment *run, const KnownCase *known, Way way, int runs, uint64_t stream)
{
    if ((way == MASTER && known->large) || (way == REJECTION && !known->large) ||
        (way > MASTER && isnan(known->fluid)))
        return NAN;
    Problem problem = known->problem;
    problem.method = way < MASTER ? SSA : way == MASTER ? EXACT : FLUID;
    problem.runs = runs;
    problem.stream = stream;
    problem.ssa = (SsaPlan){.direct_only = way == DIRECT, .one_by_one = way != LANES};
    problem.fluid.solver = way == STIFF ? SOLVER_STIFF : SOLVER_DORMAND_PRINCE;
    const Course *course = solve(run, problem);
    const size_t end = (problem.grid.points - 1) * course->width;
    if (way == LANES && !ensemble_uses_lanes(course->network, problem.ssa))
        return NAN;
    if (way > MASTER)
        return known_miss((KnownCount){known->fluid}, course->mean[end], 0, 0);
    double miss = 0;
    for (size_t i = 0; i < known->species; i++)
        miss = fmax(miss,
                    known_miss(known->counts[i], course->mean[end + i], course->sd[end + i], course->runs));
    return miss;
}

/* An ensemble's running sums, merged over its blocks, against GSL's statistics of the very same runs. */
static double miss_of_sums(Experiment *run, Problem problem)
{
    enum { RUNS = 40, CELLS = 2 * 4, A_AT_END = 4 };
    problem.method = SSA;
    problem.runs = RUNS;
    problem.ssa.one_by_one = true;
    problem.grid.points = 2;
    const Course *course = solve(run, problem);
    double rows[RUNS * CELLS], events = 0;
    Fault fault;
    Simulator *simulator = simulator_new(course->network, problem.ssa, problem.grid, &fault);
    for (size_t i = 0; i < RUNS; i++)
        if (!simulator || !simulator_run(simulator, random_stream(experiment_seed(run), 0, i),
                                         rows + i * CELLS, &events, &fault))
            fail_run("%s", fault.text);
    simulator_free(simulator);
    const KnownCount plain = {gsl_stats_mean(rows + A_AT_END, CELLS, RUNS),
                              gsl_stats_variance(rows + A_AT_END, CELLS, RUNS)};
    return known_miss(plain, course->mean[A_AT_END], course->sd[A_AT_END], 0);
}

/* A pair of orders 5 and 4 needs steps in proportion to the tolerance to the power -1/5. */
static double order_of_steps(Problem problem)
{
    problem.grid.points = 2;
    problem.fluid = (FluidPlan){SOLVER_DORMAND_PRINCE, 1e-9};
    const double loose = solve(NULL, problem)->effort;
    problem.fluid.tolerance = 1e-13;
    return log(1e4) / log(solve(NULL, problem)->effort / loose);
}

/* A crowd of 5, 70, 135, ..., in squares that are alike, or each more attractive than the last by `rise`. */
static City peopled(City city, double rise)
{
    for (size_t i = 0; i < city.count; i++) {
        city.squares[i].people = 5 + 65 * (double)i;
        city.squares[i].attractiveness = 1 + rise * (double)i;
    }
    return city;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    const int runs = option_int(experiment_options(run), "runs", BY_SCALE(run, 2000, 10000), 100, 10000000,
                                "runs of each case (chosen: spreads to 2%)");
    experiment_begin(run);

    const KnownCase *cases = known_cases(run);
    Table *table = experiment_table(run, "table", "case,direct,rejection,lanes,master,dormand_prince,stiff");
    double worst[WAYS] = {0};
    for (size_t i = 0; i < KNOWN_CASES; i++) {
        table_text(table, cases[i].name);
        for (Way way = DIRECT; way < WAYS; way++) {
            const double miss = miss_of(run, &cases[i], way, runs, i * WAYS + way);
            worst[way] = fmax(worst[way], miss);
            table_number(table, miss);
        }
        table_end_row(table);
    }
    table_close(table);
    const char *const ids[WAYS] = {"direct",          "rejection",      "lanes",
                                   "master-equation", "dormand-prince", "stiff-solver"};
    for (Way way = DIRECT; way < WAYS; way++)
        claim(run, ids[way], (Estimate){fmin(worst[way], 1e9), way < MASTER});
    claim(run, "ensemble-sums", estimate_exact(miss_of_sums(run, cases[0].problem)));
    claim(run, "order-five", estimate_exact(order_of_steps(cases[2].problem)));

    /** One step of the agents and of the map, against the paper's formulas. */
    const City ring = peopled(city_ring(4), 0),
               town = peopled(streets_load(experiment_input(run, "town.csv")), 0.3);
    claim(run, "agents-step",
          (Estimate){fmax(one_step_agents_miss(run, "ring", &ring, 0.02, 10 * runs),
                          one_step_agents_miss(run, "town", &town, 0.005, 10 * runs)),
                     1});
    claim(run, "map-step",
          estimate_exact(fmax(one_step_map_miss(&ring, 0.02), one_step_map_miss(&town, 0.005))));
    return experiment_end(run);
}
