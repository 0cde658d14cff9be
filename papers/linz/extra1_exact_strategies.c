/** # Beyond the paper: Strategies 1 and 3 in the city
 *
 * Two strategies were too costly for the authors to run on the whole city. They stopped Strategy 1, with true
 * shortest routes, after 278 hours, with 4% of the run done. They could not run Strategy 3, in which people
 * look for an assisted person to follow at every iteration. Instead they ran two approximations: Strategy 4,
 * in which each cell keeps the first route that reaches it, and Strategy 5, in which people look less often.
 * They say that at this scale Strategy 4 moves people much as Strategy 1 would.
 *
 * We run the two originals at full size on our stand-in city, and compare them with the runs of Figure 16.
 * We make too few runs of them for standard errors of their own, so we use the largest standard deviation
 * among the strategies of that figure.
 */
#include "papers/linz/study/strategies.h"

/* The percentage points by which a strategy ends ahead of its substitute. */
static Estimate lead(Runs *runs, int strategy, Runs *city, int substitute)
{
    return estimate_difference(mean_beside(runs, AT(strategy), "in_all", city),
                               strategies_mean(city, substitute, "in_all"));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, CITY_SCALE);
    const int replicas =
        option_int(experiment_options(run), "replicas", 1, 1, 100,
                   "runs of each strategy (chosen: runs differ by far less than the strategies do)");
    setting_begin(run, &setting);

    Runs *city = strategies_load(run, &setting), *runs = runs_new(run, "", EVACUATION, "strategy");
    strategies_add(runs, AT(1), &setting, 1, replicas);
    strategies_add(runs, AT(3), &setting, 3, replicas);
    strategies_write_curves(run, runs);
    claim(run, "s1-like-s4", lead(runs, 1, city, 4));
    claim(run, "s1-saves-fewer", lead(runs, 1, city, 4));
    claim(run, "s3-like-s5", lead(runs, 3, city, 5));
    experiment_value(run, "s1-stalled", mean_beside(runs, AT(1), "stalled", city));
    experiment_value(run, "s4-stalled", strategies_mean(city, 4, "stalled"));
    return setting_end(run, &setting);
}

/** ## What we find
 *
 * Looking for someone to follow every {{follow-every}} iterations is as good as looking at every iteration.
 * But on the stand-in, true shortest routes save fewer people than first routes do. At the end
 * {{s1-stalled}}% of all people stand in queues that hardly move under Strategy 1, against {{s4-stalled}}%
 * under Strategy 4. Where queues form depends on the streets, so this is no verdict on the authors' city.
 */
