/** # Does each model follow its rule?
 *
 * Most claims about a flock survive a small mistake in its rule, so we also check the rules themselves. Each
 * is programmed a second time in `study/plain/`, in the simplest way: over all pairs, in double precision,
 * and without the models' code for neighbours or steering. At many moments of a run, both programs compute
 * the next step from the same state.
 *
 * **Without noise,** every particle must make the same move under both. We count the moves that differ. A
 * particle on the very edge of an interaction zone is left out, since rounding may decide its case, and so is
 * a grain that may collide twice in one step.
 *
 * **With noise,** the two draw different random numbers. We compare how far each departs from the move
 * without noise, as the ratio of the mean squares, and check that neither is biased to one side.
 *
 * Both programs are ours, so this can find mistakes of programming, but not a misreading of a source. For
 * Vicsek's model, the page on order against noise adds a comparison with another party's simulation.
 */
#include "papers/flocks/study/plain/cases.h"
#include "papers/flocks/study/plain/observables.h"

#include <stdlib.h>

static double strength_of_noise(Runs *runs, const void *point)
{
    return runs_sum(runs, *(const Where *)point, "found") / runs_sum(runs, *(const Where *)point, "stated");
}

/* The longest of the mean differences between the two noises, over their root mean square size. */
static Estimate bias_of_noise(Runs *runs, Where point)
{
    static const char *const directions[] = {"x", "y", "z", "turn"};
    const double size = sqrt(runs_mean(runs, point, "stated").value * runs_mean(runs, point, "tried").value);
    Estimate most = {0, 0};
    for (size_t d = 0; d < COUNT_OF(directions); d++) {
        const Estimate bias = runs_mean(runs, point, directions[d]);
        most = estimate_most(most, (Estimate){fabs(bias.value) / size, bias.error / size});
    }
    return most;
}

static void judge_noise(Experiment *run, Runs *runs, int model, Estimate *bias)
{
    Estimate worst = {0, 0};
    for (size_t i = 0; i < runs_points(runs); i++)
        if (runs_coordinate(runs, NTH(i), "model") == model &&
            runs_coordinate(runs, NTH(i), "compared") == COMPARED_NOISE) {
            const Estimate strength = runs_resampled(runs, strength_of_noise, &NTH(i));
            worst = estimate_most(worst, (Estimate){fabs(strength.value - 1), strength.error});
            *bias = estimate_most(*bias, bias_of_noise(runs, NTH(i)));
        }
    char *id = string_format("%s-noise", all_models[model]->name);
    claim(run, id, worst);
    free(id);
}

/* A mixture of two kinds, while it gathers from many groups into one. */
static Estimate measures_differing(uint64_t seed)
{
    Setup setup = setup_of(&swarm_model);
    setup.swarm.recipes[0].count = 25;
    setup.swarm.recipes[1].count = 40;
    Flock *flock = setup_start(&setup, random_stream(seed, UINT64_MAX, 0));
    int differing = 0;
    for (int look = 0; look < 10; look++, flock_advance(flock, 2))
        differing += plain_measures_differing(flock, 20);
    flock_free(flock);
    return estimate_exact(differing);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    const int replicas =
        option_int(experiment_options(run), "replicas", BY_SCALE(run, 12, 24), 2, 10000, "runs of each case");
    experiment_begin(run);

    Runs *runs = runs_new(run, "", COMPARISON, CASE_COORDINATES);
    cases_add(runs, replicas);
    runs_write(runs, "model,compared,case,tried,wrong,found,stated");

    Estimate bias = {0, 0};
    for (int model = 0; all_models[model]; model++) {
        const Where rule = AT(model, COMPARED_RULE);
        char *id = string_format("%s-rule", all_models[model]->name);
        claim(run, id, estimate_share(runs_sum(runs, rule, "wrong"), runs_sum(runs, rule, "tried")));
        free(id);
        if (runs_has(runs, AT(model, COMPARED_NOISE)))
            judge_noise(run, runs, model, &bias);
    }
    claim(run, "noise-is-even", bias);
    claim(run, "same-measures", measures_differing(experiment_seed(run)));
    return experiment_end(run);
}
