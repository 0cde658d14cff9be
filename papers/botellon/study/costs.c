#include "papers/botellon/study/costs.h"

#include "common/clock.h"
#include "common/csv.h"
#include "common/fit.h"
#include "common/ranks.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <stdlib.h>

/* Whatever else the machine does can only add time, so the fastest of many tries counts. They are spread over
 * rounds through the whole table, so that a slow spell cannot fall on all tries of one entry. An entry that
 * has had ENOUGH_SECONDS is left out of later rounds: it is long enough to average over such spells. */
enum { ROUNDS = 32 };
#define SECONDS_IN_A_ROUND 0.0025
#define ENOUGH_SECONDS 0.2

/* No single run can see how the clock rate and the load on shared caches will differ at the next. Every time
 * carries this relative error for that, beside the gap between its two fastest rounds. */
#define RERUN_ERROR 0.2

typedef enum { DIRECT, DEFAULT, ODE, WAYS } Way;

typedef struct {
    double fastest[ROUNDS], spent; /* processor seconds, compiling the model included */
    size_t rounds;
    double effort;
    double scale; /* the table's runs over those that are timed */
} Cost;

Estimate in_decades(Estimate ratio)
{
    return (Estimate){log10(ratio.value), ratio.error / ratio.value / M_LN10};
}

void costs_ask(Options *options, CostPlan *plan)
{
    plan->haste = option_real(options, "haste", 0, 0, 10,
                              "people move faster by this power of the crowd (the paper's do not)");
    plan->fluid_only = option_flag(options, "fluid-only", "leave out the simulations");
}

static void time_again(Cost *cost, Problem problem, Way way, int most_runs)
{
    if (cost->spent >= ENOUGH_SECONDS)
        return;
    problem.method = way == ODE ? FLUID : SSA;
    problem.ssa.direct_only = way == DIRECT;
    const bool fewer = way != ODE && most_runs > 0 && most_runs < problem.runs;
    cost->scale = fewer ? (double)problem.runs / most_runs : 1;
    problem.runs = fewer ? most_runs : problem.runs;
    double fastest = INFINITY;
    for (const double until = cost->spent + SECONDS_IN_A_ROUND; cost->spent < until;) {
        const double start = clock_cpu();
        Course *course = solve(NULL, problem);
        const double seconds = clock_cpu() - start;
        fastest = fmin(fastest, seconds);
        cost->spent += seconds;
        cost->effort = cost->scale * course->effort;
        courses_free(course);
    }
    cost->fastest[cost->rounds++] = cost->scale * fastest;
}

static Estimate seconds_of(Cost cost)
{
    if (cost.rounds == 0)
        return estimate_none();
    gsl_sort(cost.fastest, 1, cost.rounds);
    const double fastest = cost.fastest[0], next = cost.fastest[cost.rounds > 1];
    return (Estimate){fastest, hypot(next - fastest, RERUN_ERROR * fastest)};
}

/* WAYS costs for each crowd. To move faster is the same as to go on for longer. */
static Cost *time_all(Problem problem, CostPlan plan)
{
    const double until = problem.grid.until, *people = plan.crowds.values;
    Cost *costs = NEW(Cost, WAYS * plan.crowds.count);
    for (int round = 0; round < ROUNDS; round++)
        for (size_t i = 0; i < plan.crowds.count; i++) {
            problem.settings = SETTINGS({plan.first_square, people[i]}, {"c", plan.crowding / people[i]});
            problem.grid.until = until * pow(people[i] / people[0], plan.haste);
            problem.stream = i;
            for (Way way = plan.fluid_only ? ODE : DIRECT; way < WAYS; way++)
                time_again(&costs[WAYS * i + way], problem, way,
                           people[i] > LARGE_CROWD ? plan.large_runs : 0);
        }
    return costs;
}

static double published_ms(const Csv *published, double people, const char *column)
{
    for (size_t row = 1; row < published->count; row++)
        if (csv_number(published, row, "people") == people)
            return csv_number(published, row, column);
    return NAN;
}

static Estimate exponent_and_free(Curve curve)
{
    const Estimate exponent = fit_power(curve).exponent;
    curve_free(curve);
    return exponent;
}

CrowdCosts costs_by_crowd(Experiment *run, Problem problem, CostPlan plan)
{
    if (ranks_count() > 1)
        fail_input("timings run on one rank, without a launcher");
    Csv *theirs = csv_load(plan.published);
    Table *table = experiment_table(run, "table",
                                    "people,c,paper_simulation_ms,our_direct_ms,our_default_ms,events,"
                                    "paper_fluid_ms,our_fluid_ms,fluid_steps");
    problem.seed = experiment_seed(run);
    Cost *costs = time_all(problem, plan);
    Curve events = {0}, direct_times = {0}, fluid_times = {0};
    CrowdCosts found = {0};
    for (size_t i = 0; i < plan.crowds.count; i++) {
        const double people = plan.crowds.values[i];
        const Cost *cost = &costs[WAYS * i];
        const Estimate direct = seconds_of(cost[DIRECT]), usual = seconds_of(cost[DEFAULT]),
                       fluid = seconds_of(cost[ODE]), advantage = estimate_ratio(usual, fluid);
        TABLE_ROW(table, people, plan.crowding / people, published_ms(theirs, people, "simulation_ms"),
                  1e3 * direct.value, 1e3 * usual.value, cost[DIRECT].effort,
                  published_ms(theirs, people, "fluid_ms"), 1e3 * fluid.value, cost[ODE].effort);
        found.last_events =
            (Estimate){cost[DIRECT].effort, sqrt(cost[DIRECT].scale * cost[DIRECT].effort)}; /* Poisson */
        curve_add(&events, people, found.last_events);
        curve_add(&direct_times, people, direct);
        curve_add(&fluid_times, people, fluid);
        found.slowest_fluid = estimate_most(found.slowest_fluid, fluid);
        found.fluid_advantage = in_decades(advantage);
        found.fluid_step_ratio = cost[ODE].effort / costs[ODE].effort;
    }
    table_close(table);
    found.events = exponent_and_free(events);
    found.direct_time = exponent_and_free(direct_times);
    found.fluid_time = exponent_and_free(fluid_times);
    free(costs);
    csv_free(theirs);
    return found;
}
