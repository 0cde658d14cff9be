/** # Figure 6: faster splitting
 *
 * Only single people pass the door, so the sooner groups break up, the higher the flux should be. The paper
 * shows this for some values of the splitting rate $\alpha$ that its text does not give. We sweep $\alpha$ at
 * the social threshold $T$ = {{threshold}}.
 */
#include "papers/dark/study/groups_runs.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double threshold =
        option_real(options, "threshold", 5, 1, MOST_THRESHOLD, "T (chosen: Figure 2's)");
    const Numbers alphas =
        option_numbers(options, "alphas", "0.1,0.2,0.4,0.7,1,2,4,10", LEAST_ALPHA, MOST_ALPHA,
                       "values of alpha, rising (chosen: around the paper's 0.7)");
    const Numbers masses = option_numbers(options, "masses", "1,10,100", LEAST_MASS, MOST_MASS,
                                          "values of M (chosen: around Figure 1's)");
    GroupsSetup setup = groups_corridor_options(options, GROUPS_RESOLUTION);
    groups_control_options(options, &setup);
    experiment_begin(run);

    Runs *runs = runs_new(run, "", STEADY_STATE, "mass,alpha");
    for (size_t m = 0; m < masses.count; m++)
        for (size_t a = 0; a < alphas.count; a++) {
            setup.model.alpha = alphas.values[a];
            steady_add(runs, AT(masses.values[m], alphas.values[a]), setup, masses.values[m], threshold);
        }

    Table *table = experiment_table(run, "", "mass,alpha,flux,flux_error");
    Estimate least_gain = {INFINITY, 0};
    for (size_t m = 0; m < masses.count; m++) {
        const Curve flux = steady_curve(runs, AT(masses.values[m]));
        if (m > 0)
            table_gap(table);
        for (size_t a = 0; a < flux.count; a++) {
            TABLE_ROW(table, masses.values[m], flux.x[a], flux.y[a].value, flux.y[a].error);
            if (a > 0)
                least_gain = estimate_least(least_gain, estimate_ratio(flux.y[a], flux.y[a - 1]));
        }
    }
    table_close(table);
    claim(run, "splitting-helps", least_gain);

    setup.model.alpha = 2;
    claim(run, "flux-at-alpha-2",
          groups_steady(groups_setup_at(setup, 10, threshold), setup.resolution, NULL).flux);
    return experiment_end(run);
}

/** ## What we find
 *
 * Each step up in $\alpha$ multiplies the flux by at least {{splitting-helps}}. While most people are in
 * groups, the density of singles is set by $\alpha$, and the flux is nearly proportional to it. Once $\alpha$
 * is so large that few groups survive, the flux levels off towards its value without grouping.
 */
