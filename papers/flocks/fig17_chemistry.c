/** # Swarm Chemistry
 *
 * In Sayama's model each kind of particle has its own speeds and its own weights for cohesion, alignment and
 * separation. No particle can tell kinds apart. The lecture says that mixtures still sort themselves, and
 * reassemble after a disturbance.
 *
 * The lecture gives no mixture, so ours are illustrations. The first has two kinds that differ in separation,
 * the second has three such kinds, and the third has two that differ in cohesion. At step {{disturb-at}}
 * every particle is thrown to a random place in a wider disc. Mixing is the share of unlike particles among
 * the six nearest, divided by that of a random mixture.
 */
#include "papers/flocks/study/history.h"

enum { TWO_SPACINGS, THREE_SPACINGS, TWO_COHESIONS, MIXTURES };
enum { HALF = 20, LAST = 2 * HALF - 1, WINDOW = 5 }; /* the disturbance falls on stage HALF */

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&swarm_model);
    setup_ask(&setup, options, "disturb-at");
    const int disturb_at = option_int(options, "disturb-at", 200, HALF, 100000000,
                                      "the step of the disturbance, half way (chosen)");
    const double weak =
        option_real(options, "weak-cohesion", 0.1, 0, 1000, "c1 of kind b in the third mixture (chosen)");
    const int replicas =
        option_int(options, "replicas", BY_SCALE(run, 8, 50), 2, 10000, "runs of each mixture");
    experiment_begin(run);

    setup.swarm.disturb_at = disturb_at / HALF * HALF;
    Setup mixtures[MIXTURES] = {setup, setup, setup};
    Recipe *three = mixtures[THREE_SPACINGS].swarm.recipes, *two = mixtures[TWO_COHESIONS].swarm.recipes;
    three[0].count = three[1].count = three[2].count = (three[0].count + three[1].count) / 3;
    two[0].separation = two[1].separation = two[2].separation;
    two[1].cohesion = weak;
    Runs *runs = history_runs(run, "",
                              (History){mixtures, MIXTURES, .stages = LAST + 1, .replicas = replicas,
                                        .stage_steps = disturb_at / HALF, .frame_every = 1});
    history_write(runs);

    /** Each claim is judged by the mixture that does worst. A random mixture has a mixing of 1. */
    Estimate most_mixed = {-INFINITY, 0}, regained = {INFINITY, 0}, together = {INFINITY, 0};
    for (size_t m = 0; m < MIXTURES; m++) {
        const Estimate before = runs_mean_over(runs, NTH(m), "mixing", HALF - WINDOW, HALF - 1),
                       after = runs_mean_over(runs, NTH(m), "mixing", LAST - WINDOW + 1, LAST),
                       random = estimate_exact(1);
        most_mixed = estimate_most(before, most_mixed);
        regained = estimate_least(regained, estimate_ratio(estimate_difference(random, after),
                                                           estimate_difference(random, before)));
        together = estimate_least(together, runs_mean(runs, NTH(m), "largest_group"));
    }
    claim(run, "segregates", most_mixed);
    claim(run, "reassembles", regained);
    claim(run, "reunites", together);
    return experiment_end(run);
}
