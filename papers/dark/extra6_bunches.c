/** # Why the flux collapses
 *
 * With a high buddying threshold $T$ and a large crowd, the flux through the exit collapses. The paper asks
 * why, and leaves the question open. As one possible answer it suggests that walkers gather in huge bunches,
 * whose motion then governs the dynamics. What follows is our answer, and no verdict on the paper. A bunch is
 * a connected set of sites with {{crowded}} or more walkers each; all other walkers are loose. We count both,
 * and ask how much of the flux the loose walkers account for.
 */
#include "papers/dark/study/census.h"
#include "papers/dark/study/lattice_runs.h"

enum { MOST_SIDE = 501 };

/* Sizes and pictures are of the largest crowd, and the pictures of its first replica. */
static void write_tables(Experiment *run, Runs *runs, int largest)
{
    Table *counts = experiment_table(run, "", "threshold,walkers,flux,flux_error,loose,loose_error");
    Table *sizes = experiment_table(run, "sizes", "threshold,least_size,share");
    Table *sites = experiment_table(run, "sites", "threshold,x,y,walkers");
    for (size_t i = 0; i < runs_points(runs); i++) {
        const CensusSetup *setup = runs_setup(runs, NTH(i));
        const LatticeModel model = setup->point.model;
        const Estimate flux = census_flux(runs, NTH(i)), loose = census_loose(runs, NTH(i));
        TABLE_ROW(counts, model.threshold, model.walkers, flux.value, flux.error, loose.value, loose.error);
        if (model.walkers != largest)
            continue;
        for (int k = ilogb(setup->crowded); k <= ilogb(largest); k++)
            TABLE_ROW(sizes, model.threshold, ldexp(1, k), census_share(runs, NTH(i), k));
        const Census *census = runs_result(runs, NTH(i), 0);
        for (int y = 0; y < model.side; y++)
            for (int x = 0; x < model.side; x++)
                if (census->occupation[y * model.side + x])
                    TABLE_ROW(sites, model.threshold, x, y, census->occupation[y * model.side + x]);
    }
    table_close(counts);
    table_close(sizes);
    table_close(sites);
}

static Estimate flux_per_loose(Runs *runs, Where where)
{
    return estimate_ratio(census_flux(runs, where), census_loose(runs, where));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int side = lattice_side_option(options, MOST_SIDE);
    const Numbers thresholds = option_numbers(options, "thresholds", "5,30,100", 0, LATTICE_MOST_THRESHOLD,
                                              "values of T; the claims take the last (section 3.2)");
    const Numbers crowds =
        option_numbers(options, "walkers", "1000,3000,6000,10000", 1, LATTICE_MOST_WALKERS,
                       "values of N, from one with no bunches to the largest (section 3.2)");
    const int crowded = option_int(options, "crowded", 5, 1, LATTICE_MOST_WALKERS,
                                   "walkers that make a site crowded (chosen: rare at T = 0)");
    const int64_t burn_in =
        option_long(options, "burn-in", BY_SCALE(run, 10000, 20000), 0, LONGEST_RUN,
                    "steps discarded; ten times as many where bunches form (chosen: see Figure 9)");
    const int64_t steps = option_long(options, "steps", BY_SCALE(run, 80000, 300000), 200, LONGEST_RUN,
                                      "steps observed (chosen: longer than a bunch lingers by the exit)");
    const int replicas = option_int(
        options, "replicas", 4, 1, 1000,
        "independent runs among which those steps are divided; half as many where bunches form (chosen)");
    experiment_begin(run);
    lattice_require_odd(side);
    lattice_require_whole(thresholds, "thresholds");
    lattice_require_whole(crowds, "walkers");

    Runs *runs = runs_new(run, "", census_of_bunches(side), "threshold,walkers");
    for (size_t t = 0; t < thresholds.count; t++)
        for (size_t n = 0; n < crowds.count; n++) {
            const LatticeModel model = {side, (int)crowds.values[n], (int)thresholds.values[t]};
            const CensusSetup setup = {lattice_point(model, burn_in, steps, replicas), crowded};
            lattice_add(runs, AT(model.threshold, model.walkers), &setup.point);
        }
    const double highest = thresholds.values[thresholds.count - 1], largest = crowds.values[crowds.count - 1];
    write_tables(run, runs, (int)largest);

    /** The thin crowd tells how much flux one loose walker makes. */
    const Where thin = AT(highest, crowds.values[0]), dense = AT(highest, largest);
    claim(run, "most-are-in-bunches",
          estimate_difference(estimate_exact(1),
                              estimate_ratio(census_loose(runs, dense), estimate_exact(largest))));
    claim(run, "loose-walkers-carry-the-flux",
          estimate_ratio(flux_per_loose(runs, thin), flux_per_loose(runs, dense)));
    experiment_value(run, "loose", census_loose(runs, dense));
    experiment_value(run, "flux-per-loose", flux_per_loose(runs, thin));
    return experiment_end(run);
}

/** ## What we find
 *
 * The walkers do gather in bunches, as the paper suggests, and that is why the flux collapses. But the flux
 * that remains comes from the walkers outside them. The crowd condenses like a vapour: above a certain
 * density, nearly every added walker ends up in a bunch, and the number of loose ones hardly grows. At the
 * highest threshold and the largest crowd only {{loose}} are loose. If each of those finds the exit as fast
 * as a walker in a thin crowd does, they make {{loose-walkers-carry-the-flux}} times the measured flux, which
 * leaves little for the bunches. A higher threshold leaves fewer walkers loose.
 *
 * At $T = 5$ there is no such plateau. Its clumps stay small, and slow the walkers without holding them.
 */
