/** # Table 3: the city's shares by exit
 *
 * An exit's **share** is the percentage of the people saved who left by it. The table gives our means over
 * the runs of Figure 16, with the published values in brackets. The paper labels its rows 1, 4 and 7 where
 * its text runs Strategies 4, 5 and 7, and prints 18% where only 1.8% makes the row add up. We follow the
 * text.
 *
 * The paper concludes that the exits are used more evenly if a few people are assisted and the others follow
 * them (Strategy 5) than if everybody takes the nearest exit (Strategy 4). The standard deviation of its
 * shares falls by 7 percentage points. On our stand-in city it falls by {{s5-more-even}} points, so the sign
 * agrees. But the shares depend on the authors' unpublished map, and so does this fall, as our two fits to
 * Table 2 show. We therefore give no verdict on the paper.
 */
#include "papers/linz/study/shares.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Runs *runs = strategies_begin_reading(run, CITY_SCALE);

    shares_write(run, runs, "table3", "strategy,exit 22,exit 64,exit 96,exit 124,exit 196");
    claim(run, "s4-shares", shares_miss(runs, "table3", 4));
    claim(run, "s5-shares", shares_miss(runs, "table3", 5));
    claim(run, "s7-shares", shares_miss(runs, "table3", 7));
    claim(run, "s5-more-even", strategies_lead(runs, 4, 5, "unevenness"));
    return experiment_end(run);
}
