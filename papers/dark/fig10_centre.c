/** # Figure 10: who stands on the centre
 *
 * Does the flux of Figure 9 collapse because walkers gather in bunches? To see, the paper counts those on the
 * central site through a run of $10^6$ steps with
 * {{walkers}} walkers, without buddying and at the threshold $T$ = {{threshold}}. It finds bunches negligible
 * in the first case, and a possible cause of the collapse in the second. We count at each step of
 * {{replicas}} runs of {{steps}} steps. One site says little where bunches move slowly, so we also count on
 * all sites, at every {{every}}th step.
 */
#include "papers/dark/study/histogram.h"
#include "papers/dark/study/lattice_runs.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const LatticeRules rules = lattice_rules_options(options, LATTICE_MOST_SIDE);
    const int walkers = option_int(options, "walkers", 10000, 1, 1000000, "N (Figure 10)");
    const int threshold =
        option_int(options, "threshold", 100, 0, LATTICE_MOST_THRESHOLD, "T with buddying (Figure 10)");
    HistogramSetup setup = {0};
    setup.point.steps = option_int(options, "steps", BY_SCALE(run, 30000, 1000000), 20, 1000000000,
                                   "a run's length (section 3.2 has 1e6; the quick scale takes fewer)");
    setup.point.replicas =
        option_int(options, "replicas", BY_SCALE(run, 4, 2), 1, 1000, "independent runs (chosen)");
    setup.every =
        option_int(options, "every", 100, 1, 1000000000, "steps between counts on all sites (chosen)");
    experiment_begin(run);

    Runs *runs = runs_new(run, "", site_histograms(walkers), "buddying");
    for (int buddying = 0; buddying < 2; buddying++) {
        setup.point.model = lattice_model_of(rules, walkers, buddying * threshold);
        lattice_add(runs, AT(buddying), &setup.point);
    }
    histogram_write(run, "alone", runs, AT(false));
    histogram_write(run, "buddying", runs, AT(true));

    claim(run, "no-bunches-without-buddying", runs_mean(runs, AT(false), "centre_bunched"));
    claim(run, "poisson-without-buddying", runs_mean(runs, AT(false), "dispersion"));
    claim(run, "bunches-with-buddying", runs_mean(runs, AT(true), "all_bunched"));
    return experiment_end(run);
}

/** ## What we find
 *
 * Without buddying the count follows a Poisson distribution. With buddying most sites are empty, and the
 * share of the walkers who stand on a site with ten or more is {{bunches-with-buddying%}}. Those sites hold
 * anything up to the threshold; a few overshoot it, when a whole bunch jumps onto one site. The centre's own
 * histogram depends on whether a bunch happens to pass over it, and so on the seed. The claim therefore rests
 * on all sites.
 */
