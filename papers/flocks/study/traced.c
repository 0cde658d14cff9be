#include "papers/flocks/study/traced.h"

#include <stdlib.h>
#include <string.h>

enum { ENOUGH_REPLICAS = 8 };

static size_t traces_of(const Model *model)
{
    return STEADY_OBSERVED + observable_count(model);
}

static void add_to_traces(const Steady *steady, int index, const double values[STEADY_VALUES], void *result)
{
    Trace *traces = result;
    for (size_t k = traces_of(steady->setup.model); k-- > 0;)
        trace_add(&traces[k], index, steady->schedule.steps / steady->schedule.every, values[k]);
}

static void trace(const void *steady, Replica replica, void *result)
{
    steady_play(steady, replica.random,
                (Observer){.take = add_to_traces, .result = result, .pause = replica.pause});
}

Protocol traced_protocol(const Model *model)
{
    return (Protocol){.setup_size = sizeof(Steady),
                      .replica = trace,
                      .cost = steady_cost,
                      .result_size = traces_of(model) * sizeof(Trace)};
}

Observer traced_observer(const Model *model)
{
    return (Observer){.take = add_to_traces, .result = NEW(Trace, traces_of(model))};
}

/* Enough replicas give the error alone. The autocorrelation would take a cycle that they all share, such as
 * the herrings', for noise. */
static Average average_over(const Trace *traces, size_t each, size_t replicas)
{
    Average average = average_of(traces, each * sizeof(Trace), replicas);
    if (replicas < ENOUGH_REPLICAS)
        return average;
    double *means = NEW(double, replicas);
    for (size_t r = 0; r < replicas; r++)
        means[r] = trace_mean(traces + r * each);
    average.mean = estimate_mean(means, 1, replicas);
    free(means);
    return average;
}

/* Its error is that of the mean of its linear part, which takes the place of the fourth powers. */
static Estimate binder_from(Trace *traces, size_t each, size_t replicas)
{
    double square = 0, fourth = 0;
    for (const Trace *own = traces; own < traces + each * replicas; own += each) {
        square += trace_mean(&own[STEADY_SQUARE]) / (double)replicas;
        fourth += trace_mean(&own[STEADY_FOURTH]) / (double)replicas;
    }
    for (Trace *own = traces; own < traces + each * replicas; own += each)
        for (int block = 0; block < TRACE_BLOCKS; block++)
            own[STEADY_FOURTH].sums[block] -= 2 * fourth / square * own[STEADY_SQUARE].sums[block];
    const double error = average_over(traces + STEADY_FOURTH, each, replicas).mean.error;
    return (Estimate){binder_of(square, fourth), error / (3 * square * square)};
}

Summary traced_summary(const Model *model, const Trace *const *watched, size_t watched_count, Runs *runs,
                       Where where)
{
    const size_t each = traces_of(model), replicas = watched_count + (runs ? runs_count(runs, where) : 0);
    Trace *traces = NEW(Trace, each * replicas);
    for (size_t r = 0; r < replicas; r++)
        memcpy(traces + r * each,
               r < watched_count ? watched[r] : runs_result(runs, where, r - watched_count),
               each * sizeof(Trace));
    Summary summary = {.binder = binder_from(traces, each, replicas)};
    for (size_t k = STEADY_OBSERVED; k < each; k++)
        summary.of[k - STEADY_OBSERVED] = average_over(traces + k, each, replicas);
    free(traces);
    return summary;
}
