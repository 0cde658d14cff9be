/** # Figure 14: the small scenario, all exits together
 *
 * The paper compares three pairs of strategies by how fast they empty the small scenario.
 *
 * - Strategy 1, with true shortest routes, is 20% faster than Strategy 4, in which each cell keeps the first
 *   route that reaches it. Yet both have saved equally many people by the end.
 * - Strategies 3 and 5, in which people look for an assisted person to follow at every iteration or less
 *   often, hardly differ.
 * - After an exit closes, Strategy 7, in which all know it at once, is much faster than Strategy 8, in which
 *   the news has to spread.
 *
 * The paper does not say how it measures speed. We use the **mean stay**: the mean number of iterations that
 * a person spends inside, up to the end of the run, which is the area above each curve. The runs are those of
 * Figure 13, on our generated stand-in for the authors' streets.
 */
#include "papers/linz/study/strategies.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Runs *runs = strategies_begin_reading(run, SMALL_SCALE);

    claim(run, "s1-faster-than-s4", strategies_ratio(runs, 4, 1, "mean_stay"));
    claim(run, "s1-faster-by-a-fifth", strategies_ratio(runs, 4, 1, "mean_stay"));
    claim(run, "s1-s4-same-total", strategies_lead(runs, 1, 4, "in_all"));
    claim(run, "s3-s5-same-speed", strategies_ratio(runs, 5, 3, "mean_stay"));
    claim(run, "s7-sooner-than-s8", strategies_ratio(runs, 8, 7, "mean_stay"));
    claim(run, "s7-s8-alike-here", strategies_ratio(runs, 8, 7, "mean_stay"));

    experiment_value(run, "literal-ratio", strategies_ratio(runs, FIRST_NEIGHBOUR, 1, "mean_stay"));
    experiment_value(run, "literal-total", strategies_mean(runs, FIRST_NEIGHBOUR, "in_all"));
    experiment_value(run, "s1-total", strategies_mean(runs, 1, "in_all"));
    experiment_value(run, "s8-misled", strategies_mean(runs, 8, "misled_stay"));
    experiment_value(run, "s8-stay", strategies_mean(runs, 8, "mean_stay"));
    return experiment_end(run);
}

/** ## What we find
 *
 * **The comparison of Strategies 1 and 4 depends on a rule that the paper states in two ways:** from which
 * neighbour a cell copies its route, when several have one.
 *
 * - Section 6.2 prefers the neighbour with fewer hops. The first route is then nearly the shortest (Figure
 *   9). The two strategies save equally many people, as published, but they are also equally fast.
 * - Appendix A takes the first neighbour that it meets, in an order that it does not give. If we try the
 *   neighbours row by row, the mean stay under Strategy 4 is {{literal-ratio}} times that under Strategy 1,
 *   which is about the published ratio. But the field then points across a street instead of along it, so
 *   people walk in single file however wide the street is. Strategy 4 saves only {{literal-total}}% of the
 *   people, against {{s1-total}}% for Strategy 1.
 *
 * So **on our stand-in neither rule gives both results.** The two come closer together in a scenario that has
 * emptied by the end, as the authors' may have. With a tenth of the people and the rule of Appendix A,
 * Strategy 4 saves {{literal-total@thin-crowd}}% and Strategy 1 {{s1-total@thin-crowd}}%. The ratio of the
 * mean stays is then {{literal-ratio@thin-crowd}}, which shows about half of the published gap.
 *
 * **We see no advantage of Strategy 7 over 8.** People do turn away from the closed exit sooner under 7
 * (Figure 13), but little time is at stake. Averaged over all people, the walk towards the closed exit under
 * Strategy 8 takes {{s8-misled}} iterations of a mean stay of {{s8-stay}}. The ratio of the mean stays under
 * 8 and 7 is {{s7-sooner-than-s8@field-first}} if the floor field is complete from the start,
 * {{s7-sooner-than-s8@wide-streets}} with wider streets, and {{s7-sooner-than-s8@thin-crowd}} with a tenth of
 * the people. We give no verdict on this statement, because the paper gives neither its streets nor the
 * procedure by which Strategy 8 spreads the news. Ours spreads it as fast as the floor field.
 */
