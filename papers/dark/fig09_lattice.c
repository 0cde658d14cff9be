/** # Figure 9: the lattice's flux against the crowd
 *
 * $N$ blind walkers share a square of {{side}} by {{side}} sites with one exit. At each step all of them
 * choose between their own site and its neighbours, with the weight $S(n) = n + 1$ for a site that holds $n
 * \le T$ walkers, and 1 for a fuller one. This attraction is called buddying, and $T$ is its threshold. The
 * exit has the weight $T + 1$, and whoever takes it comes back on a random site. The flux is the mean number
 * of exits in a step.
 *
 * Without buddying ($T = 0$) the paper fits a straight line of slope $8 \times 10^{-6}$. Mild buddying helps
 * a large crowd a little. Strong buddying helps a small crowd and makes the flux of a large one collapse.
 *
 * We run every $(T, N)$ of its section 3.2. At the paper's scale a run lasts $5 \times 10^6$ steps, three
 * times that at $T = 100$, and counts from the uniform start. The quick scale takes fewer steps, the more of
 * them the smaller the crowd, and divides them among several independent runs. These are too short to forget
 * the start, so each discards its first steps as a burn-in.
 */
#include "papers/dark/model/lattice/exact.h"
#include "papers/dark/study/gains.h"
#include "papers/dark/study/lattice_runs.h"

#include <stdlib.h>

/* Section 3.2: the crowds of each threshold, ending in 0. */
static const struct {
    int threshold, walkers[13];
} PLAN[] = {
    {0, {100, 600, 1000, 6000, 10000}},
    {1, {100, 600, 1000, 6000, 10000}},
    {2, {100, 600, 1000, 6000, 10000}},
    {5, {100, 600, 1000, 6000, 10000}},
    {30, {100, 600, 1000, 2000, 2200, 2400, 2600, 2800, 3000, 3300, 6000, 10000}},
    {100, {100, 600, 1000, 1300, 1600, 2000, 3000, 6000, 10000}},
};

static const int STRONG[] = {5, 30, 100}, FEW[] = {100, 600, 1000};

/* Short runs are lengthened where a claim needs a small error. At T = 1 the gain is near 1, at T = 30 it
 * falls through 1 near N = 2900, and at N = 10000 the flux is compared with other values to a few per cent.
 */
static int length_factor(int threshold, int walkers)
{
    if (walkers == 10000 && threshold <= 5)
        return threshold == 2 ? 3 : 10;
    if (threshold == 30 && (walkers == 2800 || walkers == 3000))
        return 4;
    return threshold == 1 ? 3 : 1;
}

static Estimate least_gain_of_few(Runs *runs, double exact)
{
    Estimate gain = {INFINITY, 0};
    for (size_t t = 0; t < COUNT_OF(STRONG); t++)
        for (size_t n = 0; n < COUNT_OF(FEW); n++)
            gain = estimate_least(gain, gain_at(runs, AT(STRONG[t], FEW[n]), exact));
    return gain;
}

static Estimate best_gain_of_many(Runs *runs, double exact)
{
    Estimate gain = {0};
    for (size_t t = 0; t < COUNT_OF(STRONG); t++)
        gain = estimate_most(gain, gain_at(runs, AT(STRONG[t], 10000), exact));
    return gain;
}

/* `exact` is the flux per walker at T = 0. */
static void judge(Experiment *run, Runs *runs, int side, double exact)
{
    claim(run, "slope", flux_slope(runs, 0, INFINITY));
    claim(run, "slope-against-exact", estimate_ratio(flux_slope(runs, 0, INFINITY), estimate_exact(exact)));
    claim(run, "proportional",
          estimate_ratio(gain_at(runs, AT(0, 10000), exact), gain_at(runs, AT(0, 100), exact)));
    claim(run, "mild-like-none", estimate_ratio(flux_slope(runs, 1, 6000), estimate_exact(exact)));
    claim(run, "mild-helps-a-crowd", gain_at(runs, AT(1, 10000), exact));
    claim(run, "strong-helps-few", least_gain_of_few(runs, exact));
    claim(run, "strong-hinders-many", best_gain_of_many(runs, exact));
    claim(run, "larger-threshold-worse",
          estimate_most(estimate_ratio(flux_at(runs, AT(30, 10000)), flux_at(runs, AT(5, 10000))),
                        estimate_ratio(flux_at(runs, AT(100, 10000)), flux_at(runs, AT(30, 10000)))));
    claim(run, "flux-at-5", flux_at(runs, AT(5, 10000)));
    claim(run, "flux-at-100", flux_at(runs, AT(100, 10000)));

    /** A walker who is alone at $T = 100$ has nobody to join, but the same exit. Its flux is exact too. */
    const Estimate lone_gain = estimate_exact(1 / lattice_lone_exit_time(side, 2, 101).mean / exact);
    experiment_value(run, "lone-gain", lone_gain);
    experiment_value(run, "gain-of-few", gain_at(runs, AT(100, 100), exact));
    claim(run, "few-gain-as-if-alone", estimate_ratio(gain_at(runs, AT(100, 100), exact), lone_gain));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const LatticeRules rules = lattice_rules_options(options, EXACT_MOST_SIDE);
    const int64_t steps =
        option_long(options, "steps", BY_SCALE(run, 80000, 5000000), 20, LONGEST_RUN,
                    "the fewest steps measured at a point (section 3.2 has 5e6; chosen at the quick scale)");
    const int64_t extreme_steps =
        option_long(options, "extreme-steps", BY_SCALE(run, 80000, 15000000), 20, LONGEST_RUN,
                    "the same at T = 100 (section 3.2 has 1.5e7; chosen at the quick scale)");
    const int64_t updates = option_long(options, "updates", BY_SCALE(run, 300000000, 0), 0, LONGEST_RUN,
                                        "the fewest walker updates (N times steps) at a point; up to ten "
                                        "times as many where a claim is close (chosen: a 2% error)");
    const int64_t bunched_steps =
        option_long(options, "bunched-steps", BY_SCALE(run, 500000, 0), 0, LONGEST_RUN,
                    "the fewest steps at T = 100 and N = 10000 (chosen: the flux comes in bursts there)");
    const int64_t burn_in =
        option_long(options, "burn-in", BY_SCALE(run, 10000, 0), 0, LONGEST_RUN,
                    "steps discarded; ten times as many where bunches form (chosen: the relaxation time)");
    const int sharing = option_int(
        options, "sharing", BY_SCALE(run, 4, 1), 1, 1000,
        "independent runs among which those steps are divided; half as many where bunches form (chosen)");
    const int replicas = option_int(options, "replicas", 3, 1, 1000,
                                    "runs at T = 100 and N = 2000 (chosen: a bunch is slow to form there)");
    experiment_begin(run);

    Runs *runs = runs_new(run, "", OUTGOING_FLUX, "threshold,walkers");
    for (size_t t = 0; t < COUNT_OF(PLAN); t++)
        for (const int *walkers = PLAN[t].walkers; *walkers; walkers++) {
            const int threshold = PLAN[t].threshold;
            const int64_t stated = threshold == 100 ? extreme_steps : steps;
            const int64_t least = threshold == 100 && *walkers == 10000
                                      ? bunched_steps
                                      : length_factor(threshold, *walkers) * (updates / *walkers);
            LatticePoint point = lattice_point(lattice_model_of(rules, *walkers, threshold), burn_in,
                                               stated > least ? stated : least, sharing);
            if (threshold == 100 && *walkers == 2000)
                point.replicas = replicas;
            lattice_add(runs, AT(threshold, *walkers), &point);
        }

    const double exact = 1 / lattice_exit_time(rules.side).mean;
    if (experiment_draws(run)) {
        Gains gains = {0};
        gains_add_runs(&gains, runs, exact);
        gains_write(gains, run);
        free(gains.rows);
    }
    judge(run, runs, rules.side, exact);
    return experiment_end(run);
}

/** ## What we find
 *
 * The flux behaves as the paper describes. Its text gives no value for $T > 0$, only which flux is larger, so
 * we check two values against a separate simulation. Past its peak the flux at $T = 100$ hardly depends on
 * the crowd, because most walkers are then held in dense clusters, which the paper calls bunches (`extra6`).
 *
 * The threshold plays two parts in the rule: it makes walkers attract each other, and it gives the exit the
 * weight $T + 1$. The gain in a small crowd comes from the second. At $T = 100$ a hundred walkers leave
 * {{gain-of-few}} times as fast as without buddying, and a walker who is quite alone leaves {{lone-gain}}
 * times as fast. The controls agree: with an exit of weight 1 the gain turns into a loss, and without
 * attraction the collapse is gone.
 *
 * Near the peak the first bunch can take longer to form than a quick run lasts, and the flux is higher until
 * it does. At the quick scale the points there therefore lie above the long-run value. Those past the peak
 * lie slightly above it too, because their bunches are still growing. No claim on this page rests on the
 * points near the peak. At the paper's scale a point is one run, as in the paper, with an error from the
 * measured autocorrelation time. The exception is $N = 2000$ at $T = 100$, where the time to the first bunch
 * varies so much that we make {{replicas}} independent runs.
 */
