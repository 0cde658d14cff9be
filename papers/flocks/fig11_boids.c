/** # Reynolds' boids, one rule at a time
 *
 * A boid steers by three rules: separation from those too near, alignment with its neighbours, and cohesion
 * towards their centre. The radii, angles and weights are those of Reynolds' later demonstration in three
 * dimensions, as we have them second-hand. We run the model with all three rules, and with each switched off
 * in turn, and measure the quantity that each is meant to control. The lecture names the rules but gives no
 * equations or results, so this is an illustration.
 *
 * In the data, `nearest` is the distance to the nearest boid, `companions` the number within the radius of
 * cohesion, and `agreement` the mean cosine between their headings.
 */
#include "papers/flocks/study/history.h"

enum { ALL_RULES, NO_SEPARATION, NO_ALIGNMENT, NO_COHESION, CASES };
enum { STAGES = 21, SETTLED = STAGES / 2, LAST = STAGES - 1 };

static Estimate settled(Runs *runs, int variant, const char *measure)
{
    return runs_mean_over(runs, AT(variant), measure, SETTLED, LAST);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&boids_model);
    setup_ask(&setup, options, "");
    const int steps = option_int(options, "steps", BY_SCALE(run, 800, 3000), LAST, 100000000,
                                 "steps, of which the second half is measured (chosen)");
    const int replicas = option_int(options, "replicas", 16, 2, 10000, "runs of each case");
    experiment_begin(run);

    Setup cases[CASES] = {setup, setup, setup, setup};
    cases[NO_SEPARATION].boids.separation.weight = 0;
    cases[NO_ALIGNMENT].boids.alignment.weight = 0;
    cases[NO_COHESION].boids.cohesion.weight = 0;
    Runs *runs =
        history_runs(run, "",
                     (History){cases, CASES, .stages = STAGES, .replicas = replicas,
                               .stage_steps = steps / LAST, .frame_every = LAST, .fixed_view = true});
    history_write(runs);

    claim(run, "separation-spaces",
          estimate_ratio(settled(runs, NO_SEPARATION, "nearest"), settled(runs, ALL_RULES, "nearest")));
    claim(
        run, "alignment-aligns",
        estimate_difference(settled(runs, ALL_RULES, "agreement"), settled(runs, NO_ALIGNMENT, "agreement")));
    claim(run, "cohesion-gathers",
          estimate_ratio(settled(runs, NO_COHESION, "companions"), settled(runs, ALL_RULES, "companions")));
    return experiment_end(run);
}
