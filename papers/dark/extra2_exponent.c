/** # Where "higher threshold, smaller power" holds
 *
 * The paper says that the flux through the door is a power of the mass $M$, the number of people, and that
 * the power seems smaller the higher the social threshold $T$ is. The exponents that we fit for its Figure 1
 * change with the range of $M$. So here we compute the local exponent, $d \ln(\text{flux}) / d \ln M$, over
 * seven decades. We look for the stretch in which it falls from each threshold to the next, as the paper says
 * it does. The same solutions test the paper's remark that in the model of groups, unlike on the lattice, a
 * threshold does not help even a small crowd.
 */
#include "papers/dark/study/groups_runs.h"

#include <stdlib.h>

enum { FIRST_DECADE = -2, DECADES = 7 };

/* The smallest drop in the exponent from one threshold to the next, between two of the masses. */
static Estimate least_drop(Runs *runs, Numbers thresholds, size_t from, size_t to)
{
    Estimate drop = {INFINITY, 0}, before = {INFINITY, 0};
    for (size_t t = 0; t < thresholds.count; t++) {
        const Estimate exponent = power_between(steady_curve(runs, AT(thresholds.values[t])), from, to);
        drop = estimate_least(drop, estimate_difference(before, exponent));
        before = exponent;
    }
    return drop;
}

/* The largest flux over that without grouping, at the masses up to 1. */
static Estimate best_gain_of_few(Runs *runs, GroupsSetup setup)
{
    setup.model.sizes = 1;
    const Estimate per_mass = groups_steady(groups_setup_at(setup, 1, 0), setup.resolution, NULL).flux;
    Estimate gain = {0};
    for (size_t i = 0; i < runs_points(runs); i++) {
        const double mass = runs_coordinate(runs, NTH(i), "mass");
        if (mass < 1.001)
            gain =
                estimate_most(gain, estimate_ratio(steady_at(runs, NTH(i))->flux,
                                                   (Estimate){mass * per_mass.value, mass * per_mass.error}));
    }
    return gain;
}

static void write_exponents(Experiment *run, Runs *runs, Numbers thresholds)
{
    Table *local = experiment_table(run, "", "threshold,mass,exponent,exponent_error");
    for (size_t t = 0; t < thresholds.count; t++) {
        const Curve flux = steady_curve(runs, AT(thresholds.values[t]));
        for (size_t i = 1; i < flux.count; i++) {
            const Estimate exponent = power_between(flux, i - 1, i);
            TABLE_ROW(local, thresholds.values[t], sqrt(flux.x[i - 1] * flux.x[i]), exponent.value,
                      exponent.error);
        }
        table_gap(local);
    }
    table_close(local);
}

/* The ends of the stretch are known to half a step between masses. */
static void write_order(Experiment *run, Runs *runs, Numbers thresholds, Numbers masses)
{
    Table *order = experiment_table(run, "order", "from_mass,to_mass,least_drop,least_drop_error");
    double holds_from = NAN, holds_to = NAN;
    for (size_t i = 1; i < masses.count; i++) {
        const Estimate drop = least_drop(runs, thresholds, i - 1, i);
        TABLE_ROW(order, masses.values[i - 1], masses.values[i], drop.value, drop.error);
        if (drop.value > drop.error) {
            holds_from = fmin(holds_from, masses.values[i - 1]);
            holds_to = masses.values[i];
        }
    }
    table_close(order);
    const double half_step = sqrt(masses.values[1] / masses.values[0]) - 1;
    experiment_value(run, "holds-from", (Estimate){holds_from, holds_from * half_step});
    experiment_value(run, "holds-to", (Estimate){holds_to, holds_to * half_step});
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers thresholds = option_numbers(options, "thresholds", "2,5,10,15", 1, MOST_THRESHOLD,
                                              "values of T, rising (as in Figure 1)");
    const size_t per_decade =
        option_int(options, "per-decade", BY_SCALE(run, 3, 8), 1, 100, "masses in a decade (chosen)");
    GroupsSetup setup = groups_options(options, GROUPS_RESOLUTION);
    groups_control_options(options, &setup);
    experiment_begin(run);

    const Numbers masses =
        numbers_geometric(pow(10, FIRST_DECADE), pow(10, FIRST_DECADE + DECADES), DECADES * per_decade + 1);
    Runs *runs = runs_new(run, "", STEADY_STATE, "threshold,mass");
    for (size_t t = 0; t < thresholds.count; t++)
        steady_add_curve(runs, thresholds.values[t], setup, masses, thresholds.values[t]);
    if (experiment_draws(run)) {
        write_exponents(run, runs, thresholds);
        write_order(run, runs, thresholds, masses);
    }

    const size_t at_100 = (2 - FIRST_DECADE) * per_decade, at_1000 = at_100 + per_decade;
    claim(run, "order-fails-in-a-crowd", least_drop(runs, thresholds, at_100, at_1000));
    claim(run, "exponent-in-a-crowd",
          power_between(steady_curve(runs, AT(thresholds.values[thresholds.count - 1])), at_100, at_1000));
    claim(run, "no-gain-for-few", best_gain_of_few(runs, setup));
    free(masses.values);
    return experiment_end(run);
}

/** ## What we find
 *
 * The exponent starts at 1, in a crowd so thin that nobody meets. It dips once groups take up the added mass,
 * and a higher threshold brings that dip on earlier. So the paper's order holds from about $M$
 * = {{holds-from~}} to {{holds-to~}}. In a crowd the flux comes from a thin layer at the door, as in Figure
 * 2, and the exponent climbs towards one half for every threshold. The high thresholds climb first, which
 * upsets the order. The paper compares thresholds only in its Figure 1 and makes no such claim for large
 * masses, so this is a caution against extrapolating it.
 *
 * Grouping never helps a small crowd. Up to $M = 1$ the flux is at most {{no-gain-for-few%}} of that without
 * it.
 */
