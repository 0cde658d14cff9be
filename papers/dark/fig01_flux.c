/** # Figure 1: flux against mass
 *
 * People in a dark corridor join groups and leave them, one at a time. With $u_i$ the density of groups of
 * size $i$, a single person and a group of $i$ merge into a group of $i+1$ at the net rate $J_i$:
 *
 * $$J_i = \beta_i u_1 u_i - \alpha u_{i+1}, \qquad \partial_t u_i = d_i \Delta u_i + J_{i-1} - J_i .$$
 *
 * Here $d_i$ is the diffusion coefficient, and $\alpha$ the rate at which a group loses a member. A group
 * smaller than the social threshold $T$ attracts in proportion to its size, $\beta_i = i$, and any other has
 * $\beta_i = 1$. Only single people pass the door. Those who leave are put back evenly, so the mass $M$, the
 * number of people in the corridor, stays the same.
 *
 * The paper reads from its figure that the steady flux is a power of $M$, that the power seems smaller the
 * higher $T$ is, and that grouping always lowers the flux. The masses and thresholds are given only in that
 * figure, and we had the text alone. Our picture takes $M$ from {{least-mass}} to {{most-mass}}, and we judge
 * the claims over two other ranges too.
 */
#include "papers/dark/study/groups_runs.h"

#include <stdlib.h>

/* The curve without grouping has the threshold 0. */
static void write_curve(Table *curves, Table *fits, Runs *runs, double threshold)
{
    const Curve flux = steady_curve(runs, AT(threshold));
    const PowerFit law = fit_power(flux);
    for (size_t i = 0; i < flux.count; i++)
        TABLE_ROW(curves, threshold, flux.x[i], flux.y[i].value, flux.y[i].error,
                  law.factor * pow(flux.x[i], law.exponent.value));
    TABLE_ROW(fits, threshold, law.exponent.value, law.exponent.error, law.factor, power_gap(flux).value);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers thresholds = option_numbers(options, "thresholds", "2,5,10,15", 1, MOST_THRESHOLD,
                                              "values of T, rising (chosen: across the 20 sizes)");
    const double least = option_real(options, "least-mass", 1, LEAST_MASS, MOST_MASS,
                                     "the smallest M (chosen: groups begin to form)");
    const double most = option_real(options, "most-mass", 10, LEAST_MASS, MOST_MASS,
                                    "the largest M (chosen: a decade; Figure 2 goes on)");
    const int points =
        option_int(options, "points", BY_SCALE(run, 7, 13), 3, 1000, "masses on a curve (chosen)");
    const int baseline_sizes = option_int(options, "baseline-sizes", 1, 1, GROUPS_MOST_SIZES,
                                          "a control: the largest group on the curve without grouping");
    GroupsSetup setup = groups_options(options, GROUPS_RESOLUTION);
    groups_control_options(options, &setup);
    experiment_begin(run);

    /** Without grouping there is one size, and the equation is linear. */
    const Numbers masses = numbers_geometric(least, most, points);
    Runs *runs = runs_new(run, "", STEADY_STATE, "threshold,mass");
    GroupsSetup singles = setup;
    singles.model.sizes = baseline_sizes;
    steady_add_curve(runs, 0, singles, masses, 0);
    for (size_t t = 0; t < thresholds.count; t++)
        steady_add_curve(runs, thresholds.values[t], setup, masses, thresholds.values[t]);
    const Curve alone = steady_curve(runs, AT(0));
    claim(run, "linear-without-grouping", fit_power(alone).exponent);
    claim(run, "slope-without-grouping", estimate_ratio(alone.y[0], estimate_exact(least)));

    /** Each claim is judged on its worst case. */
    Table *curves = experiment_table(run, "", "threshold,mass,flux,flux_error,fit");
    Table *fits = experiment_table(run, "fits", "threshold,exponent,exponent_error,factor,worst_gap");
    write_curve(curves, fits, runs, 0);
    Estimate gap = {0}, ratio = {0}, drop = {INFINITY, 0}, last_exponent = {INFINITY, 0}, last_flux = {0};
    for (size_t t = 0; t < thresholds.count; t++) {
        write_curve(curves, fits, runs, thresholds.values[t]);
        const Curve flux = steady_curve(runs, AT(thresholds.values[t]));
        gap = estimate_most(gap, power_gap(flux));
        drop = estimate_least(drop, estimate_difference(last_exponent, fit_power(flux).exponent));
        last_exponent = fit_power(flux).exponent;
        for (size_t i = 0; i < alone.count; i++)
            ratio = estimate_most(ratio, estimate_ratio(flux.y[i], alone.y[i]));
        last_flux = flux.y[flux.count - 1];
    }
    claim(run, "power-law", gap);
    claim(run, "higher-threshold-smaller-power", drop);
    claim(run, "grouping-is-slower", ratio);
    claim(run, "flux-at-threshold-15", last_flux);

    table_close(curves);
    table_close(fits);
    free(masses.values);
    return experiment_end(run);
}

/** ## What we find
 *
 * Grouping lowers the flux over every range that we tried. The two statements about power laws depend on the
 * range, because the curves are not straight on logarithmic axes, and the paper's own range may well be one
 * where both hold. The paper judges the power law by eye, and the tolerance of 5% is ours.
 *
 * | Range of $M$ | Largest relative gap to a power law | Least fall of the exponent as $T$ rises |
 * |---|---|---|
 * | 0.1 to 1 | {{power-law@thin-crowd%}} | {{higher-threshold-smaller-power@thin-crowd}} |
 * | 1 to 10 | {{power-law%}} | {{higher-threshold-smaller-power}} |
 * | 1 to 20 | {{power-law@up-to-twenty%}} | {{higher-threshold-smaller-power@up-to-twenty}} |
 *
 * The fall in the last row is negative, because the two lowest thresholds have changed places. `extra2`
 * follows the local exponent, and shows where the paper's order holds.
 */
