/** # Figure 19: around the exit that closes
 *
 * The pictures show sector 22 in the first run of Figure 16. Its exit stays open under Strategies 4 and 5,
 * and closes at iteration 1000 under Strategy 7. The paper finds the crowd on its way to other exits at
 * iteration 1100, and nobody left at 1500. How fast a sector can empty depends on its streets, and the
 * authors' map is not published, so we show our number without a verdict.
 */
#include "papers/linz/study/strategies.h"

/* A reading needs no pictures, so it makes one run of Strategy 7, up to iteration 1500. Its error is that
 * of a ratio of two Poisson counts. */
static Estimate left_in_one_run(Experiment *run, Setting *setting)
{
    setting->iterations = 1500;
    setting_lay_out(setting);
    Runs *runs = runs_new(run, "", EVACUATION, "");
    strategies_add(runs, ALL, setting, 7, 1);
    const double before = runs_sum(runs, ALL, "around_at_1000"),
                 after = runs_sum(runs, ALL, "around_at_1500");
    return estimate_ratio((Estimate){after, sqrt(after)}, (Estimate){before, sqrt(before)});
}

static Estimate left_in_figure_16(Experiment *run, const Setting *setting)
{
    Runs *runs = strategies_load(run, setting);
    return estimate_ratio(strategies_mean(runs, 7, "around_at_1500"),
                          strategies_mean(runs, 7, "around_at_1000"));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, CITY_SCALE);
    strategies_ask_replicas(run, CITY_SCALE);
    setting_begin_reading(run, &setting);

    claim(run, "exit-deserted",
          experiment_draws(run) ? left_in_figure_16(run, &setting) : left_in_one_run(run, &setting));
    return setting_end(run, &setting);
}

/** ## What we find
 *
 * Our people leave later than the paper's. The other exits all lie to the south, and the floor field spreads
 * northwards by only one cell per iteration (Figure 9). Their fields have not yet reached this sector when
 * exit 22 closes. Its cells then have no route to any exit, and Appendix C makes people wait.
 *
 * The paper assumes that the field is complete by then. If we complete it before anybody walks, the crowd
 * does leave, but at iteration 1500 the sector still holds {{exit-deserted@field-first}} times as many people
 * as at the closure.
 */
