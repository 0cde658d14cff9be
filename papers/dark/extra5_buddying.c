/** # Where buddying stops helping
 *
 * On the lattice, walkers are drawn to sites that hold up to $T$ others, which the paper calls buddying. Its
 * advice is to cooperate with one person at a time ($T = 1$), and with more only in a small crowd. It adds
 * that the size of crowd at which buddying stops helping depends strongly on $T$. We call that size the turn.
 *
 * The gain from buddying is the flux per walker over its exact value at $T = 0$, and the turn is the crowd at
 * which the gain falls through 1. We take the runs of Figure 9, and add crowds where it has none within a
 * tenth. The turn comes from a straight line through the two points on either side of 1, and through their
 * neighbours if those lie within four standard errors of 1.
 */
#include "papers/dark/model/lattice/exact.h"
#include "papers/dark/study/gains.h"
#include "papers/dark/study/lattice_runs.h"

#include <stdlib.h>

/* The paper's crowds around the turns at T = 30 and 100 lie up to this far apart. */
static const double SAMPLING_STEP = 300;

/* Runs are longer where a claim is close: at T = 1, whose gain is near 1 throughout; in the largest crowd;
 * and at the turn of T = 5, where the curve is flat. Near the collapse, runs differ in when a bunch forms. */
static LatticePoint point_for(LatticeModel model, double threshold, int64_t updates, int64_t burn_in,
                              int replicas)
{
    const double sites_each = (double)model.side * model.side / model.walkers;
    const int64_t steps = updates / model.walkers + 1;
    if (lattice_near_collapse(model) && sites_each < 5)
        return lattice_point(model, burn_in, 4 * steps, 4 * replicas);
    const bool turning = threshold == 5 && sites_each > 4 && sites_each < 5;
    const bool crowded = sites_each < 1.5 && (threshold == 2 || lattice_forms_bunches(model));
    return lattice_point(model, burn_in, (turning ? 9 : threshold == 1 || crowded ? 3 : 1) * steps, replicas);
}

static void judge_advice(Experiment *run, Gains gains, double largest_crowd)
{
    Estimate in_pairs = {INFINITY, 0}, in_crowd = {-INFINITY, 0};
    for (const Gain *row = gains.rows; row < gains.rows + gains.count; row++)
        if (row->threshold == 1)
            in_pairs = estimate_least(in_pairs, row->gain);
        else if (row->walkers == largest_crowd)
            in_crowd = estimate_most(in_crowd, row->gain);
    claim(run, "pairs-never-hinder", in_pairs);
    claim(run, "more-hinders-a-crowd", in_crowd);
}

/* Over the thresholds of which the paper speaks: how far the turn moves, over what counts as strong. */
static void judge_turns(Experiment *run, Gains gains, bool must_double)
{
    const double thresholds[] = {5, 30, 100};
    Estimate earliest = {INFINITY, 0}, latest = {-INFINITY, 0};
    for (size_t t = 0; t < COUNT_OF(thresholds); t++) {
        earliest = estimate_least(gains_turn(gains, thresholds[t]), earliest);
        latest = estimate_most(gains_turn(gains, thresholds[t]), latest);
    }
    claim(run, "turn-depends-on-threshold",
          must_double ? estimate_difference(estimate_ratio(latest, earliest), estimate_exact(1))
                      : estimate_ratio(estimate_difference(latest, earliest), estimate_exact(SAMPLING_STEP)));
    experiment_value(run, "earliest-turn", earliest);
    experiment_value(run, "latest-turn", latest);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const LatticeRules rules = lattice_rules_options(options, EXACT_MOST_SIDE);
    const Numbers thresholds =
        option_numbers(options, "thresholds", BY_SCALE(run, "1,2,5,30,100", "1,2,3,5,10,30,50,100"), 1,
                       LATTICE_MOST_THRESHOLD, "values of T (chosen: Figure 9's and between)");
    const Numbers crowds = option_numbers(
        options, "walkers",
        BY_SCALE(run, "100,600,1000,2500,3200,6000,10000", "100,600,1000,1500,2500,3200,6000,10000"), 1,
        LATTICE_MOST_WALKERS, "values of N, rising (chosen: Figure 9's, and more where the gain turns)");
    const int64_t updates =
        option_long(options, "updates", BY_SCALE(run, 300000000, 600000000), 1, LONGEST_RUN,
                    "walker updates (N times steps) at a point; up to nine times as many where a claim is "
                    "close (chosen)");
    const int64_t burn_in =
        option_long(options, "burn-in", BY_SCALE(run, 10000, 25000), 0, LONGEST_RUN,
                    "steps discarded; ten times as many where bunches form (chosen: the relaxation time)");
    const int replicas = option_int(options, "replicas", 4, 1, 1000,
                                    "independent runs among which the steps are divided; half as many where "
                                    "bunches form, and twice as many near the collapse (chosen)");
    const bool afresh =
        option_flag(options, "afresh", "simulate every point here, and take none from Figure 9");
    const bool must_double =
        option_choice(options, "strong", "doubling|sampling-step",
                      "how far the turn must move to depend strongly on T (chosen)") == 0;
    experiment_analysis_option(run, "strong");
    experiment_begin(run);
    lattice_require_whole(thresholds, "thresholds");
    lattice_require_whole(crowds, "walkers");

    /** Figure 9's runs serve only if the lattice and its rules are the paper's. */
    Gains gains = {0};
    if (!afresh && lattice_rules_are_the_papers(rules))
        gains_add_figure_9(&gains, run, thresholds, crowds);
    Runs *runs = runs_new(run, "", OUTGOING_FLUX, "threshold,walkers");
    for (size_t t = 0; t < thresholds.count; t++)
        for (size_t n = 0; n < crowds.count; n++) {
            const double threshold = thresholds.values[t];
            const LatticeModel model = lattice_model_of(rules, (int)crowds.values[n], (int)threshold);
            const LatticePoint point = point_for(model, threshold, updates, burn_in, replicas);
            if (!gains_cover(gains, threshold, model.walkers))
                lattice_add(runs, AT(threshold, model.walkers), &point);
        }
    gains_add_runs(&gains, runs, 1 / lattice_exit_time(rules.side).mean);
    gains_write(gains, run);

    Table *turns = experiment_table(run, "turns", "threshold,walkers,walkers_error");
    for (size_t t = 0; t < thresholds.count; t++) {
        const Estimate turn = gains_turn(gains, thresholds.values[t]);
        TABLE_ROW(turns, thresholds.values[t], turn.value, turn.error);
    }
    table_close(turns);
    judge_advice(run, gains, crowds.values[crowds.count - 1]);
    judge_turns(run, gains, must_double);
    free(gains.rows);
    return experiment_end(run);
}

/** ## What we find
 *
 * The advice holds. For the paper's thresholds of 5, 30 and 100, the turn lies between {{earliest-turn}}
 * and {{latest-turn}} walkers. The paper does not say how large a shift counts as strong, and the verdict
 * depends on that. If the turn must double, the dependence is not strong. But the shift
 * is {{turn-depends-on-threshold@sampling-step}} times the spacing of the crowds that the paper ran near the
 * turn, so it would be plain to see in the paper's figure. How far the flux falls beyond the turn depends on
 * the threshold much more.
 *
 * At $T = 100$ the gain drops abruptly, when the first bunch forms. The turn there is therefore known only to
 * lie between two of our crowds, which its standard error does not show. It also depends on the length of
 * the runs: a longer one gives a smaller crowd the time to form a bunch, so the paper's scale has the earlier
 * turn.
 */
