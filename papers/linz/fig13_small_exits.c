/** # Figure 13: the small scenario, exit by exit
 *
 * The paper compares eight strategies by which people choose their exit. **Assisted** people carry a device
 * that knows the density of every sector, and take the route that is best by density and distance. The others
 * copy the choice of an assisted person nearby, or else take the nearest exit. We run each strategy
 * {{replicas}} times on our stand-in for the small scenario (Figure 12). Figure 14 and Table 2 use the same
 * runs.
 *
 * | Strategy | How people choose their exit | Saved by the end (%) |
 * |---|---|---|
 * | 1 | Everybody takes the nearest exit, by the shortest route. | {{s1-saved}} |
 * | 4 | As 1, but by the first route to reach each cell (Figure 9). | {{s4-saved}} |
 * | 2 | Everybody is assisted. | {{s2-saved}} |
 * | 3 | {{assisted%}} are assisted; the others look for one every iteration. | {{s3-saved}} |
 * | 5 | As 3, but they look only every {{follow-every}} iterations. | {{s5-saved}} |
 * | 6 | As 5. Exit 12 closes at iteration {{closes-at}} and reopens at once. | {{s6-saved}} |
 * | 7 | As 5. Exit 12 closes for good, and all cells know it at once. | {{s7-saved}} |
 * | 8 | As 7, but news of the closure spreads from cell to cell. | {{s8-saved}} |
 *
 * All strategies but 1 use first routes. Under Strategy 6 the floor field of exit 12 is erased, and then
 * spreads again.
 *
 * The paper says that Strategy 7 spares people a useless walk towards the closed exit. We take the people who
 * were heading for exit 12 when it closed, and count the iterations for which they go on doing so. Under
 * Strategy 7 that time is zero by construction, so the test is whether it is above zero under Strategy 8.
 */
#include "papers/linz/study/strategies.h"

/* A reading or a control runs only the strategies whose totals its row lists. */
static const char *const SAVED[FIRST_NEIGHBOUR] = {"s1-saved", "s2-saved", "s3-saved",
                                                   "s4-saved", "s5-saved", "s6-saved",
                                                   "s7-saved", "s8-saved", "s4-first-saved"};

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const int replicas = strategies_ask_replicas(run, SMALL_SCALE);
    setting_begin(run, &setting);

    Runs *runs = runs_new(run, "", EVACUATION, "strategy");
    for (int strategy = 1; strategy <= FIRST_NEIGHBOUR; strategy++)
        if (experiment_wants(run, SAVED[strategy - 1]))
            strategies_add(runs, AT(strategy), &setting, strategy, replicas);
    strategies_write_runs(run, runs, SMALL_MEASURES);
    strategies_write_curves(run, runs);
    for (int strategy = 1; strategy <= FIRST_NEIGHBOUR; strategy++)
        experiment_value(run, SAVED[strategy - 1], runs_mean(runs, AT(strategy), "in_all"));
    claim(run, "s7-reroutes-sooner", strategies_lead(runs, 8, 7, "delay"));
    return setting_end(run, &setting);
}
