/** # Figure 1: a biased walk
 *
 * The walkers move {{drifts}} a step, or {{drifts@per-walk}} a walk. Their bias is {{bias%}}, and they get
 * about {{fast~}} far.
 */
#include "common/runs.h"

#include <stdlib.h>

typedef struct {
    double bias, steps;
} Walk;

static void walk(const void *setup, Replica replica, void *result)
{
    const Walk *rules = setup;
    for (int step = 0; step < rules->steps; step++)
        *(double *)result += random_uniform(&replica.random) < (1 + rules->bias) / 2 ? 1 : -1;
    if (getenv("COUNT_REPLICAS") && replica.number == 0)
        fprintf(stderr, "walking %g\n", rules->steps);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double bias = option_real(options, "bias", 0.5, -1, 1, "of a step");
    const bool per_walk = option_choice(options, "unit", "step|walk", "of the drift");
    const double trust = option_real(options, "trust", 1, 1, 100, "divides the errors");
    experiment_analysis_option(run, "unit");
    experiment_begin(run);

    Runs *runs = runs_new(run, "", (Protocol){"distance", sizeof(Walk), walk}, "steps");
    for (int steps = 100; steps <= 300; steps += 100)
        runs_add(runs, AT(steps), &(Walk){bias, steps}, 50);
    runs_write(runs, "steps,distance,distance_error");
    claim(run, "drifts",
          estimate_ratio(runs_mean(runs, AT(100), "distance"), estimate_exact(per_walk ? 1 : 100)));
    claim(run, "fast", runs_mean(runs, AT(200), "distance"));
    claim(run, "linear",
          estimate_ratio(runs_mean(runs, AT(300), "distance"), runs_mean(runs, AT(100), "distance")));
    claim(run, "forwards",
          (Estimate){runs_mean(runs, AT(300), "distance").value,
                     runs_mean(runs, AT(300), "distance").error / trust});
    claim(run, "on-their-map", runs_mean(runs, AT(200), "distance"));
    return experiment_end(run);
}
