/** # Table 2: the small scenario's shares by exit
 *
 * An exit's **share** is the percentage of the people saved who left by it. The table gives our means over
 * the {{replicas}} runs of Figure 13, with the published values in brackets.
 *
 * The paper concludes that Strategies 3 and 5, in which a few people are assisted and the others follow them,
 * use the exits alike, and more evenly than Strategy 1, in which everybody takes the nearest exit. It also
 * finds that when exit 12 closes, under Strategies 7 and 8, the people who were heading for it go to other
 * exits.
 *
 * The authors' streets are not published. We **fitted the street widths of our stand-in to the row of
 * Strategy 1** (see `extra4`), so that row is no evidence, and the other five published rows are predictions.
 * One row does not determine a map. To see how much that matters we made a second, **wide** fit to the same
 * row, with twice the walkable area.
 */
#include "papers/linz/study/shares.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Runs *runs = strategies_begin_reading(run, SMALL_SCALE);

    shares_write(run, runs, "table2", "strategy,exit 0,exit 4,exit 12,exit 21,exit 23");
    claim(run, "s1-shares", shares_miss(runs, "table2", 1));
    claim(run, "s3-shares", shares_miss(runs, "table2", 3));
    claim(run, "s4-shares", shares_miss(runs, "table2", 4));
    claim(run, "s5-shares", shares_miss(runs, "table2", 5));
    claim(run, "s7-shares", shares_miss(runs, "table2", 7));
    claim(run, "s8-shares", shares_miss(runs, "table2", 8));
    claim(run, "s3-s5-same-exits", shares_gap(runs, 3, 5));
    claim(run, "s3-more-even", strategies_lead(runs, 1, 3, "unevenness"));
    claim(run, "s5-more-even", strategies_lead(runs, 1, 5, "unevenness"));
    claim(run, "s5-relieves-exit-12", strategies_lead(runs, 1, 5, SHARES[2]));
    claim(run, "s7-reroutes", strategies_mean(runs, 7, "turned"));
    claim(run, "s8-reroutes", strategies_mean(runs, 8, "turned"));
    claim(run, "exit-0-unaffected", strategies_lead(runs, 7, 5, SHARES[0]));
    experiment_value(run, "gap-of-3-and-5", shares_gap(runs, 3, 5));
    experiment_value(run, "s7-get-out", strategies_mean(runs, 7, "rerouted"));
    experiment_value(run, "s1-miss", shares_miss(runs, "table2", 1));
    experiment_value(run, "others-gain", strategies_lead(runs, 7, 5, "by_other_exits"));
    return experiment_end(run);
}

/** ## What we find
 *
 * For each strategy, this is the largest difference between our share of an exit and the published one, in
 * percentage points. In the last column a cell copies its route from the first neighbour that has one, as in
 * Appendix A, and not from the one with the fewest hops.
 *
 * | Strategy | Main fit | Wide fit | Main fit, first neighbour |
 * |---|---|---|---|
 * | 1 (fitted) | {{s1-shares}} | {{s1-miss@wide-streets}} | {{s1-shares}} |
 * | 3 | {{s3-shares}} | {{s3-shares@wide-streets}} | {{s3-shares@first-neighbour}} |
 * | 4 | {{s4-shares}} | {{s4-shares@wide-streets}} | {{s4-shares@first-neighbour}} |
 * | 5 | {{s5-shares}} | {{s5-shares@wide-streets}} | {{s5-shares@first-neighbour}} |
 * | 7 | {{s7-shares}} | {{s7-shares@wide-streets}} | {{s7-shares@first-neighbour}} |
 * | 8 | {{s8-shares}} | {{s8-shares@wide-streets}} | {{s8-shares@first-neighbour}} |
 *
 * The two fits match the first row equally well but predict the others differently, the wide fit better.
 * Those rows therefore need the authors' map, and we show them without a verdict. Neither fit predicts how
 * far the shares change under Strategy 4.
 *
 * **Whether assistance evens out the shares also depends on the map.** From Strategy 1 to Strategy 5, the
 * standard deviation of the published shares falls by 1.5 percentage points. Ours falls by {{s5-more-even}}
 * in the main fit and by {{s5-more-even@wide-streets}} in the wide one, where a negative fall is a rise. With
 * the first neighbour it falls by {{s5-more-even@first-neighbour}}, but then Strategy 4, without assistance,
 * is just as even. The share of exit 12 falls by 7 points in the paper, by {{s5-relieves-exit-12}} in the
 * main fit, and by {{s5-relieves-exit-12@wide-streets}} in the wide one.
 *
 * **Strategies 3 and 5 use the exits alike** in both fits. If assisted people choose by density alone, as in
 * equation (6), the shares vary too much between runs to tell: the largest difference is
 * {{gap-of-3-and-5@density-alone}} points.
 *
 * **People turn to other exits under every reading that we test,** but not all of them get out in time. Of
 * those who were heading for exit 12 when it closed under Strategy 7, {{s7-get-out}}% leave by another exit.
 * With the first neighbour, people walk in single file (Figure 14), and only {{s7-get-out@first-neighbour}}%
 * do. Even under the main reading, the other exits are nearly at capacity. The percentage of all people who
 * leave by them is only {{others-gain}} points higher than under Strategy 5, against
 * {{others-gain@thin-crowd}} points with a tenth of the people.
 *
 * If the floor field is completed before anybody walks, as section 6.7 assumes, the shares of Strategy 1 miss
 * the published ones by up to {{s1-miss@field-first}} points. The fit therefore does not carry over to that
 * reading.
 */
