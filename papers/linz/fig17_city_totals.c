/** # Figure 17: the city, all exits together
 *
 * This is the paper's main result. If 5% of the people are assisted by a device that avoids crowded routes,
 * and the others follow them (Strategy 5), 80% of the city are out by iteration 3690. If everybody takes the
 * nearest exit (Strategy 4), that takes until iteration 4540. If exit 22 closes (Strategy 7), only 60% get
 * out in all.
 *
 * These numbers depend on how many people the streets and exits can pass, and the paper gives neither their
 * widths nor its map. We use a generated stand-in city, and fitted one number, the cells added to the width
 * of every street, to **Strategy 4 alone**. The other numbers, and even the sign of the gain from assistance,
 * need the authors' map, so we show ours without a verdict. Their standard errors come from only
 * {{replicas}} runs of each strategy, and are rough.
 */
#include "papers/linz/study/strategies.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Runs *runs = strategies_begin_reading(run, CITY_SCALE);

    claim(run, "s4-by-4540", strategies_mean(runs, 4, "by_4540"));
    claim(run, "s5-by-3690", strategies_mean(runs, 5, "by_3690"));
    claim(run, "s5-ahead-of-s4", strategies_lead(runs, 5, 4, "by_3690"));
    claim(run, "s7-in-all", strategies_mean(runs, 7, "in_all"));
    claim(run, "s7-behind-s5", strategies_lead(runs, 5, 7, "in_all"));
    claim(run, "closure-costs-here", strategies_lead(runs, 5, 7, "in_all"));
    claim(run, "s5-shortens-queues", strategies_lead(runs, 4, 5, "stalled"));

    experiment_value(run, "s4-stalled", strategies_mean(runs, 4, "stalled"));
    experiment_value(run, "s5-stalled", strategies_mean(runs, 5, "stalled"));
    experiment_value(run, "s4-unevenness", strategies_mean(runs, 4, "unevenness"));
    experiment_value(run, "s4-share-22", strategies_mean(runs, 4, "share0"));
    return experiment_end(run);
}

/** ## What we find
 *
 * **The gain from assistance does not appear on the stand-in.** At iteration 3690 the share of people saved
 * under Strategy 5, minus that under Strategy 4, is {{s5-ahead-of-s4}} percentage points.
 *
 * Assistance does shorten the queues. We call a person **stalled** who knows the way but has come less than
 * 25 cells in the last 250 iterations. At the end {{s5-stalled}}% of all people are stalled under Strategy 5,
 * against {{s4-stalled}}% under Strategy 4.
 *
 * But our exits are loaded more evenly than the authors' to begin with. In their city two exits take 83% of
 * the people saved under Strategy 4, while the others fall idle. The five exits' shares have a standard
 * deviation of 18 percentage points there, and {{s4-unevenness}} here. With smaller exits, Strategy 5 draws
 * well ahead on the stand-in too, as `extra3` shows.
 *
 * **The cost of a closure** depends on how many people would have used the exit. Under Strategy 4, exit 22
 * takes 43% of the people saved in the authors' city, and {{s4-share-22}}% in ours.
 */
