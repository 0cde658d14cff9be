/** # Figure 3: do slow groups matter?
 *
 * By the Stokes-Einstein relation a group of $i$ people has the diffusion coefficient $d_i = i^{-1/3}$. The
 * paper finds that giving every size $d_i = 1$ changes the flux only marginally. We compare the two at the
 * social threshold $T$ = {{threshold}}.
 */
#include "papers/dark/study/groups_runs.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double threshold =
        option_real(options, "threshold", 5, 1, MOST_THRESHOLD, "T (chosen: Figure 2's)");
    const Numbers masses = option_numbers(options, "masses", "0.1,0.3,1,3,10,30,100,300,1000", LEAST_MASS,
                                          MOST_MASS, "values of M (chosen: around Figure 1's)");
    GroupsSetup setup = groups_options(options, GROUPS_RESOLUTION);
    groups_control_options(options, &setup);
    experiment_begin(run);

    Runs *runs = runs_new(run, "", STEADY_STATE, "equal_diffusion,mass");
    steady_add_curve(runs, false, setup, masses, threshold);
    setup.model.equal_diffusion = true;
    steady_add_curve(runs, true, setup, masses, threshold);
    const Curve stokes = steady_curve(runs, AT(false)), equal = steady_curve(runs, AT(true));

    Table *table = experiment_table(run, "", "mass,stokes,stokes_error,equal,equal_error");
    Estimate gap = {0};
    for (size_t i = 0; i < stokes.count; i++) {
        TABLE_ROW(table, stokes.x[i], stokes.y[i].value, stokes.y[i].error, equal.y[i].value,
                  equal.y[i].error);
        const Estimate ratio = estimate_ratio(equal.y[i], stokes.y[i]);
        gap = estimate_most(gap, (Estimate){fabs(ratio.value - 1), ratio.error});
    }
    table_close(table);
    claim(run, "diffusion-is-marginal", gap);
    return experiment_end(run);
}

/** ## What we find
 *
 * The two fluxes differ by at most {{diffusion-is-marginal%}}. Groups mix across the corridor
 * faster than they lose members, with either law. So they are spread almost evenly, and their speed hardly
 * enters. Their speed does matter in the control, where joining and splitting are much faster. Both curves
 * come from the same meshes, so their numerical errors largely cancel in the difference. The error that we
 * give for the claim does not assume this, and is on the safe side.
 */
