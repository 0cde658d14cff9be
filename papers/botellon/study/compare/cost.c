#include "papers/botellon/study/compare/cost.h"

#include <math.h>

#define ROUNDING 1e-7 /* the solvers' own error stays below it */

static double proven(Method method, Gap gap)
{
    return method == TAU ? gap.proven : 0;
}

MethodCost cost_of_runs(const Comparison *comparison, Method method, double runs)
{
    const Entry *entry = &comparison->entries[method];
    if (!method_has_runs(method))
        return (MethodCost){0, entry->seconds, method == EXACT ? 0 : entry->mean.value,
                            method == EXACT ? 0 : entry->deviation.value};
    return (MethodCost){runs, fmin(runs * entry->alone, fmax(runs, SSA_LANES) * entry->together),
                        hypot(proven(method, entry->mean), comparison->norm.noise / sqrt(runs)),
                        hypot(proven(method, entry->deviation), 1 / sqrt(2 * runs))};
}

static double runs_for(const Comparison *comparison, double bias, double error)
{
    return fmax(1, ceil(pow(comparison->norm.noise, 2) / (error * error - bias * bias)));
}

MethodCost cost_of_error(const Comparison *comparison, Method method, double error)
{
    const Entry *entry = &comparison->entries[method];
    const double bias = method == FLUID || method == LNA ? entry->mean.high : proven(method, entry->mean);
    const bool measured =
        comparison->reference == EXACT ||
        (comparison->reference == SSA && comparison->entries[SSA].solution->runs >= GAP_FEWEST_RUNS);
    if (!entry->solution || !measured || !(bias < error))
        return (MethodCost){NAN, INFINITY, NAN, NAN};
    return cost_of_runs(comparison, method, runs_for(comparison, bias, error));
}

/* Where tau-leaping only took exact steps, or lna gives no more than the fluid's means, chance in the timings
 * must not make them win. */
Method cheapest_method(const Comparison *comparison, double error)
{
    Method best = (Method)METHODS;
    double lowest = INFINITY;
    for (Method method = FLUID; method <= TAU; method++) {
        const double seconds = cost_of_error(comparison, method, error).seconds;
        if (seconds * (method == TAU ? 1.5 : 1) < lowest &&
            !(method == LNA && comparison->entries[FLUID].solution)) {
            lowest = seconds;
            best = method;
        }
    }
    return best;
}

double runs_to_match_fluid(const Comparison *comparison)
{
    const Gap gap = comparison->entries[FLUID].mean;
    return gap.high < ROUNDING ? INFINITY : gap.low > 0 ? runs_for(comparison, 0, gap.value) : NAN;
}
